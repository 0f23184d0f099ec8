/** What the public fits share: the solution, the test that the data determine it, and an estimate of its digits. */
import { UNIT_ROUNDOFF } from "../../base/constants.js";
import { ArgumentError } from "../../base/errors.js";
import { euclideanNorm } from "../../base/hypotenuse.js";
import { newReals } from "../../base/memory.js";
import { reducePoints, type WeightedPoints } from "./reduction.js";
import { type Condition, fitWithin, subspaceMeeting } from "./subspace.js";

export interface PolynomialFitQuality {
  /** Σ (weight·residual)². */
  readonly residualSumOfSquares: number;
  /**
   * A cautious estimate, from 0 to 15, of the digits that rounding has left right in the fitted values at the points
   * with weight, relative to the largest value.
   */
  readonly reliableDigits: number;
}

/** Past this, rounding errors in the basis could account for the whole of the smallest singular value. */
const MAX_CONDITION = 1e14;

function reversed(points: WeightedPoints): WeightedPoints {
  const last = points.count - 1;
  return {
    count: points.count,
    basis: (i, row) => points.basis(last - i, row),
    value: (i) => points.value(last - i),
    weight: (i) => points.weight(last - i),
    fixedValue: (i) => points.fixedValue?.(last - i),
  };
}

/** The error is taken as 30·max|p - p'| + 4u·Σ (k + 1)·|cₖ|, where p' is the fit to the points in reverse order. */
function digitsOf(points: WeightedPoints, c: Float64Array, other: Float64Array): number {
  const row = newReals(c.length);
  let [size, distance] = [0, 0];
  for (let i = 0; i < points.count; i++) {
    if (points.weight(i) === 0) continue;
    points.basis(i, row);
    const value = row.reduce((sum, term, k) => sum + term * c[k], 0);
    size = Math.max(size, Math.abs(points.value(i)), Math.abs(value));
    distance = Math.max(distance, Math.abs(row.reduce((sum, term, k) => sum + term * (c[k] - other[k]), 0)));
  }
  const error = 30 * distance + 4 * UNIT_ROUNDOFF * c.reduce((sum, term, k) => sum + (k + 1) * Math.abs(term), 0);
  let digits = 0;
  for (let allowed = size / 10; digits < 15 && error <= (size === 0 ? Infinity : allowed); allowed /= 10) digits++;
  return digits;
}

/** @param degree the argument to blame if the fit is not unique @throws ArgumentError, ResourceError */
export function solveFit(
  points: WeightedPoints,
  conditions: readonly Condition[],
  terms: number,
  degree: { readonly name: string; readonly value: unknown },
): PolynomialFitQuality & { readonly coefficients: Float64Array } {
  const [subspace, again] = [subspaceMeeting(conditions, terms), subspaceMeeting([...conditions].reverse(), terms)];
  if (subspace === undefined || again === undefined) {
    throw new ArgumentError("constraints", conditions, `be independent conditions on the ${terms} coefficients`);
  }
  // Weights do not change the rank, but would hide it.
  const plain = reducePoints({ ...points, weight: (i) => Math.sign(points.weight(i)) }, terms).triangle;
  if (!(euclideanNorm(plain.r) * euclideanNorm(fitWithin(plain, subspace).deviations()) <= MAX_CONDITION)) {
    throw new ArgumentError(degree.name, degree.value, "be low enough for the points with weight to determine the fit");
  }
  const { triangle, scale } = reducePoints(points, terms);
  const { coefficients, residualNorm } = fitWithin(triangle, subspace);
  const other = fitWithin(reducePoints(reversed(points), terms).triangle, again).coefficients;
  const norm = residualNorm / scale;
  return { coefficients, residualSumOfSquares: norm * norm, reliableDigits: digitsOf(points, coefficients, other) };
}
