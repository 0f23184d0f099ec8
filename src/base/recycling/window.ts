/**
 * Streams element-wise functions through a fixed window of kernel memory. Result i takes element i mod length of each
 * argument. A window is read whole before any of its results is written, so a result may replace an argument.
 */
import type { Writable } from "../arguments.js";
import { type Kernel, WORK_START, type Workspace } from "../kernel.js";

/** Elements in a column of the window. Even, since kernels work on pairs, and a multiple of most short lengths. */
export const WINDOW = 960;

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

/** Where column n starts, counted in doubles. */
export function columnStart(n: number): number {
  return WORK_START + n * WINDOW;
}

/** The columns of the three arguments and of the results. A function's own columns are numbered from 4. */
export const FIRST = /* @__PURE__ */ columnStart(0);
export const SECOND = /* @__PURE__ */ columnStart(1);
export const THIRD = /* @__PURE__ */ columnStart(2);
export const RESULT = /* @__PURE__ */ columnStart(3);

/** An element-wise function of three arguments, computed by a kernel. `Mode` is whatever else one call needs. */
export interface WindowedFunction<Exports, Mode> {
  readonly kernel: Kernel<Exports>;
  /** The end of its last column. */
  readonly end: number;
  /** For the codes from 1 up, the column of the argument that is at fault. */
  readonly faultyColumns: readonly number[];
  /** Computes results `start` to `start + count - 1`. False if some need `settle`. */
  compute(workspace: Workspace<Exports>, mode: Mode, start: number, count: number): boolean;
  /** Corrects element i of the window if it lies on an edge of the domain, and returns its code: 0 if it has no flaw. */
  settle(workspace: Workspace<Exports>, mode: Mode, i: number): number;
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
function loadColumn(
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

function storeColumn(memory: Float64Array, column: number, out: Writable, start: number, count: number): void {
  if (count >= FEW && out instanceof Float64Array) out.set(memory.subarray(column, column + count), start);
  else for (let i = 0; i < count; i++) out[start + i] = memory[column + i];
}

function clearCodes(codes: Writable, start: number, count: number): void {
  if (count >= FEW && codes instanceof Int32Array) codes.fill(0, start, start + count);
  else for (let i = 0; i < count; i++) codes[start + i] = 0;
}

/**
 * Writes `total` results, and to `codes` the code of each. Returns the first flaw.
 * @throws ResourceError before anything is written
 */
export function streamWindows<Exports, Mode>(
  f: WindowedFunction<Exports, Mode>,
  mode: Mode,
  total: number,
  first: ArrayLike<number>,
  firstLength: number,
  second: ArrayLike<number>,
  secondLength: number,
  third: ArrayLike<number>,
  thirdLength: number,
  out: Writable,
  codes: Writable | undefined,
): Flaw | undefined {
  const workspace = f.kernel.borrow(8 * f.end);
  const { reals } = workspace;
  let flaw: Flaw | undefined;
  for (let start = 0; start < total; start += WINDOW) {
    const count = Math.min(WINDOW, total - start);
    loadColumn(reals, FIRST, first, firstLength, start, count);
    loadColumn(reals, SECOND, second, secondLength, start, count);
    loadColumn(reals, THIRD, third, thirdLength, start, count);
    const isOrdinary = f.compute(workspace, mode, start, count);
    if (codes !== undefined) clearCodes(codes, start, count);
    for (let i = 0; i < count && !isOrdinary; i++) {
      const code = f.settle(workspace, mode, i);
      if (code === 0) continue;
      if (codes !== undefined) codes[start + i] = code;
      flaw ??= { index: start + i, code, value: reals[f.faultyColumns[code - 1] + i] };
    }
    storeColumn(reals, RESULT, out, start, count);
  }
  f.kernel.giveBack(workspace);
  return flaw;
}
