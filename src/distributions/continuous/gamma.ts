/** The gamma and χ² distributions at one point. A `tail` is a position in `TAILS`. */
import { POINT_MASS } from "../../special/incomplete/gamma.js";
import { gammaTail } from "../../special/incomplete/gamma-cells.js";
import { guessGamma } from "../../special/incomplete/guesses.js";
import { type Invertible, invertTail } from "../../special/incomplete/inverse.js";
import { UPPER } from "../normal/tails.js";

/** The shape for so many degrees of freedom, kept from underflowing. */
export function halved(df: number): number {
  return Math.max(df / 2, Number.MIN_VALUE);
}

export function gammaProbability(x: number, shape: number, scale: number, tail: number): number {
  return gammaTail(Math.max(x, 0), shape, scale, tail === UPPER);
}

const GAMMA: Invertible = {
  power: 1,
  guess(search) {
    search.x = search.second * guessGamma(search.p, search.first, search.isUpper);
  },
  evaluate({ x, first, second, isUpper }) {
    gammaTail(x, first, second, isUpper);
  },
};

export function gammaDeviate(p: number, shape: number, scale: number, tail: number): number {
  if (shape > POINT_MASS && p > 0 && p < 1) return shape * scale;
  return invertTail(GAMMA, p, shape, scale, tail === UPPER);
}

export function chiSquaredProbability(x: number, df: number, tail: number): number {
  return gammaProbability(x, halved(df), 2, tail);
}

export function chiSquaredDeviate(p: number, df: number, tail: number): number {
  return gammaDeviate(p, halved(df), 2, tail);
}
