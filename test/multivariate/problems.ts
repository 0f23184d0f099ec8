/** Test problems, and a plain reference for them. Matrices are arrays of rows. */
import { g01lbf, ref } from "../../compat/index.js";
import type { Random } from "../../native-ref/checking/random.js";
import { dot, type Matrix, table } from "../support/arrays.js";

export const LOG_TWO_PI = Math.log(2 * Math.PI);

/** B·Bᵀ. */
export const gram = (b: Matrix) => table(b.length, b.length, (i, j) => dot(b[i], b[j]));

export const gaussian = (random: Random, rows: number, columns: number) => table(rows, columns, () => random.normal());

/** Lower triangular, and well conditioned at any size. */
export function randomFactor(random: Random, n: number) {
  return table(n, n, (i, j) => (j > i ? 0 : j === i ? random.uniform(1, 2) : random.uniform(-1, 1) / Math.sqrt(n)));
}

/** By forward substitution. */
export function plainLogPdf(factor: Matrix, mean: number[], point: number[]) {
  const z: number[] = [];
  for (const [i, row] of factor.entries()) z.push((point[i] - mean[i] - dot(z, row)) / row[i]);
  return factor.reduce((sum, row, i) => sum - Math.log(row[i]) - (LOG_TWO_PI + z[i] * z[i]) / 2, 0);
}

/** Columns `stride` apart, ending at the last element used. Whatever is left undefined holds NaN. */
export function columns(list: (number | undefined)[][], stride: number) {
  const values = new Float64Array(list.length === 0 ? 0 : (list.length - 1) * stride + list[0].length).fill(NaN);
  for (const [j, column] of list.entries()) {
    for (const [i, value] of column.entries()) values[j * stride + i] = value ?? NaN;
  }
  return values;
}

/** `sig` for an `iuld`, from the lower triangle of the covariance or its factor. */
export function storeSig(iuld: number, lower: Matrix, ldsig: number) {
  const entry = (i: number, j: number) => (j <= i ? lower[i][j] : undefined);
  const column = (j: number) =>
    iuld === 3 ? [lower[j][j]] : lower.map((_, i) => (iuld === 1 || iuld === 4 ? entry(i, j) : entry(j, i)));
  return columns([...lower.keys()].map(column), ldsig);
}

/** Calls g01lbf quietly, with NaN in all padding. */
export function callFl(iuld: number, lower: Matrix, mean: number[], points: Matrix, { ilog = 1, padding = 0 } = {}) {
  const [n, k] = [mean.length, points.length];
  const [ldx, ldsig] = [n + padding, (iuld === 3 ? 1 : n) + padding];
  const [pdf, rank, ifail] = [new Float64Array(k), ref(-1), ref(1)];
  g01lbf(ilog, k, n, columns(points, ldx), ldx, mean, iuld, storeSig(iuld, lower, ldsig), ldsig, pdf, rank, ifail);
  return { pdf: Array.from(pdf), rank: rank.value, ifail: ifail.value };
}
