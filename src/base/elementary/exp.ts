/**
 * The exponential, by the method of kernels/exp.ts and with the same bits. With 128k + j the integer nearest
 * 128x / log 2, and r what remains of x, e^x = 2^k · 2^(j/128) · (1 + r + r²·P(r)).
 */

import { dd, ddAdd, low, PAIR } from "../double-double.js";
import { polynomial } from "./polynomial.js";
import { TWO_TO_THE } from "./powers-of-two.js";
import { EXP_SERIES, POWERS_OF_TWO, STEP_HIGH, STEP_LOW, STEPS_PER_UNIT } from "./tables/exp.js";
import { EXPM1_SERIES } from "./tables/expm1.js";

/** 1.5·2^52. Adding and subtracting it rounds to an integer. */
const ROUNDER = 6755399441055744;

const multiplier = { value: NaN };

/** Replaces the sum in `PAIR` with its exponential times the factor. The low part holds only for the factor 1. */
function exponentiate(): void {
  const x = PAIR.high;
  const factor = multiplier.value;
  if (!(Math.abs(x) < 1418)) {
    PAIR.high = x < 0 ? factor * 0 : factor * x * Infinity;
    return;
  }
  const nearest = x * STEPS_PER_UNIT + ROUNDER - ROUNDER;
  const r = x - nearest * STEP_HIGH + (PAIR.low - nearest * STEP_LOW);
  const square = r * r;
  const c = EXP_SERIES;
  const growth = square * ((c[3] * r + c[2]) * square + (c[1] * r + c[0])) + r;
  const steps = nearest | 0;
  const row = (steps & 127) << 1;
  const power = POWERS_OF_TWO[row];
  const significand = dd(power, power * growth + POWERS_OF_TWO[row + 1]);
  // 2^k in two factors, since it may itself be out of range.
  const first = TWO_TO_THE[1074 + (steps >> 8)];
  const second = TWO_TO_THE[1074 + (steps >> 7) - (steps >> 8)];
  PAIR.high = factor * significand * first * second;
  PAIR.low *= first * second;
}

/**
 * factor·e^(x + xLow) for |xLow| < 1e-6, where e^x alone may overflow or underflow. Good for a factor from 1e-290 to
 * 1e290 in magnitude. `xLow` is ignored where x is out of range, so it may be NaN there.
 */
export function timesExp(factor: number, x: number, xLow: number): number {
  multiplier.value = factor;
  PAIR.high = x;
  PAIR.low = xLow;
  exponentiate();
  return PAIR.high;
}

/** e^(x + xLow), for |xLow| < 1e-6. */
export function expOfSum(x: number, xLow: number): number {
  return timesExp(1, x, xLow);
}

/** Within 0.52 ulp, or 0.76 for a subnormal result. */
export function exp(x: number): number {
  return timesExp(1, x, 0);
}

/** e^(x + xLow) to a relative 2^-59, for x from -670 to 709. */
export function ddExp(x: number, xLow: number): number {
  return timesExp(1, x, xLow);
}

/** e^x - 1, within 0.7 ulp. */
export function expm1(x: number): number {
  if (Math.abs(x) < 0.125) return x === 0 ? x : x + x * x * polynomial(EXPM1_SERIES, x);
  return Math.abs(x) < 50 ? ddAdd(ddExp(x, 0), low(), -1, 0) : exp(x) - 1;
}
