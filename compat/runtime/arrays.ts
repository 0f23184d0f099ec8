/** Moves real arrays of either kind to and from the core, which works on Float64Array. */
import { newReals } from "../../src/base/memory.js";
import type { RealArray, RealInput } from "./types.js";

/** An array that starts with the first `length` elements, for the core to read: the same one if it is typed. */
export function asReals(values: RealInput, length: number): Float64Array {
  return values instanceof Float64Array ? values : copyReals(values, length);
}

/** As `asReals`, but of that length exactly. */
export function leadingReals(values: RealInput, length: number): Float64Array {
  const reals = asReals(values, length);
  return reals.length === length ? reals : reals.subarray(0, length);
}

export function copyReals(values: RealInput, length: number): Float64Array {
  const copy = newReals(length);
  for (let i = 0; i < length; i++) copy[i] = values[i];
  return copy;
}

export function storeReals(values: Float64Array, target: RealArray): void {
  for (let i = 0; i < values.length; i++) target[i] = values[i];
}
