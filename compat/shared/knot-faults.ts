/** Checks on knots and on points, for the routines that interpolate or evaluate splines. Messages index from 0. */

import type { ErrorSpec } from "../description/types.js";
import { type Fault, fault } from "../runtime/fault.js";
import type { RealInput } from "../runtime/types.js";

export function emptyRangeFault(error: ErrorSpec, name: string, knots: RealInput, count: number): Fault | undefined {
  const last = count - 4;
  if (knots[3] < knots[last]) return undefined;
  return fault(error, `${name}[3] is ${knots[3]}, but it must be below ${name}[${last}], which is ${knots[last]}.`);
}

export function outsideFault(error: ErrorSpec, name: string, value: number, low: number, high: number): Fault {
  return fault(error, `${name} is ${value}, but it must be in the range of the knots, from ${low} to ${high}.`);
}

/** For the first element that is not finite, or that breaks the order. */
export function orderFault(
  error: ErrorSpec,
  name: string,
  values: RealInput,
  length: number,
  order: "nondecreasing" | "strictly increasing",
): Fault | undefined {
  const allowsTies = order === "nondecreasing";
  for (let i = 0; i < length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) {
      return fault(error, `${name}[${i}] is ${value}, but ${name} must be finite and ${order}.`);
    }
    if (i > 0 && (allowsTies ? value < values[i - 1] : value <= values[i - 1])) {
      return fault(error, `${name}[${i}] is ${value} after ${values[i - 1]}, but ${name} must be ${order}.`);
    }
  }
  return undefined;
}
