/** Checks of the arguments that `fitSpline` and `fitSurface` share. Each throws an `ArgumentError`. */
import { checkFiniteNumbers, checkNumbers } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { ORDER } from "../knots.js";
import { firstFivefold, rangeOf, withEndKnots } from "./end-knots.js";
import type { SplineSolution } from "./solve.js";

export function checkWeights(weights: ArrayLike<number> | undefined, length: number): void {
  if (weights === undefined) return;
  checkFiniteNumbers("weights", weights, length);
  for (let i = 0; i < length; i++) {
    if (weights[i] < 0) throw new ArgumentError(`weights[${i}]`, weights[i], "be at least 0");
  }
}

/** The whole knot vector for the interior knots `name`, over the range of the coordinates `axis`. */
export function knotsOver(
  axis: string,
  sites: ArrayLike<number>,
  name: string,
  interior: ArrayLike<number>,
): Float64Array {
  const [low, high] = rangeOf(sites, sites.length);
  if (!(low < high)) throw new ArgumentError(axis, sites, "hold at least two different numbers");
  checkNumbers(name, interior);
  for (let i = 0; i < interior.length; i++) {
    const knot = interior[i];
    if (!(knot > low && knot < high)) {
      throw new ArgumentError(`${name}[${i}]`, knot, `be strictly inside the range of ${axis}, from ${low} to ${high}`);
    }
    if (i > 0 && knot < interior[i - 1]) {
      throw new ArgumentError(`${name}[${i}]`, knot, `be at least ${name}[${i - 1}] (${interior[i - 1]})`);
    }
  }
  const knots = withEndKnots(interior, 0, interior.length, [low, high]);
  const i = firstFivefold(knots);
  if (i < 0) return knots;
  throw new ArgumentError(`${name}[${i}]`, knots[i], `be above ${name}[${i - ORDER}]: at most four knots may coincide`);
}

export function checkRepresentable(
  name: string,
  values: ArrayLike<number>,
  { coefficients, isSingular }: SplineSolution,
): void {
  if (!isSingular && coefficients.every(Number.isFinite)) return;
  throw new ArgumentError(name, values, "have a fit on these knots whose coefficients do not overflow");
}
