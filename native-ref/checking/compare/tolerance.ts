/** The few constants from which every tolerance is made. */
import { UNIT_ROUNDOFF } from "../../../compat/runtime/core-basics.js";

/**
 * The relative backward error that a routine is allowed: η = 4096·u = 2⁻⁴¹, about 4.5e-13. A tolerance is the forward
 * error that this implies, η·κ·|result| for condition number κ. η is 200 times the bound that NAG gives for a spline's
 * value, and a relative bias of 1e-8 exceeds η·κ for any κ below 20,000.
 */
export const ALLOWED_ERROR = 4096 * UNIT_ROUNDOFF;

/** A library may flush what is smaller to zero. */
export const UNDERFLOW = 2 ** -1022;

export function largest(values: ArrayLike<number>, start = 0, end = values.length): number {
  let result = 0;
  for (let i = start; i < end; i++) result = Math.max(result, Math.abs(values[i]));
  return result;
}
