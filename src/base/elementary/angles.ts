/** Exact reduction of an angle to the nearest multiple of π/2. */
import { dd, ddAdd, ddMultiply, low, sumError } from "../double-double.js";
import { exponentOf, shifted } from "../magnitudes.js";
import {
  HALF_PI_1,
  HALF_PI_2,
  HALF_PI_3,
  PI,
  PI_LOW,
  TWO_OVER_PI,
  TWO_OVER_PI_DIGITS,
} from "./tables/trigonometric.js";

const BASE = 0x100_0000;

const quadrantCell = /* @__PURE__ */ new Int32Array(1);

/** The n of the latest `ddReduce`, modulo 4. */
export function quadrant(): number {
  return quadrantCell[0] & 3;
}

function digit(j: number): number {
  return j < 0 ? 0 : TWO_OVER_PI_DIGITS[j];
}

/**
 * Payne and Hanek: x·2/π by long multiplication in base 2^24, leaving out the columns that are multiples of 4.
 * With x = (a·2^72 + b·2^48 + c·2^24 + d)·2^(24e), each column's sum is exact.
 */
function ddReduceAny(x: number, quarterTurns: number): number {
  const e = Math.floor((exponentOf(x) - 52) / 24);
  const whole = shifted(x, -24 * e);
  const abc = Math.trunc(whole / BASE);
  const ab = Math.trunc(abc / BASE);
  const a = Math.trunc(ab / BASE);
  const b = ab - a * BASE;
  const c = abc - ab * BASE;
  const d = whole - abc * BASE;
  let turns = quarterTurns;
  let turnsLow = 0;
  let n = 0;
  for (let j = e - 1, weight = 1; j < e + 7; j++, weight /= BASE) {
    const column = d * digit(j) + c * digit(j + 1) + b * digit(j + 2) + a * digit(j + 3);
    turns = ddAdd(turns, turnsLow, column * weight, 0);
    turnsLow = low();
    const nearest = Math.round(turns);
    turns -= nearest;
    n += nearest & 3;
  }
  quadrantCell[0] = n;
  return ddMultiply(turns, turnsLow, PI / 2, PI_LOW / 2);
}

/**
 * The r in x + quarterTurns·π/2 = n·π/2 + r, with |r| ≤ π/4 to rounding. x is finite, and `quarterTurns` is a small
 * multiple of ½.
 */
export function ddReduce(x: number, quarterTurns: number): number {
  if (Math.abs(x) > 1e6) return ddReduceAny(x, quarterTurns);
  // Cody and Waite. The error is below 2^-96, which is too much only if nearly all of x cancels.
  const n = Math.floor(x * TWO_OVER_PI + quarterTurns + 0.5);
  const k = n - quarterTurns;
  const first = x - k * HALF_PI_1;
  const second = -k * HALF_PI_2;
  if (Math.abs(first + second) < 1e-9 && k !== 0) return ddReduceAny(x, quarterTurns);
  quadrantCell[0] = n;
  return dd(first + second, sumError(first, second) - k * HALF_PI_3);
}
