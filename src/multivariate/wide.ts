/** Doubles with an unbounded exponent. They round as doubles do, and Infinity and NaN pass through. */

/** The number part·RADIX^power. A part that is finite and not 0 lies between 1/RADIX and RADIX in magnitude. */
export interface Wide {
  readonly part: number;
  readonly power: number;
}

/** 2^256, so that scaling is exact and the product of two parts is in range. */
const RADIX = 1.157920892373162e77;

export function widen(value: number, scaledBy = 0): Wide {
  if (value === 0 || !Number.isFinite(value)) return { part: value, power: 0 };
  let part = value;
  let power = scaledBy;
  for (; Math.abs(part) > RADIX; power++) part /= RADIX;
  for (; Math.abs(part) < 1 / RADIX; power--) part *= RADIX;
  return { part, power };
}

/** The nearest double to number/RADIX^unit. */
export function narrow({ part, power }: Wide, unit = 0): number {
  let value = part;
  for (let left = power - unit; left > 0 && Number.isFinite(value); left--) value *= RADIX;
  for (let left = power - unit; left < 0 && value !== 0; left++) value /= RADIX;
  return value;
}

export function times(a: Wide, b: Wide): Wide {
  return widen(a.part * b.part, a.power + b.power);
}

export function over(a: Wide, b: Wide): Wide {
  return widen(a.part / b.part, a.power - b.power);
}

export function minus(a: Wide, b: Wide): Wide {
  if (b.part === 0) return a;
  const power = a.part === 0 ? b.power : Math.max(a.power, b.power);
  return widen(narrow(a, power) - narrow(b, power), power);
}
