/**
 * Makes a native routine report as compat does. The library is always called quietly, so that it neither prints nor
 * ends the process, and what it said is then reported here in the mode that the caller asked for.
 */

import { findRoutine, type Routine } from "../../compat/description/index.js";
import { ref } from "../../compat/runtime/cells.js";
import { allocationFault, type Fault, fault } from "../../compat/runtime/fault.js";
import { NagHardFailure } from "../../compat/runtime/hard-failure.js";
import { enterFl, exitFl } from "../../compat/runtime/ifail.js";
import { enterCl, exitCl, type NagError, nagError } from "../../compat/runtime/nag-error.js";
import type { IntegerCell } from "../../compat/runtime/types.js";
import { currentUnits, STANDARD_ERROR, writeToUnit } from "../../compat/runtime/units.js";
import { NoRoomForCopy } from "./block.js";
import type { Outcome } from "./call.js";
import type { Connection } from "./connection.js";
import type { RawOutcome } from "./types.js";
import { NativeWriteError } from "./write-error.js";

const QUIET = 1;

const COMMON_EXITS: Readonly<Record<number, string>> = {
  [-99]: "it met an unexpected error",
  [-399]: "it found no licence",
  [-999]: "it ran out of memory",
};

export function callChecked(library: Connection, routine: Routine, args: readonly unknown[]): Outcome & RawOutcome {
  const outcome = library.call(routine, args);
  if (outcome.violations.length > 0) throw new NativeWriteError(routine.name, outcome.violations);
  return outcome;
}

/** With `status` in place of the caller's. Returns a fault if there is no memory for the copies. */
function callQuietly(
  library: Connection,
  routine: Routine,
  args: readonly unknown[],
  status: unknown,
): (Outcome & RawOutcome) | Fault {
  const quiet = routine.arguments.map((_, i, all) => (i === all.length - 1 ? status : args[i]));
  try {
    return callChecked(library, routine, quiet);
  } catch (thrown) {
    if (thrown instanceof NoRoomForCopy) return allocationFault(thrown);
    throw thrown;
  }
}

/** A quiet FL routine gives only a number, so the words are the table's. */
function explain({ errors }: Routine, { code = 0, refusal }: Outcome): Fault | undefined {
  if (code === 0) return undefined;
  const sharing = errors.filter(({ status }) => status === code);
  const causes = refusal?.status === code ? [refusal] : sharing.filter(({ violated }) => violated === undefined);
  const when = causes.map((cause) => cause.when).join(", or ") || COMMON_EXITS[code] || "an undocumented error";
  return { ...fault("library", `The library reports: ${when.replaceAll("`", "")}.`), ifail: code };
}

/** The unit that the library's x04aaf holds. */
function errorUnit(library: Connection): number {
  const unit = ref(currentUnits.error);
  if (library.has("x04aaf")) library.call(findRoutine("x04aaf") as Routine, [0, unit]);
  return unit.value;
}

export function callFl(library: Connection, routine: Routine, args: readonly unknown[]): void {
  const ifail = args[routine.arguments.length - 1] as IntegerCell;
  const mode = enterFl(routine.name, ifail);
  const outcome = callQuietly(library, routine, args, ref(QUIET));
  const problem = "key" in outcome ? outcome : explain(routine, outcome);
  const compatUnit = currentUnits.error;
  try {
    if (problem !== undefined && mode !== QUIET) currentUnits.error = errorUnit(library);
    exitFl(routine.name, ifail, mode, problem);
  } finally {
    currentUnits.error = compatUnit;
  }
}

function reportCl(routine: string, fail: NagError | null, code: number, message: string): void {
  if (fail !== null) Object.assign(fail, { code, message });
  if (fail === null || fail.print) writeToUnit(STANDARD_ERROR, `${message}\n`);
  if (fail === null) throw new NagHardFailure(routine, code, message);
  if (fail.handler) fail.handler(message, code, routine);
}

export function callCl(library: Connection, routine: Routine, args: readonly unknown[]): void {
  const fail = args[routine.arguments.length - 1] as NagError | null;
  enterCl(routine.name, fail);
  const own = nagError();
  const outcome = callQuietly(library, routine, args, own);
  if ("key" in outcome || own.code === 0) {
    exitCl(routine.name, fail, "key" in outcome ? outcome : undefined);
    return;
  }
  const { codeName } = outcome;
  const text = own.message.trim();
  const message = codeName === undefined || text.startsWith(codeName) ? text : `${codeName}:\n  ${text}`;
  reportCl(routine.name, fail, library.errors.toOurs(own.code, codeName), message);
}
