/** Checks that the core's public functions share. Each throws an `ArgumentError`. */
import { ArgumentError } from "./errors.js";
import { newReals } from "./memory.js";
import { serialisable } from "./serialisable.js";

/** An array that results can be written to. */
export type Writable = { [index: number]: number; readonly length: number };

export function checkObject(name: string, value: unknown): asserts value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) {
    throw new ArgumentError(name, value, "be an object");
  }
}

/** Refuses other names: `rate` for `scale`, or `weight` for `weights`, would leave a default in force. */
export function checkOptions(options: unknown, names: readonly string[]): void {
  checkObject("options", options);
  for (const name in options) checkChoice("the name of an option", name, names);
}

export function checkNumber(name: string, value: unknown): asserts value is number {
  if (typeof value !== "number") throw new ArgumentError(name, value, "be a number");
}

export function checkChoice<Choice>(name: string, value: Choice, choices: readonly Choice[]): void {
  if (choices.includes(value)) return;
  throw new ArgumentError(name, value, `be one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`);
}

/** Checks for an array-like of numbers, of the given length if there is one. */
export function checkNumbers(name: string, value: unknown, length?: number): asserts value is ArrayLike<number> {
  const values = value as ArrayLike<unknown>;
  if (typeof value !== "object" || value === null || !Number.isInteger(values.length) || values.length < 0) {
    throw new ArgumentError(name, value, "be an array of numbers");
  }
  if (length !== undefined && values.length !== length) throw new ArgumentError(name, value, `have length ${length}`);
  const toInspect = ArrayBuffer.isView(value) ? Math.min(1, values.length) : values.length;
  for (let i = 0; i < toInspect; i++) {
    if (typeof values[i] !== "number") throw new ArgumentError(`${name}[${i}]`, values[i], "be a number");
  }
}

function checkFinite(name: string, values: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) {
    if (!Number.isFinite(values[i])) throw new ArgumentError(`${name}[${i}]`, values[i], "be finite");
  }
}

export function checkFiniteNumbers(name: string, value: unknown, length?: number): asserts value is ArrayLike<number> {
  checkNumbers(name, value, length);
  checkFinite(name, value);
}

/** A copy of finite numbers, with -0 as 0 because JSON has no -0. */
export function finiteCopy(name: string, values: ArrayLike<number>, length?: number): Float64Array {
  checkFiniteNumbers(name, values, length);
  const copy = newReals(values.length);
  for (let i = 0; i < copy.length; i++) copy[i] = values[i] + 0;
  return copy;
}

/** Also true for an array from another realm, such as a frame or a test runner's sandbox. */
export function isFloat64Array(value: unknown): value is Float64Array {
  return value instanceof Float64Array || typedArrayName(value) === "Float64Array";
}

export function typedArrayName(value: unknown): string | undefined {
  return ArrayBuffer.isView(value) ? (value as Float64Array)[Symbol.toStringTag] : undefined;
}

/** The caller's `out` if it fits `length` results exactly, or a new, `serialisable` array if there is none. */
export function resultArray(out: Float64Array | undefined, length: number): Float64Array {
  if (out === undefined) return serialisable(newReals(length));
  if (isFloat64Array(out) && out.length === length) return out;
  throw new ArgumentError("out", out, `be a Float64Array of length ${length}`);
}

/** A limit on some work, or a number of things. */
export function checkCount(name: string, value: unknown, least: number): asserts value is number {
  if (!Number.isInteger(value) || (value as number) < least) {
    throw new ArgumentError(name, value, `be a whole number of at least ${least}`);
  }
}

export function checkFiniteNumber(name: string, value: unknown): asserts value is number {
  if (!Number.isFinite(value)) throw new ArgumentError(name, value, "be a finite number");
}

export function checkAbove(name: string, value: unknown, bound: number): asserts value is number {
  checkFiniteNumber(name, value);
  if (value <= bound) throw new ArgumentError(name, value, `be above ${bound}`);
}

export function checkTolerance(name: string, value: unknown): asserts value is number {
  checkFiniteNumber(name, value);
  if (value < 0) throw new ArgumentError(name, value, "not be negative");
}
