/**
 * The gamma density f = x^(a-1)·e^(-x/b) / (b^a·Γ(a)), or its logarithm, over a window of points.
 *
 * log f is found as a sum of two doubles, by the direct formula for shapes up to 2^16 and in saddle-point form above,
 * and exponentiated once. An element's result depends on its own x, a and b alone. Where those are not all positive
 * and finite, or x/b overflows, the result is unspecified and the caller supplies it.
 *
 * Each step is a loop of its own: short chains of dependent operations let the processor overlap several points.
 * Accuracy: 8 ulp for f, and 8 ulp of max(1, |log f|) for the logarithm (test/gamma, `npm run accuracy`).
 */
import { high, low, SUM_BYTES, storeSum } from "../../elementary/kernels/double-double";
import { expOfSum } from "../../elementary/kernels/exp";
import { choose, splat } from "../../elementary/kernels/lanes";
import { storeLogDensity, storeShiftedLog, storeTerms, TERMS_BYTES } from "./direct";
import { storeLogGamma } from "./log-gamma";
import { storeSaddlePoint } from "./saddle-point";

const GREATEST_DIRECT_SHAPE: f64 = 65536;

const SADDLE_POINT: usize = memory.data(32, 16);

function pair(column: usize, i: usize): v128 {
  return v128.load(column + 16 * i);
}

/** Fills `terms` for `pairs` of shapes and scales. Log gammas pass through `sums`. Says whether any shape is large. */
function prepare(terms: usize, sums: usize, a: usize, b: usize, pairs: usize, isShapeShared: bool): bool {
  let isLarge = splat(0);
  const shapePairs: usize = isShapeShared ? 1 : pairs;
  for (let i: usize = 0; i < shapePairs; i++) {
    storeLogGamma(sums + SUM_BYTES * i, pair(a, i));
    isLarge = v128.or(isLarge, f64x2.gt(pair(a, i), splat(GREATEST_DIRECT_SHAPE)));
  }
  const step: usize = isShapeShared ? 0 : SUM_BYTES;
  for (let i: usize = 0; i < pairs; i++) storeTerms(terms + TERMS_BYTES * i, pair(a, i), pair(b, i), sums + step * i);
  return v128.any_true(isLarge);
}

function applyDirectFormula(sums: usize, x: usize, terms: usize, step: usize, pairs: usize): bool {
  for (let i: usize = 0; i < pairs; i++) storeShiftedLog(sums + SUM_BYTES * i, pair(x, i), terms + step * i);
  let isOrdinary = i64x2.splat(-1);
  for (let i: usize = 0; i < pairs; i++) {
    isOrdinary = v128.and(isOrdinary, storeLogDensity(sums + SUM_BYTES * i, pair(x, i), terms + step * i));
  }
  return i64x2.all_true(isOrdinary);
}

function applySaddlePoint(sums: usize, x: usize, a: usize, b: usize, pairs: usize): void {
  for (let i: usize = 0; i < pairs; i++) {
    const isLarge = f64x2.gt(pair(a, i), splat(GREATEST_DIRECT_SHAPE));
    if (!v128.any_true(isLarge)) continue;
    const sum = sums + SUM_BYTES * i;
    storeSaddlePoint(SADDLE_POINT, pair(x, i), pair(a, i), pair(b, i));
    storeSum(sum, choose(isLarge, high(SADDLE_POINT), high(sum)), choose(isLarge, low(SADDLE_POINT), low(sum)));
  }
}

function storeResults(results: usize, sums: usize, pairs: usize, asLog: bool): void {
  for (let i: usize = 0; i < pairs; i++) {
    const sum = sums + SUM_BYTES * i;
    v128.store(results + 16 * i, asLog ? high(sum) : expOfSum(high(sum), low(sum)));
  }
}

/** Where free memory starts. */
export function heapBase(): usize {
  return __heap_base;
}

/**
 * `x`, `a`, `b` and `results` are addresses of `pairs` pairs of doubles, and `work` of ten times as many. A shared
 * parameter is the same throughout its column. Returns false if some result may need replacing.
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
  const hasLargeShape = prepare(terms, sums, a, b, isShared ? 1 : pairs, isShapeShared);
  const isOrdinary = applyDirectFormula(sums, x, terms, isShared ? 0 : TERMS_BYTES, pairs);
  if (hasLargeShape) applySaddlePoint(sums, x, a, b, pairs);
  storeResults(results, sums, pairs, asLog);
  return isOrdinary;
}
