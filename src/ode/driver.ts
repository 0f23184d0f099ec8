/** Drives a stepper along a range: it chooses the steps, serves the output points and finds the stopping event. */
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import { findEvent } from "./event.js";
import { MOST_GROWTH, type Stepper } from "./stepper.js";

export interface Course {
  readonly from: number;
  readonly to: number;
  readonly maxStep: number;
  readonly maxSteps: number;
  /** The integration ends where this changes sign. A zero at the start does not count. */
  readonly event?: (t: number, y: Float64Array) => number;
  /** `serve` gets the solution at `first`, and returns the next point wanted, or NaN to stop there. */
  readonly output?: { readonly first: number; serve(t: number, y: Float64Array): number };
}

export interface Ending {
  readonly status: "reachedEnd" | "event" | "stopped" | "stepTooSmall" | "limitReached" | "notFinite";
  readonly t: number;
  readonly y: Float64Array;
  /** Those accepted. */
  readonly steps: number;
}

/** The integration gives up if this many steps cover less than a thousandth of the range that is left. */
const PATIENCE = 1_000_000;

export function drive(stepper: Stepper, { from, to, maxStep, maxSteps, event, output }: Course): Ending {
  const direction = Math.sign(to - from);
  const between = newReals(stepper.y.length);
  let [t, end, steps] = [from, from, 0];
  const solutionAt = (time: number): Float64Array => {
    if (time === end) between.set(stepper.next);
    else stepper.interpolate((time - t) / (end - t), between);
    return between;
  };
  const g =
    event && ((time: number): number => (largest(solutionAt(time)) < Infinity ? event(time, between) : Number.NaN));
  const endHere = (status: Ending["status"]): Ending => ({ status, t, y: stepper.y, steps });
  const endAt = (status: Ending["status"], time: number): Ending => ({
    status,
    t: time,
    y: solutionAt(time),
    steps: steps + 1,
  });

  if (from === to) return endHere("reachedEnd");
  let lastG = event?.(t, stepper.y.slice()) ?? 0;
  if (Number.isNaN(lastG + direction) || !stepper.evaluate(t, stepper.y, stepper.slope)) return endHere("notFinite");
  let wanted = output?.first ?? Number.NaN;
  let length = stepper.firstStep(from, to);
  let wasRejected = false;
  let lastAllowed = 0;
  let milestone = from;

  while (t !== to) {
    if (steps >= maxSteps) return endHere("limitReached");
    const shortest = Math.max(16 * UNIT_ROUNDOFF * Math.abs(t), SMALLEST_NORMAL);
    length = Math.max(Math.min(length, maxStep, Number.MAX_VALUE), shortest);
    end = Math.abs(to - t) <= (wasRejected ? 1 : 1.01) * length ? to : t + direction * length;
    length = Math.min(length, Math.abs(end - t));
    const error = stepper.attempt(t, end);
    if (!(error <= 1)) {
      if (!(length > shortest)) return endHere(Number.isNaN(error) ? "notFinite" : "stepTooSmall");
      length *= stepper.growth(error, 1);
      wasRejected = true;
      continue;
    }

    // g may vary faster than y, so each part of the search is at most half of the way so far.
    const parts = 2 * Math.ceil(Math.min(length / Math.abs(t - from) || 1, MOST_GROWTH));
    const crossing = g && findEvent(g, t, lastG, end, parts);
    const eventTime = crossing?.time;
    if (Number.isNaN(eventTime)) return endHere("notFinite");
    lastG = crossing?.last ?? 0;
    while (
      output &&
      (eventTime === undefined ? direction * (end - wanted) >= 0 : direction * (eventTime - wanted) > 0)
    ) {
      if (!(largest(solutionAt(wanted)) < Infinity)) return endHere("notFinite");
      const following = output.serve(wanted, between);
      if (wanted === to) break;
      if (Number.isNaN(following)) return endAt("stopped", wanted);
      wanted = following;
    }
    if (eventTime !== undefined) return endAt("event", eventTime);

    // Gustafsson's prediction: if the step that the error allows has been shrinking, it will go on doing so.
    const allowed = Math.min(length / stepper.rootOfOrder(Math.max(error, 0.01)), Number.MAX_VALUE);
    const growth = stepper.growth(error, Math.min(1, allowed / lastAllowed));
    // Where y is at rest the error sets no limit, and the steps would soon leap over a pulse in f.
    const longest = growth < MOST_GROWTH ? Infinity : Math.max(length, Math.abs(to / 20 - from / 20));
    length = Math.min(length * growth, wasRejected ? length : longest);
    lastAllowed = allowed;
    wasRejected = false;
    stepper.advance();
    t = end;
    if (++steps % PATIENCE === 0) {
      if (1000 * Math.abs(t - milestone) < Math.abs(to - t)) return endHere("limitReached");
      milestone = t;
    }
  }
  return endHere("reachedEnd");
}
