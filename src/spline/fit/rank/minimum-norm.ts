/** The shortest solution of the nonzero rows K of a banded triangle, K c = z. */
import { newIntegers, newReals } from "../../../base/memory.js";
import type { BandArena } from "../band/arena.js";
import { Band, bandLength, VALUE } from "../band/band.js";

/** What `TransposedFactors` takes from the arena. */
export function factorsLength(size: number, width: number): number {
  return bandLength(size, width) + 2 * size * width;
}

/** Solves R c = z in place. */
export function backSubstitute(triangle: Band, z: Float64Array): Float64Array {
  const { reals } = triangle;
  for (let i = triangle.size - 1; i >= 0; i--) {
    const row = triangle.row(i);
    let rest = z[i];
    for (let k = triangle.lengthOf(i) - 1; k > 0; k--) rest -= reals[row + k] * z[i + k];
    z[i] = rest / reals[row];
  }
  return z;
}

/** Solves Uᵀt = z in place. */
export function forwardSubstitute(triangle: Band, z: Float64Array): void {
  const { reals } = triangle;
  for (let i = 0; i < triangle.size; i++) {
    const row = triangle.row(i);
    const t = z[i] / reals[row];
    z[i] = t;
    for (let k = triangle.lengthOf(i) - 1; k > 0; k--) z[i + k] -= reals[row + k] * t;
  }
}

/**
 * Kᵀ = Q U by Givens rotations, so that c = Q U⁻ᵀ z. A column of K meets at most `width` consecutive rows, so U is
 * banded too, and Q is kept as its rotations: O(size·width²) time and O(size·width) memory.
 */
export class TransposedFactors {
  readonly #source: Band;
  readonly #upper: Band;
  /** The triangle's row for each row of K. */
  readonly #kept: Int32Array;
  /** Element j counts the rows of K whose diagonal lies before column j. */
  readonly #keptBefore: Int32Array;
  readonly #rotations: number;

  constructor(source: Band) {
    const { arena, size, width } = source;
    this.#source = source;
    this.#rotations = arena.take(2 * size * width);
    this.#kept = source.nonzeroRows();
    this.#upper = new Band(arena, this.#kept.length, width);
    this.#keptBefore = newIntegers(size + 1);
    for (let i = 0; i < size; i++) this.#keptBefore[i + 1] = this.#keptBefore[i] + Number(source.diagonal(i) !== 0);
    for (let j = 0; j < size; j++) this.#absorbColumn(j);
  }

  /** The first row of K that can meet column j. */
  #firstMeeting(j: number): number {
    return this.#keptBefore[Math.max(0, j + 1 - this.#source.width)];
  }

  #logOf(j: number): number {
    return this.#rotations + 2 * j * this.#source.width;
  }

  #absorbColumn(j: number): void {
    const { reals, incoming } = this.#upper;
    const first = this.#firstMeeting(j);
    const length = this.#keptBefore[j + 1] - first;
    for (let k = 0; k < length; k++) {
      const i = this.#kept[first + k];
      reals[incoming + k] = reals[this.#source.row(i) + j - i];
    }
    this.#upper.rotateIn(first, length, this.#logOf(j));
  }

  /** Undoes on `t` the rotations that absorbed column j, and returns what they move back into that column. */
  #restoreColumn(j: number, t: Float64Array): number {
    const { reals } = this.#source;
    const first = this.#firstMeeting(j);
    const log = this.#logOf(j);
    let element = 0;
    for (let k = this.#keptBefore[j + 1] - first - 1; k >= 0; k--) {
      const cosine = reals[log + 2 * k];
      const sine = reals[log + 2 * k + 1];
      const pivot = t[first + k];
      t[first + k] = cosine * pivot - sine * element;
      element = sine * pivot + cosine * element;
    }
    return element;
  }

  /** Overwrites t. */
  timesQ(t: Float64Array): Float64Array {
    const c = newReals(this.#source.size);
    for (let j = c.length - 1; j >= 0; j--) c[j] = this.#restoreColumn(j, t);
    return c;
  }

  /** @param z has an element for each row of the triangle */
  solve(z: Float64Array): Float64Array {
    const t = newReals(this.#kept.length);
    for (let k = 0; k < t.length; k++) t[k] = z[this.#kept[k]];
    forwardSubstitute(this.#upper, t);
    return this.timesQ(t);
  }

  /** The triangle of the problem Uᵀt = z, with z as for `solve`. */
  reduceTranspose(arena: BandArena, z: Float64Array): Band {
    const upper = this.#upper;
    const triangle = new Band(arena, upper.size, upper.width);
    const { reals, incoming } = triangle;
    for (let j = 0; j < upper.size; j++) {
      const first = Math.max(0, j + 1 - upper.width);
      for (let i = first; i <= j; i++) reals[incoming + i - first] = upper.reals[upper.row(i) + j - i];
      reals[incoming + VALUE] = z[this.#kept[j]];
      triangle.rotateIn(first, j + 1 - first);
    }
    return triangle;
  }
}
