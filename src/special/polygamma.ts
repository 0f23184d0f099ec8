/** ψ = (log Γ)' and its derivatives, in double-double so that the reflection formula may cancel. */
import { dd, low, sumError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddLog } from "../base/elementary/scalar.js";
import type { Constraint } from "../base/elementwise.js";
import { exponentOf, powerOfTwo, shifted } from "../base/magnitudes.js";
import { isPoleOfGamma } from "./gamma.js";
import { ddPiecewise } from "./piecewise.js";
import { add, divide, highOf, lowOf, multiply, scale, set } from "./registers.js";
import { BERNOULLI_TERMS, DIGAMMA, DIGAMMA_SERIES } from "./tables/polygamma.js";

/** For these, the factorial and the powers below stay in range. */
export const ORDERS: Constraint = {
  requirement: "be a whole number from 0 to 100",
  least: 0,
  most: 100,
  isWhole: true,
};

// Registers.
const X = 0;
const VALUE = 1;
const UNIT = 2;
const POINT = 3;
const RATIO = 4;
const TERM = 5;
const FACTOR = 6;
const TOTAL = 7;

/** VALUE = ψ(X), for X > 0. */
function psi(): void {
  const x = highOf(X);
  const xLow = lowOf(X);
  if (x >= 8) set(VALUE, dd(ddLog(x), low() + (xLow - 0.5 + polynomial(DIGAMMA_SERIES, 1 / (x * x)) / x) / x), low());
  else if (x >= 1) set(VALUE, ddPiecewise(DIGAMMA, x, xLow), low());
  else if (x < 1e-290) set(VALUE, -1 / x, 0);
  else {
    set(VALUE, ddPiecewise(DIGAMMA, 1 + x, sumError(1, x) + xLow), low());
    set(TERM, -1, 0);
    divide(TERM, TERM, X);
    add(VALUE, VALUE, TERM);
  }
}

/** TERM = (UNIT/POINT)^k, by squaring. */
function raise(k: number): void {
  divide(RATIO, UNIT, POINT);
  scale(TERM, RATIO, 1);
  for (let bit = 30 - Math.clz32(k); bit >= 0; bit--) {
    multiply(TERM, TERM, TERM);
    if ((k >> bit) & 1) multiply(TERM, TERM, RATIO);
  }
}

/** VALUE = UNIT^k·Σ (POINT + j)^-(k+1) over j ≥ 0, by Euler and Maclaurin's formula, for POINT ≥ k + 10. */
function sumTail(k: number): void {
  const x = highOf(POINT);
  const s = 1 / (x * x);
  let sum = 0;
  for (let m = BERNOULLI_TERMS.length; m > 0; m--) {
    sum = BERNOULLI_TERMS[m - 1] + sum * s * (k + 2 * m) * (k + 2 * m + 1);
  }
  raise(k);
  set(FACTOR, dd(1, k * (0.5 / x + (k + 1) * s * sum)), low());
  multiply(VALUE, TERM, FACTOR);
  set(FACTOR, k, 0);
  divide(VALUE, VALUE, FACTOR);
}

/**
 * VALUE = ψ^(k)(X) = (-1)^(k+1)·k!·Σ (X + j)^-(k+1) over j ≥ 0, for X > 0 and k ≥ 1. The sum is taken times UNIT^k,
 * where UNIT is X's power of two, so that only the last scaling can overflow or underflow.
 */
function derivative(k: number): void {
  const sign = k & 1 ? 1 : -1;
  const e = exponentOf(highOf(X));
  if ((k + 1) * (e + 1) < -1024 || e > 900) {
    set(VALUE, sign * (e < 0 ? Infinity : k === 1 ? 1 / highOf(X) : 0), 0);
    return;
  }
  set(UNIT, powerOfTwo(e), 0);
  const count = Math.max(0, Math.ceil(k + 10 - highOf(X)));
  for (let j = count; j >= 0; j--) {
    set(POINT, j, 0);
    add(POINT, POINT, X);
    if (j === count) sumTail(k);
    else {
      raise(k);
      divide(TERM, TERM, POINT);
      add(VALUE, VALUE, TERM);
    }
  }
  for (let factor = 2; factor <= k; factor++) {
    set(FACTOR, factor, 0);
    multiply(VALUE, VALUE, FACTOR);
  }
  set(VALUE, sign * shifted(highOf(VALUE), -e * k), sign * shifted(lowOf(VALUE), -e * k));
}

/** TOTAL += sign·ψ^(k)(X). */
function accumulate(k: number, sign: number): void {
  if (k === 0) psi();
  else derivative(k);
  scale(VALUE, VALUE, sign);
  const rough = highOf(TOTAL) + highOf(VALUE);
  if (Number.isFinite(rough)) add(TOTAL, TOTAL, VALUE);
  else set(TOTAL, rough, 0);
}

/**
 * For X < 0 at a distance g below a whole number, the reflection formula is
 *
 *     ψ^(k)(x) = ψ^(k)(1 - g) + (-1)^k·(ψ^(k)(1 - x) - ψ^(k)(g)).
 */
function reflect(k: number): void {
  const x = highOf(X);
  const g = Math.ceil(x) - x;
  const sign = k & 1 ? -1 : 1;
  set(X, g, 0);
  accumulate(k, -sign);
  set(X, dd(1, -g), low());
  accumulate(k, 1);
  set(X, 1 - x, sumError(1, -x));
  accumulate(k, sign);
}

/** The derivative of ψ of order k. At a pole it is Infinity for odd k, and NaN for even k, where the sides differ. */
export function polygamma(x: number, k: number): number {
  if (!Number.isFinite(x)) return x !== Infinity ? NaN : k === 0 ? x : 0;
  if (isPoleOfGamma(x)) return k & 1 ? Infinity : NaN;
  set(X, x, 0);
  set(TOTAL, 0, 0);
  if (x > 0) accumulate(k, 1);
  else reflect(k);
  return highOf(TOTAL);
}

export function digamma(x: number): number {
  return polygamma(x, 0);
}
