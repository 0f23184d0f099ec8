/** Test matrices, as arrays of rows, and the scaled residuals by which LAPACK's tests judge a factorisation. */
import { expect } from "vitest";
import type { Random } from "../../native-ref/checking/random.js";
import { gaussian } from "../multivariate/problems.js";
import { dot, type Matrix, table } from "../support/arrays.js";

export { gaussian, type Matrix, table };

const EPSILON = 2 ** -53;

/** The bound on a scaled residual in LAPACK's test suite. */
const THRESHOLD = 30;

export const transpose = (a: Matrix) => table(a[0].length, a.length, (i, j) => a[j][i]);
export const scaled = (a: Matrix, factor: number) => a.map((row) => row.map((value) => value * factor));
export const diagonal = (values: ArrayLike<number>) =>
  table(values.length, values.length, (i, j) => (i === j ? values[i] : 0));
export const eye = (n: number) => diagonal(new Array(n).fill(1));
export const hilbert = (n: number) => table(n, n, (i, j) => 1 / (i + j + 1));
export const columnOf = (values: ArrayLike<number>) => Array.from(values, (value) => [value]);
export const upper = (a: Matrix, rows = a.length) => table(rows, a[0].length, (i, j) => (i <= j ? a[i][j] : 0));
export const lower = (a: Matrix) => transpose(upper(transpose(a)));

export function product(...factors: Matrix[]) {
  return factors.reduce((a, b) => {
    const columns = transpose(b);
    return table(a.length, columns.length, (i, j) => dot(a[i], columns[j]));
  });
}

/** The largest row sum, or NaN. */
export const norm = (a: Matrix) => Math.max(...a.map((row) => row.reduce((sum, value) => sum + Math.abs(value), 0)));

/** |actual - expected| / (n·scale·ε) must be below LAPACK's threshold. */
export function expectResidual(actual: Matrix, expected: Matrix, scale = norm(expected)) {
  const n = Math.max(expected.length, expected[0].length);
  const error = norm(table(expected.length, expected[0].length, (i, j) => actual[i][j] - expected[i][j]));
  expect(error === 0 ? 0 : error / scale / (n * EPSILON)).toBeLessThan(THRESHOLD);
}

/** A product of three random reflectors. */
function orthogonal(random: Random, n: number) {
  const reflectors = gaussian(random, 3, n).map((u) => {
    const square = dot(u, u);
    return table(n, n, (i, j) => Number(i === j) - (2 * u[i] * u[j]) / square);
  });
  return product(...reflectors);
}

/** From 1 down to 1/condition, in equal ratios. */
export const graded = (n: number, condition: number) =>
  Array.from({ length: n }, (_, k) => condition ** (-k / Math.max(1, n - 1)));

export function withSingularValues(random: Random, rows: number, values: number[]) {
  const middle = table(rows, values.length, (i, j) => (i === j ? values[j] : 0));
  return product(orthogonal(random, rows), middle, orthogonal(random, values.length));
}

export function withEigenvalues(random: Random, values: number[]) {
  const q = orthogonal(random, values.length);
  const a = product(q, diagonal(values), transpose(q));
  return table(a.length, a.length, (i, j) => a[Math.max(i, j)][Math.min(i, j)]);
}
