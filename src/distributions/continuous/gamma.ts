/** The gamma and χ² distributions at one point. A `tail` is a position in `TAILS`. */
import { gammaTail, POINT_MASS } from "../../special/incomplete/gamma.js";
import { guessGamma } from "../../special/incomplete/guesses.js";
import { solveTail } from "../../special/incomplete/inverse.js";
import { UPPER } from "../normal/tails.js";

/** The shape for so many degrees of freedom, kept from underflowing. */
export function halved(df: number): number {
  return Math.max(df / 2, Number.MIN_VALUE);
}

export function gammaProbability(x: number, shape: number, scale: number, tail: number): number {
  return gammaTail(Math.max(x, 0), shape, scale, tail === UPPER);
}

export function gammaDeviate(p: number, shape: number, scale: number, tail: number): number {
  // Above ½ the complement is exact.
  const smaller = Math.min(p, 1 - p);
  const isUpper = (tail === UPPER) === p <= 0.5;
  if (smaller === 0) return isUpper ? Infinity : 0;
  if (shape > POINT_MASS || scale === Infinity) return shape * scale;
  return solveTail(gammaTail, shape, scale, isUpper, smaller, scale * guessGamma(smaller, shape, isUpper), 1);
}

export function chiSquaredProbability(x: number, df: number, tail: number): number {
  return gammaProbability(x, halved(df), 2, tail);
}

export function chiSquaredDeviate(p: number, df: number, tail: number): number {
  return gammaDeviate(p, halved(df), 2, tail);
}
