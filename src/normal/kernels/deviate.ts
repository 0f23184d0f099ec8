/**
 * The z ≥ 0 with P(|Z| ≥ z) = w, for a standard normal Z and w from 2^-1074 to 1.
 *
 * Rounding an argument to four bits gives the centre of a polynomial piece, and the bits themselves its row. From
 * 2^-12 up the argument is w, and z = z(centre) - d + d·P(d): the exact -d carries most of the slope near w = 1, where
 * z vanishes. Below, the argument is -log w, to 70 bits. Within 2 ulp (test/normal, `npm run accuracy`).
 */
import { exponent, significand } from "../../elementary/kernels/binary";
import { high, low } from "../../elementary/kernels/double-double";
import { add, splat, sub } from "../../elementary/kernels/lanes";
import { storeLog } from "../../elementary/kernels/log";
import { centreHigh, PIECE_BYTES, pieceRest } from "../../elementary/kernels/pieces";
import { BODY_FROM, BODY_PIECES, TAIL_FROM, TAIL_PIECES, TAIL_TO } from "./tables";

const DROPPED_BITS: i32 = 49;

const LOGARITHM: usize = memory.data(32, 16);

function nearestCentre(x: v128): v128 {
  return v128.and(i64x2.add(x, i64x2.splat((<i64>1) << (DROPPED_BITS - 1))), i64x2.splat((<i64>-1) << DROPPED_BITS));
}

/** The row for a centre, given by its upper 32 bits. */
function row(pieces: usize, firstCentre: f64, upperBits: i32): usize {
  const firstIndex = <usize>(reinterpret<u64>(firstCentre) >> DROPPED_BITS);
  return pieces + PIECE_BYTES * (<usize>(upperBits >>> (DROPPED_BITS - 32)) - firstIndex);
}

/** Keeps any bits, NaN included, within a table. */
function confined(x: v128, least: f64, most: f64): v128 {
  return f64x2.pmin(splat(most), f64x2.pmax(splat(least), x));
}

/** For w + rest, with w from `BODY_FROM` to 1. */
export function bodyDeviate(w: v128, rest: v128): v128 {
  const centre = nearestCentre(confined(w, BODY_FROM, 1));
  const firstRow = row(BODY_PIECES, BODY_FROM, i32x4.extract_lane(centre, 1));
  const secondRow = row(BODY_PIECES, BODY_FROM, i32x4.extract_lane(centre, 3));
  const d = add(sub(w, centre), rest);
  return add(centreHigh(firstRow, secondRow), sub(pieceRest(firstRow, secondRow, d), d));
}

/** For a positive w up to `BODY_FROM`. */
export function tailDeviate(w: v128): v128 {
  storeLog(LOGARITHM, significand(w), exponent(w));
  const t = sub(splat(0), high(LOGARITHM));
  const centre = nearestCentre(confined(t, TAIL_FROM, TAIL_TO));
  const firstRow = row(TAIL_PIECES, TAIL_FROM, i32x4.extract_lane(centre, 1));
  const secondRow = row(TAIL_PIECES, TAIL_FROM, i32x4.extract_lane(centre, 3));
  const d = sub(sub(t, centre), low(LOGARITHM));
  return add(centreHigh(firstRow, secondRow), pieceRest(firstRow, secondRow, d));
}
