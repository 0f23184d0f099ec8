/** Drives a stepper along a range: it takes the steps, serves the output points and finds the stopping event. */
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import { findEvent } from "./event.js";
import { MOST_GROWTH, StepControl } from "./step-control.js";
import type { Stepper } from "./stepper.js";

interface Course {
  readonly from: number;
  readonly to: number;
  readonly maxStep: number;
  readonly maxSteps: number;
  /** The integration ends where this changes sign. A zero at the start does not count. */
  readonly event?: (t: number, y: Float64Array) => number;
  /** `serve` gets the solution at `first`, and returns the next point wanted, or NaN to stop there. */
  readonly output?: { readonly first: number; serve(t: number, y: Float64Array): number };
}

export interface OdeEnding {
  readonly status: "reachedEnd" | "event" | "stopped" | "stepTooSmall" | "limitReached" | "notFinite";
  readonly t: number;
  readonly y: Float64Array;
  /** Those accepted. */
  readonly steps: number;
}

/** The integration gives up if this many steps cover less than a thousandth of the range that is left. */
const PATIENCE = 1_000_000;

/** Looks within each accepted step for the event and for output points. */
class Watcher {
  /** The solution within the step. */
  private readonly between: Float64Array;
  private wanted: number;

  /** @param lastG the event function at the start */
  constructor(
    private readonly stepper: Stepper,
    private readonly course: Course,
    private lastG: number,
  ) {
    this.between = newReals(stepper.y.length);
    this.wanted = course.output?.first ?? Number.NaN;
  }

  /** Returns an ending if the integration stops in the step from t to `end`, after `steps` others. */
  watch(t: number, end: number, length: number, steps: number): OdeEnding | undefined {
    const { stepper, between } = this;
    const { from, to, event, output } = this.course;
    const direction = Math.sign(to - from);
    const solutionAt = (time: number): Float64Array => {
      if (time === end) between.set(stepper.next);
      else stepper.interpolate((time - t) / (end - t), between);
      return between;
    };
    const isFiniteAt = (time: number): boolean => largest(solutionAt(time)) < Infinity;

    let eventTime: number | undefined;
    if (event) {
      // g may vary faster than y, so each part of the search is at most half of the way so far.
      const parts = 2 * Math.ceil(Math.min(length / Math.abs(t - from) || 1, MOST_GROWTH));
      const g = (time: number): number => (isFiniteAt(time) ? event(time, between) : Number.NaN);
      ({ time: eventTime, last: this.lastG } = findEvent(g, t, this.lastG, end, parts));
      if (Number.isNaN(eventTime)) return { status: "notFinite", t, y: stepper.y, steps };
    }
    while (output) {
      const { wanted } = this;
      if (!(eventTime === undefined ? direction * (end - wanted) >= 0 : direction * (eventTime - wanted) > 0)) break;
      if (!isFiniteAt(wanted)) return { status: "notFinite", t, y: stepper.y, steps };
      this.wanted = output.serve(wanted, between);
      if (wanted === to) break;
      if (Number.isNaN(this.wanted)) return { status: "stopped", t: wanted, y: solutionAt(wanted), steps: steps + 1 };
    }
    if (eventTime === undefined) return undefined;
    return { status: "event", t: eventTime, y: solutionAt(eventTime), steps: steps + 1 };
  }
}

export function drive(stepper: Stepper, course: Course): OdeEnding {
  const { from, to, maxStep, maxSteps, event, output } = course;
  const endAt = (status: OdeEnding["status"], t: number, steps: number): OdeEnding => ({
    status,
    t,
    y: stepper.y,
    steps,
  });
  if (from === to) return endAt("reachedEnd", from, 0);
  const firstG = event?.(from, stepper.y.slice()) ?? 0;
  const isDefined = !Number.isNaN(firstG) && !Number.isNaN(to - from);
  if (!isDefined || !stepper.evaluate(from, stepper.y, stepper.slope)) return endAt("notFinite", from, 0);

  const control = new StepControl(stepper, from, to, maxStep);
  const watcher = event || output ? new Watcher(stepper, course, firstG) : undefined;
  let t = from;
  let steps = 0;
  let milestone = from;
  while (t !== to) {
    if (steps >= maxSteps) return endAt("limitReached", t, steps);
    const end = control.endOfStep(t);
    const error = stepper.attempt(t, end);
    if (!(error <= 1)) {
      if (control.reject(error)) continue;
      return endAt(Number.isNaN(error) ? "notFinite" : "stepTooSmall", t, steps);
    }
    const ending = watcher?.watch(t, end, control.length, steps);
    if (ending) return ending;
    control.accept(error);
    stepper.advance();
    t = end;
    if (++steps % PATIENCE === 0) {
      if (1000 * Math.abs(t - milestone) < Math.abs(to - t)) return endAt("limitReached", t, steps);
      milestone = t;
    }
  }
  return endAt("reachedEnd", t, steps);
}
