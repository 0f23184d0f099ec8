/**
 * The saddle-point form x^a·e^-x / Γ(a) = peak(a)·exp(-deviance), in which nothing large cancels. Both parts are
 * double-doubles, since an absolute error in an exponent is a relative error in the result.
 */
import { dd, ddAdd, ddDivide, ddMultiply, low, productError, sumError } from "../../base/double-double.js";
import { ddLog } from "../../base/elementary/scalar.js";
import { ddLogGamma, stirlingError } from "../gamma.js";
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "../tables/gamma.js";

/** log(a^a·e^-a / Γ(a)). */
export function ddLogPeak(a: number): number {
  if (a >= 4) return ddAdd(ddLog(a) / 2, low() / 2, -HALF_LOG_TWO_PI, -HALF_LOG_TWO_PI_LOW - stirlingError(a));
  const power = ddMultiply(ddAdd(ddLog(a), low(), -1, 0), low(), a, 0);
  const powerLow = low();
  return ddAdd(-ddLogGamma(a), -low(), power, powerLow);
}

/** With v = d/(2a + d), the deviance is d·v - 2a·(v³/3 + v⁵/5 + ...). For |v| < 0.1. */
export function ddNearDeviance(a: number, d: number, dLow: number): number {
  const v = ddDivide(d, dLow, 2 * a + d, sumError(2 * a, d) + dLow);
  const vLow = low();
  const s = v * v;
  const rest = s * (1 / 5 + s * (1 / 7 + s * (1 / 9 + s * (1 / 11 + s * (1 / 13 + s * (1 / 15 + s / 17))))));
  // 2a·v = d·(1 - v), which leaves d·v·(1 - v·(1 - v)·(1/3 + rest)).
  const series = dd(1 / 3, 1.850371707708594e-17 + rest);
  const share = ddMultiply(series, low(), v - s, sumError(v, -s) - productError(v, v) + vLow * (1 - 2 * v));
  const factor = ddAdd(1, 0, -share, -low());
  return ddMultiply(ddMultiply(factor, low(), v, vLow), low(), d, dLow);
}

/** The deviance d - a·log(x/a) of x = a + d, given that logarithm. */
export function ddDeviance(a: number, d: number, dLow: number, logRatio: number, logRatioLow: number): number {
  if (Math.abs(d) < 0.1 * (2 * a + d)) return ddNearDeviance(a, d, dLow);
  return ddAdd(ddMultiply(-a, 0, logRatio, logRatioLow), low(), d, dLow);
}
