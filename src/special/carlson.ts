/**
 * Carlson's symmetric elliptic integrals, for x, y, z ≥ 0. They are Infinity where the integral diverges, and 0 at an
 * infinite argument.
 */
import { dd, ddAdd, ddDivide, ddExact, ddMultiply, ddSqrt, low, sumError } from "../base/double-double.js";
import { exponentOf, shifted } from "../base/magnitudes.js";
import { areApart, ddFirstKind, ddProductOf, ddSumOf, duplicate, seriesExcess, store } from "./duplication.js";

const firstRoots = /* @__PURE__ */ new Float64Array(6);
const thirdRoots = /* @__PURE__ */ new Float64Array(8);

function median(x: number, y: number, z: number): number {
  return Math.max(Math.min(x, y), Math.min(Math.max(x, y), z));
}

function ddShifted(value: number, valueLow: number, exponent: number): number {
  const high = shifted(value, exponent);
  return Number.isFinite(high) ? dd(high, shifted(valueLow, exponent)) : ddExact(high);
}

function ddRF(x: number, y: number, z: number): number {
  store(firstRoots, 0, ddSqrt(x, 0));
  store(firstRoots, 1, ddSqrt(y, 0));
  store(firstRoots, 2, ddSqrt(z, 0));
  return ddFirstKind(firstRoots);
}

/** RC(x, y) = RF(x, y, y), and for y < 0 the principal value √(x/(x - y))·RC(x - y, -y). */
function ddRC(x: number, xLow: number, y: number, yLow: number): number {
  store(firstRoots, 1, y > 0 ? ddSqrt(y, yLow) : ddSqrt(-y, -yLow));
  firstRoots.copyWithin(4, 2, 4);
  const root = ddSqrt(x, xLow);
  const rootLow = low();
  store(firstRoots, 0, root);
  if (y > 0) return ddFirstKind(firstRoots);

  const half = x - y === Infinity ? 0.5 : 1;
  const quarter = half * half;
  const difference = ddAdd(x * quarter, xLow * quarter, -y * quarter, -yLow * quarter);
  store(firstRoots, 0, dd(ddSqrt(difference, low()) / half, low() / half));
  const ratio = ddDivide(root, rootLow, firstRoots[0], firstRoots[1]);
  const ratioLow = low();
  return ddMultiply(ddFirstKind(firstRoots), low(), ratio, ratioLow);
}

/**
 * One step of RJ(x, y, z, p) = 2·RJ(x + λ, y + λ, z + λ, p + λ) + 6·RC(1, 2√p·(p + λ)/d)/d, where
 * d = (√p + √x)(√p + √y)(√p + √z). Returns the last term over 6.
 */
function ddStep(roots: Float64Array): number {
  let d = 1;
  let dLow = 0;
  let next = ddProductOf(roots, 3, 3);
  let nextLow = low();
  for (let i = 0; i < 3; i++) {
    d = ddMultiply(ddSumOf(roots, i, 3), low(), d, dLow);
    dLow = low();
    next = ddAdd(ddProductOf(roots, i, (i + 1) % 3), low(), next, nextLow);
    nextLow = low();
  }
  const half = ddMultiply(ddDivide(next, nextLow, d, dLow), low(), roots[6], roots[7]);
  const term = ddDivide(ddRC(1, 0, 2 * half, 2 * low()), low(), d, dLow);
  const termLow = low();
  duplicate(roots);
  store(roots, 3, ddSqrt(next, nextLow));
  return dd(term, termLow);
}

