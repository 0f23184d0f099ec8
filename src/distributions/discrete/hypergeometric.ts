/**
 * The hypergeometric distribution: k marked items in a sample of l, from a population of n with m marked. One term
 * comes from the saddle-point form, and its neighbours from exact ratios. A `tail` is a position in `TAILS`.
 */
import { ddAdd, ddDivide, ddMultiply, low } from "../../base/double-double.js";
import { ddLog, expOfSum, timesExp } from "../../base/elementary/scalar.js";
import { ddDeviance, ddLogPeak } from "../../special/incomplete/saddle-point.js";
import { UPPER } from "../normal/tails.js";
import { certainty } from "./counts.js";

const logMass = { high: NaN, low: NaN };

function accumulate(sign: number, value: number, valueLow: number): void {
  logMass.high = ddAdd(logMass.high, logMass.low, sign * value, sign * valueLow);
  logMass.low = low();
}

/** Adds ±log(k! / (k^k·e^-k)). */
function accumulateFactorial(sign: number, k: number): void {
  if (k === 0) return;
  accumulate(sign, ddLog(k), low());
  accumulate(-sign, ddLogPeak(k), low());
}

/** For a cell of the two by two table, whose expected count is row·column/n. */
function accumulateCell(count: number, row: number, column: number, n: number): void {
  const expected = ddDivide(ddMultiply(row, 0, column, 0), low(), n, 0);
  const expectedLow = low();
  if (count === 0) {
    accumulate(-1, expected, expectedLow);
    return;
  }
  const ratio = ddDivide(expected, expectedLow, count, 0);
  const correction = low() / ratio;
  const d = ddAdd(expected, expectedLow, -count, 0);
  const dLow = low();
  accumulate(-1, ddDeviance(count, d, dLow, ddLog(ratio), low() + correction), low());
  accumulateFactorial(-1, count);
}

/** For k within a support of more than one point. */
function storeLogMass(k: number, n: number, l: number, m: number): void {
  logMass.high = logMass.low = 0;
  accumulateCell(k, l, m, n);
  accumulateCell(l - k, l, n - m, n);
  accumulateCell(m - k, n - l, m, n);
  accumulateCell(n - l - m + k, n - l, n - m, n);
  accumulateFactorial(1, l);
  accumulateFactorial(1, n - l);
  accumulateFactorial(1, m);
  accumulateFactorial(1, n - m);
  accumulateFactorial(-1, n);
}

/** P(X ≤ k), for k below about the mean. It sums some 9σ terms, in double-double so that rounding does not build up. */
function lowerSum(k: number, n: number, l: number, m: number): number {
  let term = 1;
  let termLow = 0;
  let sum = 1;
  let sumLow = 0;
  for (let j = k; term > 1e-20 * sum; j--) {
    const divisor = ddMultiply(l - j + 1, 0, m - j + 1, 0);
    const divisorLow = low();
    const ratio = ddDivide(ddMultiply(j, 0, n - l - m + j, 0), low(), divisor, divisorLow);
    term = ddMultiply(ratio, low(), term, termLow);
    termLow = low();
    sum = ddAdd(sum, sumLow, term, termLow);
    sumLow = low();
  }
  storeLogMass(k, n, l, m);
  return timesExp(sum, logMass.high, logMass.low);
}

export function hypergeometricProbability(x: number, n: number, l: number, m: number, tail: number): number {
  const k = Math.floor(x);
  if (k >= Math.min(l, m)) return certainty(false, tail);
  if (k < Math.max(0, l - (n - m))) return certainty(true, tail);
  // The upper tail is the lower one of the unmarked items.
  const isBelowMean = k + 0.5 < (l * m) / n;
  const outer = isBelowMean ? lowerSum(k, n, l, m) : lowerSum(l - k - 1, n, l, n - m);
  return isBelowMean === (tail === UPPER) ? 1 - outer : outer;
}

export function hypergeometricMass(k: number, n: number, l: number, m: number): number {
  const least = Math.max(0, l - (n - m));
  const most = Math.min(l, m);
  if (k < least || k > most || !Number.isInteger(k)) return 0;
  if (least === most) return 1;
  storeLogMass(k, n, l, m);
  return expOfSum(logMass.high, logMass.low);
}
