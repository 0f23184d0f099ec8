/**
 * The natural logarithm of each lane, with the same bits on every engine.
 *
 * With x = m·2^k and j the integer nearest 512/m, r = m·j/512 - 1 is exact and at most 2^-9.5, and
 *
 *     log x = k·log 2 + log(512/j) + r + r²·P(r).
 *
 * `log` is within 0.51 ulp (test/elementary). `storeLog` is within 2^-71 + 2^-76·|log x|.
 */

import { FIRST_LOG, LN2_HIGH, LN2_LOW, LOG_SERIES, LOGS } from "../tables/log";
import { exponent, isSubnormal, lift, lifted, normalExponent, normalSignificand, significand } from "./binary";
import { head, high, low, storeSum } from "./double-double";
import { add, choose, cubic, div, entry, firstLanes, mul, mulAdd, secondLanes, splat, sub } from "./lanes";

/** 2^43. Adding it rounds to a multiple of 1/512, and leaves the numerator in the low bits. */
const ROUNDER: f64 = 8796093022208.0;

const RESULT: usize = memory.data(32, 16);

/**
 * Stores log(m·2^k) at `sum`: a head of 26 bits, and a rest below 2^-19 + 2^-25·|head|.
 * `m` must come from `significand`, and k be an integer of magnitude below 2^12.
 */
export function storeLog(sum: usize, m: v128, k: v128): void {
  const rounded = add(div(splat(1), m), splat(ROUNDER));
  const reciprocal = sub(rounded, splat(ROUNDER));
  const r = mulAdd(sub(m, head(m)), reciprocal, sub(mul(head(m), reciprocal), splat(1)));

  const firstRow = v128.load(LOGS + 16 * (<usize>i32x4.extract_lane(rounded, 0) - <usize>FIRST_LOG));
  const secondRow = v128.load(LOGS + 16 * (<usize>i32x4.extract_lane(rounded, 2) - <usize>FIRST_LOG));
  const exactPart = mulAdd(k, splat(LN2_HIGH), firstLanes(firstRow, secondRow));
  const smallPart = mulAdd(k, splat(LN2_LOW), secondLanes(firstRow, secondRow));

  const series = mul(mul(r, r), mulAdd(cubic(LOG_SERIES, 1, r), r, entry(LOG_SERIES, 0)));
  const leading = head(add(exactPart, r));
  storeSum(sum, leading, add(add(add(sub(exactPart, leading), r), smallPart), series));
}

/** Stores log(x/2^k), as `storeLog` does. Subnormals are rare, so a branch is cheaper than masks. */
export function storeLogOf(sum: usize, x: v128, k: v128): void {
  if (v128.any_true(isSubnormal(x))) {
    k = add(k, lift(x));
    x = lifted(x);
  }
  storeLog(sum, normalSignificand(x), sub(normalExponent(x), k));
}

/** -Infinity at zero, Infinity at Infinity, and NaN for a negative number or NaN. */
export function log(x: v128): v128 {
  storeLog(RESULT, significand(x), exponent(x));
  const ifPositive = choose(f64x2.lt(x, splat(Infinity)), add(high(RESULT), low(RESULT)), x);
  const otherwise = choose(f64x2.eq(x, splat(0)), splat(-Infinity), splat(NaN));
  return choose(f64x2.gt(x, splat(0)), ifPositive, otherwise);
}
