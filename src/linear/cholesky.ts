/** A = L·Lᵀ, for a symmetric positive definite A, in n³/3 operations. */
import { checkLimit } from "../base/memory.js";
import { byRows, copyLower, type Matrix, transposed } from "./matrix.js";
import { MAX_FACTOR_ORDER, type MatrixSpace, matrixSpace } from "./space.js";
import { solveLower, solveUpper } from "./triangular.js";

/** Rows that are finished together, so that they stay in cache while the rows above them stream past. */
const PANEL_ROWS = 32;

/**
 * Overwrites the lower triangle of the n by n matrix at the start of `space` with L.
 * @returns the number of finished rows: n, or the index of the first pivot that is not positive and finite
 */
export function factorInPlace({ run, reals }: MatrixSpace, n: number): number {
  for (let top = 0; top < n; top += PANEL_ROWS) {
    const bottom = Math.min(n, top + PANEL_ROWS);
    for (let j = 0; j < top; j++) run.substitute(top * n, n, bottom - top, j * n, j);
    for (let j = top; j < bottom; j++) {
      const row = j * n;
      const pivot = reals[row + j] - run.dot(row, row, j);
      if (!(pivot > 0 && pivot < Infinity)) return j;
      reals[row + j] = Math.sqrt(pivot);
      run.substitute(row + n, n, bottom - j - 1, row, j);
    }
  }
  return n;
}

/**
 * Reads the lower triangle of `a`, and writes the finished rows of L to that of `factor`: by default over `a`.
 * @returns as `factorInPlace`
 * @throws ResourceError
 */
export function factorCholesky(a: Matrix, factor: Matrix = a): number {
  const n = a.rows;
  checkLimit("the order of a matrix to factor", n, MAX_FACTOR_ORDER);
  const space = matrixSpace(n * n);
  copyLower(a, byRows(space.reals, n, n));
  const finished = factorInPlace(space, n);
  copyLower(byRows(space.reals, finished, finished, n), factor);
  return finished;
}

/** Overwrites x with A⁻¹·x, for L in the lower triangle of `factor`. */
export function solveCholesky(factor: Matrix, x: Float64Array): void {
  solveLower(factor, x);
  solveUpper(transposed(factor), x);
}
