/**
 * Statistical condition estimation for a spline fit, min ‖A·c - b‖. The rows of each panel are reduced by Givens
 * rotations to a small triangle. The fit is then solved as it stands, and a few times with random perturbations
 * |ΔA(i, j)| ≤ 2η·max|A(:, j)| and |Δb(i)| ≤ 2η·max|b|, for the allowed backward error η. The largest change in a result
 * is its tolerance. The cost is linear in the points, plus a banded QR factorisation for each trial.
 */
import { ALLOWED_ERROR, largest } from "../../compare/tolerance.js";
import { Random } from "../../random.js";
import { Triangle } from "./triangle.js";

/** η is hundreds of times a real backward error, so a false alarm needs every trial to underestimate by that factor. */
const TRIALS = 3;
/** Uniform noise in (-2η, 2η) has mean magnitude η. */
const NOISE = 2 * ALLOWED_ERROR;

interface Solution {
  readonly coefficients: Float64Array;
  /** |R(i, i)| as it stood when row i was tested against the threshold, after earlier rows had been dropped. */
  readonly diagonal: Float64Array;
}

export interface Sensitivity extends Solution {
  readonly coefficientTolerance: Float64Array;
  readonly diagonalTolerance: Float64Array;
  /** For ‖A·Δc‖, the change in the weighted fitted values. */
  readonly fitTolerance: number;
  /** For ‖A·c - b‖. */
  readonly residualTolerance: number;
}

export class BandEquations {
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
    // The minimum-norm solution, c = Rᵀ·(R·Rᵀ)⁻¹·z, is only normwise accurate: each element gets the largest tolerance.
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
   * Rotates a panel's triangle, perturbed, into the whole one. The whole band is perturbed, since fill-in has rounding
   * errors too. An extra row, zero with the panel's residual norm on the right, gives the κ²·‖r‖ term of the error.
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
