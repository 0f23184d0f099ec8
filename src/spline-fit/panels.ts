/** The rectangles into which two knot vectors cut the plane, numbered from 0 with y varying fastest. */
import { newIntegers } from "../memory.js";
import { FEWEST_KNOTS, findInterval, ORDER } from "../spline/knots.js";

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

/** A stable counting sort: panel p has the points `order[starts[p]]` to `order[starts[p + 1] - 1]`. */
export function sortByPanel(panels: Int32Array, mesh: Mesh): { order: Int32Array; starts: Int32Array } {
  const starts = newIntegers(panelCount(mesh) + 1);
  for (let i = 0; i < panels.length; i++) starts[panels[i]]++;
  for (let p = 1; p < starts.length; p++) starts[p] += starts[p - 1];
  const order = newIntegers(panels.length);
  for (let i = panels.length - 1; i >= 0; i--) order[--starts[panels[i]]] = i;
  return { order, starts };
}
