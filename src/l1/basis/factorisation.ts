import { evenAbove } from "../../base/arena.js";
import { hypotenuse } from "../../base/hypotenuse.js";
import type { L1Arena } from "../problem/arena.js";

/**
 * Bᵀ = Q·R for a square matrix B whose rows are replaced one at a time, by Givens rotations in O(n²) each.
 * Column k of R belongs to row k of B and never moves; R is triangular when its columns are taken in `#order`.
 * Vectors lie in the arena. B starts as the identity.
 */
export class Factorisation {
  readonly #run: L1Arena["run"];
  readonly #size: number;
  readonly #width: number;
  /** Row i is column i of Q. */
  readonly #q: Float64Array;
  readonly #r: Float64Array;
  readonly #order: Int32Array;
  readonly #rotated: Float64Array;
  readonly #scratch: Float64Array;

  constructor(arena: L1Arena, size: number) {
    this.#run = arena.run;
    this.#size = size;
    this.#width = evenAbove(size);
    this.#q = arena.uninitialised(size * this.#width);
    this.#r = arena.uninitialised(size * this.#width);
    this.#order = arena.list(size);
    this.#rotated = arena.zeros(size);
    this.#scratch = arena.zeros(size);
    this.reset();
  }

  reset(): void {
    this.#q.fill(0);
    this.#r.fill(0);
    for (let i = 0; i < this.#size; i++) {
      this.#q[i * this.#width + i] = 1;
      this.#r[i * this.#width + i] = 1;
      this.#order[i] = i;
    }
  }

  /** Row `slot` of B becomes the vector at `address`. Its column goes last, which leaves R upper Hessenberg. */
  replace(slot: number, address: number): void {
    const size = this.#size;
    const order = this.#order;
    this.#applyQTransposed(address);
    for (let i = 0; i < size; i++) this.#r[i * this.#width + slot] = this.#rotated[i];
    for (let i = order.indexOf(slot); i < size - 1; i++) {
      order[i] = order[i + 1];
      this.#eliminateBelow(i, order[i]);
    }
    order[size - 1] = slot;
  }

  /** vector ← B⁻¹·vector */
  solve(vector: Float64Array): void {
    const width = this.#width;
    const remainder = this.#scratch;
    const remainderAt = remainder.byteOffset;
    const vectorAt = vector.byteOffset;
    const rAt = this.#r.byteOffset;
    const qAt = this.#q.byteOffset;
    for (let j = 0; j < width; j++) {
      remainder[j] = vector[j];
      vector[j] = 0;
    }
    for (let i = 0; i < this.#size; i++) {
      const slot = this.#order[i];
      if (remainder[slot] === 0) continue;
      const coefficient = remainder[slot] / this.#r[i * width + slot];
      this.#run.addMultiple(remainderAt, rAt + 8 * width * i, -coefficient, width);
      this.#run.addMultiple(vectorAt, qAt + 8 * width * i, coefficient, width);
    }
  }

  /** vector ← B⁻ᵀ·vector */
  solveTransposed(vector: Float64Array): void {
    const width = this.#width;
    const vectorAt = vector.byteOffset;
    const rAt = this.#r.byteOffset;
    this.#applyQTransposed(vectorAt);
    for (let j = 0; j < width; j++) vector[j] = 0;
    for (let i = this.#size - 1; i >= 0; i--) {
      const slot = this.#order[i];
      const known = this.#run.dot(rAt + 8 * width * i, vectorAt, width);
      vector[slot] = (this.#rotated[i] - known) / this.#r[i * width + slot];
    }
  }

  #applyQTransposed(address: number): void {
    const [into, unused] = [this.#rotated.byteOffset, this.#scratch.byteOffset];
    this.#run.multiply(into, unused, this.#q.byteOffset, address, this.#size, this.#width);
  }

  /** Rotates rows i and i + 1 so that the lower has a zero in `column`. */
  #eliminateBelow(i: number, column: number): void {
    const width = this.#width;
    const r = this.#r;
    const upper = r[i * width + column];
    const lower = r[(i + 1) * width + column];
    if (lower === 0) return;
    const length = hypotenuse(upper, lower);
    const rAt = r.byteOffset + 8 * width * i;
    const qAt = this.#q.byteOffset + 8 * width * i;
    this.#run.rotate(rAt, rAt + 8 * width, upper / length, lower / length, width);
    this.#run.rotate(qAt, qAt + 8 * width, upper / length, lower / length, width);
    r[(i + 1) * width + column] = 0;
  }
}
