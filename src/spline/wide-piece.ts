/**
 * One polynomial piece in wide arithmetic. A piece of degree d on interval i is given by its d + 1 B-spline
 * coefficients; coefficient j belongs to the B-spline on knots i-d+j to i+1+j.
 */

import { distance, minus, narrow, over, plus, times, type Wide, wide } from "../base/wide.js";
import { ORDER } from "./knots.js";

/** The four coefficients from `start` on. */
export function widePiece(coefficients: Float64Array, start: number): Wide[] {
  return Array.from({ length: ORDER }, (_, j) => wide(coefficients[start + j]));
}

/** The piece's derivative of the given order, as a piece of lower degree. */
export function differentiate(knots: Float64Array, interval: number, piece: Wide[], order: number): Wide[] {
  if (order === 0) return piece;
  const degree = piece.length - 1;
  const derivative = piece.slice(1).map((next, j) => {
    const width = distance(knots[interval + 1 + j - degree], knots[interval + 1 + j]);
    return times(wide(degree), over(minus(next, piece[j]), width));
  });
  return differentiate(knots, interval, derivative, order - 1);
}

/**
 * De Boor's algorithm with a point of its own for each step, which gives the blossom of the piece. Equal points give
 * the value there. It uses as many of the points as the degree.
 */
export function blossom(knots: Float64Array, interval: number, piece: Wide[], points: readonly number[]): Wide {
  const degree = piece.length - 1;
  if (degree === 0) return piece[0];
  const x = points[degree - 1];
  const blended = piece.slice(1).map((next, j) => {
    const low = knots[interval + 1 + j - degree];
    const high = knots[interval + 1 + j];
    const width = distance(low, high);
    return plus(times(over(distance(x, high), width), piece[j]), times(over(distance(low, x), width), next));
  });
  return blossom(knots, interval, blended, points);
}

/** For a weighted mean of doubles, which only rounding can carry past the largest double. */
export function narrowMean(mean: Wide): number {
  const value = narrow(mean);
  return Number.isFinite(mean.fraction) ? Math.max(-Number.MAX_VALUE, Math.min(value, Number.MAX_VALUE)) : value;
}

/** The derivative of a curve at x in the interval, of order 0 to 3. */
export function wideDerivative(
  knots: Float64Array,
  coefficients: Float64Array,
  interval: number,
  x: number,
  order: number,
): number {
  const piece = differentiate(knots, interval, widePiece(coefficients, interval - 3), order);
  const result = blossom(knots, interval, piece, [x, x, x]);
  return order === 0 ? narrowMean(result) : narrow(result);
}
