/** A row is addressed by its first entry. A zero and its right-hand side lie just before that, and a zero follows it. */

export const REAL: usize = 8;
export const PAIR: usize = 16;

/** 2^600 and its reciprocal: exact factors that bring a number back from the edges of the range. */
export const GROW: f64 = 4.149515568880993e180;
export const SHRINK: f64 = 2.409919865102884e-181;

export function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}
