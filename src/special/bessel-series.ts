/**
 * The Bessel functions below x = ½, from series in s. With s = x² they are I and K; with s = -x² they are J and
 * -(π/2)·Y.
 */
import { dd, ddDivide, low } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddLog, log } from "../base/elementary/scalar.js";
import { I0_SERIES, I1_SERIES, K0_SERIES, K1_SERIES } from "./tables/bessel.js";

export function firstKind0(s: number): number {
  return 1 + s * polynomial(I0_SERIES, s);
}

export function firstKind1(x: number, s: number): number {
  return x / 2 + x * s * polynomial(I1_SERIES, s);
}

/** For x > 0. */
export function ddSecondKind0(x: number, s: number): number {
  const logarithm = ddLog(x);
  return dd(-logarithm, polynomial(K0_SERIES, s) - logarithm * s * polynomial(I0_SERIES, s) - low());
}

/** factor·(1/x + (s/x)·(log x·I1(x)/x + P(s))), for x > 0 and a factor in two parts. */
export function timesSecondKind1(factor: number, factorLow: number, x: number, s: number): number {
  const excess = s * (log(x) * (0.5 + s * polynomial(I1_SERIES, s)) + polynomial(K1_SERIES, s));
  const numerator = dd(factor, factor * excess + factorLow);
  return x > 1e-290 ? ddDivide(numerator, low(), x, 0) : numerator / x;
}
