/**
 * Estimates how many digits of a fit are right: -log10(error / size). The error is the greatest at any point with
 * weight, against the least squares fit in exact arithmetic, and the size is that of the largest value.
 *
 * A first-order bound serves if it shows 10 digits. It is far too wide where weights differ or the rank is deficient.
 * There the fit is repeated twice with other rounding errors, and the change in its values is taken for their error.
 */
import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { ResourceError } from "../../base/errors.js";
import { largest } from "../../base/magnitudes.js";
import { newReals } from "../../base/memory.js";
import { ORDER } from "../knots.js";
import { largestWeighted, type Observations } from "./scaling.js";
import type { SplineSolution } from "./solve.js";

const MOST_DIGITS = 15;
const DIGITS_OF_BOUND = 10;
/** Every refit takes what is below about 2^-45 of its terms for noise, so none shows an error of that size. */
const MOST_DIGITS_OF_REFITS = 13;

/** The error is taken as this multiple of what is measured. */
const SAFETY = 4;

/** Copies the sites or the knots of one axis: as they are, or mirrored. */
type Orientation = (coordinates: ArrayLike<number>) => Float64Array;

export interface FitToJudge {
  readonly data: Observations;
  /** With its `condition`. */
  readonly solution: SplineSolution;
  /** Whether x → -x gives the mirror image of the fit in exact arithmetic. */
  readonly isSymmetric: boolean;
  /** The rank is below that in exact arithmetic, where the fit could take up the residuals: they count as error. */
  readonly hasLostRank?: boolean;
  readonly refit: (data: Observations, orient: Orientation) => SplineSolution;
  /** The values at the points of the spline with these coefficients. */
  readonly valuesOf: (coefficients: Float64Array) => Float64Array;
}

/** At a fourfold interior knot the spline may jump, and a point there would change sides in a mirror. */
export function isContinuous(knots: Float64Array): boolean {
  return !knots.subarray(ORDER, -ORDER).some((knot, i, interior) => knot === interior[i + ORDER - 1]);
}

/** A whole number from 0 to 15; 0 for NaN. */
function digitsOf(relativeError: number): number {
  let digits = 0;
  for (let error = 10 * relativeError; error <= 1 && digits < MOST_DIGITS; error *= 10) digits++;
  return digits;
}

/**
 * The same coefficients in exact arithmetic. Weights and values are multiplied by `factor`, so that every product rounds
 * differently. Mirroring also reverses the order of elimination.
 */
function refitted({ data, refit }: FitToJudge, factor: number, isMirrored: boolean): Float64Array {
  function copy(source: ArrayLike<number>, scale: number): Float64Array {
    const target = newReals(source.length);
    for (let i = 0; i < target.length; i++) target[i] = scale * source[i];
    return isMirrored ? target.reverse() : target;
  }
  const { count, values, weights = newReals(count).fill(1) } = data;
  const other = { count, values: copy(values, factor), weights: copy(weights, factor) };
  return copy(refit(other, (coordinates) => copy(coordinates, isMirrored ? -1 : 1)).coefficients, 1 / factor);
}

function digitsFromRefits(fit: FitToJudge, largestValue: number): number {
  const { data, solution, valuesOf } = fit;
  const { coefficients } = solution;
  const sizeOf = (values: Float64Array): number => largestWeighted({ ...data, values });
  const fitted = valuesOf(coefficients);
  // Rounding the coefficients costs u·Σ|c_j|·B_j, however well they are determined.
  let error = UNIT_ROUNDOFF * sizeOf(valuesOf(coefficients.map(Math.abs))) + Number.MIN_VALUE;
  if (fit.hasLostRank) error = Math.max(error, sizeOf(fitted.map((value, i) => value - data.values[i])));
  // A wild value with little weight must not set the scale.
  const size = Math.min(largestValue, sizeOf(fitted));
  for (const [factor, isMirrored] of [
    [0.7, false],
    [0.9, fit.isSymmetric],
  ] as const) {
    if (digitsOf((SAFETY * error) / size) === 0) return 0;
    const change = refitted(fit, factor, isMirrored).map((c, j) => c - coefficients[j]);
    if (!change.every(Number.isFinite)) return 0;
    error = Math.max(error, sizeOf(valuesOf(change)));
  }
  return Math.min(MOST_DIGITS_OF_REFITS, digitsOf((SAFETY * error) / size));
}

export function reliableDigits(fit: FitToJudge): number {
  const { data, solution } = fit;
  const { coefficients, condition } = solution;
  const size = largestWeighted(data);
  if (size === 0) return MOST_DIGITS;
  // Rounding errors add up like a random walk over the points that one coefficient rests on.
  const roundings = SAFETY + Math.sqrt(data.count / coefficients.length);
  const rounding = UNIT_ROUNDOFF * Math.max(1, largest(coefficients) / size) + Number.MIN_VALUE / size;
  const digits = digitsOf(roundings * rounding * condition);
  if (digits >= DIGITS_OF_BOUND) return digits;
  try {
    return digitsFromRefits(fit, size);
  } catch (error) {
    if (error instanceof ResourceError) return digits;
    throw error;
  }
}
