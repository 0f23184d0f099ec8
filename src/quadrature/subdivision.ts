import type { RealFunction } from "../base/callbacks.js";
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";
import { applyKronrod, type KronrodEstimate } from "./kronrod.js";
import type { NestedRules } from "./tables.js";
import type { IntegralStatus } from "./types.js";
import { RESUM_BELOW, WorstFirst } from "./worst-first.js";

/** A range cut into intervals, their totals, and the signs that halving them no longer helps. */
export class Subdivision {
  value = 0;
  error = 0;
  evaluations = 0;
  /** Why no more can be halved. */
  trouble: IntegralStatus | undefined;
  /** Signs of roundoff: halvings that moved the value by at most 1e-5 and cut the error by at most 1%; those that raised it. */
  idleHalvings = 0;
  private harmfulHalvings = 0;
  private peakError = 0;
  private readonly queue = new WorstFirst<KronrodEstimate>();
  /** Intervals that `seekShallow` has passed over. */
  private readonly passed: KronrodEstimate[] = [];
  private readonly samples: number[];

  constructor(
    private readonly f: RealFunction,
    private readonly rules: NestedRules,
    private readonly maxIntervals: number,
    private readonly maxIdleHalvings: number,
  ) {
    this.samples = new Array(2 * rules.weights[1].length - 1);
  }

  get count(): number {
    return this.queue.items.length + this.passed.length;
  }

  /** In no particular order. */
  get intervals(): readonly KronrodEstimate[] {
    return this.passed.length === 0 ? this.queue.items : this.queue.items.concat(this.passed);
  }

  estimate(from: number, to: number, depth: number): KronrodEstimate {
    if (from !== to) this.evaluations += this.samples.length;
    return applyKronrod(this.f, this.rules, this.samples, from, to, depth);
  }

  add(interval: KronrodEstimate): void {
    this.queue.push(interval);
    this.value += interval.value;
    this.error += interval.error;
  }

  /** Sums afresh, without the rounding errors of the running totals. */
  resum(): void {
    this.value = 0;
    this.error = 0;
    for (const { value, error } of this.intervals) {
      this.value += value;
      this.error += error;
    }
    this.peakError = this.error;
  }

  /** The interval with the largest error, among those not passed over. */
  get worst(): KronrodEstimate {
    return this.queue.items[0];
  }

  /**
   * Passes over deeper intervals until `worst` has less than that depth. Fails if there is none, or if it ranks too
   * low to be reached with the halvings that remain.
   */
  seekShallow(depth: number): boolean {
    const { count, maxIntervals, passed } = this;
    const reach = count > 2 + maxIntervals / 2 ? maxIntervals + 3 - count : count;
    while (passed.length < Math.min(reach, count)) {
      if (this.worst.depth < depth) return true;
      passed.push(this.queue.pop());
    }
    return false;
  }

  restorePassed(): void {
    while (this.passed.length > 0) this.queue.push(this.passed.pop() as KronrodEstimate);
  }

  /** Replaces `worst` by its halves, and returns the sum of their errors. An infinite sample leaves it whole. */
  halve(): number {
    const { from, to, value, error, depth } = this.worst;
    const middle = 0.5 * from + 0.5 * to;
    const left = this.estimate(from, middle, depth + 1);
    const right = this.estimate(middle, to, depth + 1);
    const newValue = left.value + right.value;
    const newError = left.error + right.error;
    if (!Number.isFinite(newValue + newError)) {
      this.trouble = Number.isNaN(newValue) ? "notFinite" : "singular";
      return error;
    }
    this.queue.pop();
    this.queue.push(left);
    this.queue.push(right);
    this.peakError = Math.max(this.peakError, this.error);
    this.value = this.value + newValue - value;
    this.error = this.error + newError - error;
    if (this.error < RESUM_BELOW * this.peakError) this.resum();

    if (left.error !== left.variation && right.error !== right.variation) {
      if (Math.abs(value - newValue) <= 1e-5 * Math.abs(newValue) && newError >= 0.99 * error) this.idleHalvings++;
      if (this.count > 10 && newError > error) this.harmfulHalvings++;
    }
    if (this.idleHalvings >= this.maxIdleHalvings || this.harmfulHalvings >= 20) this.trouble = "roundoff";
    if (this.count >= this.maxIntervals) this.trouble = "limitReached";
    const indistinct = (1 + 100 * UNIT_ROUNDOFF) * (Math.abs(middle) + 1000 * SMALLEST_NORMAL);
    if (Math.max(Math.abs(from), Math.abs(to)) <= indistinct) this.trouble = "singular";
    return newError;
  }
}
