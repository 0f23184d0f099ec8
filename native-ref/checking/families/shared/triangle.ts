import { largest } from "../../compare/tolerance.js";

/** A banded upper triangle with a right-hand side, built up row by row with Givens rotations. */
export class Triangle {
  readonly order: number;
  readonly width: number;
  readonly rightSide: Float64Array;
  /** The residual norm: that of the right-hand sides of the rows that were rotated to zero. */
  leftover = 0;
  /** Row i holds columns i to i + width - 1. */
  readonly #rows: Float64Array;

  constructor(order: number, width: number) {
    this.order = order;
    this.width = width;
    this.rightSide = new Float64Array(order);
    this.#rows = new Float64Array(order * width);
  }

  /** From the diagonal on. */
  row(i: number): Float64Array {
    return this.#rows.subarray(i * this.width, (i + 1) * this.width);
  }

  diagonal(i: number): number {
    return this.#rows[i * this.width];
  }

  /** @param entries `width` of them, from column `first`; they are overwritten */
  absorb(first: number, entries: Float64Array, rightSide: number): void {
    const [rows, { width }] = [this.#rows, this];
    let [value, left] = [rightSide, 1];
    for (let i = first; i < this.order && left !== 0; i++) {
      const length = entries[0] === 0 ? 0 : Math.hypot(rows[i * width], entries[0]);
      const [cosine, sine] = length === 0 ? [1, 0] : [rows[i * width] / length, entries[0] / length];
      if (length !== 0) rows[i * width] = length;
      left = 0;
      for (let j = 1; j < width; j++) {
        const above = rows[i * width + j];
        rows[i * width + j] = cosine * above + sine * entries[j];
        entries[j - 1] = cosine * entries[j] - sine * above;
        left += Math.abs(entries[j - 1]);
      }
      entries[width - 1] = 0;
      [this.rightSide[i], value] = [
        cosine * this.rightSide[i] + sine * value,
        cosine * value - sine * this.rightSide[i],
      ];
    }
    this.leftover = Math.hypot(this.leftover, value);
  }

  /** Takes the diagonal element for zero, and rotates the rest of its row into the rows below. */
  drop(i: number): void {
    const rest = new Float64Array(this.width);
    rest.set(this.row(i).subarray(1));
    this.row(i).fill(0);
    this.absorb(i + 1, rest, this.rightSide[i]);
  }

  /** Solves R·v = `values` in place. */
  solve(values: Float64Array): Float64Array {
    for (let i = this.order - 1; i >= 0; i--) {
      const row = this.row(i);
      for (let j = 1; j < Math.min(this.width, this.order - i); j++) values[i] -= row[j] * values[i + j];
      values[i] /= row[0];
    }
    return values;
  }

  /** The minimum-norm solution of the rows that are not zero: Rᵀ·(R·Rᵀ)⁻¹·z, with R·Rᵀ = Uᵀ·U from rotations of Rᵀ. */
  shortestSolution(): Float64Array {
    const kept = Array.from({ length: this.order }, (_, i) => i).filter((i) => this.diagonal(i) !== 0);
    if (kept.length === this.order) return this.solve(this.rightSide.slice());
    const upper = this.#rotatedTranspose(kept);
    const values = Float64Array.from(kept, (i) => this.rightSide[i]);
    for (let k = 0; k < kept.length; k++) {
      const row = upper.row(k);
      values[k] /= row[0];
      for (let j = 1; j < Math.min(this.width, kept.length - k); j++) values[k + j] -= row[j] * values[k];
    }
    // (R·Rᵀ)⁻¹·z itself would overflow or underflow with extreme weights.
    const scale = largest(this.#rows);
    const scaled = upper.solve(values.map((value) => value * scale));
    const solution = new Float64Array(this.order);
    kept.forEach((i, k) => {
      const row = this.row(i);
      for (let j = 0; j < Math.min(this.width, this.order - i); j++) solution[i + j] += (row[j] / scale) * scaled[k];
    });
    return solution;
  }

  #rotatedTranspose(kept: readonly number[]): Triangle {
    const { width } = this;
    const upper = new Triangle(kept.length, width);
    const entries = new Float64Array(width);
    for (let column = 0, first = 0; column < this.order; column++) {
      while (kept[first] <= column - width) first++;
      entries.fill(0);
      for (let k = first; kept[k] <= column; k++) entries[k - first] = this.#rows[kept[k] * width + column - kept[k]];
      upper.absorb(first, entries, 0);
    }
    return upper;
  }
}
