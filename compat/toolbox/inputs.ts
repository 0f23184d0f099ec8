/** Turns the Toolbox's positional inputs into the FL routine's. `form` is the function's name, for messages. */
import { typedArrayName } from "../runtime/core-basics.js";
import {
  logicalAsNumber,
  needCharacters,
  needFunction,
  needInteger,
  needNumbersAt,
  needReal,
  needString,
  wrongType,
} from "../runtime/misuse.js";
import type { CharacterInput, IntegerInput, RealInput } from "../runtime/types.js";
import { type Grid, realOutput } from "./outputs.js";

function needPresent(form: string, name: string, value: unknown): void {
  if (value === undefined) throw new TypeError(`${form}: the argument ${name} is missing`);
}

export function real(form: string, name: string, value: unknown): number {
  needPresent(form, name, value);
  needReal(form, name, value);
  return value;
}

export function integer(form: string, name: string, value: unknown): number {
  needPresent(form, name, value);
  needInteger(form, name, value);
  return value;
}

export function logical(form: string, name: string, value: unknown): boolean {
  needPresent(form, name, value);
  return logicalAsNumber(form, name, value) === 1;
}

export function string(form: string, name: string, value: unknown): string {
  needPresent(form, name, value);
  needString(form, name, value);
  return value;
}

export function callback(form: string, name: string, value: unknown): undefined {
  needPresent(form, name, value);
  needFunction(form, name, value);
}

export function characters(form: string, name: string, value: unknown): CharacterInput {
  needPresent(form, name, value);
  needCharacters(form, name, value, 0);
  return value;
}

function isRow(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || typedArrayName(value) === "Float64Array" || typedArrayName(value) === "Int32Array";
}

export function matrix(form: string, name: string, value: unknown): Grid {
  needPresent(form, name, value);
  if (!isRow(value)) throw wrongType(form, name, "an array of rows", value);
  const rows = (isRow(value[0]) ? value : [value]) as ArrayLike<ArrayLike<number>>;
  const columns = rows[0].length;
  const values = realOutput(form, rows.length * columns);
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isRow(row)) throw wrongType(form, `${name}[${i}]`, "a row of numbers", row);
    if (row.length !== columns) {
      throw new RangeError(`${form}: ${name}[${i}] has length ${row.length}, but ${name}[0] has length ${columns}`);
    }
    needNumbersAt(form, `${name}[${i}]`, row, 0, columns);
    for (let j = 0; j < columns; j++) values[j * rows.length + i] = row[j];
  }
  return { rows: rows.length, columns, leading: rows.length, values };
}

/** The vector's elements, in the caller's own array if that is flat. The FL routine checks those that it reads. */
function elements(form: string, name: string, value: unknown): ArrayLike<number> {
  needPresent(form, name, value);
  if (typeof value === "number") return [value];
  if (!isRow(value)) throw wrongType(form, name, "a number, a Float64Array or an array of numbers", value);
  if (!isRow(value[0])) return value;
  const { rows, columns, values } = matrix(form, name, value);
  if (rows > 1 && columns > 1) throw new TypeError(`${form}: ${name} must be a vector, but is ${rows} by ${columns}`);
  return values;
}

export function reals(form: string, name: string, value: unknown): RealInput {
  const values = elements(form, name, value);
  return typedArrayName(values) === "Int32Array" ? Array.from(values) : (values as RealInput);
}

export function integers(form: string, name: string, value: unknown): IntegerInput {
  const values = elements(form, name, value);
  return typedArrayName(values) === "Float64Array" ? Array.from(values) : (values as IntegerInput);
}

/** The count of complex numbers in an array of real and imaginary parts. */
export function pairs(form: string, name: string, { length }: RealInput): number {
  if (length % 2 === 0) return length / 2;
  throw new RangeError(`${form}: ${name} must hold pairs of real and imaginary parts, but has ${length} elements`);
}
