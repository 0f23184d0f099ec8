import { hypotenuse } from "../../base/hypotenuse.js";
import { newReals } from "../../base/memory.js";

/**
 * A least squares problem A·c ≈ b, reduced row by row to R·c ≈ z with R upper triangular. It uses plane rotations
 * because, unlike reflectors, they keep light rows accurate among heavy ones in any order, and store no row.
 */
export class TriangularSystem {
  readonly order: number;
  /** By rows. */
  readonly r: Float64Array;
  readonly z: Float64Array;
  /** The norm of the part of b that no c can fit. */
  remainder = 0;

  constructor(order: number) {
    this.order = order;
    this.r = newReals(order * order);
    this.z = newReals(order);
  }

  /** Takes in the equation row·c ≈ value, and spoils `row`. */
  add(row: Float64Array, value: number): void {
    const { order, r, z } = this;
    let rest = value;
    for (let k = 0, at = 0; k < order; k++, at += order) {
      if (row[k] === 0) continue;
      const pivot = hypotenuse(r[at + k], row[k]);
      const cosine = r[at + k] / pivot;
      const sine = row[k] / pivot;
      r[at + k] = pivot;
      for (let j = k + 1; j < order; j++) {
        const above = r[at + j];
        r[at + j] = cosine * above + sine * row[j];
        row[j] = cosine * row[j] - sine * above;
      }
      const above = z[k];
      z[k] = cosine * above + sine * rest;
      rest = cosine * rest - sine * above;
    }
    this.leave(rest);
  }

  /** Takes in a residual that does not depend on c. */
  leave(residual: number): void {
    this.remainder = hypotenuse(this.remainder, residual);
  }

  /** The least |A·c - b| with only the first `terms` columns. */
  residualNorm(terms: number): number {
    return this.z.subarray(terms).reduce((norm, value) => hypotenuse(norm, value), this.remainder);
  }
}
