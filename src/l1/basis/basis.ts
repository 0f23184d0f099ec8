import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { exponentOf, largest, powerOfTwo, unitScale } from "../../base/magnitudes.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { balancingExponents } from "./balance.js";
import { Factorisation } from "./factorisation.js";

/** Marks a slot k that holds no row of the problem, but the unit row that keeps unknown k where it is. */
export const PINNED = -1;

/** A correction of relative size ε leaves an error of about ε², so after one this small the solution is accurate. */
const SMALL_CORRECTION = 1e-10;
/** The componentwise test of a solution: |B·x - rhs| ≤ this share of |B|·|x| + |rhs|, in each row. */
const SMALL_RESIDUAL = 1024 * UNIT_ROUNDOFF;
/** After a correction δ, x_j is set to 0 if |x_j| ≤ this share of ‖δ‖ and |δ_j| exceeds this share of |x_j|. */
const NOISE_OF_CORRECTION = 1e-6;
/** Enough for a condition number of about 1e15. Twice as many are allowed for the componentwise test. */
const MAX_REFINEMENTS = 12;

/**
 * The n active rows, as a square matrix B with an updated QR factorisation. Solutions get iterative refinement with
 * residuals in twice the precision, so that tolerances elsewhere need not allow for the condition of B. B is factored
 * with its rows and columns scaled. If refinement fails, the columns are balanced and B is factored afresh.
 */
export class Basis {
  /** The row in each slot, or `PINNED`. */
  readonly members: Int32Array;
  readonly #rows: ScaledRows;
  readonly #factors: Factorisation;
  readonly #scaled: Float64Array;
  readonly #rowScales: Float64Array;
  readonly #columnScales: Float64Array;
  readonly #rhs: Float64Array;
  readonly #rhsLow: Float64Array;
  readonly #residual: Float64Array;
  readonly #residualLow: Float64Array;
  readonly #terms: Float64Array;
  #isFresh = true;

  constructor(rows: ScaledRows) {
    const { arena, unknowns, width } = rows;
    this.#rows = rows;
    this.members = arena.list(unknowns).fill(PINNED);
    this.#factors = new Factorisation(arena, unknowns);
    this.#scaled = arena.zeros(unknowns * width);
    for (let k = 0; k < unknowns; k++) this.#scaled[k * width + k] = 1;
    this.#rowScales = arena.zeros(width).fill(1, 0, unknowns);
    this.#columnScales = arena.zeros(width).fill(1, 0, unknowns);
    this.#rhs = arena.zeros(width);
    this.#rhsLow = arena.zeros(width);
    this.#residual = arena.zeros(width);
    this.#residualLow = arena.zeros(width);
    this.#terms = arena.zeros(width);
  }

  replace(slot: number, row: number): void {
    this.members[slot] = row;
    this.#load(slot);
    this.#isFresh = false;
  }

  /** Solves B·solution = rhs, and says whether that succeeded. */
  solve(solution: Float64Array, rhs: Float64Array): boolean {
    return this.#solveRefined(solution, false, rhs, undefined);
  }

  /** Solves Bᵀ·solution = high + low, and says whether that succeeded. */
  solveTransposed(solution: Float64Array, high: Float64Array, low: Float64Array): boolean {
    return this.#solveRefined(solution, true, high, low);
  }

  /** vector ← B⁻ᵀ·vector, without refinement. */
  estimateTransposed(vector: Float64Array): void {
    multiplyBy(vector, this.#columnScales);
    this.#factors.solveTransposed(vector);
    multiplyBy(vector, this.#rowScales);
  }

  #entry(slot: number, column: number): number {
    const row = this.members[slot];
    return row === PINNED ? Number(slot === column) : this.#rows.matrix[row * this.#rows.width + column];
  }

  #load(slot: number): void {
    const { unknowns, width } = this.#rows;
    const scaled = this.#scaled;
    let size = 0;
    for (let j = 0; j < unknowns; j++) {
      scaled[slot * width + j] = this.#entry(slot, j) * this.#columnScales[j];
      size = Math.max(size, Math.abs(scaled[slot * width + j]));
    }
    const scale = unitScale(size);
    for (let j = 0; j < unknowns; j++) scaled[slot * width + j] *= scale;
    this.#rowScales[slot] = scale;
    this.#factors.replace(slot, scaled.byteOffset + 8 * width * slot);
  }

