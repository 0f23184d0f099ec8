import { type Band, VALUE } from "./band.js";

/** A block of this many numbers stays in the first-level cache. */
const BLOCK_ENTRIES = 2_800;

/**
 * Fewer rows are absorbed by Givens rotations. That is as fast, and where they are too few to determine a curve's
 * piece, it leaves exact zeros where reflections would leave rounding errors.
 */
const FEWEST_REFLECTED = 4;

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
  return columnCount(width) * capacityFor(width);
}

/**
 * Room for rows that cover the same columns of a band, to be absorbed together. Entry k of row r lies at
 * `start + r + k * capacity`, and the right-hand side follows the last entry.
 */
export class RowBlock {
  readonly band: Band;
  readonly start: number;
  readonly capacity: number;

  constructor(band: Band) {
    this.band = band;
    this.start = band.arena.take(blockLength(band.width));
    this.capacity = capacityFor(band.width);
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
