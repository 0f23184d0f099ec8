import { hypotenuse } from "../../../base/hypotenuse.js";
import { newIntegers, newReals } from "../../../base/memory.js";
import type { BandArena } from "./arena.js";

/** Where a row's right-hand side lies, counted from its first entry. */
export const VALUE = -1;

/** A zero and the right-hand side. */
const LEAD = 2;

/** Room for the lead, the entries and the zero that the kernel reads after them, kept even. */
function rowLength(width: number): number {
  return (LEAD + width + 2) & ~1;
}

/** What a `Band` takes from its arena. */
export function bandLength(size: number, width: number): number {
  return (size + 1) * rowLength(width) + 2 * width;
}

/**
 * The triangle R of a banded least squares problem, with its right-hand side, built up by absorbing rows.
 * Row i holds columns i to i + width - 1, and is all zero if its diagonal is.
 */
export class Band {
  readonly arena: BandArena;
  readonly reals: Float64Array;
  readonly size: number;
  readonly width: number;
  readonly stride: number;
  /** Where to put the next row for `rotateIn`. Its entries are zero until then. */
  readonly incoming: number;
  /** The norm of the values that no combination of the columns can match. */
  residual = 0;
  readonly #unusedLog: number;

  constructor(arena: BandArena, size: number, width: number) {
    this.arena = arena;
    this.reals = arena.reals;
    this.size = size;
    this.width = width;
    this.stride = rowLength(width);
    this.incoming = arena.take(bandLength(size, width)) + LEAD;
    this.#unusedLog = this.row(size) - LEAD;
  }

  /** The position of row i's diagonal. */
  row(i: number): number {
    return this.incoming + (i + 1) * this.stride;
  }

  diagonal(i: number): number {
    return this.reals[this.row(i)];
  }

  /** The entries of row i that lie inside the matrix. */
  lengthOf(i: number): number {
    return Math.min(this.width, this.size - i);
  }

  /**
   * Absorbs the incoming row, which covers `length` columns from `first`. No earlier row may have ended further right.
   * @param log where to record a cosine and a sine for each column
   */
  rotateIn(first: number, length: number, log: number = this.#unusedLog): void {
    this.arena.run.rotateIn(8 * this.row(first), 8 * this.stride, 8 * this.incoming, length, 8 * log);
    this.addResidual(this.reals[this.incoming + VALUE]);
  }

  nonzeroRows(): Int32Array {
    return newIntegers(this.size)
      .map((_, i) => i)
      .filter((i) => this.diagonal(i) !== 0);
  }

  columnNorms(): Float64Array {
    const norms = newReals(this.size);
    for (let i = 0; i < this.size; i++) {
      const row = this.row(i);
      for (let k = this.lengthOf(i) - 1; k >= 0; k--) norms[i + k] = hypotenuse(norms[i + k], this.reals[row + k]);
    }
    return norms;
  }

  rightHandSide(): Float64Array {
    const z = newReals(this.size);
    for (let i = 0; i < this.size; i++) z[i] = this.reals[this.row(i) + VALUE];
    return z;
  }

  /** R c. */
  times(c: Float64Array): Float64Array {
    const product = newReals(this.size);
    for (let i = 0; i < this.size; i++) {
      const row = this.row(i);
      for (let k = this.lengthOf(i) - 1; k >= 0; k--) product[i] += this.reals[row + k] * c[i + k];
    }
    return product;
  }

  /** The norm of the residuals that c leaves in all the rows ever absorbed. */
  residualOf(c: Float64Array): number {
    const misfit = (norm: number, value: number, i: number): number =>
      hypotenuse(norm, value - this.reals[this.row(i) + VALUE]);
    return this.times(c).reduce(misfit, this.residual);
  }

  addResidual(leftover: number): void {
    this.residual = hypotenuse(this.residual, leftover);
  }

  clearRows(start: number, end: number): void {
    this.reals.fill(0, this.row(start) - LEAD, this.row(end) - LEAD);
  }
}
