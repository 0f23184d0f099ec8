/** Streams points through the density kernel. Memory does not grow with their number. */
import type { Writable } from "../arguments.js";
import { extremeHalfDistance } from "./extreme-points.js";
import { pack } from "./packing.js";
import { copyNumbers, type Points } from "./points.js";
import { logPeak, type Whitening } from "./whitening.js";
import { MODEL_START, PointWindow } from "./window.js";

export interface Model {
  readonly mean: ArrayLike<number>;
  readonly whitening: Whitening;
  /** What `pack` makes of the two, for a distribution that is used again. */
  readonly packed?: Float64Array;
}

function settleExtremePoints({ reals, points, results }: PointWindow, whitening: Whitening, count: number): void {
  for (let p = 0; p < count; p++) {
    if (Number.isFinite(reals[results + p])) continue;
    const point = points + p * whitening.dimension;
    reals[results + p] = logPeak(whitening) - extremeHalfDistance(whitening, reals, point, MODEL_START);
  }
}

/**
 * Writes each point's density, or its logarithm, to `out`. That may be the array of the points itself.
 * @throws ResourceError before anything is written
 */
export function evaluate({ mean, whitening, packed }: Model, points: Points, isLog: boolean, out: Writable): void {
  const { shape, dimension, rank } = whitening;
  const window = new PointWindow({ shape, dimension, rank, logPeak: logPeak(whitening) });
  if (packed === undefined) pack(mean, whitening, window.reals, MODEL_START);
  else window.reals.set(packed, MODEL_START);
  for (let first = 0; first < points.count; first += window.capacity) {
    const count = Math.min(window.capacity, points.count - first);
    points.copy(first, count, window.reals, window.points);
    if (!window.computeLogs(count)) settleExtremePoints(window, whitening, count);
    if (!isLog) window.exponentiate(count);
    copyNumbers(window.reals, window.results, count, out, first);
  }
  window.close();
}
