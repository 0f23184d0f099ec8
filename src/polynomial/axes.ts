/** Tables of coefficients or values in two variables: a row for each term or point along x. */
import { checkCount, checkNumbers, checkObject } from "../base/arguments.js";
import { type Domain, domainCopy } from "../base/domain.js";
import { newReals } from "../base/memory.js";

export interface Rectangle {
  readonly x: Domain;
  readonly y: Domain;
}

/** A `Rectangle`, as a caller may give it. */
export interface RectangleInput {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

export function rectangleCopy(domain: RectangleInput = { x: [-1, 1], y: [-1, 1] }): Rectangle {
  checkObject("domain", domain);
  return { x: domainCopy("domain.x", domain.x), y: domainCopy("domain.y", domain.y) };
}

/** Degrees or orders of derivatives, in x and in y. */
export function checkedPair(name: string, pair: ArrayLike<number>): [number, number] {
  checkNumbers(name, pair, 2);
  for (const i of [0, 1]) checkCount(`${name}[${i}]`, pair[i], 0);
  return [pair[0], pair[1]];
}

export function splitRows(values: Float64Array, columns: number): Float64Array[] {
  return Array.from({ length: values.length / columns }, (_, i) => values.subarray(i * columns, (i + 1) * columns));
}

type SeriesMap = (line: Float64Array) => Float64Array;

function flipped(rows: readonly Float64Array[]): Float64Array[] {
  return Array.from(rows[0], (_, j) => newReals(rows.length).map((_, i) => rows[i][j]));
}

/** Applies a linear operator in one variable along each axis. */
export function alongAxes(rows: readonly Float64Array[], inX: SeriesMap, inY: SeriesMap): Float64Array[] {
  return flipped(flipped(rows.map(inY)).map(inX));
}
