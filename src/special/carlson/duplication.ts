/**
 * Duplication in double-double, on the square roots of the arguments, which need half the range of exponents:
 * x + λ = (√x + √y)(√x + √z).
 */
import { add, divide, highOf, lowOf, multiply, root, scale, set } from "../registers.js";
import { DISTANCES, sumSeries } from "./series.js";

/** Registers for √x, √y and √z of the first kind. */
export const FIRST = 0;
/** For √x, √y, √z and √p of the third. */
export const THIRD = 3;
const P = 6;
export const RESULT = 7;
const PAIRS = 8;
const PRODUCT = 11;
const NEXT = 12;
const TERM = 13;
const SUM = 14;

/** Steps the three roots from `at`. */
function duplicate(at: number): void {
  for (let i = 0; i < 3; i++) add(PAIRS + i, at + i, at + ((i + 1) % 3));
  for (let i = 0; i < 3; i++) root(PAIRS + i, PAIRS + i);
  for (let i = 0; i < 3; i++) multiply(at + i, PAIRS + i, PAIRS + ((i + 2) % 3));
}

/**
 * Whether the roots differ by more than 1 part in `closeness`. The series is summed in doubles, so the result's error is
 * about 2^-52/closeness. False if a root is NaN.
 */
function areApart(at: number, count: number, closeness: number): boolean {
  let spread = 0;
  for (let i = 1; i < count; i++) spread = Math.max(spread, Math.abs(highOf(at + i) - highOf(at)));
  return spread > highOf(at) / closeness;
}

/** The argument whose root is in register `other`, over that in `at`, less 1. */
function excess(at: number, other: number): number {
  const ofRoot = (highOf(other) - highOf(at) + (lowOf(other) - lowOf(at))) / highOf(at);
  return ofRoot * (2 + ofRoot);
}

/** RESULT = RF (`power` 1) or RJ (`power` 3) of close arguments. */
function finish(at: number, power: 1 | 3): void {
  const mean = (excess(at, at + 1) + excess(at, at + 2) + (power === 3 ? 2 * excess(at, P) : 0)) / (power + 2);
  for (let i = 0; i < 3; i++) DISTANCES[i] = (mean - excess(at, at + i)) / (1 + mean);
  sumSeries(power);
  // The mean is x·(1 + mean), and (1 + mean)^(-power/2) is 1 + ofMean.
  const ratio = Math.sqrt(1 + mean);
  const first = -mean / (ratio * (1 + ratio));
  const ofMean = power === 1 ? first : first * (3 + first * (3 + first));
  set(RESULT, 1, ofMean + DISTANCES[0] * (1 + ofMean));
  for (let i = 0; i < power; i++) divide(RESULT, RESULT, at);
}

/** RESULT = RF, using up the roots at FIRST. At most one is 0; then each step halves the logarithm of their ratio. */
export function firstKind(closeness: number): void {
  let weight = 1;
  for (; areApart(FIRST, 3, closeness); weight *= 2) duplicate(FIRST);
  finish(FIRST, 1);
  scale(RESULT, RESULT, weight);
}

/** RESULT = RC(1, TERM), which near 1 is Σ (1 - TERM)^n / (2n + 1). */
function circular(closeness: number): void {
  const e = 1 - highOf(TERM) - lowOf(TERM);
  if (Math.abs(e) < 2 / closeness) {
    set(RESULT, 1, e * (1 / 3 + e * (1 / 5 + e * (1 / 7 + e * (1 / 9 + e * (1 / 11 + e * (1 / 13 + e / 15)))))));
    return;
  }
  set(FIRST, 1, 0);
  root(FIRST + 1, TERM);
  scale(FIRST + 2, FIRST + 1, 1);
  firstKind(closeness);
}

/** TERM = RC(1, 2√p·(p + λ)/d) / d, where d = (√p + √x)(√p + √y)(√p + √z). Then steps the four roots. */
function stepThirdKind(closeness: number): void {
  set(PRODUCT, 1, 0);
  multiply(NEXT, P, P);
  for (let i = 0; i < 3; i++) {
    add(TERM, P, THIRD + i);
    multiply(PRODUCT, PRODUCT, TERM);
    multiply(TERM, THIRD + i, THIRD + ((i + 1) % 3));
    add(NEXT, NEXT, TERM);
  }
  divide(TERM, NEXT, PRODUCT);
  multiply(TERM, TERM, P);
  scale(TERM, TERM, 2);
  circular(closeness);
  divide(TERM, RESULT, PRODUCT);
  duplicate(THIRD);
  root(P, NEXT);
}

/**
 * RESULT = RJ, using up the roots at THIRD, by RJ(x, y, z, p) = 6·TERM + 2·RJ(x + λ, y + λ, z + λ, p + λ). The rest
 * gain on a far larger p by a factor of 4 a step, so there are fewer than 1000 steps.
 */
export function thirdKind(closeness: number): void {
  set(SUM, 0, 0);
  let weight = 1;
  for (; areApart(THIRD, 4, closeness); weight *= 2) {
    stepThirdKind(closeness);
    set(NEXT, 6 * weight, 0);
    multiply(TERM, TERM, NEXT);
    add(SUM, SUM, TERM);
  }
  finish(THIRD, 3);
  scale(RESULT, RESULT, weight);
  add(RESULT, RESULT, SUM);
}
