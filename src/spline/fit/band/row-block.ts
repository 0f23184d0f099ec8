import { cubicBasis } from "../../basis.js";
import { ORDER } from "../../knots.js";
import { type Band, VALUE } from "./band.js";

/** A block of this many numbers stays in the first-level cache. */
const BLOCK_ENTRIES = 2_800;

/**
 * Fewer rows are absorbed by Givens rotations. That is as fast, and where they are too few to determine a curve's
 * piece, it leaves exact zeros where reflections would leave rounding errors.
 */
const FEWEST_REFLECTED = 4;

/** Knot differences between this and its reciprocal can be inverted. */
const LEAST_INVERTIBLE = 1e-300;

/** The knots that act on one interval. */
const ACTING_KNOTS = 6;

/** The kernel takes rows in fours. */
function roundUp(rows: number): number {
  return (rows + 3) & ~3;
}

/** The band's columns, the right-hand side, and the zeros that the kernel reads after them. */
function columnCount(width: number): number {
  return width + 2;
}

function capacityFor(width: number): number {
  return roundUp(Math.floor(BLOCK_ENTRIES / columnCount(width)));
}

/** What a `RowBlock` takes from its arena. */
export function blockLength(width: number): number {
  return columnCount(width) * capacityFor(width) + ACTING_KNOTS;
}

/**
 * Room for rows that cover the same columns of a band, to be absorbed together. Entry k of row r lies at
 * `start + r + k * capacity`, and the right-hand side follows the last entry.
 */
export class RowBlock {
  readonly band: Band;
  readonly start: number;
  readonly capacity: number;
  readonly #knots: number;

  constructor(band: Band) {
    this.band = band;
    this.start = band.arena.take(blockLength(band.width));
    this.capacity = capacityFor(band.width);
    this.#knots = this.start + blockLength(band.width) - ACTING_KNOTS;
  }

  /**
   * Turns abscissae in `column` and weights in the next into four columns: the weighted B-splines j to j + 3 on the
   * knots t. `rows` is positive.
   * @param divides by the knot differences, which is slower than multiplying by their reciprocals but rounds less
   */
  expand(column: number, rows: number, t: Float64Array, j: number, divides: boolean): void {
    const { capacity } = this;
    const { run, reals } = this.band.arena;
    const start = this.start + column * capacity;
    if (t[j + 4] - t[j + 3] > LEAST_INVERTIBLE && t[j + 6] - t[j + 1] < 1 / LEAST_INVERTIBLE) {
      for (let k = 0; k < ACTING_KNOTS; k++) reals[this.#knots + k] = t[j + 1 + k];
      if (divides) run.expandByDivision(8 * start, 8 * capacity, rows, 8 * this.#knots);
      else run.expandByReciprocals(8 * start, 8 * capacity, rows, 8 * this.#knots);
      return;
    }
    const basis = new Float64Array(ORDER);
    for (let row = start; row < start + rows; row++) {
      const weight = reals[row + capacity];
      cubicBasis(t, j + ORDER - 1, reals[row], basis, 0);
      for (let k = 0; k < ORDER; k++) reals[row + k * capacity] = weight * basis[k];
    }
  }

  /** Absorbs the first `rows` rows, which cover the band's width from column `first`. That column may never decrease. */
  absorb(first: number, rows: number): void {
    if (rows >= FEWEST_REFLECTED) this.#reflect(first, rows);
    else this.#rotate(first, rows);
  }

  #reflect(first: number, rows: number): void {
    const { band, start, capacity } = this;
    const { reals, width, stride } = band;
    const padded = roundUp(rows);
    for (let row = start + rows; row < start + padded; row++) {
      for (let k = 0; k <= width; k++) reals[row + k * capacity] = 0;
    }
    band.addResidual(band.arena.run.reflectIn(8 * band.row(first), 8 * stride, 8 * start, 8 * capacity, padded, width));
  }

  #rotate(first: number, rows: number): void {
    const { band, start, capacity } = this;
    const { reals, width, incoming } = band;
    for (let row = start; row < start + rows; row++) {
      for (let k = 0; k < width; k++) reals[incoming + k] = reals[row + k * capacity];
      reals[incoming + VALUE] = reals[row + width * capacity];
      band.rotateIn(first, width);
    }
  }
}
