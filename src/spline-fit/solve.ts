/** What curves and surfaces share: from a way to reduce the rows, to the shortest least squares solution. */
import type { Band } from "./band.js";
import { Front } from "./front.js";
import { NOISE_LEVEL } from "./noise.js";
import { probe } from "./probe.js";
import { largestOf, type Scaling, unscaledSumOfSquares } from "./scaling.js";
import { type Truncation, truncate, truncationLength } from "./truncation.js";
import { CLASS_RATIO, type Reduction, Weighting } from "./weighting.js";

/** 2^26: the most by which a shortcut may magnify rounding errors, such as a projection that shortens a solution. */
const MAX_CANCELLATION = 67_108_864;

/** 2^-33 of the least weight. Noise then adds up to 2^13 times the data to a solution, in directions that a projection removes. */
const DAMPING = 1.1641532182693481e-10;

export interface Problem {
  readonly scaling: Scaling;
  /** Whether the weights differ enough to need pivoting. */
  readonly isStiff: boolean;
  readonly reduce: Reduction;
  /** Gives a front all the rows, and completes its columns. Only a stiff problem needs it. */
  readonly feed: (front: Front) => void;
  /** Drops the rows that are dependent, and those below the threshold unless the triangle's weights are uniform. */
  readonly findRank: (triangle: Band, isUniform: boolean) => Truncation;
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
interface Fit {
  readonly coefficients: Float64Array;
  readonly residual: number;
}

interface Outcome extends Fit {
  readonly truncation: Truncation;
  readonly rank: number;
}

/** What `solve` may take from the arena, if one reduction takes `reductionLength`. */
export function arenaLength(reductionLength: number, size: number, width: number, isStiff: boolean): number {
  const once = reductionLength + truncationLength(size, width);
  return isStiff ? 3 * once : once;
}

function isDeflated(truncation: Truncation): boolean {
  return truncation.rank < truncation.rowCount;
}

/** Whether only exact zeros were dropped. */
function isLossless(truncation: Truncation): boolean {
  const { kept, diagonals } = truncation;
  return !isDeflated(truncation) && diagonals.every((diagonal, i) => diagonal === 0 || kept.diagonal(i) !== 0);
}

function solveKeptRows(triangle: Band, truncation: Truncation): Outcome {
  const { kept, rank } = truncation;
  const coefficients = truncation.solve(kept.rightHandSide());
  const residual = rank === triangle.size ? triangle.residual : triangle.residualOf(coefficients);
  return { truncation, rank, coefficients, residual };
}

/** Whether no coefficient is much more sensitive to the rounding errors of the heaviest points than without weights. */
function areWeightsHarmless(weighted: Truncation, uniform: Truncation, heaviest: number): boolean {
  const { size } = uniform.kept;
  const usual = uniform.solve(probe(size));
  const isUsual = (c: number, i: number): boolean =>
    Math.abs(c) * heaviest <= CLASS_RATIO * Math.max(1, Math.abs(usual[i]));
  return weighted.rank === uniform.rank && weighted.solve(probe(size)).every(isUsual);
}

/** The shortest solution is any solution, projected on the row space. Returns nothing if that cancels too much. */
function solvePivoted({ scaling, feed }: Problem, triangle: Band, uniform: Truncation): Fit | undefined {
  const { kept, rank } = uniform;
  const damping = isDeflated(uniform) ? DAMPING * scaling.lightest : 0;
  const front = new Front(kept, damping);
  feed(front);
  const basic = front.solve();
  const coefficients = rank === kept.size ? basic.coefficients : uniform.solve(kept.times(basic.coefficients));
  const size = largestOf(coefficients);
  const shortening = largestOf(basic.coefficients) / size;
  if (!(shortening <= Math.min(MAX_CANCELLATION, scaling.heaviest / scaling.lightest))) return undefined;
  if (isLossless(uniform)) return { coefficients, residual: basic.residual };
  // The projection moves the fit by the dropped diagonals, which a heavy point may not bear.
  const residual = triangle.residualOf(coefficients);
  const isSpoiled = damping === 0 && residual > 2 * basic.residual + NOISE_LEVEL * scaling.heaviest * size;
  return isSpoiled ? basic : { coefficients, residual };
}

/**
 * Weights change neither the rank nor the row space, so both come from a reduction without them, where a light point
 * cannot pass for the noise of a heavy one. Returns nothing where the weighted triangle alone serves better: if the
 * caller's threshold drops more, since that does depend on the weights, or if no diagonals show which columns are free.
 */
function solveStiff(problem: Problem, triangle: Band): Outcome | undefined {
  const { scaling, reduce, findRank, isBelowThreshold } = problem;
  const unweighted = reduce(new Weighting({ isUniform: true }));
  const uniform = findRank(unweighted, true);
  const isFree = (i: number): boolean => uniform.kept.diagonal(i) === 0;
  const truncation = truncate(triangle, isFree);
  if (truncation.diagonals.some((diagonal, i) => isBelowThreshold(diagonal) && !isFree(i))) return undefined;
  if (unweighted.residual === 0 && isLossless(uniform)) {
    // The data are interpolated, so the weights do not matter.
    return { coefficients: uniform.solve(uniform.kept.rightHandSide()), residual: 0, truncation, rank: uniform.rank };
  }
  const isModerate = scaling.heaviest <= MAX_CANCELLATION * scaling.lightest;
  if (isModerate && isDeflated(uniform)) return undefined;
  const fit = areWeightsHarmless(truncation, uniform, scaling.heaviest)
    ? undefined
    : solvePivoted(problem, triangle, uniform);
  if (fit !== undefined) return { ...fit, truncation, rank: uniform.rank };
  return isModerate || isDeflated(uniform) ? undefined : solveKeptRows(triangle, truncation);
}

/** Makes `rank` of the diagonals count. Where rows were found dependent as a whole, the smallest stand for them. */
function reportedDiagonals({ truncation, rank }: Outcome, { isBelowThreshold }: Problem): Float64Array {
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
export function solve(problem: Problem): Solution {
  const { scaling, reduce, findRank } = problem;
  const triangle = reduce(new Weighting());
  const mark = triangle.arena.used;
  let outcome = problem.isStiff ? solveStiff(problem, triangle) : undefined;
  if (outcome === undefined) {
    triangle.arena.used = mark;
    outcome = solveKeptRows(triangle, findRank(triangle, false));
  }
  const { coefficients, residual, rank } = outcome;
  const isSingular =
    Number.isFinite(triangle.residual) && !Number.isFinite(Math.max(residual, largestOf(coefficients)));
  for (let i = 0; i < triangle.size; i++) coefficients[i] /= scaling.valueFactor;
  const diagonals = reportedDiagonals(outcome, problem);
  return { coefficients, residualSumOfSquares: unscaledSumOfSquares(residual, scaling), rank, diagonals, isSingular };
}
