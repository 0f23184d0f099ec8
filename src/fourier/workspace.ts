/** Memory for a transform: two buffers, and then its tables. Making the tables costs several transforms, so they are kept. */
import { Kernel, type Workspace } from "../base/kernel.js";
import { type Exports, WASM } from "./passes.generated.js";

export type TransformSpace = Workspace<Exports>;

/** A transform of up to this size runs in the kernels' shared memory, and its tables are copied there. */
const MAX_SHARED_BYTES = 16_777_216;
const MAX_KEPT_TABLES = 8;
const MAX_KEPT_NUMBERS = 2_097_152;

/** A larger one has a memory of its own. Up to this size the latest is kept, which also saves its page faults. */
const MAX_OWN_BYTES = 268_435_456;

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);
const keptTables = /* @__PURE__ */ new Map<number, Float64Array>();

/** Every target of a WeakRef lives until the program next yields, so there is one target, whose contents change. */
let ownMemory: WeakRef<Map<number, TransformSpace>> | undefined;

function keep(n: number, tables: Float64Array): void {
  let total = [...keptTables.values()].reduce((sum, { length }) => sum + length, tables.length);
  for (const [oldest, { length }] of keptTables) {
    if (keptTables.size < MAX_KEPT_TABLES && total <= MAX_KEPT_NUMBERS) break;
    keptTables.delete(oldest);
    total -= length;
  }
  keptTables.set(n, tables);
}

function ownSpace(n: number, bytes: number, storeTables: (space: TransformSpace) => void): TransformSpace {
  const latest = ownMemory?.deref() ?? new Map<number, TransformSpace>();
  const kept = latest.get(n);
  if (kept !== undefined) return kept;
  latest.clear();
  const space = kernel.borrow(bytes);
  storeTables(space);
  if (bytes <= MAX_OWN_BYTES) ownMemory = new WeakRef(latest.set(n, space));
  return space;
}

/**
 * The memory for length n, valid until the next use of any kernel. The tables lie in `reals` from `start` to `end`.
 * @throws ResourceError
 */
export function spaceFor(
  n: number,
  start: number,
  end: number,
  storeTables: (space: TransformSpace) => void,
): TransformSpace {
  if (8 * end > MAX_SHARED_BYTES) return ownSpace(n, 8 * end, storeTables);
  const space = kernel.borrow(8 * end);
  const kept = keptTables.get(n);
  if (kept === undefined) {
    storeTables(space);
    keep(n, space.reals.slice(start, end));
  } else {
    space.reals.set(kept, start);
  }
  kernel.giveBack(space);
  return space;
}
