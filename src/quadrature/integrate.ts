import { checkChoice, checkCount, checkFiniteNumbers, checkOptions, checkTolerance } from "../base/arguments.js";
import { checkedFunction, type RealFunction } from "../base/callbacks.js";
import { ArgumentError } from "../base/errors.js";
import type { AdaptiveLimits } from "./adaptive.js";
import {
  integrateBetweenCuts,
  integrateFinite,
  integrateOscillatory,
  integrateToInfinity,
  withAscendingCuts,
} from "./ranges.js";
import { allowedError, type Integral, type IntegralTolerances } from "./types.js";

export interface IntegrateOptions extends IntegralTolerances {
  /** The limits, in either order. They may be infinite. */
  readonly from: number;
  readonly to: number;
  /** Points of the range, in any order, where f is singular, jumps, or has a narrow peak. */
  readonly breakpoints?: ArrayLike<number>;
  /** Uses a rule of 61 points and no extrapolation, which suits a smooth f with many waves. The range must be finite. */
  readonly oscillatory?: boolean;
  /** 1000 by default. */
  readonly maxIntervals?: number;
}

function integrateUpwards(
  f: RealFunction,
  low: number,
  high: number,
  cuts: number[],
  isOscillatory: boolean,
  limits: AdaptiveLimits,
): Integral {
  if (low === high) return { status: "converged", value: 0, error: 0, evaluations: 0 };
  if (low === -Infinity && high === Infinity) return integrateToInfinity(f, 0, 0, cuts, limits);
  if (low === -Infinity) return integrateToInfinity(f, high, -1, cuts, limits);
  if (high === Infinity) return integrateToInfinity(f, low, 1, cuts, limits);
  if (isOscillatory) return integrateOscillatory(f, withAscendingCuts(low, cuts, high), limits);
  return cuts.length > 0 ? integrateBetweenCuts(f, low, high, cuts, limits) : integrateFinite(f, low, high, limits);
}

/**
 * The integral of f, by adaptive Gauss-Kronrod quadrature with extrapolation. f may have algebraic or logarithmic
 * singularities at the limits and at `breakpoints`. A feature narrower than the spacing of the first 21 samples can go
 * unseen: give its place as a breakpoint.
 *
 * @throws ArgumentError for a bad option, or if f returns anything but a number
 */
export function integrate(f: RealFunction, options: IntegrateOptions): Integral {
  checkOptions(options, [
    "from",
    "to",
    "breakpoints",
    "oscillatory",
    "absoluteTolerance",
    "relativeTolerance",
    "maxIntervals",
  ]);
  const { from, to, breakpoints = [], oscillatory = false } = options;
  const { absoluteTolerance = 0, relativeTolerance = 1e-10, maxIntervals = 1000 } = options;
  const integrand = checkedFunction("f", f);
  for (const [name, limit] of [["from", from] as const, ["to", to] as const]) {
    if (typeof limit !== "number" || Number.isNaN(limit)) throw new ArgumentError(name, limit, "be a number");
    if (oscillatory && !Number.isFinite(limit)) throw new ArgumentError(name, limit, "be finite with `oscillatory`");
  }
  checkChoice("oscillatory", oscillatory, [false, true]);
  checkTolerance("absoluteTolerance", absoluteTolerance);
  checkTolerance("relativeTolerance", relativeTolerance);
  checkCount("maxIntervals", maxIntervals, 1);
  checkFiniteNumbers("breakpoints", breakpoints);
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const cuts = Array.from(breakpoints);
  const stray = cuts.findIndex((x) => x < low || x > high);
  if (stray >= 0) throw new ArgumentError(`breakpoints[${stray}]`, cuts[stray], `lie between ${low} and ${high}`);

  const limits = { absoluteTolerance, relativeTolerance, maxIntervals };
  const { status, value, error, evaluations } = integrateUpwards(integrand, low, high, cuts, oscillatory, limits);
  const isMet = status === "limitReached" && error <= allowedError(limits, value);
  return { status: isMet ? "converged" : status, value: to < from ? 0 - value : value, error, evaluations };
}
