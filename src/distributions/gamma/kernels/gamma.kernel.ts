/**
 * The gamma density f = x^(a-1)·e^(-x/b) / (b^a·Γ(a)), or its logarithm, over a window of points.
 *
 * log f is found as a sum of two doubles, by the direct formula for shapes up to 2^16 and in saddle-point form above,
 * and exponentiated once. An element's result depends on its own x, a and b alone. Where those are not all positive
 * and finite, or x/b overflows, the result is unspecified and the caller supplies it.
 *
 * Each step is a loop of its own: short chains of dependent operations let the processor overlap several points.
 * The hot loops test at the bottom, which lets V8 hoist their constants.
 *
 * Accuracy: 2 ulp for f, and 2 ulp of max(1, |log f|) for the logarithm (test/gamma, `npm run accuracy`).
 */
import { high, low, replaceLanes, SUM_BYTES } from "../../../base/elementary/kernels/double-double";
import { expOfSum } from "../../../base/elementary/kernels/exp";
import { splat } from "../../../base/elementary/kernels/lanes";
import { log } from "../../../base/elementary/kernels/log";
import { storeLogDensity, storeScaleLog, storeShiftedLog, storeSplitScale, storeTerms, TERMS_BYTES } from "./direct";
import { storeLogGamma, storeLogGammas } from "./log-gamma";
import { storeDeviation, storeNearDeviance, storeRatios, storeSaddlePoint } from "./saddle-point";

const GREATEST_DIRECT_SHAPE: f64 = 65536;

const SADDLE_POINT: usize = memory.data(32, 16);

// What `density` keeps between calls: the last shape and scale, and their terms.
const LAST_PARAMETERS: usize = memory.data(16, 16);
const LAST_TERMS: usize = memory.data(<i32>TERMS_BYTES, 16);
const ONE_SUM: usize = memory.data(32, 16);

function pair(column: usize, i: usize): v128 {
  return v128.load(column + 16 * i);
}

function isLarge(a: usize, i: usize): v128 {
  return f64x2.gt(pair(a, i), splat(GREATEST_DIRECT_SHAPE));
}

function hasLargeShape(a: usize, pairs: usize): bool {
  let anyLarge = splat(0);
  let i: usize = 0;
  do anyLarge = v128.or(anyLarge, isLarge(a, i));
  while (++i < pairs);
  return v128.any_true(anyLarge);
}

function storeAllTerms(terms: usize, a: usize, b: usize, logGammas: usize, step: usize, pairs: usize): void {
  let i: usize = 0;
  do storeSplitScale(terms + TERMS_BYTES * i, pair(a, i), pair(b, i));
  while (++i < pairs);
  i = 0;
  do storeScaleLog(terms + TERMS_BYTES * i);
  while (++i < pairs);
  i = 0;
  do storeTerms(terms + TERMS_BYTES * i, pair(a, i), logGammas + step * i);
  while (++i < pairs);
}

function storeShiftedLogs(sums: usize, x: usize, terms: usize, step: usize, pairs: usize): void {
  let i: usize = 0;
  do storeShiftedLog(sums + SUM_BYTES * i, pair(x, i), terms + step * i);
  while (++i < pairs);
}

/** Says whether every element is plainly in the domain. */
function storeLogDensities(sums: usize, x: usize, terms: usize, step: usize, pairs: usize): bool {
  let isOrdinary = i64x2.splat(-1);
  let i: usize = 0;
  do isOrdinary = v128.and(isOrdinary, storeLogDensity(sums + SUM_BYTES * i, pair(x, i), terms + step * i));
  while (++i < pairs);
  return i64x2.all_true(isOrdinary);
}

