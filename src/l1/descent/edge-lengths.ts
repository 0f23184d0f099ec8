import { sampleIndex } from "../../base/pseudorandom.js";
import type { Basis } from "../basis/basis.js";
import { rowAddress, type ScaledRows } from "../problem/scaled-rows.js";

/** Rows in the sample, for each unknown. */
const SAMPLE_PER_UNKNOWN = 4;
/** Keeps the metric positive in directions that the sample does not see. */
const RIDGE = 1e-6;
/** An update that cancels below this share of its terms has no digits left. */
const LEAST_SHARE = 1e-12;

/**
 * The squared lengths of the edges B⁻¹·e_k for steepest-edge pricing, kept by Goldfarb and Reid's recurrence. The
 * metric is |S·e|² + RIDGE·|e|², where S is a sample of the weighted rows, so that correlated columns do not distort
 * it. Errors here cost steps, never accuracy.
 */
export class EdgeLengths {
  readonly squares: Float64Array;
  readonly #rows: ScaledRows;
  readonly #sample: number[] = [];
  readonly #products: Float64Array;

  /** For a basis of unit rows. */
  constructor(rows: ScaledRows) {
    const { arena, count, unknowns, width, matrix, weights } = rows;
    this.#rows = rows;
    this.#products = arena.zeros(width);
    this.squares = arena.zeros(width).fill(RIDGE);
    const population = rows.equations || count;
    const size = Math.min(population, SAMPLE_PER_UNKNOWN * unknowns);
    for (let i = 0; i < size; i++) {
      const row = sampleIndex(i, size, population);
      this.#sample.push(row);
      for (let j = 0; j < unknowns; j++) {
        const entry = weights[row] * matrix[row * width + j];
        this.squares[j] += entry * entry;
      }
    }
  }

  /**
   * Call before the basis changes. Edge k becomes edge_k - (α_k/α_slot)·edge_slot.
   * @param edge B⁻¹·e_slot times `side`
   * @param expansion α: the entering row as a combination of the basis
   */
  update(basis: Basis, slot: number, edge: Float64Array, side: number, expansion: Float64Array): void {
    const { squares } = this;
    const { arena, unknowns, width } = this.#rows;
    const products = this.#applyMetric(edge);
    const own = arena.run.dot(edge.byteOffset, products.byteOffset, width);
    basis.estimateTransposed(products);
    const pivot = expansion[slot];
    for (let k = 0; k < unknowns; k++) {
      const ratio = expansion[k] / pivot;
      const sum = squares[k] + ratio * ratio * own;
      const square =
        k === slot ? own / (pivot * pivot) : Math.max(sum - 2 * ratio * side * products[k], LEAST_SHARE * sum);
      squares[k] = square > 0 && square < Infinity ? square : 1;
    }
  }

  #applyMetric(edge: Float64Array): Float64Array {
    const rows = this.#rows;
    const { arena, width, weights } = rows;
    const products = this.#products;
    const [edgeAt, productsAt] = [edge.byteOffset, products.byteOffset];
    for (let j = 0; j < width; j++) products[j] = RIDGE * edge[j];
    for (const row of this.#sample) {
      const at = rowAddress(rows, row);
      arena.run.addMultiple(productsAt, at, weights[row] * weights[row] * arena.run.dot(at, edgeAt, width), width);
    }
    return products;
  }
}
