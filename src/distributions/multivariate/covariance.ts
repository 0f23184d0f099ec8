/**
 * Factors a covariance Σ = D·C·D, where D holds the standard deviations and C is the correlation matrix.
 *
 * The rank is that of C, so units do not matter. An eigenvalue λ counts as zero if
 * |λ| ≤ max(tolerance, 16·n·2^-53·λ_max), and a more negative one makes Σ indefinite. Cholesky's method can succeed on
 * a matrix that is singular by this rule, so its factor is used only once full rank is proved. Eigenvalues are computed
 * only when the cheap proofs fail.
 */

import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { checkLimit } from "../../base/memory.js";
import { factorInPlace } from "../../linear/cholesky.js";
import { decompose } from "../../linear/eigen.js";
import type { MatrixView } from "../../linear/matrix.js";
import { MAX_FACTOR_ORDER, MAX_SPECTRAL_ORDER, type MatrixSpace, matrixSpace } from "../../linear/space.js";
import { whitenSingular } from "./pseudo-inverse.js";
import { type Whitening, whitenFactor } from "./whitening.js";

/** 2^-38: above the error of a covariance summed in a plain loop, and well below the usual jitter of 1e-10. */
const DEFAULT_RANK_TOLERANCE = 3.637978807091713e-12;

/** Times n and the largest eigenvalue. It allows for some rounding in Σ, besides ours in C and its eigenvalues. */
const RANK_REL_TOL = 16 * UNIT_ROUNDOFF;

/** Past this a 2 by 2 minor is far from semidefinite, and the arithmetic might overflow. */
const MAX_CORRELATION = 2;

export interface CovarianceFailure {
  readonly kind: "indefinite" | "unconverged";
  /** A clause about the covariance, which counts coordinates from 1. */
  readonly reason: string;
}

function indefinite(reason: string): CovarianceFailure {
  return { kind: "indefinite", reason };
}

/** Stores √Σ[i][i] from `at`. Fails if a variance is negative or not finite. */
function storeDeviations(
  covariance: MatrixView,
  n: number,
  reals: Float64Array,
  at: number,
): CovarianceFailure | undefined {
  const { values, rowStride, columnStride } = covariance;
  for (let i = 0; i < n; i++) {
    const variance = values[i * (rowStride + columnStride)];
    if (!(variance >= 0 && variance < Infinity)) return indefinite(`variance ${i + 1} of ${n} is ${variance}`);
    reals[at + i] = Math.sqrt(variance);
  }
  return undefined;
}

/** Stores C in full at the start of `reals`, with zeros for a zero variance. Fails if Σ is plainly indefinite. */
function storeCorrelations(
  covariance: MatrixView,
  n: number,
  reals: Float64Array,
  deviations: number,
): CovarianceFailure | undefined {
  const { values, rowStride, columnStride } = covariance;
  for (let i = 0; i < n; i++) {
    const deviation = reals[deviations + i];
    for (let j = 0; j < i; j++) {
      const value = values[i * rowStride + j * columnStride];
      const correlation = value === 0 ? 0 : value / deviation / reals[deviations + j];
      if (!(Math.abs(correlation) <= MAX_CORRELATION)) {
        return indefinite(`coordinates ${j + 1} and ${i + 1} of ${n} have a correlation of ${correlation}`);
      }
      reals[i * n + j] = correlation;
      reals[j * n + i] = correlation;
    }
    reals[i * n + i] = deviation > 0 ? 1 : 0;
  }
  return undefined;
}

/** Transposes the matrix, and exchanges its diagonal with the n numbers at `spare`. */
function exchangeTriangles(reals: Float64Array, n: number, spare: number): void {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const other = j < i ? j * n + i : spare + i;
      const value = reals[other];
      reals[other] = reals[i * n + j];
      reals[i * n + j] = value;
    }
  }
}

/**
 * Leaves the Cholesky factor of C in place, if that can be done with a proof that no eigenvalue is near the threshold.
 *
 * The eigenvalues sum to n. So the largest is at most n, and the product of all but the least is below e, which makes
 * the least at least det C / e. Where that is too weak, C - floor·I must be positive definite. C is still in the upper
 * triangle, and the factor waits there meanwhile.
 */
function factorIfFullRank(space: MatrixSpace, n: number, spare: number, tolerance: number): boolean {
  if (factorInPlace(space, n) < n) return false;
  const { reals } = space;
  const floor = 2 * Math.max(tolerance, RANK_REL_TOL * n * n);
  let rootDeterminant = 1;
  for (let i = 0; i < n; i++) rootDeterminant *= reals[i * n + i];
  if (rootDeterminant * rootDeterminant > Math.E * floor) return true;
  reals.fill(1 - floor, spare, spare + n);
  exchangeTriangles(reals, n, spare);
  const isClear = factorInPlace(space, n) === n;
  exchangeTriangles(reals, n, spare);
  return isClear;
}

/** Σ's factor is D times that of C. */
function whitenFullRank({ reals }: MatrixSpace, n: number, deviations: number): Whitening {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) reals[i * n + j] *= reals[deviations + i];
  }
  return whitenFactor({ values: reals, rowStride: n, columnStride: 1 }, n);
}

function whitenByEigenvalues(covariance: MatrixView, n: number, tolerance: number): Whitening | CovarianceFailure {
  checkLimit("the order of a covariance that is not clearly positive definite", n, MAX_SPECTRAL_ORDER);
  const at = 4 * n * n + 2 * n;
  const space = matrixSpace(at + n);
  storeDeviations(covariance, n, space.reals, at);
  storeCorrelations(covariance, n, space.reals, at);
  const eigenvalues = decompose(space, n, UNIT_ROUNDOFF);
  if (eigenvalues === undefined) return { kind: "unconverged", reason: "its eigenvalues did not converge" };
  const rounding = RANK_REL_TOL * n * eigenvalues.reduce((most, value) => Math.max(most, value));
  const threshold = Math.max(tolerance, rounding);
  const least = eigenvalues.reduce((smallest, value) => Math.min(smallest, value));
  if (least < -threshold) {
    const [found, allowed] = [least.toExponential(2), threshold.toExponential(2)];
    return indefinite(
      `its correlation matrix has an eigenvalue of ${found}, and only ${allowed} is allowed for rounding; multivariateNormal's option rankTolerance can allow more`,
    );
  }
  // The threshold is also taken as the error in C, so the smaller one is used if it gives the same rank.
  const isBlurred = eigenvalues.some((value) => Math.abs(value) > rounding && value <= threshold);
  return whitenSingular(space, space.reals.subarray(at, at + n), eigenvalues, isBlurred ? threshold : rounding);
}

/**
 * Reads the lower triangle of `covariance`. The result's matrix lies in working memory, which spares small problems an
 * allocation: it is valid until a kernel without tables is next used.
 * @throws ResourceError
 */
export function whitenCovariance(
  covariance: MatrixView,
  n: number,
  tolerance: number = DEFAULT_RANK_TOLERANCE,
): Whitening | CovarianceFailure {
  checkLimit("the order of a full covariance", n, MAX_FACTOR_ORDER);
  const deviations = n * n;
  const space = matrixSpace(deviations + 2 * n);
  const failure =
    storeDeviations(covariance, n, space.reals, deviations) ??
    storeCorrelations(covariance, n, space.reals, deviations);
  if (failure !== undefined) return failure;
  const isFullRank = factorIfFullRank(space, n, deviations + n, tolerance);
  return isFullRank ? whitenFullRank(space, n, deviations) : whitenByEigenvalues(covariance, n, tolerance);
}
