/**
 * log Γ(a) as a sum of two doubles, within about 2^-55 + 2^-71·a:
 *
 *     a < 6:  -log a + log Γ(1 + a), the second term from a piecewise polynomial;
 *     a ≥ 6:  (a - ½)·log a - a + ½·log 2π + δ(a), where δ is the error of Stirling's formula.
 */
import { exponent, significand } from "../../../base/elementary/kernels/binary";
import { head, high, low, storeSum, sumError } from "../../../base/elementary/kernels/double-double";
import { add, choose, div, mul, mulAdd, septic, splat, sub } from "../../../base/elementary/kernels/lanes";
import { storeLog } from "../../../base/elementary/kernels/log";
import { centreHigh, PIECE_BYTES, pieceRest } from "../../../base/elementary/kernels/pieces";
import { HALF_LOG_TWO_PI_LESS_ONE, LOG_FACTORIAL_PIECES, STIRLING_FROM, STIRLING_SERIES } from "./tables";

/** 2^49. Adding it rounds to a multiple of 1/8, and leaves the numerator in the low bits. */
const ROUNDER: f64 = 562949953421312.0;

/** ½·log 2π + δ(a) - 1 for a ≥ 6. Without the 1 it is small, and so is its rounding error. */
export function stirlingRest(a: v128): v128 {
  const inverse = div(splat(1), a);
  return mulAdd(inverse, septic(STIRLING_SERIES, mul(inverse, inverse)), splat(HALF_LOG_TWO_PI_LESS_ONE));
}

export function storeLogGamma(sum: usize, a: v128): void {
  const isSmall = f64x2.lt(a, splat(STIRLING_FROM));
  const tabulated = f64x2.pmax(v128.and(a, isSmall), splat(0));
  const rounded = add(tabulated, splat(ROUNDER));
  const firstRow = LOG_FACTORIAL_PIECES + PIECE_BYTES * <usize>i32x4.extract_lane(rounded, 0);
  const secondRow = LOG_FACTORIAL_PIECES + PIECE_BYTES * <usize>i32x4.extract_lane(rounded, 2);
  const offset = sub(tabulated, sub(rounded, splat(ROUNDER)));

  // Either way, log Γ(a) = weight·log a + base + rest.
  const weight = choose(isSmall, splat(-1), sub(a, splat(0.5)));
  const base = choose(isSmall, centreHigh(firstRow, secondRow), sub(splat(1), a));
  const rest = choose(isSmall, pieceRest(firstRow, secondRow, offset), stirlingRest(a));

  storeLog(sum, significand(a), exponent(a));
  const product = mul(head(weight), high(sum));
  const productRest = mulAdd(sub(weight, head(weight)), high(sum), mul(weight, low(sum)));
  storeSum(sum, add(product, base), add(add(sumError(product, base), productRest), rest));
}
