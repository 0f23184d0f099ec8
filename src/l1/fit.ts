import { checkFinite, checkNumbers, checkObject, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { checkL1Size, solveL1 } from "./solve.js";
import type { L1Fit, L1Iterate, RowBlock } from "./types.js";

/** An array of rows, or one flat array that holds the rows one after another. */
export type L1Matrix = ArrayLike<ArrayLike<number>> | ArrayLike<number>;

/** The arguments of `fitL1`. Every number in the arrays must be finite. */
export interface L1Options {
  /** One row for each equation, and one column for each unknown. It may have any shape and any rank. */
  readonly a: L1Matrix;
  readonly b: ArrayLike<number>;
  /** c·x ≥ d, row by row. Write an equality as two opposite inequalities. */
  readonly constraints?: { readonly c: L1Matrix; readonly d: ArrayLike<number> };
  /** Where the descent starts; it need not meet the constraints. Zeros by default. */
  readonly start?: ArrayLike<number>;
  /** The most steps that may move x. No limit by default. */
  readonly maxSteps?: number;
  /** Called after each step. What it throws ends the fit and reaches the caller. */
  readonly onIteration?: (iterate: L1Iterate) => void;
}

function isNested(matrix: L1Matrix): matrix is ArrayLike<ArrayLike<number>> {
  return typeof matrix[0] === "object";
}

/** Undefined if there are no rows to tell. */
function columnCount(name: string, matrix: L1Matrix, rows: number): number | undefined {
  if (typeof matrix !== "object" || matrix === null || !Number.isInteger(matrix.length)) {
    throw new ArgumentError(name, matrix, "be an array of rows, or a flat array of numbers");
  }
  if (isNested(matrix)) {
    if (matrix.length !== rows)
      throw new ArgumentError(name, matrix, `have ${rows} rows, one for each right-hand side`);
    checkNumbers(`${name}[0]`, matrix[0]);
    return matrix[0].length;
  }
  if (rows === 0) return undefined;
  if (matrix.length > 0 && matrix.length % rows === 0) return matrix.length / rows;
  throw new ArgumentError(name, matrix, `hold ${rows} rows of equal length, one for each right-hand side`);
}

function checkVector(name: string, vector: unknown, length?: number): asserts vector is ArrayLike<number> {
  checkNumbers(name, vector, length);
  checkFinite(name, vector);
}

function rowBlock(name: string, matrix: L1Matrix, rhs: ArrayLike<number>, stride: number): RowBlock {
  const count = rhs.length;
  if (!isNested(matrix)) {
    checkVector(name, matrix, count * stride);
    return { count, values: matrix, offset: 0, stride, rhs };
  }
  const values = newReals(count * stride);
  for (let i = 0; i < count; i++) {
    checkVector(`${name}[${i}]`, matrix[i], stride);
    values.set(matrix[i], i * stride);
  }
  return { count, values, offset: 0, stride, rhs };
}

/**
 * Least absolute deviations: the x that minimises Σ|b - a·x|, subject to c·x ≥ d. If several do, it is one of them.
 * With the status `optimal`, the norm is within 1e-9 of the least plus 1e-12·Σ|b|, and each constraint is met to 1e-9
 * of its terms. The inputs are not changed.
 *
 * @throws ArgumentError for arrays that do not fit together, or hold anything but finite numbers
 * @throws ResourceError past the size limits
 */
export function fitL1(options: L1Options): L1Fit {
  checkOptions(options, ["a", "b", "constraints", "start", "maxSteps", "onIteration"]);
  const { a, b, constraints = { c: [], d: [] }, start, maxSteps = Infinity, onIteration } = options;
  checkObject("constraints", constraints);
  const { c, d } = constraints;
  checkVector("b", b);
  checkVector("constraints.d", d);
  if (start !== undefined) checkVector("start", start);
  if (!(Number.isInteger(maxSteps) || maxSteps === Infinity) || maxSteps < 0) {
    throw new ArgumentError("maxSteps", maxSteps, "be a whole number that is not negative");
  }
  if (onIteration !== undefined && typeof onIteration !== "function") {
    throw new ArgumentError("onIteration", onIteration, "be a function");
  }
  const [inA, inC] = [columnCount("a", a, b.length), columnCount("constraints.c", c, d.length)];
  const unknowns = inA ?? inC ?? start?.length ?? 0;
  if (unknowns === 0) throw new ArgumentError("a", a, "have at least one column");
  if (start !== undefined) checkNumbers("start", start, unknowns);
  checkL1Size(b.length + d.length, unknowns);
  return solveL1({
    unknowns,
    equations: rowBlock("a", a, b, unknowns),
    constraints: rowBlock("constraints.c", c, d, unknowns),
    start: start ?? newReals(unknowns),
    maxSteps,
    onStep: onIteration && ((_steps, describe) => onIteration(describe())),
  });
}
