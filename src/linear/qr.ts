/** A = Q·R by Householder reflectors, without pivoting, for A with at least as many rows as columns. */
import { checkLimit, newReals } from "../base/memory.js";
import { byColumns, copyMatrix, element, type Matrix } from "./matrix.js";
import { makeReflector } from "./reflector.js";
import { MAX_FACTOR_ORDER, matrixSpace } from "./space.js";

/** Q = H₀·H₁···, where reflector k is I - u·uᵀ on the rows from k down. */
export interface Qr {
  /** R, and below the diagonal of column k the rest of u. */
  readonly factors: Matrix;
  /** The first element of each u. */
  readonly heads: Float64Array;
}

/**
 * Writes the factors of `a` to `factors`: by default over `a`.
 * @throws ResourceError
 */
export function factorQr(a: Matrix, factors: Matrix = a): Qr {
  const { rows, columns } = a;
  checkLimit("the order of a matrix to factor", columns, MAX_FACTOR_ORDER);
  const space = matrixSpace(rows * columns);
  const work = copyMatrix(a, byColumns(space.reals, rows, columns));
  const heads = newReals(columns);
  for (let k = 0; k < columns; k++) {
    const u = k * rows + k;
    const image = makeReflector(space, u, rows - k, 0);
    space.run.reflect(u + rows, rows, columns - k - 1, u, rows - k);
    heads[k] = space.reals[u];
    space.reals[u] = image;
  }
  return { factors: copyMatrix(work, factors), heads };
}

/** Overwrites x, which has an element for each row, with Qᵀ·x. */
export function applyQTransposed({ factors, heads }: Qr, x: Float64Array): void {
  for (let k = 0; k < heads.length; k++) {
    let along = heads[k] * x[k];
    for (let i = k + 1; i < factors.rows; i++) along += element(factors, i, k) * x[i];
    x[k] -= along * heads[k];
    for (let i = k + 1; i < factors.rows; i++) x[i] -= along * element(factors, i, k);
  }
}

/** Writes as many columns of Q as A has to `q`, which may be the factors themselves. */
export function formQ({ factors, heads }: Qr, q: Matrix): void {
  const { rows, columns } = factors;
  const { run, reals } = matrixSpace(rows * columns);
  const work = copyMatrix(factors, byColumns(reals, rows, columns));
  // Last first, so that each reflector acts on a trailing block alone, and then becomes its own first column.
  for (let k = columns - 1; k >= 0; k--) {
    const u = k * rows + k;
    reals[u] = heads[k];
    run.reflect(u + rows, rows, columns - k - 1, u, rows - k);
    reals.fill(0, k * rows, u);
    for (let i = u; i < (k + 1) * rows; i++) reals[i] = 0 - heads[k] * reals[i];
    reals[u] += 1;
  }
  copyMatrix(work, q);
}
