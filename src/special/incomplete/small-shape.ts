/** The tails near 0 for a shape a below 1, where the lower one may be within a·E1(x) of 1. */
import { TWO_TO_128 } from "../../base/constants.js";
import { dd, ddAdd, ddDivide, ddMultiply, low, sumError } from "../../base/double-double.js";
import { ddLog, ddLog1p, expm1, log1p, timesExp } from "../../base/elementary/scalar.js";
import { STIRLING_SERIES } from "../tables/gamma.js";
import { ddDeviance } from "./saddle-point.js";
import { LAST_TERM, TAIL } from "./tail.js";

/** The arguments of the series. `log` is L = log(x^a / (a·B(a, b))). */
export const NEAR_ZERO: Record<"a" | "x" | "bx" | "log" | "logLow", number> = {
  a: NaN,
  x: NaN,
  bx: NaN,
  log: NaN,
  logLow: NaN,
};

/**
 * The lower tail is e^L·(1 + a·Σ (1 - b)(2 - b)...(n - b)·x^n / (n!·(a + n))). The gamma function is the limit in which
 * x vanishes and b·x is its argument. For x ≤ ½ and b·x ≤ 1.
 */
export function storeSmallShapeTail(isUpper: boolean): void {
  const { a, x, bx, log } = NEAR_ZERO;
  const first = x - bx;
  let rest = 0;
  for (let n = 2, term = first; Math.abs(term) > LAST_TERM * Math.abs(first); n++) {
    term *= x - bx / n;
    rest += term / (a + n);
  }
  const excess = a * (first / (a + 1) + rest);
  const leading = timesExp(TAIL.magnifier, log, NEAR_ZERO.logLow);
  if (!isUpper) TAIL.value = Math.min(leading + leading * excess, TAIL.magnifier);
  else TAIL.value = -TAIL.magnifier * expm1(log) - leading * excess;
}

/** δ(b + a) - δ(b) for Stirling's error δ, by the divided difference of its polynomial. */
function stirlingIncrease(b: number, a: number): number {
  const u = 1 / (b + a);
  const v = 1 / b;
  let value = 0;
  let difference = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) {
    difference = difference * u * u + value;
    value = value * v * v + STIRLING_SERIES[k];
  }
  return -a * u * v * (value + u * (u + v) * difference);
}

/** log(1 + a/(b + bLow)), also where the quotient overflows. */
function ddLogGrowth(a: number, b: number, bLow: number): number {
  if (b > 1e-200) return ddLog1p(ddDivide(a, 0, b, bLow), low());
  if (a < 1e-180) return ddLogGrowth(a * TWO_TO_128, b * TWO_TO_128, 0);
  const logA = ddLog(a);
  const logALow = low();
  return ddAdd(-ddLog(b), -low(), logA, logALow);
}

/** log(Γ(b + a) / Γ(b)) for a < 1, with an error that shrinks in proportion to a. */
export function ddLogRising(b: number, a: number): number {
  let sum = 0;
  let sumLow = 0;
  let k = 0;
  for (; b + k < 8; k++) {
    sum = ddAdd(-ddLogGrowth(a, b + k, sumError(b, k)), -low(), sum, sumLow);
    sumLow = low();
  }
  const c = b + k;
  const growth = log1p(a / c);
  const small = stirlingIncrease(c, a) - ddDeviance(c, a, 0, growth, 0) + (a - 0.5) * growth;
  const leading = ddMultiply(dd(ddLog(c), low() + sumError(b, k) / c), low(), a, 0);
  return ddAdd(ddAdd(leading, low(), small, 0), low(), sum, sumLow);
}
