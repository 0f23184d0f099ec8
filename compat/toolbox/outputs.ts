/** The arrays that a Toolbox form returns. A negative length comes from a bad size, which the FL routine reports. */
import { newIntegers, newReals } from "../runtime/core-basics.js";
import { ALLOCATION_FAILURE, allocationFault } from "../runtime/fault.js";
import { needNumbersAt } from "../runtime/misuse.js";
import { toolboxError } from "./errors.js";

/** With no outputs there is nothing to return, so this throws even when errors are only warnings. */
function allocated<Output>(form: string, create: (length: number) => Output, length: number): Output {
  try {
    return create(Math.max(0, length));
  } catch (thrown) {
    throw toolboxError(form, ALLOCATION_FAILURE.ifail, allocationFault(thrown));
  }
}

export function realOutput(form: string, length: number): Float64Array {
  return allocated(form, newReals, length);
}

export function integerOutput(form: string, length: number): Int32Array {
  return allocated(form, newIntegers, length);
}

function copyInto<Copy extends Float64Array | Int32Array>(
  form: string,
  name: string,
  input: ArrayLike<number>,
  copy: Copy,
): Copy {
  needNumbersAt(form, name, input, 0, copy.length);
  for (let i = 0; i < copy.length; i++) copy[i] = input[i];
  return copy;
}

/** For an input that comes back changed: a copy of up to `length` elements. The FL routine reports a short one. */
export function realCopy(form: string, name: string, input: ArrayLike<number>, length: number): Float64Array {
  return copyInto(form, name, input, realOutput(form, Math.min(length, input.length)));
}

export function integerCopy(form: string, name: string, input: ArrayLike<number>, length: number): Int32Array {
  const copy = copyInto(form, name, input, integerOutput(form, Math.min(length, input.length)));
  const i = copy.findIndex((value, at) => value !== input[at]);
  if (i >= 0) throw new RangeError(`${form}: ${name}[${i}] must be a 32-bit integer, but is ${input[i]}`);
  return copy;
}

/** A column-major matrix. */
export interface Grid {
  readonly values: Float64Array;
  readonly rows: number;
  readonly columns: number;
  readonly leading: number;
}

export function grid(values: Float64Array, rows: number, columns: number, leading: number): Grid {
  return { values, rows, columns, leading };
}

/** Sizes that the FL routine refused leave no values, and then there are no rows. */
export function rowsOf({ values, rows, columns, leading }: Grid): number[][] {
  return Array.from({ length: values.length === 0 && columns !== 0 ? 0 : rows }, (_row, i) =>
    Array.from({ length: columns }, (_column, j) => values[j * leading + i]),
  );
}
