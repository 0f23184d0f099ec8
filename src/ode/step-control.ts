import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";
import type { Stepper } from "./stepper.js";

/** A step is at most this many times the one before. */
export const MOST_GROWTH = 10;

/** Chooses each step's length from the last one's error: h·0.9/error^(1/p), within limits. */
export class StepControl {
  /** That of the step being tried, without its sign. */
  length = 0;
  private shortest = 0;
  private wasRejected = false;
  /** h/error^(1/p) for the last accepted step. */
  private lastAllowed = 0;

  constructor(
    private readonly stepper: Stepper,
    private readonly from: number,
    private readonly to: number,
    private readonly maxStep: number,
  ) {
    this.length = stepper.firstStep(from, to);
  }

  /** Where the step from t ends. It is stretched by up to 1% to reach the end of the range. */
  endOfStep(t: number): number {
    const { to } = this;
    this.shortest = Math.max(16 * UNIT_ROUNDOFF * Math.abs(t), SMALLEST_NORMAL);
    const length = Math.max(Math.min(this.length, this.maxStep, Number.MAX_VALUE), this.shortest);
    const end = Math.abs(to - t) <= (this.wasRejected ? 1 : 1.01) * length ? to : t + (to > t ? length : -length);
    this.length = Math.min(length, Math.abs(end - t));
    return end;
  }

  /** Returns whether a shorter step is possible. */
  reject(error: number): boolean {
    const isLongEnough = this.length > this.shortest;
    this.length *= error < Infinity ? Math.max(0.2, 0.9 / this.stepper.rootOfOrder(error)) : 0.3;
    this.wasRejected = true;
    return isLongEnough;
  }

  accept(error: number): void {
    const { stepper, length } = this;
    // Gustafsson's prediction: if the step that the error allows has been shrinking, it will go on doing so.
    const allowed = Math.min(length / stepper.rootOfOrder(Math.max(error, 0.01)), Number.MAX_VALUE);
    const trend = Math.min(1, allowed / this.lastAllowed);
    let growth = Math.max(0.2, Math.min((0.9 * trend) / stepper.rootOfOrder(error), MOST_GROWTH));
    if (growth < stepper.leastGrowth) growth = Math.min(growth, 1);
    // Where y is at rest the error sets no limit, and the steps would soon leap over a pulse in f.
    const longest = growth < MOST_GROWTH ? Infinity : Math.max(length, Math.abs(this.to / 20 - this.from / 20));
    this.length = Math.min(length * growth, this.wasRejected ? length : longest);
    this.lastAllowed = allowed;
    this.wasRejected = false;
  }
}
