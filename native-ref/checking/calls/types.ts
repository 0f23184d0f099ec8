/** One call and its outcome, as plain data that can cross a process boundary or go into a file. */

/** A scalar, a character array as a string, or an array. Enum members are our numbers, and booleans are 0 or 1. */
export type Value = number | string | Float64Array | Int32Array;

/**
 * Arguments by their keys in the table, which twins share: `ldx` also for `pdx`, and `ncap7`, `lamda` and `c` for the
 * members of a `Nag_Spline`.
 */
export type Values = Readonly<Record<string, Value | undefined>>;

export interface Call {
  /** The short name. */
  readonly routine: string;
  /** On entry. Outputs and workspaces may be left out, and so may every array if a check on the scalars fails. */
  readonly values: Values;
}

/** 0 for success in either form. Otherwise `ifail`, or the name of a CL code (its number if the name is unknown). */
export type Status = number | string;

/** Something that no routine may do, whatever its numbers are. */
export interface Mishap {
  readonly kind: "stop" | "crash" | "hang" | "exception" | "out of bounds" | "changed input" | "not allocated";
  readonly text: string;
  readonly argument?: string;
  readonly index?: number;
}

export interface Outcome {
  /** Absent if the routine did not return. */
  readonly status?: Status;
  /** The outputs and in/out arguments on exit, and under `returned` a function's result (absent for a null string). */
  readonly values: Values;
  /** The arguments of each call of the callback. Absent if it was not watched. */
  readonly callbacks?: readonly Values[];
  /** The routine's own words, which are shown but never compared. */
  readonly message?: string;
  readonly mishaps?: readonly Mishap[];
}
