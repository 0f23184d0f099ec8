/** The rows D/p that penalise a spline's jumps in the third derivative, and their reduction with its triangle R. */
import { newReals } from "../../base/memory.js";
import { type Band, VALUE } from "../fit/band/band.js";
import { FEWEST_KNOTS, ORDER } from "../knots.js";

/** The B-splines that jump at one knot. */
export const JUMP_WIDTH = ORDER + 1;

/** The jumps along one axis. */
export class JumpPenalty {
  readonly #jumps: Float64Array;
  readonly #splines: number;
  readonly #stride: number;

  /**
   * The jump of B-spline i at knot l is (t[i+4] - t[i]) / Π (t[l] - t[j]), over j from i to i + 4 but l, up to a factor.
   * Lengths are in units of the mean interval.
   * @param t a whole knot vector whose interior knots are simple
   * @param stride the distance between columns that are neighbours along this axis
   */
  constructor(t: Float64Array, stride = 1) {
    const interior = t.length - FEWEST_KNOTS;
    const unit = (t[t.length - 1] - t[0]) / (interior + 1);
    this.#splines = t.length - ORDER;
    this.#stride = stride;
    this.#jumps = newReals(JUMP_WIDTH * interior);
    for (let l = ORDER, at = 0; l < ORDER + interior; l++) {
      for (let i = l - ORDER; i <= l; i++) {
        let jump = (t[i + ORDER] - t[i]) / unit;
        for (let j = i; j <= i + ORDER; j++) if (j !== l) jump /= (t[l] - t[j]) / unit;
        this.#jumps[at++] = jump;
      }
    }
  }

  /** Makes the row that starts in `column` the band's incoming one, if there is such a row. */
  load({ reals, incoming }: Band, column: number, p: number): boolean {
    const at = JUMP_WIDTH * (Math.floor(column / this.#stride) % this.#splines);
    if (at >= this.#jumps.length) return false;
    for (let k = 0; k < JUMP_WIDTH; k++) reals[incoming + k * this.#stride] = this.#jumps[at + k] / p;
    reals[incoming + VALUE] = 0;
    return true;
  }
}

/** Takes a band's incoming row, which starts in column `first`. `source` is its row in the data or in R, or -1. */
export type RowSink = (first: number, source: number) => void;

/**
 * Reduces R and the penalties into `stacked`, an empty band in the same arena. Their rows are interleaved, so that none
 * fills in past the band: O(size·width²) time, whatever the number of points.
 */
export function stack(
  triangle: Band,
  penalties: readonly JumpPenalty[],
  p: number,
  stacked: Band,
  absorb: RowSink = (first) => stacked.rotateIn(first, stacked.lengthOf(first)),
): Band {
  for (let i = 0; i < triangle.size; i++) {
    const row = triangle.row(i);
    stacked.reals.copyWithin(stacked.incoming + VALUE, row + VALUE, row + triangle.lengthOf(i));
    absorb(i, i);
    for (const penalty of penalties) if (penalty.load(stacked, i, p)) absorb(i, -1);
  }
  return stacked;
}

/** The p that gives the penalty about the weight of the data: the reciprocal of R's mean diagonal. */
export function balancingP(triangle: Band): number {
  let sum = 0;
  for (let i = 0; i < triangle.size; i++) sum += Math.abs(triangle.diagonal(i));
  return triangle.size / sum;
}

const DIFFERENCES = [[], [1, -1], [1, -2, 1], [1, -3, 3, -1]];

/** Fewer than four sites leave a cubic free. These rows, with a right-hand side of 0, lower its degree to `sites - 1`. */
export function lowerDegree({ reals, incoming }: Band, sites: number, absorb: RowSink): void {
  for (let shift = 0; sites + shift < ORDER; shift++) {
    reals.set(DIFFERENCES[sites], incoming + shift);
    reals[incoming + VALUE] = 0;
    absorb(0, -1);
  }
}
