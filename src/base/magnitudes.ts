/** Sizes of numbers and vectors, and exact scaling by powers of two. */
import { TWO_TO_64 } from "./constants.js";

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** floor(log2 |value|); -Infinity for 0. */
export function exponentOf(value: number): number {
  if (value === 0) return -Infinity;
  bits.setFloat64(0, value);
  const biased = (bits.getUint16(0) >> 4) & 0x7ff;
  return biased > 0 ? biased - 1023 : exponentOf(value * TWO_TO_64) - 64;
}

/** 2^exponent, for an exponent that is first clamped to the normal range. */
export function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (Math.min(Math.max(exponent, -1022), 1023) + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/** value·2^exponent, for an exponent of any size. */
export function shifted(value: number, exponent: number): number {
  if (Math.abs(exponent) <= 1022) return value * powerOfTwo(exponent);
  const third = Math.trunc(exponent / 3);
  return value * powerOfTwo(third) * powerOfTwo(third) * powerOfTwo(exponent - 2 * third);
}

/** The maximum norm; NaN if an element is. */
export function largest(vector: ArrayLike<number>): number {
  let size = 0;
  for (let j = 0; j < vector.length; j++) size = Math.max(size, Math.abs(vector[j]));
  return size;
}

/** The power of two that takes `size` into [1, 2), as nearly as the normal range allows; 1 for 0. */
export function unitScale(size: number): number {
  return size === 0 ? 1 : powerOfTwo(-exponentOf(size));
}

/** Added in order. */
export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}
