/**
 * Finds which coordinates of a singular covariance are combinations of larger ones.
 *
 * The correlation matrix is G·Gᵀ, with a row of G for each coordinate. Gram-Schmidt turns G into an echelon form L,
 * with L·Lᵀ = G·Gᵀ, taking as each pivot the row with the most unexplained variance in the covariance's own units.
 * Once the rest of a row is rounding error it is dropped, so that L has exact zeros there (Hough and Vavasis, Complete
 * orthogonal decomposition for weighted least squares, 1997). Otherwise the rounding error of a coordinate of size 1e75
 * would pass for a direction, and swamp a true one of size 1e-75.
 */
import { newReals } from "../../base/memory.js";
import type { MatrixSpace } from "../../linear/space.js";

export interface Echelon {
  /** Row `pivots[k]` of L has its last element, a positive one, in column k. */
  readonly pivots: readonly number[];
  /** The other coordinates of positive variance. */
  readonly dependents: readonly number[];
}

/** The rest of a row counts as zero up to `noise` times the size of the combination that left it, and `ceiling`. */
interface Tolerance {
  readonly noise: number;
  readonly ceiling: number;
}

/**
 * An error of `threshold` in G·Gᵀ moves a null vector's image under G by threshold/√least. Rows that are dropped below
 * the ceiling change G by at most a quarter of its least singular value, so a pivot is always left.
 */
function toleranceFor(kept: Float64Array, threshold: number, n: number): Tolerance {
  const least = kept.reduce((smallest, value) => Math.min(smallest, value), Infinity);
  return { noise: threshold / Math.sqrt(least), ceiling: 0.25 * Math.sqrt(least / n) };
}

/** From `rows`, for each coordinate: its row of G = V·√Λ, then zeros for its coefficients on the pivot rows. */
function storeRows(
  reals: Float64Array,
  rows: number,
  eigenvalues: Float64Array,
  threshold: number,
  rank: number,
): void {
  const n = eigenvalues.length;
  reals.fill(0, rows, rows + 2 * rank * n);
  let column = 0;
  eigenvalues.forEach((value, k) => {
    if (value <= threshold) return;
    for (let i = 0; i < n; i++) reals[rows + 2 * rank * i + column] = Math.sqrt(value) * reals[n * n + k * n + i];
    column++;
  });
}

/**
 * Takes the eigenvectors from where `decompose` left them, and stores L, n by rank, at the start of `space`.
 * The 2n² numbers after the eigenvectors are scratch.
 */
export function reduceToEchelon(
  { run, reals }: MatrixSpace,
  deviations: Float64Array,
  eigenvalues: Float64Array,
  threshold: number,
): Echelon {
  const n = deviations.length;
  const kept = eigenvalues.filter((value) => value > threshold);
  const rank = kept.length;
  const { noise, ceiling } = toleranceFor(kept, threshold, n);
  const row = (i: number): number => 2 * n * n + 2 * rank * i;
  storeRows(reals, row(0), eigenvalues, threshold, rank);
  reals.fill(0, 0, n * rank);

  const rests = newReals(n).fill(1);
  const unexplained = (i: number): number => deviations[i] * rests[i];

  /** Removes the direction of pivot k from row i, and returns whether more than rounding error is left. */
  function project(i: number, pivot: number, k: number): boolean {
    const along = run.dot(row(i), row(pivot), rank) / reals[pivot * rank + k];
    const multiple = along / reals[pivot * rank + k];
    reals[i * rank + k] = along;
    run.addMultiple(row(i), -multiple, row(pivot), rank + k);
    reals[row(i) + rank + k] = -multiple;
    rests[i] = Math.sqrt(run.dot(row(i), row(i), rank));
    const combination = Math.sqrt(1 + run.dot(row(i) + rank, row(i) + rank, k + 1));
    return rests[i] > Math.min(ceiling, noise * combination);
  }

  const varying = Array.from(deviations.keys()).filter((i) => deviations[i] > 0);
  const pivots: number[] = [];
  let open = varying;
  for (let k = 0; k < rank; k++) {
    const pivot = open.reduce((best, i) => (unexplained(i) > unexplained(best) ? i : best));
    pivots.push(pivot);
    reals[pivot * rank + k] = Math.sqrt(run.dot(row(pivot), row(pivot), rank));
    open = open.filter((i) => i !== pivot && project(i, pivot, k));
  }
  return { pivots, dependents: varying.filter((i) => !pivots.includes(i)) };
}
