import { checkFiniteNumbers, checkNumbers, checkObject, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { newReals } from "../base/memory.js";
import { columnCount, isNested, type Rows, readRows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { checkL1Size } from "./problem/limits.js";
import { solveL1 } from "./solve.js";
import type { InputRows, L1Fit, L1Iterate } from "./types.js";

/** An array of rows, or one flat array that holds the rows one after another. */
export type L1Matrix = Rows;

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

/** A flat matrix is read in place. */
function inputRows(name: string, matrix: Rows, rhs: ArrayLike<number>, stride: number): InputRows {
  const count = rhs.length;
  if (isNested(matrix)) return { count, values: readRows(name, matrix, count, stride), offset: 0, stride, rhs };
  checkFiniteNumbers(name, matrix, count * stride);
  return { count, values: matrix, offset: 0, stride, rhs };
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
  checkFiniteNumbers("b", b);
  checkFiniteNumbers("constraints.d", d);
  if (start !== undefined) checkFiniteNumbers("start", start);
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
  const fit = solveL1({
    unknowns,
    equations: inputRows("a", a, b, unknowns),
    constraints: inputRows("constraints.c", c, d, unknowns),
    start: start ?? newReals(unknowns),
    maxSteps,
    findsRank: true,
    onStep: onIteration && ((_steps, describe) => onIteration(serialisable(describe()))),
  });
  return serialisable(fit);
}
