/**
 * Corrections to the leading term of an oscillating function at a large v: the modulus is times 1 + A(1/v²)/v², and the
 * phase gains B(1/v²)/v.
 */
import { polynomial } from "../base/elementary/polynomial.js";

/** A(1/v²)/v². */
export function modulusExcess(series: readonly number[], v: number): number {
  const s = 1 / (v * v);
  return s * polynomial(series, s);
}

/** B(1/v²)/v. */
export function phaseShift(series: readonly number[], v: number): number {
  return polynomial(series, 1 / (v * v)) / v;
}
