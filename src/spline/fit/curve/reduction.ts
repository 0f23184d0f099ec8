/** Reduces the rows of a curve fit to a triangle four wide, streaming the points through one block. */
import { FEWEST_KNOTS, ORDER } from "../../knots.js";
import type { BandArena } from "../band/arena.js";
import { Band, bandLength, VALUE } from "../band/band.js";
import { blockLength, RowBlock } from "../band/row-block.js";
import type { Observations, Scaling } from "../scaling.js";
import type { Front } from "../stiff/front.js";
import { Tie } from "../ties.js";
import { forEachClass, type Weighting } from "../weighting.js";
import { copyRun } from "./runs.js";

export interface CurveData extends Observations {
  /** Finite and nondecreasing. */
  readonly x: ArrayLike<number>;
}

/** What `reduceCurve` takes from the arena. */
export function reductionLength(size: number): number {
  return bandLength(size, ORDER) + blockLength(ORDER);
}

/** Moves the points into a band, with one row for each distinct abscissa. */
class PointReader {
  /** The first point not yet read. */
  next = 0;
  readonly #data: CurveData;
  readonly #knots: Float64Array;
  readonly #scaling: Scaling;
  readonly #block: RowBlock;
  readonly #tie = new Tie();

  constructor(data: CurveData, knots: Float64Array, scaling: Scaling, band: Band) {
    this.#data = data;
    this.#knots = knots;
    this.#scaling = scaling;
    this.#block = new RowBlock(band);
  }

  /** Reads the points where B-splines j to j + 3 act, into the band's columns from `column`. */
  absorbInterval(j: number, weighting: Weighting, column: number): void {
    const block = this.#block;
    const limit = j + FEWEST_KNOTS < this.#knots.length ? this.#knots[j + ORDER] : Infinity;
    for (let rows = block.capacity; rows === block.capacity; ) {
      rows = this.#fill(limit, weighting);
      if (rows > 0) block.expand(0, rows, this.#knots, j, false);
      block.absorb(column, rows);
    }
  }

  /** Reads points below `limit` while the block has room. A row gets an abscissa, a weight and its right-hand side. */
  #fill(limit: number, weighting: Weighting): number {
    const { count, x, values, weights } = this.#data;
    const { weightFactor, valueFactor } = this.#scaling;
    const { start, capacity, band } = this.#block;
    const { reals } = band;
    let rows = weighting.changesNothing ? copyRun(this.#block, this.#data, this.next, limit, this.#scaling) : 0;
    let i = this.next + rows;
    for (; i < count && rows < capacity && x[i] < limit; i++) {
      let weight = (weights === undefined ? 1 : weights[i]) * weightFactor;
      let value = values[i] * valueFactor;
      if (i + 1 < count && x[i + 1] === x[i]) {
        i = this.#joinTie(i, weighting);
        ({ weight, value } = this.#tie);
      }
      weight = weighting.apply(weight);
      if (weight === 0) continue;
      const row = start + rows++;
      reals[row] = x[i];
      reals[row + capacity] = weight;
      reals[row + ORDER * capacity] = weight * value;
    }
    this.next = i;
    return rows;
  }

  /** Joins the points that tie with point `first`, and returns the last of them. */
  #joinTie(first: number, weighting: Weighting): number {
    const { count, x, values, weights } = this.#data;
    const { weightFactor, valueFactor } = this.#scaling;
    const tie = this.#tie;
    tie.start(0, 0);
    let i = first;
    for (; i < count && x[i] === x[first]; i++) {
      tie.add((weights === undefined ? 1 : weights[i]) * weightFactor, values[i] * valueFactor);
    }
    if (weighting.apply(tie.weight) !== 0) this.#block.band.addResidual(tie.spread);
    return i - 1;
  }
}

export function reduceCurve(
  arena: BandArena,
  data: CurveData,
  knots: Float64Array,
  scaling: Scaling,
  weighting: Weighting,
): Band {
  const triangle = new Band(arena, knots.length - ORDER, ORDER);
  const reader = new PointReader(data, knots, scaling, triangle);
  for (let j = 0; j + ORDER <= triangle.size; j++) reader.absorbInterval(j, weighting, j);
  return triangle;
}

/**
 * Feeds a stiff fit to a front, as a 4 by 4 triangle for each interval and class of weights. The front is compressed
 * after each interval, so that a redundant heavy row is eliminated before it can fill in columns that only light rows
 * determine.
 */
export function feedIntervals(
  front: Front,
  arena: BandArena,
  data: CurveData,
  knots: Float64Array,
  scaling: Scaling,
): void {
  const { reals } = arena;
  const piece = new Band(arena, ORDER, ORDER);
  const reader = new PointReader(data, knots, scaling, piece);
  for (let j = 0; j < front.size; j++) {
    const firstPoint = reader.next;
    forEachClass(scaling.lightest, (weighting) => {
      reader.next = firstPoint;
      if (j + ORDER <= front.size) reader.absorbInterval(j, weighting, 0);
      for (let k = 0; k < ORDER; k++) {
        const row = piece.row(k);
        if (reals[row] !== 0) front.addRow(j + k, reals.subarray(row, row + ORDER - k), reals[row + VALUE]);
      }
      piece.clearRows(0, ORDER);
    });
    front.compress();
    front.complete(j);
  }
  front.addResidual(piece.residual);
}
