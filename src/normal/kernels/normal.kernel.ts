/**
 * Normal quantiles mean + sd·z over a window of probabilities.
 *
 * Every tail is folded, without rounding, onto the two-sided w = P(|Z| ≥ |z|):
 *
 *     lower, upper   w = 2·min(p, 1 - p), where 1 - p is exact whenever it is the smaller
 *     significance   w = p
 *     confidence     w = 1 - p, as a sum of two doubles
 *
 * An element's result depends on its own arguments alone. It is unspecified unless 0 < p < 1 and sd > 0.
 */
import { add, choose, mul, mulAdd, splat, sub } from "../../elementary/kernels/lanes";
import { bodyDeviate, tailDeviate } from "./deviate";
import { BODY_FROM } from "./tables";

// Positions in `TAILS` of ../tails.ts, after 0 for the lower tail. A negative code stands for no tail.
const UPPER: f64 = 1;
const CONFIDENCE: f64 = 2;

/** Stores w, its rest and the sign of z, 48 bytes in all. */
function storeFolded(folded: usize, p: v128, tail: v128): void {
  const complement = sub(splat(1), p);
  const smaller = f64x2.pmin(p, complement);
  const isOneSided = f64x2.le(tail, splat(UPPER));
  const isConfidence = f64x2.eq(tail, splat(CONFIDENCE));
  const isNegative = v128.and(isOneSided, v128.xor(f64x2.lt(p, complement), f64x2.eq(tail, splat(UPPER))));
  v128.store(folded, choose(isOneSided, add(smaller, smaller), choose(isConfidence, complement, p)));
  v128.store(folded, v128.and(isConfidence, sub(sub(splat(1), complement), p)), 16);
  v128.store(folded, i64x2.shl(isNegative, 63), 32);
}

function standardDeviate(folded: usize): v128 {
  const w = v128.load(folded);
  const isInBody = v128.and(f64x2.ge(w, splat(BODY_FROM)), f64x2.le(w, splat(1)));
  let z = bodyDeviate(choose(isInBody, w, splat(1)), v128.load(folded, 16));
  if (!i64x2.all_true(isInBody)) {
    const isInTail = v128.and(f64x2.gt(w, splat(0)), f64x2.lt(w, splat(BODY_FROM)));
    z = choose(isInBody, z, choose(isInTail, tailDeviate(choose(isInTail, w, splat(BODY_FROM))), splat(NaN)));
  }
  return v128.xor(z, v128.load(folded, 32));
}

/** Where free memory starts. */
export function heapBase(): usize {
  return __heap_base;
}

/**
 * The first six arguments are addresses of `pairs` pairs of doubles, and `work` of three times as many. `deviates`
 * receives z. Returns false if some result may need replacing.
 */
export function quantiles(
  tail: usize,
  p: usize,
  mean: usize,
  sd: usize,
  deviates: usize,
  results: usize,
  work: usize,
  pairs: usize,
): bool {
  let isOrdinary = i64x2.splat(-1);
  for (let at: usize = 0; at < 16 * pairs; at += 16) {
    const probability = v128.load(p + at);
    storeFolded(work + 3 * at, probability, v128.load(tail + at));
    const isInside = v128.and(f64x2.ge(probability, splat(f64.MIN_NORMAL_VALUE)), f64x2.lt(probability, splat(1)));
    const areOthersValid = v128.and(f64x2.ge(v128.load(tail + at), splat(0)), f64x2.gt(v128.load(sd + at), splat(0)));
    isOrdinary = v128.and(isOrdinary, v128.and(isInside, areOthersValid));
  }
  for (let at: usize = 0; at < 16 * pairs; at += 16) {
    const z = standardDeviate(work + 3 * at);
    const result = mulAdd(v128.load(sd + at), z, v128.load(mean + at));
    v128.store(deviates + at, z);
    v128.store(results + at, result);
    isOrdinary = v128.and(isOrdinary, f64x2.eq(mul(result, splat(0)), splat(0)));
  }
  return i64x2.all_true(isOrdinary);
}
