/** The Bessel functions J and Y of orders 0 and 1: series below ½, pieces up to 32, then modulus and phase. */
import { ddDivide, ddMultiply, ddSqrt, low } from "../base/double-double.js";
import { TWO_OVER_PI, TWO_OVER_PI_LOW } from "../base/elementary/tables/trigonometric.js";
import { shiftedSin } from "../base/elementary/trigonometric.js";
import { modulusExcess, phaseShift } from "./asymptotic.js";
import { ddSecondKind0, firstKind0, firstKind1, timesSecondKind1 } from "./bessel-series.js";
import { piecewise } from "./piecewise.js";
import * as tables from "./tables/bessel.js";

/** √(2/πx)·(1 + excess), for x > 0. */
export function besselAmplitude(x: number, excess: number): number {
  const rest = tables.ROOT_TWO_OVER_PI * excess + tables.ROOT_TWO_OVER_PI_LOW;
  return x === Infinity ? 0 : ddDivide(tables.ROOT_TWO_OVER_PI, rest, ddSqrt(x, 0), low());
}

/** About √(2/πx)·sin(x + quarterTurns·π/2). */
function wave(x: number, quarterTurns: number, modulus: readonly number[], phase: readonly number[]): number {
  if (x === Infinity) return 0;
  return besselAmplitude(x, modulusExcess(modulus, x)) * shiftedSin(x, quarterTurns, phaseShift(phase, x));
}

export function besselJ0(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return firstKind0(-x * x);
  return size < 32 ? piecewise(tables.J0, size) : wave(size, 0.5, tables.HANKEL0_MODULUS, tables.HANKEL0_PHASE);
}

export function besselJ1(x: number): number {
  const size = Math.abs(x);
  if (size < 0.5) return x === 0 ? x : firstKind1(x, -x * x);
  const value = size < 32 ? piecewise(tables.J1, size) : wave(size, -0.5, tables.HANKEL1_MODULUS, tables.HANKEL1_PHASE);
  return x < 0 ? -value : value;
}

/** For x ≥ 0. */
export function besselY0(x: number): number {
  if (x < 0.5) return x === 0 ? -Infinity : -ddMultiply(ddSecondKind0(x, -x * x), low(), TWO_OVER_PI, TWO_OVER_PI_LOW);
  return x < 32 ? piecewise(tables.Y0, x) : wave(x, -0.5, tables.HANKEL0_MODULUS, tables.HANKEL0_PHASE);
}

/** For x ≥ 0. */
export function besselY1(x: number): number {
  if (x < 0.5) return x === 0 ? -Infinity : -timesSecondKind1(TWO_OVER_PI, TWO_OVER_PI_LOW, x, -x * x);
  return x < 32 ? piecewise(tables.Y1, x) : wave(x, -1.5, tables.HANKEL1_MODULUS, tables.HANKEL1_PHASE);
}
