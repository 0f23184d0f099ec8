/**
 * Checks for what would corrupt memory in Fortran. They throw whatever `ifail` says: `TypeError` for a wrong type,
 * `RangeError` for a fractional integer or a short array. Each has a small body for the usual case, so that it inlines.
 */
import { isFloat64Array, typedArrayName } from "../../src/base/arguments.js";
import { describeValue } from "../../src/base/errors.js";
import type { CharacterInput, IntegerArray, LogicalCell, RealArray } from "./types.js";

export function wrongType(routine: string, name: string, needed: string, value: unknown): TypeError {
  return new TypeError(`${routine}: ${name} must be ${needed}, but is ${describeValue(value)}`);
}

function tooShort(routine: string, name: string, extent: number, { length, 0: first }: ArrayLike<unknown>): Error {
  if (typeof first === "object" && first !== null && "length" in first) {
    return new TypeError(`${routine}: ${name} must be one flat array, but is an array of ${length} arrays`);
  }
  return new RangeError(`${routine}: ${name} needs ${extent} element${extent === 1 ? "" : "s"}, but has ${length}`);
}

export function needReal(routine: string, name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw wrongType(routine, name, "a number", value);
}

export function needInteger(routine: string, name: string, value: unknown): asserts value is number {
  if (Number.isInteger(value)) return;
  if (typeof value !== "number") throw wrongType(routine, name, "an integer", value);
  throw new RangeError(`${routine}: ${name} must be an integer, but is ${value}`);
}

/** A `Nag_Boolean` as a number, for the check that it shares with its FL twin. */
export function booleanAsNumber(value: boolean | number): number {
  return typeof value === "boolean" ? Number(value) : value;
}

export function needString(routine: string, name: string, value: unknown): asserts value is string {
  if (typeof value !== "string") throw wrongType(routine, name, "a string", value);
}

/** A LOGICAL input, which is a boolean or a cell that holds one, as 1 or 0. */
export function logicalAsNumber(routine: string, name: string, value: unknown): number {
  const held = isRef(value) ? (value as LogicalCell).value : Array.isArray(value) ? value[0] : value;
  if (typeof held !== "boolean") throw wrongType(routine, name, "true or false", held);
  return Number(held);
}

export function needLogicalCell(routine: string, name: string, value: unknown): void {
  if (!isRef(value) && !(Array.isArray(value) && value.length > 0)) throw wrongType(routine, name, "ref(false)", value);
}

/** Checks the container alone: for an output, or an input that is only read in part (see `needNumbersAt`). */
export function needRealArray(
  routine: string,
  name: string,
  value: unknown,
  extent: number,
): asserts value is RealArray {
  if (!isFloat64Array(value) && !Array.isArray(value)) {
    throw wrongType(routine, name, "a Float64Array or an array of numbers", value);
  }
  if (value.length < extent) throw tooShort(routine, name, extent, value);
}

function isInt32Array(value: unknown): value is Int32Array {
  return value instanceof Int32Array || typedArrayName(value) === "Int32Array";
}

export function needIntegerArray(
  routine: string,
  name: string,
  value: unknown,
  extent: number,
): asserts value is IntegerArray {
  if (!isInt32Array(value) && !Array.isArray(value)) {
    throw wrongType(routine, name, "an Int32Array or an array of integers", value);
  }
  if (value.length < extent) throw tooShort(routine, name, extent, value);
}

/** Checks that a plain array holds numbers from `start` up to, but not including, `end`. */
export function needNumbersAt(
  routine: string,
  name: string,
  values: ArrayLike<unknown>,
  start: number,
  end: number,
): void {
  if (!Array.isArray(values)) return;
  for (let i = start; i < end; i++) {
    if (typeof values[i] !== "number") throw wrongType(routine, `${name}[${i}]`, "a number", values[i]);
  }
}

/** For an input whose whole extent is read. */
export function needRealInput(
  routine: string,
  name: string,
  value: unknown,
  extent: number,
): asserts value is RealArray {
  needRealArray(routine, name, value, extent);
  needNumbersAt(routine, name, value, 0, extent);
}

/** As `needRealInput`. A fractional element is left to the routine's own check on the contents. */
export function needIntegerInput(
  routine: string,
  name: string,
  value: unknown,
  extent: number,
): asserts value is IntegerArray {
  needIntegerArray(routine, name, value, extent);
  needNumbersAt(routine, name, value, 0, extent);
}

export function needCharacters(
  routine: string,
  name: string,
  value: unknown,
  extent: number,
): asserts value is CharacterInput {
  if (typeof value !== "string" && !Array.isArray(value)) {
    throw wrongType(routine, name, "a string or an array of strings", value);
  }
  if (value.length < extent) throw tooShort(routine, name, extent, value);
  for (let i = 0; i < extent; i++) {
    if (typeof value[i] !== "string") throw wrongType(routine, `${name}[${i}]`, "a string", value[i]);
  }
}

/** Any array of numbers will do, of any length, since it is never touched. */
export function isWorkspace(value: unknown): boolean {
  return value instanceof Int32Array || Array.isArray(value) || isFloat64Array(value) || isInt32Array(value);
}

export function needWorkspace(routine: string, name: string, value: unknown): void {
  if (!isWorkspace(value)) throw wrongType(routine, name, "a workspace array (an empty one will do)", value);
}

function isRef(value: unknown): boolean {
  return typeof value === "object" && value !== null && "value" in value;
}

function needArrayCell(routine: string, name: string, value: unknown, arrays: string, isTyped: boolean): void {
  if (!isTyped && !Array.isArray(value)) throw wrongType(routine, name, `ref(...), ${arrays} or a plain array`, value);
  if ((value as unknown[]).length === 0) throw tooShort(routine, name, 1, []);
}

export function needRealCell(routine: string, name: string, value: unknown): void {
  if (!isRef(value)) needArrayCell(routine, name, value, "a Float64Array", isFloat64Array(value));
}

export function needIntegerCell(routine: string, name: string, value: unknown): void {
  if (!isRef(value)) needArrayCell(routine, name, value, "an Int32Array", isInt32Array(value) || isFloat64Array(value));
}

export function needFunction(routine: string, name: string, value: unknown): void {
  if (typeof value !== "function") throw wrongType(routine, name, "a function", value);
}

/** For an argument that only names one of NAG's routines: that name. */
export function selectedRoutine(routine: string, name: string, value: unknown, choices: object): string {
  const found = Object.entries(choices).find(([, choice]) => choice === value);
  if (found === undefined) throw wrongType(routine, name, `one of ${Object.keys(choices).join(", ")}`, value);
  return found[0];
}

/** Checks for a structure, though not its members. */
export function needStructure(routine: string, name: string, value: unknown): void {
  if (typeof value !== "object" || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
    throw wrongType(routine, name, "an object with the structure's members", value);
  }
}
