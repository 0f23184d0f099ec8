/** The least squares bicubic spline for scattered data. */
import { ResourceError } from "../errors.js";
import { Arena } from "./arena.js";
import { truncateAboveNoise } from "./noise.js";
import type { Mesh } from "./panels.js";
import { chooseScaling, hypotenuse, type Observations, type Scaling } from "./scaling.js";
import { reduceSurface, reductionLength, type SurfaceData, shapeOf } from "./surface-reduction.js";
import { type Solution, solutionOf, truncationLength } from "./truncation.js";

/** The most that coefficients·width² may be: about a minute of rotations. */
const MAX_BAND_WORK = 5e10;

/** 2^-26.5: the square root of the unit roundoff. */
const DEFAULT_LEAST_DIAGONAL = 1.0536712127723509e-8;

export interface SurfaceSolution extends Solution {
  /** The square of each diagonal over the mean squared weight; 0 for one that was dropped as noise. */
  readonly pivots: Float64Array;
}

function rootMeanSquareWeight({ count, weights }: Observations, { weightFactor }: Scaling): number {
  if (weights === undefined) return weightFactor;
  let norm = 0;
  for (let i = 0; i < count; i++) norm = hypotenuse(norm, weights[i] * weightFactor);
  return norm / Math.sqrt(count);
}

/** @throws ResourceError */
function checkMeshSize(mesh: Mesh): void {
  const { size, width } = shapeOf(mesh);
  if (size * width * width <= MAX_BAND_WORK) return;
  throw new ResourceError(
    `${size} coefficients in a band ${width} wide are too many: their number times the squared width may be at most ${MAX_BAND_WORK}`,
  );
}

/**
 * Minimises Σ (w·(value - s(x, y)))², and then the norm of the coefficients if the data leave some of them free.
 * Weights are finite, and the domain of the mesh holds every point.
 * @param panels from `findPanels`
 * @param threshold a pivot below this counts as zero; by default 2^-53 of the least squared weight, over the mean one
 * @throws ResourceError
 */
export function solveSurface(data: SurfaceData, mesh: Mesh, panels: Int32Array, threshold?: number): SurfaceSolution {
  checkMeshSize(mesh);
  const { size, width } = shapeOf(mesh);
  const scaling = chooseScaling(data);
  const meanWeight = rootMeanSquareWeight(data, scaling);
  const pivotOf = (diagonal: number): number =>
    diagonal === 0 ? 0 : (diagonal / meanWeight) * (diagonal / meanWeight);
  const isSmall = (diagonal: number): boolean =>
    threshold === undefined ? diagonal < DEFAULT_LEAST_DIAGONAL * scaling.lightest : pivotOf(diagonal) < threshold;

  const arena = new Arena(reductionLength(mesh) + truncationLength(size, width));
  const triangle = reduceSurface(arena, data, mesh, panels, scaling);
  const truncation = truncateAboveNoise(triangle, (_i, diagonal) => isSmall(diagonal), scaling.lightest, data.count);
  const solution = solutionOf(triangle, truncation, scaling);
  const pivots = truncation.diagonals.map((diagonal, i) =>
    isSmall(diagonal) || truncation.kept.diagonal(i) !== 0 ? pivotOf(diagonal) : 0,
  );
  arena.release();
  return { ...solution, pivots };
}
