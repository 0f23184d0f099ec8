/**
 * The exponential of each lane, with the same bits on every engine.
 *
 * With 128k + j the integer nearest 128x / log 2, and r what remains of x,
 *
 *     e^x = 2^k · 2^(j/128) · (1 + r + r²·P(r)).
 *
 * Within 0.52 ulp, or 0.76 for a subnormal result, which is rounded twice (test/elementary). It overflows to
 * Infinity, underflows gradually to 0, and passes NaN through.
 */
import { EXP_SERIES, POWERS_OF_TWO, STEP_HIGH, STEP_LOW, STEPS_PER_UNIT } from "../tables/exp";
import { add, clamp, cubic, firstLanes, mul, mulAdd, secondLanes, splat, sub } from "./lanes";

/** Beyond these the result is 0 or Infinity. */
const LEAST_ARGUMENT: f64 = -746;
const GREATEST_ARGUMENT: f64 = 710;

/** 2^52 + 128·2046. Adding it rounds to an integer, and leaves 128(k + 2046) + j in the low bits. */
const ROUNDER: f64 = 4503599627370496.0 + 128 * 2046;

/** value·2^k, in two steps since 2^k itself may be out of range. `biased` is k + 2·1023. */
function scaled(value: v128, biased: v128): v128 {
  const half = i64x2.shr_u(biased, 1);
  return mul(mul(value, i64x2.shl(half, 52)), i64x2.shl(i64x2.sub(biased, half), 52));
}

/** e^(x + rest), for a `rest` no larger than a few ulp of x. It is ignored where x is out of range. */
export function expOfSum(x: v128, rest: v128): v128 {
  const bounded = clamp(x, LEAST_ARGUMENT, GREATEST_ARGUMENT);
  const rounded = mulAdd(bounded, splat(STEPS_PER_UNIT), splat(ROUNDER));
  const steps = sub(rounded, splat(ROUNDER));
  const correction = sub(v128.and(rest, f64x2.eq(bounded, x)), mul(steps, splat(STEP_LOW)));
  const r = add(sub(bounded, mul(steps, splat(STEP_HIGH))), correction);

  const firstRow = v128.load(POWERS_OF_TWO + 16 * <usize>(i32x4.extract_lane(rounded, 0) & 127));
  const secondRow = v128.load(POWERS_OF_TWO + 16 * <usize>(i32x4.extract_lane(rounded, 2) & 127));
  const power = firstLanes(firstRow, secondRow);
  const growth = mulAdd(mul(r, r), cubic(EXP_SERIES, 0, r), r);
  return scaled(add(power, mulAdd(power, growth, secondLanes(firstRow, secondRow))), i64x2.shr_u(rounded, 7));
}

export function exp(x: v128): v128 {
  return expOfSum(x, splat(0));
}
