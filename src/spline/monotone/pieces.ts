/** A cubic Hermite curve: on each interval, the cubic with given values and slopes at both ends. */
import type { Writable } from "../../base/arguments.js";

/** At least two nodes, with x strictly increasing. The end cubics go on beyond them. */
export interface HermiteNodes {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly slopes: Float64Array;
}

/** The i with x[i] ≤ point < x[i+1], or the end interval nearest to it. It counts comparisons, as `findInterval` does. */
export function intervalOf(x: Float64Array, point: number): number {
  let i = 0;
  let candidates = x.length - 1;
  while (candidates > 3) {
    const step = candidates >> 2;
    i += step * (Number(x[i + step] <= point) + Number(x[i + 2 * step] <= point) + Number(x[i + 3 * step] <= point));
    candidates -= 3 * step;
  }
  for (; candidates > 1; candidates--) i += Number(x[i + 1] <= point);
  return i;
}

/** The value or slope of cubic i, from its Taylor series about the nearer node, so that it is exact at both. */
export function pieceAt({ x, y, slopes }: HermiteNodes, i: number, point: number, isSlope: boolean): number {
  const isRight = Number(point - x[i] > x[i + 1] - point);
  const near = i + isRight;
  const far = i + 1 - isRight;
  const width = x[far] - x[near];
  const rise = y[far] - y[near];
  const u = (point - x[near]) / width;
  const linear = width * slopes[near];
  const cubic = linear - rise + (width * slopes[far] - rise);
  const quadratic = rise - linear - cubic;
  if (isSlope) return slopes[near] + (u * (2 * quadratic + 3 * u * cubic)) / width;
  return y[near] + u * (linear + u * (quadratic + u * cubic));
}

/** At `count` points in any order. Either output may be `points`. */
export function evaluateHermite(
  nodes: HermiteNodes,
  points: ArrayLike<number>,
  count: number,
  values: Writable | undefined,
  slopes: Writable | undefined,
): void {
  const { x } = nodes;
  for (let k = 0, i = 0; k < count; k++) {
    const point = points[k];
    // One branch, which is well predicted both for sorted and for scattered points.
    if ((Number(point >= x[i]) & Number(point < x[i + 1])) === 0) i = intervalOf(x, point);
    if (values !== undefined) values[k] = pieceAt(nodes, i, point, false);
    if (slopes !== undefined) slopes[k] = pieceAt(nodes, i, point, true);
  }
}

/** Piece by piece, by the trapezium rule with its end correction, which is exact for a cubic. */
export function integrateHermite(nodes: HermiteNodes, from: number, to: number): number {
  if (Number.isNaN(from) || Number.isNaN(to)) return NaN;
  if (from > to) return 0 - integrateHermite(nodes, to, from);
  const [first, last] = [intervalOf(nodes.x, from), intervalOf(nodes.x, to)];
  let sum = 0;
  for (let i = first; i <= last; i++) {
    const low = i === first ? from : nodes.x[i];
    const high = i === last ? to : nodes.x[i + 1];
    if (low === high) continue;
    const mean = pieceAt(nodes, i, low, false) / 2 + pieceAt(nodes, i, high, false) / 2;
    const turn = pieceAt(nodes, i, low, true) - pieceAt(nodes, i, high, true);
    sum += (high - low) * (mean + ((high - low) / 12) * turn);
  }
  return sum;
}
