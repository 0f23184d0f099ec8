/** A surface, or one of its partial derivatives, at points of its domain. A point gives the same bits either way. */
import type { Writable } from "../base/arguments.js";
import { newIntegers, newReals } from "../base/memory.js";
import { cubicBasis } from "./basis.js";
import { findInterval, ORDER } from "./knots.js";
import { Patch, type SurfaceParts } from "./patch.js";

/** The orders of a partial derivative, from 0 to 3. */
export type Orders = readonly [x: number, y: number];

const pointWeights = /* @__PURE__ */ new Float64Array(2 * ORDER);

/**
 * The value as `Patch` computes it, without making one. It is not finite outside the domain, or where `Patch` would turn
 * to wide arithmetic.
 */
export function quickSurfaceValue(
  xKnots: Float64Array,
  xCount: number,
  yKnots: Float64Array,
  yCount: number,
  c: Float64Array,
  x: number,
  y: number,
): number {
  if (!(x >= xKnots[3] && x <= xKnots[xCount - 4] && y >= yKnots[3] && y <= yKnots[yCount - 4])) return NaN;
  const i = findInterval(xKnots, xCount, x);
  const j = findInterval(yKnots, yCount, y);
  const w = pointWeights;
  cubicBasis(xKnots, i, x, w, 0);
  cubicBasis(yKnots, j, y, w, ORDER);
  const step = yCount - ORDER;
  for (let k = ORDER, at = (i - 3) * step + j - 3; k < 2 * ORDER; k++, at++) {
    w[k] *= w[0] * c[at] + w[1] * c[at + step] + (w[2] * c[at + 2 * step] + w[3] * c[at + 3 * step]);
  }
  return w[4] + w[5] + (w[6] + w[7]);
}

function atPoint(patch: Patch, { xKnots, yKnots }: SurfaceParts, x: number, y: number): number {
  const xInterval = findInterval(xKnots, xKnots.length, x);
  const yInterval = findInterval(yKnots, yKnots.length, y);
  patch.xWeights(xInterval, x, pointWeights, 0);
  patch.yWeights(yInterval, y, pointWeights, ORDER);
  patch.select(xInterval, yInterval);
  patch.cut(pointWeights, 0);
  return patch.result(x, y, pointWeights, ORDER);
}

export function surfaceAtPoint(surface: SurfaceParts, orders: Orders, x: number, y: number): number {
  return atPoint(new Patch(surface, orders[0], orders[1]), surface, x, y);
}

/** `out` may be `x` or `y`. */
export function surfaceAtPoints(
  surface: SurfaceParts,
  orders: Orders,
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  count: number,
  out: Writable,
): void {
  const patch = new Patch(surface, orders[0], orders[1]);
  for (let i = 0; i < count; i++) out[i] = atPoint(patch, surface, x[i], y[i]);
}

function intervalsOf(knots: Float64Array, lines: Float64Array): Int32Array {
  const intervals = newIntegers(lines.length);
  for (let i = 0; i < lines.length; i++) intervals[i] = findInterval(knots, knots.length, lines[i]);
  return intervals;
}

/** Where the run of equal intervals that begins at `start` ends. */
function runEnd(intervals: Int32Array, start: number): number {
  let end = start + 1;
  while (end < intervals.length && intervals[end] === intervals[start]) end++;
  return end;
}

/**
 * Writes the result at (x[i], y[j]) to `out[i * y.length + j]`. The B-splines are computed once for each grid line, and
 * neighbouring lines in one panel share its work, which leaves four products a point on a fine grid.
 */
export function surfaceOnGrid(
  surface: SurfaceParts,
  orders: Orders,
  x: Float64Array,
  y: Float64Array,
  out: Writable,
): void {
  const patch = new Patch(surface, orders[0], orders[1]);
  const xIntervals = intervalsOf(surface.xKnots, x);
  const yIntervals = intervalsOf(surface.yKnots, y);
  const xWeights = newReals(ORDER * x.length);
  const yWeights = newReals(ORDER * y.length);
  for (let i = 0; i < x.length; i++) patch.xWeights(xIntervals[i], x[i], xWeights, ORDER * i);
  for (let j = 0; j < y.length; j++) patch.yWeights(yIntervals[j], y[j], yWeights, ORDER * j);

  for (let xStart = 0, xEnd = 0; xStart < x.length; xStart = xEnd) {
    xEnd = runEnd(xIntervals, xStart);
    for (let yStart = 0, yEnd = 0; yStart < y.length; yStart = yEnd) {
      yEnd = runEnd(yIntervals, yStart);
      patch.select(xIntervals[xStart], yIntervals[yStart]);
      for (let i = xStart; i < xEnd; i++) {
        patch.cut(xWeights, ORDER * i);
        for (let j = yStart; j < yEnd; j++) out[i * y.length + j] = patch.result(x[i], y[j], yWeights, ORDER * j);
      }
    }
  }
}
