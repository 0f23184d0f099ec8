/**
 * Householder reflections of a block of rows against a row of the triangle. The block is stored by columns, `pitch`
 * bytes apart. `height` is the bytes in use in each column, a whole number of pairs of pairs.
 */
import { total } from "../../../base/elementary/kernels/lanes";
import { GROW, PAIR, pair, REAL, SHRINK } from "./layout";

function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

function largestMagnitude(column: usize, height: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  for (let at = column; at < column + height; at += 2 * PAIR) {
    even = f64x2.pmax(even, f64x2.abs(v128.load(at)));
    odd = f64x2.pmax(odd, f64x2.abs(v128.load(at, PAIR)));
  }
  const both = f64x2.pmax(even, odd);
  return max(f64x2.extract_lane(both, 0), f64x2.extract_lane(both, 1));
}

/** Divides a column by a number that no element exceeds in magnitude, and returns the quotients' sum of squares. */
function normalise(column: usize, height: usize, divisor: f64): f64 {
  const lift = abs(divisor) < SHRINK ? GROW : 1;
  const lifts = f64x2.splat(lift);
  const reciprocal = f64x2.splat(1 / (divisor * lift));
  let even = f64x2.splat(0);
  let odd = even;
  for (let at = column; at < column + height; at += 2 * PAIR) {
    const first = f64x2.mul(f64x2.mul(v128.load(at), lifts), reciprocal);
    const second = f64x2.mul(f64x2.mul(v128.load(at, PAIR), lifts), reciprocal);
    v128.store(at, first);
    v128.store(at, second, PAIR);
    even = addProduct(even, first, first);
    odd = addProduct(odd, second, second);
  }
  return total(f64x2.add(even, odd));
}

/** The Euclidean norm of a column, which it overwrites. */
export function columnNorm(column: usize, height: usize): f64 {
  const largest = largestMagnitude(column, height);
  return largest * sqrt(normalise(column, height, largest > 0 ? largest : 1));
}

function exchange(first: usize, second: usize): void {
  const value = load<f64>(first);
  store<f64>(first, load<f64>(second));
  store<f64>(second, value);
}

/** The inner products of the column `v` with two others. */
function innerProducts(v: usize, left: usize, right: usize, height: usize): v128 {
  let leftEven = f64x2.splat(0);
  let leftOdd = leftEven;
  let rightEven = leftEven;
  let rightOdd = leftEven;
  for (let at: usize = 0; at < height; at += 2 * PAIR) {
    const even = v128.load(v + at);
    const odd = v128.load(v + at, PAIR);
    leftEven = addProduct(leftEven, even, v128.load(left + at));
    leftOdd = addProduct(leftOdd, odd, v128.load(left + at, PAIR));
    rightEven = addProduct(rightEven, even, v128.load(right + at));
    rightOdd = addProduct(rightOdd, odd, v128.load(right + at, PAIR));
  }
  return pair(total(f64x2.add(leftEven, leftOdd)), total(f64x2.add(rightEven, rightOdd)));
}

/** Adds multiples of the column `v` to two others. */
function addMultiples(v: usize, left: usize, right: usize, height: usize, factors: v128): void {
  const leftFactor = f64x2.splat(f64x2.extract_lane(factors, 0));
  const rightFactor = f64x2.splat(f64x2.extract_lane(factors, 1));
  for (let at: usize = 0; at < height; at += 2 * PAIR) {
    const even = v128.load(v + at);
    const odd = v128.load(v + at, PAIR);
    v128.store(left + at, addProduct(v128.load(left + at), even, leftFactor));
    v128.store(left + at, addProduct(v128.load(left + at, PAIR), odd, leftFactor), PAIR);
    v128.store(right + at, addProduct(v128.load(right + at), even, rightFactor));
    v128.store(right + at, addProduct(v128.load(right + at, PAIR), odd, rightFactor), PAIR);
  }
}

/** Where the pivot row, of `length` entries, keeps what matches the block's k-th column from the diagonal. */
function topOf(diagonal: usize, length: usize, k: usize): usize {
  return k < length ? diagonal + k * REAL : diagonal - (k + 1 - length) * REAL;
}

/**
 * Eliminates the block's column `v` against the row at `diagonal`, which has `length` entries from there on.
 * With v divided by the pivot and rho² = 1 + v·v, each later column (t, b) of pivot row and block becomes
 * t' = -(t + v·b) / rho and b' = b + v·(t' - t) / (1 + rho).
 */
export function reflect(diagonal: usize, length: usize, v: usize, pitch: usize, height: usize): void {
  const largest = largestMagnitude(v, height);
  if (largest === 0) return;
  if (largest > abs(load<f64>(diagonal))) {
    let row: usize = 0;
    while (row + REAL < height && abs(load<f64>(v + row)) !== largest) row += REAL;
    for (let k: usize = 0; k <= length; k++) exchange(topOf(diagonal, length, k), v + k * pitch + row);
  }
  const pivot = load<f64>(diagonal);
  const rho = sqrt(1 + normalise(v, height, pivot));
  store<f64>(diagonal, -pivot * rho);
  for (let k: usize = 1; k <= length; k += 2) {
    const left = v + k * pitch;
    const leftTop = topOf(diagonal, length, k);
    const rightTop = topOf(diagonal, length, k + 1);
    const before = pair(load<f64>(leftTop), load<f64>(rightTop));
    const after = f64x2.div(f64x2.add(before, innerProducts(v, left, left + pitch, height)), f64x2.splat(-rho));
    store<f64>(leftTop, f64x2.extract_lane(after, 0));
    store<f64>(rightTop, f64x2.extract_lane(after, 1));
    addMultiples(v, left, left + pitch, height, f64x2.div(f64x2.sub(after, before), f64x2.splat(1 + rho)));
  }
}
