/** Makes one call into a library, from the routine's description alone. */
import type { Argument, Routine, RoutineError } from "../../../compat/description/index.js";
import { peekCell } from "../../../compat/runtime/cells.js";
import { needIntegerCell } from "../../../compat/runtime/misuse.js";
import { enterCl, type NagError } from "../../../compat/runtime/nag-error.js";
import { isText, statusPosition } from "../../described.js";
import type { NativeFunction } from "../symbols.js";
import type { RawOutcome } from "../types.js";
import { passArray } from "./arrays.js";
import { passCallback } from "./callbacks.js";
import { passByAddress, passByValue, passCell } from "./cells.js";
import { type Abi, type CallEnding, Crossing, type Passed, type Returning } from "./crossing.js";
import { passFail } from "./nag-error.js";
import { isByValue } from "./signature.js";
import { HIDDEN_STRUCTURE_BYTES, passStructure } from "./structures.js";
import { passText } from "./text.js";

export interface NativeAnswer extends RawOutcome {
  /** The check on scalars that the call fails, by its description. */
  readonly refusal: RoutineError | undefined;
}

function pass(crossing: Crossing, argument: Argument, given: unknown): Passed {
  if (argument.type === "fail") return passFail(crossing, given as NagError | null);
  // Callbacks get the caller's own value. The library gets zeros, where it may note things, as it does in Nag_Comm.
  if (argument.type === "opaque") return { native: crossing.allocate(HIDDEN_STRUCTURE_BYTES).address };
  if (crossing.scalars.isNull(argument)) return { native: null };
  if (argument.type === "callback") return passCallback(crossing, argument, given);
  if (isText(argument)) return passText(crossing, argument, given);
  if (argument.members !== undefined) return passStructure(crossing, argument, given);
  if (argument.extent !== undefined) return passArray(crossing, argument, given);
  if (isByValue(crossing.routine, argument)) return passByValue(crossing, argument);
  return argument.intent === "in" ? passByAddress(crossing, argument) : passCell(crossing, argument, given);
}

function readStatus(abi: Abi, type: string | undefined, given: unknown): Pick<RawOutcome, "code" | "codeName"> {
  if (type === undefined || given === null) return { code: undefined, codeName: undefined };
  if (type !== "fail") return { code: peekCell(given), codeName: undefined };
  return { code: (given as NagError).code, codeName: abi.codeName(given as NagError) };
}

function endingOf({ errors }: Routine, code: number | undefined, codeName: string | undefined): CallEnding {
  if (!code) return "success";
  return errors.some(({ status, warning }) => warning && status === (codeName ?? code)) ? "warning" : "error";
}

/** Scalars and then integer arrays come first, since they say which elements of the others are results. */
function collectionOrder({ type, extent, members }: Argument): number {
  if (extent === undefined) return members === undefined ? 0 : 1;
  return type === "real" ? 3 : 2;
}

/** Checks the arguments, calls the library with them as they are, and copies its results back. */
export function callNative(
  native: NativeFunction,
  routine: Routine,
  abi: Abi,
  args: readonly unknown[],
  returning: Returning,
): NativeAnswer {
  const all = routine.arguments;
  const at = statusPosition(routine);
  const statusType = all[at]?.type;
  if (statusType === "fail") enterCl(routine.name, args[at] as NagError | null);
  else if (statusType !== undefined) needIntegerCell(routine.name, all[at].name, args[at]);
  const crossing = new Crossing(routine, abi, args, returning);
  const { refusal, violations } = crossing;
  // LAPACK stops the program at a bad argument, and has no quiet mode.
  if (statusType === "info" && refusal !== undefined && returning === "results") {
    return { returned: undefined, code: refusal.status as number, codeName: undefined, violations, refusal };
  }
  try {
    const passed = all.map((argument, i) => pass(crossing, argument, args[i]));
    const result = native(...passed.map((one) => one.native), ...passed.flatMap((one) => one.hiddenLength ?? []));
    crossing.rethrow();
    passed[at]?.collect?.("success");
    const { code, codeName } = readStatus(abi, statusType, args[at]);
    const ending = endingOf(routine, code, codeName);
    const order = [...all.keys()].sort((i, j) => collectionOrder(all[i]) - collectionOrder(all[j]));
    for (const i of order) if (i !== at) passed[i].collect?.(ending);
    const returned = typeof result === "bigint" ? Number(result) : (result as RawOutcome["returned"]);
    return { returned, code, codeName, violations, refusal };
  } finally {
    crossing.close();
  }
}
