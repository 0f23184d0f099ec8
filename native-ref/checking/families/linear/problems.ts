/** Matrices of several kinds, as arrays of rows, and their storage by columns. */
import { type Draw, times } from "../../diff/draw.js";
import { SENTINEL } from "../types.js";

export type NumberRows = readonly (readonly number[])[];
export type MatrixRecipe = (draw: Draw) => NumberRows;

export function table(rows: number, columns: number, element: (i: number, j: number) => number): NumberRows {
  return times(rows, (i) => times(columns, (j) => element(i, j)));
}

export function gaussian(draw: Draw, rows: number, columns: number): NumberRows {
  return table(rows, columns, () => draw.normal());
}

/** Σ left[i][k]·right[j][k]. */
export function timesTransposed(left: NumberRows, right: NumberRows): NumberRows {
  return table(left.length, right.length, (i, j) => left[i].reduce((sum, value, k) => sum + value * right[j][k], 0));
}

function square(draw: Draw, fewest = 1, most = 7): NumberRows {
  const n = draw.size(fewest, most, 1);
  return gaussian(draw, n, n);
}

function definite(factor: NumberRows): NumberRows {
  return timesTransposed(factor, factor).map((row, i) => row.with(i, row[i] + 0.5));
}

function inUnits(draw: Draw, a: NumberRows): NumberRows {
  const units = times(a.length, () => draw.scale(1e-3, 1e3));
  return table(a.length, a.length, (i, j) => a[i][j] * (units[i] * units[j]));
}

export function hilbert(n: number): NumberRows {
  return table(n, n, (i, j) => 1 / (i + j + 1));
}

export const GENERAL: Readonly<Record<string, MatrixRecipe>> = {
  "normal elements": (draw) => square(draw),
  "order up to 40": (draw) => square(draw, 17, 40),
  "badly scaled": (draw) => inUnits(draw, square(draw)),
  "Hilbert's matrix": (draw) => hilbert(draw.size(2, 7)),
};

export const DEFINITE: Readonly<Record<string, MatrixRecipe>> = {
  ...GENERAL,
  "normal elements": (draw) => definite(square(draw)),
  "order up to 40": (draw) => definite(square(draw, 17, 40)),
  "badly scaled": (draw) => inUnits(draw, definite(square(draw))),
};

/** Singular in any arithmetic. */
export function withZeroColumn(draw: Draw): NumberRows {
  const a = square(draw);
  const j = draw.integer(0, a.length - 1);
  return a.map((row) => row.with(j, 0));
}

export function indefinite(draw: Draw): NumberRows {
  const a = definite(square(draw));
  const k = draw.integer(0, a.length - 1);
  return a.with(k, a[k].with(k, -1));
}

export type Part = (i: number, j: number) => boolean;
export const UPPER: Part = (i, j) => i <= j;
export const LOWER: Part = (i, j) => i >= j;

/** With sentinels below the rows, and outside the part that is read. */
export function byColumns(a: NumberRows, lead: number, isRead: Part = () => true): number[] {
  return table(a[0].length, lead, (j, i) => (i < a.length && isRead(i, j) ? a[i][j] : SENTINEL)).flat();
}
