import { newIntegers, newReals } from "../base/memory.js";

/** Gaussian elimination with partial pivoting for a complex matrix. It skips zeros, so a banded one costs O(n²). */
export class ComplexLu {
  /** The parts of A by columns. `factor` leaves Crout's factors there: L with its diagonal inverted, and a unit U. */
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  private readonly pivots: Int32Array;

  constructor(n: number) {
    this.real = newReals(n * n);
    this.imaginary = newReals(n * n);
    this.pivots = newIntegers(n);
  }

  /** Returns whether every pivot is finite and not 0. */
  factor(): boolean {
    const { real, imaginary, pivots } = this;
    const n = pivots.length;
    for (let k = 0; k < n; k++) {
      const column = k * n;
      let size = 0;
      for (let i = k; i < n; i++) {
        const candidate = Math.max(Math.abs(real[column + i]), Math.abs(imaginary[column + i]));
        if (candidate > size) {
          size = candidate;
          pivots[k] = i;
        }
      }
      if (!(size > 0 && size < Infinity)) return false;
      // 1/(a + ib) = (a - ib)/(a² + b²), scaled against overflow.
      const a = real[column + pivots[k]] / size;
      const b = imaginary[column + pivots[k]] / size;
      const scale = 1 / (a * a + b * b) / size;
      real[column + pivots[k]] = real[column + k];
      imaginary[column + pivots[k]] = imaginary[column + k];
      real[column + k] = a * scale;
      imaginary[column + k] = -b * scale;
      for (let other = column + n; other < n * n; other += n) this.eliminate(k, real, imaginary, other);
    }
    return true;
  }

  /** Overwrites x + iy with A⁻¹ times it. */
  solve(x: Float64Array, y: Float64Array): void {
    const { real, imaginary } = this;
    const n = x.length;
    for (let k = 0; k < n; k++) this.eliminate(k, x, y, 0);
    for (let k = n - 1; k > 0; k--) {
      const a = x[k];
      const b = y[k];
      for (let i = 0, at = k * n; i < k; i++, at++) {
        x[i] -= real[at] * a - imaginary[at] * b;
        y[i] -= real[at] * b + imaginary[at] * a;
      }
    }
  }

  /** Step k on the column x + iy that begins at `start`: exchanges two rows, scales row k, and subtracts it below. */
  private eliminate(k: number, x: Float64Array, y: Float64Array, start: number): void {
    const { real, imaginary, pivots } = this;
    const n = pivots.length;
    const diagonal = k * n + k;
    const pivot = start + pivots[k];
    const a = real[diagonal] * x[pivot] - imaginary[diagonal] * y[pivot];
    const b = real[diagonal] * y[pivot] + imaginary[diagonal] * x[pivot];
    x[pivot] = x[start + k];
    y[pivot] = y[start + k];
    x[start + k] = a;
    y[start + k] = b;
    if (a === 0 && b === 0) return;
    for (let i = start + k + 1, at = diagonal + 1; i < start + n; i++, at++) {
      x[i] -= real[at] * a - imaginary[at] * b;
      y[i] -= real[at] * b + imaginary[at] * a;
    }
  }
}