  #rebalance(): void {
    const { unknowns } = this.#rows;
    const exponents = balancingExponents(unknowns, (slot, column) => exponentOf(this.#entry(slot, column)));
    if (exponents !== undefined) this.#columnScales.set(exponents.map(powerOfTwo));
    this.#factors.reset();
    for (let slot = 0; slot < unknowns; slot++) this.#load(slot);
    this.#isFresh = true;
  }

  #solveRefined(solution: Float64Array, transposed: boolean, high: Float64Array, low?: Float64Array): boolean {
    const rhsScales = transposed ? this.#columnScales : this.#rowScales;
    for (let j = 0; j < this.#rows.unknowns; j++) {
      this.#rhs[j] = high[j] * rhsScales[j];
      this.#rhsLow[j] = low === undefined ? 0 : low[j] * rhsScales[j];
    }
    const isAccurate = this.#refine(solution, transposed);
    if (!isAccurate && !this.#isFresh) {
      this.#rebalance();
      return this.#solveRefined(solution, transposed, high, low);
    }
    multiplyBy(solution, transposed ? this.#rowScales : this.#columnScales);
    return isAccurate;
  }

  #refine(solution: Float64Array, transposed: boolean): boolean {
    const correction = this.#residual;
    for (let j = 0; j < solution.length; j++) solution[j] = this.#rhs[j] + this.#rhsLow[j];
    this.#applyInverse(solution, transposed);
    let hasConverged = false;
    for (let pass = 0; pass < (hasConverged ? 2 * MAX_REFINEMENTS : MAX_REFINEMENTS); pass++) {
      const wasSatisfied = this.#computeResidual(solution, transposed, hasConverged);
      if (wasSatisfied && hasConverged) return true;
      this.#applyInverse(correction, transposed);
      const change = largest(correction);
      const hasCleared = correct(solution, correction, NOISE_OF_CORRECTION * change);
      if (!(change < Infinity)) return false;
      hasConverged = change <= SMALL_CORRECTION * largest(solution);
      if (hasConverged && wasSatisfied && !hasCleared) return true;
    }
    return false;
  }

  #applyInverse(vector: Float64Array, transposed: boolean): void {
    if (transposed) this.#factors.solveTransposed(vector);
    else this.#factors.solve(vector);
  }

  /**
   * Sets `#residual`, and says whether every equation passes the componentwise test.
   * @param skipSatisfied zeroes the residuals that pass, whose rounding errors would swamp the correction of the
   *   smallest elements
   */
  #computeResidual(solution: Float64Array, transposed: boolean, skipSatisfied: boolean): boolean {
    const { arena, unknowns, width } = this.#rows;
    const residual = this.#residual;
    const low = this.#residualLow;
    const terms = this.#terms;
    const matrixAt = this.#scaled.byteOffset;
    const solutionAt = solution.byteOffset;
    if (transposed) {
      for (let j = 0; j < unknowns; j++) {
        residual[j] = -this.#rhs[j];
        low[j] = -this.#rhsLow[j];
        terms[j] = 0;
      }
      arena.run.addCombination(
        residual.byteOffset,
        low.byteOffset,
        terms.byteOffset,
        matrixAt,
        solutionAt,
        unknowns,
        width,
      );
      for (let j = 0; j < unknowns; j++) residual[j] += low[j];
    } else {
      const rhsAt = this.#rhs.byteOffset;
      arena.run.residuals(residual.byteOffset, terms.byteOffset, matrixAt, solutionAt, rhsAt, 1, unknowns, width);
    }
    if (width > unknowns) residual[unknowns] = 0;
    let isSatisfied = true;
    for (let j = 0; j < unknowns; j++) {
      if (!(Math.abs(residual[j]) <= SMALL_RESIDUAL * terms[j])) isSatisfied = false;
      else if (skipSatisfied) residual[j] = 0;
    }
    return isSatisfied;
  }
}

function multiplyBy(vector: Float64Array, scales: Float64Array): void {
  for (let j = 0; j < vector.length; j++) vector[j] *= scales[j];
}

/** solution -= correction, with elements cleared as `NOISE_OF_CORRECTION` says. Returns whether any was. */
function correct(solution: Float64Array, correction: Float64Array, noise: number): boolean {
  let hasCleared = false;
  for (let j = 0; j < solution.length; j++) {
    solution[j] -= correction[j];
    const size = Math.abs(solution[j]);
    if (size > 0 && size <= noise && Math.abs(correction[j]) > NOISE_OF_CORRECTION * size) {
      solution[j] = 0;
      hasCleared = true;
    }
  }
  return hasCleared;
}
