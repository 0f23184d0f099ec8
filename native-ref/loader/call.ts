/** Binds a routine of the table to a library's symbol, and makes raw calls to it. */
import type { LibraryHandle } from "koffi";
import type { Argument, Routine, RoutineError } from "../../compat/description/index.js";
import { readCell } from "../../compat/runtime/cells.js";
import { enterFl } from "../../compat/runtime/ifail.js";
import { wrongType } from "../../compat/runtime/misuse.js";
import { enterCl, type NagError } from "../../compat/runtime/nag-error.js";
import type { IntegerCell } from "../../compat/runtime/types.js";
import { passArray, passByAddress, passCell } from "./arrays.js";
import { passCallback } from "./callbacks.js";
import { elementOf, toInt64 } from "./elements.js";
import { type Abi, Frame, isInputScalar, type Passed } from "./frame.js";
import { NAG_ERROR, nativeNagError, readMessage } from "./nag-error.js";
import { passStructure } from "./structures.js";
import { bind, type NativeFunction } from "./symbols.js";
import type { IntegerWidth, RawOutcome } from "./types.js";

export interface Outcome extends Omit<RawOutcome, "codeName"> {
  readonly refusal: RoutineError | undefined;
}

/** Its `collect` comes before the others, which need to know whether the call succeeded. */
interface PassedStatus extends Passed {
  code(): number | undefined;
}

/** The length of one element of a character array. 64 bits suit a library that reads 32, too. */
const HIDDEN_LENGTH = { type: "size_t", value: 1 };

function isByValue(routine: Routine, argument: Argument): boolean {
  return routine.form === "cl" && isInputScalar(argument);
}

function characterArguments(routine: Routine): Argument[] {
  return routine.arguments.filter(({ type }) => type === "character");
}

export function bindRoutine(
  handle: LibraryHandle,
  routine: Routine,
  integer: IntegerWidth,
): NativeFunction | undefined {
  const valueType = (type: Argument["type"]): string => (type === "string" ? "str" : elementOf(type, integer).native);
  const types = routine.arguments.map((argument) =>
    isByValue(routine, argument) || argument.type === "string" ? valueType(argument.type) : "void *",
  );
  const lengths = characterArguments(routine).map(() => HIDDEN_LENGTH.type);
  return bind(handle, routine, routine.returns ? valueType(routine.returns) : "void", [...types, ...lengths]);
}

function passByValue(frame: Frame, { name, type }: Argument): Passed {
  const value = frame.scalar(name);
  if (type === "enum") return { native: frame.abi.enums.toTheirs(value) };
  return { native: type === "integer" ? toInt64(value) : value };
}

function passString(frame: Frame, { name }: Argument, given: unknown): Passed {
  if (typeof given !== "string") throw wrongType(frame.routine.name, name, "a string", given);
  // C would stop at a null character, and find a name that was not asked for.
  return { native: given.replaceAll("\0", "?") };
}

function passFail(frame: Frame, fail: NagError | null): PassedStatus {
  if (fail === null) return { native: null, code: () => undefined };
  const block = nativeNagError(frame, fail);
  return {
    native: block.address,
    code: () => fail.code,
    collect(): void {
      frame.checkGuards("fail", block, NAG_ERROR.bytes);
      fail.code = block.payload.readInt32LE(NAG_ERROR.code);
      fail.message = readMessage(block.payload);
    },
  };
}

function pass(frame: Frame, argument: Argument, given: unknown): Passed | PassedStatus {
  if (argument.type === "fail") return passFail(frame, given as NagError | null);
  if (argument.type === "ifail") {
    return { ...passCell(frame, argument, given), code: () => readCell(given as IntegerCell) };
  }
  if (argument.type === "string") return passString(frame, argument, given);
  if (argument.type === "callback") return passCallback(frame, argument, given);
  if (argument.members !== undefined) return passStructure(frame, argument, given);
  if (argument.extent !== undefined) return passArray(frame, argument, given);
  if (isByValue(frame.routine, argument)) return passByValue(frame, argument);
  return argument.intent === "in" ? passByAddress(frame, argument) : passCell(frame, argument, given);
}

function checkStatusArgument({ name, arguments: all }: Routine, args: readonly unknown[]): void {
  const given = args[all.length - 1];
  if (all.at(-1)?.type === "ifail") enterFl(name, given as IntegerCell);
  if (all.at(-1)?.type === "fail") enterCl(name, given as NagError | null);
}

/** Checks the arguments, calls the library with them as they are, and copies its results back. */
export function callNative(native: NativeFunction, routine: Routine, abi: Abi, args: readonly unknown[]): Outcome {
  checkStatusArgument(routine, args);
  const frame = new Frame(routine, abi, args);
  try {
    const passed = routine.arguments.map((argument, i) => pass(frame, argument, args[i]));
    const lengths = characterArguments(routine).map(() => HIDDEN_LENGTH.value);
    const result = native(...passed.map((argument) => argument.native), ...lengths);
    frame.rethrow();
    const status = passed.find((argument): argument is PassedStatus => "code" in argument);
    status?.collect?.(true);
    const code = status?.code();
    for (const argument of passed) if (argument !== status) argument.collect?.(!code);
    const returned = typeof result === "bigint" ? Number(result) : (result as Outcome["returned"]);
    return { returned, code, violations: frame.violations, refusal: frame.refusal };
  } finally {
    frame.close();
  }
}
