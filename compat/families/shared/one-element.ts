/** For the fast paths of vector routines that a loop calls with one element at a time. Arguments are unchecked. */

/** NaN unless it is a real array that starts with a number. */
export function firstReal(values: unknown): number {
  if (values instanceof Float64Array) return values.length > 0 ? values[0] : NaN;
  return Array.isArray(values) && typeof values[0] === "number" ? values[0] : NaN;
}

/** Stores a finite result. False, with nothing written, for any other or if there is no room. */
export function storeOnly(result: number, out: unknown): boolean {
  if (!(Number.isFinite(result) && (out instanceof Float64Array || Array.isArray(out)) && out.length > 0)) return false;
  out[0] = result;
  return true;
}

/** As `storeOnly`, and marks the element as valid. */
export function storeOnlyValid(result: number, out: unknown, ivalid: unknown): boolean {
  const hasRoom = (ivalid instanceof Int32Array || Array.isArray(ivalid)) && ivalid.length > 0;
  if (!(hasRoom && storeOnly(result, out))) return false;
  ivalid[0] = 0;
  return true;
}
