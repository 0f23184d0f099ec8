/**
 * The inner loops of the L1 fit. Arrays are byte addresses of doubles (lists: of 32-bit integers). A matrix is stored by
 * rows of an even `width`. An array with one element a row has room for an even count, and its padding may be
 * overwritten. Nothing is allocated, and a row's result does not depend on its position.
 * test/l1/kernel.test.ts holds the compensated sums to exact arithmetic.
 */

import { productError, sumError } from "../../base/elementary/kernels/double-double";
import { add, choose, div, entry, mul, mulAdd, splat, sub, total } from "../../base/elementary/kernels/lanes";
import { pairAt, realAt, rowAt, setPair, setReal } from "./addresses";
import { accumulate, compensatedDot, dotTwoRows, plainDot } from "./products";

const EXPONENT_BITS: u64 = 0x7ff0000000000000;
const BLOCK_ROWS: i32 = 32;

export function dot(a: usize, b: usize, width: i32): f64 {
  return plainDot(a, b, width);
}

/** target += factor·row */
export function addMultiple(target: usize, row: usize, factor: f64, width: i32): void {
  const factors = splat(factor);
  for (let j = 0; j < width; j += 2) {
    setPair(target, j, add(pairAt(target, j), mul(factors, pairAt(row, j))));
  }
}

