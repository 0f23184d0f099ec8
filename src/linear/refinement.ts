/** Iterative refinement with residuals in double-double (Wilkinson, 1963; Moler, 1967). */
import { TWO_TO_64, UNIT_ROUNDOFF } from "../base/constants.js";
import { productError, sumError } from "../base/double-double.js";
import { largest } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import { element, type Matrix, mapColumns, newMatrix, readColumn, type Solve, writeColumn } from "./matrix.js";

/** `productError` overflows for a factor above 2^996. Past this, 2^64 is moved to the other factor. */
const HUGE_FACTOR = 1e299;

/** A smaller right-hand side is multiplied by 2^300, since its residual would underflow. */
const TINY_SIDE = 1e-200;
const TWO_TO_300 = 2.037035976334486e90;

function errorOfProduct(a: number, x: number): number {
  if (Math.abs(a) > HUGE_FACTOR) return productError(a / TWO_TO_64, x * TWO_TO_64);
  return Math.abs(x) > HUGE_FACTOR ? productError(a * TWO_TO_64, x / TWO_TO_64) : productError(a, x);
}

/** r = b - A·x, from exact products and a compensated sum, rounded once. */
function storeResidual(a: Matrix, x: Float64Array, b: Float64Array, r: Float64Array): void {
  for (let i = 0; i < a.rows; i++) {
    let sum = b[i];
    let error = 0;
    for (let j = 0; j < a.columns; j++) {
      const value = -element(a, i, j);
      const product = value * x[j];
      error += sumError(sum, product) + errorOfProduct(value, x[j]);
      sum += product;
    }
    r[i] = sum + error;
  }
}

export function residualVector(a: Matrix, x: Float64Array, b: Float64Array): Float64Array {
  const r = newReals(a.rows);
  storeResidual(a, x, b, r);
  return r;
}

/** Corrects x until a correction is a rounding of its largest element. Each must be at most half the one before. */
function refine(a: Matrix, solve: Solve, b: Float64Array, x: Float64Array, correction: Float64Array): boolean {
  x.set(b);
  solve(x);
  for (let limit = Number.MAX_VALUE; ; ) {
    storeResidual(a, x, b, correction);
    solve(correction);
    for (let i = 0; i < x.length; i++) x[i] += correction[i];
    const change = largest(correction) === 0 ? 0 : largest(correction) / largest(x);
    if (change <= 2 * UNIT_ROUNDOFF) return largest(x) < Infinity;
    if (!(change <= limit)) return false;
    limit = change / 2;
  }
}

/**
 * Solves A·X = B, with each column correct to a rounding of its largest element. X may be B.
 * @returns the first column that could not be refined, which is left as it was with those after it; or -1
 */
export function solveRefined(a: Matrix, solve: Solve, b: Matrix, x: Matrix): number {
  const [side, solution, residual] = [newReals(a.rows), newReals(a.rows), newReals(a.rows)];
  for (let j = 0; j < b.columns; j++) {
    const scale = largest(readColumn(b, j, side)) < TINY_SIDE ? TWO_TO_300 : 1;
    for (let i = 0; i < side.length; i++) side[i] *= scale;
    if (!refine(a, solve, side, solution, residual)) return j;
    for (let i = 0; i < side.length; i++) solution[i] /= scale;
    writeColumn(x, j, solution);
  }
  return -1;
}

/** Solves A·X = B without refinement. Returns false if a finite column of B gave one that is not. */
export function solvePlain(solve: Solve, b: Matrix, x: Matrix): boolean {
  let isInRange = true;
  mapColumns(b, x, (column) => {
    const wasFinite = Number.isFinite(largest(column));
    solve(column);
    if (wasFinite && !Number.isFinite(largest(column))) isInRange = false;
  });
  return isInRange;
}

/** B - A·X. */
export function residualsOf(a: Matrix, x: Matrix, b: Matrix): Matrix {
  const [residuals, solution, side] = [newMatrix(b.rows, b.columns), newReals(a.rows), newReals(a.rows)];
  for (let j = 0; j < b.columns; j++) {
    storeResidual(a, readColumn(x, j, solution), readColumn(b, j, side), side);
    writeColumn(residuals, j, side);
  }
  return residuals;
}
