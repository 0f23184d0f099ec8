/** The least squares bicubic spline for scattered data. */
import { ResourceError } from "../../../base/errors.js";
import { newBandArena } from "../band/arena.js";
import { type Band, bandLength } from "../band/band.js";
import { isStiff } from "../problem.js";
import { truncateAboveNoise } from "../rank/noise.js";
import { type DropRule, type Truncation, truncate } from "../rank/truncation.js";
import { chooseScaling, type Observations, type Scaling, unscaledSumOfSquares } from "../scaling.js";
import { arenaLength, type SplineSolution, solve } from "../solve.js";
import { feedClasses, tolerableRatioFor } from "../stiff/surface-classes.js";
import { type Reducer, Weighting } from "../weighting.js";
import { joinTies, type PanelPoints, type SurfaceData, sortByPanel } from "./panel-points.js";
import type { Mesh } from "./panels.js";
import { reduceSurface, reductionLength, shapeOf } from "./reduction.js";

/** The most that coefficients·width² may be: about a minute of rotations. */
const MAX_BAND_WORK = 5e10;

/** 2^-26.5: the square root of the unit roundoff. */
export const DEFAULT_LEAST_DIAGONAL = 1.0536712127723509e-8;

/** Weights times this give the same fit, but every product rounds differently. */
const INEXACT_FACTOR = 0.7;

export interface SurfaceSolution extends SplineSolution {
  /** The square of each diagonal over the mean squared weight; 0 for one that was dropped as noise. */
  readonly pivots: Float64Array;
}

/** Of the scaled weights, zeros included. */
function rootMeanSquareWeight({ count, weights }: Observations, { weightFactor, heaviest }: Scaling): number {
  if (weights === undefined || heaviest === 0) return weightFactor;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const share = (weights[i] * weightFactor) / heaviest;
    sum += share * share;
  }
  return heaviest * Math.sqrt(sum / count);
}

/** @throws ResourceError */
function checkMeshSize(mesh: Mesh): void {
  const { size, width } = shapeOf(mesh);
  if (size * width * width <= MAX_BAND_WORK) return;
  throw new ResourceError(
    `${size} coefficients in a band ${width} wide are too many: their number times the squared width may be at most ${MAX_BAND_WORK}`,
  );
}

/** The diagonals that `rule` meets, from a reduction with other rounding errors. @throws ResourceError */
function diagonalsAgain(points: PanelPoints, mesh: Mesh, isUniform: boolean, rule: DropRule): Float64Array {
  const { size, width } = shapeOf(mesh);
  const arena = newBandArena(reductionLength(mesh) + bandLength(size, width));
  const triangle = reduceSurface(arena, points, mesh, new Weighting({ isUniform, factor: INEXACT_FACTOR }));
  const { diagonals } = truncate(triangle, rule);
  arena.release();
  return diagonals.map((diagonal) => diagonal / INEXACT_FACTOR);
}

/**
 * Minimises Σ (w·(value - s(x, y)))², and then the norm of the coefficients if the data leave some of them free.
 * Weights are finite, and the domain of the mesh holds every point.
 * @param panels from `findPanels`
 * @param threshold a pivot below this counts as zero; by default, a diagonal below 2^-26.5 of the least weight does
 * @throws ResourceError
 */
export function solveSurface(
  data: SurfaceData,
  mesh: Mesh,
  panels: Int32Array,
  threshold?: number,
  findsCondition = false,
): SurfaceSolution {
  checkMeshSize(mesh);
  const { size, width } = shapeOf(mesh);
  const scaling = chooseScaling(data);
  const meanWeight = rootMeanSquareWeight(data, scaling);
  const pivotOf = (diagonal: number): number => (diagonal / meanWeight) * (diagonal / meanWeight);
  const leastDiagonal = threshold === undefined ? DEFAULT_LEAST_DIAGONAL : 0;
  const points = sortByPanel(data, mesh, panels, scaling);
  const spread = joinTies(points);
  const tolerableRatio = tolerableRatioFor(size, width);
  const arena = newBandArena(arenaLength(reductionLength(mesh), size, width, isStiff(scaling, tolerableRatio)));
  const reduce: Reducer = (weighting) => reduceSurface(arena, points, mesh, weighting);
  const isBelowThreshold = (diagonal: number): boolean => threshold !== undefined && pivotOf(diagonal) < threshold;

  function findRank(triangle: Band, isUniform: boolean): Truncation {
    const again = (rule: DropRule): Float64Array => diagonalsAgain(points, mesh, isUniform, rule);
    if (isUniform) return truncateAboveNoise(triangle, (diagonal) => diagonal < leastDiagonal, again);
    if (threshold !== undefined) return truncateAboveNoise(triangle, isBelowThreshold, again);
    return truncateAboveNoise(triangle, (diagonal) => diagonal < leastDiagonal * scaling.lightest);
  }

  const solution = solve({
    scaling,
    tolerableRatio,
    reduce,
    feed: (front) => feedClasses(front, arena, reduce, scaling.lightest),
    findRank,
    isBelowThreshold,
    findsCondition,
  });
  arena.release();
  const residualSumOfSquares = solution.residualSumOfSquares + unscaledSumOfSquares(spread, scaling);
  return { ...solution, residualSumOfSquares, pivots: solution.diagonals.map(pivotOf) };
}
