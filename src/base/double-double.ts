/**
 * Numbers carried as the unevaluated sum of two doubles, good to about 2^-104.
 *
 * A function whose name starts with `dd` returns the rounded value and leaves the rest for `low()`, so that nothing is
 * allocated. Read it at once: any elementary or special function may overwrite it.
 *
 *     const square = ddMultiply(x, xLow, x, xLow);
 *     const squareLow = low();
 *
 * Operands must be finite, factors below 2^996, and products above 2^-969 for their low parts to be exact.
 */
import { TWO_TO_128, TWO_TO_MINUS_128 } from "./constants.js";

/**
 * Holds the low part. An engine boxes a double that crosses a call which it has not inlined, so a long function may
 * also take its operand from here, and leave its whole result, behind a wrapper short enough to inline.
 */
export const PAIR: { high: number; low: number } = { high: NaN, low: NaN };

/** The low part of the latest `dd` result. */
export function low(): number {
  return PAIR.low;
}

/** a + b, for |a| ≥ |b| or a = 0 (Dekker). This is how a `dd` function returns. */
export function dd(a: number, b: number): number {
  const sum = a + b;
  PAIR.low = b - (sum - a);
  return sum;
}

/** A value with no low part, which may be infinite or -0. */
export function ddExact(value: number): number {
  PAIR.low = 0;
  return value;
}

/** a + b minus its rounded value, exactly (Knuth). */
export function sumError(a: number, b: number): number {
  const sum = a + b;
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** a·b minus its rounded value, exactly (Dekker, with Veltkamp's split at 2^27 + 1). */
export function productError(a: number, b: number): number {
  const aSpread = a * 134217729;
  const bSpread = b * 134217729;
  const aHead = aSpread - (aSpread - a);
  const bHead = bSpread - (bSpread - b);
  const aRest = a - aHead;
  const bRest = b - bHead;
  return aHead * bHead - a * b + aHead * bRest + aRest * bHead + aRest * bRest;
}

/** The error is relative to the operands, not to a sum that cancels. */
export function ddAdd(a: number, aLow: number, b: number, bLow: number): number {
  return dd(a + b, sumError(a, b) + (aLow + bLow));
}

export function ddMultiply(a: number, aLow: number, b: number, bLow: number): number {
  return dd(a * b, productError(a, b) + (a * bLow + aLow * b));
}

export function ddDivide(a: number, aLow: number, b: number, bLow: number): number {
  const quotient = a / b;
  return dd(quotient, (a - quotient * b - productError(quotient, b) + (aLow - quotient * bLow)) / b);
}

/** For any finite a ≥ 0. */
export function ddSqrt(a: number, aLow: number): number {
  // 4^±128 keeps the square of the root exact.
  const scale = a < 1e-270 ? TWO_TO_128 : a > 1e270 ? TWO_TO_MINUS_128 : 1;
  const scaled = a * scale * scale;
  const root = Math.sqrt(scaled);
  const residual = scaled - root * root - productError(root, root) + aLow * scale * scale;
  return dd(Math.sqrt(a), a === 0 ? 0 : residual / (2 * root * scale));
}
