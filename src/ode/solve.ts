import {
  checkAbove,
  checkChoice,
  checkCount,
  checkFiniteNumber,
  checkOptions,
  checkTolerance,
  finiteCopy,
} from "../base/arguments.js";
import { checkedFunction, checkFunction, copyMatrixResult, copyResult } from "../base/callbacks.js";
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { ArgumentError } from "../base/errors.js";
import { largest } from "../base/magnitudes.js";
import type { Rows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { DormandPrince } from "./dormand-prince.js";
import { drive, type OdeEnding } from "./driver.js";
import { type JacobianOf, Radau } from "./radau.js";
import { SHARE_OF_ONE_STEP, type Slope } from "./stepper.js";

export interface OdeOptions {
  /** The first and last t, in either order, and y at the first. */
  readonly from: number;
  readonly to: number;
  readonly start: ArrayLike<number>;
  /** Uses an implicit method, which a problem with fast decaying components needs. */
  readonly stiff?: boolean;
  /** For a stiff problem: row i holds the derivatives of f[i] by y. Forward differences by default. */
  readonly jacobian?: (t: number, y: Float64Array) => Rows;
  /** Where the solution is wanted, in the order of integration. They do not affect the steps. */
  readonly times?: ArrayLike<number>;
  /** The integration ends at the first change of sign of this. A zero at the start does not count. */
  readonly event?: (t: number, y: Float64Array) => number;
  /** The error aimed at in y[i] is absoluteTolerance + relativeTolerance·|y[i]|. By default they are 1e-10 and 1e-8. */
  readonly absoluteTolerance?: number | ArrayLike<number>;
  readonly relativeTolerance?: number;
  /** The longest step, which keeps a brief pulse or event from going unseen. No limit by default. */
  readonly maxStep?: number;
  /** 100,000 by default. */
  readonly maxSteps?: number;
}

export interface OdePoint {
  readonly t: number;
  readonly y: Float64Array;
  /** An estimate of the largest error in y, accumulated from the start: the distance to a second, rougher solution. */
  readonly error: number;
}

/** The point where the integration ended, and those passed on the way. */
export interface OdeSolution extends OdePoint {
  /**
   * - `reachedEnd`, `event`: success
   * - `stepTooSmall`: the solution is singular at t, or the tolerance cannot be met there
   * - `limitReached`: `maxSteps` were not enough, as when a stiff problem is not marked as one
   * - `notFinite`: a callback gave NaN or an infinity, and shorter steps did not help
   */
  readonly status: "reachedEnd" | "event" | "stepTooSmall" | "limitReached" | "notFinite";
  /** An estimate of the error in the time of an event. */
  readonly timeError: number;
  /** The solution at those of `times` that were reached. */
  readonly points: OdePoint[];
  readonly steps: number;
  /** Calls of f, for both solutions. */
  readonly evaluations: number;
}

function checkTimes(times: Float64Array, from: number, to: number): void {
  for (const [i, time] of times.entries()) {
    const last = i === 0 ? from : times[i - 1];
    if (time < Math.min(last, to) || time > Math.max(last, to)) {
      throw new ArgumentError(`times[${i}]`, time, `lie between ${last} and ${to}`);
    }
  }
}

/**
 * Solves y′ = f(t, y) from an initial value: by Dormand and Prince's method of order 8, or if `stiff` by Radau IIA of
 * order 5. The y that callbacks get is valid only during the call.
 *
 * @throws ArgumentError for a bad option, or a callback's result of the wrong shape
 * @throws ResourceError past 2,500 stiff equations
 */
export function solveOde(f: (t: number, y: Float64Array) => ArrayLike<number>, options: OdeOptions): OdeSolution {
  checkOptions(options, [
    "from",
    "to",
    "start",
    "stiff",
    "jacobian",
    "times",
    "event",
    "absoluteTolerance",
    "relativeTolerance",
    "maxStep",
    "maxSteps",
  ]);
  const { from, to, stiff = false, jacobian, event, absoluteTolerance = 1e-10, relativeTolerance = 1e-8 } = options;
  const { maxStep = Number.MAX_VALUE, maxSteps = 100_000 } = options;
  checkFunction("f", f);
  checkFiniteNumber("from", from);
  checkFiniteNumber("to", to);
  const start = finiteCopy("start", options.start);
  const times = finiteCopy("times", options.times ?? []);
  checkTimes(times, from, to);
  checkChoice("stiff", stiff, [false, true]);
  if (jacobian !== undefined) checkFunction("jacobian", jacobian);
  if (jacobian !== undefined && !stiff) throw new ArgumentError("stiff", stiff, "be true if jacobian is given");
  const checkedEvent = event === undefined ? undefined : checkedFunction("event", event);
  const absolute =
    typeof absoluteTolerance === "number"
      ? start.map(() => absoluteTolerance)
      : finiteCopy("absoluteTolerance", absoluteTolerance, start.length);
  for (const tolerance of absolute) checkTolerance("absoluteTolerance", tolerance);
  checkTolerance("relativeTolerance", relativeTolerance);
  checkAbove("maxStep", maxStep, 0);
  checkCount("maxSteps", maxSteps, 1);

  let evaluations = 0;
  const slope: Slope = (t, y, result) => {
    evaluations++;
    copyResult("f", f(t, y), result);
  };
  const jacobianOf: JacobianOf | undefined =
    jacobian && ((t, y, columns) => copyMatrixResult("jacobian", jacobian(t, y), y.length, columns));
  const relative = Math.max(relativeTolerance, (10 * UNIT_ROUNDOFF) / SHARE_OF_ONE_STEP);
  const integrate = (share: number): OdeEnding & { passed: Float64Array[] } => {
    const control = { relative: share * relative, absolute: absolute.map((tolerance) => share * tolerance) };
    const stepper = stiff
      ? new Radau(slope, start.slice(), control, jacobianOf)
      : new DormandPrince(slope, start.slice(), control);
    const passed: Float64Array[] = [];
    while (times[passed.length] === from) passed.push(start.slice());
    const serve = (t: number, y: Float64Array): number => {
      while (times[passed.length] === t) passed.push(y.slice());
      return times[passed.length] ?? to;
    };
    const output = { first: times[passed.length] ?? to, serve };
    try {
      return { ...drive(stepper, { from, to, maxStep, maxSteps, event: checkedEvent, output }), passed };
    } finally {
      stepper.release();
    }
  };

  const [fine, rough] = [integrate(SHARE_OF_ONE_STEP), integrate(1)];
  const errorOf = (y: Float64Array, other: Float64Array | undefined): number =>
    other
      ? largest(y.map((value, i) => Math.abs(value - other[i]) + absolute[i] + relative * Math.abs(value)))
      : Infinity;
  const isSuccess = fine.status === "reachedEnd" || fine.status === "event";
  return serialisable({
    status: fine.status as OdeSolution["status"],
    t: fine.t,
    y: fine.y,
    error: errorOf(fine.y, isSuccess && rough.status === fine.status ? rough.y : undefined),
    timeError: fine.status === "event" ? Math.abs(fine.t - rough.t) + relative * Math.abs(fine.t - from) : 0,
    points: fine.passed.map((y, i) => ({ t: times[i], y, error: errorOf(y, rough.passed[i]) })),
    steps: fine.steps,
    evaluations,
  });
}
