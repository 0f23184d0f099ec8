/**
 * Piecewise polynomials of degree 13, from golden/generators/fitting.py.
 *
 * A table starts with the reciprocal of its narrowest width, how many times the width may double, and the number of its
 * first piece. The width doubles with each binade that would hold more than four pieces. A piece is its centre c, f(c)
 * as a high and a low part, and the coefficients of P in f(c + d) = f(c) + d·P(d). So only d·P(d) has rounding error.
 */
import { dd, PAIR } from "../base/double-double.js";

/** Replaces the argument in `PAIR` with the value, by Estrin's scheme. */
function evaluate(t: readonly number[]): void {
  const x = PAIR.high;
  // With no branch, which scattered arguments would mispredict: shift = min(most doublings, max(0, log2(n) - 2)).
  const n = (x * t[0]) | 0;
  const doublings = 29 - Math.clz32(n | 4);
  const spare = (t[1] | 0) - doublings;
  const shift = doublings + (spare & (spare >> 31));
  const i = 3 + ((4 * shift + (n >> shift) - (t[2] | 0)) << 4);
  const d = x - t[i] + PAIR.low;
  const d2 = d * d;
  const d4 = d2 * d2;
  const first = t[i + 4] + d * t[i + 5] + d2 * (t[i + 6] + d * t[i + 7]);
  const second = t[i + 8] + d * t[i + 9] + d2 * (t[i + 10] + d * t[i + 11]);
  const third = t[i + 12] + d * t[i + 13] + d2 * (t[i + 14] + d * t[i + 15]);
  PAIR.high = dd(t[i + 1], d * t[i + 3] + (t[i + 2] + d2 * (first + d4 * (second + d4 * third))));
}

/** f(x + xLow). x must lie within the table. */
export function ddPiecewise(table: readonly number[], x: number, xLow: number): number {
  PAIR.high = x;
  PAIR.low = xLow;
  evaluate(table);
  return PAIR.high;
}

/** f(x), which must lie within the table. */
export function piecewise(table: readonly number[], x: number): number {
  return ddPiecewise(table, x, 0);
}
