/**
 * The minimum-norm least squares solution of W·A·c = W·z, for curves and surfaces. No normal equations are formed.
 *
 * 1. Weights and values are scaled by powers of two (scaling.ts), and points at one site are joined (ties.ts).
 * 2. Orthogonal transformations reduce the rows to a banded triangle R·c = z' (curve/, surface/, band/).
 * 3. Rows whose diagonal is below the threshold, or is rounding noise, are dropped (rank/).
 * 4. Back substitution gives c, or at a deficient rank a QR factorisation of the kept rows' transpose (rank/).
 *
 * If the weights differ by more than about 2^16, steps 2 to 4 may be redone with pivoting (stiff/).
 */
import { largest } from "../../base/magnitudes.js";
import { type BandProblem, isStiff, type RankedFit, solveKeptRows } from "./problem.js";
import { scaledCondition } from "./rank/condition.js";
import { truncationLength } from "./rank/truncation.js";
import { unscaledSumOfSquares } from "./scaling.js";
import { solveStiff } from "./stiff/stiff.js";
import { Weighting } from "./weighting.js";

export interface SplineSolution {
  readonly coefficients: Float64Array;
  readonly residualSumOfSquares: number;
  readonly rank: number;
  /** Of the triangle with scaled weights; 0 for one that was dropped though it is not below the threshold. */
  readonly diagonals: Float64Array;
  /** Whether finite data gave no finite solution, even before undoing the scaling. */
  readonly isSingular: boolean;
  /**
   * About the most by which the fitted values magnify a rounding error: the condition of the triangle with unit
   * columns, times the ratio of the weights. Infinity if it was not asked for, or the rank is deficient.
   */
  readonly condition: number;
}

/** What `solve` may take from the arena, if one reduction takes `reductionLength`. */
export function arenaLength(reductionLength: number, size: number, width: number, mayPivot: boolean): number {
  const once = reductionLength + truncationLength(size, width);
  return mayPivot ? 3 * once : once;
}

/**
 * The diagonals, with zeros for those dropped as noise. If deflation lowered the rank further, the smallest are zeroed.
 */
function reportedDiagonals({ truncation, rank }: RankedFit, { isBelowThreshold }: BandProblem): Float64Array {
  const { kept, diagonals } = truncation;
  if (rank === kept.size) return diagonals;
  const reported = diagonals.map((diagonal, i) =>
    kept.diagonal(i) !== 0 || isBelowThreshold(diagonal) ? diagonal : 0,
  );
  const largestFirst = kept.nonzeroRows().sort((i, j) => diagonals[j] - diagonals[i]);
  for (const i of largestFirst.subarray(rank)) reported[i] = 0;
  return reported;
}

/** @throws ResourceError */
export function solve(problem: BandProblem): SplineSolution {
  const { scaling, reduce, findRank } = problem;
  const triangle = reduce(new Weighting());
  const mark = triangle.arena.used;
  let fit = isStiff(scaling, problem.tolerableRatio) ? solveStiff(problem, triangle) : undefined;
  if (fit === undefined) {
    triangle.arena.used = mark;
    fit = solveKeptRows(triangle, findRank(triangle, false));
  }
  const { coefficients, residual, rank } = fit;
  const isSingular = Number.isFinite(triangle.residual) && !Number.isFinite(Math.max(residual, largest(coefficients)));
  for (let i = 0; i < triangle.size; i++) coefficients[i] /= scaling.valueFactor;
  const diagonals = reportedDiagonals(fit, problem);
  const hasCondition = problem.findsCondition && rank === triangle.size;
  const condition = hasCondition ? scaledCondition(triangle) * (scaling.heaviest / scaling.lightest) : Infinity;
  const residualSumOfSquares = unscaledSumOfSquares(residual, scaling);
  return { coefficients, residualSumOfSquares, rank, diagonals, isSingular, condition };
}
