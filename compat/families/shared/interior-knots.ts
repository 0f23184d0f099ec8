/** Knot arrays whose four elements at each end hold nothing on entry, as e02ba, e02za and e02da take them. */
import { type Range, withEndKnots } from "../../../src/spline/fit/end-knots.js";
import { FEWEST_KNOTS, ORDER } from "../../../src/spline/knots.js";
import type { Fault } from "../../runtime/fault.js";
import type { RealArray, RealInput } from "../../runtime/types.js";
import { orderFault } from "./array-faults.js";

/** A copy with the ends of `range` for end knots. */
export function knotsWithin(knots: RealInput, count: number, range: Range): Float64Array {
  return withEndKnots(knots, ORDER, count - FEWEST_KNOTS, range);
}

export function interiorOrderFault(name: string, knots: RealInput, count: number): Fault<"unorderedKnots"> | undefined {
  const bounded = knotsWithin(knots, count, [-Number.MAX_VALUE, Number.MAX_VALUE]);
  return orderFault("unorderedKnots", name, bounded, count, "nondecreasing");
}

export function storeEndKnots(knots: Float64Array, target: RealArray): void {
  target.fill(knots[0], 0, ORDER).fill(knots[knots.length - 1], knots.length - ORDER, knots.length);
}
