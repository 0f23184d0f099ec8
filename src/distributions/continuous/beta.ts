/** The beta, F and Student's t distributions at one point. A `tail` is a position in `TAILS`. */
import { betaTail, betaTailAtOdds } from "../../special/incomplete/beta.js";
import { guessVarianceRatio } from "../../special/incomplete/guesses.js";
import { type Invertible, invertTail } from "../../special/incomplete/inverse.js";
import { CONFIDENCE, UPPER } from "../normal/tails.js";
import { halved } from "./gamma.js";

/** Beyond this many degrees of freedom, infinity included, no digit changes. */
const MOST_DF = 1e60;

function shapeOf(df: number): number {
  return halved(Math.min(df, MOST_DF));
}

export function betaProbability(x: number, a: number, b: number, tail: number): number {
  return betaTail(Math.max(0, Math.min(x, 1)), a, b, tail === UPPER);
}

const ODDS: Invertible = {
  power: 1,
  guess(search) {
    const { p, first: a, second: b, isUpper } = search;
    search.x = (a / b) * guessVarianceRatio(p, a, b, isUpper, 1);
  },
  evaluate({ x, first, second, isUpper }) {
    betaTailAtOdds(x, 1, 1, first, second, isUpper);
  },
};

export function betaDeviate(p: number, a: number, b: number, tail: number): number {
  const odds = invertTail(ODDS, p, a, b, tail === UPPER);
  return odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);
}

/** With the shapes a = df1/2 and b = df2/2, f·a/b are the odds of a beta variable. */
export function fProbability(f: number, df1: number, df2: number, tail: number): number {
  const a = shapeOf(df1);
  const b = shapeOf(df2);
  return betaTailAtOdds(Math.max(f, 0), a, b, a, b, tail === UPPER);
}

const VARIANCE_RATIO: Invertible = {
  power: 1,
  guess(search) {
    const { p, first: a, second: b, isUpper } = search;
    search.x = guessVarianceRatio(p, a, b, isUpper, 1);
  },
  evaluate({ x, first: a, second: b, isUpper }) {
    betaTailAtOdds(x, a, b, a, b, isUpper);
  },
};

export function fDeviate(p: number, df1: number, df2: number, tail: number): number {
  return invertTail(VARIANCE_RATIO, p, shapeOf(df1), shapeOf(df2), tail === UPPER);
}

/** With the shapes ½ and b = df/2, t²/df are the odds of a beta variable, whose upper tail is P(|T| ≥ |t|). */
export function studentProbability(t: number, df: number, tail: number): number {
  if (Number.isNaN(t)) return t;
  const b = shapeOf(df);
  const probability = betaTailAtOdds(Math.abs(t), Math.abs(t), 2 * b, 0.5, b, tail !== CONFIDENCE);
  if (tail >= CONFIDENCE) return probability;
  return t > 0 === (tail === UPPER) ? probability / 2 : 1 - probability / 2;
}

const SIZE_OF_T: Invertible = {
  power: 2,
  guess(search) {
    const { p, first: a, second: b, isUpper } = search;
    search.x = guessVarianceRatio(p, a, b, isUpper, 0.5);
  },
  evaluate({ x, first: a, second: b, isUpper }) {
    betaTailAtOdds(x, x, 2 * b, a, b, isUpper);
  },
};

export function studentDeviate(p: number, df: number, tail: number): number {
  const isOneSided = tail < CONFIDENCE;
  const size = invertTail(SIZE_OF_T, isOneSided ? 2 * Math.min(p, 1 - p) : p, 0.5, shapeOf(df), tail !== CONFIDENCE);
  return isOneSided && p > 0.5 === (tail === UPPER) ? 0 - size : size;
}
