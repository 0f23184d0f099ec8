/** Products of one row with a vector. Rows have an even `width`, with zeros as padding. */

import { productError, sumError } from "../../base/elementary/kernels/double-double";
import { add, mul, splat, total, totals } from "../../base/elementary/kernels/lanes";
import { pairAt, setPair } from "./addresses";

export function plainDot(a: usize, b: usize, width: i32): f64 {
  let sum = splat(0);
  for (let j = 0; j < width; j += 2) sum = add(sum, mul(pairAt(a, j), pairAt(b, j)));
  return total(sum);
}

/** a·b - offset, as if computed in twice the precision and then rounded (Ogita, Rump and Oishi's Dot2). */
export function compensatedDot(a: usize, b: usize, offset: f64, width: i32): f64 {
  let high = splat(0);
  let low = high;
  for (let j = 0; j < width; j += 2) {
    const left = pairAt(a, j);
    const right = pairAt(b, j);
    const product = mul(left, right);
    const sum = add(high, product);
    low = add(low, add(sumError(high, product), productError(left, right)));
    high = sum;
  }
  const swapped = v128.shuffle<f64>(high, high, 1, 0);
  const whole = add(high, swapped);
  const minusOffset = splat(-offset);
  const difference = add(whole, minusOffset);
  // The offset may be far below the terms, and must outlast their cancellation.
  const rest = total(low) + f64x2.extract_lane(sumError(high, swapped), 0);
  const lostOffset = f64x2.extract_lane(sumError(whole, minusOffset), 0);
  return f64x2.extract_lane(difference, 0) + rest + lostOffset;
}

/** For two rows at once: row·vector into `values`, and Σ|row_j·vector_j| into `terms`, both at `index`. */
export function dotTwoRows(
  first: usize,
  second: usize,
  vector: usize,
  width: i32,
  values: usize,
  terms: usize,
  index: i32,
): void {
  const end = (<usize>width) << 3;
  let firstSum = splat(0);
  let secondSum = firstSum;
  let firstTerms = firstSum;
  let secondTerms = firstSum;
  let at: usize = 0;
  // Four columns a turn: the loop's own cost is otherwise as great as that of the arithmetic.
  for (; at + 16 < end; at += 32) {
    const left = v128.load(vector + at);
    const right = v128.load(vector + at, 16);
    const firstLeft = mul(v128.load(first + at), left);
    const firstRight = mul(v128.load(first + at, 16), right);
    const secondLeft = mul(v128.load(second + at), left);
    const secondRight = mul(v128.load(second + at, 16), right);
    firstSum = add(firstSum, add(firstLeft, firstRight));
    secondSum = add(secondSum, add(secondLeft, secondRight));
    firstTerms = add(firstTerms, add(f64x2.abs(firstLeft), f64x2.abs(firstRight)));
    secondTerms = add(secondTerms, add(f64x2.abs(secondLeft), f64x2.abs(secondRight)));
  }
  if (at < end) {
    const firstLast = mul(v128.load(first + at), v128.load(vector + at));
    const secondLast = mul(v128.load(second + at), v128.load(vector + at));
    firstSum = add(firstSum, firstLast);
    secondSum = add(secondSum, secondLast);
    firstTerms = add(firstTerms, f64x2.abs(firstLast));
    secondTerms = add(secondTerms, f64x2.abs(secondLast));
  }
  setPair(values, index, totals(firstSum, secondSum));
  setPair(terms, index, totals(firstTerms, secondTerms));
}

/** (high, low) += addend + error at `index`, in double-double. */
export function accumulate(high: usize, low: usize, index: i32, addend: v128, error: v128): void {
  const before = pairAt(high, index);
  const sum = add(before, addend);
  setPair(high, index, sum);
  setPair(low, index, add(pairAt(low, index), add(sumError(before, addend), error)));
}
