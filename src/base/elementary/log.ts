/**
 * The natural logarithm, by the method of kernels/log.ts and with the same bits. With x = m·2^k and j the integer
 * nearest 512/m, r = m·j/512 - 1 is exact, and log x = k·log 2 + log(512/j) + r + r²·P(r).
 */
import { dd, ddExact, low, PAIR, sumError } from "../double-double.js";
import { TWO_TO_THE } from "./powers-of-two.js";
import { FIRST_LOG, LN2_HIGH, LN2_LOW, LOG_SERIES, LOGS } from "./tables/log.js";

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** 2^43. Adding and subtracting it rounds to a multiple of 1/512. */
const ROUNDER = 8796093022208;

/** The leading 26 bits of x. */
function head(x: number): number {
  bits.setFloat64(0, x, true);
  bits.setInt32(0, bits.getInt32(0, true) & (-1 << 27), true);
  return bits.getFloat64(0, true);
}

/** log(1 + r) - r, for |r| ≤ 2^-9.5. */
function series(r: number): number {
  const c = LOG_SERIES;
  const square = r * r;
  return square * (((c[4] * r + c[3]) * square + (c[2] * r + c[1])) * r + c[0]);
}

/** Replaces the number in `PAIR` with its logarithm. `asKernel` rounds the small terms just as the kernel does. */
function takeLog(asKernel: boolean): void {
  let x = PAIR.high;
  let k = 0;
  if (!(x > 1e-300 && x < 1e300)) {
    if (!(x > 0 && x < Infinity)) {
      PAIR.high = ddExact(x === 0 ? -Infinity : x > 0 ? x : NaN);
      return;
    }
    k = x < 1 ? -128 : 128;
    x *= TWO_TO_THE[1074 - k];
  }
  // 0x3fe6a09e is the high word of √½.
  bits.setFloat64(0, x, true);
  const exponent = (bits.getInt32(4, true) - 0x3fe6a09e) >> 20;
  let m = x * TWO_TO_THE[1074 - exponent];
  k += exponent;
  if (m < Math.SQRT1_2) {
    m *= 2;
    k--;
  }
  const reciprocal = 1 / m + ROUNDER - ROUNDER;
  const mHead = m + ROUNDER - ROUNDER;
  const r = (m - mHead) * reciprocal + (mHead * reciprocal - 1);
  const row = ((reciprocal * 512 - FIRST_LOG) | 0) << 1;
  const exactPart = k * LN2_HIGH + LOGS[row];
  const leading = asKernel ? head(exactPart + r) : exactPart + r;
  PAIR.high = dd(leading, exactPart - leading + r + (k * LN2_LOW + LOGS[row + 1]) + series(r));
}

/** Within 2^-71 + 2^-76·|log x|, and a relative 2^-61. As `Math.log` at 0, Infinity, NaN and negative x. */
export function ddLog(x: number): number {
  PAIR.high = x;
  takeLog(false);
  return PAIR.high;
}

/** Within 0.51 ulp. */
export function log(x: number): number {
  PAIR.high = x;
  takeLog(true);
  return PAIR.high;
}

/** log(1 + x + xLow), as accurate as `ddLog`. For log(x + xLow), add xLow/x to the low part of `ddLog(x)`. */
export function ddLog1p(x: number, xLow: number): number {
  if (Math.abs(x) < 0.001) return x === 0 ? ddExact(x) : dd(x, series(x) + xLow / (1 + x));
  const sum = 1 + x;
  if (!(sum > 0 && sum < Infinity)) return ddLog(sum);
  const rest = sumError(1, x) + xLow;
  const argument = sum + rest;
  return dd(ddLog(argument), low() + (rest - (argument - sum)) / argument);
}

/** log(1 + x), within 0.51 ulp. */
export function log1p(x: number): number {
  return ddLog1p(x, 0);
}
