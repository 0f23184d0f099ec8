/** Solves a problem whose weights differ so much that its weighted triangle alone may not be trusted. */
import { largest } from "../../../base/magnitudes.js";
import type { Band } from "../band/band.js";
import { type BandProblem, isStiff, type RankedFit, type ScaledFit, solveKeptRows } from "../problem.js";
import { NOISE_LEVEL } from "../rank/noise.js";
import { randomVector } from "../rank/random-vector.js";
import { type Truncation, truncate } from "../rank/truncation.js";
import { Weighting } from "../weighting.js";
import { Front } from "./front.js";

/** 2^26: the most by which a shortcut may magnify rounding errors, such as a projection that shortens a solution. */
const MAX_CANCELLATION = 67_108_864;

/**
 * 2^-33 of the least weight. It stands in for the choice of free columns when no diagonals show them. Noise then adds up
 * to 2^13 times the data to a solution, in directions that the projection removes.
 */
const DAMPING = 1.1641532182693481e-10;

function isDeflated(truncation: Truncation): boolean {
  return truncation.rank < truncation.rowCount;
}

/** Whether only exact zeros were dropped. */
function isLossless(truncation: Truncation): boolean {
  const { kept, diagonals } = truncation;
  return !isDeflated(truncation) && diagonals.every((diagonal, i) => diagonal === 0 || kept.diagonal(i) !== 0);
}

/** Whether a dropped diagonal is more than noise. */
function dropsData({ kept, diagonals }: Truncation): boolean {
  return kept.columnNorms().some((norm, i) => kept.diagonal(i) === 0 && diagonals[i] > 2 * NOISE_LEVEL * norm);
}

/** Whether no coefficient is much more sensitive to the rounding errors of the heaviest points than without weights. */
function areWeightsHarmless(
  weighted: Truncation,
  uniform: Truncation,
  { scaling, tolerableRatio }: BandProblem,
): boolean {
  const { size } = uniform.kept;
  const usual = uniform.solve(randomVector(size));
  const isUsual = (c: number, i: number): boolean =>
    Math.abs(c) * scaling.heaviest <= tolerableRatio * Math.max(1, Math.abs(usual[i]));
  return weighted.rank === uniform.rank && weighted.solve(randomVector(size)).every(isUsual);
}

/** The shortest solution is any solution, projected on the row space. Returns nothing if that cancels too much. */
function solvePivoted({ scaling, feed }: BandProblem, triangle: Band, uniform: Truncation): ScaledFit | undefined {
  const { kept, rank } = uniform;
  const damping = isDeflated(uniform) ? DAMPING * scaling.lightest : 0;
  const front = new Front(kept, damping);
  feed(front);
  const basic = front.solve();
  const coefficients = rank === kept.size ? basic.coefficients : uniform.solve(kept.times(basic.coefficients));
  const size = largest(coefficients);
  const shortening = largest(basic.coefficients) / size;
  if (!(shortening <= Math.min(MAX_CANCELLATION, scaling.heaviest / scaling.lightest))) return undefined;
  if (isLossless(uniform)) return { coefficients, residual: basic.residual };
  // The projection moves the fit by the dropped diagonals, which a heavy point may not bear.
  const residual = triangle.residualOf(coefficients);
  const isSpoiled = dropsData(uniform) && residual > 2 * basic.residual + NOISE_LEVEL * scaling.heaviest * size;
  return isSpoiled && damping === 0 ? basic : { coefficients, residual };
}

/**
 * Weights change neither the rank nor the row space, so both come from a reduction without them, where a light point
 * cannot pass for the noise of a heavy one. Returns nothing where the weighted triangle alone serves better: if the
 * caller's threshold drops more, since that does depend on the weights, or if no diagonals show which columns are free.
 */
export function solveStiff(problem: BandProblem, triangle: Band): RankedFit | undefined {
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
  const isModerate = !isStiff(scaling, MAX_CANCELLATION);
  if (isModerate && isDeflated(uniform)) return undefined;
  const fit = areWeightsHarmless(truncation, uniform, problem) ? undefined : solvePivoted(problem, triangle, uniform);
  if (fit !== undefined) return { ...fit, truncation, rank: uniform.rank };
  return isModerate || isDeflated(uniform) ? undefined : solveKeptRows(triangle, truncation);
}
