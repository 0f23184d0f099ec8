/**
 * The results of the incomplete gamma and beta functions. Both are tails of a distribution whose density is
 * log-concave in a variable s: log x for the gamma, and log(x/y) with y = 1 - x for the beta.
 *
 * Their long functions pass numbers through objects like this one, since an engine boxes a double that crosses a call.
 */
import { timesExp } from "../../base/elementary/scalar.js";

export interface TailEvaluation {
  /** Otherwise only `value` need be set. */
  isInverting: boolean;
  /** A power of two that multiplies `value`. It is 1, except while an inverse seeks a probability near underflow. */
  magnifier: number;
  value: number;
  /** The density in s, x^a·e^-x / Γ(a) or x^a·y^b / B(a, b), magnified like the value. */
  density: number;
  /** Its logarithm, in two parts and not magnified. */
  logDensity: number;
  logDensityLow: number;
  /** The first two derivatives of that in s. */
  slope: number;
  curvature: number;
}

export const TAIL: TailEvaluation = {
  isInverting: false,
  magnifier: 1,
  value: NaN,
  density: NaN,
  logDensity: NaN,
  logDensityLow: NaN,
  slope: NaN,
  curvature: NaN,
};

/** A series or continued fraction ends at a term this small beside its sum: 2^-55. */
export const LAST_TERM = 2.7755575615628914e-17;

/** Sets the density from its logarithm. */
export function storeDensity(): void {
  TAIL.density = timesExp(TAIL.magnifier, TAIL.logDensity, TAIL.logDensityLow);
}

/** Stores a magnified tail, or its complement. A tail that is complemented is at most about 2/3. */
export function storeTail(tail: number, isWanted: boolean): void {
  TAIL.value = isWanted ? tail : TAIL.magnifier - tail;
}

/** For a point that has all the probability on one side. */
export function storeEmptyTail(isWanted: boolean): void {
  TAIL.density = 0;
  TAIL.logDensity = -Infinity;
  storeTail(0, isWanted);
}
