/** Toolbox callbacks return their outputs. These steps put them where the FL routine's callback would. */
import { describeValue } from "../runtime/core-basics.js";
import { needNumbersAt, wrongType } from "../runtime/misuse.js";
import { callback, matrix, reals } from "./inputs.js";
import type { Grid } from "./outputs.js";

/** The dummy routine that a string names, or undefined for a function. */
export function dummy<Dummy>(
  form: string,
  name: string,
  value: unknown,
  dummies: Record<string, Dummy>,
): Dummy | undefined {
  if (typeof value !== "string") return callback(form, name, value);
  if (Object.hasOwn(dummies, value.toLowerCase())) return dummies[value.toLowerCase()];
  throw new RangeError(
    `${form}: ${name} is ${describeValue(value)}, but the routines that it may name are ${Object.keys(dummies).join(", ")}`,
  );
}

/** A callback with several outputs returns a tuple. */
export function results(form: string, name: string, returned: unknown, count: number): readonly unknown[] {
  if (count === 1) return [returned];
  if (Array.isArray(returned) && returned.length === count) return returned;
  throw wrongType(form, `the result of ${name}`, `an array of its ${count} outputs`, returned);
}

export function storeVector(form: string, name: string, value: unknown, target: Float64Array): void {
  const values = reals(form, name, value);
  if (values.length !== target.length)
    throw new RangeError(`${form}: ${name} needs length ${target.length}, but has ${values.length}`);
  needNumbersAt(form, name, values, 0, values.length);
  target.set(values);
}

export function storeMatrix(form: string, name: string, value: unknown, target: Grid): void {
  const { rows, columns, values } = matrix(form, name, value);
  if (rows !== target.rows || columns !== target.columns) {
    throw new RangeError(`${form}: ${name} must be ${target.rows} by ${target.columns}, but is ${rows} by ${columns}`);
  }
  for (let j = 0; j < columns; j++) target.values.set(values.subarray(j * rows, (j + 1) * rows), j * target.leading);
}
