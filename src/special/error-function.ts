/** The error function, its complement, the Normal probability and Dawson's integral. */
import { ddMultiply, low, productError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { timesExp } from "../base/elementary/scalar.js";
import { ddPiecewise, piecewise } from "./piecewise.js";
import {
  DAWSON,
  DAWSON_SERIES,
  ERF,
  ERFC,
  NORMAL_UPPER,
  ROOT_HALF,
  ROOT_HALF_LOW,
  SCALED_ERFC,
} from "./tables/error-function.js";

/** ±1 for a finite x, without a branch that scattered arguments would mispredict. */
function signOf(x: number): number {
  return x === 0 ? 1 : x / Math.abs(x);
}

/** factor·erfc(x + xLow), for |x| ≥ 3 or NaN. */
function tails(factor: number, x: number, xLow: number): number {
  const size = Math.abs(x);
  if (!(size < 28)) return factor * (1 - Math.sign(x));
  const scaled = ddPiecewise(SCALED_ERFC, size, x < 0 ? -xLow : xLow);
  const tail = timesExp(factor * scaled, -x * x, -productError(x, x) - 2 * x * xLow);
  return x < 0 ? 2 * factor - tail : tail;
}

/** factor·erfc(x + xLow), for a power of two. The low part matters: erfc magnifies a relative error in x by 2x². */
export function timesErfc(factor: number, x: number, xLow: number): number {
  if (!(Math.abs(x) < 3)) return tails(factor, x, xLow);
  const sign = signOf(x);
  return factor * (1 - sign + sign * ddPiecewise(ERFC, Math.abs(x), sign * xLow));
}

/** erf(x + xLow). */
function erfOfSum(x: number, xLow: number): number {
  if (x === 0 || !(Math.abs(x) < 6)) return Math.sign(x);
  const sign = signOf(x);
  return sign * ddPiecewise(ERF, Math.abs(x), sign * xLow);
}

export function erf(x: number): number {
  return erfOfSum(x, 0);
}

export function erfc(x: number): number {
  return timesErfc(1, x, 0);
}

/** (z + zLow)/√2. Beyond ±40 every probability is 0 or 1, and the product could overflow. */
function ddOverRootTwo(z: number, zLow: number): number {
  return Math.abs(z) < 40 ? ddMultiply(z, zLow, ROOT_HALF, ROOT_HALF_LOW) : z;
}

function normalTails(z: number, zLow: number): number {
  return tails(0.5, ddOverRootTwo(z, zLow), low());
}

/** P(Z ≥ z + zLow) for a standard Normal Z. The lower tail is the same at -z. */
export function normalUpper(z: number, zLow = 0): number {
  const size = Math.abs(z);
  if (!(size < 4.5)) return normalTails(z, zLow);
  const sign = signOf(z);
  return (1 - sign) / 2 + sign * ddPiecewise(NORMAL_UPPER, size, sign * zLow);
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
