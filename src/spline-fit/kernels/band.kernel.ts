/**
 * Orthogonal updates of a banded upper triangle R with two right-hand sides: new rows A are absorbed so that
 * RᵀR grows by AᵀA. The rows of R are `stride` bytes apart, laid out as in `layout.ts`, and `diagonal` is the row whose
 * diagonal lies in A's first column. No row of R may reach past A's last column, so nothing fills in.
 *
 * Both updates keep a row of R entirely zero until its diagonal is not, and each row of A fills at most one such row.
 * Both are backward stable column by column, square nothing unscaled, and need entries below 2^1000.
 * test/spline-fit holds them to high-precision solutions.
 */
import { PAIR, REAL } from "./layout";
import { columnNorm, reflect } from "./reflections";
import { rotate } from "./rotations";

/**
 * Absorbs one row of `length` entries by Givens rotations, in 3·length² operations. Its entries become zero, and its
 * right-hand sides what is left over. `log` receives a cosine and a sine for each entry.
 */
export function rotateIn(diagonal: usize, stride: usize, row: usize, length: usize, log: usize): void {
  for (let k: usize = 0; k < length; k++) {
    v128.store(log + k * PAIR, rotate(diagonal + k * stride, row, k * REAL, length * REAL));
  }
}

/**
 * Absorbs a block of `rows` rows (a multiple of 4) by Householder reflections, in 2·width² operations a row, and
 * returns the norm of what is left of the first right-hand side. The block's columns are `pitch` bytes apart: the two
 * right-hand sides, `width` columns of entries, and one of zeros. All but the last are overwritten.
 *
 * Each step first exchanges rows to put the column's largest entry on the diagonal (Powell and Reid, 1969). Without
 * that, a heavy row would wipe out the light rows above it. Weights may differ by a factor of up to 2^900.
 */
export function reflectIn(diagonal: usize, stride: usize, block: usize, pitch: usize, rows: usize, width: usize): f64 {
  for (let k: usize = 0; k < width; k++) {
    reflect(diagonal + k * stride, width - k, block + (k + 2) * pitch, block, pitch, rows * REAL);
  }
  return columnNorm(block, rows * REAL);
}
