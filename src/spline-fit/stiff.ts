/**
 * Problems whose weights differ greatly. A reduction that takes the columns in order then loses digits: a heavy point
 * near a knot has a tiny first entry, and as a pivot that spreads the point's weight over the light rows.
 *
 * So the points are reduced in classes of like weight, where that cannot happen, and only the rows of those triangles
 * go through the slower solver that pivots. Rows of mere noise are removed first, since those of heavy points that
 * repeat or lie on a line could outweigh the light ones.
 */
import { ResourceError } from "../errors.js";
import { newIntegers, newReals } from "../memory.js";
import { type Band, VALUE } from "./band.js";
import { Front } from "./front.js";
import { withoutNoise } from "./noise.js";
import { hypotenuse, type Scaling } from "./scaling.js";
import { Weighting } from "./weighting.js";

/** 2^16: the ratio of weights within a class, and so about the most by which they magnify a rounding error. */
const CLASS_RATIO = 65_536;

/** The most that rows·width² may be: about a minute of pivoting. */
const MAX_PIVOTED_WORK = 5e9;

/** The triangle of the points that `weighting` takes. */
export type Reduction = (weighting: Weighting) => Band;

export function isStiff({ lightest, heaviest }: Scaling): boolean {
  return heaviest > CLASS_RATIO * lightest;
}

/** The nonzero rows of one class's triangle, copied out of the arena without the columns that `kept` lacks. */
class ClassRows {
  readonly count: number;
  readonly residual: number;
  readonly #width: number;
  readonly #firsts: Int32Array;
  /** For each row, its entries and then its right-hand side. */
  readonly #rows: Float64Array;
  #next = 0;

  constructor(triangle: Band, kept: Band) {
    const { reals, size, width } = triangle;
    this.residual = triangle.residual;
    this.#width = width;
    this.#firsts = newIntegers(size)
      .map((_, i) => i)
      .filter((i) => triangle.diagonal(i) !== 0);
    this.count = this.#firsts.length;
    this.#rows = newReals(this.count * (width + 1));
    this.#firsts.forEach((i, copy) => {
      const at = copy * (width + 1);
      for (let k = triangle.lengthOf(i) - 1; k >= 0; k--) {
        if (kept.diagonal(i + k) !== 0) this.#rows[at + k] = reals[triangle.row(i) + k];
      }
      this.#rows[at + width] = reals[triangle.row(i) + VALUE];
    });
  }

  /** Adds the row that starts at `column`, if there is one. Columns must come in order. */
  feed(front: Front, column: number): void {
    if (this.#next === this.count || this.#firsts[this.#next] !== column) return;
    const at = this.#next++ * (this.#width + 1);
    front.addRow(column, this.#rows.subarray(at, at + this.#width), this.#rows[at + this.#width]);
  }
}

function reduceByClass(reduce: Reduction, kept: Band, lightest: number): ClassRows[] {
  const { arena, width } = kept;
  const mark = arena.used;
  const classes: ClassRows[] = [];
  for (let low = lightest, rows = 0; low < Infinity; ) {
    const weighting = new Weighting({ low, high: CLASS_RATIO * low });
    const reduced = new ClassRows(withoutNoise(reduce(weighting)), kept);
    arena.used = mark;
    classes.push(reduced);
    low = weighting.nextHeavier;
    rows += reduced.count;
    if (rows * width * width > MAX_PIVOTED_WORK) {
      throw new ResourceError(
        `a band ${width} wide is too large for weights that differ by more than a factor ${CLASS_RATIO}`,
      );
    }
  }
  return classes;
}

/**
 * The least squares solution in the columns where `kept` has a diagonal, with zeros elsewhere.
 * @throws ResourceError
 */
export function solveByClass(
  reduce: Reduction,
  kept: Band,
  lightest: number,
): { coefficients: Float64Array; residual: number } {
  const classes = reduceByClass(reduce, kept, lightest);
  const front = new Front(kept.size, kept.width);
  for (let column = 0; column < kept.size; column++) {
    for (const rows of classes) rows.feed(front, column);
    front.complete(column);
  }
  const { coefficients, residual } = front.solve();
  return { coefficients, residual: classes.reduce((norm, rows) => hypotenuse(norm, rows.residual), residual) };
}
