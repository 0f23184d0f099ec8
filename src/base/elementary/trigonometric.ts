/** Sine and cosine of any double, within 0.8 ulp. */
import { dd, ddAdd, ddMultiply, low, productError } from "../double-double.js";
import { ddReduce, quadrant } from "./angles.js";
import { polynomial } from "./polynomial.js";
import { COSINE_SERIES, PI, PI_LOW, SINE_SERIES } from "./tables/trigonometric.js";

/** sin(n·π/2 + r + rLow), for |r| ≤ 0.86. */
function ddSinInQuadrant(n: number, r: number, rLow: number): number {
  const sign = 1 - (n & 2);
  const square = r * r;
  if ((n & 1) === 0) {
    return dd(sign * r, sign * (r * square * polynomial(SINE_SERIES, square) + rLow * (1 - square / 2)));
  }
  const leading = 1 - square / 2;
  const lost = 1 - leading - square / 2 - productError(r, r) / 2 - rLow * r * (1 - square / 6);
  return dd(sign * leading, sign * (square * square * polynomial(COSINE_SERIES, square) + lost));
}

/** sin(x + quarterTurns·π/2 + shift), for a multiple of ½ and |shift| ≤ 0.07: the phase of an asymptotic form. */
export function shiftedSin(x: number, quarterTurns: number, shift: number): number {
  if (!Number.isFinite(x)) return NaN;
  const r = ddAdd(ddReduce(x, quarterTurns), low(), shift, 0);
  return ddSinInQuadrant(quadrant(), r, low());
}

export function sin(x: number): number {
  return x === 0 ? x : shiftedSin(x, 0, 0);
}

export function cos(x: number): number {
  return shiftedSin(x, 1, 0);
}

/** sin(π·(x + xLow) + quarterTurns·π/2), for whole `quarterTurns` and |xLow| ≤ 0.02. */
export function ddSinPi(x: number, xLow: number, quarterTurns: number): number {
  // From 2^53 on, every double is even.
  const withinRange = Math.abs(x) < 9007199254740992 ? x : x - x;
  const n = Math.round(2 * withinRange);
  const rest = ddAdd(withinRange - n / 2, 0, xLow, 0);
  return ddSinInQuadrant((n & 3) + quarterTurns, ddMultiply(rest, low(), PI, PI_LOW), low()) + 0;
}

/** sin(π·(x + xLow)): exactly 0 or ±1 at multiples of ½. */
export function sinPi(x: number, xLow = 0): number {
  return ddSinPi(x, xLow, 0);
}

/** cos(π·(x + xLow)): exactly 0 or ±1 at multiples of ½. */
export function cosPi(x: number, xLow = 0): number {
  return ddSinPi(x, xLow, 1);
}
