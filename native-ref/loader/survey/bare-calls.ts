/**
 * Calls for a library whose Integer width is unknown. A small number in 8 little-endian bytes reads the same in the
 * first 4, so they are valid at either.
 */
import type { LibraryHandle } from "koffi";
import { bind, type Named } from "../symbols.js";
import type { Survey } from "./types.js";

const LARGEST_PLAUSIBLE = 9999;

/** Calls a routine if it exists. A bigint or a number goes by value, as an integer or a real. */
export function callBare(
  handle: LibraryHandle,
  routine: Named,
  result: string,
  args: unknown[],
): { value: unknown } | undefined {
  const types = args.map((arg) =>
    typeof arg === "bigint" ? "int64_t" : typeof arg === "number" ? "double" : "void *",
  );
  const native = bind(handle, routine, result, types);
  return native && { value: native(...args) };
}

/** -1 at either width. */
export function oneBits(): Int32Array {
  return new Int32Array(new ArrayBuffer(8)).fill(-1);
}

export function isPlausible(value: number): boolean {
  return value >= 0 && value <= LARGEST_PLAUSIBLE;
}

/** After a small number was written over one-bits, an untouched upper half means 32 bits and a cleared one 64. */
export function widthShown([lower, upper]: Int32Array, evidence: string): Survey {
  if (!isPlausible(lower) || (upper !== 0 && upper !== -1)) return {};
  return { width: { integer: upper === 0 ? 64 : 32, evidence } };
}
