/**
 * The inner loops of the L1 fit. Arrays are byte addresses of doubles (lists: of 32-bit integers). A matrix is stored by
 * rows of an even `width`. An array with one element a row has room for an even count, and its padding may be
 * overwritten. Nothing is allocated, and a row's result does not depend on its position.
 * test/l1/kernel.test.ts holds the compensated sums to exact arithmetic.
 */

import { productError } from "../../base/elementary/kernels/double-double";
import { total } from "../../base/elementary/kernels/lanes";
import { pairAt, realAt, rowAt, setPair, setReal } from "./addresses";
import { accumulate, compensatedDot, dotTwoRows, plainDot } from "./products";

const EXPONENT_BITS: u64 = 0x7ff0000000000000;

export function dot(a: usize, b: usize, width: i32): f64 {
  return plainDot(a, b, width);
}

/** target += factor·row */
export function addMultiple(target: usize, row: usize, factor: f64, width: i32): void {
  const factors = f64x2.splat(factor);
  for (let j = 0; j < width; j += 2) {
    setPair(target, j, f64x2.add(pairAt(target, j), f64x2.mul(factors, pairAt(row, j))));
  }
}

/** (upper, lower) ← (cosine·upper + sine·lower, cosine·lower - sine·upper) */
export function rotate(upper: usize, lower: usize, cosine: f64, sine: f64, width: i32): void {
  const c = f64x2.splat(cosine);
  const s = f64x2.splat(sine);
  for (let j = 0; j < width; j += 2) {
    const a = pairAt(upper, j);
    const b = pairAt(lower, j);
    setPair(upper, j, f64x2.add(f64x2.mul(c, a), f64x2.mul(s, b)));
    setPair(lower, j, f64x2.sub(f64x2.mul(c, b), f64x2.mul(s, a)));
  }
}

/** values = matrix·vector and terms = |matrix|·|vector|. */
export function multiply(values: usize, terms: usize, matrix: usize, vector: usize, count: i32, width: i32): void {
  for (let i = 0; i < count; i += 2) {
    dotTwoRows(rowAt(matrix, i, width), rowAt(matrix, min(i + 1, count - 1), width), vector, width, values, terms, i);
  }
}

/** As `multiply`, for the listed rows; the results are in the order of the list. */
export function multiplyListed(
  values: usize,
  terms: usize,
  matrix: usize,
  vector: usize,
  list: usize,
  count: i32,
  width: i32,
): void {
  for (let i = 0; i < count; i += 2) {
    const first = rowAt(matrix, load<i32>(list + 4 * i), width);
    const second = rowAt(matrix, load<i32>(list + 4 * min(i + 1, count - 1)), width);
    dotTwoRows(first, second, vector, width, values, terms, i);
  }
}

/**
 * values = matrix·vector - rhs and terms = |matrix|·|vector| + |rhs|. A value within `cancellation` of its terms is
 * computed again in twice the precision.
 */
export function residuals(
  values: usize,
  terms: usize,
  matrix: usize,
  vector: usize,
  rhs: usize,
  cancellation: f64,
  count: i32,
  width: i32,
): void {
  multiply(values, terms, matrix, vector, count, width);
  for (let i = 0; i < count; i++) {
    const offset = realAt(rhs, i);
    const size = realAt(terms, i) + abs(offset);
    let value = realAt(values, i) - offset;
    if (abs(value) <= cancellation * size) value = compensatedDot(rowAt(matrix, i, width), vector, offset, width);
    setReal(values, i, value);
    setReal(terms, i, size);
  }
}

/** (high, low) += factor·row in double-double, for a factor that is a power of two. */
export function addExactMultiple(high: usize, low: usize, row: usize, factor: f64, width: i32): void {
  const factors = f64x2.splat(factor);
  for (let j = 0; j < width; j += 2) accumulate(high, low, j, f64x2.mul(factors, pairAt(row, j)), f64x2.splat(0));
}

/** (high, low) += matrixᵀ·vector in double-double, and terms += |matrix|ᵀ·|vector|. */
export function addCombination(
  high: usize,
  low: usize,
  terms: usize,
  matrix: usize,
  vector: usize,
  count: i32,
  width: i32,
): void {
  for (let i = 0; i < count; i++) {
    const factors = f64x2.splat(realAt(vector, i));
    const row = rowAt(matrix, i, width);
    for (let j = 0; j < width; j += 2) {
      const entries = pairAt(row, j);
      const product = f64x2.mul(factors, entries);
      accumulate(high, low, j, product, productError(factors, entries));
      setPair(terms, j, f64x2.add(pairAt(terms, j), f64x2.abs(product)));
    }
  }
}

/** maxima_j = max(maxima_j, |matrix_ij|) over the rows. */
export function columnMaxima(maxima: usize, matrix: usize, count: i32, width: i32): void {
  for (let i = 0; i < count; i++) {
    const row = rowAt(matrix, i, width);
    for (let j = 0; j < width; j += 2) setPair(maxima, j, f64x2.pmax(pairAt(maxima, j), f64x2.abs(pairAt(row, j))));
  }
}

