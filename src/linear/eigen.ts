/**
 * The symmetric eigenproblem: Householder reduction to a tridiagonal, then the QL method. About 2n³ operations for the
 * eigenvalues, each within a few roundings of the largest, and 9n³ with the vectors.
 */
import { unitScale } from "../base/magnitudes.js";
import { checkLimit, newReals } from "../base/memory.js";
import { element, type Matrix, setElement } from "./matrix.js";
import { makeReflector } from "./reflector.js";
import { MAX_SPECTRAL_ORDER, type MatrixSpace, matrixSpace } from "./space.js";
import { diagonalise, type Rotations } from "./tridiagonal.js";

/** Beside elements of about 1, this is far below rounding, and its square is far above underflow. */
const NEGLIGIBLE_ELEMENT = 1e-100;

/** Leaves reflector k in row k, after the diagonal. The result is in reverse order, the last row first. */
function tridiagonalise(space: MatrixSpace, n: number, scratch: number, negligible: number): Float64Array[] {
  const { run, reals } = space;
  const diagonal = newReals(n);
  const coupling = newReals(n);
  for (let k = 0; k < n - 1; k++) {
    const order = n - k - 1;
    const u = k * n + k + 1;
    const block = u + n;
    coupling[order - 1] = makeReflector(space, u, order, negligible);
    // H·A·H = A - u·wᵀ - w·uᵀ, with w = A·u - (uᵀA·u/2)·u.
    run.multiplySymmetric(block, n, order, u, scratch);
    run.addMultiple(scratch, -0.5 * run.dot(u, scratch, order), u, order);
    run.subtractOuters(block, n, order, u, scratch);
  }
  for (let k = 0; k < n; k++) diagonal[n - 1 - k] = reals[k * n + k];
  return [diagonal, coupling];
}

/** The product of the reflectors, last first, so that each acts on a trailing block alone. */
function accumulateReflectors({ run, reals }: MatrixSpace, n: number, vectors: number): void {
  reals.fill(0, vectors, vectors + n * n);
  for (let k = 0; k < n; k++) reals[vectors + k * n + k] = 1;
  for (let k = n - 3; k >= 0; k--) {
    const u = k * n + k + 1;
    run.reflect(vectors + u + n, n, n - k - 1, u, n - k - 1);
  }
}

/**
 * Decomposes, and spoils, the symmetric matrix whose upper triangle is at the start of `space`. Its elements must be at
 * most about 1. Eigenvector i goes to row i of the matrix that follows; 2n numbers after that are scratch.
 * @param negligible elements off the diagonal that are this small may be taken as 0
 * @returns the eigenvalues in no order, or nothing if they did not converge
 */
export function decompose(
  space: MatrixSpace,
  n: number,
  negligible: number,
  wantsVectors = true,
): Float64Array | undefined {
  const vectors = n * n;
  const [diagonal, coupling] = tridiagonalise(space, n, 2 * vectors, negligible);
  if (wantsVectors) accumulateReflectors(space, n, vectors);
  const angles = 2 * vectors;
  const rotate: Rotations = {
    angles: space.reals.subarray(angles),
    apply: (top, bottom) => space.run.rotateRows(vectors + (n - 1 - bottom) * n, n, bottom - top, angles),
  };
  const hasConverged = diagonalise(diagonal, coupling, wantsVectors ? rotate : undefined, negligible);
  return hasConverged ? diagonal.reverse() : undefined;
}

/**
 * Reads the lower triangle of `a`, and writes unit eigenvectors to the columns of `vectors`, which may be `a`. The
 * matrix is loaded in reverse order, so that the reduction starts from its last row, as Wilkinson and Reinsch's does.
 * @returns the eigenvalues in ascending order, or nothing if an element is not finite
 * @throws ResourceError
 */
export function eigenvaluesOf(a: Matrix, vectors?: Matrix): Float64Array | undefined {
  const n = a.rows;
  checkLimit("the order of an eigenproblem", n, MAX_SPECTRAL_ORDER);
  const space = matrixSpace(2 * n * n + 2 * n);
  const { run, reals } = space;
  const last = n * n - 1;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) reals[last - i * n - j] = reals[last - j * n - i] = element(a, i, j);
  }
  const size = run.largest(0, n * n);
  if (!Number.isFinite(size)) return undefined;
  const scale = unitScale(size);
  run.divide(0, 1 / scale, n * n);
  const values = decompose(space, n, NEGLIGIBLE_ELEMENT, vectors !== undefined);
  if (values === undefined) return undefined;
  const order = Array.from(values.keys()).sort((p, q) => values[p] - values[q] || q - p);
  if (vectors !== undefined) {
    for (const [j, k] of order.entries()) {
      for (let i = 0; i < n; i++) setElement(vectors, i, j, reals[last + (k + 1) * n - i]);
    }
  }
  return Float64Array.from(order, (k) => values[k] / scale);
}
