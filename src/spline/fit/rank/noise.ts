/** Decides which rows of a triangle are rounding error. Dividing by them would give meaningless coefficients. */

import { SMALLEST_NORMAL } from "../../../base/constants.js";
import { hypotenuse } from "../../../base/hypotenuse.js";
import { largest } from "../../../base/magnitudes.js";
import type { Band } from "../band/band.js";
import { deflate } from "./deflation.js";
import { randomVector } from "./random-vector.js";
import { type DropRule, type Truncation, truncate } from "./truncation.js";

/** 2^-47: the rounding errors of a reduction stay below this share of a column's norm. */
export const NOISE_LEVEL = 7.105427357601002e-15;

/** The kept rows K count as independent if ‖E·K⁺·g‖ is at most this, for column errors E and a random g of size 1. */
const MAX_ERROR = 1 / 64;

/** An equivalent triangle without the rows that are plainly noise. Their right-hand sides join its residual. */
export function withoutNoise(triangle: Band): Band {
  const norms = triangle.columnNorms();
  const { kept } = truncate(triangle, (i, diagonal) => diagonal <= NOISE_LEVEL * norms[i]);
  if (kept !== triangle) kept.addResidual(triangle.residual);
  return kept;
}

/** The error of a dropped diagonal d is taken as min(d, this·|d - d'|), where d' is d from a second reduction. */
const DIFFERENCE_FACTOR = 64;

/** Deflation drops diagonals up to this multiple of the largest error, since they overestimate singular values. */
const MARGIN = 2;

/** Whether the kept rows are independent by more than these errors in their columns. */
function areIndependent({ solve }: Truncation, errors: Float64Array): boolean {
  return solve(randomVector(errors.length)).reduce((norm, c, i) => hypotenuse(norm, c * errors[i]), 0) <= MAX_ERROR;
}

/**
 * As `truncate` with `isSmall` for its rule, and also drops a diagonal below 2^-47 of its column's norm.
 *
 * That test alone can miss a dependence, since nearly dependent columns magnify the errors of later diagonals. A
 * stricter one would drop good rows: with few points, the columns are often nearly dependent while the rows are well
 * conditioned. So the kept rows are also tested as a whole, against an error for each column, and deflated if they
 * fail. That error is 2^-47 of the column's norm, plus the error of its diagonal if that was dropped.
 * @param diagonalsAgain repeats the reduction with other rounding errors, and truncates it by the rule given. Without
 *   it, the whole of a dropped diagonal counts as error.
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
  const errors = mostErrors.map((most, i) =>
    Math.min(most, rounding[i] + DIFFERENCE_FACTOR * Math.abs(dropped[i] - again[i])),
  );
  return areIndependent(truncation, errors) ? truncation : deflate(truncation, MARGIN * largest(errors));
}
