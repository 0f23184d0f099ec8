/**
 * Piecewise polynomials of degree 13, from golden/generators/fitting.py.
 *
 * A table starts with the reciprocal of its narrowest width, how many times the width may double, and the number of its
 * first piece. The width doubles with each binade that would hold more than four pieces. A piece is its centre c, f(c)
 * as a high and a low part, and the coefficients of P in f(c + d) = f(c) + d·P(d). So only d·P(d) has rounding error.
 */
import { ddAdd } from "../base/double-double.js";

/** f(x + xLow). x must lie within the table. */
export function ddPiecewise(table: readonly number[], x: number, xLow: number): number {
  const n = Math.floor(x * table[0]) | 0;
  const shift = Math.min(table[1] | 0, Math.max(0, 29 - Math.clz32(n)));
  const row = 3 + ((4 * shift + (n >> shift) - (table[2] | 0)) << 4);
  const d = x - table[row] + xLow;
  const square = d * d;
  let even = table[row + 14];
  let odd = table[row + 15];
  for (let k = row + 12; k > row + 3; k -= 2) {
    even = even * square + table[k];
    odd = odd * square + table[k + 1];
  }
  return ddAdd(table[row + 1], table[row + 2], d * table[row + 3] + square * (even + d * odd), 0);
}

/** f(x), which must lie within the table. */
export function piecewise(table: readonly number[], x: number): number {
  return ddPiecewise(table, x, 0);
}
