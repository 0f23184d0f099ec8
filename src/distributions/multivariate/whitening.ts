/**
 * A covariance Σ in the form that densities need: a map z from a point's offset d to independent standard normals,
 * so that dᵀΣ⁺d = |z|² and the log density is `logPeak - |z|²/2`.
 */

import { log } from "../../base/elementary/scalar.js";
import { checkLimit } from "../../base/memory.js";
import { element, type MatrixView } from "../../linear/matrix.js";
import { MAX_FACTOR_ORDER } from "../../linear/space.js";

export interface Whitening {
  /**
   * What `matrix` holds:
   * - diagonal: variances in column 0, and z = d / √variance, or 0 where the variance is 0;
   * - triangular: L in the lower triangle, and L·z = d;
   * - projected: W of `rank` rows, and z = W·d.
   */
  readonly shape: "diagonal" | "triangular" | "projected";
  readonly matrix: MatrixView;
  readonly dimension: number;
  readonly rank: number;
  /** The logarithm of the product of Σ's positive eigenvalues. */
  readonly logDeterminant: number;
}

const LOG_TWO_PI = 1.8378770664093456;

/** Only a factor that the caller supplied can. */
export function holdsNaN({ shape, matrix, dimension }: Whitening): boolean {
  if (shape !== "triangular") return false;
  for (let i = 0; i < dimension; i++) {
    for (let j = 0; j < i; j++) if (Number.isNaN(element(matrix, i, j))) return true;
  }
  return false;
}

/** The log density at the mean. */
export function logPeak({ rank, logDeterminant }: Whitening): number {
  return 0 - 0.5 * (rank * LOG_TWO_PI + logDeterminant);
}

/** The product of two such numbers neither overflows nor underflows. */
function isModerate(value: number): boolean {
  return value > 1e-150 && value < 1e150;
}

/** Σ log value over those of `count` values, `stride` apart, that are not 0. It takes few logarithms. */
export function logProduct(values: ArrayLike<number>, stride: number, count: number): number {
  let sum = 0;
  let product = 1;
  for (let i = 0; i < count; i++) {
    const value = values[i * stride];
    if (isModerate(value)) product *= value;
    else if (value !== 0) sum += log(value);
    if (!isModerate(product)) {
      sum += log(product);
      product = 1;
    }
  }
  return sum + log(product);
}

/** For independent coordinates, whose variances, `stride` apart, must not be negative. */
export function whitenVariances(values: ArrayLike<number>, stride: number, dimension: number): Whitening {
  let rank = 0;
  for (let i = 0; i < dimension; i++) if (values[i * stride] > 0) rank++;
  const matrix = { values, rowStride: stride, columnStride: 0 };
  return { shape: "diagonal", matrix, dimension, rank, logDeterminant: logProduct(values, stride, dimension) };
}

/**
 * For Σ = L·Lᵀ, where L is the lower triangle of `matrix` and has a positive diagonal.
 * @throws ResourceError
 */
export function whitenFactor(matrix: MatrixView, dimension: number): Whitening {
  checkLimit("the order of the Cholesky factor", dimension, MAX_FACTOR_ORDER);
  const logDeterminant = 2 * logProduct(matrix.values, matrix.rowStride + matrix.columnStride, dimension);
  return { shape: "triangular", matrix, dimension, rank: dimension, logDeterminant };
}
