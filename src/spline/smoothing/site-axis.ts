/** The knots of one axis, placed on the sites: the distinct coordinates of the points that have weight. */
import { Heap } from "../../base/heap.js";
import { newIntegers, newReals } from "../../base/memory.js";
import { type Range, withEndKnots } from "../fit/end-knots.js";
import { FEWEST_KNOTS, firstAtOrAbove, ORDER } from "../knots.js";

/** The knot interval between two sites, with its share of the residual sum. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly share: number;
}

function isWorse(a: Span, b: Span): boolean {
  return a.share > b.share || (a.share === b.share && a.from < b.from);
}

function distinctSites(points: Float64Array, weights: ArrayLike<number> | undefined): Float64Array {
  const sites = newReals(points.length);
  let count = 0;
  for (let i = 0; i < points.length; i++) {
    if (weights?.[i] !== 0 && (count === 0 || points[i] !== sites[count - 1])) sites[count++] = points[i];
  }
  return sites.subarray(0, count);
}

export class SiteAxis {
  readonly points: Float64Array;
  readonly sites: Float64Array;
  /** The whole knot vector. It is replaced, never changed. */
  knots: Float64Array;
  readonly #range: Range;
  readonly #limit: number;
  /** The site of each interior knot. */
  #places = newIntegers(0);

  /**
   * @param points finite and nondecreasing, with some weight among them
   * @param limit on the number of interior knots
   */
  constructor(points: Float64Array, limit: number, weights?: ArrayLike<number>) {
    this.points = points;
    this.sites = distinctSites(points, weights);
    this.#range = [points[0], points[points.length - 1]];
    this.#limit = limit;
    this.knots = withEndKnots([], 0, 0, this.#range);
  }

  get count(): number {
    return this.#places.length;
  }

  /** The number of interior knots with which a spline interpolates. */
  get fullCount(): number {
    return Math.max(0, this.sites.length - ORDER);
  }

  /** How many more knots may be added. */
  get room(): number {
    return Math.min(this.#limit, this.fullCount) - this.count;
  }

  #place(places: Int32Array): void {
    this.#places = places;
    const interior = newReals(places.length).map((_, k) => this.sites[places[k]]);
    this.knots = withEndKnots(interior, 0, places.length, this.#range);
  }

  /** Takes the "not-a-knot" knots of interpolation. */
  fill(): void {
    this.#place(newIntegers(this.fullCount).map((_, k) => k + 2));
  }

  /** Takes the interior knots of a whole vector, if they are not too many, and lie on inner sites in order. */
  resume(knots: Float64Array): boolean {
    const { sites } = this;
    const count = knots.length - FEWEST_KNOTS;
    if (count < 0 || count > this.room) return false;
    const places = newIntegers(count).map((_, k) => firstAtOrAbove(sites, knots[ORDER + k]));
    const isSound = (place: number, k: number): boolean =>
      sites[place] === knots[ORDER + k] && place > (places[k - 1] ?? 0) && place < sites.length - 1;
    if (!places.every(isSound)) return false;
    this.#place(places);
    return true;
  }

  /** The sum of `squares` in each interval. A point on an interior knot gives half to each side. */
  #shares(squares: Float64Array): Float64Array {
    const { points, knots, count } = this;
    const shares = newReals(count + 1);
    for (let k = 0, i = 0; k <= count; k++) {
      const end = k < count ? knots[ORDER + k] : Infinity;
      let share = shares[k];
      for (; i < points.length && points[i] < end; i++) share += squares[i];
      for (; i < points.length && points[i] === end; i++) {
        share += squares[i] / 2;
        shares[k + 1] += squares[i] / 2;
      }
      shares[k] = share;
    }
    return shares;
  }

  /**
   * Puts each new knot on the middle site of the interval with the largest share, whose parts then divide that share
   * by their numbers of inner sites.
   * @param added at most `room`
   * @param squares the squared residual at each point
   */
  add(added: number, squares: Float64Array): void {
    const old = this.#places;
    const spans = new Heap<Span>(isWorse);
    function offer(from: number, to: number, share: number): void {
      if (to - from > 1) spans.push({ from, to, share });
    }
    this.#shares(squares).forEach((share, k) => {
      offer(k > 0 ? old[k - 1] : 0, k < old.length ? old[k] : this.sites.length - 1, share);
    });
    const places = newIntegers(old.length + added);
    places.set(old);
    for (let k = old.length; k < places.length; k++) {
      const { from, to, share } = spans.pop();
      const inner = to - from - 1;
      const middle = from + (inner >> 1) + 1;
      places[k] = middle;
      offer(from, middle, (share * (middle - from - 1)) / inner);
      offer(middle, to, (share * (to - middle - 1)) / inner);
    }
    this.#place(places.sort());
  }
}
