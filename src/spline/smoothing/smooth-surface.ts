import { checkAbove, checkFiniteNumbers, checkOptions, checkTolerance } from "../../base/arguments.js";
import { newReals } from "../../base/memory.js";
import { type Rows, readRows } from "../../base/rows.js";
import { sortingOrder } from "../../sorting/order.js";
import { Surface } from "../surface.js";
import { checkInRange, checkSomeWeight, checkSpread, knotLimit } from "./checks.js";
import { type GridData, solveSmoothGrid } from "./grid.js";
import { solveSmoothSurface } from "./scattered.js";
import type { Smoothed, SmoothingStatus } from "./types.js";

export interface SmoothGridOptions {
  /** Grid lines, in any order, ties included. The domain is the ranges of `x` and `y`. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** The value at (x[i], y[j]) is `z[i][j]`, or `z[i * y.length + j]`. */
  readonly z: Rows;
  /** The residual sum of squares to reach: about the number of values times their variance. With 0 it interpolates. */
  readonly target: number;
  /** The most interior knots along x. By default there is no limit. */
  readonly maxXKnots?: number;
  readonly maxYKnots?: number;
}

export interface SmoothSurfaceOptions {
  /** First coordinates of the points, which may come in any order. The domain is the ranges of `x` and `y`. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly z: ArrayLike<number>;
  /** Multiply the residuals, so use 1 / standard deviation. Zero is allowed. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  /** The residual sum of squares to reach, above 0: about the number of points, with such weights. */
  readonly target: number;
  /** The most interior knots along x. By default only the number of points limits them. */
  readonly maxXKnots?: number;
  readonly maxYKnots?: number;
}

export interface SmoothedSurface {
  readonly surface: Surface;
  /** Σ (weight·(z - surface(x, y)))². */
  readonly residualSumOfSquares: number;
  /** Below the number of coefficients if scattered data leave some of them free. The fit is then that of least norm. */
  readonly rank: number;
  readonly status: SmoothingStatus;
}

const LIMITS = ["maxXKnots", "maxYKnots"] as const;

function checkAxes({ x, y }: Pick<SmoothGridOptions, "x" | "y">, yLength?: number): void {
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, yLength);
  checkSpread("x", x);
  checkSpread("y", y);
}

function resultOf(z: Rows, fit: Smoothed): SmoothedSurface {
  checkInRange("z", z, fit);
  const { knots, coefficients, sum, rank = coefficients.length, status } = fit;
  const surface = new Surface({ xKnots: knots[0], yKnots: knots[1], coefficients });
  return { surface, residualSumOfSquares: sum, rank, status };
}

function sortedGrid({ x, y, z }: SmoothGridOptions): GridData {
  const given = readRows("z", z, x.length, y.length);
  const [rows, columns] = [sortingOrder(x), sortingOrder(y)];
  const values = newReals(given.length);
  rows.forEach((row, i) => {
    for (let j = 0; j < y.length; j++) values[i * y.length + j] = given[row * y.length + columns[j]];
  });
  return { x: Float64Array.from(rows, (i) => x[i]), y: Float64Array.from(columns, (j) => y[j]), values };
}

/**
 * As `smoothSpline`, for values on a rectangular grid. It is far faster than `smoothSurface` on the same points.
 *
 * @example
 * const { surface, status } = smoothGrid({ x, y, z, target: x.length * y.length * sd * sd });
 * @throws ArgumentError, ResourceError
 */
export function smoothGrid(options: SmoothGridOptions): SmoothedSurface {
  checkOptions(options, ["x", "y", "z", "target", ...LIMITS]);
  checkAxes(options);
  checkTolerance("target", options.target);
  const maxKnots = LIMITS.map((name) => knotLimit(name, options[name]));
  return resultOf(options.z, solveSmoothGrid(sortedGrid(options), options.target, maxKnots));
}

/**
 * As `smoothSpline`, for values at scattered points of the plane.
 *
 * @example
 * const { surface, status } = smoothSurface({ x, y, z, target: x.length * sd * sd });
 * @throws ArgumentError, ResourceError
 */
export function smoothSurface(options: SmoothSurfaceOptions): SmoothedSurface {
  checkOptions(options, ["x", "y", "z", "weights", "target", ...LIMITS]);
  const { x, y, z, weights, target } = options;
  checkAxes(options, x?.length);
  checkFiniteNumbers("z", z, x.length);
  checkSomeWeight(weights, x.length);
  checkAbove("target", target, 0);
  const maxKnots = LIMITS.map((name) => knotLimit(name, options[name]));
  return resultOf(z, solveSmoothSurface({ count: x.length, x, y, values: z, weights }, target, maxKnots));
}
