/** Pairs of doubles, and the exact rounding errors of their sums and products. */

export function pairAt(array: usize, index: i32): v128 {
  return v128.load(array + ((<usize>index) << 3));
}

export function setPair(array: usize, index: i32, pair: v128): void {
  v128.store(array + ((<usize>index) << 3), pair);
}

export function realAt(array: usize, index: i32): f64 {
  return load<f64>(array + ((<usize>index) << 3));
}

export function setReal(array: usize, index: i32, value: f64): void {
  store<f64>(array + ((<usize>index) << 3), value);
}

export function rowAt(matrix: usize, index: i32, width: i32): usize {
  return matrix + ((<usize>(index * width)) << 3);
}

/** a + b - sum exactly, where sum is the rounded a + b (Knuth). */
export function sumError(a: v128, b: v128, sum: v128): v128 {
  const fromB = f64x2.sub(sum, a);
  return f64x2.add(f64x2.sub(a, f64x2.sub(sum, fromB)), f64x2.sub(b, fromB));
}

/** The leading 26 bits (Veltkamp), for magnitudes below 2^996. */
function head(value: v128): v128 {
  const spread = f64x2.mul(value, f64x2.splat(134217729));
  return f64x2.sub(spread, f64x2.sub(spread, value));
}

/** a·b - product exactly, where product is the rounded a·b (Dekker). */
export function productError(a: v128, b: v128, product: v128): v128 {
  const aHead = head(a);
  const bHead = head(b);
  const aTail = f64x2.sub(a, aHead);
  const bTail = f64x2.sub(b, bHead);
  const leading = f64x2.add(f64x2.sub(f64x2.mul(aHead, bHead), product), f64x2.mul(aHead, bTail));
  return f64x2.add(f64x2.add(leading, f64x2.mul(aTail, bHead)), f64x2.mul(aTail, bTail));
}
