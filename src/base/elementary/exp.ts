/**
 * The exponential, by the method of kernels/exp.ts and with the same bits. With 128k + j the integer nearest
 * 128x / log 2, and r what remains of x, e^x = 2^k · 2^(j/128) · (1 + r + r²·P(r)).
 */
import { dd, ddAdd, low } from "../double-double.js";
import { shifted } from "../magnitudes.js";
import { polynomial } from "./polynomial.js";
import { EXP_SERIES, EXPM1_SERIES, POWERS_OF_TWO, STEP_HIGH, STEP_LOW, STEPS_PER_UNIT } from "./tables/exp.js";

/** 1.5·2^52. Adding and subtracting it rounds to an integer. */
const ROUNDER = 6755399441055744;

function stepsIn(x: number): number {
  return (x * STEPS_PER_UNIT + ROUNDER - ROUNDER) | 0;
}

/** e^(x + xLow) / 2^k. */
function ddSignificand(x: number, xLow: number, steps: number): number {
  const r = x - steps * STEP_HIGH + (xLow - steps * STEP_LOW);
  const square = r * r;
  const c = EXP_SERIES;
  const growth = square * ((c[3] * r + c[2]) * square + (c[1] * r + c[0])) + r;
  const row = (steps & 127) << 1;
  const power = POWERS_OF_TWO[row];
  return dd(power, power * growth + POWERS_OF_TWO[row + 1]);
}

/**
 * factor·e^(x + xLow) for |xLow| < 1e-6, where e^x alone may overflow or underflow. Good for a factor from 1e-290 to
 * 1e290 in magnitude. `xLow` is ignored where x is out of range, so it may be NaN there.
 */
export function timesExp(factor: number, x: number, xLow: number): number {
  if (!(Math.abs(x) < 1419)) return x < 0 ? factor * 0 : factor * x * Infinity;
  const steps = stepsIn(x);
  return shifted(factor * ddSignificand(x, xLow, steps), steps >> 7);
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
  const steps = stepsIn(x);
  return dd(shifted(ddSignificand(x, xLow, steps), steps >> 7), shifted(low(), steps >> 7));
}

/** e^x - 1, within 0.7 ulp. */
export function expm1(x: number): number {
  if (Math.abs(x) < 0.125) return x === 0 ? x : x + x * x * polynomial(EXPM1_SERIES, x);
  return Math.abs(x) < 50 ? ddAdd(ddExp(x, 0), low(), -1, 0) : exp(x) - 1;
}
