import type { Arena } from "./arena.js";
import { hypotenuse } from "./scaling.js";

/** Where a row's two right-hand sides lie, counted from its first entry. The probe is explained in `noise.ts`. */
export const VALUE = -2;
export const PROBE = -1;

/** Room for the right-hand sides, the entries and the zero that the kernel reads after them, kept even. */
function rowLength(width: number): number {
  return (width + 4) & ~1;
}

/** What a `Band` takes from its arena. */
export function bandLength(size: number, width: number): number {
  return (size + 1) * rowLength(width) + 2 * width;
}

/**
 * The triangle R of a banded least squares problem, with its right-hand sides, built up by absorbing rows.
 * Row i holds columns i to i + width - 1, and is all zero if its diagonal is.
 */
export class Band {
  readonly arena: Arena;
  readonly reals: Float64Array;
  readonly size: number;
  readonly width: number;
  readonly stride: number;
  /** Where to put the next row for `rotateIn`. Its entries are zero until then. */
  readonly incoming: number;
  /** The norm of the values that no combination of the columns can match. */
  residual = 0;
  readonly #unusedLog: number;

  constructor(arena: Arena, size: number, width: number) {
    this.arena = arena;
    this.reals = arena.reals;
    this.size = size;
    this.width = width;
    this.stride = rowLength(width);
    this.incoming = arena.take(bandLength(size, width)) - VALUE;
    this.#unusedLog = this.row(size) + VALUE;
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

  addResidual(leftover: number): void {
    this.residual = hypotenuse(this.residual, leftover);
  }

  clearRows(start: number, end: number): void {
    this.reals.fill(0, this.row(start) + VALUE, this.row(end) + VALUE);
  }
}
