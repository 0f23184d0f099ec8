/**
 * Doubles with an exponent that cannot overflow or underflow. Each operation rounds exactly as a double would. They are
 * some fifty times slower, and serve where extreme scales defeat plain arithmetic.
 */

/** `fraction · BASE^exponent`. A finite, nonzero fraction lies between LOW and HIGH in magnitude. */
export interface Wide {
  readonly fraction: number;
  readonly exponent: number;
}

const BASE = 1.3407807929942597e154; // 2^512
const HIGH = 1.157920892373162e77; // 2^256
const LOW = 8.636168555094445e-78; // 2^-256

/** `value · BASE^exponent`. NaN and infinities pass through. */
export function wide(value: number, exponent = 0): Wide {
  const size = Math.abs(value);
  if (size > HIGH && size < Infinity) return wide(value / BASE, exponent + 1);
  if (size < LOW && size > 0) return wide(value * BASE, exponent - 1);
  return { fraction: value, exponent };
}

/** The nearest double, which may be 0 or infinite. */
export function narrow({ fraction, exponent }: Wide): number {
  let value = fraction;
  for (let i = 0; i < exponent; i++) value *= BASE;
  for (let i = 0; i > exponent; i--) value /= BASE;
  return value;
}

export function plus(a: Wide, b: Wide): Wide {
  if (a.fraction === 0) return b;
  if (b.fraction === 0) return a;
  if (a.exponent < b.exponent) return plus(b, a);
  return wide(a.fraction + narrow({ fraction: b.fraction, exponent: b.exponent - a.exponent }), a.exponent);
}

export function minus(a: Wide, b: Wide): Wide {
  return plus(a, { fraction: 0 - b.fraction, exponent: b.exponent });
}

export function times(a: Wide, b: Wide): Wide {
  return wide(a.fraction * b.fraction, a.exponent + b.exponent);
}

export function over(a: Wide, b: Wide): Wide {
  return wide(a.fraction / b.fraction, a.exponent - b.exponent);
}

/** `to - from`. */
export function distance(from: number, to: number): Wide {
  const difference = to - from;
  return Number.isFinite(difference) ? wide(difference) : minus(wide(to), wide(from));
}
