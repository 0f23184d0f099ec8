/**
 * Makes a native routine report as compat does. The library is always called quietly, so that it neither prints nor
 * ends the process, and what it said is then relayed in the mode that the caller asked for.
 */

import { findRoutine, type Routine, type RoutineError } from "../../compat/description/index.js";
import { ref } from "../../compat/runtime/cells.js";
import { NE_ALLOC_FAIL } from "../../compat/runtime/error-codes.js";
import { ALLOCATION_FAILURE } from "../../compat/runtime/fault.js";
import { type NagError, nagError } from "../../compat/runtime/nag-error.js";
import { plainText, statusPosition } from "../described.js";
import type { Connection } from "./connection.js";
import { NoRoomForCopy } from "./passing/block.js";
import type { NativeAnswer } from "./passing/call.js";
import type { Relay, RelayedError } from "./relay.js";
import { NativeWriteError } from "./write-error.js";

const QUIET = 1;

const COMMON_EXITS: Readonly<Record<number, string>> = {
  [-99]: "it met an unexpected error",
  [-399]: "it found no licence",
  [-999]: "it ran out of memory",
};

/** The errors that an FL code may stand for, in a call that passes the checks on scalars. */
function causesOf({ errors }: Routine, code: number): RoutineError[] {
  const computed = errors.filter(({ violated }) => violated === undefined);
  const exact = computed.filter(({ status }) => status === code);
  if (exact.length > 0 || code in COMMON_EXITS) return exact;
  return computed.filter(({ status, varies }) => varies && Math.sign(status as number) === Math.sign(code));
}

/** An FL code in the description's words, since a quiet routine gives only the number. */
export function explainCode(routine: Routine, code: number, refusal?: RoutineError): RelayedError {
  const causes = refusal?.status === code ? [refusal] : causesOf(routine, code);
  const when = causes.map((cause) => cause.when).join(", or ") || COMMON_EXITS[code] || `see its page for code ${code}`;
  const isWithheld = refusal !== undefined && routine.arguments.some(({ type }) => type === "info");
  const lead = isWithheld ? "The library was not called, since it would stop" : "The library reports";
  return { code, key: causes[0]?.key, text: `${lead}: ${plainText(when)}.` };
}

/** The unit that the library's x04aaf holds. */
function errorUnit(library: Connection): number | undefined {
  const [x04aaf, unit] = [findRoutine("x04aaf") as Routine, ref()];
  if (!library.has(x04aaf)) return undefined;
  library.call(x04aaf, [0, unit], "results");
  return unit.value;
}

function errorOf(
  library: Connection,
  routine: Routine,
  answer: NativeAnswer,
  fail: NagError,
): RelayedError | undefined {
  const { code, codeName, refusal } = answer;
  if (!code) return undefined;
  if (routine.form === "fl") return { ...explainCode(routine, code, refusal), unit: errorUnit(library) };
  const said = fail.message.trim();
  const text = codeName === undefined || said.startsWith(codeName) ? said : `${codeName}:\n  ${said}`;
  return { code: library.errors.toOurs(code, codeName), text };
}

function allocationError({ name, form }: Routine, { message }: Error): RelayedError {
  const text = `Allocation failed: ${message}.`;
  if (form === "fl") return { code: ALLOCATION_FAILURE.ifail, text };
  return { code: NE_ALLOC_FAIL, text: `${ALLOCATION_FAILURE.code}:\n  ${name}: ${text}` };
}

/** Returns a FUNCTION's value. */
export function callReporting(library: Connection, relay: Relay, routine: Routine, args: readonly unknown[]): unknown {
  const at = statusPosition(routine);
  const fail = nagError();
  const quiet = routine.arguments.map((_, i) => (i !== at ? args[i] : routine.form === "fl" ? ref(QUIET) : fail));
  let returned: unknown = routine.returns && Number.NaN;
  relay(routine, args, () => {
    let answer: NativeAnswer;
    try {
      answer = library.call(routine, quiet, "results");
    } catch (thrown) {
      if (thrown instanceof NoRoomForCopy && at >= 0) return allocationError(routine, thrown);
      throw thrown;
    }
    if (answer.violations.length > 0) throw new NativeWriteError(routine.name, answer.violations);
    returned = routine.returns === "logical" ? answer.returned !== 0 : answer.returned;
    return errorOf(library, routine, answer, fail);
  });
  return returned;
}
