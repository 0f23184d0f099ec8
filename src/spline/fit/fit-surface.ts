import { checkFiniteNumbers, checkOptions } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { serialisable } from "../../base/serialisable.js";
import { Surface } from "../surface.js";
import { checkRepresentable, checkWeights, knotsOver } from "./checks.js";
import { isContinuous, reliableDigits } from "./reliability.js";
import { exactRank } from "./surface/exact-rank.js";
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
  /**
   * A cautious estimate, from 0 to 15, of the digits that rounding has left right in the fitted values at the points
   * with weight, relative to the largest value. It is at least 10 on well-posed data.
   */
  readonly reliableDigits: number;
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
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkFiniteNumbers("z", z, x.length);
  checkWeights(weights, x.length);
  if (rankThreshold !== undefined && !(typeof rankThreshold === "number" && rankThreshold >= 0)) {
    throw new ArgumentError("rankThreshold", rankThreshold, "be a number of at least 0");
  }
  const mesh = { xKnots: knotsOver("x", x, "xKnots", xKnots), yKnots: knotsOver("y", y, "yKnots", yKnots) };
  const data = { count: x.length, x, y, values: z, weights };
  const panels = findPanels(data, mesh);
  const solution = solveSurface(data, mesh, panels, rankThreshold, true);
  checkRepresentable("z", z, solution);
  const { residualSumOfSquares, rank, pivots } = solution;
  const surfaceOf = (coefficients: Float64Array): Surface => new Surface({ ...mesh, coefficients });
  return {
    surface: surfaceOf(solution.coefficients),
    residualSumOfSquares,
    rank,
    pivots: serialisable(pivots),
    reliableDigits: reliableDigits({
      data,
      solution,
      // A positive threshold is part of the problem, so what it drops is no error. What the default drops is.
      isSymmetric: !rankThreshold && isContinuous(mesh.xKnots) && isContinuous(mesh.yKnots),
      hasLostRank: !rankThreshold && rank < pivots.length && rank < exactRank(data, mesh, panels),
      refit: (observations, orient) => {
        const other = { ...observations, x: orient(x), y: orient(y) };
        const otherMesh = { xKnots: orient(mesh.xKnots), yKnots: orient(mesh.yKnots) };
        return solveSurface(other, otherMesh, findPanels(other, otherMesh), rankThreshold ?? 0);
      },
      valuesOf: (coefficients) => surfaceOf(coefficients).evaluate(x, y),
    }),
  };
}
