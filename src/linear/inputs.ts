/** Checked copies of the matrix `a` that a public function was given. Each throws an `ArgumentError`. */
import { ArgumentError } from "../base/errors.js";
import { largest } from "../base/magnitudes.js";
import { elementName, type Rows, readRows, squareOrder } from "../base/rows.js";
import { byRows, copySymmetric, element, type Matrix } from "./matrix.js";

/** Times the largest element. It lets through the rounding of a product or an inverse. */
const SYMMETRY_REL_TOL = 1e-8;

export function readSquare(rows: Rows): Matrix {
  const n = squareOrder("a", rows);
  return byRows(readRows("a", rows, n, n), n, n);
}

/** The lower triangle is the one that counts. */
export function readSymmetric(rows: Rows): Matrix {
  const a = readSquare(rows);
  const tolerance = SYMMETRY_REL_TOL * largest(a.values);
  const name = (i: number, j: number): string => elementName("a", rows, a.columns, i, j);
  for (let i = 0; i < a.rows; i++) {
    for (let j = 0; j < i; j++) {
      const [below, above] = [element(a, i, j), element(a, j, i)];
      if (Math.abs(above - below) <= tolerance) continue;
      throw new ArgumentError(name(j, i), above, `equal ${name(i, j)}, which is ${below}`);
    }
  }
  return copySymmetric(a, a);
}
