/** Checks that the public smoothing functions share. Each throws an `ArgumentError`. */
import { checkCount } from "../../base/arguments.js";
import { ArgumentError } from "../../base/errors.js";
import { largest } from "../../base/magnitudes.js";
import { checkWeights, knotsOver } from "../fit/checks.js";
import type { Smoothed } from "./types.js";

export function checkSomeWeight(weights: ArrayLike<number> | undefined, length: number): void {
  checkWeights(weights, length);
  if (weights !== undefined && largest(weights) === 0) throw new ArgumentError("weights", weights, "not all be 0");
}

/** That the coordinates span an interval. */
export function checkSpread(name: string, coordinates: ArrayLike<number>): void {
  const ends = knotsOver(name, coordinates, "knots", []);
  if (ends[ends.length - 1] - ends[0] < Infinity) return;
  throw new ArgumentError(name, coordinates, "have a range that does not overflow");
}

export function knotLimit(name: string, limit: number = Infinity): number {
  if (limit !== Infinity) checkCount(name, limit, 0);
  return limit;
}

export function checkInRange(name: string, values: unknown, { sum, coefficients }: Smoothed): void {
  if (Number.isFinite(sum) && coefficients.every(Number.isFinite)) return;
  throw new ArgumentError(name, values, "have a fit whose coefficients and residual sum do not overflow");
}
