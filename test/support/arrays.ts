/** Plain arrays for problems and their oracles. A matrix is an array of rows. */
export type Matrix = number[][];

export const times = <Item>(length: number, make: (i: number) => Item) => Array.from({ length }, (_, i) => make(i));

export const table = (rows: number, columns: number, entry: (i: number, j: number) => number): Matrix =>
  times(rows, (i) => times(columns, (j) => entry(i, j)));

export const zeros = (length: number) => new Array<number>(length).fill(0);

/** Over the length of `a`. */
export const dot = (a, b): number => a.reduce((sum, value, i) => sum + value * b[i], 0);

/** The largest magnitude, or NaN. */
export const largest = (values) => Array.from<number>(values).reduce((most, v) => Math.max(most, Math.abs(v)), 0);
