/**
 * Numbers carried as the unevaluated sum of two doubles. A function cannot return two vectors, so such a result goes
 * to a "sum": 32 bytes of memory with the two lanes' high parts, then their low parts.
 */
import { add, choose, div, mul, mulAdd, sub } from "./lanes";

export const SUM_BYTES: usize = 32;

export function high(sum: usize): v128 {
  return v128.load(sum);
}

export function low(sum: usize): v128 {
  return v128.load(sum, 16);
}

export function storeSum(sum: usize, highPart: v128, lowPart: v128): void {
  v128.store(sum, highPart);
  v128.store(sum, lowPart, 16);
}

/** Copies the lanes of `mask` from the sum at `source`. */
export function replaceLanes(sum: usize, mask: v128, source: usize): void {
  storeSum(sum, choose(mask, high(source), high(sum)), choose(mask, low(source), low(sum)));
}

/** Stores a + b as its rounded value and the rounding error. */
export function storeRounded(sum: usize, a: v128, b: v128): void {
  storeSum(sum, add(a, b), sumError(a, b));
}

/** The leading 26 bits of x. The product of two heads is exact. */
export function head(x: v128): v128 {
  return v128.and(x, i64x2.splat(-1 << 27));
}

/** a + b minus its rounded value, exactly (Knuth). */
export function sumError(a: v128, b: v128): v128 {
  const total = add(a, b);
  const fromB = sub(total, a);
  return add(sub(a, sub(total, fromB)), sub(b, fromB));
}

/** Rounded, not cut, so that the rest of x has 26 bits too. */
function nearestHead(x: v128): v128 {
  return head(i64x2.add(x, i64x2.splat(1 << 26)));
}

/** a·b minus its rounded value, exactly, away from overflow and underflow (Dekker). */
export function productError(a: v128, b: v128): v128 {
  const aHead = nearestHead(a);
  const bHead = nearestHead(b);
  const aRest = sub(a, aHead);
  const bRest = sub(b, bHead);
  const ofHeads = sub(mul(aHead, bHead), mul(a, b));
  return mulAdd(aRest, bRest, mulAdd(aRest, bHead, mulAdd(aHead, bRest, ofHeads)));
}

// Arithmetic on sums, good to about 2^-104 of the operands. The result may replace an operand.

export function storeDifference(result: usize, a: usize, b: usize): void {
  const negated = f64x2.neg(high(b));
  storeRounded(result, add(high(a), negated), add(sumError(high(a), negated), sub(low(a), low(b))));
}

export function storeProduct(result: usize, a: usize, b: usize): void {
  const crossTerms = mulAdd(high(a), low(b), mul(low(a), high(b)));
  storeSum(result, mul(high(a), high(b)), add(productError(high(a), high(b)), crossTerms));
}

export function storeQuotient(result: usize, a: usize, b: usize): void {
  const quotient = div(high(a), high(b));
  const remainder = sub(sub(high(a), mul(quotient, high(b))), productError(quotient, high(b)));
  storeSum(result, quotient, div(add(remainder, sub(low(a), mul(quotient, low(b)))), high(b)));
}