/** RJ·2^exponent for p > 0. The largest root is scaled to 2^280, which keeps d in range. */
function ddRJ(x: number, y: number, z: number, p: number, pLow: number, exponent: number): number {
  const roots = thirdRoots;
  const scale = 280 - (exponentOf(Math.max(x, y, z, p)) >> 1);
  store(roots, 0, ddSqrt(x, 0));
  store(roots, 1, ddSqrt(y, 0));
  store(roots, 2, ddSqrt(z, 0));
  store(roots, 3, ddSqrt(p, pLow));
  for (let i = 0; i < 8; i++) roots[i] = shifted(roots[i], scale);
  let sum = 0;
  let sumLow = 0;
  let weight = 1;
  // A p far above the rest gains on them by a factor of 4 a step, so there are fewer than 1000 steps.
  for (; areApart(roots, 4); weight *= 2) {
    sum = ddAdd(ddMultiply(ddStep(roots), low(), 6 * weight, 0), low(), sum, sumLow);
    sumLow = low();
  }
  let last = dd(weight, weight * seriesExcess(roots, 3));
  for (let i = 0; i < 3; i++) last = ddDivide(last, low(), roots[0], roots[1]);
  return ddShifted(ddAdd(last, low(), sum, sumLow), low(), 3 * scale + exponent);
}

/**
 * For x ≤ y ≤ z and p < 0, with q = y + (z - y)(y - x)/(y - p):
 *
 *     (y - p)·RJ(x, y, z, p) = (q - y)·RJ(x, y, z, q) - 3·RF(x, y, z) + 3·RC(xz/y, pq/y).
 */
function principalValue(x: number, y: number, z: number, p: number, exponent: number): number {
  const gap = ddAdd(y, 0, -p, 0);
  const gapLow = low();
  const rise = ddMultiply(ddDivide(y - x, sumError(y, -x), gap, gapLow), low(), z - y, sumError(z, -y));
  const riseLow = low();
  const q = ddAdd(rise, riseLow, y, 0);
  const qLow = low();
  const negative = ddMultiply(ddDivide(q, qLow, y, 0), low(), p, 0);
  const negativeLow = low();
  const circular = ddRC(ddMultiply(ddDivide(z, 0, y, 0), low(), x, 0), low(), negative, negativeLow);
  const circularLow = low();
  const first = ddMultiply(ddAdd(-ddRF(x, y, z), -low(), circular, circularLow), low(), 3, 0);
  const firstLow = low();
  const sum = ddAdd(ddMultiply(ddRJ(x, y, z, q, qLow, 0), low(), rise, riseLow), low(), first, firstLow);
  return shifted(ddDivide(sum, low(), gap, gapLow), exponent);
}

/** For y < 0, the Cauchy principal value. */
export function carlsonRC(x: number, y: number): number {
  if (y === 0) return x + Infinity;
  return Math.max(x, Math.abs(y)) === Infinity ? 0 : ddRC(x, 0, y, 0);
}

export function carlsonRF(x: number, y: number, z: number): number {
  if (median(x, y, z) === 0) return Infinity;
  return Math.max(x, y, z) === Infinity ? 0 : ddRF(x, y, z);
}

/**
 * For p < 0, the Cauchy principal value. NaN if the largest magnitude is over 2^1700 times |p| or the middle one of
 * x, y, z, or 2^700 times for a principal value: the intermediate results would leave the range of doubles.
 */
export function carlsonRJ(x: number, y: number, z: number, p: number): number {
  const middle = median(x, y, z);
  const smallest = Math.min(middle, Math.abs(p));
  if (smallest === 0) return p < 0 ? -Infinity : Infinity;
  const largest = Math.max(x, y, z, Math.abs(p));
  if (!(largest < Infinity)) return 1 / largest;
  const top = exponentOf(largest);
  const bottom = exponentOf(smallest);
  if (top - bottom > (p > 0 ? 1700 : 700)) return NaN;
  if (p > 0) return ddRJ(x, y, z, p, 0, 0);
  const scale = -2 * ((top + bottom) >> 2);
  const least = shifted(Math.min(x, y, z), scale);
  return principalValue(
    least,
    shifted(middle, scale),
    shifted(Math.max(x, y, z), scale),
    shifted(p, scale),
    1.5 * scale,
  );
}

export function carlsonRD(x: number, y: number, z: number): number {
  return carlsonRJ(x, y, z, z);
}
