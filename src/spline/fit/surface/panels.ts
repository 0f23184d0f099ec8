/** The rectangles into which two knot vectors cut the plane, numbered from 0 with y varying fastest. */
import { newIntegers } from "../../../base/memory.js";
import { guideTable, lookUp } from "../../guide-table.js";
import { FEWEST_KNOTS, findInterval, ORDER } from "../../knots.js";

/** The arrays may be longer than `count`. */
export interface Sites {
  readonly count: number;
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

/** Whole knot vectors. */
export interface Mesh {
  readonly xKnots: Float64Array;
  readonly yKnots: Float64Array;
}

export function intervalCount(knots: Float64Array): number {
  return knots.length - FEWEST_KNOTS + 1;
}

export function panelCount({ xKnots, yKnots }: Mesh): number {
  return intervalCount(xKnots) * intervalCount(yKnots);
}

/** Multiplies each point's index by the number of intervals, and adds its own interval. */
function appendIntervals(indices: Int32Array, points: ArrayLike<number>, knots: Float64Array): void {
  const interior = knots.subarray(ORDER, -ORDER);
  const intervals = intervalCount(knots);
  // The end knots may be infinite, so the table reaches half the interior knots' span beyond them.
  const [first, last] = [knots[ORDER], knots[knots.length - ORDER - 1]];
  const margin = (last - first) / 2;
  const { cells, low, scale } = guideTable(interior, first - margin, last + margin, indices.length);
  for (let i = 0; i < indices.length; i++) {
    const below = lookUp(cells, low, scale, points[i]);
    const interval = below < 0 ? findInterval(knots, knots.length, points[i]) - (ORDER - 1) : below;
    indices[i] = indices[i] * intervals + interval;
  }
}

/** The panel of each point. One on an interior knot belongs to the later panel. */
export function findPanels({ count, x, y }: Sites, { xKnots, yKnots }: Mesh): Int32Array {
  const panels = newIntegers(count);
  appendIntervals(panels, x, xKnots);
  appendIntervals(panels, y, yKnots);
  return panels;
}
