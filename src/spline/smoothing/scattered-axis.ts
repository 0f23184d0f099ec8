/** One axis of scattered data: its knots, and each point's interval and B-splines, which a new knot changes only nearby. */
import { newIntegers, newReals } from "../../base/memory.js";
import { cubicBasis } from "../basis.js";
import { type Range, rangeOf, withEndKnots } from "../fit/end-knots.js";
import { FEWEST_KNOTS, findInterval, ORDER } from "../knots.js";

/** The most that one part of a divided interval may be, as a multiple of the other. */
const MAX_IMBALANCE = 10;

export interface Candidate {
  readonly axis: ScatteredAxis;
  readonly knot: number;
  /** Its strip's share of the residual sum. */
  readonly share: number;
}

export class ScatteredAxis {
  /** The whole knot vector. It is replaced, never changed. */
  knots: Float64Array;
  /** For each point, the first of its four B-splines. A point on a knot belongs to the interval above. */
  readonly firsts: Int32Array;
  /** Their values, four for each point. */
  readonly basis: Float64Array;
  readonly #points: ArrayLike<number>;
  readonly #range: Range;
  readonly #limit: number;

  /** @param limit on the number of interior knots */
  constructor(points: ArrayLike<number>, count: number, limit: number) {
    this.#points = points;
    this.#range = rangeOf(points, count);
    this.#limit = limit;
    this.firsts = newIntegers(count);
    this.basis = newReals(ORDER * count);
    this.knots = withEndKnots([], 0, 0, this.#range);
    this.#update(0, 0);
  }

  /** How many more knots may be added. */
  get room(): number {
    return this.#limit + FEWEST_KNOTS - this.knots.length;
  }

  /** Finds the B-splines anew for the points whose first was from `from` to `to`. Later ones move up by one. */
  #update(from: number, to: number): void {
    const { knots, firsts, basis } = this;
    const points = this.#points;
    for (let i = 0; i < firsts.length; i++) {
      if (firsts[i] < from || firsts[i] > to) {
        firsts[i] += Number(firsts[i] > to);
        continue;
      }
      const interval = findInterval(knots, knots.length, points[i]);
      cubicBasis(knots, interval, points[i], basis, ORDER * i);
      firsts[i] = interval - (ORDER - 1);
    }
  }

  /** Takes the interior knots of a whole vector, if they are not too many, and increase inside the range. */
  resume(whole: Float64Array): boolean {
    const count = whole.length - FEWEST_KNOTS;
    if (count < 0 || count > this.room) return false;
    const knots = withEndKnots(whole, ORDER, count, this.#range);
    if (!knots.subarray(ORDER, 1 - ORDER).every((knot, k) => knot > knots[ORDER - 1 + k])) return false;
    this.knots = knots;
    this.#update(0, 0);
    return true;
  }

  insert(knot: number): void {
    const interior = Float64Array.from([...this.knots.subarray(ORDER, -ORDER), knot]).sort();
    const divided = interior.indexOf(knot);
    this.knots = withEndKnots(interior, 0, interior.length, this.#range);
    this.#update(divided - 2, divided + 2);
  }

  /** The centroid of `squares` in each interval, unless it is too near an end. */
  candidates(squares: Float64Array): Candidate[] {
    const { firsts } = this;
    const [points, ends] = [this.#points, this.knots.subarray(ORDER - 1, 1 - ORDER)];
    const [shares, moments] = [newReals(ends.length - 1), newReals(ends.length - 1)];
    for (let i = 0; i < firsts.length; i++) {
      shares[firsts[i]] += squares[i];
      moments[firsts[i]] += squares[i] * (points[i] - ends[firsts[i]]);
    }
    return Array.from(shares).flatMap((share, k) => {
      const knot = ends[k] + moments[k] / share;
      const [below, above] = [knot - ends[k], ends[k + 1] - knot];
      return below <= MAX_IMBALANCE * above && above <= MAX_IMBALANCE * below ? { axis: this, knot, share } : [];
    });
  }
}
