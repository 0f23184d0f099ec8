/**
 * Carlson's duplication, in double-double on the square roots of the arguments. A step adds
 * λ = √x√y + √y√z + √z√x to each argument, and x + λ = (√x + √y)(√x + √z). The usual division by 4 is left out.
 */
import { ddAdd, ddDivide, ddMultiply, ddSqrt, low } from "../base/double-double.js";

/** √x, √y, √z and, for the third kind, √p: each as a high and a low part. */
export type Roots = Float64Array;

/** √(√x + √y) and so on round, likewise. */
const pairs = /* @__PURE__ */ new Float64Array(6);

/** Stores a value that a `dd` function has just returned. */
export function store(parts: Float64Array, i: number, value: number): void {
  parts[2 * i] = value;
  parts[2 * i + 1] = low();
}

export function ddSumOf(parts: Float64Array, i: number, j: number): number {
  return ddAdd(parts[2 * i], parts[2 * i + 1], parts[2 * j], parts[2 * j + 1]);
}

export function ddProductOf(parts: Float64Array, i: number, j: number): number {
  return ddMultiply(parts[2 * i], parts[2 * i + 1], parts[2 * j], parts[2 * j + 1]);
}

/** Steps the first three roots. */
export function duplicate(roots: Roots): void {
  for (let i = 0; i < 3; i++) store(pairs, i, ddSqrt(ddSumOf(roots, i, (i + 1) % 3), low()));
  for (let i = 0; i < 3; i++) store(roots, i, ddProductOf(pairs, i, (i + 2) % 3));
}

/** Whether the first `count` roots are too far apart for the series. False if one is NaN. */
export function areApart(roots: Roots, count: number): boolean {
  let spread = 0;
  for (let i = 1; i < count; i++) spread = Math.max(spread, Math.abs(roots[2 * i] - roots[0]));
  return spread > roots[0] / 512;
}

/** (argument i) / x - 1. */
function excess(roots: Roots, i: number): number {
  const ofRoot = (roots[2 * i] - roots[0] + (roots[2 * i + 1] - roots[1])) / roots[0];
  return ofRoot * (2 + ofRoot);
}

/**
 * RF(x, y, z)·√x - 1 for `power` 1, and RJ(x, y, z, p)·√x³ - 1 for `power` 3, when the arguments are close. It is the
 * series to degree 7 in the symmetric functions of their relative distances from the mean, where p counts twice.
 */
export function seriesExcess(roots: Roots, power: 1 | 3): number {
  const y = excess(roots, 1);
  const z = excess(roots, 2);
  const p = power === 3 ? excess(roots, 3) : 0;
  const mean = (y + z + 2 * p) / (power + 2);
  let e2 = 0;
  let e3 = 0;
  let e4 = 0;
  let e5 = 0;
  for (let i = 0, e1 = 0; i < power + 2; i++) {
    const distance = (mean - (i === 0 ? 0 : i === 1 ? y : i === 2 ? z : p)) / (1 + mean);
    e5 += e4 * distance;
    e4 += e3 * distance;
    e3 += e2 * distance;
    e2 += e1 * distance;
    e1 += distance;
  }
  const series =
    (power / 16) *
    ((15 * e2 * e2 * e3 - 12 * (e3 * e4 + e2 * e5)) / (14 + power) +
      (6 * e3 * e3 + 12 * e2 * e4 - 5 * e2 * e2 * e2) / (12 + power) +
      (8 * e5 - 12 * e2 * e3) / (10 + power) +
      (6 * e2 * e2 - 8 * e4) / (8 + power) +
      (8 * e3) / (6 + power) -
      (8 * e2) / (4 + power));
  const root = Math.sqrt(1 + mean);
  const first = -mean / (root * (1 + root));
  const ofMean = power === 1 ? first : first * (3 + first * (3 + first));
  return ofMean + series * (1 + ofMean);
}

/** RF, using up the roots. At most one is 0; then each step at least halves the logarithm of their ratio. */
export function ddFirstKind(roots: Roots): number {
  let weight = 1;
  for (; areApart(roots, 3); weight *= 2) duplicate(roots);
  return ddDivide(ddAdd(weight, 0, weight * seriesExcess(roots, 1), 0), low(), roots[0], roots[1]);
}
