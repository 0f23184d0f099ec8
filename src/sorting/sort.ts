import type { Writable } from "../base/arguments.js";
import { newReals } from "../base/memory.js";

/** Sorts the elements from `start` up to, but not including, `end`. NaN goes last in either direction. */
export function sortInPlace(values: Writable, start: number, end: number, descending: boolean): void {
  const sign = descending ? -1 : 1;
  const keys = newReals(end - start);
  for (let i = start; i < end; i++) keys[i - start] = sign * values[i];
  keys.sort();
  for (let i = start; i < end; i++) values[i] = sign * keys[i - start];
}
