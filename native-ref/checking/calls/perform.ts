/** Makes a call, given as data, on any back end that has the signatures of `nag-shim/compat`. */
import { NagHardFailure } from "../../../compat/index.js";
import { errorName } from "../../../compat/runtime/error-names.js";
import type { Violation } from "../../loader/types.js";
import { NativeWriteError } from "../../loader/write-error.js";
import { SetupError } from "../../setup-error.js";
import { type PerformOptions, type PreparedCall, prepareCall, readOutputs } from "./prepare.js";
import { shapeOf } from "./shape.js";
import type { Call, Mishap, Outcome, Status } from "./types.js";

const MISHAP_KINDS = {
  outOfBounds: "out of bounds",
  inputChanged: "changed input",
  notAllocated: "not allocated",
} as const;

/** `nag-shim/compat`, or the `routines` of a loaded library. */
export type Backend = object;

/** The status for a CL code that has our number. */
function clStatus(code: number): Status {
  return code === 0 ? 0 : (errorName(code) ?? code);
}

function readStatus({ shape, ifail, fail }: PreparedCall): Status {
  if (shape.statusArgument === undefined) return 0;
  if (shape.statusArgument.type !== "fail") return ifail.value;
  return fail === null ? 0 : clStatus(fail.code);
}

export function mishapOf({ kind, argument, index, message }: Violation): Mishap {
  return { kind: MISHAP_KINDS[kind], argument, index, text: message };
}

/** The call as it stands once its set-up, if it has one, has been made. */
export function afterSetUp(call: Call, perform: (setUp: Call) => Outcome): Call {
  if (call.setUp === undefined) return call;
  const left = perform(call.setUp).values;
  const carried = shapeOf(call.routine).leaves.filter(({ key, intent }) => key in left && /state|inout/.test(intent));
  return {
    routine: call.routine,
    values: { ...call.values, ...Object.fromEntries(carried.map(({ key }) => [key, left[key]])) },
  };
}

/**
 * Calls the routine and reads its outputs. A hard failure and a `SetupError` are thrown on, and so is anything if
 * `options` has `callbacks` or `rethrow`. Any other exception is a mishap.
 */
export function performCall(backend: Backend, call: Call, options: PerformOptions = {}): Outcome {
  const prepared = prepareCall(
    afterSetUp(call, (setUp) => performCall(backend, setUp)),
    options,
    backend,
  );
  const routine = (backend as Record<string, unknown>)[prepared.shape.name];
  if (typeof routine !== "function") throw new SetupError(`the back end has no routine ${prepared.shape.name}`);
  let returned: unknown;
  let mishaps: Mishap[] | undefined;
  try {
    returned = routine(...prepared.args);
  } catch (thrown) {
    const passesOn = options.rethrow || options.callbacks !== undefined;
    if (thrown instanceof NativeWriteError) mishaps = thrown.violations.map(mishapOf);
    else if (thrown instanceof NagHardFailure || thrown instanceof SetupError || passesOn) throw thrown;
    else return { values: {}, mishaps: [{ kind: "exception", text: String(thrown) }] };
  }
  const status = readStatus(prepared);
  const message = status === 0 ? undefined : prepared.fail?.message || undefined;
  return { status, values: readOutputs(prepared, returned), visits: prepared.visits, message, mishaps };
}
