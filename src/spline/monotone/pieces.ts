/** A cubic Hermite curve: on each interval, the cubic with given values and slopes at both ends. */
import { lastAtOrBelow } from "../knots.js";

/** At least two nodes, with x strictly increasing. The end cubics go on beyond them. */
export interface HermiteNodes {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly slopes: Float64Array;
}

/** The i with x[i] ≤ point < x[i+1], or the end interval nearest to it. */
export function intervalOf(x: Float64Array, point: number): number {
  return lastAtOrBelow(x, 0, x.length - 1, point);
}

/** The numbers that `expand` writes. */
export const EXPANSION = 7;

export function middleOf(x: Float64Array, i: number): number {
  return x[i] + (x[i + 1] - x[i]) / 2;
}

/** Writes cubic i in powers of u = (point - node)/width, about its left node if `side` is 0 and its right one if 1. */
export function expand({ x, y, slopes }: HermiteNodes, i: number, side: number, table: Float64Array, at: number): void {
  const near = i + side;
  const far = i + 1 - side;
  const width = x[far] - x[near];
  const rise = y[far] - y[near];
  const linear = width * slopes[near];
  const cubic = linear - rise + (width * slopes[far] - rise);
  table[at] = x[near];
  table[at + 1] = width;
  table[at + 2] = y[near];
  table[at + 3] = linear;
  table[at + 4] = rise - linear - cubic;
  table[at + 5] = cubic;
  table[at + 6] = slopes[near];
}

export function expandedValue(table: Float64Array, at: number, point: number): number {
  const u = (point - table[at]) / table[at + 1];
  return table[at + 2] + u * (table[at + 3] + u * (table[at + 4] + u * table[at + 5]));
}

export function expandedSlope(table: Float64Array, at: number, point: number): number {
  const u = (point - table[at]) / table[at + 1];
  return table[at + 6] + (u * (2 * table[at + 4] + 3 * u * table[at + 5])) / table[at + 1];
}

const scratch = /* @__PURE__ */ new Float64Array(EXPANSION);

/** The side of the nearer node. Expanding about that one makes the cubic exact at both. */
export function sideOf(x: Float64Array, i: number, point: number): number {
  return Number(point > middleOf(x, i) || point === x[i + 1]);
}

/** The value or slope of cubic i. */
export function pieceAt(nodes: HermiteNodes, i: number, point: number, isSlope: boolean): number {
  expand(nodes, i, sideOf(nodes.x, i, point), scratch, 0);
  return isSlope ? expandedSlope(scratch, 0, point) : expandedValue(scratch, 0, point);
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
