/** The arrays that a Toolbox form returns. A negative length comes from a bad size, which the FL routine reports. */
import { integersOrFault, realsOrFault } from "../runtime/allocation.js";
import type { Fault } from "../runtime/fault.js";
import { needNumbersAt } from "../runtime/misuse.js";
import { toolboxError } from "./errors.js";

/** With no outputs there is nothing to return, so this throws even when errors are only warnings. */
function allocated<Output extends ArrayBufferView>(form: string, output: Output | Fault): Output {
  if ("explanation" in output) throw toolboxError(form, output);
  return output;
}

export function realOutput(form: string, length: number): Float64Array {
  return allocated(form, realsOrFault(Math.max(0, length)));
}

export function integerOutput(form: string, length: number): Int32Array {
  return allocated(form, integersOrFault(Math.max(0, length)));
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
