/** The rectangles into which two knot vectors cut the plane, numbered from 0 with y varying fastest. */
import { newIntegers } from "../../../base/memory.js";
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

/** The panel of each point. One on an interior knot belongs to the later panel. */
export function findPanels({ count, x, y }: Sites, { xKnots, yKnots }: Mesh): Int32Array {
  const panels = newIntegers(count);
  const perStrip = intervalCount(yKnots);
  for (let i = 0; i < count; i++) {
    const strip = findInterval(xKnots, xKnots.length, x[i]) - (ORDER - 1);
    panels[i] = strip * perStrip + findInterval(yKnots, yKnots.length, y[i]) - (ORDER - 1);
  }
  return panels;
}