/** Replaces log f where the shape is large. `states` is the memory of the terms, which are done with. */
function applySaddlePoint(sums: usize, states: usize, x: usize, a: usize, b: usize, pairs: usize): void {
  for (let i: usize = 0; i < pairs; i++) {
    if (v128.any_true(isLarge(a, i))) storeDeviation(states + TERMS_BYTES * i, pair(x, i), pair(a, i), pair(b, i));
  }
  for (let i: usize = 0; i < pairs; i++) {
    if (v128.any_true(isLarge(a, i))) storeRatios(states + TERMS_BYTES * i);
  }
  for (let i: usize = 0; i < pairs; i++) {
    if (v128.any_true(isLarge(a, i))) storeNearDeviance(states + TERMS_BYTES * i);
  }
  for (let i: usize = 0; i < pairs; i++) {
    if (!v128.any_true(isLarge(a, i))) continue;
    storeSaddlePoint(SADDLE_POINT, states + TERMS_BYTES * i, pair(x, i), pair(a, i), pair(b, i));
    replaceLanes(sums + SUM_BYTES * i, isLarge(a, i), SADDLE_POINT);
  }
}

function storeExponentials(results: usize, sums: usize, pairs: usize): void {
  let i: usize = 0;
  do v128.store(results + 16 * i, expOfSum(high(sums + SUM_BYTES * i), low(sums + SUM_BYTES * i)));
  while (++i < pairs);
}

function storeHighParts(results: usize, sums: usize, pairs: usize): void {
  for (let i: usize = 0; i < pairs; i++) v128.store(results + 16 * i, high(sums + SUM_BYTES * i));
}

/** For the caller's value at x = 0. */
export function logarithm(scale: f64): f64 {
  return f64x2.extract_lane(log(splat(scale)), 0);
}

/** One result of `densities`, to the bit; or NaN if the shape is large or an argument not plainly in the domain. */
export function density(x: f64, a: f64, b: f64, asLog: bool): f64 {
  if (!(a > 0 && a <= GREATEST_DIRECT_SHAPE)) return NaN;
  if (a !== load<f64>(LAST_PARAMETERS) || b !== load<f64>(LAST_PARAMETERS, 8)) {
    store<f64>(LAST_PARAMETERS, a);
    store<f64>(LAST_PARAMETERS, b, 8);
    storeLogGamma(ONE_SUM, a);
    storeSplitScale(LAST_TERMS, splat(a), splat(b));
    storeScaleLog(LAST_TERMS);
    storeTerms(LAST_TERMS, splat(a), ONE_SUM);
  }
  storeShiftedLog(ONE_SUM, splat(x), LAST_TERMS);
  if (!i64x2.all_true(storeLogDensity(ONE_SUM, splat(x), LAST_TERMS))) return NaN;
  return f64x2.extract_lane(asLog ? high(ONE_SUM) : expOfSum(high(ONE_SUM), low(ONE_SUM)), 0);
}

/**
 * `x`, `a`, `b` and `results` are addresses of `pairs` pairs of doubles, at least one, and `work` of ten times as many.
 * A shared parameter is the same throughout its column. Returns false if some result may need replacing.
 */
export function densities(
  x: usize,
  a: usize,
  b: usize,
  results: usize,
  work: usize,
  pairs: usize,
  isShapeShared: bool,
  isScaleShared: bool,
  asLog: bool,
): bool {
  const sums = work;
  const terms = work + SUM_BYTES * pairs;
  const isShared = isShapeShared && isScaleShared;
  const termsStep: usize = isShared ? 0 : TERMS_BYTES;
  if (isShapeShared) storeLogGamma(sums, load<f64>(a));
  else storeLogGammas(sums, a, terms, pairs);
  storeAllTerms(terms, a, b, sums, isShapeShared ? 0 : SUM_BYTES, isShared ? 1 : pairs);
  storeShiftedLogs(sums, x, terms, termsStep, pairs);
  const isOrdinary = storeLogDensities(sums, x, terms, termsStep, pairs);
  if (hasLargeShape(a, isShapeShared ? 1 : pairs)) applySaddlePoint(sums, terms, x, a, b, pairs);
  if (asLog) storeHighParts(results, sums, pairs);
  else storeExponentials(results, sums, pairs);
  return isOrdinary;
}
