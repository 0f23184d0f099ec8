/** Independent rows and columns of a matrix. */
import { largest, unitScale } from "../base/magnitudes.js";

export interface Pivots {
  readonly rows: number[];
  readonly columns: number[];
}

/** Gaussian elimination with complete pivoting, until no element is above `negligible`. It spoils the columns. */
export function findPivots(columns: readonly Float64Array[], negligible: number): Pivots {
  const pivots: Pivots = { rows: [], columns: [] };
  const left = new Set(columns.keys());
  while (left.size > 0) {
    let [size, best] = [negligible, -1];
    for (const j of left) {
      const own = largest(columns[j]);
      if (own > size) [size, best] = [own, j];
    }
    if (best < 0) break;
    const column = columns[best];
    const row = column.findIndex((value) => Math.abs(value) === size);
    pivots.rows.push(row);
    pivots.columns.push(best);
    left.delete(best);
    for (const j of left) {
      const other = columns[j];
      const multiplier = other[row] / column[row];
      for (let i = 0; i < other.length; i++) other[i] -= multiplier * column[i];
      other[row] = 0;
    }
  }
  return pivots;
}

/** 2^-44: what elimination may leave of a column of size 1 that is a rounded combination of the others. */
const DEPENDENT = 256 * Number.EPSILON;

/** For columns of size about 1. The rows are brought to that size too, so that a large one does not hide the rest. */
export function independentColumns(columns: readonly Float64Array[]): number[] {
  const scales = columns[0].map((_, i) =>
    unitScale(columns.reduce((size, column) => Math.max(size, Math.abs(column[i])), 0)),
  );
  const scaled = columns.map((column) => column.map((value, i) => value * scales[i]));
  return findPivots(scaled, DEPENDENT).columns.sort((a, b) => a - b);
}
