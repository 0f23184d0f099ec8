/** What curves and surfaces share: from a way to reduce the rows, to the shortest least squares solution. */
import type { Band } from "./band.js";
import { Front } from "./front.js";
import { type Scaling, unscaledSumOfSquares } from "./scaling.js";
import { type Truncation, truncate, truncationLength } from "./truncation.js";
import { type Reduction, Weighting } from "./weighting.js";

/** 2^26: the most by which a projection may shorten a solution, since it cancels that many bits. */
const MAX_SHORTENING = 67_108_864;

export interface Problem {
  readonly scaling: Scaling;
  /** Whether the weights differ enough to need pivoting. */
  readonly isStiff: boolean;
  readonly reduce: Reduction;
  /** Gives a front all the rows, and completes its columns. Only a stiff problem needs it. */
  readonly feed: (front: Front) => void;
  /** Drops the rows that are dependent, and those for which `isSmall`. The triangle's least weight is `lightest`. */
  readonly findRank: (triangle: Band, isSmall: (diagonal: number) => boolean, lightest: number) => Truncation;
  /** The caller's own rule for a diagonal of the weighted triangle. */
  readonly isBelowThreshold: (diagonal: number) => boolean;
}

export interface Solution {
  readonly coefficients: Float64Array;
  readonly residualSumOfSquares: number;
  readonly rank: number;
  /** Of the triangle with scaled weights; 0 for one that was dropped though it is not below the threshold. */
  readonly diagonals: Float64Array;
  /** Whether finite data gave no finite solution, even before undoing the scaling. */
  readonly isSingular: boolean;
}

/** In scaled units. */
interface Outcome {
  readonly truncation: Truncation;
  readonly rank: number;
  readonly coefficients: Float64Array;
  readonly residual: number;
}

/** What `solve` may take from the arena, if one reduction takes `reductionLength`. */
export function arenaLength(reductionLength: number, size: number, width: number, isStiff: boolean): number {
  const once = reductionLength + truncationLength(size, width);
  return isStiff ? 3 * once : once;
}

function largestOf(values: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

function solveKeptRows(triangle: Band, truncation: Truncation): Outcome {
  const { kept, rank } = truncation;
  const coefficients = truncation.solve(kept.rightHandSide());
  const residual = kept === triangle ? triangle.residual : triangle.residualOf(coefficients);
  return { truncation, rank, coefficients, residual };
}

/**
 * Weights change neither the rank nor the row space, so both come from a reduction without them, where a light point
 * cannot pass for the noise of a heavy one. The shortest solution is any solution, projected on that row space.
 * Returns nothing if the caller's threshold drops more, since that does depend on the weights.
 */
function solveStiff(
  { scaling, reduce, feed, findRank, isBelowThreshold }: Problem,
  triangle: Band,
): Outcome | undefined {
  const uniform = findRank(reduce(new Weighting({ isUniform: true })), () => false, 1);
  const { kept, rank } = uniform;
  const isFree = (i: number): boolean => kept.diagonal(i) === 0;
  const truncation = truncate(triangle, isFree);
  if (truncation.diagonals.some((diagonal, i) => isBelowThreshold(diagonal) && !isFree(i))) return undefined;

  const front = new Front(kept);
  feed(front);
  const basic = front.solve();
  const coefficients = rank === kept.size ? basic.coefficients : uniform.solve(kept.times(basic.coefficients));
  const shortening = largestOf(basic.coefficients) / largestOf(coefficients);
  if (!(shortening <= Math.min(MAX_SHORTENING, scaling.heaviest / scaling.lightest))) {
    return solveKeptRows(triangle, truncation);
  }
  const isExact = uniform.diagonals.every((diagonal, i) => diagonal === 0 || !isFree(i));
  return { truncation, rank, coefficients, residual: isExact ? basic.residual : triangle.residualOf(coefficients) };
}

/** @throws ResourceError */
export function solve(problem: Problem): Solution {
  const { scaling, reduce, findRank, isBelowThreshold } = problem;
  const triangle = reduce(new Weighting());
  const mark = triangle.arena.used;
  let outcome = problem.isStiff ? solveStiff(problem, triangle) : undefined;
  if (outcome === undefined) {
    triangle.arena.used = mark;
    outcome = solveKeptRows(triangle, findRank(triangle, isBelowThreshold, scaling.lightest));
  }
  const { coefficients, residual, rank } = outcome;
  const { diagonals, kept } = outcome.truncation;
  const isSingular =
    Number.isFinite(triangle.residual) && !Number.isFinite(Math.max(residual, largestOf(coefficients)));
  for (let i = 0; i < triangle.size; i++) {
    coefficients[i] /= scaling.valueFactor;
    if (kept.diagonal(i) === 0 && !isBelowThreshold(diagonals[i])) diagonals[i] = 0;
  }
  return { coefficients, residualSumOfSquares: unscaledSumOfSquares(residual, scaling), rank, diagonals, isSingular };
}
