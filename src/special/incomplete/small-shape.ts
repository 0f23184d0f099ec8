/** The tails near 0 for a shape a below 1, where the lower one may be within a·E1(x) of 1. */
import { dd, ddAdd, ddDivide, ddMultiply, low, sumError } from "../../base/double-double.js";
import { ddLog, ddLog1p, expm1, expOfSum, log1p, timesExp } from "../../base/elementary/scalar.js";
import { STIRLING_SERIES } from "../tables/gamma.js";
import { ddNearDeviance } from "./saddle-point.js";
import { LAST_TERM, TAIL } from "./tail.js";

/**
 * The lower tail is e^L·(1 + a·Σ (1 - b)(2 - b)...(n - b)·x^n / (n!·(a + n))), with e^L = x^a / (a·B(a, b)). The gamma
 * function is the limit in which x vanishes and `bx` is its argument. For x ≤ ½ and b·x ≤ 1.
 */
export function storeSmallShapeTail(a: number, x: number, bx: number, l: number, lLow: number, isUpper: boolean): void {
  const first = x - bx;
  let rest = 0;
  for (let n = 2, term = first; Math.abs(term) > LAST_TERM * Math.abs(first); n++) {
    term *= x - bx / n;
    rest += term / (a + n);
  }
  const excess = a * (first / (a + 1) + rest);
  TAIL.value = isUpper
    ? TAIL.magnifier * (-expm1(l) - expOfSum(l, lLow) * excess)
    : timesExp(TAIL.magnifier * (1 + excess), l, lLow);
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
  if (a < 1e-180) return ddLogGrowth(a * 3.402823669209385e38, b * 3.402823669209385e38, 0);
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
  const small = stirlingIncrease(c, a) - ddNearDeviance(c, a, 0) + (a - 0.5) * log1p(a / c);
  const leading = ddMultiply(dd(ddLog(c), low() + sumError(b, k) / c), low(), a, 0);
  return ddAdd(ddAdd(leading, low(), small, 0), low(), sum, sumLow);
}
