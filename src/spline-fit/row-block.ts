import { type Band, VALUE } from "./band.js";

/** A block of this many numbers stays in the first-level cache. */
const BLOCK_ENTRIES = 2_800;

/** With fewer rows than this, rotations are faster than reflections. */
const FEWEST_REFLECTED = 3;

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

/** Finishes the `rows` rows at `start`, which cover the columns from `first`, just before they are absorbed. */
export type Completion = (start: number, pitch: number, rows: number, first: number) => void;

/**
 * Gathers rows that cover the same columns of a band, and absorbs them together. Entry k of a row lies `k * pitch` from
 * the position that `nextRow` gives, and the right-hand side follows the last entry.
 */
export class RowBlock {
  readonly pitch: number;
  readonly #band: Band;
  readonly #start: number;
  readonly #complete: Completion | undefined;
  #first = 0;
  #rows = 0;

  constructor(band: Band, complete?: Completion) {
    this.#band = band;
    this.#complete = complete;
    this.pitch = capacityFor(band.width);
    this.#start = band.arena.take(blockLength(band.width));
  }

  /** Where to write a row that covers the band's width from column `first`, which may not decrease. */
  nextRow(first: number): number {
    if (first !== this.#first || this.#rows === this.pitch) {
      this.flush();
      this.#first = first;
    }
    return this.#start + this.#rows++;
  }

  flush(): void {
    if (this.#rows === 0) return;
    this.#complete?.(this.#start, this.pitch, this.#rows, this.#first);
    if (this.#rows >= FEWEST_REFLECTED) this.#reflect();
    else this.#rotate();
    this.#rows = 0;
  }

  #reflect(): void {
    const band = this.#band;
    const { reals, width } = band;
    const { pitch } = this;
    const rows = roundUp(this.#rows);
    for (let row = this.#start + this.#rows; row < this.#start + rows; row++) {
      for (let k = 0; k <= width; k++) reals[row + k * pitch] = 0;
    }
    band.addResidual(
      band.arena.run.reflectIn(8 * band.row(this.#first), 8 * band.stride, 8 * this.#start, 8 * pitch, rows, width),
    );
  }

  #rotate(): void {
    const band = this.#band;
    const { reals, width, incoming } = band;
    for (let row = this.#start; row < this.#start + this.#rows; row++) {
      for (let k = 0; k < width; k++) reals[incoming + k] = reals[row + k * this.pitch];
      reals[incoming + VALUE] = reals[row + width * this.pitch];
      band.rotateIn(this.#first, width);
    }
  }
}