/**
 * Multiplies the columns by `scales`, and then divides each row by its weight: the power of two that brings its
 * largest entry into [1, 2), or `least` if that is more.
 */
export function normaliseRows(matrix: usize, weights: usize, scales: usize, least: f64, count: i32, width: i32): void {
  for (let i = 0; i < count; i++) {
    const row = rowAt(matrix, i, width);
    let largest = f64x2.splat(least);
    for (let j = 0; j < width; j += 2) {
      largest = f64x2.pmax(largest, f64x2.abs(f64x2.mul(pairAt(row, j), pairAt(scales, j))));
    }
    const bits = reinterpret<u64>(max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
    const weight = reinterpret<f64>(bits & EXPONENT_BITS);
    const inverse = f64x2.splat(1 / weight);
    for (let j = 0; j < width; j += 2)
      setPair(row, j, f64x2.mul(f64x2.mul(pairAt(row, j), pairAt(scales, j)), inverse));
    setReal(weights, i, weight);
  }
}

/**
 * Orders the breakpoints along an edge. Rates within `noise` of their terms become 0. A row that nears its kink gets the
 * key distance/|rate|, or -|rate|/nudge if its distance is 0, so that those come first, in the order of nudge/|rate|.
 * Other rows get +∞. Over the rows that move, `sums` receives Σ slope·rate, Σ |slope·rate| and Σ |slope|·terms.
 */
export function orderBreakpoints(
  keys: usize,
  sums: usize,
  rates: usize,
  terms: usize,
  sides: usize,
  slopes: usize,
  distances: usize,
  nudges: usize,
  noise: f64,
  count: i32,
): void {
  const zero = f64x2.splat(0);
  let slope = zero;
  let variation = zero;
  let uncertainty = zero;
  for (let i = 0; i < count; i += 2) {
    const moves = f64x2.gt(f64x2.abs(pairAt(rates, i)), f64x2.mul(f64x2.splat(noise), pairAt(terms, i)));
    const rate = v128.and(pairAt(rates, i), moves);
    setPair(rates, i, rate);
    const change = f64x2.mul(pairAt(slopes, i), rate);
    slope = f64x2.add(slope, change);
    variation = f64x2.add(variation, f64x2.abs(change));
    uncertainty = f64x2.add(uncertainty, f64x2.mul(f64x2.abs(pairAt(slopes, i)), v128.and(pairAt(terms, i), moves)));
    const away = f64x2.mul(pairAt(sides, i), rate);
    const atKink = f64x2.eq(pairAt(distances, i), zero);
    const key = f64x2.div(
      v128.bitselect(away, pairAt(distances, i), atKink),
      v128.bitselect(pairAt(nudges, i), f64x2.abs(rate), atKink),
    );
    setPair(keys, i, v128.bitselect(key, f64x2.splat(Infinity), f64x2.lt(away, zero)));
  }
  setReal(sums, 0, total(slope));
  setReal(sums, 1, total(variation));
  setReal(sums, 2, total(uncertainty));
}

/** Lists the rows whose key is at most `limit`, and returns their count. */
export function listUpTo(list: usize, keys: usize, limit: f64, count: i32): i32 {
  let found = 0;
  for (let i = 0; i < count; i += 2) {
    const within = i64x2.bitmask(f64x2.le(pairAt(keys, i), f64x2.splat(limit)));
    store<i32>(list + 4 * found, i);
    found += within & 1;
    store<i32>(list + 4 * found, i + 1);
    found += within >> 1;
  }
  return found;
}

/**
 * distance += step·side·rate and history += step·terms. A distance below `noise` times its history becomes 0.
 * Returns the objective, Σ |slope|·distance.
 */
export function advance(
  distances: usize,
  histories: usize,
  rates: usize,
  terms: usize,
  sides: usize,
  slopes: usize,
  step: f64,
  noise: f64,
  count: i32,
): f64 {
  const steps = f64x2.splat(step);
  let objective = f64x2.splat(0);
  for (let i = 0; i < count; i += 2) {
    const history = f64x2.add(pairAt(histories, i), f64x2.mul(steps, pairAt(terms, i)));
    const moved = f64x2.add(pairAt(distances, i), f64x2.mul(steps, f64x2.mul(pairAt(sides, i), pairAt(rates, i))));
    const distance = v128.and(moved, f64x2.gt(moved, f64x2.mul(f64x2.splat(noise), history)));
    setPair(histories, i, history);
    setPair(distances, i, distance);
    objective = f64x2.add(objective, f64x2.mul(f64x2.abs(pairAt(slopes, i)), distance));
  }
  return total(objective);
}

/** nudge = |nudge + step·side·rate| for the rows whose distance is 0. */
export function advanceNudges(
  nudges: usize,
  distances: usize,
  rates: usize,
  sides: usize,
  step: f64,
  count: i32,
): void {
  for (let i = 0; i < count; i += 2) {
    const change = f64x2.mul(f64x2.splat(step), f64x2.mul(pairAt(sides, i), pairAt(rates, i)));
    const atKink = f64x2.eq(pairAt(distances, i), f64x2.splat(0));
    setPair(nudges, i, f64x2.abs(f64x2.add(pairAt(nudges, i), v128.and(change, atKink))));
  }
}
