/**
 * The sensitivity of a spline fit, measured. The equations of each panel are reduced to a small triangle; the fit is
 * then solved as it stands and a few times with noise of the allowed backward error in every entry. How far the
 * results move is the tolerance. The cost is linear in the points, and that of a banded reduction in the coefficients.
 */
import { ALLOWED_ERROR, largest } from "../../compare/tolerance.js";
import { Random } from "../../random.js";
import { Triangle } from "./triangle.js";

/** The allowed error is hundreds of times a real one, so all of these would have to miss by as much. */
const TRIALS = 3;
/** Noise uniform up to this has about the allowed error's effect. */
const NOISE = 2 * ALLOWED_ERROR;

interface Solution {
  readonly coefficients: Float64Array;
  /** Each diagonal element when its turn came. */
  readonly diagonal: Float64Array;
}

export interface Sensitivity extends Solution {
  readonly coefficientTolerance: Float64Array;
  readonly diagonalTolerance: Float64Array;
  /** For the norm of a change in the weighted fitted values. */
  readonly fitTolerance: number;
  /** For the norm of the weighted residuals. */
  readonly residualTolerance: number;
}

export class Equations {
  readonly #unknowns: number;
  readonly #pattern: readonly number[];
  readonly #panels = new Map<number, Triangle>();
  readonly #entries: Float64Array;
  readonly #columnSizes: Float64Array;

  /** @param pattern the columns of an equation's entries, counted from its first, in increasing order */
  constructor(unknowns: number, pattern: readonly number[]) {
    this.#unknowns = unknowns;
    this.#pattern = pattern;
    this.#entries = new Float64Array(pattern.length);
    this.#columnSizes = new Float64Array(unknowns);
  }

  add(first: number, basis: readonly number[], value: number, weight: number): void {
    const panel = this.#panels.get(first) ?? new Triangle(basis.length, basis.length);
    this.#panels.set(first, panel);
    for (let j = 0; j < basis.length; j++) {
      const column = first + this.#pattern[j];
      this.#entries[j] = weight * basis[j];
      this.#columnSizes[column] = Math.max(this.#columnSizes[column], Math.abs(this.#entries[j]));
    }
    panel.absorb(0, this.#entries, weight * value);
  }

  /** @param threshold a diagonal element below it is dropped */
  solve(threshold = 0, noise: () => number = () => 0): Solution {
    const whole = new Triangle(this.#unknowns, (this.#pattern.at(-1) as number) + 1);
    for (const [first, panel] of [...this.#panels].sort(([a], [b]) => a - b)) this.#merge(whole, first, panel, noise);
    const diagonal = new Float64Array(this.#unknowns);
    for (let i = 0; i < diagonal.length; i++) {
      diagonal[i] = Math.abs(whole.diagonal(i));
      if (diagonal[i] < threshold) whole.drop(i);
    }
    return { coefficients: whole.shortestSolution(), diagonal };
  }

  /** ‖A·c‖, or with `Math.abs` for `term`, ‖|A|·|c|‖. */
  norm(coefficient: (j: number) => number, term: (product: number) => number = Number): number {
    let norm = 0;
    for (const [first, panel] of this.#panels) {
      for (let i = 0; i < panel.order; i++) {
        const row = panel.row(i);
        let sum = 0;
        for (let j = i; j < panel.order; j++) sum += term(row[j - i] * coefficient(first + this.#pattern[j]));
        norm = Math.hypot(norm, sum);
      }
    }
    return norm;
  }

  sensitivity(threshold = 0): Sensitivity {
    const exact = this.solve(threshold);
    const { coefficients, diagonal } = exact;
    const rounding = ALLOWED_ERROR * (this.#dataNorm() + this.norm((j) => coefficients[j], Math.abs));
    const coefficientTolerance = new Float64Array(this.#unknowns).fill(ALLOWED_ERROR * largest(coefficients));
    const diagonalTolerance = new Float64Array(this.#unknowns).fill(ALLOWED_ERROR * largest(diagonal));
    let fitTolerance = rounding;
    const random = new Random(0);
    for (let trial = 0; trial < TRIALS; trial++) {
      const moved = this.solve(threshold, () => random.uniform(-NOISE, NOISE));
      const change = (j: number): number => moved.coefficients[j] - coefficients[j];
      for (let j = 0; j < this.#unknowns; j++) {
        coefficientTolerance[j] = Math.max(coefficientTolerance[j], Math.abs(change(j)));
        diagonalTolerance[j] = Math.max(diagonalTolerance[j], Math.abs(moved.diagonal[j] - diagonal[j]));
      }
      fitTolerance = Math.max(fitTolerance, this.norm(change));
    }
    const found = { ...exact, coefficientTolerance, diagonalTolerance, fitTolerance, residualTolerance: rounding };
    if (diagonal.every((element) => element >= threshold && element > 0)) return found;
    // The usual way to the shortest solution, through R·Rᵀ, leaves an error of the largest such size in any direction.
    const anywhere = largest(coefficientTolerance);
    const inFit = Math.max(
      fitTolerance,
      this.norm(() => anywhere, Math.abs),
    );
    return {
      ...found,
      coefficientTolerance: coefficientTolerance.fill(anywhere),
      fitTolerance: inFit,
      residualTolerance: inFit,
    };
  }

  #dataNorm(): number {
    return [...this.#panels.values()].reduce((norm, panel) => Math.hypot(norm, panel.leftover, ...panel.rightSide), 0);
  }

  /**
   * Noise goes into the whole band, since rotations also leave errors where the equations had zeros. The row after
   * the last holds the panel's residual, through which noise reaches the fit at second order.
   */
  #merge(whole: Triangle, first: number, panel: Triangle, noise: () => number): void {
    const size = panel.order;
    const dataSize = Math.max(panel.leftover, largest(panel.rightSide));
    const entries = new Float64Array(whole.width);
    for (let i = 0; i <= size; i++) {
      if ((i < size ? panel.diagonal(i) : panel.leftover) === 0) continue;
      for (let j = 0; j < whole.width; j++) entries[j] = noise() * this.#columnSizes[first + j];
      const row = panel.row(i);
      for (let j = i; j < size; j++) entries[this.#pattern[j]] += row[j - i];
      whole.absorb(first, entries, (i < size ? panel.rightSide[i] : panel.leftover) + noise() * dataSize);
    }
  }
}
