/**
 * Eigenvalues and eigenvectors of a correlation matrix: Householder reduction to a tridiagonal, then implicit QR steps
 * with Wilkinson's shift (Golub and Van Loan, Matrix Computations, 8.3). About 10n³ operations.
 *
 * Each eigenvalue is within a few roundings of the largest. That one is at least 1 and no element exceeds 2, so the
 * tolerances here are absolute and nothing needs scaling.
 */
import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { newReals } from "../../base/memory.js";
import type { MatrixSpace } from "./cholesky.js";

/** A column with a smaller squared norm is left unreduced: it is far below rounding, and far above underflow. */
const NEGLIGIBLE_SQUARE = 1e-60;

/** An eigenvalue usually takes two. */
const MAX_STEPS_PER_EIGENVALUE = 30;

interface Tridiagonal {
  readonly diagonal: Float64Array;
  /** Element k couples k and k + 1. */
  readonly coupling: Float64Array;
}

/** Turns `v` into u, with |u|² = 2 or 0, and returns the first element of (I - u·uᵀ)·v. The rest are 0. */
function makeReflector({ run, reals }: MatrixSpace, v: number, length: number): number {
  const head = reals[v];
  const tailSquare = run.dot(v + 1, v + 1, length - 1);
  if (tailSquare < NEGLIGIBLE_SQUARE) {
    reals.fill(0, v, v + length);
    return head;
  }
  const image = (head > 0 ? -1 : 1) * Math.sqrt(head * head + tailSquare);
  const divisor = Math.sqrt(image * (image - head));
  reals[v] = head - image;
  for (let i = v; i < v + length; i++) reals[i] /= divisor;
  return image;
}

/** Leaves reflector k in row k, after the diagonal. */
function tridiagonalise(space: MatrixSpace, n: number, scratch: number): Tridiagonal {
  const { run, reals } = space;
  const diagonal = newReals(n);
  const coupling = newReals(n);
  for (let k = 0; k < n - 1; k++) {
    const order = n - k - 1;
    const u = k * n + k + 1;
    const block = u + n;
    coupling[k] = makeReflector(space, u, order);
    // H·A·H = A - u·wᵀ - w·uᵀ, with w = A·u - (uᵀA·u/2)·u.
    run.multiply(block, n, order, u, scratch);
    run.addMultiple(scratch, -0.5 * run.dot(u, scratch, order), u, order);
    run.addOuter(block, n, order, -1, u, scratch);
    run.addOuter(block, n, order, -1, scratch, u);
  }
  for (let k = 0; k < n; k++) diagonal[k] = reals[k * n + k];
  return { diagonal, coupling };
}

/** The product of the reflectors, last first, so that each acts on a trailing block alone. */
function accumulateReflectors({ run, reals }: MatrixSpace, n: number, vectors: number, scratch: number): void {
  reals.fill(0, vectors, vectors + n * n);
  for (let k = 0; k < n; k++) reals[vectors + k * n + k] = 1;
  for (let k = n - 3; k >= 0; k--) {
    const order = n - k - 1;
    const u = k * n + k + 1;
    run.multiply(vectors + u + n, n, order, u, scratch);
    run.addOuter(vectors + u + n, n, order, -1, scratch, u);
  }
}

/** The eigenvalue of the 2 by 2 block ending at `last` that is nearer to its last element. */
function wilkinsonShift({ diagonal, coupling }: Tridiagonal, last: number): number {
  const gap = 0.5 * (diagonal[last - 1] - diagonal[last]);
  const square = coupling[last - 1] * coupling[last - 1];
  return diagonal[last] - square / (gap + (gap < 0 ? -1 : 1) * Math.sqrt(gap * gap + square));
}

/** One QR step on the block from `first` to `last`: rotations chase a bulge down it, and turn the vectors' rows too. */
function qrStep(space: MatrixSpace, vectors: number, matrix: Tridiagonal, first: number, last: number): void {
  const { diagonal, coupling } = matrix;
  const n = diagonal.length;
  let lead = diagonal[first] - wilkinsonShift(matrix, last);
  let bulge = coupling[first];
  for (let k = first; k < last && bulge !== 0; k++) {
    const larger = Math.max(Math.abs(lead), Math.abs(bulge));
    const [x, y] = [lead / larger, bulge / larger];
    const length = Math.sqrt(x * x + y * y);
    const [c, s] = [x / length, y / length];
    if (k > first) coupling[k - 1] = larger * length;
    const change = s * (diagonal[k + 1] - diagonal[k]) + 2 * c * coupling[k];
    diagonal[k] += s * change;
    diagonal[k + 1] -= s * change;
    coupling[k] = c * change - coupling[k];
    lead = coupling[k];
    if (k + 1 < last) {
      bulge = s * coupling[k + 1];
      coupling[k + 1] *= c;
    }
    space.run.mix(vectors + k * n, vectors + (k + 1) * n, n, c, s, -s, c);
  }
}

/**
 * Decomposes the symmetric n by n matrix, given in full, at the start of `space`, and spoils it. Eigenvector i goes to
 * row i of the matrix that follows it; n more numbers after that are scratch.
 * @returns the eigenvalues in no order, or nothing if they did not converge
 */
export function decompose(space: MatrixSpace, n: number): Float64Array | undefined {
  const vectors = n * n;
  const matrix = tridiagonalise(space, n, 2 * vectors);
  accumulateReflectors(space, n, vectors, 2 * vectors);
  let last = n - 1;
  let stepsLeft = MAX_STEPS_PER_EIGENVALUE * n;
  while (last > 0) {
    let first = last;
    while (first > 0 && !(Math.abs(matrix.coupling[first - 1]) <= UNIT_ROUNDOFF)) first--;
    if (first === last) last--;
    else if (stepsLeft-- > 0) qrStep(space, vectors, matrix, first, last);
    else return undefined;
  }
  return matrix.diagonal;
}
