/**
 * What twins share. The computation of a family returns a `Fault` or nothing, and each form reports it in its own way:
 *
 *     const mode = enterFl("e02bdf", ifail);
 *     exitFl("e02bdf", ifail, mode, integrate(...));
 */
import { ResourceError } from "../../src/base/errors.js";
import type { ErrorSpec } from "../description/types.js";

export interface Fault {
  /** From the family's entry in the table. */
  readonly error: ErrorSpec;
  /** Names the argument, its value and the constraint. */
  readonly explanation: string;
}

export const ALLOCATION_FAILURE = {
  ifail: -999,
  code: "NE_ALLOC_FAIL",
  when: "the problem is past a size limit, or memory ran out",
} as const satisfies ErrorSpec;

export function fault(error: ErrorSpec, explanation: string): Fault {
  return { error, explanation };
}

/** A scalar that breaks its constraint. @param requirement completes "it must be ...", as in "at least 8" */
export function scalarFault(error: ErrorSpec, name: string, value: unknown, requirement: string): Fault {
  return fault(error, `${name} is ${value}, but it must be ${requirement}.`);
}

/** For a `catch` around the core: the fault for a `ResourceError`. Anything else is thrown on. */
export function allocationFault(thrown: unknown): Fault {
  if (thrown instanceof ResourceError) return fault(ALLOCATION_FAILURE, `Allocation failed: ${thrown.message}.`);
  throw thrown;
}

/**
 * Whether `value >= least` is violated. NaN violates it; what is no number is left to the misuse checks, which
 * come after the checks on scalars. For a bound that depends on other arguments, check those with `areNumbers` first.
 */
export function isBelow(value: unknown, least: unknown): boolean {
  return typeof value === "number" && typeof least === "number" && !(value >= least);
}

export function areNumbers(...values: unknown[]): boolean {
  return values.every((value) => typeof value === "number");
}
