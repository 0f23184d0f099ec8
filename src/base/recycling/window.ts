/**
 * Streams element-wise functions through a fixed window of kernel memory. Result i takes element i mod length of each
 * argument. A window is read whole before any of its results is written, so a result may replace an argument.
 */
import type { Writable } from "../arguments.js";

/** Elements in a column of the window. Even, since kernels work on pairs. */
export const WINDOW = 512;

/** Below this many elements a loop beats making a view, and allocates nothing. */
const FEW = 32;

/** The first element whose arguments are at fault. */
export interface Flaw {
  readonly index: number;
  /** Says which argument, in the function's own numbering. */
  readonly code: number;
  /** That argument's value, which the result may since have replaced. */
  readonly value: number;
}

/** Where column n starts, counted in doubles. The first page of memory is left to the kernel's tables. */
export function columnStart(n: number): number {
  return 8192 + n * WINDOW;
}

/** Whether the column still holds what this window needs, as it does when the argument's length divides `WINDOW`. */
export function isUnchanged(length: number, start: number): boolean {
  return start > 0 && WINDOW % length === 0;
}

/** Repeats the first `period` elements of a column up to `count`, and into the spare lane of an odd count. */
export function repeatColumn(memory: Float64Array, column: number, period: number, count: number): void {
  const end = count + (count & 1);
  if (end - period < FEW) {
    for (let i = period; i < end; i++) memory[column + i] = memory[column + i - period];
    return;
  }
  for (let filled = period; filled < end; filled *= 2) {
    memory.copyWithin(column + filled, column, column + Math.min(filled, end - filled));
  }
}

/** Copies the arguments of results `start` to `start + count - 1` from the first `length` elements of `values`. */
export function loadColumn(
  memory: Float64Array,
  column: number,
  values: ArrayLike<number>,
  length: number,
  start: number,
  count: number,
): void {
  if (isUnchanged(length, start)) return;
  const period = Math.min(length, count);
  let from = start < length ? start : start % length;
  if (count >= FEW && from + count <= length && values instanceof Float64Array) {
    memory.set(values.subarray(from, from + count), column);
  } else {
    for (let i = 0; i < period; i++) {
      memory[column + i] = values[from];
      from = from + 1 === length ? 0 : from + 1;
    }
  }
  repeatColumn(memory, column, period, count);
}

export function storeColumn(memory: Float64Array, column: number, out: Writable, start: number, count: number): void {
  if (count >= FEW && out instanceof Float64Array) out.set(memory.subarray(column, column + count), start);
  else for (let i = 0; i < count; i++) out[start + i] = memory[column + i];
}

export function clearCodes(codes: Writable, start: number, count: number): void {
  if (count >= FEW && codes instanceof Int32Array) codes.fill(0, start, start + count);
  else for (let i = 0; i < count; i++) codes[start + i] = 0;
}
