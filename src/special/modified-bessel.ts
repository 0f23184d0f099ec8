/**
 * The modified Bessel functions I and K of orders 0 and 1, and their scaled forms e^-|x|·I and e^x·K: series below ½,
 * and beyond that the scaled forms, from pieces up to 32 and then from the asymptotic series. K needs x ≥ 0.
 */
import { ddDivide, ddSqrt, low } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { timesExp } from "../base/elementary/scalar.js";
import { ddSecondKind0, firstKind0, firstKind1, timesSecondKind1 } from "./bessel-series.js";
import { piecewise } from "./piecewise.js";
import * as tables from "./tables/bessel.js";

/** c·(1 + P(1/x)/x) / √|x|. K's series at -x is that of I. */
function far(c: number, cLow: number, series: readonly number[], x: number): number {
  if (Math.abs(x) === Infinity) return 0;
  return ddDivide(c, (c * polynomial(series, 1 / x)) / x + cLow, ddSqrt(Math.abs(x), 0), low());
}

function scaledI(x: number, pieces: readonly number[], series: readonly number[]): number {
  return x < 32 ? piecewise(pieces, x) : far(tables.ROOT_TWO_OVER_PI / 2, tables.ROOT_TWO_OVER_PI_LOW / 2, series, -x);
}

function scaledK(x: number, pieces: readonly number[], series: readonly number[]): number {
  return x < 32 ? piecewise(pieces, x) : far(tables.ROOT_HALF_PI, tables.ROOT_HALF_PI_LOW, series, x);
}

export function besselI0Scaled(x: number): number {
  return scaledI(Math.abs(x), tables.SCALED_I0, tables.K0_FAR);
}

export function besselI1Scaled(x: number): number {
  return Math.sign(x) * scaledI(Math.abs(x), tables.SCALED_I1, tables.K1_FAR);
}

export function besselK0Scaled(x: number): number {
  return x < 0.5 ? timesExp(besselK0(x), x, 0) : scaledK(x, tables.SCALED_K0, tables.K0_FAR);
}

export function besselK1Scaled(x: number): number {
  return x < 0.5 ? timesExp(besselK1(x), x, 0) : scaledK(x, tables.SCALED_K1, tables.K1_FAR);
}

export function besselI0(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return firstKind0(x * x);
  return size === Infinity ? size : timesExp(besselI0Scaled(x), size, 0);
}

export function besselI1(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return firstKind1(x, x * x);
  return size === Infinity ? x : timesExp(besselI1Scaled(x), size, 0);
}

export function besselK0(x: number): number {
  if (x < 0.5) return x === 0 ? Infinity : ddSecondKind0(x, x * x);
  return timesExp(scaledK(x, tables.SCALED_K0, tables.K0_FAR), -x, 0);
}

export function besselK1(x: number): number {
  if (x < 0.5) return x === 0 ? Infinity : timesSecondKind1(1, 0, x, x * x);
  return timesExp(scaledK(x, tables.SCALED_K1, tables.K1_FAR), -x, 0);
}
