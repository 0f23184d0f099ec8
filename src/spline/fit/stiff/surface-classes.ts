/** Feeds a stiff surface fit to a `Front`, as one whole triangle for each class of weights. */
import { ResourceError } from "../../../base/errors.js";
import { newReals } from "../../../base/memory.js";
import type { BandArena } from "../band/arena.js";
import { type Band, VALUE } from "../band/band.js";
import { withoutNoise } from "../rank/noise.js";
import { CLASS_RATIO, forEachClass, type Reducer } from "../weighting.js";
import type { Front } from "./front.js";

/** Of `pivotingWork`: about a minute. */
const MAX_PIVOTING_WORK = 4e9;

/** Past this size·width² pivoting can take seconds, so it is kept for weights that differ by more than 2^23. */
const LARGE_BAND = 1e7;
const LARGE_BAND_RATIO = 8_388_608;

export function tolerableRatioFor(size: number, width: number): number {
  return size * width * width <= LARGE_BAND ? CLASS_RATIO : LARGE_BAND_RATIO;
}

/** About the operations that pivoting takes. Rows in excess of the columns stay in the front, up to 4·width of them. */
function pivotingWork(rows: number, { size, width }: Band): number {
  const surplus = rows - size;
  return (Math.min(surplus, 4 * width) * size + surplus * width) * width;
}

/** The nonzero rows of one class's triangle, copied out of the arena. */
class ClassRows {
  readonly firsts: Int32Array;
  readonly #width: number;
  /** For each row, its right-hand side and then its entries. */
  readonly #rows: Float64Array;
  #next = 0;

  constructor(triangle: Band) {
    const { reals, width } = triangle;
    this.#width = width;
    this.firsts = triangle.nonzeroRows();
    this.#rows = newReals(this.firsts.length * (width + 1));
    this.firsts.forEach((i, copy) => {
      this.#rows.set(reals.subarray(triangle.row(i) + VALUE, triangle.row(i) + width), copy * (width + 1));
    });
  }

  /** Adds the row that starts at `column`, if there is one. Columns must come in order. */
  feed(front: Front, column: number): void {
    if (this.firsts[this.#next] !== column) return;
    const at = this.#next++ * (this.#width + 1);
    front.addRow(column, this.#rows.subarray(at + 1, at + 1 + this.#width), this.#rows[at]);
  }
}

/**
 * Each class first loses its rows of rounding noise: those left by collinear heavy points could outweigh the light
 * rows.
 * @throws ResourceError
 */
export function feedClasses(front: Front, arena: BandArena, reduce: Reducer, lightest: number): void {
  const mark = arena.used;
  const classes: ClassRows[] = [];
  let rowCount = 0;
  forEachClass(lightest, (weighting) => {
    const triangle = withoutNoise(reduce(weighting));
    const rows = new ClassRows(triangle);
    classes.push(rows);
    front.addResidual(triangle.residual);
    arena.used = mark;
    rowCount += rows.firsts.length;
    if (pivotingWork(rowCount, triangle) <= MAX_PIVOTING_WORK) return;
    throw new ResourceError(
      `${triangle.size} coefficients are too many for weights that differ by a factor of over ${LARGE_BAND_RATIO}`,
    );
  });
  for (let column = 0; column < front.size; column++) {
    for (const rows of classes) rows.feed(front, column);
    front.complete(column);
  }
}
