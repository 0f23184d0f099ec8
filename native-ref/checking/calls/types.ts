/** One call and its outcome, as plain data that can cross a process boundary or go into a file. */

export type Numbers = Float64Array | Int32Array;

/**
 * Enum members are our numbers, logicals are 0 or 1, a character array is one string, and a complex array has its real
 * and imaginary parts in turn. A callback is the name of a dummy routine or of a test problem, or "null" in CL.
 */
export type Value = number | string | Numbers | readonly string[];

/**
 * Arguments by their keys in the description, which twins share: `ldx` also for `pdx`, and `ncap7`, `lamda` and `c`
 * for the members of a `Nag_Spline`. User data is left out.
 */
export type Values = Readonly<Record<string, Value | undefined>>;

export interface Call {
  /** The short name. */
  readonly routine: string;
  /** On entry. Outputs, state and workspaces may be left out, and so may every array if a check on the scalars fails. */
  readonly values: Values;
  /** Made first, on the same back end. What it leaves replaces this call's state and in/out arguments. */
  readonly setUp?: Call;
}

/** 0 for success. Otherwise `ifail` or `info`, or the name of a CL code (its number if the name is unknown). */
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
  /** The outputs and the state on exit, and under `returned` a function's result (absent for a null string). */
  readonly values: Values;
  /** By key, the arguments of each call of the callbacks that only watch, such as `monit`. Absent if not recorded. */
  readonly visits?: Readonly<Record<string, readonly Values[]>>;
  /** The routine's own words, which are shown but never compared. */
  readonly message?: string;
  readonly mishaps?: readonly Mishap[];
}

export function isNumbers(value: unknown): value is Numbers {
  return ArrayBuffer.isView(value);
}

export function newNumbers({ type }: { readonly type: string }, length: number): Numbers {
  return type === "real" ? new Float64Array(length) : new Int32Array(length);
}

/** An array as it is, and a scalar as an array of one. */
export function listOf(value: Value | undefined): Numbers {
  return isNumbers(value) ? value : Float64Array.of(value as number);
}
