import { checkFiniteNumbers, checkOptions } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { newReals } from "../../base/memory.js";
import { sortingOrder } from "../../sorting/order.js";
import { HermiteSpline } from "./hermite-spline.js";
import { monotoneSlopes } from "./slopes.js";

/**
 * The piecewise cubic through the points that rises and falls with them, and so never overshoots (PCHIP).
 * There must be at least two, with distinct x, in any order.
 * @throws ArgumentError, ResourceError
 */
export function interpolateMonotone(points: { x: ArrayLike<number>; y: ArrayLike<number> }): HermiteSpline {
  checkOptions(points, ["x", "y"]);
  checkFiniteNumbers("x", points.x);
  const count = points.x.length;
  checkFiniteNumbers("y", points.y, count);
  if (count < 2) throw new ArgumentError("x", points.x, "have at least 2 elements");
  const order = sortingOrder(points.x);
  const [x, y] = [points.x, points.y].map((values) => newReals(count).map((_, i) => values[order[i]]));
  const tie = x.findIndex((value, i) => value === x[i - 1]);
  if (tie >= 0) throw new ArgumentError(`x[${order[tie]}]`, x[tie], `differ from x[${order[tie - 1]}]`);
  const slopes = newReals(count);
  monotoneSlopes(x, y, count, slopes);
  const steep = slopes.findIndex((slope, i) => !Number.isFinite(slope) || (i > 0 && !hasSecant(x, y, i)));
  if (steep >= 0) throw new ArgumentError(`y[${order[steep]}]`, y[steep], "give slopes that do not overflow");
  return new HermiteSpline({ x, y, slopes });
}

function hasSecant(x: Float64Array, y: Float64Array, i: number): boolean {
  return Number.isFinite((y[i] - y[i - 1]) / (x[i] - x[i - 1]));
}
