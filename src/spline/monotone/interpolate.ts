import { checkFiniteNumbers, checkOptions } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { newReals } from "../../base/memory.js";
import { sortSites } from "../sites.js";
import { HermiteSpline } from "./hermite-spline.js";
import { monotoneSlopes } from "./slopes.js";

/**
 * The piecewise cubic through the points that rises and falls with them, and so never overshoots (PCHIP).
 * There must be at least two, with distinct x, in any order.
 * @throws ArgumentError, ResourceError
 */
export function interpolateMonotone(points: { x: ArrayLike<number>; y: ArrayLike<number> }): HermiteSpline {
  checkOptions(points, ["x", "y"]);
  const { sites: x, indices } = sortSites("x", points.x);
  const count = x.length;
  checkFiniteNumbers("y", points.y, count);
  const y = newReals(count).map((_, i) => points.y[indices[i]]);
  const slopes = newReals(count);
  monotoneSlopes(x, y, count, slopes);
  const steep = slopes.findIndex((slope, i) => !Number.isFinite(slope) || (i > 0 && !hasSecant(x, y, i)));
  if (steep >= 0) throw new ArgumentError(`y[${indices[steep]}]`, y[steep], "give slopes that do not overflow");
  return new HermiteSpline({ x, y, slopes });
}

function hasSecant(x: Float64Array, y: Float64Array, i: number): boolean {
  return Number.isFinite((y[i] - y[i - 1]) / (x[i] - x[i - 1]));
}
