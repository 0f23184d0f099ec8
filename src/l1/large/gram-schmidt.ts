import { evenAbove } from "../../base/arena.js";
import { byColumns, type Matrix } from "../../linear/matrix.js";
import type { L1Arena } from "../problem/arena.js";

/**
 * A vector is dependent if orthogonalisation leaves less than this share of its length. With a smaller share, nearly
 * dependent columns give steps so long that their rounding errors swamp the residuals.
 */
const DEPENDENT_VECTOR = 1e-8;

/** V = Q·R by the modified Gram-Schmidt method, for vectors that are added one at a time. */
export class GramSchmidt {
  /** How many vectors have been added. Lowering it removes the last ones. */
  size = 0;
  /** No dependent vector has been added. */
  hasFullRank = true;
  /** The vector to add. The caller fills it, and `orthogonalise` leaves its part that is orthogonal to Q. */
  readonly vector: Float64Array;
  /** Qᵀ·vector, from `orthogonalise`. */
  readonly coefficients: Float64Array;
  readonly #run: L1Arena["run"];
  readonly #q: Float64Array;
  readonly #r: Float64Array;

  constructor(arena: L1Arena, length: number, capacity: number) {
    this.#run = arena.run;
    this.vector = arena.zeros(length);
    this.coefficients = arena.zeros(capacity);
    this.#q = arena.uninitialised(capacity * evenAbove(length));
    this.#r = arena.uninitialised(capacity * this.coefficients.length);
  }

  /** Only its upper triangle is set. */
  get r(): Matrix {
    return byColumns(this.#r, this.size, this.size, this.coefficients.length);
  }

  /** Returns the length that is left, or 0 for a dependent vector. */
  orthogonalise(): number {
    const { length, byteOffset: vectorAt } = this.vector;
    const qAt = this.#q.byteOffset;
    const before = Math.sqrt(this.#run.dot(vectorAt, vectorAt, length));
    for (let k = 0; k < this.size; k++) {
      this.coefficients[k] = this.#run.dot(qAt + 8 * length * k, vectorAt, length);
      this.#run.addMultiple(vectorAt, qAt + 8 * length * k, -this.coefficients[k], length);
    }
    const after = Math.sqrt(this.#run.dot(vectorAt, vectorAt, length));
    return after > DEPENDENT_VECTOR * before ? after : 0;
  }

  /** Adds the orthogonalised vector. A dependent one gets an infinite diagonal, so that solving with R gives it 0. */
  add(remainingLength: number): void {
    const { vector, coefficients, size } = this;
    this.hasFullRank &&= remainingLength > 0;
    coefficients[size] = remainingLength || Infinity;
    this.#r.set(coefficients, size * coefficients.length);
    this.#q.fill(0, size * vector.length, (size + 1) * vector.length);
    const columnAt = this.#q.byteOffset + vector.byteLength * size;
    this.#run.addMultiple(columnAt, vector.byteOffset, 1 / coefficients[size], vector.length);
    this.size++;
  }
}
