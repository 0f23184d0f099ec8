/** Checks what callers of the core pass, and turns it into views. Each function throws an `ArgumentError`. */

import { checkNumbers, finiteCopy } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { checkLimit } from "../../base/memory.js";
import { elementName, isNested, type Rows, readRows } from "../../base/rows.js";
import { element, type MatrixView } from "../../linear/matrix.js";
import { MAX_FACTOR_ORDER } from "../../linear/space.js";
import { ListedPoints, type Points, StridedPoints } from "./points.js";

/** In correlations. It lets through the rounding of an inverse or a product, even in single precision. */
const SYMMETRY_TOL = 1e-6;

export function readPoints(points: Rows, n: number): Points {
  if (isNested(points)) {
    for (let p = 0; p < points.length; p++) checkNumbers(`points[${p}]`, points[p], n);
    return new ListedPoints(points);
  }
  checkNumbers("points", points);
  if (points.length % n !== 0) throw new ArgumentError("points", points, `have a length that is a multiple of ${n}`);
  return new StridedPoints(points, points.length / n, n, n);
}

export function readVariances(variances: ArrayLike<number>, n: number): Float64Array {
  const copy = finiteCopy("variances", variances, n);
  const i = copy.findIndex((variance) => variance < 0);
  if (i >= 0) throw new ArgumentError(`variances[${i}]`, copy[i], "not be negative");
  return copy;
}

function copyOfMatrix(name: string, rows: Rows, n: number): MatrixView {
  checkLimit(`the order of ${name}`, n, MAX_FACTOR_ORDER);
  return { values: readRows(name, rows, n, n), rowStride: n, columnStride: 1 };
}

export function readCovariance(rows: Rows, n: number): MatrixView {
  const matrix = copyOfMatrix("covariance", rows, n);
  const name = (i: number, j: number): string => elementName("covariance", rows, n, i, j);
  for (let i = 0; i < n; i++) {
    const variance = element(matrix, i, i);
    if (variance < 0) throw new ArgumentError(name(i, i), variance, "not be negative");
    for (let j = 0; j < i; j++) {
      const [below, above] = [element(matrix, i, j), element(matrix, j, i)];
      if (above === below) continue;
      if (Math.abs(above - below) <= SYMMETRY_TOL * Math.sqrt(variance) * Math.sqrt(element(matrix, j, j))) continue;
      throw new ArgumentError(name(j, i), above, `equal ${name(i, j)}, which is ${below}`);
    }
  }
  return matrix;
}

/** Insists on the zeros, since an upper factor would otherwise pass for a diagonal one. */
export function readFactor(rows: Rows, n: number): MatrixView {
  const matrix = copyOfMatrix("cholesky", rows, n);
  const refuse = (i: number, j: number, requirement: string): ArgumentError =>
    new ArgumentError(elementName("cholesky", rows, n, i, j), element(matrix, i, j), requirement);
  for (let i = 0; i < n; i++) {
    if (!(element(matrix, i, i) > 0)) throw refuse(i, i, "be positive");
    for (let j = i + 1; j < n; j++) {
      if (element(matrix, i, j) !== 0) throw refuse(i, j, "be 0, as the factor is lower triangular");
    }
  }
  return matrix;
}
