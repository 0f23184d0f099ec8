/** The error function, its complement, the Normal probability and Dawson's integral. */
import { ddMultiply, low, productError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { timesExp } from "../base/elementary/scalar.js";
import { ddPiecewise, piecewise } from "./piecewise.js";
import {
  DAWSON,
  DAWSON_SERIES,
  ERF_SERIES,
  ERFC,
  ROOT_HALF,
  ROOT_HALF_LOW,
  SCALED_ERFC,
} from "./tables/error-function.js";

/** factor·erfc(x + xLow), for x ≥ 3 or NaN. */
function tail(factor: number, x: number, xLow: number): number {
  if (!(x < 28)) return x > 0 ? 0 : NaN;
  return timesExp(factor * ddPiecewise(SCALED_ERFC, x, xLow), -x * x, -productError(x, x) - 2 * x * xLow);
}

/** factor·erfc(x + xLow), for a power of two. The low part matters: erfc magnifies a relative error in x by 2x². */
export function timesErfc(factor: number, x: number, xLow: number): number {
  if (Math.abs(x) < 3) {
    const sign = x < 0 ? -1 : 1;
    const complement = ddPiecewise(ERFC, sign * x, sign * xLow);
    return factor * (1 - sign + sign * complement);
  }
  return x < 0 ? 2 * factor - tail(factor, -x, -xLow) : tail(factor, x, xLow);
}

/** erf(x + xLow). */
export function erfOfSum(x: number, xLow: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return x === 0 ? x : x + (x * polynomial(ERF_SERIES, x * x) + xLow);
  const sign = x < 0 ? -1 : 1;
  if (size >= 6) return sign;
  return sign * (1 - (size < 3 ? ddPiecewise(ERFC, size, sign * xLow) : tail(1, size, 0)));
}

export function erf(x: number): number {
  return erfOfSum(x, 0);
}

export function erfc(x: number): number {
  return timesErfc(1, x, 0);
}

/** (z + zLow)/√2. Beyond ±40 every probability is 0 or 1. */
function ddOverRootTwo(z: number, zLow: number): number {
  return ddMultiply(Math.max(-40, Math.min(z, 40)), Math.abs(z) < 40 ? zLow : 0, ROOT_HALF, ROOT_HALF_LOW);
}

/** P(Z ≥ z + zLow) for a standard Normal Z. The lower tail is the same at -z. */
export function normalUpper(z: number, zLow = 0): number {
  return timesErfc(0.5, ddOverRootTwo(z, zLow), low());
}

/** P(|Z| ≥ |z + zLow|). */
export function normalOutside(z: number, zLow = 0): number {
  return timesErfc(1, ddOverRootTwo(Math.abs(z), z < 0 ? -zLow : zLow), low());
}

/** P(|Z| ≤ |z + zLow|). */
export function normalWithin(z: number, zLow = 0): number {
  return Math.abs(erfOfSum(ddOverRootTwo(z, zLow), low()));
}

/** Dawson's integral, exp(-x²)·∫ exp(t²) dt from 0 to x. */
export function dawson(x: number): number {
  if (Math.abs(x) < 8) return Math.sign(x) * piecewise(DAWSON, Math.abs(x));
  const leading = 0.5 / x;
  const s = 1 / (x * x);
  return leading + leading * s * polynomial(DAWSON_SERIES, s);
}
