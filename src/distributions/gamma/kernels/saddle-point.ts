/**
 * The log density in the saddle-point form of Loader (2000), for shapes a above 2^16, where the terms of the direct
 * formula cancel too far. With the mean μ = a·b and u = (x - μ)/μ,
 *
 *     log f = ½·log a - log x - ½·log 2π - δ(a) - a·D,    D = u - log(1 + u).
 *
 * Near the mean, with v = u/(2 + u), D = v·(u - v²·(2/3 + v²·P(v²))). Further out, where |v| > 1/8, a·D exceeds 1900,
 * so the density is 0 and its logarithm needs only relative accuracy.
 *
 * Unlike Loader we never round x/b: x - μ is formed exactly from the significands, and all else is in double-double.
 */
import { exponent, powerOfTwo, significand } from "../../../base/elementary/kernels/binary";
import {
  high,
  low,
  productError,
  replaceLanes,
  storeDifference,
  storeProduct,
  storeQuotient,
  storeRounded,
  storeSum,
} from "../../../base/elementary/kernels/double-double";
import { add, choose, clamp, div, mul, mulAdd, septic, splat, sub } from "../../../base/elementary/kernels/lanes";
import { storeLog } from "../../../base/elementary/kernels/log";
import { stirlingRest } from "./log-gamma";
import { DEVIANCE_SERIES, SERIES_RADIUS, TWO_THIRDS_HIGH, TWO_THIRDS_LOW } from "./tables";

// Offsets of the sums that one pair keeps between the steps: 128 bytes in all.
const MEAN: usize = 0; // without its exponent
const U: usize = 32;
const V: usize = 64;
const DEVIANCE: usize = 96;

const OPERAND: usize = memory.data(32, 16);

/** Past this, a·D swamps the other terms, and its low part may have overflowed. */
const SWAMPING: f64 = 1e300;

/** The k in 1 + u = significand(x)·2^k / MEAN. */
function ratioExponent(x: v128, a: v128, b: v128): v128 {
  return sub(exponent(x), add(exponent(a), exponent(b)));
}

/** The first step: finds μ, and leaves x - μ on the same scale in place of u. */
export function storeDeviation(state: usize, x: v128, a: v128, b: v128): void {
  storeSum(state + MEAN, mul(significand(a), significand(b)), productError(significand(a), significand(b)));
  // Below the clamp u is -1 to every digit, and above it x/b has overflowed.
  storeSum(state + U, mul(significand(x), powerOfTwo(clamp(ratioExponent(x, a, b), -200, 1012))), splat(0));
  storeDifference(state + U, state + U, state + MEAN);
}

/** The second step: finds u and v. */
export function storeRatios(state: usize): void {
  storeQuotient(state + U, state + U, state + MEAN);
  storeSum(state + V, splat(-2), splat(0));
  storeDifference(state + V, state + U, state + V);
  storeQuotient(state + V, state + U, state + V);
}

/** The third step: finds D as if x were near the mean. */
export function storeNearDeviance(state: usize): void {
  const deviance = state + DEVIANCE;
  storeProduct(OPERAND, state + V, state + V);
  // In the deepest tails a·v⁵·P reaches ⅓, so the low part of v² counts.
  const p = septic(DEVIANCE_SERIES, high(OPERAND));
  storeRounded(deviance, splat(TWO_THIRDS_HIGH), mul(high(OPERAND), p));
  storeSum(deviance, high(deviance), add(low(deviance), mulAdd(low(OPERAND), p, splat(TWO_THIRDS_LOW))));
  storeProduct(deviance, deviance, OPERAND);
  storeDifference(deviance, state + U, deviance);
  storeProduct(deviance, deviance, state + V);
}

/** Replaces D in the lanes of `isFar`. */
function storeFarDeviance(state: usize, isFar: v128, x: v128, a: v128, b: v128): void {
  storeSum(OPERAND, significand(x), splat(0));
  storeQuotient(OPERAND, OPERAND, state + MEAN);
  const ratio = high(OPERAND);
  const correction = div(low(OPERAND), ratio);
  storeLog(OPERAND, significand(ratio), add(exponent(ratio), ratioExponent(x, a, b)));
  storeSum(OPERAND, high(OPERAND), add(low(OPERAND), correction));
  storeDifference(OPERAND, state + U, OPERAND);
  replaceLanes(state + DEVIANCE, isFar, OPERAND);
}

/** Stores ½·log a - log x - ½·log 2π - δ(a). */
function storeLogFactor(sum: usize, x: v128, a: v128): void {
  storeLog(sum, significand(a), exponent(a));
  storeSum(sum, sub(mul(high(sum), splat(0.5)), splat(1)), sub(mul(low(sum), splat(0.5)), stirlingRest(a)));
  storeLog(OPERAND, significand(x), exponent(x));
  storeDifference(sum, sum, OPERAND);
}

/** The last step: stores log f at `sum`. */
export function storeSaddlePoint(sum: usize, state: usize, x: v128, a: v128, b: v128): void {
  const deviance = state + DEVIANCE;
  const isFar = f64x2.gt(f64x2.abs(high(state + V)), splat(SERIES_RADIUS));
  if (v128.any_true(isFar)) storeFarDeviance(state, isFar, x, a, b);

  // a is halved first, because the very largest doubles cannot be split.
  storeSum(OPERAND, mul(a, splat(0.5)), splat(0));
  storeProduct(deviance, deviance, OPERAND);
  storeSum(deviance, mul(high(deviance), splat(2)), mul(low(deviance), splat(2)));

  storeLogFactor(sum, x, a);
  storeDifference(sum, sum, deviance);
  const isSwamped = f64x2.gt(high(deviance), splat(SWAMPING));
  storeSum(sum, choose(isSwamped, f64x2.neg(high(deviance)), high(sum)), low(sum));
}
