/**
 * Stiefel's exchange method for min max|b - Q·y|, where Q has n orthonormal columns. It is the simplex method on the
 * dual: maximise Σ λₖ·σₖ·bₖ subject to Σ λₖ·σₖ·qₖ = 0, Σ λₖ = 1 and λ ≥ 0, over rows qₖ with signs σₖ.
 *
 * A basis, or reference, is n + 1 signed rows. Its levelled fit has the residual σₖ·h in each, and h is a lower bound on
 * the optimum. The row with the largest residual enters, and the ratio test picks the one that leaves.
 */
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import { pseudorandom } from "../base/pseudorandom.js";
import { factorLu, type Lu, solveLu, solveLuTransposed } from "../linear/lu.js";
import { copyOf, type Matrix, newMatrix, writeColumn } from "../linear/matrix.js";
import { findPivots } from "./pivots.js";

/** Every λ of the first reference is raised by about this, so that steps are not degenerate and cannot cycle. */
const PERTURBATION = 1e-12;

/** How far below 0 the ratio test lets a λ go, to get a larger pivot (Harris, 1973). */
const SLACK = 1e-14;

/** The elements of the entering column sum to 1. One below this is taken for a rounded 0. */
const LEAST_PIVOT = 1e-11;

/** A residual must pass h by this share of the largest |b| to enter, or tied rows would be exchanged for ever. */
const NOISE = 1e-11;

export interface SignedRow {
  readonly row: number;
  readonly sign: number;
}

function leavingSlot(weights: Float64Array, rates: Float64Array): number {
  const slots = [...rates.keys()].filter((k) => rates[k] > LEAST_PIVOT);
  const longest = Math.min(...slots.map((k) => (Math.max(weights[k], 0) + SLACK) / rates[k]));
  const blocking = slots.filter((k) => weights[k] / rates[k] <= longest);
  return blocking.reduce((best, k) => (best < 0 || rates[k] > rates[best] ? k : best), -1);
}

export class Exchange {
  readonly reference: SignedRow[];
  steps = 0;
  readonly #q: readonly Float64Array[];
  /** The right-hand side of the dual's equations, perturbed. */
  readonly #target: Float64Array;
  readonly #basis: Matrix;
  #lu: Lu;

  /** It starts from n independent rows, and the first of them again with the other sign: λ = (½, 0, ..., 0, ½). */
  constructor(q: readonly Float64Array[]) {
    this.#q = q;
    const { rows } = findPivots(
      q.map((column) => column.slice()),
      0,
    );
    this.reference = [...rows.map((row) => ({ row, sign: 1 })), { row: rows[0], sign: -1 }];
    this.#target = newReals(q.length + 1).fill(1, -1);
    this.#basis = newMatrix(q.length + 1, q.length + 1);
    for (const [k, member] of this.reference.entries()) {
      const column = this.#columnOf(member);
      writeColumn(this.#basis, k, column);
      for (const [j, value] of column.entries()) this.#target[j] += PERTURBATION * (1 + pseudorandom(k)) * value;
    }
    this.#lu = factorLu(copyOf(this.#basis));
  }

  #columnOf({ row, sign }: SignedRow): Float64Array {
    return Float64Array.of(...this.#q.map((column) => sign * column[row]), 1);
  }

  #solved(x: Float64Array): Float64Array {
    solveLu(this.#lu, x);
    return x;
  }

  /** The λ of the reference, without the perturbation. */
  weights(): Float64Array {
    return this.#solved(newReals(this.reference.length).fill(1, -1));
  }

  /** Exchanges until no residual is above h by more than noise, or it can go no further. Returns y. */
  level(b: Float64Array, maxSteps: number): Float64Array {
    const [residuals, noise] = [newReals(b.length), NOISE * largest(b)];
    for (; ; this.steps++) {
      const fit = Float64Array.from(this.reference, ({ row, sign }) => sign * b[row]);
      solveLuTransposed(this.#lu, fit);
      const y = fit.subarray(0, -1);
      const row = this.#worstRow(b, y, residuals);
      const entering = { row, sign: residuals[row] < 0 ? -1 : 1 };
      const isMember = this.reference.some((member) => member.row === row && member.sign === entering.sign);
      if (isMember || !(Math.abs(residuals[row]) > fit[y.length] + noise) || this.steps >= maxSteps) return y;
      const slot = leavingSlot(this.#solved(this.#target.slice()), this.#solved(this.#columnOf(entering)));
      if (slot < 0) return y;
      this.reference[slot] = entering;
      writeColumn(this.#basis, slot, this.#columnOf(entering));
      this.#lu = factorLu(this.#basis, this.#lu.factors);
    }
  }

  #worstRow(b: Float64Array, y: Float64Array, residuals: Float64Array): number {
    residuals.set(b);
    for (let j = 0; j < y.length; j++) {
      const column = this.#q[j];
      const along = y[j];
      for (let i = 0; i < b.length; i++) residuals[i] -= along * column[i];
    }
    let worst = 0;
    for (let i = 1; i < b.length; i++) if (Math.abs(residuals[i]) > Math.abs(residuals[worst])) worst = i;
    return worst;
  }
}
