import { checkFiniteNumbers, checkOptions, checkTolerance, finiteCopy } from "../../base/arguments.js";
import { inOrder } from "../fit/curve/order.js";
import { Spline } from "../spline.js";
import { checkInRange, checkSomeWeight, checkSpread, knotLimit } from "./checks.js";
import { solveSmoothCurve } from "./curve.js";
import type { SmoothingStatus } from "./types.js";

export interface SmoothSplineOptions {
  /** Abscissae, in any order, ties included. Their range is the spline's domain. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Multiply the residuals, so use 1 / standard deviation. Zero is allowed. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  /** The residual sum of squares to reach: about the number of points, with such weights. With 0 it interpolates. */
  readonly target: number;
  /** The most interior knots. By default there is no limit. */
  readonly maxKnots?: number;
}

export interface SmoothedSpline {
  readonly spline: Spline;
  /** Σ (weight·(y - spline(x)))². */
  readonly residualSumOfSquares: number;
  readonly status: SmoothingStatus;
}

/**
 * A cubic spline whose knots are chosen for the data. Of the splines on those knots whose residual sum of squares is
 * `target`, it has the smallest jumps in its third derivative.
 *
 * @example
 * const { spline, status } = smoothSpline({ x, y, target: x.length * sd * sd });
 * @throws ArgumentError, ResourceError
 */
export function smoothSpline(options: SmoothSplineOptions): SmoothedSpline {
  checkOptions(options, ["x", "y", "weights", "target", "maxKnots"]);
  const { x, y, weights, target } = options;
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkSpread("x", x);
  checkSomeWeight(weights, x.length);
  checkTolerance("target", target);
  const maxKnots = knotLimit("maxKnots", options.maxKnots);
  const data = inOrder({ count: x.length, x, values: y, weights });
  const fit = solveSmoothCurve({ ...data, x: finiteCopy("x", data.x) }, target, maxKnots);
  checkInRange("y", y, fit);
  const spline = new Spline({ knots: fit.knots[0], coefficients: fit.coefficients });
  return { spline, residualSumOfSquares: fit.sum, status: fit.status };
}
