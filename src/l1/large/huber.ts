/**
 * Huber's smoothing of the norm. The slope w·sign(r) of an equation becomes r/γ, clamped to ±w. So the Hessian is
 * Σ row·rowᵀ/γ over the "zone" of equations with |r| < γ·w.
 */
import { sampleIndex } from "../../base/pseudorandom.js";
import { type Matrix, transposed } from "../../linear/matrix.js";
import { solveLower, solveUpper } from "../../linear/triangular.js";
import { refineRoot } from "../../roots/brent.js";
import { computeResiduals } from "../problem/residuals.js";
import { constraintsOf, type ScaledRows } from "../problem/scaled-rows.js";
import { NOTICED_MOVE } from "../tolerances.js";
import { GramSchmidt } from "./gram-schmidt.js";
import { constrainStep, longestMultiple } from "./quadratic-step.js";
import { estimateQuantile } from "./quantile.js";

/**
 * For directions that the zone does not see, the Hessian is damped by this share of that of reweighted least squares,
 * Σ row·rowᵀ·w/|r|, as estimated from a sample.
 */
const DAMPING = 0.01;
const SAMPLE_PER_UNKNOWN = 2;
/** The line search ends where the slope is this share of that at its start. */
const SLOPE_REDUCTION = 0.05;
const MAX_MULTIPLE = 1024;

/** The Hessian of k rows errs by about √(n/k). With more equations a step costs more, so a better one pays. */
export function targetZoneSize({ equations, unknowns }: ScaledRows): number {
  return 6 * (unknowns + 6) + Math.floor(equations / 100);
}

/** The function at a point that moves, with the steps that may be taken from there. */
export class HuberFunction {
  readonly #rows: ScaledRows;
  readonly #residuals: Float64Array;
  readonly #rates: Float64Array;
  readonly #terms: Float64Array;
  /** Those of the last γ, so that only the rows whose slope changes are added to the gradient. */
  readonly #slopes: Float64Array;
  readonly #gradient: Float64Array;
  readonly #zone: Int32Array;
  #zoneSize = 0;
  #gamma = 1;

  constructor(rows: ScaledRows, x: Float64Array) {
    const { arena, count, equations, width } = rows;
    this.#rows = rows;
    this.#residuals = arena.zeros(count);
    this.#rates = arena.uninitialised(count);
    this.#terms = arena.uninitialised(count);
    this.#slopes = arena.zeros(equations);
    this.#gradient = arena.zeros(width);
    this.#zone = arena.list(equations);
    computeResiduals(rows, x, this.#residuals, this.#terms);
  }

  /** Chooses γ, and with it the zone and the gradient. False if nearly all the residuals are 0. */
  smooth(): boolean {
    const { arena, matrixAt, weights, equations, width } = this.#rows;
    const residuals = this.#residuals;
    const size = targetZoneSize(this.#rows);
    // Zeros are left out, so that γ is positive.
    this.#gamma = estimateQuantile(equations, size, (i) => Math.abs(residuals[i]) / weights[i] || Infinity);
    if (this.#gamma === Infinity) return false;
    this.#zoneSize = arena.run.updateHuberGradient(
      this.#gradient.byteOffset,
      this.#slopes.byteOffset,
      this.#zone.byteOffset,
      matrixAt,
      residuals.byteOffset,
      weights.byteOffset,
      1 / this.#gamma,
      equations,
      width,
    );
    return true;
  }

  /** If the equations of the zone determine a point where they all hold, sets `step` to go there. Says whether. */
  findExactStep(step: Float64Array): boolean {
    const columns = this.#factorHessian(0);
    if (!columns.hasFullRank || columns.orthogonalise() > 0) return false;
    step.set(columns.coefficients);
    this.#completeStep(columns.r, step);
    return true;
  }

  /** Sets `step` to the minimum of the quadratic model. */
  findNewtonStep(step: Float64Array): void {
    const { unknowns } = this.#rows;
    const { r } = this.#factorHessian(SAMPLE_PER_UNKNOWN * unknowns);
    for (let j = 0; j < unknowns; j++) step[j] = -this.#gamma * this.#gradient[j];
    solveLower(transposed(r), step);
    this.#completeStep(r, step);
  }

  /** The multiple of `step` at which the function is about least; 0 if it does not fall. */
  searchLine(step: Float64Array): number {
    const { arena, matrixAt, weights, equations, count, width } = this.#rows;
    const [residuals, rates, terms] = [this.#residuals, this.#rates, this.#terms];
    arena.run.multiply(rates.byteOffset, terms.byteOffset, matrixAt, step.byteOffset, count, width);
    const slopeAt = (t: number): number =>
      arena.run.huberDerivative(
        residuals.byteOffset,
        rates.byteOffset,
        weights.byteOffset,
        t,
        1 / this.#gamma,
        equations,
      );
    const atStart = slopeAt(0);
    if (!(atStart < 0)) return 0;
    const limit = Math.min(MAX_MULTIPLE, longestMultiple(residuals, rates, terms, equations, count));
    const enough = -SLOPE_REDUCTION * atStart;
    for (let t = 1; ; t = Math.min(4 * t, limit)) {
      const slope = slopeAt(t);
      if (slope > 0) return refineRoot(slopeAt, { a: 0, fa: atStart, b: t, fb: slope }, NOTICED_MOVE, enough).x;
      if (!(slope < -enough && t < limit)) return t;
    }
  }

  /** Moves by a multiple of the step of the last line search, and returns how many residuals change sign. */
  advance(multiple: number): number {
    const { arena, count } = this.#rows;
    return arena.run.moveResiduals(this.#residuals.byteOffset, this.#rates.byteOffset, multiple, count);
  }

  /** Turns R·step into the step, and makes it meet the constraints. */
  #completeStep(r: Matrix, step: Float64Array): void {
    const rows = this.#rows;
    solveUpper(r, step);
    if (rows.count > rows.equations) {
      constrainStep(constraintsOf(rows), this.#residuals.subarray(rows.equations), r, step);
    }
  }

  /**
   * Q·R of the zone and `sampled` damping rows, so RᵀR = γ·Hessian without squaring their condition. The factorisation's next
   * vector is set to minus their residuals.
   */
  #factorHessian(sampled: number): GramSchmidt {
    const { arena, matrix, weights, equations, unknowns, width } = this.#rows;
    // Ties may swell the zone, and then part of it stands for the whole.
    const fromZone = Math.min(this.#zoneSize, 2 * targetZoneSize(this.#rows), equations >> 1);
    const size = fromZone + sampled;
    const [list, scales] = [arena.list(size), arena.uninitialised(size)];
    for (let k = 0; k < fromZone; k++) list[k] = this.#zone[sampleIndex(k, fromZone, this.#zoneSize)];
    scales.fill(Math.sqrt(this.#zoneSize / fromZone));
    for (let k = 0; k < sampled; k++) {
      const row = sampleIndex(k, sampled, equations);
      const reweighting = Math.min(1, (this.#gamma * weights[row]) / Math.abs(this.#residuals[row]));
      list[fromZone + k] = row;
      scales[fromZone + k] = Math.sqrt((DAMPING * reweighting * equations) / sampled);
    }
    const columns = new GramSchmidt(arena, size, unknowns);
    const { vector } = columns;
    for (let j = 0; j < unknowns; j++) {
      for (let k = 0; k < size; k++) vector[k] = scales[k] * matrix[list[k] * width + j];
      columns.add(columns.orthogonalise());
    }
    for (let k = 0; k < size; k++) vector[k] = -scales[k] * this.#residuals[list[k]];
    return columns;
  }
}
