/** Runs the gamma kernel over arrays of any length, and supplies the values on the edges of its domain. */
import type { Writable } from "../../base/arguments.js";
import { Kernel, type Workspace } from "../../base/kernel.js";
import { resultCount } from "../../base/recycling/operands.js";
import { clearCodes, columnStart, type Flaw, loadColumn, storeColumn, WINDOW } from "../../base/recycling/window.js";
import { type Exports, WASM } from "./gamma.generated.js";

// What can be wrong with an element. The lowest code that applies is the one reported.
export const BAD_SHAPE = 1;
export const BAD_SCALE = 2;
export const RATIO_OVERFLOWS = 3;

const X = /* @__PURE__ */ columnStart(0);
const SHAPE = /* @__PURE__ */ columnStart(1);
const SCALE = /* @__PURE__ */ columnStart(2);
const RESULT = /* @__PURE__ */ columnStart(3);
const WORK = /* @__PURE__ */ columnStart(4);
const END = /* @__PURE__ */ columnStart(14);

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

function flawCode(x: number, shape: number, scale: number): number {
  if (!(shape > 0)) return BAD_SHAPE;
  if (!(scale > 0)) return BAD_SCALE;
  return x / scale === Infinity ? RATIO_OVERFLOWS : 0;
}

/** The value where the kernel gives none, or else `computed`. Each limit at an infinite argument exists, and is 0. */
function edgeValue(run: Exports, x: number, shape: number, scale: number, asLog: boolean, computed: number): number {
  if (!(shape > 0 && scale > 0) || Number.isNaN(x)) return NaN;
  if (x === 0 && shape < 1) return Infinity;
  if (x === 0 && shape === 1) return asLog ? 0 - run.logarithm(scale) : 1 / scale;
  if (x <= 0 || x / scale === Infinity || shape === Infinity || scale === Infinity) return asLog ? -Infinity : 0;
  return computed;
}

/** Corrects the results in a window, sets their codes, and returns the first flaw. */
function settleEdges(
  { run, reals: memory }: Workspace<Exports>,
  asLog: boolean,
  codes: Writable | undefined,
  start: number,
  count: number,
): Flaw | undefined {
  let first: Flaw | undefined;
  for (let i = 0; i < count; i++) {
    const x = memory[X + i];
    const shape = memory[SHAPE + i];
    const scale = memory[SCALE + i];
    memory[RESULT + i] = edgeValue(run, x, shape, scale, asLog, memory[RESULT + i]);
    const code = flawCode(x, shape, scale);
    if (code === 0) continue;
    if (codes !== undefined) codes[start + i] = code;
    first ??= { index: start + i, code, value: code === BAD_SHAPE ? shape : code === BAD_SCALE ? scale : x };
  }
  return first;
}

/**
 * Writes as many densities as the greatest length, and for each a code, which is 0 if nothing is wrong. A bad shape or
 * scale gives NaN. Returns the first flaw.
 * @throws ResourceError before anything is written
 */
export function gammaDensities(
  asLog: boolean,
  x: ArrayLike<number>,
  xLength: number,
  shape: ArrayLike<number>,
  shapeLength: number,
  scale: ArrayLike<number>,
  scaleLength: number,
  out: Writable,
  codes?: Writable,
): Flaw | undefined {
  const total = resultCount(xLength, shapeLength, scaleLength);
  const workspace = kernel.borrow(8 * END);
  const { run, reals } = workspace;
  let first: Flaw | undefined;
  for (let start = 0; start < total; start += WINDOW) {
    const count = Math.min(WINDOW, total - start);
    loadColumn(reals, X, x, xLength, start, count);
    loadColumn(reals, SHAPE, shape, shapeLength, start, count);
    loadColumn(reals, SCALE, scale, scaleLength, start, count);
    const isOrdinary = run.densities(
      8 * X,
      8 * SHAPE,
      8 * SCALE,
      8 * RESULT,
      8 * WORK,
      (count + 1) >> 1,
      Number(shapeLength === 1),
      Number(scaleLength === 1),
      Number(asLog),
    );
    if (codes !== undefined) clearCodes(codes, start, count);
    const flaw = isOrdinary ? undefined : settleEdges(workspace, asLog, codes, start, count);
    first ??= flaw;
    storeColumn(reals, RESULT, out, start, count);
  }
  kernel.giveBack(workspace);
  return first;
}
