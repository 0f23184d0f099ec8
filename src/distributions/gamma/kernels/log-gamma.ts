/**
 * log Γ(a) as a sum of two doubles, within about 2^-55 + 2^-71·a:
 *
 *     a < 6:  -log a + log Γ(1 + a), the second term from a piecewise polynomial;
 *     a ≥ 6:  (a - ½)·log a - a + ½·log 2π + δ(a), where δ is the error of Stirling's formula.
 */
import { head, high, low, SUM_BYTES, storeSum, sumError } from "../../../base/elementary/kernels/double-double";
import { add, div, gather, mul, mulAdd, scatter, septic, splat, sub } from "../../../base/elementary/kernels/lanes";
import { storeLogOf } from "../../../base/elementary/kernels/log";
import { centreHigh, PIECE_BYTES, pieceRest } from "../../../base/elementary/kernels/pieces";
import { HALF_LOG_TWO_PI_LESS_ONE, LOG_FACTORIAL_PIECES, STIRLING_FROM, STIRLING_SERIES } from "./tables";

/** 2^49. Adding it rounds to a multiple of 1/8, and leaves the numerator in the low bits. */
const ROUNDER: f64 = 562949953421312.0;

const LISTED: usize = memory.data(32, 16);

/** ½·log 2π + δ(a) - 1 for a ≥ 6. Without the 1 it is small, and so is its rounding error. */
export function stirlingRest(a: v128): v128 {
  const inverse = div(splat(1), a);
  return mulAdd(inverse, septic(STIRLING_SERIES, mul(inverse, inverse)), splat(HALF_LOG_TWO_PI_LESS_ONE));
}

/** For a ≥ 6, given the two parts of log a. */
function storeByStirling(sum: usize, a: v128, logHigh: v128, logLow: v128): void {
  const weight = sub(a, splat(0.5));
  const base = sub(splat(1), a);
  const product = mul(head(weight), logHigh);
  const productRest = mulAdd(sub(weight, head(weight)), logHigh, mul(weight, logLow));
  storeSum(sum, add(product, base), add(add(sumError(product, base), productRest), stirlingRest(a)));
}

/** For a < 6, likewise. */
function storeByPieces(sum: usize, a: v128, logHigh: v128, logLow: v128): void {
  const tabulated = f64x2.pmax(a, splat(0));
  const rounded = add(tabulated, splat(ROUNDER));
  const firstRow = LOG_FACTORIAL_PIECES + PIECE_BYTES * <usize>i32x4.extract_lane(rounded, 0);
  const secondRow = LOG_FACTORIAL_PIECES + PIECE_BYTES * <usize>i32x4.extract_lane(rounded, 2);
  const rest = pieceRest(firstRow, secondRow, sub(tabulated, sub(rounded, splat(ROUNDER))));
  const base = centreHigh(firstRow, secondRow);
  storeSum(sum, sub(base, logHigh), add(sub(sumError(f64x2.neg(logHigh), base), logLow), rest));
}

/** For one shape, in both lanes. */
export function storeLogGamma(sum: usize, a: f64): void {
  storeLogOf(sum, splat(a), splat(0));
  if (a < STIRLING_FROM) storeByPieces(sum, splat(a), high(sum), low(sum));
  else storeByStirling(sum, splat(a), high(sum), low(sum));
}

function storeLogs(logs: usize, a: usize, bytes: usize): void {
  let at: usize = 0;
  do {
    storeLogOf(logs + 2 * at, v128.load(a + at), splat(0));
    at += 16;
  } while (at < bytes);
}

/** Treats every shape as large, and without a branch lists the offsets of those that are not. Returns the list's end. */
function applyStirling(sums: usize, a: usize, logs: usize, list: usize, bytes: usize): usize {
  let end = list;
  let at: usize = 0;
  do {
    const shapes = v128.load(a + at);
    storeByStirling(sums + 2 * at, shapes, high(logs + 2 * at), low(logs + 2 * at));
    const smallLanes = <usize>i64x2.bitmask(f64x2.lt(shapes, splat(STIRLING_FROM)));
    store<u32>(end, at);
    end += 4 * (smallLanes & 1);
    store<u32>(end, at + 8);
    end += 2 * (smallLanes & 2);
    at += 16;
  } while (at < bytes);
  return end;
}

/** Redoes the listed shapes, two at a time. An odd one is paired with itself. */
function applyPieces(sums: usize, a: usize, logs: usize, list: usize, end: usize): void {
  store<u32>(end, load<u32>(end - 4));
  let at = list;
  do {
    const i = <usize>load<u32>(at);
    const j = <usize>load<u32>(at, 4);
    const first = highPartOffset(i);
    const second = highPartOffset(j);
    const logHigh = gather(logs, first, second);
    storeByPieces(LISTED, gather(a, i, j), logHigh, gather(logs + 16, first, second));
    scatter(sums, first, second, high(LISTED));
    scatter(sums + 16, first, second, low(LISTED));
    at += 8;
  } while (at < end);
}

/** From the offset of an element in a column of doubles, that of its high part in a column of sums. */
function highPartOffset(offset: usize): usize {
  return offset + (offset & ~15);
}

/** For `pairs` pairs of shapes at `a`, with room for three times as many at `work`. */
export function storeLogGammas(sums: usize, a: usize, work: usize, pairs: usize): void {
  const list = work + SUM_BYTES * pairs;
  storeLogs(work, a, 16 * pairs);
  const end = applyStirling(sums, a, work, list, 16 * pairs);
  if (end > list) applyPieces(sums, a, work, list, end);
}
