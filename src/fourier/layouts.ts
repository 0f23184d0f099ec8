/**
 * Transforms in place, scaled by 1/√n, for each way of storing sequences. A matrix holds one sequence in each row.
 *
 * The transform of real data is Hermitian: Zₙ₋ₖ is the conjugate of Zₖ = aₖ + i·bₖ. Its packed form is n real numbers,
 * aₖ at k for k ≤ n/2 and bₖ at n - k for 0 < k < n/2. Its half form is aₖ and bₖ in turn, for k ≤ n/2.
 */
import type { Writable } from "../base/arguments.js";
import { copyNumbers } from "../base/memory.js";
import { element, type Matrix, setElement, transposed } from "../linear/matrix.js";
import { checkLength, planFor } from "./plan.js";

/** Scaling comes first, so that the sums stay near the size of the results. */
function unitaryScale(n: number): number {
  return 1 / Math.sqrt(n);
}

/** The inverse transform is this one with `real` and `imaginary` exchanged. */
export function transformRows(real: Matrix, imaginary: Matrix): void {
  const n = real.columns;
  const [{ input, run }, scale] = [planFor(n), unitaryScale(n)];
  for (let p = 0; p < real.rows; p++) {
    for (let j = 0; j < n; j++) {
      input[2 * j] = scale * element(real, p, j);
      input[2 * j + 1] = scale * element(imaginary, p, j);
    }
    const z = run();
    for (let k = 0; k < n; k++) {
      setElement(real, p, k, z[2 * k]);
      setElement(imaginary, p, k, z[2 * k + 1]);
    }
  }
}

export function transformGrid(real: Matrix, imaginary: Matrix): void {
  checkLength(real.rows); // Before any row has changed.
  transformRows(real, imaginary);
  transformRows(transposed(real), transposed(imaginary));
}

/** For real and imaginary parts in turn. */
export function transformPairs(pairs: Writable, n: number, isInverse: boolean): void {
  const [{ input, run }, scale] = [planFor(n), unitaryScale(n)];
  // The inverse is the conjugate of the transform of the conjugate.
  const imaginaryScale = isInverse ? -scale : scale;
  for (let i = 0; i < 2 * n; i += 2) {
    input[i] = scale * pairs[i];
    input[i + 1] = imaginaryScale * pairs[i + 1];
  }
  const z = run();
  if (isInverse) for (let i = 1; i < 2 * n; i += 2) z[i] = 0 - z[i];
  copyNumbers(z, 0, 2 * n, pairs, 0);
}

/** The transform of one row, in the plan's memory. Its first n/2 + 1 pairs are the half form. */
export function spectrumOfRow(x: Matrix, p: number): Float64Array {
  const n = x.columns;
  const [{ input, run }, scale] = [planFor(n), unitaryScale(n)];
  for (let j = 0; j < n; j++) {
    input[2 * j] = scale * element(x, p, j);
    input[2 * j + 1] = 0;
  }
  const z = run();
  z[1] = 0;
  if (n % 2 === 0) z[n + 1] = 0;
  return z;
}

/** Sets one row to the transform of the Hermitian sequence with parts a(k) and b(k). It asks for no b that must be 0. */
export function synthesiseRow(x: Matrix, p: number, a: (k: number) => number, b: (k: number) => number): void {
  const n = x.columns;
  const [{ input, run }, scale] = [planFor(n), unitaryScale(n)];
  for (let k = 0; 2 * k <= n; k++) {
    const mirror = k === 0 ? 0 : n - k;
    input[2 * k] = input[2 * mirror] = scale * a(k);
    input[2 * k + 1] = k === mirror ? 0 : scale * b(k);
    input[2 * mirror + 1] = -input[2 * k + 1];
  }
  const z = run();
  for (let j = 0; j < n; j++) setElement(x, p, j, z[2 * j]);
}

export function realToPacked(x: Matrix): void {
  const n = x.columns;
  for (let p = 0; p < x.rows; p++) {
    const z = spectrumOfRow(x, p);
    for (let k = 0; k < n; k++) setElement(x, p, k, 2 * k <= n ? z[2 * k] : z[2 * (n - k) + 1]);
  }
}

/** A forward transform: it undoes `realToPacked` only after `conjugatePacked`. */
export function packedToReal(x: Matrix): void {
  for (let p = 0; p < x.rows; p++) {
    const at = (k: number): number => element(x, p, k);
    synthesiseRow(x, p, at, (k) => at(x.columns - k));
  }
}

export function conjugatePacked(x: Matrix): void {
  for (let p = 0; p < x.rows; p++) {
    for (let k = x.columns - 1; 2 * k > x.columns; k--) setElement(x, p, k, -element(x, p, k));
  }
}

export function unpackRows(x: Matrix, real: Matrix, imaginary: Matrix): void {
  const n = x.columns;
  for (let p = 0; p < x.rows; p++) {
    for (let k = 0; 2 * k <= n; k++) {
      const mirror = k === 0 ? 0 : n - k;
      const [a, b] = [element(x, p, k), k === mirror ? 0 : element(x, p, mirror)];
      setElement(real, p, mirror, a);
      setElement(real, p, k, a);
      setElement(imaginary, p, mirror, -b);
      setElement(imaginary, p, k, b);
    }
  }
}
