/** A root between two points where f has opposite signs, by Brent's method (1973). */
import type { RealFunction } from "../base/callbacks.js";
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";

/** Two points, and the values of f there. */
export interface Bracket {
  readonly a: number;
  readonly fa: number;
  readonly b: number;
  readonly fb: number;
}

export interface BracketedRoot {
  /** `pole`: |f| grew on both sides as the bracket shrank. `precisionLimit`: doubles near x are too far apart. */
  readonly status: "converged" | "precisionLimit" | "pole" | "notFinite";
  readonly x: number;
  readonly value: number;
  /** f is 0 or changes sign within this distance of x. */
  readonly error: number;
}

/** Whether a root lies between points with these values: a zero counts, and NaN does not. */
export function straddlesZero(fa: number, fb: number): boolean {
  return (fa <= 0 && fb >= 0) || (fa >= 0 && fb <= 0);
}

/**
 * Inverse quadratic interpolation or the secant rule, with bisection whenever they stop halving the step. b is the best
 * point, a the one before, and the root lies between b and c. It ends within `tolerance` of a change of sign, or where
 * |f| ≤ `valueTolerance`.
 */
export function refineRoot(
  f: RealFunction,
  bracket: Bracket,
  tolerance: number,
  valueTolerance: number,
): BracketedRoot {
  let { a, fa, b, fb } = bracket;
  let c = a;
  let fc = fa;
  let step = b - a;
  let stepBefore = step;
  /** Whether |f| is larger at the latest point than at the one that it replaced. */
  let hasGrown = false;
  for (;;) {
    if (Math.abs(fc) < Math.abs(fb)) {
      a = b;
      b = c;
      c = a;
      fa = fb;
      fb = fc;
      fc = fa;
    }
    const half = 0.5 * c - 0.5 * b;
    const error = fb === 0 ? 0 : 2 * Math.abs(half);
    const least = Math.max(tolerance / 2, 2 * UNIT_ROUNDOFF * Math.abs(b), SMALLEST_NORMAL);
    if (fb === 0 || Math.abs(fb) <= valueTolerance) return { status: "converged", x: b, value: fb, error };
    if (!(Math.abs(half) > least)) {
      const isPole =
        hasGrown &&
        Math.min(fb, fc) <= Math.min(bracket.fa, bracket.fb) &&
        Math.max(fb, fc) >= Math.max(bracket.fa, bracket.fb);
      return { status: isPole ? "pole" : error > tolerance ? "precisionLimit" : "converged", x: b, value: fb, error };
    }

    let p = Number.NaN;
    let q = Number.NaN;
    if (Math.abs(stepBefore) >= least && Math.abs(fa) > Math.abs(fb)) {
      const s = fb / fa;
      const u = fa / fc;
      const v = fb / fc;
      p = a === c ? 2 * half * s : s * (2 * half * u * (u - v) - (b - a) * (v - 1));
      q = a === c ? 1 - s : (u - 1) * (v - 1) * (s - 1);
      if (p > 0) q = -q;
      p = Math.abs(p);
    }
    const interpolates = 2 * p < 3 * half * q - Math.abs(least * q) && p < Math.abs(stepBefore * q) / 2;
    stepBefore = interpolates ? step : half;
    step = interpolates ? p / q : half;

    a = b;
    fa = fb;
    b += Math.abs(step) > least ? step : Math.sign(half) * least;
    fb = f(b);
    if (Number.isNaN(fb)) return { status: "notFinite", x: b, value: fb, error: Infinity };
    const isBesideC = fb > 0 === fc > 0;
    hasGrown = Math.abs(fb) > Math.abs(isBesideC ? fc : fa) || !Number.isFinite(fb);
    if (isBesideC) {
      c = a;
      fc = fa;
      step = b - a;
      stepBefore = step;
    }
  }
}
