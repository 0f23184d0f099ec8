/**
 * Settles the points whose log density the kernel found not to be finite.
 *
 * NaN propagates, and an infinite offset from the mean has density 0, unless its variance is 0, when it is ignored like
 * any other offset there. Otherwise something overflowed, perhaps only on the way: x - mean, |z|² before halving, or a
 * factor's element over its diagonal. So the distance is taken again with numbers that cannot overflow.
 */

import { minus, narrow, over, times, type Wide, wide } from "../../base/wide.js";
import { element } from "../../linear/matrix.js";
import type { Whitening } from "./whitening.js";

type Vector = (j: number) => Wide;

/** start - Σ matrix[i][j]·vector(j) over j < count. */
function lessRow(start: Wide, { matrix }: Whitening, i: number, vector: Vector, count: number): Wide {
  let rest = start;
  for (let j = 0; j < count; j++) rest = minus(rest, times(wide(element(matrix, i, j)), vector(j)));
  return rest;
}

/** The elements of z in turn, up to their signs. */
function* whiten(whitening: Whitening, offset: Vector): Generator<Wide> {
  const { shape, matrix, dimension, rank } = whitening;
  if (shape === "projected") {
    for (let i = 0; i < rank; i++) yield lessRow(wide(0), whitening, i, offset, dimension);
  } else if (shape === "diagonal") {
    for (let i = 0; i < dimension; i++) {
      if (!hasNoVariance(whitening, i)) yield over(offset(i), wide(Math.sqrt(element(matrix, i, i))));
    }
  } else {
    const z: Wide[] = [];
    for (let i = 0; i < dimension; i++) {
      const rest = lessRow(offset(i), whitening, i, (j) => z[j], i);
      z.push(over(rest, wide(element(matrix, i, i))));
      yield z[i];
    }
  }
}

function hasNoVariance({ shape, matrix, rank }: Whitening, j: number): boolean {
  if (shape !== "projected") return element(matrix, j, j) === 0;
  for (let i = 0; i < rank; i++) if (element(matrix, i, j) !== 0) return false;
  return true;
}

/** |z|²/2 for the point that starts at `point` in `reals`, where the mean starts at `mean`. */
export function extremeHalfDistance(whitening: Whitening, reals: Float64Array, point: number, mean: number): number {
  const isFiniteAt = (j: number): boolean => Number.isFinite(reals[point + j]) && Number.isFinite(reals[mean + j]);
  let sum = 0;
  for (let j = 0; j < whitening.dimension; j++) {
    if (Number.isNaN(reals[point + j] - reals[mean + j])) return NaN;
    if (!isFiniteAt(j) && !hasNoVariance(whitening, j)) sum = Infinity;
  }
  if (sum === Infinity) return sum;

  const offset = (j: number): Wide => (isFiniteAt(j) ? minus(wide(reals[point + j]), wide(reals[mean + j])) : wide(0));
  for (const z of whiten(whitening, offset)) {
    sum += 0.5 * narrow(z) * narrow(z);
    if (!(sum < Infinity)) break;
  }
  return sum;
}
