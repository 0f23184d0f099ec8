import { type Band, VALUE } from "./band.js";

/** A block of this many numbers stays in the first-level cache. */
const BLOCK_ENTRIES = 2_800;

/** With fewer rows than this, rotations are faster than reflections. */
const FEWEST_REFLECTED = 3;

/** The kernel takes rows in fours. */
function roundUp(rows: number): number {
  return (rows + 3) & ~3;
}

/** The band's columns, the right-hand sides, and the zeros that the kernel reads after them. */
function columnCount(width: number): number {
  return width + 3;
}

function capacityFor(width: number): number {
  return roundUp(Math.floor(BLOCK_ENTRIES / columnCount(width)));
}

/** What a `RowBlock` takes from its arena. */
export function blockLength(width: number): number {
  return columnCount(width) * capacityFor(width);
}

/**
 * Gathers rows that cover the same columns of a band, and absorbs them together.
 * Entry k of a row, or its side `VALUE` or `PROBE`, lies `k * pitch` from the position that `nextRow` gives.
 */
export class RowBlock {
  readonly pitch: number;
  readonly #band: Band;
  readonly #start: number;
  readonly #mayReflect: boolean;
  #first = 0;
  #rows = 0;

  /** @param mayReflect false if the rows differ too much in size for reflections */
  constructor(band: Band, mayReflect: boolean) {
    this.#band = band;
    this.#mayReflect = mayReflect;
    this.pitch = capacityFor(band.width);
    this.#start = band.arena.take(blockLength(band.width)) - VALUE * this.pitch;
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
    if (this.#mayReflect && this.#rows >= FEWEST_REFLECTED) this.#reflect();
    else this.#rotate();
    this.#rows = 0;
  }

  #reflect(): void {
    const band = this.#band;
    const { reals, width } = band;
    const { pitch } = this;
    const rows = roundUp(this.#rows);
    for (let row = this.#start + this.#rows; row < this.#start + rows; row++) {
      for (let k = VALUE; k < width; k++) reals[row + k * pitch] = 0;
    }
    const sides = this.#start + VALUE * pitch;
    band.addResidual(
      band.arena.run.reflectIn(8 * band.row(this.#first), 8 * band.stride, 8 * sides, 8 * pitch, rows, width),
    );
  }

  #rotate(): void {
    const band = this.#band;
    const { reals, width, incoming } = band;
    for (let row = this.#start; row < this.#start + this.#rows; row++) {
      for (let k = VALUE; k < width; k++) reals[incoming + k] = reals[row + k * this.pitch];
      band.rotateIn(this.#first, width);
    }
  }
}
