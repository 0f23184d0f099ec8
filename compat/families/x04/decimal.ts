/** Exact decimal digits of doubles. A tie goes to the even digit, as in C and Fortran but not in `toFixed`. */
import { exponentOf, shifted } from "../../../src/base/magnitudes.js";

function powerOfTen(exponent: number): bigint {
  return BigInt(`1${"0".repeat(Math.max(0, exponent))}`);
}

/** The integer nearest to size·10^places, for a finite size ≥ 0. */
function scaledDigits(size: number, places: number): string {
  if (size === 0) return "0";
  const exponent = exponentOf(size) - 52;
  const numerator = (BigInt(shifted(size, -exponent)) * powerOfTen(places)) << BigInt(Math.max(0, exponent));
  const denominator = powerOfTen(-places) << BigInt(Math.max(0, -exponent));
  const [quotient, twiceRest] = [numerator / denominator, 2n * (numerator % denominator)];
  const isUp = twiceRest > denominator || (twiceRest === denominator && quotient % 2n === 1n);
  return String(isUp ? quotient + 1n : quotient);
}

/** size·10^scale with `places` decimals. It always has a point, and a digit before it. */
export function fixedPoint(size: number, places: number, scale = 0): string {
  const digits = scaledDigits(size, places + scale).padStart(places + 1, "0");
  return withPoint(digits, digits.length - places);
}

export function withPoint(digits: string, before: number): string {
  return `${digits.slice(0, before)}.${digits.slice(before)}`;
}

/** The power of ten of the leading digit, before any rounding; 0 for 0. */
export function decade(size: number): number {
  return Number(size.toExponential(40).split("e")[1]);
}

/** The first `count` digits, and the power of ten of the first of them. */
export function leadingDigits(size: number, count: number): [digits: string, exponent: number] {
  const exponent = decade(size);
  const digits = scaledDigits(size, count - 1 - exponent).padStart(count, "0");
  return [digits.slice(0, count), exponent + digits.length - count];
}

export function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

/** With its sign, and at least `count` digits. */
export function exponentText(exponent: number, count: number): string {
  return `${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(count, "0")}`;
}

/** How one number is printed. */
export interface Field {
  readonly width: number;
  print(value: number): string;
}
