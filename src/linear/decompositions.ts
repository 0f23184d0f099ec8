/**
 * Factors of a square matrix. One that is returned has its rows end to end. Each function throws an `ArgumentError` for
 * a number that is not finite, and a `ResourceError` past order 10,000, or 5,000 for eigenvalues.
 */
import { checkChoice, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newIntegers, newReals } from "../base/memory.js";
import type { Rows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { factorCholesky } from "./cholesky.js";
import { eigenvaluesOf } from "./eigen.js";
import { readSquareMatrix, readSymmetricMatrix } from "./inputs.js";
import { determinantOf, factorLu } from "./lu.js";
import { byColumns, byRows, copyLower, transposed } from "./matrix.js";

export interface LuFactors {
  /** Its diagonal is 1. */
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** Row i of L·U is row `rowOrder[i]` of A. */
  readonly rowOrder: Int32Array;
}

export interface SymmetricEigen {
  /** In ascending order, each within a few roundings of the largest in magnitude. */
  readonly values: Float64Array;
  /** Row k is a unit eigenvector for `values[k]`. Empty with `vectors: false`. */
  readonly vectors: Float64Array;
}

/** By Gaussian elimination with partial pivoting. A singular matrix leaves a 0, or rounding error, on U's diagonal. */
export function luFactors(a: Rows): LuFactors {
  const { factors, pivots } = factorLu(readSquareMatrix(a));
  const n = factors.rows;
  const [lower, upper, rowOrder] = [newReals(n * n), newReals(n * n), newIntegers(n).map((_, i) => i)];
  copyLower(factors, byRows(lower, n, n));
  copyLower(transposed(factors), byColumns(upper, n, n));
  for (const [k, other] of pivots.entries()) {
    lower[k * n + k] = 1;
    [rowOrder[k], rowOrder[other]] = [rowOrder[other], rowOrder[k]];
  }
  return serialisable({ lower, upper, rowOrder });
}

/** The product of the pivots, which cannot overflow or underflow on the way. */
export function determinant(a: Rows): number {
  return determinantOf(factorLu(readSquareMatrix(a))) + 0;
}

/** The lower triangular L with A = L·Lᵀ. @throws ArgumentError unless A is symmetric and positive definite */
export function choleskyFactor(a: Rows): Float64Array {
  const matrix = readSymmetricMatrix(a);
  const n = matrix.rows;
  const factor = newReals(n * n);
  const order = factorCholesky(matrix, byRows(factor, n, n)) + 1;
  if (order <= n) throw new ArgumentError("a", a, `be positive definite (its leading minor of order ${order} is not)`);
  return serialisable(factor);
}

/** @throws ArgumentError unless A is symmetric */
export function symmetricEigen(a: Rows, options: { readonly vectors?: boolean } = {}): SymmetricEigen {
  checkOptions(options, ["vectors"]);
  const { vectors: wantsVectors = true } = options;
  checkChoice("vectors", wantsVectors, [false, true]);
  const matrix = readSymmetricMatrix(a);
  const n = matrix.rows;
  const vectors = newReals(wantsVectors ? n * n : 0);
  const values = eigenvaluesOf(matrix, wantsVectors ? byColumns(vectors, n, n) : undefined);
  if (values === undefined) throw new ArgumentError("a", a, "have eigenvalues that converge");
  return serialisable({ values, vectors });
}
