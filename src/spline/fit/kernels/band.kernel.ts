/**
 * Orthogonal updates of a banded upper triangle R with a right-hand side: new rows A are absorbed so that
 * RᵀR grows by AᵀA. The rows of R are `stride` bytes apart, laid out as in `layout.ts`, and `diagonal` is the row whose
 * diagonal lies in A's first column. No row of R may reach past A's last column, so nothing fills in.
 *
 * Both updates keep a row of R entirely zero until its diagonal is not, and each row of A fills at most one such row.
 * Both are backward stable column by column, square nothing unscaled, and need entries below 2^1000.
 * test/spline-fit holds them to high-precision solutions.
 */
import { mul, splat } from "../../../base/elementary/kernels/lanes";
import { weighBasis } from "./basis";
import { PAIR, REAL } from "./layout";
import { columnNorm, reflect } from "./reflections";
import { rotate, turn } from "./rotations";

/**
 * Absorbs one row of `length` entries by Givens rotations, in 3·length² operations. Its entries become zero, and its
 * right-hand side what is left over. `log` receives a cosine and a sine for each entry.
 */
export function rotateIn(diagonal: usize, stride: usize, row: usize, length: usize, log: usize): void {
  for (let k: usize = 0; k < length; k++) {
    v128.store(log + k * PAIR, rotate(diagonal + k * stride, row, k * REAL, length * REAL));
  }
}

/**
 * Absorbs a block of `rows` rows (a multiple of 4) by Householder reflections, in 2·width² operations a row, and
 * returns the norm of what is left of the right-hand side. The block's columns are `pitch` bytes apart: `width` of
 * entries, the right-hand side, and one of zeros. All but the last are overwritten.
 *
 * Each step first exchanges rows to put the column's largest entry on the diagonal (Powell and Reid, 1969). Without
 * that, a heavy row would wipe out the light rows above it.
 */
export function reflectIn(diagonal: usize, stride: usize, block: usize, pitch: usize, rows: usize, width: usize): f64 {
  for (let k: usize = 0; k < width; k++) {
    reflect(diagonal + k * stride, width - k, block + k * pitch, pitch, rows * REAL);
  }
  return columnNorm(block + width * pitch, rows * REAL);
}

/**
 * Turns a block with abscissae in its first column and weights in its second into four columns of weighted B-splines.
 * The abscissae lie between the middle two of the six `knots`, whose differences across them have normal reciprocals.
 */
export function expandByReciprocals(block: usize, pitch: usize, rows: usize, knots: usize): void {
  weighBasis(block, pitch, rows * REAL, knots, false);
}

/** As `expandByReciprocals`. With a flag in place of two exports, the optimiser would compute both forms. */
export function expandByDivision(block: usize, pitch: usize, rows: usize, knots: usize): void {
  weighBasis(block, pitch, rows * REAL, knots, true);
}

/** Turns a block's first nine columns, a0 to a3, b0 to b3 and w, into sixteen: column 4·j + i is w·bⱼ·aᵢ. */
export function multiplyBases(block: usize, pitch: usize, rows: usize): void {
  for (let at = block; at < block + rows * REAL; at += PAIR) {
    const a0 = v128.load(at);
    const a1 = v128.load(at + pitch);
    const a2 = v128.load(at + 2 * pitch);
    const a3 = v128.load(at + 3 * pitch);
    const weight = v128.load(at + 8 * pitch);
    const b0 = mul(weight, v128.load(at + 4 * pitch));
    const b1 = mul(weight, v128.load(at + 5 * pitch));
    const b2 = mul(weight, v128.load(at + 6 * pitch));
    const b3 = mul(weight, v128.load(at + 7 * pitch));
    storeMultiples(at, pitch, b0, a0, a1, a2, a3);
    storeMultiples(at + 4 * pitch, pitch, b1, a0, a1, a2, a3);
    storeMultiples(at + 8 * pitch, pitch, b2, a0, a1, a2, a3);
    storeMultiples(at + 12 * pitch, pitch, b3, a0, a1, a2, a3);
  }
}

function storeMultiples(at: usize, pitch: usize, factor: v128, a0: v128, a1: v128, a2: v128, a3: v128): void {
  v128.store(at, mul(factor, a0));
  v128.store(at + pitch, mul(factor, a1));
  v128.store(at + 2 * pitch, mul(factor, a2));
  v128.store(at + 3 * pitch, mul(factor, a3));
}

/** Applies one Givens rotation to two lines of right-hand sides. `bytes` is a whole number of pairs. */
export function turnLines(pivot: usize, line: usize, bytes: usize, cosine: f64, sine: f64): void {
  const cosines = f64x2.splat(cosine);
  const sines = f64x2.splat(sine);
  for (let at: usize = 0; at < bytes; at += PAIR) turn(pivot + at, line + at, cosines, sines);
}

/** Adds the square of each element of a line to its own sum. */
export function addSquares(sums: usize, line: usize, bytes: usize): void {
  for (let at: usize = 0; at < bytes; at += PAIR) {
    const pair = v128.load(line + at);
    v128.store(sums + at, f64x2.add(v128.load(sums + at), f64x2.mul(pair, pair)));
  }
}

/**
 * Scales the weights in a block's second column, and turns the values in its fifth into right-hand sides. Says whether
 * every weight is positive and finite, and each abscissa differs from the next. `rows` is even and positive.
 */
export function weighRows(block: usize, pitch: usize, rows: usize, weightFactor: f64, valueFactor: f64): bool {
  let isPlain = i64x2.splat(-1);
  let at = block;
  do {
    const weight = mul(v128.load(at + pitch), splat(weightFactor));
    v128.store(at + pitch, weight);
    v128.store(at + 4 * pitch, mul(weight, mul(v128.load(at + 4 * pitch), splat(valueFactor))));
    const hasWeight = v128.and(f64x2.gt(weight, splat(0)), f64x2.lt(weight, splat(Infinity)));
    isPlain = v128.and(isPlain, v128.and(hasWeight, f64x2.ne(v128.load(at), v128.load(at, REAL))));
    at += PAIR;
  } while (at < block + rows * REAL);
  return i64x2.all_true(isPlain);
}
