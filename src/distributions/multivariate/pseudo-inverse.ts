/**
 * The Moore-Penrose inverse and pseudo-determinant of a singular covariance Σ = (D·L)(D·L)ᵀ, with L in echelon form.
 *
 * dᵀΣ⁺d is |z|² for the z that minimises |D·L·z - d|, and the pseudo-determinant is det (D·L)ᵀ(D·L). That is least
 * squares with the standard deviations as row weights. The pivot rows form a triangle, and Gentleman's rotations fold
 * in the other rows. They hold each weight apart from its row, and only ratios of weights are squared, so the
 * deviations may span the whole range of doubles.
 */
import { newReals } from "../../base/memory.js";
import type { MatrixSpace } from "../../linear/space.js";
import { reduceToEchelon } from "./echelon.js";
import { logProduct, type Whitening } from "./whitening.js";

/** Rows of `rank` coefficients and then n right-hand sides, one for each coordinate of d. */
class WeightedTriangle {
  readonly weights: Float64Array;
  readonly #space: MatrixSpace;
  readonly #deviations: Float64Array;
  readonly #rank: number;
  readonly #width: number;

  constructor(space: MatrixSpace, deviations: Float64Array, rank: number) {
    this.weights = newReals(rank);
    this.#space = space;
    this.#deviations = deviations;
    this.#rank = rank;
    this.#width = rank + deviations.length;
  }

  /** After L and the eigenvectors. Row `rank` is for the equation being folded in. */
  #row(k: number): number {
    return 2 * this.#deviations.length * this.#deviations.length + k * this.#width;
  }

  /** Coordinate i's equation, L[i]·z = d[i]/deviation, divided through. */
  #storeEquation(target: number, i: number, divisor: number): void {
    const { reals } = this.#space;
    const rank = this.#rank;
    for (let j = 0; j < rank; j++) reals[target + j] = reals[i * rank + j] / divisor;
    reals.fill(0, target + rank, target + this.#width);
    reals[target + rank + i] = 1 / this.#deviations[i] / divisor;
  }

  /** Makes coordinate i row k, with a unit diagonal. */
  setPivot(i: number, k: number): void {
    const diagonal = this.#space.reals[i * this.#rank + k];
    this.#storeEquation(this.#row(k), i, diagonal);
    this.weights[k] = this.#deviations[i] * diagonal;
  }

  /** Eliminates from the last column, so that a row meets only the pivots that outweigh it. */
  foldIn(i: number): void {
    const { run, reals } = this.#space;
    const equation = this.#row(this.#rank);
    this.#storeEquation(equation, i, 1);
    let weight = this.#deviations[i];
    for (let k = this.#rank - 1; k >= 0; k--) {
      const coefficient = reals[equation + k];
      if (coefficient === 0) continue;
      const ratio = weight / this.weights[k];
      const tangent = ratio * coefficient;
      const growth = 1 + tangent * tangent;
      run.mix(this.#row(k), equation, this.#width, 1 / growth, (tangent * ratio) / growth, -coefficient, 1);
      reals[this.#row(k) + k] = 1;
      this.weights[k] *= Math.sqrt(growth);
      weight /= Math.sqrt(growth);
    }
  }

  /** W, by rows, such that z = W·d. */
  solve(): Float64Array {
    const { run, reals } = this.#space;
    const n = this.#deviations.length;
    const solution = newReals(this.#rank * n);
    for (let k = 0; k < this.#rank; k++) {
      const sides = this.#row(k) + this.#rank;
      for (let j = 0; j < k; j++) run.addMultiple(sides, -reals[this.#row(k) + j], this.#row(j) + this.#rank, n);
      solution.set(reals.subarray(sides, sides + n), k * n);
    }
    return solution;
  }
}

/** `space` holds what `decompose` left, and has room for 4n² + 2n numbers. Eigenvalues to `threshold` are dropped. */
export function whitenSingular(
  space: MatrixSpace,
  deviations: Float64Array,
  eigenvalues: Float64Array,
  threshold: number,
): Whitening {
  const { pivots, dependents } = reduceToEchelon(space, deviations, eigenvalues, threshold);
  const [dimension, rank] = [deviations.length, pivots.length];
  const triangle = new WeightedTriangle(space, deviations, rank);
  for (const [k, i] of pivots.entries()) triangle.setPivot(i, k);
  for (const i of dependents) triangle.foldIn(i);
  const matrix = { values: triangle.solve(), rowStride: dimension, columnStride: 1 };
  return { shape: "projected", matrix, dimension, rank, logDeterminant: 2 * logProduct(triangle.weights, 1, rank) };
}
