/** The binomial and Poisson distributions at one point, for any real k. A `tail` is a position in `TAILS`. */
import { betaDensity, betaTail } from "../../special/incomplete/beta.js";
import { unitGammaDensity } from "../../special/incomplete/gamma.js";
import { gammaTail } from "../../special/incomplete/gamma-cells.js";
import { LOWER, UPPER } from "../normal/tails.js";

/** The probability of a tail at a k that is below the whole support, or else at or above its end. */
export function certainty(isBelow: boolean, tail: number): number {
  return isBelow === (tail === UPPER) ? 1 : 0;
}

/** P(X > k) = I_p(k + 1, n - k). */
export function binomialProbability(k: number, n: number, p: number, tail: number): number {
  if (k < 0 || k >= n) return certainty(k < 0, tail);
  return betaTail(p, Math.floor(k) + 1, n - Math.floor(k), tail !== UPPER);
}

export function binomialMass(k: number, n: number, p: number): number {
  if (k < 0 || k > n || !Number.isInteger(k)) return 0;
  if (k === 0 || k === n) return binomialProbability(k === 0 ? 0 : n - 1, n, p, k === 0 ? LOWER : UPPER);
  return betaDensity(p, k + 1, n - k + 1) / (n + 1);
}

/** P(X > k) = P(k + 1, mean). */
export function poissonProbability(k: number, mean: number, tail: number): number {
  if (k < 0 || k === Infinity) return certainty(k < 0, tail);
  return gammaTail(mean, Math.floor(k) + 1, 1, tail !== UPPER);
}

export function poissonMass(k: number, mean: number): number {
  if (k < 0 || !Number.isInteger(k)) return 0;
  return k === 0 ? poissonProbability(0, mean, LOWER) : unitGammaDensity(mean, k + 1);
}
