/** The beta, F and Student's t distributions at one point. A `tail` is a position in `TAILS`. */
import { exp, log } from "../../base/elementary/scalar.js";
import { betaTail, betaTailAtOdds } from "../../special/incomplete/beta.js";
import { guessLogOdds } from "../../special/incomplete/guesses.js";
import { solveTail } from "../../special/incomplete/inverse.js";
import { CONFIDENCE, SIGNIFICANCE, UPPER } from "../normal/tails.js";
import { halved } from "./gamma.js";

/** Beyond this many degrees of freedom, infinity included, no digit changes. */
const MOST_DF = 1e60;

function shapeOf(df: number): number {
  return halved(Math.min(df, MOST_DF));
}

export function betaProbability(x: number, a: number, b: number, tail: number): number {
  return betaTail(Math.max(0, Math.min(x, 1)), a, b, tail === UPPER);
}

function tailAtOdds(odds: number, a: number, b: number, isUpper: boolean): number {
  return betaTailAtOdds(odds, 1, 1, a, b, isUpper);
}

export function betaDeviate(p: number, a: number, b: number, tail: number): number {
  // Above ½ the complement is exact.
  const smaller = Math.min(p, 1 - p);
  const isUpper = (tail === UPPER) === p <= 0.5;
  if (smaller === 0) return isUpper ? 1 : 0;
  const odds = solveTail(tailAtOdds, a, b, isUpper, smaller, exp(guessLogOdds(smaller, a, b, isUpper)), 1);
  return odds > 1 ? 1 - 1 / (1 + odds) : odds / (1 + odds);
}

/** With the shapes a = df1/2 and b = df2/2, f·a/b are the odds of a beta variable. */
function fTail(f: number, a: number, b: number, isUpper: boolean): number {
  return betaTailAtOdds(f, a, b, a, b, isUpper);
}

export function fProbability(f: number, df1: number, df2: number, tail: number): number {
  return fTail(Math.max(f, 0), shapeOf(df1), shapeOf(df2), tail === UPPER);
}

export function fDeviate(p: number, df1: number, df2: number, tail: number): number {
  const smaller = Math.min(p, 1 - p);
  const isUpper = (tail === UPPER) === p <= 0.5;
  if (smaller === 0) return isUpper ? Infinity : 0;
  const a = shapeOf(df1);
  const b = shapeOf(df2);
  return solveTail(fTail, a, b, isUpper, smaller, exp(guessLogOdds(smaller, a, b, isUpper) + log(b / a)), 1);
}

/** P(|T| ≤ t) or its complement. With the shapes a = ½ and b = df/2, t²/df are the odds of a beta variable. */
function twoSidedTail(t: number, a: number, b: number, isOutside: boolean): number {
  return betaTailAtOdds(t, t, 2 * b, a, b, isOutside);
}

export function studentProbability(t: number, df: number, tail: number): number {
  if (Number.isNaN(t)) return t;
  const probability = twoSidedTail(Math.abs(t), 0.5, shapeOf(df), tail !== CONFIDENCE);
  if (tail >= CONFIDENCE) return probability;
  return t > 0 === (tail === UPPER) ? probability / 2 : 1 - probability / 2;
}

function twoSidedDeviate(p: number, df: number, isSignificance: boolean): number {
  const smaller = Math.min(p, 1 - p);
  const isOutside = isSignificance === p <= 0.5;
  if (smaller === 0) return isOutside ? Infinity : 0;
  const b = shapeOf(df);
  const guess = exp((guessLogOdds(smaller, 0.5, b, isOutside) + log(2 * b)) / 2);
  return solveTail(twoSidedTail, 0.5, b, isOutside, smaller, guess, 2);
}

export function studentDeviate(p: number, df: number, tail: number): number {
  if (tail >= CONFIDENCE) return twoSidedDeviate(p, df, tail === SIGNIFICANCE);
  const size = twoSidedDeviate(2 * Math.min(p, 1 - p), df, true);
  return p > 0.5 === (tail === UPPER) ? 0 - size : size;
}
