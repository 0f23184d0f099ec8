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
import { exponent, powerOfTwo, significand } from "../../elementary/kernels/binary";
import {
  high,
  low,
  productError,
  storeDifference,
  storeProduct,
  storeQuotient,
  storeRounded,
  storeSum,
} from "../../elementary/kernels/double-double";
import { add, choose, clamp, div, mul, mulAdd, septic, splat, sub } from "../../elementary/kernels/lanes";
import { storeLog } from "../../elementary/kernels/log";
import { stirlingRest } from "./log-gamma";
import { DEVIANCE_SERIES, SERIES_RADIUS, TWO_THIRDS_HIGH, TWO_THIRDS_LOW } from "./tables";

// Sums.
const MEAN: usize = memory.data(32, 16);
const U: usize = memory.data(32, 16);
const V: usize = memory.data(32, 16);
const V_SQUARED: usize = memory.data(32, 16);
const DEVIANCE: usize = memory.data(32, 16);
const OPERAND: usize = memory.data(32, 16);

/** Past this, a·D swamps the other terms, and its low part may have overflowed. */
const SWAMPING: f64 = 1e300;

/** Sets U and V. MEAN is without its exponent, and `point` is x on the same scale. */
function storeDeviations(point: v128): void {
  storeSum(U, point, splat(0));
  storeDifference(U, U, MEAN);
  storeQuotient(U, U, MEAN);
  storeSum(V, splat(-2), splat(0));
  storeDifference(V, U, V);
  storeQuotient(V, U, V);
}

function storeNearDeviance(): void {
  storeProduct(V_SQUARED, V, V);
  const square = high(V_SQUARED);
  const series = mulAdd(square, septic(DEVIANCE_SERIES, square), splat(TWO_THIRDS_LOW));
  storeRounded(DEVIANCE, splat(TWO_THIRDS_HIGH), series);
  storeProduct(DEVIANCE, DEVIANCE, V_SQUARED);
  storeDifference(DEVIANCE, U, DEVIANCE);
  storeProduct(DEVIANCE, DEVIANCE, V);
}

/** Replaces the deviance in the lanes of `isFar`, given 1 + u = m·2^k / MEAN. */
function storeFarDeviance(isFar: v128, m: v128, k: v128): void {
  storeSum(OPERAND, m, splat(0));
  storeQuotient(OPERAND, OPERAND, MEAN);
  const ratio = high(OPERAND);
  const correction = div(low(OPERAND), ratio);
  storeLog(OPERAND, significand(ratio), add(exponent(ratio), k));
  storeSum(OPERAND, high(OPERAND), add(low(OPERAND), correction));
  storeDifference(OPERAND, U, OPERAND);
  storeSum(DEVIANCE, choose(isFar, high(OPERAND), high(DEVIANCE)), choose(isFar, low(OPERAND), low(DEVIANCE)));
}

/** Sets DEVIANCE to a·D. */
function storeDeviance(x: v128, a: v128, b: v128): void {
  storeSum(MEAN, mul(significand(a), significand(b)), productError(significand(a), significand(b)));
  const k = sub(exponent(x), add(exponent(a), exponent(b)));
  // Below the clamp u is -1 to every digit, and above it x/b has overflowed.
  storeDeviations(mul(significand(x), powerOfTwo(clamp(k, -200, 1012))));
  storeNearDeviance();
  const isFar = f64x2.gt(f64x2.abs(high(V)), splat(SERIES_RADIUS));
  if (v128.any_true(isFar)) storeFarDeviance(isFar, significand(x), k);

  // Halved, because the very largest doubles cannot be split.
  storeSum(OPERAND, mul(a, splat(0.5)), splat(0));
  storeProduct(DEVIANCE, DEVIANCE, OPERAND);
  storeSum(DEVIANCE, mul(high(DEVIANCE), splat(2)), mul(low(DEVIANCE), splat(2)));
}

/** Stores ½·log a - log x - ½·log 2π - δ(a). */
function storeLogFactor(sum: usize, x: v128, a: v128): void {
  storeLog(sum, significand(a), exponent(a));
  storeSum(sum, sub(mul(high(sum), splat(0.5)), splat(1)), sub(mul(low(sum), splat(0.5)), stirlingRest(a)));
  storeLog(OPERAND, significand(x), exponent(x));
  storeDifference(sum, sum, OPERAND);
}

export function storeSaddlePoint(sum: usize, x: v128, a: v128, b: v128): void {
  storeDeviance(x, a, b);
  storeLogFactor(sum, x, a);
  storeDifference(sum, sum, DEVIANCE);
  const isSwamped = f64x2.gt(high(DEVIANCE), splat(SWAMPING));
  storeSum(sum, choose(isSwamped, f64x2.neg(high(DEVIANCE)), high(sum)), low(sum));
}