/** (upper, lower) ← (cosine·upper + sine·lower, cosine·lower - sine·upper) */
export function rotate(upper: usize, lower: usize, cosine: f64, sine: f64, width: i32): void {
  const c = splat(cosine);
  const s = splat(sine);
  for (let j = 0; j < width; j += 2) {
    const a = pairAt(upper, j);
    const b = pairAt(lower, j);
    setPair(upper, j, add(mul(c, a), mul(s, b)));
    setPair(lower, j, sub(mul(c, b), mul(s, a)));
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
  const factors = splat(factor);
  for (let j = 0; j < width; j += 2) accumulate(high, low, j, mul(factors, pairAt(row, j)), splat(0));
}

/** As `addExactMultiple` for each row in turn. The sums stay in registers over a block of rows. */
export function addExactCombination(
  high: usize,
  low: usize,
  matrix: usize,
  factors: usize,
  count: i32,
  width: i32,
): void {
  for (let first = 0; first < count; first += BLOCK_ROWS) {
    const end = min(first + BLOCK_ROWS, count);
    for (let j = 0; j < width; j += 2) {
      let sum = pairAt(high, j);
      let error = pairAt(low, j);
      for (let i = first; i < end; i++) {
        const addend = mul(entry(factors, i), pairAt(rowAt(matrix, i, width), j));
        error = add(error, sumError(sum, addend));
        sum = add(sum, addend);
      }
      setPair(high, j, sum);
      setPair(low, j, error);
    }
  }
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
    const factors = splat(realAt(vector, i));
    const row = rowAt(matrix, i, width);
    for (let j = 0; j < width; j += 2) {
      const entries = pairAt(row, j);
      const product = mul(factors, entries);
      accumulate(high, low, j, product, productError(factors, entries));
      setPair(terms, j, add(pairAt(terms, j), f64x2.abs(product)));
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
    let largest = splat(least);
    for (let j = 0; j < width; j += 2) {
      largest = f64x2.pmax(largest, f64x2.abs(mul(pairAt(row, j), pairAt(scales, j))));
    }
    const bits = reinterpret<u64>(max(f64x2.extract_lane(largest, 0), f64x2.extract_lane(largest, 1)));
    const weight = reinterpret<f64>(bits & EXPONENT_BITS);
    const inverse = splat(1 / weight);
    for (let j = 0; j < width; j += 2) setPair(row, j, mul(mul(pairAt(row, j), pairAt(scales, j)), inverse));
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
  const zero = splat(0);
  let slope = zero;
  let variation = zero;
  let uncertainty = zero;
  for (let i = 0; i < count; i += 2) {
    const moves = f64x2.gt(f64x2.abs(pairAt(rates, i)), mul(splat(noise), pairAt(terms, i)));
    const rate = v128.and(pairAt(rates, i), moves);
    setPair(rates, i, rate);
    const change = mul(pairAt(slopes, i), rate);
    slope = add(slope, change);
    variation = add(variation, f64x2.abs(change));
    uncertainty = add(uncertainty, mul(f64x2.abs(pairAt(slopes, i)), v128.and(pairAt(terms, i), moves)));
    const away = mul(pairAt(sides, i), rate);
    const atKink = f64x2.eq(pairAt(distances, i), zero);
    const key = div(choose(atKink, away, pairAt(distances, i)), choose(atKink, pairAt(nudges, i), f64x2.abs(rate)));
    setPair(keys, i, choose(f64x2.lt(away, zero), key, splat(Infinity)));
  }
  setReal(sums, 0, total(slope));
  setReal(sums, 1, total(variation));
  setReal(sums, 2, total(uncertainty));
}

/** Lists the rows whose key is at most `limit`, and returns their count. */
export function listUpTo(list: usize, keys: usize, limit: f64, count: i32): i32 {
  let found = 0;
  for (let i = 0; i < count; i += 2) {
    const within = i64x2.bitmask(f64x2.le(pairAt(keys, i), splat(limit)));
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
  const steps = splat(step);
  let objective = splat(0);
  for (let i = 0; i < count; i += 2) {
    const history = add(pairAt(histories, i), mul(steps, pairAt(terms, i)));
    const moved = add(pairAt(distances, i), mul(steps, mul(pairAt(sides, i), pairAt(rates, i))));
    const distance = v128.and(moved, f64x2.gt(moved, mul(splat(noise), history)));
    setPair(histories, i, history);
    setPair(distances, i, distance);
    objective = add(objective, mul(f64x2.abs(pairAt(slopes, i)), distance));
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
    const change = mul(splat(step), mul(pairAt(sides, i), pairAt(rates, i)));
    const atKink = f64x2.eq(pairAt(distances, i), splat(0));
    setPair(nudges, i, f64x2.abs(add(pairAt(nudges, i), v128.and(change, atKink))));
  }
}

/** value/γ, clamped to ±weight. */
function huberSlopes(values: v128, weights: v128, inverseGamma: f64): v128 {
  return f64x2.pmin(f64x2.pmax(mul(splat(inverseGamma), values), f64x2.neg(weights)), weights);
}

/**
 * Sets `slopes` to those of Huber's function at the residuals `values`, and adds their changes times the rows to
 * `gradient`. Lists the rows whose slope is not clamped, and returns their count.
 */
export function updateHuberGradient(
  gradient: usize,
  slopes: usize,
  list: usize,
  matrix: usize,
  values: usize,
  weights: usize,
  inverseGamma: f64,
  count: i32,
  width: i32,
): i32 {
  let found = 0;
  for (let i = 0; i < count; i++) {
    const slope = f64x2.extract_lane(huberSlopes(entry(values, i), entry(weights, i), inverseGamma), 0);
    const change = slope - realAt(slopes, i);
    const isInZone = abs(slope) < realAt(weights, i);
    if (change === 0 && !isInZone) continue;
    addMultiple(gradient, rowAt(matrix, i, width), change, width);
    setReal(slopes, i, slope);
    store<i32>(list + 4 * found, i);
    found += i32(isInZone);
  }
  return found;
}

/** The derivative of Huber's function along a line, at the residuals values + step·rates. */
export function huberDerivative(
  values: usize,
  rates: usize,
  weights: usize,
  step: f64,
  inverseGamma: f64,
  count: i32,
): f64 {
  let sum = splat(0);
  for (let i = 0; i < count; i += 2) {
    // After an odd count of equations comes a constraint.
    const rate = i + 1 < count ? pairAt(rates, i) : v128.load64_zero(rates + 8 * i);
    sum = mulAdd(
      rate,
      huberSlopes(mulAdd(splat(step), rate, pairAt(values, i)), pairAt(weights, i), inverseGamma),
      sum,
    );
  }
  return total(sum);
}

/** values += step·rates. Returns how many change sign. */
export function moveResiduals(values: usize, rates: usize, step: f64, count: i32): i32 {
  let crossings = 0;
  for (let i = 0; i < count; i += 2) {
    const moved = mulAdd(splat(step), pairAt(rates, i), pairAt(values, i));
    crossings += popcnt(i64x2.bitmask(v128.xor(moved, pairAt(values, i))));
    setPair(values, i, moved);
  }
  return crossings;
}
