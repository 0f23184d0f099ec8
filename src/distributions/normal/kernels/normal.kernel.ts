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
 * The hot loops test at the bottom, which lets V8 hoist their constants.
 */
import { add, choose, mulAdd, splat, sub } from "../../../base/elementary/kernels/lanes";
import { bodyDeviate, PLACE_BYTES, storeBodyPlace, tailDeviate } from "./deviate";
import { BODY_FROM } from "./tables";

// Positions in `TAILS` of ../tails.ts, after 0 for the lower tail. A negative code stands for no tail.
const UPPER: f64 = 1;
const CONFIDENCE: f64 = 2;

// Offsets within the work of one pair.
const PLACE: usize = 0;
const W: usize = PLACE_BYTES;
const SIGN: usize = PLACE_BYTES + 16;

const ONE_PAIR: usize = memory.data(64, 16);

function storeFolded(folded: usize, p: v128, tail: v128): void {
  const complement = sub(splat(1), p);
  const smaller = f64x2.pmin(p, complement);
  const isOneSided = f64x2.le(tail, splat(UPPER));
  const isConfidence = f64x2.eq(tail, splat(CONFIDENCE));
  const isNegative = v128.and(isOneSided, v128.xor(f64x2.lt(p, complement), f64x2.eq(tail, splat(UPPER))));
  const w = choose(isOneSided, add(smaller, smaller), choose(isConfidence, complement, p));
  storeBodyPlace(folded + PLACE, w, v128.and(isConfidence, sub(sub(splat(1), complement), p)));
  v128.store(folded, w, W);
  v128.store(folded, i64x2.shl(isNegative, 63), SIGN);
}

/** As `fold`, if all are lower tails or all upper tails. */
function foldOneSided(work: usize, p: usize, tail: usize, bytes: usize): bool {
  const isUpper = f64x2.eq(v128.load(tail), splat(UPPER));
  let isOrdinary = i64x2.splat(-1);
  let at: usize = 0;
  do {
    const probability = v128.load(p + at);
    const complement = sub(splat(1), probability);
    const smaller = f64x2.pmin(probability, complement);
    const w = add(smaller, smaller);
    storeBodyPlace(work + 4 * at + PLACE, w, splat(0));
    v128.store(work + 4 * at, w, W);
    v128.store(work + 4 * at, i64x2.shl(v128.xor(f64x2.lt(probability, complement), isUpper), 63), SIGN);
    isOrdinary = v128.and(isOrdinary, f64x2.ge(smaller, splat(f64.MIN_NORMAL_VALUE)));
    at += 16;
  } while (at < bytes);
  return i64x2.all_true(isOrdinary);
}

/** Says whether every tail is known, and every p normal and below 1. */
function fold(work: usize, p: usize, tail: usize, bytes: usize): bool {
  let isOrdinary = i64x2.splat(-1);
  let at: usize = 0;
  do {
    const probability = v128.load(p + at);
    const code = v128.load(tail + at);
    storeFolded(work + 4 * at, probability, code);
    const isInside = v128.and(f64x2.ge(probability, splat(f64.MIN_NORMAL_VALUE)), f64x2.lt(probability, splat(1)));
    isOrdinary = v128.and(isOrdinary, v128.and(isInside, f64x2.ge(code, splat(0))));
    at += 16;
  } while (at < bytes);
  return i64x2.all_true(isOrdinary);
}

/** Stores |z| as if every w were in the body, and says whether all are. */
function applyBody(deviates: usize, work: usize, bytes: usize): bool {
  let least = splat(1);
  let at: usize = 0;
  do {
    least = f64x2.pmin(least, v128.load(work + 4 * at, W));
    v128.store(deviates + at, bodyDeviate(work + 4 * at + PLACE));
    at += 16;
  } while (at < bytes);
  return i64x2.all_true(f64x2.ge(least, splat(BODY_FROM)));
}

function applyTail(deviates: usize, work: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += 16) {
    const w = v128.load(work + 4 * at, W);
    const isInTail = f64x2.lt(w, splat(BODY_FROM));
    if (v128.any_true(isInTail)) v128.store(deviates + at, choose(isInTail, tailDeviate(w), v128.load(deviates + at)));
  }
}

/** Signs the deviates, and stores the results. Says whether every sd is positive and every result finite. */
function locate(results: usize, deviates: usize, work: usize, mean: usize, sd: usize, bytes: usize): bool {
  let isOrdinary = i64x2.splat(-1);
  let at: usize = 0;
  do {
    const z = v128.xor(v128.load(deviates + at), v128.load(work + 4 * at, SIGN));
    const spread = v128.load(sd + at);
    const result = mulAdd(spread, z, v128.load(mean + at));
    v128.store(deviates + at, z);
    v128.store(results + at, result);
    // The difference is 0, or NaN if the result is not finite.
    isOrdinary = v128.and(isOrdinary, f64x2.gt(spread, sub(result, result)));
    at += 16;
  } while (at < bytes);
  return i64x2.all_true(isOrdinary);
}

/** One z of `quantiles`, to the bit; or NaN unless the tail is known, and p is normal and below 1. */
export function deviate(p: f64, tail: f64): f64 {
  if (!(p >= f64.MIN_NORMAL_VALUE && p < 1 && tail >= 0)) return NaN;
  storeFolded(ONE_PAIR, splat(p), splat(tail));
  const size = load<f64>(ONE_PAIR, W) < BODY_FROM ? tailDeviate(v128.load(ONE_PAIR, W)) : bodyDeviate(ONE_PAIR + PLACE);
  return f64x2.extract_lane(v128.xor(size, v128.load(ONE_PAIR, SIGN)), 0);
}

/**
 * The first six arguments are addresses of `pairs` pairs of doubles, at least one, and `work` of four times as many.
 * `deviates` receives z. Returns false if some result may need replacing.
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
  isTailShared: bool,
): bool {
  const bytes = 16 * pairs;
  const isOneSided = isTailShared && load<f64>(tail) >= 0 && load<f64>(tail) <= UPPER;
  const isOrdinary = isOneSided ? foldOneSided(work, p, tail, bytes) : fold(work, p, tail, bytes);
  if (!applyBody(deviates, work, bytes)) applyTail(deviates, work, bytes);
  return locate(results, deviates, work, mean, sd, bytes) && isOrdinary;
}
