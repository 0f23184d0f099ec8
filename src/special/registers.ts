/**
 * Double-double arithmetic on numbered registers, for formulas too long to pass low parts by hand. The result goes to
 * the first register, which may be an operand. Each computation numbers its own, so one may not call another.
 */

import { ddAdd, ddDivide, ddMultiply, ddSqrt, low } from "../base/double-double.js";

const highs = /* @__PURE__ */ new Float64Array(32);
const lows = /* @__PURE__ */ new Float64Array(32);

export function highOf(a: number): number {
  return highs[a];
}

export function lowOf(a: number): number {
  return lows[a];
}

export function set(result: number, high: number, lowPart: number): void {
  highs[result] = high;
  lows[result] = lowPart;
}

/** Exact for ± a power of two. */
export function scale(result: number, a: number, factor: number): void {
  highs[result] = highs[a] * factor;
  lows[result] = lows[a] * factor;
}

export function add(result: number, a: number, b: number): void {
  highs[result] = ddAdd(highs[a], lows[a], highs[b], lows[b]);
  lows[result] = low();
}

export function subtract(result: number, a: number, b: number): void {
  highs[result] = ddAdd(highs[a], lows[a], -highs[b], -lows[b]);
  lows[result] = low();
}

export function multiply(result: number, a: number, b: number): void {
  highs[result] = ddMultiply(highs[a], lows[a], highs[b], lows[b]);
  lows[result] = low();
}

export function divide(result: number, a: number, b: number): void {
  highs[result] = ddDivide(highs[a], lows[a], highs[b], lows[b]);
  lows[result] = low();
}

export function root(result: number, a: number): void {
  highs[result] = ddSqrt(highs[a], lows[a]);
  lows[result] = low();
}
