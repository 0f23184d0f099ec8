/** Carlson's integrals in double-double, for finite arguments at which they converge. */
import { exponentOf, powerOfTwo, shifted } from "../../base/magnitudes.js";
import { add, divide, highOf, multiply, root, scale, set, subtract } from "../registers.js";
import { FIRST, firstKind, RESULT, THIRD, thirdKind } from "./duplication.js";

// The registers after those of duplication.ts.
const X = 15;
const Y = 16;
const Z = 17;
const P = 18;
const A = 19;
const B = 20;
const GAP = 21;
const RISE = 22;
const TOTAL = 23;

/** How close duplication brings the roots: for a result to round well, and for terms that may cancel. */
const CLOSE = 512;
const CLOSER = 0x1000_0000;

function load(x: number, y: number, z: number, p: number): void {
  set(X, x, 0);
  set(Y, y, 0);
  set(Z, z, 0);
  set(P, p, 0);
}

/** RESULT = RF(X, Y, Z). */
function rf(closeness: number): void {
  for (let i = 0; i < 3; i++) root(FIRST + i, X + i);
  firstKind(closeness);
}

/** RESULT = RC(A, B) = RF(A, B, B), or for B < 0 the principal value √(A/(A - B))·RC(A - B, -B). */
function rc(closeness: number): void {
  const isPrincipal = highOf(B) < 0;
  root(FIRST, A);
  scale(B, B, isPrincipal ? -1 : 1);
  root(FIRST + 1, B);
  scale(FIRST + 2, FIRST + 1, 1);
  if (isPrincipal) {
    const half = highOf(A) + highOf(B) === Infinity ? 0.5 : 1;
    scale(A, A, half * half);
    scale(B, B, half * half);
    add(B, A, B);
    scale(A, FIRST, 1);
    root(FIRST, B);
    scale(FIRST, FIRST, 1 / half);
    divide(A, A, FIRST);
  }
  firstKind(closeness);
  if (isPrincipal) multiply(RESULT, RESULT, A);
}

/** RESULT·8^n = RJ(X, Y, Z, P) for P > 0, and returns n. With the largest root at 2^280, products stay in range. */
function rj(closeness: number): number {
  const exponent = 280 - (exponentOf(Math.max(highOf(X), highOf(Y), highOf(Z), highOf(P))) >> 1);
  for (let i = 0; i < 4; i++) {
    root(THIRD + i, X + i);
    scale(THIRD + i, THIRD + i, powerOfTwo(exponent));
  }
  thirdKind(closeness);
  return exponent;
}

/**
 * RESULT·factor³ = RJ for X ≤ Y ≤ Z and P < 0, where factor² brings them near 1. With q = y + (z - y)(y - x)/(y - p),
 *
 *     (y - p)·RJ(x, y, z, p) = (q - y)·RJ(x, y, z, q) + 3·(RC(xz/y, pq/y) - RF(x, y, z)).
 */
function principalValue(factor: number): void {
  for (let i = X; i <= P; i++) set(i, highOf(i) * factor * factor, 0);
  subtract(GAP, Y, P);
  subtract(A, Y, X);
  subtract(B, Z, Y);
  divide(RISE, A, GAP);
  multiply(RISE, RISE, B);
  divide(A, Z, Y);
  multiply(A, A, X);
  divide(B, P, Y);
  add(P, Y, RISE);
  multiply(B, B, P);
  rc(CLOSER);
  scale(TOTAL, RESULT, 1);
  rf(CLOSER);
  subtract(TOTAL, TOTAL, RESULT);
  set(A, 3, 0);
  multiply(TOTAL, TOTAL, A);
  const unit = powerOfTwo(rj(CLOSER));
  for (let i = 0; i < 3; i++) scale(RESULT, RESULT, unit);
  multiply(RESULT, RESULT, RISE);
  add(RESULT, RESULT, TOTAL);
  divide(RESULT, RESULT, GAP);
}

export function extendedRC(x: number, y: number): number {
  set(A, x, 0);
  set(B, y, 0);
  rc(CLOSE);
  return highOf(RESULT);
}

export function extendedRF(x: number, y: number, z: number): number {
  load(x, y, z, 0);
  rf(CLOSE);
  return highOf(RESULT);
}

/**
 * For x ≤ y ≤ z. NaN if the largest magnitude is over 2^1700 times y or |p|, or 2^700 times for a principal value: the
 * intermediate results would leave the range of doubles.
 */
export function extendedRJ(x: number, y: number, z: number, p: number): number {
  const top = exponentOf(Math.max(z, Math.abs(p)));
  const bottom = exponentOf(Math.min(y, Math.abs(p)));
  if (top - bottom > (p > 0 ? 1700 : 700)) return NaN;
  load(x, y, z, p);
  const exponent = p > 0 ? rj(CLOSE) : -((top + bottom) >> 2);
  if (p < 0) principalValue(powerOfTwo(exponent));
  return shifted(highOf(RESULT), 3 * exponent);
}
