/** Matrices as the core's public functions take them. */
import { checkFiniteNumbers, checkNumbers } from "./arguments.js";
import { ArgumentError } from "./errors.js";
import { newReals } from "./memory.js";

/** A matrix: an array of rows, or the rows end to end in one array. */
export type Rows = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

export function isNested(matrix: Rows): matrix is ArrayLike<ArrayLike<number>> {
  return typeof matrix?.[0] === "object" && Number.isInteger(matrix.length);
}

function checkIsMatrix(name: string, matrix: Rows): void {
  if (typeof matrix !== "object" || matrix === null || !Number.isInteger(matrix.length)) {
    throw new ArgumentError(name, matrix, "be an array of rows, or a flat array of numbers");
  }
}

/** How many columns a matrix of `rows` rows has, or undefined if there is no row to tell. @throws ArgumentError */
export function columnCount(name: string, matrix: Rows, rows: number): number | undefined {
  checkIsMatrix(name, matrix);
  if (isNested(matrix)) {
    if (matrix.length !== rows) throw new ArgumentError(name, matrix, `have ${rows} rows`);
    checkNumbers(`${name}[0]`, matrix[0]);
    return matrix[0].length;
  }
  if (rows === 0) return undefined;
  if (matrix.length % rows === 0) return matrix.length / rows;
  throw new ArgumentError(name, matrix, `hold ${rows} rows of equal length`);
}

/** The order of a square matrix. `readRows` checks the lengths of its rows. @throws ArgumentError */
export function squareOrder(name: string, matrix: Rows): number {
  checkIsMatrix(name, matrix);
  const order = isNested(matrix) ? matrix.length : Math.sqrt(matrix.length);
  if (!Number.isInteger(order)) throw new ArgumentError(name, matrix, "be square");
  return order;
}

/** A copy of a matrix of finite numbers, with element (i, j) at `i * columns + j`. @throws ArgumentError */
export function readRows(name: string, matrix: Rows, rows: number, columns: number): Float64Array {
  checkIsMatrix(name, matrix);
  if (!isNested(matrix)) checkFiniteNumbers(name, matrix, rows * columns);
  else if (matrix.length !== rows) throw new ArgumentError(name, matrix, `have ${rows} rows`);
  else for (let i = 0; i < rows; i++) checkFiniteNumbers(`${name}[${i}]`, matrix[i], columns);
  const values = newReals(rows * columns);
  if (isNested(matrix)) for (let i = 0; i < rows; i++) values.set(matrix[i], i * columns);
  else values.set(matrix);
  return values;
}

/** Element (i, j) as the caller would write it, for messages. */
export function elementName(name: string, matrix: Rows, columns: number, i: number, j: number): string {
  return isNested(matrix) ? `${name}[${i}][${j}]` : `${name}[${i * columns + j}]`;
}
