/**
 * The log density by the direct formula, for shapes a up to 2^16. With the scale b = s·2^k,
 *
 *     log f = (a - 1)·log(x/2^k) - x/b - C,    C = log Γ(a) + a·log s + k·log 2.
 *
 * Taking 2^k out in the exponent field keeps the terms small at any scale, and x/b may underflow harmlessly. Every
 * product is a head times a head, which is exact, plus a rest 2^25 times smaller. The absolute error, about
 * 2^-54 + 2^-70·a where the density is in range, comes mostly from the logarithms.
 */
import { normalExponent, normalSignificand, powerOfTwo } from "../../../base/elementary/kernels/binary";
import { head, high, low, storeSum, sumError } from "../../../base/elementary/kernels/double-double";
import { add, clamp, div, mul, mulAdd, splat, sub } from "../../../base/elementary/kernels/lanes";
import { storeLog, storeLogOf } from "../../../base/elementary/kernels/log";
import { LN2_HIGH, LN2_LOW } from "../../../base/elementary/tables/log";

// What depends on shape and scale alone, for two lanes: offsets of sums, then of plain vectors.
const SHAPE_LESS_ONE: usize = 0;
const RECIPROCAL: usize = 32; // 1/s, or NaN unless shape and scale are positive and finite
const MINUS_C: usize = 64;
const K: usize = 96;
const SHIFT: usize = 112; // 2^-k
export const TERMS_BYTES: usize = 128;

function isPositiveAndFinite(value: v128): v128 {
  return v128.and(f64x2.gt(value, splat(0)), f64x2.lt(value, splat(Infinity)));
}

function storeReciprocal(sum: usize, s: v128): void {
  const rounded = div(splat(1), s);
  const leading = head(rounded);
  const remainder = sub(sub(splat(1), mul(leading, head(s))), mul(leading, sub(s, head(s))));
  storeSum(sum, leading, mul(remainder, rounded));
}

/** Replaces log s, at `sum`, by -C. */
function storeMinusC(sum: usize, a: v128, k: v128, logGamma: usize): void {
  const product = mul(head(a), high(sum));
  const productRest = mulAdd(sub(a, head(a)), high(sum), mulAdd(a, low(sum), mul(k, splat(LN2_LOW))));
  const ofK = mul(k, splat(LN2_HIGH));
  const partial = add(product, ofK);
  const errors = add(sumError(product, ofK), sumError(partial, high(logGamma)));
  const rest = add(add(errors, productRest), low(logGamma));
  storeSum(sum, f64x2.neg(add(partial, high(logGamma))), f64x2.neg(rest));
}

/** The first step for a shape and scale: splits the scale, and leaves s, or NaN, in place of its reciprocal. */
export function storeSplitScale(terms: usize, a: v128, b: v128): void {
  // s < 1, so x/2^k overflows only if x/b does. A subnormal b meets the clamp, which makes s normal.
  const k = clamp(add(normalExponent(b), splat(1)), -1021, 1024);
  const shift = mul(powerOfTwo(sub(splat(2), k)), splat(0.25));
  const isOrdinary = v128.and(isPositiveAndFinite(a), isPositiveAndFinite(b));
  v128.store(terms + K, k);
  v128.store(terms + SHIFT, shift);
  v128.store(terms + RECIPROCAL, v128.or(mul(b, shift), v128.not(isOrdinary)));
}

/** The second step. */
export function storeScaleLog(terms: usize): void {
  const s = v128.load(terms + RECIPROCAL);
  storeLog(terms + MINUS_C, normalSignificand(s), normalExponent(s));
}

/** The last step. */
export function storeTerms(terms: usize, a: v128, logGamma: usize): void {
  const leading = head(sub(a, splat(1)));
  storeSum(terms + SHAPE_LESS_ONE, leading, sub(a, add(leading, splat(1))));
  storeReciprocal(terms + RECIPROCAL, v128.load(terms + RECIPROCAL));
  storeMinusC(terms + MINUS_C, a, v128.load(terms + K), logGamma);
}

/** The first step for a point: stores log(x/2^k). */
export function storeShiftedLog(sum: usize, x: v128, terms: usize): void {
  storeLogOf(sum, x, v128.load(terms + K));
}

/**
 * The second step: replaces log(x/2^k), at `sum`, by log f. Returns a mask of the lanes whose arguments are plainly
 * in the domain: all positive and finite, with x/b well short of overflow.
 */
export function storeLogDensity(sum: usize, x: v128, terms: usize): v128 {
  const weight = terms + SHAPE_LESS_ONE;
  const power = mul(high(weight), high(sum));
  const powerRest = mulAdd(add(high(weight), low(weight)), low(sum), mul(low(weight), high(sum)));

  const shifted = mul(x, v128.load(terms + SHIFT));
  const reciprocal = terms + RECIPROCAL;
  const ratio = mul(head(shifted), high(reciprocal));
  const ratioRest = mulAdd(sub(shifted, head(shifted)), high(reciprocal), mul(shifted, low(reciprocal)));

  const minusC = terms + MINUS_C;
  const partial = sub(power, ratio);
  const leading = add(partial, high(minusC));
  const errors = add(sumError(power, f64x2.neg(ratio)), sumError(partial, high(minusC)));
  const rest = add(add(sub(powerRest, ratioRest), low(minusC)), errors);
  const total = add(leading, rest);
  storeSum(sum, total, sub(rest, sub(total, leading)));
  return v128.and(f64x2.gt(x, splat(0)), f64x2.lt(ratio, splat(f64.MAX_VALUE / 2)));
}
