/** Substitution. The loops follow the storage, but subtract in one order, so the layout changes no bit. */
import type { Matrix } from "./matrix.js";

/** A unit diagonal is not read. */
export type Diagonal = "unit" | "stored";

/** Solves for the first `t.columns` elements of x in the order first, first + step, and so on. */
function substitute(t: Matrix, diagonal: Diagonal, x: Float64Array, first: number, step: number): void {
  const { values, rowStride, columnStride } = t;
  const end = first + step * t.columns;
  for (let k = first; k !== end; k += step) {
    let value = x[k];
    if (rowStride > columnStride) {
      const row = k * rowStride;
      for (let j = first; j !== k; j += step) value -= values[row + j * columnStride] * x[j];
    }
    if (diagonal === "stored") value /= values[k * (rowStride + columnStride)];
    x[k] = value;
    if (rowStride <= columnStride) {
      const column = k * columnStride;
      for (let i = k + step; i !== end; i += step) x[i] -= values[i * rowStride + column] * value;
    }
  }
}

/** Overwrites x with L⁻¹·x, for the lower triangle L of `t`. */
export function solveLower(t: Matrix, x: Float64Array, diagonal: Diagonal = "stored"): void {
  substitute(t, diagonal, x, 0, 1);
}

/** Overwrites x with U⁻¹·x, for the upper triangle U of `t`, which may have more rows than columns. */
export function solveUpper(t: Matrix, x: Float64Array, diagonal: Diagonal = "stored"): void {
  substitute(t, diagonal, x, t.columns - 1, -1);
}
