import { checkFiniteNumbers, checkOptions } from "../../base/arguments.js";
import { Spline } from "../spline.js";
import { checkRepresentable, checkWeights, knotsOver } from "./checks.js";
import { solveCurve } from "./curve/least-squares.js";
import { inOrder } from "./curve/order.js";
import { isContinuous, reliableDigits } from "./reliability.js";

export interface FitSplineOptions {
  /** Abscissae, in any order. Their range is the spline's domain. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Multiply the residuals, so use 1 / standard deviation. Zero is allowed. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  /** Interior knots: in order, strictly inside the range of `x`, at most four equal. By default there are none. */
  readonly knots?: ArrayLike<number>;
}

export interface SplineFit {
  readonly spline: Spline;
  /** Σ (weight·(y - spline(x)))². */
  readonly residualSumOfSquares: number;
  /** Below the number of coefficients if the data leave some of them free. */
  readonly rank: number;
  /**
   * A cautious estimate, from 0 to 15, of the digits that rounding has left right in the fitted values at the points
   * with weight, relative to the largest value. It is at least 10 on well-posed data.
   */
  readonly reliableDigits: number;
}

/**
 * The cubic spline on the given knots that minimises Σ (weight·(y - spline(x)))². If several do, as when a stretch has
 * more knots than data, it is the one with the least sum of squared coefficients, and `rank` says so.
 *
 * @example
 * const { spline } = fitSpline({ x, y, knots: [1.5, 2.6, 4] });
 * @throws ArgumentError, ResourceError
 */
export function fitSpline(options: FitSplineOptions): SplineFit {
  checkOptions(options, ["x", "y", "weights", "knots"]);
  const { x, y, weights, knots: interior = [] } = options;
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkWeights(weights, x.length);
  const knots = knotsOver("x", x, "knots", interior);
  const data = inOrder({ count: x.length, x, values: y, weights });
  const solution = solveCurve(data, knots, true);
  checkRepresentable("y", y, solution);
  const splineOf = (coefficients: Float64Array): Spline => new Spline({ knots, coefficients });
  return {
    spline: splineOf(solution.coefficients),
    residualSumOfSquares: solution.residualSumOfSquares,
    rank: solution.rank,
    reliableDigits: reliableDigits({
      data,
      solution,
      isSymmetric: isContinuous(knots),
      refit: (observations, orient) => solveCurve({ ...observations, x: orient(data.x) }, orient(knots)),
      valuesOf: (coefficients) => splineOf(coefficients).evaluate(data.x),
    }),
  };
}
