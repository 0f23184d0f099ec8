/**
 * Piecewise polynomials. A piece is a row of twelve doubles: the function's value at the piece's centre as a high and
 * a low part, then the ten coefficients of P in f(centre + d) = f(centre) + d·P(d). Each lane has its own row.
 */
import { firstLanes, mul, mulAdd, secondLanes } from "./lanes";

export const PIECE_BYTES: usize = 96;

export function centreHigh(firstRow: usize, secondRow: usize): v128 {
  return firstLanes(v128.load(firstRow), v128.load(secondRow));
}

/** The even and the odd terms of one row's P, side by side, so that its coefficients are used as they lie. */
function evenAndOdd(row: usize, square: v128): v128 {
  let terms = mulAdd(v128.load(row, 80), square, v128.load(row, 64));
  terms = mulAdd(terms, square, v128.load(row, 48));
  terms = mulAdd(terms, square, v128.load(row, 32));
  return mulAdd(terms, square, v128.load(row, 16));
}

/** f(centre + d) - centreHigh. */
export function pieceRest(firstRow: usize, secondRow: usize, d: v128): v128 {
  const square = mul(d, d);
  const first = evenAndOdd(firstRow, firstLanes(square, square));
  const second = evenAndOdd(secondRow, secondLanes(square, square));
  const slope = mulAdd(secondLanes(first, second), d, firstLanes(first, second));
  return mulAdd(slope, d, secondLanes(v128.load(firstRow), v128.load(secondRow)));
}
