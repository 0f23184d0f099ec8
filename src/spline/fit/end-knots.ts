/** Completes interior knots with fourfold knots at the ends of the data. */
import { newReals } from "../../base/memory.js";
import { ORDER } from "../knots.js";

export type Range = readonly [low: number, high: number];

/** Of the first `count` values, which must not be NaN. */
export function rangeOf(values: ArrayLike<number>, count: number): Range {
  let low = values[0];
  let high = low;
  for (let i = 1; i < count; i++) {
    const value = values[i];
    if (value < low) low = value;
    if (value > high) high = value;
  }
  return [low, high];
}

/** A whole knot vector around the `count` interior knots that start at `interior[start]`. */
export function withEndKnots(
  interior: ArrayLike<number>,
  start: number,
  count: number,
  [low, high]: Range,
): Float64Array {
  const knots = newReals(count + 2 * ORDER);
  for (let i = 0; i < count; i++) knots[ORDER + i] = interior[start + i];
  return knots.fill(low, 0, ORDER).fill(high, -ORDER);
}

/** The first i at which five equal knots start, or -1. The knots are in order. */
export function firstFivefold(knots: Float64Array): number {
  return knots.findIndex((knot, i) => i + ORDER < knots.length && knot === knots[i + ORDER]);
}
