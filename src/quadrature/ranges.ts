/** The adaptive method on each kind of range. */
import type { RealFunction } from "../base/callbacks.js";
import { type AdaptiveIntegral, type AdaptiveLimits, integrateAdaptively } from "./adaptive.js";
import { GAUSS_7, GAUSS_10, GAUSS_30 } from "./tables.js";

export function integrateFinite(f: RealFunction, from: number, to: number, limits: AdaptiveLimits): AdaptiveIntegral {
  return integrateAdaptively(f, [from, to], GAUSS_10, "extrapolate", limits);
}

/** A rule of high degree, and no extrapolation. */
export function integrateOscillatory(f: RealFunction, ends: number[], limits: AdaptiveLimits): AdaptiveIntegral {
  return integrateAdaptively(f, ends, GAUSS_30, "halve", limits);
}

export function withAscendingCuts(low: number, cuts: ArrayLike<number>, high: number): number[] {
  return [low, ...Array.from(cuts).sort((p, q) => p - q), high];
}

/** `cuts` lie in the range, in any order. The intervals ascend, whichever way the range runs. */
export function integrateBetweenCuts(
  f: RealFunction,
  from: number,
  to: number,
  cuts: ArrayLike<number>,
  limits: AdaptiveLimits,
): AdaptiveIntegral {
  const ends = withAscendingCuts(Math.min(from, to), cuts, Math.max(from, to));
  const integral = integrateAdaptively(f, ends, GAUSS_10, "extrapolateFromCuts", limits);
  return to < from ? { ...integral, value: 0 - integral.value } : integral;
}

/**
 * Over x = origin + side·(1 - t)/t for t in (0, 1], or with side 0 over both signs. The intervals are those of t.
 * @param cuts values of x in the range
 */
export function integrateToInfinity(
  f: RealFunction,
  origin: number,
  side: -1 | 0 | 1,
  cuts: readonly number[],
  limits: AdaptiveLimits,
): AdaptiveIntegral {
  const mapped = (t: number): number => {
    if (!Number.isFinite(origin)) return Number.NaN;
    const u = (1 - t) / t;
    return (side === 0 ? f(origin + u) + f(origin - u) : f(origin + side * u)) / t / t;
  };
  const cutsOfT = cuts.map((x) => 1 / (1 + Math.abs(x - origin)));
  const strategy = cuts.length > 0 ? "extrapolateFromCuts" : "extrapolate";
  const integral = integrateAdaptively(mapped, withAscendingCuts(0, cutsOfT, 1), GAUSS_7, strategy, limits);
  return side === 0 ? { ...integral, evaluations: 2 * integral.evaluations } : integral;
}
