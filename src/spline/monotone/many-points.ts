/** A cubic Hermite curve at many points, in any order, with the bits that it has at each alone. */
import type { Writable } from "../../base/arguments.js";
import { newReals } from "../../base/memory.js";
import { type GuideTable, guideTable, lookUp } from "../guide-table.js";
import {
  EXPANSION,
  expand,
  expandedSlope,
  expandedValue,
  type HermiteNodes,
  intervalOf,
  middleOf,
  sideOf,
} from "./pieces.js";

/** With fewer points than this for each node, expanding every cubic would cost more than it saves. */
const POINTS_PER_NODE = 32;

/** Of `whileInHalf`. V8 compiles a function that is called often far better than one that stays in its loop. */
const LONGEST_RUN = 512;

/** The breaks are the nodes and the middles of the intervals. A cell holds the place of its half's expansion. */
interface Halves extends GuideTable {
  readonly expansions: Float64Array;
}

function halvesOf(nodes: HermiteNodes, count: number): Halves {
  const { x } = nodes;
  const breaks = newReals(2 * x.length - 1).map((_, k) => (k & 1 ? middleOf(x, k >> 1) : x[k >> 1]));
  const expansions = newReals(breaks.length * EXPANSION);
  for (let k = 0; k + 1 < breaks.length; k++) expand(nodes, k >> 1, k & 1, expansions, (k + 1) * EXPANSION);
  const { cells, low, scale } = guideTable(breaks, x[0], x[x.length - 1], count, EXPANSION);
  return { cells, low, scale, expansions };
}

/** Serves points from `start` until one needs a search, and returns its index. Alone, this loop compiles much better. */
function whileGuided(
  { cells, low, scale, expansions }: Halves,
  points: ArrayLike<number>,
  start: number,
  count: number,
  values: Writable | undefined,
  slopes: Writable | undefined,
): number {
  for (let index = start; index < count; index++) {
    const point = points[index];
    const at = lookUp(cells, low, scale, point);
    if (at < 0) return index;
    if (values !== undefined) values[index] = expandedValue(expansions, at, point);
    if (slopes !== undefined) slopes[index] = expandedSlope(expansions, at, point);
  }
  return count;
}

const scratch = /* @__PURE__ */ new Float64Array(EXPANSION);

/**
 * Serves the point at `start`, and those after it while they stay in its half of an interval, as sorted ones do. This
 * is `expandedValue` with the coefficients in registers.
 */
function whileInHalf(
  nodes: HermiteNodes,
  points: ArrayLike<number>,
  start: number,
  count: number,
  values: Writable | undefined,
  slopes: Writable | undefined,
): number {
  const { x } = nodes;
  const i = intervalOf(x, points[start]);
  const side = sideOf(x, i, points[start]);
  const low = side === 0 ? x[i] : middleOf(x, i);
  const high = side === 0 ? middleOf(x, i) : x[i + 1];
  expand(nodes, i, side, scratch, 0);
  const node = scratch[0];
  const width = scratch[1];
  const c0 = scratch[2];
  const c1 = scratch[3];
  const c2 = scratch[4];
  const c3 = scratch[5];
  for (let index = start; index < count; index++) {
    const point = points[index];
    if (!(point > low && point < high) && index > start) return index;
    const u = (point - node) / width;
    if (values !== undefined) values[index] = c0 + u * (c1 + u * (c2 + u * c3));
    if (slopes !== undefined) slopes[index] = expandedSlope(scratch, 0, point);
  }
  return count;
}

/**
 * Either output may be `points`.
 * @returns the first point that is NaN or beyond the nodes, if there is one
 */
export function evaluateHermite(
  nodes: HermiteNodes,
  points: ArrayLike<number>,
  count: number,
  values: Writable | undefined,
  slopes: Writable | undefined,
): { index: number; point: number } | undefined {
  const { x } = nodes;
  const halves = count < POINTS_PER_NODE * x.length ? undefined : halvesOf(nodes, count);
  let beyond: { index: number; point: number } | undefined;
  for (let index = 0, run = 0; ; index += run) {
    if (halves !== undefined && run < LONGEST_RUN) index = whileGuided(halves, points, index, count, values, slopes);
    if (index === count) return beyond;
    const point = points[index];
    if (!(point >= x[0] && point <= x[x.length - 1])) beyond ??= { index, point };
    run = whileInHalf(nodes, points, index, Math.min(count, index + LONGEST_RUN), values, slopes) - index;
  }
}
