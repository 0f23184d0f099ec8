/** The arrays that a Toolbox form returns. A negative length comes from a bad size, which the FL routine reports. */
import { newIntegers, newReals } from "../runtime/core-basics.js";
import { allocationFault } from "../runtime/fault.js";
import { needNumbersAt } from "../runtime/misuse.js";
import { toolboxError } from "./errors.js";

/** With no outputs there is nothing to return, so this throws even when errors are only warnings. */
function allocated<Output>(form: string, create: (length: number) => Output, length: number): Output {
  try {
    return create(Math.max(0, length));
  } catch (thrown) {
    throw toolboxError(form, allocationFault(thrown));
  }
}

export function realOutput(form: string, length: number): Float64Array {
  return allocated(form, newReals, length);
}

export function integerOutput(form: string, length: number): Int32Array {
  return allocated(form, newIntegers, length);
}

/** An input that comes back changed: the routine works on this copy of its first `length` elements. */
export function realCopy(form: string, name: string, input: ArrayLike<number>, length: number): Float64Array {
  const copy = realOutput(form, length);
  needNumbersAt(form, name, input, 0, copy.length);
  for (let i = 0; i < copy.length; i++) copy[i] = input[i];
  return copy;
}

export function rowsOf({ rows, columns, values }: { rows: number; columns: number; values: Float64Array }): number[][] {
  return Array.from({ length: rows }, (_row, i) =>
    Array.from({ length: columns }, (_column, j) => values[j * rows + i]),
  );
}
