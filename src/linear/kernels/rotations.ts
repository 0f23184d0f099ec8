/** A run of rotations down a strip of columns, with the row that two of them share in registers. Sizes are in bytes. */
import { mul, mulAdd, sub } from "../../base/elementary/kernels/lanes";

/** Stores the finished x at `row`, and returns the new y. */
function rotated(x: v128, row: usize, stride: usize, c: v128, s: v128): v128 {
  const y = v128.load(row + stride);
  v128.store(row, mulAdd(s, y, mul(c, x)));
  return sub(mul(c, y), mul(s, x));
}

export function rotateEight(first: usize, stride: usize, angles: usize, end: usize): void {
  let row = first;
  let x0 = v128.load(row, 0);
  let x1 = v128.load(row, 16);
  let x2 = v128.load(row, 32);
  let x3 = v128.load(row, 48);
  for (let angle = angles; angle < end; angle += 16, row += stride) {
    const c = v128.load64_splat(angle);
    const s = v128.load64_splat(angle, 8);
    x0 = rotated(x0, row, stride, c, s);
    x1 = rotated(x1, row + 16, stride, c, s);
    x2 = rotated(x2, row + 32, stride, c, s);
    x3 = rotated(x3, row + 48, stride, c, s);
  }
  v128.store(row, x0, 0);
  v128.store(row, x1, 16);
  v128.store(row, x2, 32);
  v128.store(row, x3, 48);
}

export function rotateOne(first: usize, stride: usize, angles: usize, end: usize): void {
  let row = first;
  let x = load<f64>(row);
  for (let angle = angles; angle < end; angle += 16, row += stride) {
    const y = load<f64>(row + stride);
    store<f64>(row, load<f64>(angle, 8) * y + load<f64>(angle) * x);
    x = load<f64>(angle) * y - load<f64>(angle, 8) * x;
  }
  store<f64>(row, x);
}
