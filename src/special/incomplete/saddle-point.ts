/**
 * The saddle-point form x^a·e^-x / Γ(a) = peak(a)·exp(-deviance), in which nothing large cancels. Both parts are
 * double-doubles, since an absolute error in an exponent is a relative error in the result.
 */
import { dd, ddAdd, ddDivide, ddMultiply, low, PAIR, productError, sumError } from "../../base/double-double.js";
import { ddLog } from "../../base/elementary/scalar.js";
import { ddLogGamma, stirlingError } from "../gamma.js";
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "../tables/gamma.js";

const LEAST_SERIES_SHAPE = 8;

/** `ddLogPeak` for a ≥ 4, given log a. */
export function ddLogPeakOfLarge(a: number, logA: number, logALow: number): number {
  return ddAdd(logA / 2, logALow / 2, -HALF_LOG_TWO_PI, -HALF_LOG_TWO_PI_LOW - stirlingError(a));
}

/** log(a^a·e^-a / Γ(a)). */
export function ddLogPeak(a: number): number {
  if (a >= 4) return ddLogPeakOfLarge(a, ddLog(a), low());
  const power = ddMultiply(ddAdd(ddLog(a), low(), -1, 0), low(), a, 0);
  const powerLow = low();
  return ddAdd(-ddLogGamma(a), -low(), power, powerLow);
}

/** The arguments of the deviance, and its value. On the way `ratio` becomes v = d/(2a + d). */
const work = { a: NaN, d: NaN, dLow: NaN, ratio: NaN, ratioLow: NaN, value: NaN, valueLow: NaN };

/** Starts the series with d·v. */
function storeLeadingTerm(): void {
  const { a, d, dLow } = work;
  work.ratio = ddDivide(d, dLow, 2 * a + d, sumError(2 * a, d) + dLow);
  work.ratioLow = low();
  work.value = ddMultiply(work.ratio, work.ratioLow, d, dLow);
  work.valueLow = low();
}

/** The series is d·v - 2a·(v³/3 + v⁵/5 + ...) = d·v·(1 - v·(1 - v)·(1/3 + v²/5 + ...)), for |v| < 0.1. */
function applySeries(): void {
  const { ratio: v, ratioLow: vLow } = work;
  const s = v * v;
  const rest = s * (1 / 5 + s * (1 / 7) + s * s * (1 / 9 + s * (1 / 11) + s * s * (1 / 13 + s * (1 / 15 + s / 17))));
  const series = dd(1 / 3, 1.850371707708594e-17 + rest);
  const share = ddMultiply(series, low(), v - s, v - (v - s) - s - productError(v, v) + vLow * (1 - 2 * v));
  work.value = ddMultiply(1 - share, 1 - (1 - share) - share - low(), work.value, work.valueLow);
  work.valueLow = low();
}

function storeDeviance(): void {
  const { a, d } = work;
  if (a >= LEAST_SERIES_SHAPE && Math.abs(d) < 0.1 * (2 * a + d)) {
    storeLeadingTerm();
    applySeries();
    return;
  }
  const product = a * work.ratio;
  const sum = d - product;
  const rest = sumError(d, -product) + work.dLow - productError(a, work.ratio) - a * work.ratioLow;
  work.value = sum + rest;
  work.valueLow = rest - (work.value - sum);
}

/**
 * The deviance d - a·log(x/a) of x = a + d, given that logarithm. From `LEAST_SERIES_SHAPE` on it keeps its relative
 * accuracy near 0, where the logarithm is not used.
 */
export function ddDeviance(a: number, d: number, dLow: number, logRatio: number, logRatioLow: number): number {
  work.a = a;
  work.d = d;
  work.dLow = dLow;
  work.ratio = logRatio;
  work.ratioLow = logRatioLow;
  storeDeviance();
  PAIR.low = work.valueLow;
  return work.value;
}
