/** Γ and its logarithm. Both come from log |Γ| as a double-double, so Γ loses nothing to the size of the exponent. */
import { ddAdd, ddExact, ddMultiply, low, sumError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddLog, ddSinPi, expOfSum } from "../base/elementary/scalar.js";
import { ddPiecewise, piecewise } from "./piecewise.js";
import {
  HALF_LOG_TWO_PI,
  HALF_LOG_TWO_PI_LOW,
  LOG_GAMMA,
  LOG_PI,
  LOG_PI_LOW,
  STIRLING_SERIES,
} from "./tables/gamma.js";

/** δ(x) = log Γ(x) - (x - ½)·log x + x - ½·log 2π, for x ≥ 4. */
export function stirlingError(x: number): number {
  const inverse = 1 / x;
  return inverse * polynomial(STIRLING_SERIES, inverse * inverse);
}

/** log Γ(1 + x) for x from -½ to 3, with its relative accuracy at 0. */
export function ddLogGamma1p(x: number): number {
  return ddPiecewise(LOG_GAMMA, 1 + x, sumError(1, x));
}

/** (x - ½)·(log x - 1) - ½ + ½·log 2π + δ(x). */
function ddStirling(x: number): number {
  const constant = HALF_LOG_TWO_PI - 0.5;
  const delta = stirlingError(x);
  const product = ddMultiply(ddLog(x) - 1, low(), x - 0.5, sumError(x, -0.5));
  return ddAdd(product, low(), constant + delta, sumError(constant, delta) + HALF_LOG_TWO_PI_LOW);
}

/** Γ(x) = -π / (x·sin(πx)·Γ(-x)). */
function ddReflected(x: number): number {
  const product = ddMultiply(ddSinPi(x, 0, 0), low(), x, 0);
  const correction = low() / product;
  const divisor = ddLog(Math.abs(product));
  const numerator = ddAdd(LOG_PI, LOG_PI_LOW, -divisor, -low() - correction);
  const numeratorLow = low();
  return ddAdd(-ddLogGamma(-x), -low(), numerator, numeratorLow);
}

/** log |Γ(x)| within about 2^-54 + 2^-70·|x|, for x below 1e290 that is not a pole. */
export function ddLogGamma(x: number): number {
  if (x >= 4) return ddStirling(x);
  if (x >= 0.5) return ddPiecewise(LOG_GAMMA, x, 0);
  if (x <= -0.5) return ddReflected(x);
  if (Number.isNaN(x)) return ddExact(x);
  const logarithm = ddLog(Math.abs(x));
  const logarithmLow = low();
  return ddAdd(ddLogGamma1p(x), low(), -logarithm, -logarithmLow);
}

export function isPoleOfGamma(x: number): boolean {
  return x <= 0 && x === Math.floor(x);
}

function logGammaOfLarge(x: number): number {
  const slope = ddLog(x) - 1;
  return x === Infinity ? x : x * slope + (x * low() - slope / 2 + (HALF_LOG_TWO_PI - 0.5 + stirlingError(x)));
}

/** log |Γ(x)|; Infinity at the poles. */
export function logGamma(x: number): number {
  if (x >= 0.125 && x < 256) return piecewise(LOG_GAMMA, x);
  // The + tells the engine that these give numbers, or it would box the table's value too.
  return +(x >= 256 ? logGammaOfLarge(x) : isPoleOfGamma(x) ? Infinity : ddLogGamma(x));
}

/** Γ(x); ±Infinity at ±0, and NaN at the other poles. */
export function gamma(x: number): number {
  if (x > 172) return Infinity;
  if (isPoleOfGamma(x)) return x === 0 ? 1 / x : NaN;
  const size = expOfSum(ddLogGamma(x), low());
  return x < 0 && (Math.floor(x) & 1) === 1 ? -size : size;
}
