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
 * After deflation the free columns are unknown, so the pivoted problem is regularised instead: it gets the rows λ·I,
 * with λ = 2^-33 of the least weight. Rounding then adds up to u/λ² = 2^13 times the data to the solution, but in the
 * null space, which the projection removes.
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

/**
 * Whether w_max·|R⁻¹g| ≤ tolerableRatio·max(1, |R₁⁻¹g|) in every element, for a random g, the weighted triangle R and
 * the unweighted R₁. If so, the rounding errors of heavy points do little harm, and pivoting is not needed.
 */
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

/**
 * Finds a basic solution by pivoting, and projects it on the row space to get the shortest. Returns nothing if the
 * projection cancels more digits than pivoting saves.
 */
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
  // The projection changes the fit by about the dropped diagonals. If that doubles the residual, the basic solution is
  // kept.
  const residual = triangle.residualOf(coefficients);
  const isSpoiled = dropsData(uniform) && residual > 2 * basic.residual + NOISE_LEVEL * scaling.heaviest * size;
  return isSpoiled && damping === 0 ? basic : { coefficients, residual };
}

/**
 * Weights change neither the rank nor the row space, so both come from a reduction with all weights 1, where the
 * rounding errors of heavy points cannot hide light ones. Returns nothing if the weighted triangle should be solved as
 * usual: if the caller's threshold, which does depend on the weights, drops more rows, or if pivoting fails or is not
 * needed and the triangle's own rank will do.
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
