/** Feeds a stiff surface fit to a `Front`, as one whole triangle for each class of weights. */
import { ResourceError } from "../errors.js";
import { newIntegers, newReals } from "../memory.js";
import type { Arena } from "./arena.js";
import { type Band, VALUE } from "./band.js";
import type { Front } from "./front.js";
import { withoutNoise } from "./noise.js";
import { CLASS_RATIO, forEachClass, type Reduction } from "./weighting.js";

/** The most that rows·width² may be: about a minute of pivoting. */
const MAX_PIVOTED_WORK = 2e9;

/** The nonzero rows of one class's triangle, copied out of the arena. */
class ClassRows {
  readonly firsts: Int32Array;
  readonly #width: number;
  /** For each row, its right-hand side and then its entries. */
  readonly #rows: Float64Array;
  #next = 0;

  constructor(triangle: Band) {
    const { reals, size, width } = triangle;
    this.#width = width;
    this.firsts = newIntegers(size)
      .map((_, i) => i)
      .filter((i) => triangle.diagonal(i) !== 0);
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
 * Rows of mere noise are removed first: those that heavy points on a line leave could outweigh the light rows.
 * @throws ResourceError
 */
export function feedClasses(front: Front, arena: Arena, reduce: Reduction, lightest: number): void {
  const mark = arena.used;
  const classes: ClassRows[] = [];
  let work = 0;
  forEachClass(lightest, (weighting) => {
    const triangle = withoutNoise(reduce(weighting));
    const rows = new ClassRows(triangle);
    classes.push(rows);
    front.addResidual(triangle.residual);
    arena.used = mark;
    work += rows.firsts.length * triangle.width * triangle.width;
    if (work <= MAX_PIVOTED_WORK) return;
    throw new ResourceError(
      `${triangle.size} coefficients are too many for weights that differ by a factor of over ${CLASS_RATIO}`,
    );
  });
  for (let column = 0; column < front.size; column++) {
    for (const rows of classes) rows.feed(front, column);
    front.complete(column);
  }
}
