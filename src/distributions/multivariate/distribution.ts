import { checkNumbers, checkOptions, finiteCopy, resultArray } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { copyNumbers, newReals } from "../../base/memory.js";
import type { Rows } from "../../base/rows.js";
import { whitenCovariance } from "./covariance.js";
import { evaluate, type Model } from "./evaluate.js";
import { readCovariance, readFactor, readPoints, readVariances } from "./inputs.js";
import { pack, packedLength } from "./packing.js";
import { StridedPoints } from "./points.js";
import { type Whitening, whitenFactor, whitenVariances } from "./whitening.js";

/** The mean, and exactly one form of the covariance. A matrix is an array of rows, or its rows end to end. */
export type MultivariateNormalOptions = {
  readonly mean: ArrayLike<number>;
  /**
   * An eigenvalue of the correlation matrix of `covariance` counts as zero within this of 0. It is at least 0 and below
   * 1, and 2^-38 by default. Raise it for a singular covariance that is known to few digits: 1e-6 suits seven.
   */
  readonly rankTolerance?: number;
} & (
  | {
      /** Symmetric and positive semidefinite. */
      readonly covariance: Rows;
      readonly variances?: undefined;
      readonly cholesky?: undefined;
    }
  | {
      /** Of independent coordinates. Zeros lower the rank. */
      readonly variances: ArrayLike<number>;
      readonly covariance?: undefined;
      readonly cholesky?: undefined;
    }
  | {
      /** Lower triangular L with a positive diagonal, for the covariance L·Lᵀ. */
      readonly cholesky: Rows;
      readonly covariance?: undefined;
      readonly variances?: undefined;
    }
);

/** A multivariate normal distribution, with its covariance factored. It shares no array with its caller. */
export interface MultivariateNormal {
  /** The number of coordinates of a point. */
  readonly dimension: number;
  /** Of the covariance, judged on the correlation matrix. */
  readonly rank: number;
  /** The logarithm of the product of the covariance's `rank` positive eigenvalues. */
  readonly logDeterminant: number;
  /** The log density at each point. `points` is an array of points, or their coordinates end to end. */
  logPdf(points: Rows, options?: { readonly out?: Float64Array }): Float64Array;
  /** As `logPdf`, for the density itself. */
  pdf(points: Rows, options?: { readonly out?: Float64Array }): Float64Array;
  /** The log density at one point. */
  logPdfAt(point: ArrayLike<number>): number;
  /** The density at one point. */
  pdfAt(point: ArrayLike<number>): number;
}

/** The result's matrix is its own. */
function factorCovariance(covariance: Rows, n: number, tolerance?: number): Whitening {
  const whitening = whitenCovariance(readCovariance(covariance, n), n, tolerance);
  if ("reason" in whitening) {
    throw new ArgumentError("covariance", covariance, `be positive semidefinite (${whitening.reason})`);
  }
  const values = newReals(whitening.rank * n);
  copyNumbers(whitening.matrix.values, 0, values.length, values, 0);
  return { ...whitening, matrix: { ...whitening.matrix, values } };
}

function whiten(options: MultivariateNormalOptions, n: number): Whitening {
  const { covariance, variances, cholesky, rankTolerance } = options;
  if (rankTolerance !== undefined && !(typeof rankTolerance === "number" && rankTolerance >= 0 && rankTolerance < 1)) {
    throw new ArgumentError("rankTolerance", rankTolerance, "be a number of at least 0 and below 1");
  }
  if ([covariance, variances, cholesky].filter((form) => form !== undefined).length !== 1) {
    throw new ArgumentError("options", options, "have exactly one of covariance, variances and cholesky");
  }
  if (variances !== undefined) return whitenVariances(readVariances(variances, n), 1, n);
  return cholesky !== undefined
    ? whitenFactor(readFactor(cholesky, n), n)
    : factorCovariance(covariance, n, rankTolerance);
}

function atPoints(model: Model, rows: Rows, isLog: boolean, options: { readonly out?: Float64Array }): Float64Array {
  checkOptions(options, ["out"]);
  const points = readPoints(rows, model.whitening.dimension);
  const out = resultArray(options.out, points.count);
  evaluate(model, points, isLog, out);
  return out;
}

function atPoint(model: Model, point: ArrayLike<number>, isLog: boolean): number {
  const n = model.whitening.dimension;
  checkNumbers("point", point, n);
  const out = [NaN];
  evaluate(model, new StridedPoints(point, 1, n, n), isLog, out);
  return out[0];
}

/**
 * A multivariate normal distribution. The covariance is factored once, here.
 *
 * A singular covariance uses its Moore-Penrose inverse and pseudo-determinant, so a point off the support has the
 * density of its projection on to it.
 * @throws ArgumentError for a number that is not finite, a wrong size, or a covariance that is not semidefinite
 * @throws ResourceError past 10,000 dimensions for a matrix, or 5,000 for a singular one
 */
export function multivariateNormal(options: MultivariateNormalOptions): MultivariateNormal {
  checkOptions(options, ["mean", "covariance", "variances", "cholesky", "rankTolerance"]);
  const mean = finiteCopy("mean", options.mean);
  if (mean.length === 0) throw new ArgumentError("mean", options.mean, "have at least one element");
  const whitening = whiten(options, mean.length);
  const model = { mean, whitening, packed: newReals(packedLength(whitening)) };
  pack(mean, whitening, model.packed, 0);
  return {
    dimension: whitening.dimension,
    rank: whitening.rank,
    logDeterminant: whitening.logDeterminant,
    logPdf: (points, options = {}) => atPoints(model, points, true, options),
    pdf: (points, options = {}) => atPoints(model, points, false, options),
    logPdfAt: (point) => atPoint(model, point, true),
    pdfAt: (point) => atPoint(model, point, false),
  };
}
