import type { Callback } from "../calls/callbacks.js";

/**
 * Makes a callback from a few numbers. The callback takes the `parameters` of the family's description in their FL
 * order, without the user data and the sizes that the routine only hands on: `(x, fvec, iflag)` for any system of
 * equations. Its matrices are column-major with no padding, in every form.
 */
export type TestProblem = (...numbers: number[]) => Callback;

/** What a file of this folder exports as `problems`. */
export type Catalogue = Readonly<Record<string, TestProblem>>;

/** How a case names a callback: `wave(3, 0.5)`. */
export function problemName(name: string, ...numbers: number[]): string {
  return `${name}(${numbers.join(", ")})`;
}
