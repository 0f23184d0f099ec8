/** One strided view serves matrices stored by rows or by columns, with or without padding. */
import type { Writable } from "../base/arguments.js";
import { copyNumbers, newReals } from "../base/memory.js";

/** Element (i, j) is `values[i * rowStride + j * columnStride]`. */
export interface MatrixView {
  readonly values: ArrayLike<number>;
  readonly rowStride: number;
  readonly columnStride: number;
}

/** A view that knows its size, and can be written through. */
export interface Matrix extends MatrixView {
  readonly values: Writable;
  readonly rows: number;
  readonly columns: number;
}

/** Overwrites a vector with A⁻¹ times it. */
export type Solve = (x: Float64Array) => void;

export function byRows(values: Writable, rows: number, columns: number, stride = columns): Matrix {
  return { values, rows, columns, rowStride: stride, columnStride: 1 };
}

export function byColumns(values: Writable, rows: number, columns: number, stride = rows): Matrix {
  return { values, rows, columns, rowStride: 1, columnStride: stride };
}

/** Zeros, stored by columns. */
export function newMatrix(rows: number, columns: number): Matrix {
  return byColumns(newReals(rows * columns), rows, columns);
}

/** Another view of the same numbers. */
export function transposed({ values, rows, columns, rowStride, columnStride }: Matrix): Matrix {
  return { values, rows: columns, columns: rows, rowStride: columnStride, columnStride: rowStride };
}

export function element({ values, rowStride, columnStride }: MatrixView, i: number, j: number): number {
  return values[i * rowStride + j * columnStride];
}

export function setElement({ values, rowStride, columnStride }: Matrix, i: number, j: number, value: number): void {
  values[i * rowStride + j * columnStride] = value;
}

/** Copies as many rows and columns as `source` has. Returns `target`. */
export function copyMatrix(source: Matrix, target: Matrix): Matrix {
  const { rows, columns } = source;
  for (let j = 0; j < columns; j++) {
    const [from, to] = [j * source.columnStride, j * target.columnStride];
    if (source.rowStride === 1 && target.rowStride === 1) copyNumbers(source.values, from, rows, target.values, to);
    else for (let i = 0; i < rows; i++) setElement(target, i, j, element(source, i, j));
  }
  return target;
}

export function copyOf(source: Matrix): Matrix {
  return copyMatrix(source, newMatrix(source.rows, source.columns));
}

/** Copies the elements (i, j) with i - j ≥ `offset`, and no others. Returns `target`. */
export function copyLower(source: Matrix, target: Matrix, offset = 0): Matrix {
  for (let i = offset; i < source.rows; i++) {
    for (let j = 0; j <= i - offset; j++) setElement(target, i, j, element(source, i, j));
  }
  return target;
}

/** Writes in full the symmetric matrix whose lower triangle is that of `source`. */
export function copySymmetric(source: Matrix, target: Matrix): Matrix {
  copyLower(source, transposed(target));
  return copyLower(source, target);
}

export function readColumn(source: Matrix, j: number, column: Float64Array): Float64Array {
  for (let i = 0; i < source.rows; i++) column[i] = element(source, i, j);
  return column;
}

export function writeColumn(target: Matrix, j: number, column: Float64Array): void {
  for (let i = 0; i < target.rows; i++) setElement(target, i, j, column[i]);
}

/** Writes each column of `source` to `target`, which may be `source`, after `change` has worked on a copy of it. */
export function mapColumns(source: Matrix, target: Matrix, change: (column: Float64Array) => void): void {
  if (source.rows === 0 || source.columns === 0) return;
  const column = newReals(source.rows);
  for (let j = 0; j < source.columns; j++) {
    change(readColumn(source, j, column));
    writeColumn(target, j, column);
  }
}

export function identity(n: number): Matrix {
  const matrix = newMatrix(n, n);
  for (let i = 0; i < n; i++) setElement(matrix, i, i, 1);
  return matrix;
}
