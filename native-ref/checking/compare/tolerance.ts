/** The few constants from which every tolerance is made. */
import { UNIT_ROUNDOFF } from "../../../compat/runtime/core-basics.js";

/**
 * The backward error that a sound double-precision routine is allowed, about 4.5e-13. Each tolerance is this times
 * the result's sensitivity. It is 200 times the bound that NAG gives for a spline's value, and leaves a relative
 * bias of 1e-8 outside the tolerance up to a condition number of 20,000.
 */
export const ALLOWED_ERROR = 4096 * UNIT_ROUNDOFF;

/** A library may flush what is smaller to zero. */
export const UNDERFLOW = 2 ** -1022;

export function largest(values: ArrayLike<number>, start = 0, end = values.length): number {
  let result = 0;
  for (let i = start; i < end; i++) result = Math.max(result, Math.abs(values[i]));
  return result;
}
