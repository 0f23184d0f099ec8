/** Runs the gamma kernel over arrays of any length, and supplies the values on the edges of its domain. */
import type { Writable } from "../../base/arguments.js";
import { Kernel, type Workspace } from "../../base/kernel.js";
import { resultCount } from "../../base/recycling/operands.js";
import {
  columnStart,
  type Flaw,
  RESULT,
  THIRD as SCALE,
  SECOND as SHAPE,
  streamWindows,
  type WindowedFunction,
  FIRST as X,
} from "../../base/recycling/window.js";
import { type Exports, WASM } from "./gamma.generated.js";

// What can be wrong with an element. The lowest code that applies is the one reported.
export const BAD_SHAPE = 1;
export const BAD_SCALE = 2;
const RATIO_OVERFLOWS = 3;

const WORK = /* @__PURE__ */ columnStart(4);

// A call's mode is a sum of these, so that a scalar call allocates nothing.
const AS_LOG = 1;
const ONE_SHAPE = 2;
const ONE_SCALE = 4;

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

function compute({ run }: Workspace<Exports>, mode: number, _start: number, count: number): boolean {
  const pairs = (count + 1) >> 1;
  return (
    run.densities(
      8 * X,
      8 * SHAPE,
      8 * SCALE,
      8 * RESULT,
      8 * WORK,
      pairs,
      Number((mode & ONE_SHAPE) > 0),
      Number((mode & ONE_SCALE) > 0),
      mode & AS_LOG,
    ) !== 0
  );
}

function settle({ run, reals }: Workspace<Exports>, mode: number, i: number): number {
  const x = reals[X + i];
  const shape = reals[SHAPE + i];
  const scale = reals[SCALE + i];
  reals[RESULT + i] = edgeValue(run, x, shape, scale, (mode & AS_LOG) > 0, reals[RESULT + i]);
  return flawCode(x, shape, scale);
}

const KERNEL = /* @__PURE__ */ new Kernel<Exports>(WASM);

const DENSITY: WindowedFunction<Exports, number> = {
  kernel: KERNEL,
  end: /* @__PURE__ */ columnStart(14),
  faultyColumns: [SHAPE, SCALE, X],
  compute,
  settle,
};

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
  const mode = (asLog ? AS_LOG : 0) + (shapeLength === 1 ? ONE_SHAPE : 0) + (scaleLength === 1 ? ONE_SCALE : 0);
  return streamWindows(DENSITY, mode, total, x, xLength, shape, shapeLength, scale, scaleLength, out, codes);
}

/** One density without a window; NaN for a flaw, an edge, a large shape, or before the kernel's first use. */
export function quickGammaDensity(x: number, shape: number, scale: number, asLog: boolean): number {
  return KERNEL.resident === undefined ? NaN : KERNEL.resident.density(x, shape, scale, asLog ? 1 : 0);
}

function windowedDensity(x: number, shape: number, scale: number, asLog: boolean): number {
  const result = [NaN];
  gammaDensities(asLog, [x], 1, [shape], 1, [scale], 1, result);
  return result[0];
}

/** @throws ResourceError */
export function gammaDensity(x: number, shape: number, scale: number, asLog = false): number {
  const density = quickGammaDensity(x, shape, scale, asLog);
  // `Number.isNaN` would make the engine box the result.
  return density >= -Infinity ? density : +windowedDensity(x, shape, scale, asLog);
}
