/** Loops over one or two vectors. Addresses and lengths are in bytes. */
import { div, mulAdd, splat, totals } from "../../base/elementary/kernels/lanes";

export function dotAt(a: usize, b: usize, bytes: usize): f64 {
  let sum = splat(0);
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) sum = mulAdd(v128.load(a + at), v128.load(b + at), sum);
  if (at < bytes) sum = mulAdd(v128.load64_zero(a + at), v128.load64_zero(b + at), sum);
  return f64x2.extract_lane(totals(sum, sum), 0);
}

export function addMultipleAt(target: usize, factor: f64, source: usize, bytes: usize): void {
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) {
    v128.store(target + at, mulAdd(splat(factor), v128.load(source + at), v128.load(target + at)));
  }
  if (at < bytes) store<f64>(target + at, factor * load<f64>(source + at) + load<f64>(target + at));
}

export function divideAt(target: usize, divisor: f64, bytes: usize): void {
  let at: usize = 0;
  for (; at + 8 < bytes; at += 16) v128.store(target + at, div(v128.load(target + at), splat(divisor)));
  if (at < bytes) store<f64>(target + at, load<f64>(target + at) / divisor);
}
