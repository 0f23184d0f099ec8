/** Four rows at once, which share each load of a fifth. They get the bits that one at a time would. Sizes are in bytes. */
import { div, mul, mulAdd, splat, sub, totals } from "../../base/elementary/kernels/lanes";

/** The results of `dotFour`, for the first two rows and the last two. */
let upperDots = f64x2(0, 0);
let lowerDots = f64x2(0, 0);

function dotFour(row0: usize, stride: usize, vector: usize, bytes: usize): void {
  const row1 = row0 + stride;
  const row2 = row1 + stride;
  const row3 = row2 + stride;
  let s0 = splat(0);
  let s1 = splat(0);
  let s2 = splat(0);
  let s3 = splat(0);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) {
    const p = v128.load(vector + at);
    s0 = mulAdd(v128.load(row0 + at), p, s0);
    s1 = mulAdd(v128.load(row1 + at), p, s1);
    s2 = mulAdd(v128.load(row2 + at), p, s2);
    s3 = mulAdd(v128.load(row3 + at), p, s3);
  }
  if (at < bytes) {
    const p = v128.load64_zero(vector + at);
    s0 = mulAdd(v128.load64_zero(row0 + at), p, s0);
    s1 = mulAdd(v128.load64_zero(row1 + at), p, s1);
    s2 = mulAdd(v128.load64_zero(row2 + at), p, s2);
    s3 = mulAdd(v128.load64_zero(row3 + at), p, s3);
  }
  upperDots = totals(s0, s1);
  lowerDots = totals(s2, s3);
}

/** Replaces the numbers at `one` and `other` by (number - less)/divisor, a lane each. */
function reduceTwo(one: usize, other: usize, less: v128, divisor: f64): void {
  const reduced = div(sub(v128.load64_lane(other, v128.load64_zero(one), 1), less), splat(divisor));
  v128.store64_lane(one, reduced, 0);
  v128.store64_lane(other, reduced, 1);
}

export function substituteFour(row: usize, stride: usize, pivot: usize, bytes: usize): void {
  dotFour(row, stride, pivot, bytes);
  const last = row + bytes;
  const divisor = load<f64>(pivot + bytes);
  reduceTwo(last, last + stride, upperDots, divisor);
  reduceTwo(last + 2 * stride, last + 3 * stride, lowerDots, divisor);
}

function subtractAt(at: usize, factor: v128, values: v128): void {
  v128.store(at, sub(v128.load(at), mul(factor, values)));
}

export function reflectFour(row: usize, stride: usize, u: usize, bytes: usize): void {
  dotFour(row, stride, u, bytes);
  const f0 = v128.shuffle<f64>(upperDots, upperDots, 0, 0);
  const f1 = v128.shuffle<f64>(upperDots, upperDots, 1, 1);
  const f2 = v128.shuffle<f64>(lowerDots, lowerDots, 0, 0);
  const f3 = v128.shuffle<f64>(lowerDots, lowerDots, 1, 1);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) {
    const values = v128.load(u + at);
    subtractAt(row + at, f0, values);
    subtractAt(row + at + stride, f1, values);
    subtractAt(row + at + 2 * stride, f2, values);
    subtractAt(row + at + 3 * stride, f3, values);
  }
  if (at < bytes) {
    const value = v128.load64_splat(u + at);
    reduceTwo(row + at, row + at + stride, mul(upperDots, value), 1);
    reduceTwo(row + at + 2 * stride, row + at + 3 * stride, mul(lowerDots, value), 1);
  }
}
