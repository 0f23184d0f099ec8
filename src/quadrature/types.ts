/**
 * How an integration ended. With any status but `converged` and `notFinite`, the value is the best that was reached.
 *
 * - `converged`: the error estimate meets the tolerance
 * - `limitReached`: the intervals or evaluations allowed were not enough
 * - `roundoff`: rounding errors are larger than the tolerance
 * - `singular`: the integrand behaves very badly at some point
 * - `stalled`: extrapolation has stopped improving the value
 * - `divergent`: the integral probably diverges, or converges too slowly to tell
 * - `notFinite`: the integrand gave NaN or an infinity
 */
export type IntegralStatus =
  "converged" | "limitReached" | "roundoff" | "singular" | "stalled" | "divergent" | "notFinite";

export interface Integral<Value = number> {
  readonly status: IntegralStatus;
  readonly value: Value;
  /** An estimate of |value - the true integral|. */
  readonly error: Value;
  /** Calls of the integrand. */
  readonly evaluations: number;
}

/** One piece of a subdivided range, with its own integral and error estimate. */
export interface Subinterval {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly error: number;
}

/** An error estimate must be at most the larger of `absoluteTolerance` and `relativeTolerance`·|value|. */
export interface IntegralTolerances {
  /** 0 by default. An integral that may be zero needs a positive one. */
  readonly absoluteTolerance?: number;
  /** 1e-10 by default, and 1e-6 over a box. */
  readonly relativeTolerance?: number;
}

export function allowedError(tolerances: Required<IntegralTolerances>, value: number): number {
  return Math.max(tolerances.absoluteTolerance, tolerances.relativeTolerance * Math.abs(value));
}

/** error/|value|; 0 without error, and 1 for a zero value that has one. */
export function relativeError(value: number, error: number): number {
  if (error === 0 || error === Infinity) return error;
  return value === 0 ? 1 : error / Math.abs(value);
}
