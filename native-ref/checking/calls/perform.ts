/** Makes a call, given as data, on any back end that has the signatures of `nag-shim/compat`. */

import { type Argument, memberName } from "../../../compat/description/index.js";
import { type NagError, NagHardFailure, nagError, type Ref } from "../../../compat/index.js";
import { errorName } from "../../../compat/runtime/error-names.js";
import type { Violation } from "../../loader/types.js";
import { NativeWriteError } from "../../loader/write-error.js";
import { SetupError } from "../../setup-error.js";
import { declaredLength, type Shape, scalarErrors, shapeOf } from "./shape.js";
import type { Call, Mishap, Outcome, Status, Value, Values } from "./types.js";

/** What an output holds on entry unless the call gives it, so that one left unwritten shows. */
export const UNSET_REAL = -7.77e77;
export const UNSET_INTEGER = -777_777;

/** The sizes of a call that fails a scalar check mean nothing, so its missing arrays get this length. */
const SPARE_LENGTH = 1024;
const QUIET = 1;

const MISHAP_KINDS = {
  outOfBounds: "out of bounds",
  inputChanged: "changed input",
  notAllocated: "not allocated",
} as const;

/** `nag-shim/compat`, or the `routines` of a loaded library. */
export type Backend = object;

export interface PerformOptions {
  /** The entry value; by default 1, which prints nothing. */
  readonly ifail?: number;
  /** By default a new, quiet one. */
  readonly fail?: NagError | null;
  /** By default the callback's arguments are collected in the outcome. */
  readonly callback?: (...args: never[]) => void;
  /** Writes into the call's own arrays instead of copies. */
  readonly inPlace?: boolean;
  /** Lets every exception through, as giving a `callback` does. */
  readonly rethrow?: boolean;
}

/** The arguments of a call that is ready to be made. */
export interface Frame {
  readonly shape: Shape;
  readonly args: readonly unknown[];
  readonly ifail: Ref;
  readonly fail: NagError | null;
  readonly callbacks: Values[] | undefined;
}

function blankArray({ type, intent }: Argument, length: number): Value {
  if (type === "character") return " ".repeat(length);
  const array = type === "real" ? new Float64Array(length) : new Int32Array(length);
  return intent === "work" ? array : array.fill(type === "real" ? UNSET_REAL : UNSET_INTEGER);
}

function watcher({ parameters = [] }: Argument, seen: Values[]): (...args: (number | ArrayLike<number>)[]) => void {
  const copy = (arg: number | ArrayLike<number>): Value => (typeof arg === "number" ? arg : Float64Array.from(arg));
  return (...args) => {
    seen.push(Object.fromEntries(parameters.map(({ key }, i) => [key, copy(args[i])])));
  };
}

export function buildFrame({ routine, values }: Call, options: PerformOptions = {}): Frame {
  const shape = shapeOf(routine);
  const ifail = { value: options.ifail ?? QUIET };
  const fail = options.fail === undefined ? nagError() : options.fail;
  let callbacks: Values[] | undefined;
  let refused: boolean | undefined;

  function data(leaf: Argument): Value | null {
    const given = values[leaf.key];
    if (typeof given === "object") return leaf.intent === "in" || options.inPlace ? given : given.slice();
    if (given !== undefined) return given;
    if (leaf.extent === undefined) return leaf.type === "real" ? UNSET_REAL : UNSET_INTEGER;
    if (leaf.allocated === "always") return null;
    refused ??= scalarErrors(shape, values).length > 0;
    return blankArray(leaf, refused ? SPARE_LENGTH : declaredLength(shape, values, leaf));
  }
  function actual(argument: Argument): unknown {
    if (argument.type === "ifail") return ifail;
    if (argument.type === "fail") return fail;
    if (argument.members) return Object.fromEntries(argument.members.map((leaf) => [memberName(leaf), data(leaf)]));
    if (argument.type !== "callback") {
      return argument.extent === undefined && argument.intent !== "in" ? { value: data(argument) } : data(argument);
    }
    if (options.callback) return options.callback;
    callbacks = [];
    return watcher(argument, callbacks);
  }

  const args = shape.arguments.map(actual);
  return { shape, args, ifail, fail, callbacks };
}

/** The outputs as they stand now. */
export function readOutputs({ shape, args }: Frame, returned: unknown): Values {
  const values: Record<string, Value> = {};
  function keep({ key, intent }: Argument, value: Value | null | undefined): void {
    if ((intent === "out" || intent === "inout") && value !== null && value !== undefined) values[key] = value;
  }
  shape.arguments.forEach((argument, i) => {
    if (argument.intent === "in" || argument.type === "ifail" || argument.type === "fail") return;
    if (argument.members) {
      for (const leaf of argument.members) keep(leaf, (args[i] as Values)[memberName(leaf)]);
    } else {
      keep(argument, argument.extent === undefined ? (args[i] as Ref).value : (args[i] as Value));
    }
  });
  if (typeof returned === "number" || typeof returned === "string") values.returned = returned;
  return values;
}

/** The status for a CL code that has our number. */
function clStatus(code: number): Status {
  return code === 0 ? 0 : (errorName(code) ?? code);
}

function readStatus({ shape, ifail, fail }: Frame): Status {
  const last = shape.arguments.at(-1)?.type;
  if (last === "ifail") return ifail.value;
  return last === "fail" && fail !== null ? clStatus(fail.code) : 0;
}

export function mishapOf({ kind, argument, index, message }: Violation): Mishap {
  return { kind: MISHAP_KINDS[kind], argument, index, text: message };
}

/**
 * Calls the routine and reads its outputs. A hard failure, which only `options` can ask for, is thrown on, and so
 * are a `SetupError` and whatever is thrown while `options.callback` is in use. Any other exception is a mishap.
 */
export function performCall(backend: Backend, call: Call, options: PerformOptions = {}): Outcome {
  const frame = buildFrame(call, options);
  const routine = (backend as Record<string, unknown>)[frame.shape.name];
  if (typeof routine !== "function") throw new SetupError(`the back end has no routine ${frame.shape.name}`);
  let returned: unknown;
  let mishaps: Mishap[] | undefined;
  try {
    returned = routine(...frame.args);
  } catch (thrown) {
    const passesOn = options.rethrow || options.callback !== undefined;
    if (thrown instanceof NativeWriteError) mishaps = thrown.violations.map(mishapOf);
    else if (thrown instanceof NagHardFailure || thrown instanceof SetupError || passesOn) throw thrown;
    else return { values: {}, mishaps: [{ kind: "exception", text: String(thrown) }] };
  }
  const status = readStatus(frame);
  const message = status === 0 ? undefined : frame.fail?.message || undefined;
  return { status, values: readOutputs(frame, returned), callbacks: frame.callbacks, message, mishaps };
}
