/** Knot arrays whose four elements at each end hold nothing on entry, as e02ba, e02za and e02da take them. */

import { type Range, withEndKnots } from "../../src/spline/fit/end-knots.js";
import { FEWEST_KNOTS, ORDER } from "../../src/spline/knots.js";
import type { ErrorSpec } from "../description/types.js";
import type { Fault } from "../runtime/fault.js";
import { needNumbersAt, needRealArray } from "../runtime/misuse.js";
import type { RealArray } from "../runtime/types.js";
import { orderFault } from "./knot-faults.js";
import type { AxisArguments } from "./surface-arguments.js";

/** The count must be an integer already. */
export function needInteriorKnots(routine: string, { count, knots, knotsName }: AxisArguments, extent: number): void {
  needRealArray(routine, knotsName, knots, extent);
  needNumbersAt(routine, knotsName, knots, ORDER, count - ORDER);
}

/** A copy with the ends of `range` for end knots. */
export function knotsWithin({ count, knots }: AxisArguments, range: Range): Float64Array {
  return withEndKnots(knots, ORDER, count - FEWEST_KNOTS, range);
}

export function interiorOrderFault(error: ErrorSpec, axis: AxisArguments): Fault | undefined {
  const knots = knotsWithin(axis, [-Number.MAX_VALUE, Number.MAX_VALUE]);
  return orderFault(error, axis.knotsName, knots, axis.count, "nondecreasing");
}

export function storeEndKnots(knots: Float64Array, axis: AxisArguments): void {
  (axis.knots as RealArray).fill(knots[0], 0, ORDER).fill(knots[axis.count - 1], axis.count - ORDER, axis.count);
}
