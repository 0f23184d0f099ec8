/** Least squares over the series that meet side conditions, by the null-space method. */
import { euclideanNorm, hypotenuse } from "../../base/hypotenuse.js";
import { newReals } from "../../base/memory.js";
import { byRows, element, identity, type Matrix, newMatrix, setElement, transposed } from "../../linear/matrix.js";
import { factorQr, formQ } from "../../linear/qr.js";
import { solveLower, solveUpper } from "../../linear/triangular.js";
import { TriangularSystem } from "./triangular-system.js";

/** The coefficients origin + directions·u, for any u. */
export interface Subspace {
  readonly origin: Float64Array;
  readonly directions: Matrix;
}

/** row·c = value, for as many leading elements of `row` as c has. */
export interface Condition {
  readonly row: Float64Array;
  readonly value: number;
}

/** 2^-44. A condition of norm 1 that is this close to the span of the others adds only rounding errors. */
const DEPENDENT = 256 * Number.EPSILON;

/** With Cᵀ = Q·R, Q's first columns give the origin and the rest the directions. None if C's rows are dependent. */
export function subspaceMeeting(conditions: readonly Condition[], terms: number): Subspace | undefined {
  const count = conditions.length;
  if (count > terms) return undefined;
  if (count === 0) return { origin: newReals(terms), directions: identity(terms) };
  // Columns of zeros make the matrix square, so that all of Q is formed.
  const [q, along] = [newMatrix(terms, terms), newReals(count)];
  for (const [k, { row, value }] of conditions.entries()) {
    const norm = euclideanNorm(row.subarray(0, terms));
    for (let i = 0; i < terms; i++) setElement(q, i, k, row[i] / norm);
    along[k] = value / norm;
  }
  const qr = factorQr(q);
  if (!conditions.every((_, k) => Math.abs(element(q, k, k)) > DEPENDENT)) return undefined;
  solveLower(transposed({ ...q, rows: count, columns: count }), along);
  formQ(qr, q);
  const values = (q.values as Float64Array).subarray(count * terms);
  return { origin: plusProduct(newReals(terms), q, along), directions: { ...q, values, columns: terms - count } };
}

/** The multiples of a series, from 2·Tᵢ·Tⱼ = Tᵢ₊ⱼ + T|ᵢ₋ⱼ|. */
export function multiplesOf(factor: Float64Array, terms: number): Subspace {
  const directions = newMatrix(terms, terms - factor.length + 1);
  for (let j = 0; j < directions.columns; j++) {
    for (const [i, c] of factor.entries()) {
      for (const k of [i + j, Math.abs(i - j)]) setElement(directions, k, j, element(directions, k, j) + c / 2);
    }
  }
  return { origin: newReals(terms), directions };
}

function plusProduct(start: Float64Array, matrix: Matrix, u: Float64Array): Float64Array {
  return start.map((first, i) => u.reduce((sum, value, j) => sum + element(matrix, i, j) * value, first));
}

export interface SubspaceFit {
  readonly coefficients: Float64Array;
  readonly residualNorm: number;
  /** The standard deviation of each coefficient, if the weighted values have deviation 1. */
  deviations(): Float64Array;
}

/** The subspace may have fewer terms than the triangle. */
export function fitWithin(data: TriangularSystem, { origin, directions }: Subspace): SubspaceFit {
  const { rows: terms, columns: free } = directions;
  const [reduced, row] = [new TriangularSystem(free), newReals(free)];
  for (let i = 0; i < terms; i++) {
    let value = data.z[i];
    row.fill(0);
    for (let k = i; k < terms; k++) {
      const r = data.r[i * data.order + k];
      value -= r * origin[k];
      for (let j = 0; j < free; j++) row[j] += r * element(directions, k, j);
    }
    reduced.add(row, value);
  }
  const [r, u] = [byRows(reduced.r, free, free), reduced.z];
  solveUpper(r, u);
  function deviationOf(i: number): number {
    for (let j = 0; j < free; j++) row[j] = element(directions, i, j);
    solveLower(transposed(r), row);
    return euclideanNorm(row);
  }
  return {
    coefficients: plusProduct(origin, directions, u),
    residualNorm: hypotenuse(data.residualNorm(terms), reduced.remainder),
    deviations: () => origin.map((_, i) => deviationOf(i)),
  };
}
