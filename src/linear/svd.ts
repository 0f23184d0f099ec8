/** The SVD by one-sided Jacobi rotations (Hestenes, 1958), which make A·V's columns orthogonal. */

import { hypotenuse } from "../base/hypotenuse.js";
import { checkLimit } from "../base/memory.js";
import { byColumns, copyMatrix, identity, type Matrix, newMatrix, writeColumn } from "./matrix.js";
import { MAX_SPECTRAL_ORDER, type MatrixSpace, matrixSpace } from "./space.js";

export interface Svd {
  /** In descending order. */
  readonly values: Float64Array;
  /** V, a vector in each column. */
  readonly right: Matrix;
  /** A·V: the left vectors, each times its singular value. */
  readonly images: Matrix;
  readonly sweeps: number;
}

/** Ten are usual. */
const MAX_SWEEPS = 60;

/** Beside elements of about 1, a column with a smaller squared norm is far below rounding. */
const NEGLIGIBLE_SQUARE = 1e-60;

/** Rotates each pair of columns, in A and in the V that follows it. Returns whether all were already orthogonal. */
function sweep({ run }: MatrixSpace, n: number): boolean {
  const tolerance = 2 * Math.sqrt(n) * Number.EPSILON;
  let isOrthogonal = true;
  for (let p = 0; p < n * n; p += n) {
    for (let q = p + n; q < n * n; q += n) {
      const [pp, qq, pq] = [run.dot(p, p, n), run.dot(q, q, n), run.dot(p, q, n)];
      if (Math.min(pp, qq) < NEGLIGIBLE_SQUARE || Math.abs(pq) <= tolerance * Math.sqrt(pp * qq)) continue;
      const cotangent = (qq - pp) / (2 * pq); // of twice the angle
      const tangent = (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + hypotenuse(cotangent, 1));
      const c = 1 / Math.sqrt(1 + tangent * tangent);
      const s = c * tangent;
      run.mix(p, q, n, c, -s, s, c);
      run.mix(n * n + p, n * n + q, n, c, -s, s, c);
      isOrthogonal = false;
    }
  }
  return isOrthogonal;
}

/**
 * For a square matrix whose largest element is about 1.
 * @returns nothing if it did not converge
 * @throws ResourceError
 */
export function decomposeSingular(a: Matrix): Svd | undefined {
  const n = a.rows;
  checkLimit("the order of a matrix whose singular values are needed", n, MAX_SPECTRAL_ORDER);
  const space = matrixSpace(2 * n * n);
  const { run, reals } = space;
  copyMatrix(a, byColumns(reals, n, n));
  reals.set(identity(n).values, n * n);
  let sweeps = 1;
  while (!sweep(space, n)) if (++sweeps > MAX_SWEEPS) return undefined;
  const norms = Array.from({ length: n }, (_, j) => Math.sqrt(run.dot(j * n, j * n, n)));
  const order = Array.from(norms.keys()).sort((p, q) => norms[q] - norms[p]);
  const [images, right] = [newMatrix(n, n), newMatrix(n, n)];
  for (const [j, k] of order.entries()) {
    writeColumn(images, j, reals.subarray(k * n));
    writeColumn(right, j, reals.subarray(n * n + k * n));
  }
  return { values: Float64Array.from(order, (k) => norms[k]), right, images, sweeps };
}
