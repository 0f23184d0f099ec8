/** The argument x of the incomplete beta function, with 1 - x and both logarithms, each to full relative precision. */
import { dd, ddAdd, ddDivide, ddMultiply, low, productError, sumError } from "../../base/double-double.js";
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

/** x/y = u·v/w. */
const odds = { u: NaN, v: NaN, w: NaN };

function storeLog(side: BetaSide): void {
  side.log = ddLog(side.x);
  side.logLow = side.x > 0 ? low() + side.xLow / side.x : 0;
}

/** log x = log(1 - y), since an x near 1 has lost the last digits of y. */
function storeLogNearOne(side: BetaSide, other: BetaSide): void {
  side.log = ddLog1p(-other.x, -other.xLow);
  side.logLow = low();
}

/** Fills in the rest from the smaller variable. */
function complete(small: BetaSide, large: BetaSide): void {
  const { x, xLow } = small;
  large.x = dd(1 - x, 1 - (1 - x) - x - xLow);
  large.xLow = low();
  storeLog(small);
  if (x < 0.001) storeLogNearOne(large, small);
  else storeLog(large);
}

/** For x from 0 to 1. */
export function placeAt(x: number): void {
  const small = x <= 0.5 ? LEFT : RIGHT;
  small.x = Math.min(x, 1 - x);
  small.xLow = 0;
  complete(small, x <= 0.5 ? RIGHT : LEFT);
}

function placeAtModerateOdds(): void {
  const { u, v, w } = odds;
  const product = u * v;
  const productLow = productError(u, v);
  const isLeft = product <= w;
  const small = isLeft ? LEFT : RIGHT;
  small.x = ddDivide(isLeft ? product : w, isLeft ? productLow : 0, product + w, sumError(product, w) + productLow);
  small.xLow = low();
  complete(small, isLeft ? RIGHT : LEFT);
}

/** Beyond odds of 2^±800 only their logarithm counts, since even the greatest shape times x is negligible. */
const MOST_EXPONENT = 800;

function placeAtExtremeOdds(): void {
  const { u, v, w } = odds;
  if (u === 0 || u === Infinity) {
    placeAt(Math.min(u, 1));
    return;
  }
  const exponent = exponentOf(u) + exponentOf(v) - exponentOf(w);
  const kept = Math.max(-MOST_EXPONENT, Math.min(exponent, MOST_EXPONENT));
  odds.u = shifted(u, -exponentOf(u));
  odds.v = shifted(v, kept - exponentOf(v));
  odds.w = shifted(w, -exponentOf(w));
  placeAtModerateOdds();
  const small = kept < 0 ? LEFT : RIGHT;
  const excess = ddMultiply(Math.LN2, 2.3190468138462996e-17, -Math.abs(exponent - kept), 0);
  small.log = ddAdd(excess, low(), small.log, small.logLow);
  small.logLow = low();
}

function placeAtStoredOdds(): void {
  const { u, v, w } = odds;
  if (u > 1e-80 && u < 1e80 && v > 1e-80 && v < 1e80 && w > 1e-80 && w < 1e80) placeAtModerateOdds();
  else placeAtExtremeOdds();
}

/** Sets x/y = u·v/w, which may be out of the range of doubles. w is positive and finite, and so is v if u is. */
export function placeAtOdds(u: number, v: number, w: number): void {
  odds.u = u;
  odds.v = v;
  odds.w = w;
  placeAtStoredOdds();
}
