import { withResiduals } from "./problem/residuals.js";
import type { ScaledRows } from "./problem/scaled-rows.js";
import { ACCEPTED_VIOLATION, FLAT_SLOPE } from "./tolerances.js";

/** The penalty function at a point, from fresh residuals: violation first, and then the norm. */
export interface Merit {
  readonly violation: number;
  /** The norm less that at the origin. */
  readonly excess: number;
}

/** An equation is an outlier if its other terms are below this share of its right-hand side. */
const OUTLIER = 1 / 1024;

/** For an outlier, |r| - |b| would cancel, so it is computed as -sign(b)·row·x. */
export function meritOf(rows: ScaledRows, x: Float64Array): Merit {
  const { equations, count, weights, rhs, matrix, width } = rows;
  const isOrigin = x.every((value) => value === 0);
  return withResiduals(rows, x, ({ values, terms }) => {
    let excess = 0;
    for (let i = 0; i < equations && !isOrigin; i++) {
      const size = Math.abs(rhs[i]);
      let share = Math.abs(values[i]) - size;
      if (terms[i] - size < OUTLIER * size) {
        share = 0;
        for (let j = 0; j < width; j++) share -= Math.sign(rhs[i]) * matrix[i * width + j] * x[j];
      }
      excess += weights[i] * share;
    }
    let violation = 0;
    for (let i = equations; i < count; i++) {
      if (!(values[i] >= -ACCEPTED_VIOLATION * terms[i])) violation -= values[i];
    }
    return { violation, excess };
  });
}

function isBetter(merit: Merit, other: Merit): boolean {
  return merit.violation < other.violation || (merit.violation === other.violation && merit.excess < other.excess);
}

/** For a point that is no worse at the constraints, and has a norm that is lower by more than rounding. */
export function isClearlyBetter(merit: Merit, other: Merit): boolean {
  return merit.violation <= other.violation && merit.excess < other.excess - FLAT_SLOPE * Math.abs(other.excess);
}

/**
 * Hears of each step, and says whether the search may go on.
 * @param polish gives the point without the rounding errors of the steps that led to it
 */
export type StepListener = (x: Float64Array, polish?: () => Float64Array) => boolean;

export const UNWATCHED: StepListener = () => true;

/**
 * Counts the steps. The search is stopped only when it takes one more than the limit, so a last step that reaches the
 * solution is a success. The last step counts only if its merit is better than the start's. Merit depends on x alone,
 * so calls that each start where the last one stopped cannot cycle.
 */
export class StepCounter {
  steps = 0;
  /** The point of the last step that counted. */
  last: Float64Array;
  readonly #rows: ScaledRows;
  readonly #start: Float64Array;
  readonly #limit: number;
  readonly #notify: () => void;
  #startMerit: Merit | undefined;

  constructor(rows: ScaledRows, start: Float64Array, limit: number, notify: () => void) {
    this.#rows = rows;
    this.#start = start;
    this.last = start.slice();
    this.#limit = limit;
    this.#notify = notify;
  }

  readonly listener: StepListener = (x, polish) => {
    if (this.steps >= this.#limit) return false;
    const point = this.steps + 1 < this.#limit ? x : [polish?.(), x].find((option) => this.#improves(option));
    if (point === undefined) return true;
    this.last.set(point);
    this.steps++;
    this.#notify();
    return true;
  };

  #improves(x: Float64Array | undefined): boolean {
    this.#startMerit ??= meritOf(this.#rows, this.#start);
    return x !== undefined && isBetter(meritOf(this.#rows, x), this.#startMerit);
  }
}
