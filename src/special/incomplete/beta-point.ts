/** The argument of the incomplete beta function. Its complement and both logarithms are each kept to their own precision. */
import { dd, ddAdd, ddDivide, ddMultiply, low, sumError } from "../../base/double-double.js";
import { ddLog, ddLog1p } from "../../base/elementary/scalar.js";
import { exponentOf, shifted } from "../../base/magnitudes.js";

/** A shape and the variable that is raised to it: a with x, or b with y = 1 - x. */
export interface BetaSide {
  shape: number;
  x: number;
  xLow: number;
  /** It holds also where x has underflowed. */
  log: number;
  logLow: number;
}

export const LEFT: BetaSide = { shape: NaN, x: NaN, xLow: NaN, log: NaN, logLow: NaN };
export const RIGHT: BetaSide = { shape: NaN, x: NaN, xLow: NaN, log: NaN, logLow: NaN };

/** Fills in the rest from the smaller variable. */
function complete(small: BetaSide, large: BetaSide): void {
  const { x, xLow } = small;
  large.x = dd(1 - x, sumError(1, -x) - xLow);
  large.xLow = low();
  large.log = ddLog1p(-x, -xLow);
  large.logLow = low();
  small.log = ddLog(x);
  small.logLow = x > 0 ? low() + xLow / x : 0;
}

/** For x from 0 to 1. */
export function placeAt(x: number): void {
  const small = x <= 0.5 ? LEFT : RIGHT;
  small.x = Math.min(x, 1 - x);
  small.xLow = 0;
  complete(small, x <= 0.5 ? RIGHT : LEFT);
}

/** Sets x/y = numerator/denominator. */
function placeAtRatio(numerator: number, numeratorLow: number, denominator: number): void {
  const isLeft = numerator <= denominator;
  const small = isLeft ? LEFT : RIGHT;
  const sum = ddAdd(numerator, numeratorLow, denominator, 0);
  small.x = ddDivide(isLeft ? numerator : denominator, isLeft ? numeratorLow : 0, sum, low());
  small.xLow = low();
  complete(small, isLeft ? RIGHT : LEFT);
}

/** Beyond odds of 2^±800 only their logarithm counts, since even the greatest shape times x is negligible. */
const MOST_EXPONENT = 800;

function placeAtExtremeOdds(u: number, v: number, w: number): void {
  if (u === 0 || u === Infinity) {
    placeAt(Math.min(u, 1));
    return;
  }
  const i = exponentOf(u);
  const j = exponentOf(v);
  const k = exponentOf(w);
  const kept = Math.max(-MOST_EXPONENT, Math.min(i + j - k, MOST_EXPONENT));
  placeAtRatio(ddMultiply(shifted(u, -i), 0, shifted(v, kept - j), 0), low(), shifted(w, -k));
  const small = kept < 0 ? LEFT : RIGHT;
  const excess = ddMultiply(Math.LN2, 2.3190468138462996e-17, -Math.abs(i + j - k - kept), 0);
  small.log = ddAdd(excess, low(), small.log, small.logLow);
  small.logLow = low();
}

/** Sets x/y = u·v/w, which may be out of the range of doubles. w is positive and finite, and so is v if u is. */
export function placeAtOdds(u: number, v: number, w: number): void {
  if (u > 1e-80 && u < 1e80 && v > 1e-80 && v < 1e80 && w > 1e-80 && w < 1e80) {
    placeAtRatio(ddMultiply(u, 0, v, 0), low(), w);
  } else placeAtExtremeOdds(u, v, w);
}
