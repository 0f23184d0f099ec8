/** A minimum of a function of one variable, by Brent's method (1973): parabolas, safeguarded by golden sections. */
import { checkCount, checkFiniteNumbers, checkOptions, checkTolerance } from "../base/arguments.js";
import { checkedFunction, type RealFunction } from "../base/callbacks.js";
import { ROOT_OF_ROUNDOFF, SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";

const GOLDEN_SECTION = 0.3819660112501051; // (3 - √5)/2

export interface MinimumOptions {
  /** The ends of the range, in either order. f is not evaluated there. */
  readonly bracket: ArrayLike<number>;
  /**
   * x is wanted within twice relativeTolerance·|x| + absoluteTolerance. By default they are 1e-8, and 1e-8 of the
   * bracket's width: rounding makes a smooth f flat over about that distance.
   */
  readonly relativeTolerance?: number;
  readonly absoluteTolerance?: number;
  /** 500 by default. */
  readonly maxEvaluations?: number;
}

export interface Minimum {
  /** `notFinite`: f gave NaN, or its least value is infinite. */
  readonly status: "converged" | "limitReached" | "notFinite";
  /** The best point seen, and f there. */
  readonly x: number;
  readonly value: number;
  /** The range that is left, which holds a local minimum of f as computed, and the distance from x to its far end. */
  readonly bracket: readonly [low: number, high: number];
  readonly error: number;
  readonly evaluations: number;
}

/** x is the best point, w the second best, and v the previous w. */
export function minimiseBetween(
  f: RealFunction,
  low: number,
  high: number,
  limits: Required<Omit<MinimumOptions, "bracket">>,
): Minimum {
  let x = low + 2 * GOLDEN_SECTION * (0.5 * high - 0.5 * low);
  let fx = f(x);
  let [w, fw, v, fv, fu] = [x, fx, x, fx, fx];
  let step = 0;
  let stepBefore = 0;
  for (let evaluations = 1; ; evaluations++) {
    const least = limits.relativeTolerance * Math.abs(x) + limits.absoluteTolerance;
    const error = Math.max(x - low, high - x);
    if (Number.isNaN(fu) || error <= 2 * least || evaluations >= limits.maxEvaluations) {
      const isUsable = !Number.isNaN(fu) && Number.isFinite(fx) && Number.isFinite(x);
      const status = !isUsable ? "notFinite" : error <= 2 * least ? "converged" : "limitReached";
      return { status, x, value: fx, bracket: [low, high], error, evaluations };
    }

    const isInLowerHalf = x < 0.5 * low + 0.5 * high;
    const r = (x - w) * (fx - fv);
    const s = (x - v) * (fx - fw);
    const toVertex = ((x - v) * s - (x - w) * r) / (2 * (r - s));
    const vertex = x + toVertex;
    if (
      Math.abs(stepBefore) > least &&
      Math.abs(toVertex) < Math.abs(stepBefore) / 2 &&
      vertex > low &&
      vertex < high
    ) {
      stepBefore = step;
      step = Math.min(vertex - low, high - vertex) >= 2 * least ? toVertex : isInLowerHalf ? least : -least;
    } else {
      stepBefore = (isInLowerHalf ? high : low) - x;
      step = GOLDEN_SECTION * stepBefore;
    }
    const u = x + (Math.abs(step) >= least ? step : step > 0 ? least : -least);
    fu = f(u);

    if (fu <= fx) {
      if (u < x) high = x;
      else low = x;
      [v, fv, w, fw, x, fx] = [w, fw, x, fx, u, fu];
    } else if (fu > fx) {
      if (u < x) low = u;
      else high = u;
      if (fu <= fw || w === x) [v, fv, w, fw] = [w, fw, u, fu];
      else if (fu <= fv || v === x || v === w) [v, fv] = [u, fu];
    }
  }
}

/**
 * A local minimum of f within a range, found without derivatives. If f falls towards an end, x is next to that end.
 *
 * @throws ArgumentError for a bad option, or if f returns anything but a number
 */
export function findMinimum(f: RealFunction, options: MinimumOptions): Minimum {
  checkOptions(options, ["bracket", "relativeTolerance", "absoluteTolerance", "maxEvaluations"]);
  const { bracket, relativeTolerance = ROOT_OF_ROUNDOFF, maxEvaluations = 500 } = options;
  checkFiniteNumbers("bracket", bracket, 2);
  const [low, high] = [Math.min(bracket[0], bracket[1]), Math.max(bracket[0], bracket[1])];
  const { absoluteTolerance = ROOT_OF_ROUNDOFF * high - ROOT_OF_ROUNDOFF * low } = options;
  checkTolerance("relativeTolerance", relativeTolerance);
  checkTolerance("absoluteTolerance", absoluteTolerance);
  checkCount("maxEvaluations", maxEvaluations, 1);
  return minimiseBetween(checkedFunction("f", f), low, high, {
    relativeTolerance: Math.max(relativeTolerance, 2 * UNIT_ROUNDOFF),
    absoluteTolerance: Math.max(absoluteTolerance, SMALLEST_NORMAL),
    maxEvaluations,
  });
}
