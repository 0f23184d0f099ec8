/**
 * Runs the embedded WebAssembly kernels. Nothing is compiled before its first use.
 *
 * V8 reserves about 10 GB of addresses for each WebAssembly memory, however small, so kernels share memories. Those
 * with tables share one pool: the build gives each its own addresses below `WORK_START`. The others share a second
 * pool, and may use the whole memory.
 */
import { allocate } from "./memory.js";

/** Where a kernel with tables may start its work, counted in doubles. */
export const WORK_START = 32_768;

/** The build marks a kernel that has tables with a custom section of this name. */
export const TABLES_SECTION = "tables";

const PAGE_BYTES = 65_536;

/** The size of the smallest memory. Pages cost nothing until they are touched. */
const SMALL_BYTES = 524_288;

/** Keeping a memory saves its page faults. Past this size it is not kept, since WebAssembly memory cannot shrink. */
const MAX_RETAINED_BYTES = 67_108_864;

const ADDRESS_SPACE_ADVICE = " (if the address space is capped, start Node with --disable-wasm-trap-handler)";

/** A memory, and the instances that have been made on it, by the number of their kernel. */
interface SharedMemory {
  readonly memory: WebAssembly.Memory;
  readonly bytes: number;
  readonly workspaces: Workspace<unknown>[];
}

/** An instance of a kernel, with views of its whole memory. What the memory holds on loan is unspecified. */
export interface Workspace<Exports> {
  readonly run: Exports;
  readonly reals: Float64Array;
  readonly integers: Int32Array;
  readonly shared: SharedMemory;
}

/**
 * Keeps two idle memories: a small one for good, so that small calls always meet the same instance, and the largest of
 * the others. Memory is replaced, never grown: growing detaches a buffer, after which V8 slows every typed array.
 */
class MemoryPool {
  #small: SharedMemory | undefined;
  #large: SharedMemory | undefined;

  take(bytes: number): SharedMemory {
    const small = this.#small;
    if (small !== undefined && bytes <= SMALL_BYTES) {
      this.#small = undefined;
      return small;
    }
    const large = this.#large;
    this.#large = undefined;
    return large !== undefined && bytes <= large.bytes ? large : newMemory(bytes);
  }

  keep(shared: SharedMemory): void {
    if (shared.bytes === SMALL_BYTES && this.#small === undefined) this.#small = shared;
    else if (shared.bytes <= MAX_RETAINED_BYTES && shared.bytes > (this.#large?.bytes ?? 0)) this.#large = shared;
  }
}

function newMemory(bytes: number): SharedMemory {
  const pages = Math.ceil(Math.max(bytes, SMALL_BYTES) / PAGE_BYTES);
  const create = (): WebAssembly.Memory => new WebAssembly.Memory({ initial: pages, maximum: pages });
  return { memory: allocate(bytes, create, ADDRESS_SPACE_ADVICE), bytes: pages * PAGE_BYTES, workspaces: [] };
}

const poolWithTables = /* @__PURE__ */ new MemoryPool();
const poolWithoutTables = /* @__PURE__ */ new MemoryPool();
let compiledCount = 0;

interface Compiled {
  readonly module: WebAssembly.Module;
  readonly number: number;
  readonly pool: MemoryPool;
}

function compile(base64: string): Compiled {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const module = new WebAssembly.Module(bytes);
  const hasTables = WebAssembly.Module.customSections(module, TABLES_SECTION).length > 0;
  return { module, number: compiledCount++, pool: hasTables ? poolWithTables : poolWithoutTables };
}

/** This is what writes a kernel's tables into the memory. */
function instantiate(module: WebAssembly.Module, shared: SharedMemory): Workspace<unknown> {
  const { memory } = shared;
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  return { run: exports, reals: new Float64Array(memory.buffer), integers: new Int32Array(memory.buffer), shared };
}

/** Lends out workspaces, so that a call made from a callback gets its own. */
export class Kernel<Exports> {
  /** Once there is one, an instance that needs no loan: for exports that touch only the kernel's own tables. */
  resident: Exports | undefined;
  readonly #base64: string;
  #compiled: Compiled | undefined;

  constructor(base64: string) {
    this.#base64 = base64;
  }

  /**
   * A workspace of at least `bytes`, counted from address 0.
   * @throws ResourceError
   */
  borrow(bytes: number): Workspace<Exports> {
    this.#compiled ??= compile(this.#base64);
    const { module, number, pool } = this.#compiled;
    const shared = pool.take(bytes);
    shared.workspaces[number] ??= instantiate(module, shared);
    const workspace = shared.workspaces[number] as Workspace<Exports>;
    if (shared.bytes === SMALL_BYTES) this.resident ??= workspace.run;
    return workspace;
  }

  /** Frees the memory for any kernel's next call. A workspace that is never given back is simply collected. */
  giveBack({ shared }: Workspace<Exports>): void {
    this.#compiled?.pool.keep(shared);
  }
}
