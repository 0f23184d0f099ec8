/** One row of a symmetric matrix, from its diagonal on, with the vectors from the same place. Sizes are in bytes. */
import { mul, mulAdd, splat, sub, total } from "../../base/elementary/kernels/lanes";

/** Adds to y the terms of A·x in this row and its mirror image. Pairs count from the end, so that all rows' coincide. */
export function addRowAndColumn(row: usize, x: usize, y: usize, bytes: usize): void {
  const factor = load<f64>(x);
  let first = load<f64>(y) + load<f64>(row) * factor;
  let at: usize = 8;
  if (bytes % 16 === 0) {
    first += load<f64>(row + at) * load<f64>(x + at);
    store<f64>(y + at, load<f64>(row + at) * factor + load<f64>(y + at));
    at += 8;
  }
  let sum = splat(0);
  for (; at < bytes; at += 16) {
    const a = v128.load(row + at);
    sum = mulAdd(a, v128.load(x + at), sum);
    v128.store(y + at, mulAdd(a, splat(factor), v128.load(y + at)));
  }
  store<f64>(y, first + total(sum));
}

/** row -= u[0]·w + w[0]·u. */
export function subtractFromRow(row: usize, u: usize, w: usize, bytes: usize): void {
  const ofW = v128.load64_splat(u);
  const ofU = v128.load64_splat(w);
  if (bytes % 16 === 8) store<f64>(row, load<f64>(row) - 2 * load<f64>(u) * load<f64>(w));
  for (let at = bytes % 16; at < bytes; at += 16) {
    v128.store(row + at, sub(v128.load(row + at), mulAdd(ofW, v128.load(w + at), mul(ofU, v128.load(u + at)))));
  }
}
