/** A cubic Hermite curve at many points, in any order, with the bits that it has at each alone. */
import type { Writable } from "../../base/arguments.js";
import { newIntegers, newReals } from "../../base/memory.js";
import {
  EXPANSION,
  expand,
  expandedSlope,
  expandedValue,
  type HermiteNodes,
  intervalOf,
  middleOf,
  pieceAt,
} from "./pieces.js";

const CELLS_PER_NODE = 256;

/** With fewer points than this for each node, the table would cost more than it saves. */
const POINTS_PER_NODE = 32;

/** Equal cells over the range of the nodes, which take the place of a search. */
interface Cells {
  /** A point is in cell floor((point - low)·scale). */
  readonly low: number;
  readonly scale: number;
  /** Where a cell's expansion is in `table`; or -1 if it holds a node or the middle of an interval, and so has two. */
  readonly offsets: Int32Array;
  readonly table: Float64Array;
}

const NO_CELLS: Cells = {
  low: NaN,
  scale: NaN,
  offsets: /* @__PURE__ */ new Int32Array(0),
  table: /* @__PURE__ */ new Float64Array(0),
};

function cellsOf(nodes: HermiteNodes, count: number): Cells {
  const { x } = nodes;
  const [last, length] = [x.length - 1, Math.min(CELLS_PER_NODE * x.length, count >> 2)];
  if (count < POINTS_PER_NODE * x.length) return NO_CELLS;
  const scale = length / (x[last] - x[0]);
  if (!(scale > 0 && scale < Infinity)) return NO_CELLS;
  const [offsets, table] = [newIntegers(length).fill(-1), newReals(2 * last * EXPANSION)];
  for (let i = 0, at = 0; i < last; i++) {
    const ends = [x[i], middleOf(x, i), x[i + 1]].map((point) => Math.floor((point - x[0]) * scale));
    for (let side = 0; side < 2; side++, at += EXPANSION) {
      expand(nodes, i, side, table, at);
      offsets.fill(at, ends[side] + 1, ends[side + 1]);
    }
  }
  return { low: x[0], scale, offsets, table };
}

/** Serves points from `start` until one needs a search, and returns its index. Alone, this loop compiles much better. */
function whileInCells(
  { low, scale, offsets, table }: Cells,
  points: ArrayLike<number>,
  start: number,
  count: number,
  values: Writable | undefined,
  slopes: Writable | undefined,
): number {
  const cells = offsets.length;
  for (let index = start; index < count; index++) {
    const point = points[index];
    const cell = (point - low) * scale;
    const at = cell >= 0 && cell < cells ? offsets[cell | 0] : -1;
    if (at < 0) return index;
    if (values !== undefined) values[index] = expandedValue(table, at, point);
    if (slopes !== undefined) slopes[index] = expandedSlope(table, at, point);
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
  const cells = cellsOf(nodes, count);
  let beyond: { index: number; point: number } | undefined;
  for (let index = 0; ; index++) {
    index = whileInCells(cells, points, index, count, values, slopes);
    if (index === count) return beyond;
    const point = points[index];
    if (!(point >= x[0] && point <= x[x.length - 1])) beyond ??= { index, point };
    const i = intervalOf(x, point);
    if (values !== undefined) values[index] = pieceAt(nodes, i, point, false);
    if (slopes !== undefined) slopes[index] = pieceAt(nodes, i, point, true);
  }
}
