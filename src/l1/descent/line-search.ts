import { FLAT_SLOPE, ZERO_RATE } from "../tolerances.js";
import type { Objective } from "./objective.js";
import { selectByWeight } from "./selection.js";

/** Where the objective is least along an edge. */
export interface Breakpoint {
  /** The row whose kink is there. */
  readonly row: number;
  readonly step: number;
  /** The step only changes the nudges, and leaves x where it is. */
  readonly isInfinitesimal: boolean;
  /** How many rows at the head of `LineSearch.list` change sides on the way. */
  readonly crossings: number;
}

/** The row that leaves the basis along an edge. */
export interface Departure {
  /** Its own share of the objective's slope. */
  readonly ownSlope: number;
  /** The objective's slope, from the multipliers. */
  readonly slope: number;
}

/** The first selection looks at about this many breakpoints, and each further one at this many times more. */
const FIRST_BATCH = 16;
const BATCH_GROWTH = 8;

/** The exact minimum along an edge, past any number of breakpoints, in O(rows). */
export class LineSearch {
  /** matrix·edge */
  readonly rates: Float64Array;
  /** |matrix|·|edge| */
  readonly terms: Float64Array;
  readonly list: Int32Array;
  readonly #objective: Objective;
  readonly #keys: Float64Array;
  /** How much the slope rises at each listed breakpoint. */
  readonly #rises: Float64Array;
  readonly #sums: Float64Array;

  constructor(objective: Objective) {
    const { arena, count } = objective.rows;
    this.#objective = objective;
    this.rates = arena.uninitialised(count);
    this.terms = arena.uninitialised(count);
    this.list = arena.list(count);
    this.#keys = arena.uninitialised(count);
    this.#rises = arena.uninitialised(count);
    this.#sums = arena.uninitialised(3);
  }

  measure(edge: Float64Array): void {
    const { arena, matrixAt, count, width } = this.#objective.rows;
    arena.run.multiply(this.rates.byteOffset, this.terms.byteOffset, matrixAt, edge.byteOffset, count, width);
  }

  /** Zeroes the rate of a row that has proved to be noise, and all within twice its size, absolute and relative. */
  ignore(row: number): void {
    const { rates, terms } = this;
    const size = 2 * Math.abs(rates[row]);
    const share = size / terms[row];
    for (let i = 0; i < this.#objective.rows.count; i++) {
      if (Math.abs(rates[i]) <= Math.min(size, share * terms[i])) rates[i] = 0;
    }
    rates[row] = 0;
  }

  /** The stop along the measured edge, or undefined if the edge does not descend. */
  findStop({ ownSlope, slope: predicted }: Departure): Breakpoint | undefined {
    this.#orderBreakpoints();
    const measured = this.#sums[0] + ownSlope;
    const variation = this.#sums[1] + Math.abs(ownSlope);
    // The predicted slope is the more accurate, but includes rates that were zeroed, so the two must agree.
    const slope = Math.abs(predicted - measured) <= ZERO_RATE * this.#sums[2] ? predicted : measured;
    const needed = -slope - FLAT_SLOPE * variation;
    if (!(needed > 0)) return undefined;

    const { count } = this.#objective.rows;
    for (let batch = FIRST_BATCH + Math.ceil((2 * count * needed) / variation); ; batch *= BATCH_GROWTH) {
      const isAll = 4 * batch > count;
      const listed = this.#listUpTo(isAll ? Number.MAX_VALUE : this.#leastKeyOfEvery(batch));
      const position = selectByWeight(this.list, listed, this.#keys, this.#rises, needed);
      if (position < listed) return this.#stopAt(position);
      // Past the last breakpoint the slope cannot be negative, except by rounding.
      if (isAll) return listed > 0 ? this.#stopAt(listed - 1) : undefined;
    }
  }

  #orderBreakpoints(): void {
    const { rows, sides, slopes, distances, nudges } = this.#objective;
    rows.arena.run.orderBreakpoints(
      this.#keys.byteOffset,
      this.#sums.byteOffset,
      this.rates.byteOffset,
      this.terms.byteOffset,
      sides.byteOffset,
      slopes.byteOffset,
      distances.byteOffset,
      nudges.byteOffset,
      ZERO_RATE,
      rows.count,
    );
  }

  /** The least of every `stride`-th key: about `stride` keys are expected to lie below it. */
  #leastKeyOfEvery(stride: number): number {
    let least = Number.MAX_VALUE;
    for (let i = 0; i < this.#objective.rows.count; i += stride) {
      if (this.#keys[i] < least) least = this.#keys[i];
    }
    return least;
  }

  #listUpTo(limit: number): number {
    const objective = this.#objective;
    const { arena, count } = objective.rows;
    const listed = arena.run.listUpTo(this.list.byteOffset, this.#keys.byteOffset, limit, count);
    for (let i = 0; i < listed; i++) {
      const row = this.list[i];
      this.#rises[row] = (objective.slopeAbove(row) - objective.slopeBelow(row)) * Math.abs(this.rates[row]);
    }
    return listed;
  }

  #stopAt(position: number): Breakpoint {
    const row = this.list[position];
    const isInfinitesimal = this.#objective.distances[row] === 0;
    const offset = (isInfinitesimal ? this.#objective.nudges : this.#objective.distances)[row];
    return { row, step: offset / Math.abs(this.rates[row]), isInfinitesimal, crossings: position };
  }
}
