/**
 * The matrix product inside Gaussian elimination. Matrices are stored by columns, and addresses and strides are in
 * bytes. Heights are multiples of 8. An odd width spoils the column after the last.
 */
import { less } from "../../base/elementary/kernels/lanes";

/** Columns of A in one pass of a product: 8 rows of them fill 16 kB, and stay in the first cache. */
const PASS_DEPTH: usize = 256;

/** C -= A·B on eight rows and two columns of C, held in registers. A's rows are packed from `panel` to `end`. */
function updateTile(c: usize, panel: usize, end: usize, b: usize, stride: usize): void {
  const d = c + stride;
  let c0 = v128.load(c, 0);
  let c1 = v128.load(c, 16);
  let c2 = v128.load(c, 32);
  let c3 = v128.load(c, 48);
  let d0 = v128.load(d, 0);
  let d1 = v128.load(d, 16);
  let d2 = v128.load(d, 32);
  let d3 = v128.load(d, 48);
  for (let a = panel, at = b; a < end; a += 64, at += 8) {
    const forC = v128.load64_splat(at);
    const forD = v128.load64_splat(at + stride);
    const a0 = v128.load(a, 0);
    c0 = less(c0, a0, forC);
    d0 = less(d0, a0, forD);
    const a1 = v128.load(a, 16);
    c1 = less(c1, a1, forC);
    d1 = less(d1, a1, forD);
    const a2 = v128.load(a, 32);
    c2 = less(c2, a2, forC);
    d2 = less(d2, a2, forD);
    const a3 = v128.load(a, 48);
    c3 = less(c3, a3, forC);
    d3 = less(d3, a3, forD);
  }
  v128.store(c, c0, 0);
  v128.store(c, c1, 16);
  v128.store(c, c2, 32);
  v128.store(c, c3, 48);
  v128.store(d, d0, 0);
  v128.store(d, d1, 16);
  v128.store(d, d2, 32);
  v128.store(d, d3, 48);
}

/** C -= A·B, for C of `height` by `width` and A of `height` by `depth`. `panel` is scratch for one pass. */
export function subtractProduct(
  c: usize,
  a: usize,
  b: usize,
  stride: usize,
  height: usize,
  width: usize,
  depth: usize,
  panel: usize,
): void {
  for (let k: usize = 0; k < depth; k += PASS_DEPTH) {
    const end = panel + 64 * min(PASS_DEPTH, depth - k);
    for (let row: usize = 0; row < 8 * height; row += 64) {
      for (let to = panel, from = a + row + k * stride; to < end; to += 64, from += stride) {
        for (let at: usize = 0; at < 64; at += 16) v128.store(to + at, v128.load(from + at));
      }
      for (let j: usize = 0; j < width; j += 2) {
        updateTile(c + row + j * stride, panel, end, b + 8 * k + j * stride, stride);
      }
    }
  }
}
