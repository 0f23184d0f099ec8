import { checkOptions } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { Surface } from "../surface.js";
import { checkData, checkRepresentable, checkWeights, knotsOver } from "./checks.js";
import { solveSurface } from "./surface/least-squares.js";
import { findPanels } from "./surface/panels.js";

export interface FitSurfaceOptions {
  /** First coordinates of the points, which may come in any order. The domain is the ranges of `x` and `y`. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly z: ArrayLike<number>;
  /** Multiply the residuals, so use 1 / standard deviation. Zero is allowed. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  /** Interior knots: in order, strictly inside the range of `x`, at most four equal. By default there are none. */
  readonly xKnots?: ArrayLike<number>;
  /** As `xKnots`. The work grows with the cube of their number, so give y the axis with fewer knots. */
  readonly yKnots?: ArrayLike<number>;
  /**
   * An element of `pivots` below this counts as zero. Raise it if the coefficients are much larger than `z`.
   * By default it is 2^-53, applied so that no point is lost for its low weight.
   */
  readonly rankThreshold?: number;
}

export interface SurfaceFit {
  readonly surface: Surface;
  /** Σ (weight·(z - surface(x, y)))². */
  readonly residualSumOfSquares: number;
  /** The number of pivots that do not count as zero. */
  readonly rank: number;
  /** How firmly the data fix each coefficient: the square of its diagonal in the triangle, over the mean squared weight. */
  readonly pivots: Float64Array;
}

/**
 * The bicubic spline on the given knots that minimises Σ (weight·(z - surface(x, y)))². If `rank` is below the number of
 * coefficients, it is the one with the least sum of squared coefficients.
 *
 * @example
 * const { surface, rank } = fitSurface({ x, y, z, xKnots: [-0.5, 0], yKnots: [0.25] });
 * @throws ArgumentError, ResourceError
 */
export function fitSurface(options: FitSurfaceOptions): SurfaceFit {
  checkOptions(options, ["x", "y", "z", "weights", "xKnots", "yKnots", "rankThreshold"]);
  const { x, y, z, weights, xKnots = [], yKnots = [], rankThreshold } = options;
  checkData("x", x);
  checkData("y", y, x.length);
  checkData("z", z, x.length);
  checkWeights(weights, x.length);
  if (rankThreshold !== undefined && !(typeof rankThreshold === "number" && rankThreshold >= 0)) {
    throw new ArgumentError("rankThreshold", rankThreshold, "be a number of at least 0");
  }
  const mesh = { xKnots: knotsOver("x", x, "xKnots", xKnots), yKnots: knotsOver("y", y, "yKnots", yKnots) };
  const data = { count: x.length, x, y, values: z, weights };
  const solution = solveSurface(data, mesh, findPanels(data, mesh), rankThreshold);
  checkRepresentable("z", z, solution);
  const { coefficients, residualSumOfSquares, rank, pivots } = solution;
  return { surface: new Surface({ ...mesh, coefficients }), residualSumOfSquares, rank, pivots };
}
