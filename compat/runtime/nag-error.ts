/** The CL routines' way of reporting. */
import { NE_ALLOC_FAIL, NE_NOERROR } from "./error-codes.js";
import { ALLOCATION_FAILURE, explain, type Fault, type Names, uncodedError } from "./fault.js";
import { NagHardFailure } from "./hard-failure.js";
import { wrap } from "./line-breaks.js";
import { needFunction, wrongType } from "./misuse.js";
import type { Nag_Boolean } from "./types.js";
import { STANDARD_ERROR, writeToUnit } from "./units.js";

/** Called after an error or a warning. `name` is the routine's short name. */
export type NagErrorHandler = (message: string, code: number, name: string) => void;

export interface NagError {
  /** `NE_NOERROR` after a success. */
  code: number;
  /** Starts with the code's name. */
  message: string;
  /** Whether to print the message to standard error. */
  print: Nag_Boolean;
  handler: NagErrorHandler | null;
}

/** In place of `fail`: print any error, and throw `NagHardFailure`. */
export const NAGERR_DEFAULT: null = null;

const SUCCESS_MESSAGE = "NE_NOERROR:\n  No error.";

export function nagError(options: { print?: Nag_Boolean; handler?: NagErrorHandler | null } = {}): NagError {
  return { code: NE_NOERROR, message: "", print: options.print ?? false, handler: options.handler ?? null };
}

function reset(macro: string, fail: NagError, print: boolean): void {
  if (typeof fail !== "object" || fail === null) throw wrongType(macro, "fail", "a NagError from nagError()", fail);
  Object.assign(fail, nagError({ print }));
}

/** Resets `fail`, with printing off and no handler. */
export function INIT_FAIL(fail: NagError): void {
  reset("INIT_FAIL", fail, false);
}

/** Resets `fail`, with printing on and no handler. */
export function SET_FAIL(fail: NagError): void {
  reset("SET_FAIL", fail, true);
}

export function enterCl(routine: string, fail: NagError | null): void {
  if (fail === null) return;
  if (typeof fail !== "object" || !("code" in fail)) {
    throw wrongType(routine, "fail", "a NagError from nagError(), or NAGERR_DEFAULT", fail);
  }
  if (fail.handler) needFunction(routine, "fail.handler", fail.handler);
}

/** A routine's code for each key of its errors. */
export type FailCodes = Readonly<Record<string, readonly [name: string, code: number]>>;

export function exitCl(
  routine: string,
  fail: NagError | null,
  fault: Fault | undefined,
  codes?: FailCodes,
  names?: Names,
): void {
  if (fault !== undefined) {
    report(routine, fail, fault, codes, names);
  } else if (fail !== null) {
    fail.code = NE_NOERROR;
    fail.message = SUCCESS_MESSAGE;
  }
}

function report(routine: string, fail: NagError | null, fault: Fault, codes?: FailCodes, names?: Names): void {
  const entry = fault.key === "allocation" ? ([ALLOCATION_FAILURE.code, NE_ALLOC_FAIL] as const) : codes?.[fault.key];
  if (entry === undefined) throw uncodedError(routine, fault, names);
  const [name, code] = entry;
  const message = `${name}:\n${wrap(`${routine}: ${explain(fault, names)}`, "  ").trimEnd()}`;
  if (fail === null) {
    writeToUnit(STANDARD_ERROR, `${message}\n`);
    throw new NagHardFailure(routine, code, message);
  }
  fail.code = code;
  fail.message = message;
  if (fail.print) writeToUnit(STANDARD_ERROR, `${message}\n`);
  if (fail.handler) fail.handler(message, code, routine);
}
