import type { Workspace } from "../../base/kernel.js";
import type { Exports } from "./matrix.generated.js";

export type MatrixSpace = Workspace<Exports>;

/** Rows that are finished together, so that they stay in cache while the rows above them stream past. */
const PANEL_ROWS = 32;

/**
 * Overwrites the lower triangle of the n by n matrix at the start of `space` with its Cholesky factor, in n³/3
 * operations. Returns false, with the triangle spoiled, at the first pivot that is not positive.
 */
export function factorInPlace({ run, reals }: MatrixSpace, n: number): boolean {
  for (let top = 0; top < n; top += PANEL_ROWS) {
    const bottom = Math.min(n, top + PANEL_ROWS);
    for (let j = 0; j < top; j++) run.substitute(top * n, n, bottom - top, j * n, j);
    for (let j = top; j < bottom; j++) {
      const row = j * n;
      const pivot = reals[row + j] - run.dot(row, row, j);
      if (!(pivot > 0)) return false;
      reals[row + j] = Math.sqrt(pivot);
      run.substitute(row + n, n, bottom - j - 1, row, j);
    }
  }
  return true;
}
