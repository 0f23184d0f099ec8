/** Checked copies of the matrix `a` that a public function was given. Each throws an `ArgumentError`. */
import { ArgumentError } from "../base/errors.js";
import { largest } from "../base/magnitudes.js";
import { elementName, type Rows, readRows, squareOrder } from "../base/rows.js";
import { byRows, copySymmetric, element, type Matrix } from "./matrix.js";

/**
 * A counts as symmetric if |aᵢⱼ - aⱼᵢ| ≤ REL_TOL·max(|aᵢⱼ|, √|aᵢᵢ·aⱼⱼ|) + NOISE·max|a|, which allows for the rounding
 * of a product or an inverse.
 */
const SYMMETRY_REL_TOL = 1e-8;
const SYMMETRY_NOISE = 1e-14;

export function readSquareMatrix(rows: Rows): Matrix {
  const n = squareOrder("a", rows);
  return byRows(readRows("a", rows, n, n), n, n);
}

/** The lower triangle is the one that counts. */
export function readSymmetricMatrix(rows: Rows): Matrix {
  const a = readSquareMatrix(rows);
  const noise = SYMMETRY_NOISE * largest(a.values);
  const root = (i: number): number => Math.sqrt(Math.abs(element(a, i, i)));
  const name = (i: number, j: number): string => elementName("a", rows, a.columns, i, j);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [element(a, i, j), element(a, j, i)];
      if (Math.abs(above - below) <= noise + SYMMETRY_REL_TOL * Math.max(Math.abs(below), root(i) * root(j))) continue;
      throw new ArgumentError(name(j, i), above, `equal ${name(i, j)}, which is ${below}`);
    }
  }
  return copySymmetric(a, a);
}
