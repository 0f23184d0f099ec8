/** The exponential, sine and cosine integrals. */
import { low } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddLog, timesExp } from "../base/elementary/scalar.js";
import { PI, PI_LOW } from "../base/elementary/tables/trigonometric.js";
import { shiftedSin } from "../base/elementary/trigonometric.js";
import { modulusExcess, phaseShift } from "./asymptotic.js";
import { piecewise } from "./piecewise.js";
import * as tables from "./tables/exponential-integral.js";

/** log x + γ + rest, for x ≤ ½. */
function logarithmic(x: number, rest: number): number {
  const logarithm = ddLog(x);
  const leading = logarithm + tables.EULER;
  return x === 0 ? logarithm : leading + (logarithm - leading + tables.EULER + low() + tables.EULER_LOW + rest);
}

/** E1(x) = ∫ e^-t / t dt from x to ∞. For negative x it is the principal value, -Ei(-x). */
export function exponentialIntegral(x: number): number {
  const size = Math.abs(x);
  if (size < 0.25) return -logarithmic(size, -x * polynomial(tables.E1_SERIES, x));
  if (x > -1 && x < 0) return -piecewise(tables.EI, size);
  if (size < 64) return timesExp(x > 0 ? piecewise(tables.SCALED_E1, x) : -piecewise(tables.SCALED_EI, size), -x, 0);
  if (x === -Infinity) return x;
  return timesExp((1 + polynomial(tables.E1_FAR, 1 / x) / x) / x, -x, 0);
}

/** For x ≥ 16, Ci(x) with no quarter turn and π/2 - Si(x) with one. */
function wave(x: number, quarterTurns: number): number {
  if (x === Infinity) return 0;
  const sine = shiftedSin(x, quarterTurns, phaseShift(tables.CI_PHASE, x));
  return (sine + sine * modulusExcess(tables.CI_MODULUS, x)) / x;
}

/** Si(x) = ∫ sin(t)/t dt from 0 to x. */
export function sineIntegral(x: number): number {
  const size = Math.abs(x);
  return Math.sign(x) * (size < 16 ? piecewise(tables.SI, size) : PI / 2 + (PI_LOW / 2 - wave(size, 1)));
}

/** Ci(x) = -∫ cos(t)/t dt from x to ∞, for x ≥ 0. */
export function cosineIntegral(x: number): number {
  if (x < 0.5) return logarithmic(x, x * x * polynomial(tables.CI_SERIES, x * x));
  return x < 16 ? piecewise(tables.CI, x) : wave(x, 0);
}
