/**
 * The z ≥ 0 with P(|Z| ≥ z) = w, for a standard normal Z and w from 2^-1074 to 1.
 *
 * Rounding an argument to four bits gives the centre of a polynomial piece, and the bits themselves its row. From
 * 2^-12 up the argument is w, and z = z(centre) - d + d·P(d): the exact -d carries most of the slope near w = 1, where
 * z vanishes. Below, the argument is -log w, to 70 bits. Within 2 ulp (test/normal, `npm run accuracy`).
 */
import { exponent, significand } from "../../../base/elementary/kernels/binary";
import { high, low } from "../../../base/elementary/kernels/double-double";
import { add, splat, sub } from "../../../base/elementary/kernels/lanes";
import { storeLog } from "../../../base/elementary/kernels/log";
import { centreHigh, PIECE_BYTES, pieceRest } from "../../../base/elementary/kernels/pieces";
import { BODY_FROM, BODY_PIECES, TAIL_FROM, TAIL_PIECES, TAIL_TO } from "./tables";

const DROPPED_BITS: i32 = 49;

/** A place: for each lane the centre of its piece, then the distance d from it. */
export const PLACE_BYTES: usize = 32;

const LOGARITHM: usize = memory.data(32, 16);
const TAIL_PLACE: usize = memory.data(32, 16);

/** Stores the place of x + rest. The centre is from `first` to `last` whatever x holds, NaN included. */
function storePlace(place: usize, x: v128, rest: v128, first: f64, last: f64): void {
  const confined = f64x2.pmin(splat(last), f64x2.pmax(splat(first), x));
  const halfStep = i64x2.splat((<i64>1) << (DROPPED_BITS - 1));
  const centre = v128.and(i64x2.add(confined, halfStep), i64x2.splat((<i64>-1) << DROPPED_BITS));
  v128.store(place, centre);
  v128.store(place, add(sub(x, centre), rest), 16);
}

/** The row for the centre at `address`. */
function row(pieces: usize, first: f64, address: usize): usize {
  const index = (load<u64>(address) >> DROPPED_BITS) - (reinterpret<u64>(first) >> DROPPED_BITS);
  return pieces + PIECE_BYTES * <usize>index;
}

/** The first step for w + rest, with w from `BODY_FROM` to 1. */
export function storeBodyPlace(place: usize, w: v128, rest: v128): void {
  storePlace(place, w, rest, BODY_FROM, 1);
}

/** The second step. */
export function bodyDeviate(place: usize): v128 {
  const firstRow = row(BODY_PIECES, BODY_FROM, place);
  const secondRow = row(BODY_PIECES, BODY_FROM, place + 8);
  const d = v128.load(place, 16);
  return add(centreHigh(firstRow, secondRow), sub(pieceRest(firstRow, secondRow, d), d));
}

/** For a positive w up to `BODY_FROM`. */
export function tailDeviate(w: v128): v128 {
  storeLog(LOGARITHM, significand(w), exponent(w));
  storePlace(TAIL_PLACE, f64x2.neg(high(LOGARITHM)), f64x2.neg(low(LOGARITHM)), TAIL_FROM, TAIL_TO);
  const firstRow = row(TAIL_PIECES, TAIL_FROM, TAIL_PLACE);
  const secondRow = row(TAIL_PIECES, TAIL_FROM, TAIL_PLACE + 8);
  return add(centreHigh(firstRow, secondRow), pieceRest(firstRow, secondRow, v128.load(TAIL_PLACE, 16)));
}
