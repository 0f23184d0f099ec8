/** Tells rounding noise from data. Dividing by noise would give coefficients that mean nothing. */

import { SMALLEST_NORMAL } from "../../../base/constants.js";
import { hypotenuse } from "../../../base/hypotenuse.js";
import { largest } from "../../../base/magnitudes.js";
import type { Band } from "../band/band.js";
import { deflate } from "./deflation.js";
import { randomVector } from "./random-vector.js";
import { type DropRule, type Truncation, truncate } from "./truncation.js";

/** 2^-47: the rounding errors of a reduction stay below this share of a column's norm. */
export const NOISE_LEVEL = 7.105427357601002e-15;

/** The probe's elements are about 1. If errors reach this in its solution, they may be all that is behind a row. */
const MAX_ERROR = 1 / 64;

/** An equivalent triangle without the rows that are plainly noise. Their right-hand sides join its residual. */
export function withoutNoise(triangle: Band): Band {
  const norms = triangle.columnNorms();
  const { kept } = truncate(triangle, (i, diagonal) => diagonal <= NOISE_LEVEL * norms[i]);
  if (kept !== triangle) kept.addResidual(triangle.residual);
  return kept;
}

/** Two roundings of a noisy number may agree by chance, but seldom to one part in this many. */
const CHANCE = 64;

/** The singular values that errors create are no larger than the errors, but the diagonals that stand for them may be. */
const MARGIN = 2;

/** Whether the kept rows are independent by more than these errors in their columns. */
function areIndependent({ solve }: Truncation, errors: Float64Array): boolean {
  return solve(randomVector(errors.length)).reduce((norm, c, i) => hypotenuse(norm, c * errors[i]), 0) <= MAX_ERROR;
}

/**
 * As `truncate` with `isSmall` for its rule, and also leaves out what is noise.
 *
 * Nearly dependent columns magnify the noise on later diagonals, to any size. Bounds on that are far too wide: with few
 * points the columns are often nearly dependent while the rows are well conditioned, and to drop a large diagonal would
 * spoil them. So the kept rows are judged as a whole, by whether they are independent beyond their errors. Those are
 * rounding, and the part of each dropped diagonal that another rounding does not reproduce.
 * @param diagonalsAgain repeats the reduction with other rounding errors, and truncates it by the rule given. Without it,
 *   the rows must be independent by far more than the whole of each dropped diagonal, so that dropping costs the fit little.
 * @throws ResourceError
 */
export function truncateAboveNoise(
  triangle: Band,
  isSmall: (diagonal: number) => boolean,
  diagonalsAgain?: (rule: DropRule) => Float64Array,
): Truncation {
  const rounding = triangle.columnNorms().map((norm) => NOISE_LEVEL * norm);
  const truncation = truncate(triangle, (i, diagonal) => isSmall(diagonal) || diagonal <= rounding[i]);
  const isFree = (i: number): boolean => truncation.kept.diagonal(i) === 0;
  const dropped = truncation.diagonals.map((diagonal, i) => (isFree(i) ? diagonal : 0));
  const mostErrors = rounding.map((error, i) => error + dropped[i]);
  if (areIndependent(truncation, mostErrors)) return truncation;
  // The coefficients overflow, and the caller should be told so.
  if (truncation.diagonals.some((diagonal, i) => !isFree(i) && diagonal < SMALLEST_NORMAL)) return truncation;
  if (diagonalsAgain === undefined) return deflate(truncation, largest(rounding) + largest(dropped) / MAX_ERROR);
  const again = diagonalsAgain(isFree);
  const errors = mostErrors.map((most, i) => Math.min(most, rounding[i] + CHANCE * Math.abs(dropped[i] - again[i])));
  return areIndependent(truncation, errors) ? truncation : deflate(truncation, MARGIN * largest(errors));
}
