/** Adds knots in batches to the one axis of a curve, or to the two of a grid. */
import { TOLERANCE } from "./search.js";
import type { SiteAxis } from "./site-axis.js";
import type { BatchHistory, Placement, SmoothingState, SmoothingStatus } from "./types.js";

export class SiteKnots implements Placement<BatchHistory> {
  history: BatchHistory;
  readonly #axes: readonly SiteAxis[];
  readonly #target: number;

  constructor(axes: readonly SiteAxis[], target: number) {
    this.#axes = axes;
    this.#target = target;
    this.history = { previousSum: 0, lastAxis: -1, sizes: axes.map(() => 0), gains: axes.map(() => 0) };
    if (target > 0 || axes.some(({ room, fullCount }) => room < fullCount)) return;
    for (const axis of axes) axis.fill();
  }

  get knots(): Float64Array[] {
    return this.#axes.map(({ knots }) => knots);
  }

  resume({ knots, history }: SmoothingState<BatchHistory>): boolean {
    if (!(history.lastAxis in this.#axes)) return false;
    if (![history.previousSum, ...history.gains].every(Number.isFinite)) return false;
    this.history = { ...history, sizes: [...history.sizes], gains: [...history.gains] };
    const isSize = (size: number, { count }: SiteAxis): boolean => Number.isInteger(size) && size > 0 === count > 0;
    return this.#axes.every((axis, a) => axis.resume(knots[a]) && isSize(history.sizes[a], axis));
  }

  /** As many knots as would reach the target at the last batch's rate, but from half to twice as many as it had. */
  #wanted(a: number, sum: number): number {
    const { sizes, gains, repeatsSize } = this.history;
    const size = sizes[a];
    if (this.#axes[a].count === 0) return 1;
    if (repeatsSize) return size;
    const needed = gains[a] > TOLERANCE * this.#target ? (size * (sum - this.#target)) / gains[a] : Infinity;
    return Math.min(2 * size, Math.max(Math.trunc(needed), size >> 1, 1));
  }

  /** The axis that wants fewer knots, taking turns on a tie, unless it has no room. */
  #choose(wanted: readonly number[]): number {
    if (wanted.length === 1) return 0;
    const a = Number(wanted[0] === wanted[1] ? this.history.lastAxis === 0 : wanted[1] < wanted[0]);
    return this.#axes[a].room > 0 ? a : 1 - a;
  }

  /**
   * @param sum of the least squares fit on the present knots
   * @param squaresAlong its squared residuals, summed for each point of an axis
   */
  add(sum: number, squaresAlong: (axis: number) => Float64Array): SmoothingStatus | undefined {
    const [axes, { history }] = [this.#axes, this];
    if (axes.every(({ count, fullCount }) => count === fullCount)) return "interpolating";
    if (axes.every(({ room }) => room === 0)) return "knotLimit";
    if (history.lastAxis >= 0) history.gains[history.lastAxis] = history.previousSum - sum;
    const wanted = axes.map((_, a) => this.#wanted(a, sum));
    const a = this.#choose(wanted);
    const axis = axes[a];
    history.sizes[a] = wanted[a];
    this.history = { ...history, previousSum: sum, lastAxis: a, repeatsSize: false };
    const added = Math.min(wanted[a], axis.room);
    if (axes.length === 1 && axis.count + added === axis.fullCount) axis.fill();
    else axis.add(added, squaresAlong(a));
    return undefined;
  }
}
