/** The residuals of an L1 problem at a point, and how much of each may be rounding error. */
import { ALLOWED_ERROR, largest } from "../../compare/tolerance.js";
import { analyseCovariance } from "../shared/covariance.js";
import type { Reals } from "../types.js";

export type Problem = Record<"m" | "n" | "mpl" | "lde", number> & Record<"e" | "f" | "x", Reals>;

export interface L1Point {
  /** A·x - b, and then C·x - d. */
  readonly residuals: Float64Array;
  readonly norm: number;
  /** Each residual's rounding error with the columns equilibrated: η·(|b(i)| + Σ|A(i, j)|·s(j)), s(j) the scale of x(j). */
  readonly tight: Float64Array;
  /** The same with every s(j) replaced by the largest: the normwise bound of a method that does not scale, as NAG's. */
  readonly loose: Float64Array;
}

/** The largest coefficient of each unknown in the equations, or in the constraints if it has none there. */
export function columnSizes({ m, n, mpl, e, lde }: Problem): Float64Array {
  const sizes = new Float64Array(n);
  for (let j = 0; j < n; j++) {
    for (let i = 0; i < mpl && (i < m || sizes[j] === 0); i++) sizes[j] = Math.max(sizes[j], Math.abs(e[i * lde + j]));
  }
  return sizes;
}

export function sum(values: Float64Array, count: number): number {
  return values.subarray(0, count).reduce((total, value) => total + Math.abs(value), 0);
}

export function pointAt(problem: Problem, x: Reals): L1Point {
  const { m, n, mpl, e, lde, f, x: start } = problem;
  const columns = columnSizes(problem);
  // x is the start plus the steps, so its rounding error follows the larger of the two.
  const reach = columns.map((_, j) => Math.max(Math.abs(x[j]), Math.abs(start[j])));
  const largestTerm = Math.max(sum(f, m) / m, largest(reach.map((size, j) => size * columns[j])));
  const scaled = columns.map((size, j) => (size === 0 ? reach[j] : largestTerm / size));
  const largestUnknown = largest(scaled);

  const [residuals, tight, loose] = [0, 0, 0].map(() => new Float64Array(mpl));
  for (let i = 0; i < mpl; i++) {
    residuals[i] = -f[i];
    tight[i] = loose[i] = ALLOWED_ERROR * Math.abs(f[i]);
    for (let j = 0; j < n; j++) {
      const coefficient = e[i * lde + j];
      residuals[i] += coefficient * x[j];
      tight[i] += ALLOWED_ERROR * Math.abs(coefficient) * scaled[j];
      loose[i] += ALLOWED_ERROR * Math.abs(coefficient) * largestUnknown;
    }
  }
  return { residuals, norm: sum(residuals, m), tight, loose };
}

export function vanishingRows({ residuals, loose }: L1Point): number[] {
  return [...residuals.keys()].filter((i) => Math.abs(residuals[i]) <= loose[i]);
}

/** Whether the rows are numerically independent: their Gram matrix is positive definite and well conditioned. */
export function areIndependent({ n, e, lde }: Problem, rows: readonly number[]): boolean {
  const vectors = rows.map((i) => e.subarray(i * lde, i * lde + n));
  const product = (i: number, j: number): number =>
    vectors[i].reduce((total, value, k) => total + value * vectors[j][k], 0);
  return analyseCovariance(rows.length, product).sign === "definite";
}
