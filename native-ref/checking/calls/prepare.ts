/** From a call as data to the arguments that compat's routines take, and back from those to the outputs. */
import { type Argument, evaluate, memberName } from "../../../compat/description/index.js";
import { type NagError, nagError, type Ref } from "../../../compat/index.js";
import { type Callback, namedCallback } from "./callbacks.js";
import { declaredLength, type Shape, scalarErrors, scalarsOf, shapeOf } from "./shape.js";
import { type Call, isNumbers, newNumbers, type Value, type Values } from "./types.js";

/** What an output holds on entry unless the call gives it, so that one left unwritten shows. */
export const UNSET_REAL = -7.77e77;
const UNSET_INTEGER = -777_777;

export function isUnset(value: number): boolean {
  return value === UNSET_REAL || value === UNSET_INTEGER;
}

/** Our routines never touch a workspace. */
export const NO_WORKSPACE: Float64Array = new Float64Array(0);

/** The sizes of a call that fails a scalar check mean nothing, so its missing arrays get this length. */
const SPARE_LENGTH = 1024;
const QUIET = 1;

export interface PerformOptions {
  /** The entry value; by default 1, which prints nothing. */
  readonly ifail?: number;
  /** By default a new, quiet one. */
  readonly fail?: NagError | null;
  /** By key, functions with NAG's arguments, in place of those that the call names. Exceptions then pass through. */
  readonly callbacks?: Readonly<Record<string, Callback | undefined>>;
  /** By key: `iuser`, `ruser` or `comm`. */
  readonly userData?: Readonly<Record<string, unknown>>;
  /** Writes into the call's own arrays instead of copies. */
  readonly inPlace?: boolean;
  /** Lets every exception through. */
  readonly rethrow?: boolean;
}

/** The arguments of a call that is ready to be made. */
export interface PreparedCall {
  readonly shape: Shape;
  readonly args: readonly unknown[];
  /** Also serves as `info`. */
  readonly ifail: Ref;
  readonly fail: NagError | null;
  readonly visits: Record<string, Values[]> | undefined;
}

export function blankArray({ type, intent }: Pick<Argument, "type" | "intent">, length: number): Value {
  if (type === "character") return " ".repeat(length);
  if (type === "string") return Array.from({ length }, () => "");
  const array = newNumbers({ type }, length);
  return intent === "work" || intent === "state" ? array : array.fill(type === "real" ? UNSET_REAL : UNSET_INTEGER);
}

export function prepareCall({ routine, values }: Call, options: PerformOptions = {}, backend?: object): PreparedCall {
  const shape = shapeOf(routine);
  const ifail = { value: shape.statusArgument?.type === "info" ? UNSET_INTEGER : (options.ifail ?? QUIET) };
  const fail = options.fail === undefined ? nagError() : options.fail;
  let visits: Record<string, Values[]> | undefined;
  let refused: boolean | undefined;

  function isNull({ allocated, allocatedWhen, nullable, intent }: Argument): boolean {
    if (allocatedWhen !== undefined) return evaluate(allocatedWhen, scalarsOf(shape, values)) !== 0;
    return allocated === "always" || (nullable === true && intent === "in");
  }
  function data(leaf: Argument): Value | boolean | null {
    const { key, type, intent, extent } = leaf;
    const given = values[key];
    if (isNumbers(given)) return intent === "in" || options.inPlace ? given : given.slice();
    if (extent === undefined && (type === "logical" || (type === "boolean" && intent !== "in"))) return Boolean(given);
    if (given !== undefined) return given;
    if (isNull(leaf)) return null;
    if (extent === undefined) return type === "real" ? UNSET_REAL : UNSET_INTEGER;
    refused ??= scalarErrors(shape, values).length > 0;
    return blankArray(leaf, refused ? SPARE_LENGTH : declaredLength(shape, values, leaf));
  }
  function actual(argument: Argument): unknown {
    const { key, type, members, extent, intent } = argument;
    if (type === "ifail" || type === "info") return ifail;
    if (type === "fail") return fail;
    if (type === "opaque") return options.userData && key in options.userData ? options.userData[key] : [];
    if (members) return Object.fromEntries(members.map((leaf) => [memberName(leaf), data(leaf)]));
    if (type !== "callback")
      return extent === undefined && intent !== "in" ? { value: data(argument) } : data(argument);
    const given = options.callbacks?.[key];
    if (given !== undefined) return given;
    visits ??= {};
    return namedCallback(shape, values, argument, visits, backend);
  }

  const args = shape.arguments.map(actual);
  return { shape, args, ifail, fail, visits };
}

/** The outputs and the state as they stand now. */
export function readOutputs({ shape, args }: PreparedCall, returned: unknown): Values {
  const values: Record<string, Value> = {};
  function keep({ key, intent }: Argument, value: Value | boolean | null | undefined): void {
    if (intent === "in" || intent === "work" || value === null || value === undefined) return;
    values[key] = typeof value === "boolean" ? Number(value) : value;
  }
  shape.arguments.forEach((argument, i) => {
    if (argument.intent === "in" || argument.type === "opaque" || argument === shape.statusArgument) return;
    if (argument.members) {
      for (const leaf of argument.members) keep(leaf, (args[i] as Values)[memberName(leaf)]);
    } else {
      keep(argument, argument.extent === undefined ? (args[i] as Ref).value : (args[i] as Value));
    }
  });
  if (typeof returned === "number" || typeof returned === "string") values.returned = returned;
  return values;
}
