/** NAG stores twice the constant term of a Chebyshev series, in each variable, and may space the terms by a stride. */
import type { Writable } from "../../../src/base/arguments.js";
import type { Domain } from "../../../src/base/domain.js";
import { newReals } from "../../../src/base/memory.js";
import type { Matrix } from "../../../src/linear/matrix.js";
import type { DegreeFit } from "../../../src/polynomial/fit/each-degree.js";
import { type Fault, scalarFault } from "../../runtime/fault.js";
import type { RealArray, RealInput } from "../../runtime/types.js";
import { firstBeyond } from "./array-faults.js";

export function loadSeries(a: RealInput, terms: number, stride = 1): Float64Array {
  return newReals(terms).map((_, k) => (k === 0 ? a[0] / 2 : a[k * stride]));
}

export function storeSeries(c: Float64Array, a: Writable, stride = 1, first = 0): void {
  for (let k = 0; k < c.length; k++) a[first + k * stride] = k === 0 ? 2 * c[0] : c[k];
}

/** Each goes to the row, and the element of `s`, of its degree. */
export function storeFits(fits: readonly DegreeFit[], a: Matrix, s: RealArray): void {
  for (const { coefficients, rootMeanSquare } of fits) {
    const degree = coefficients.length - 1;
    storeSeries(coefficients, a.values, a.columnStride, degree * a.rowStride);
    s[degree] = rootMeanSquare;
  }
}

/** What NAG's storage multiplies coefficient `index` of a surface by. */
export function surfaceFactor(index: number, columns: number): number {
  return (index < columns ? 2 : 1) * (index % columns === 0 ? 2 : 1);
}

export function beyondFault<Key extends string>(
  key: Key,
  name: string,
  values: RealInput,
  [start, end]: readonly [number, number],
  [low, high]: Domain,
): Fault<Key> | undefined {
  const i = firstBeyond(values, start, end, low, high);
  return i < 0 ? undefined : scalarFault(key, `${name}[${i}]`, values[i], `from xmin to xmax: ${low} to ${high}`);
}
