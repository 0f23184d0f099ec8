/** The spline argument of the routines that evaluate a surface. */
import { firstOutside, ORDER } from "../../../src/spline/knots.js";
import type { SurfaceParts } from "../../../src/spline/patch.js";
import type { CallOf } from "../../description/family.js";
import { asReals, leadingReals } from "../../runtime/arrays.js";
import type { Fault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";
import { emptyRangeFault, orderFault, outsideFault } from "./array-faults.js";

type SurfaceCall = Pick<CallOf<"e02de">, "px" | "py" | "lamda" | "mu" | "c">;

export function surfaceOf({ px, py, lamda, mu, c }: SurfaceCall): SurfaceParts {
  const coefficients = asReals(c, (px - ORDER) * (py - ORDER));
  return { xKnots: leadingReals(lamda, px), yKnots: leadingReals(mu, py), coefficients };
}

/** For the families that have one code for both axes. */
export function surfaceKnotFault({
  xKnots,
  yKnots,
}: SurfaceParts): Fault<"emptyDomain" | "unorderedKnots"> | undefined {
  return (
    emptyRangeFault("emptyDomain", "lamda", xKnots, xKnots.length) ??
    emptyRangeFault("emptyDomain", "mu", yKnots, yKnots.length) ??
    orderFault("unorderedKnots", "lamda", xKnots, xKnots.length, "nondecreasing") ??
    orderFault("unorderedKnots", "mu", yKnots, yKnots.length, "nondecreasing")
  );
}

export function pointsOutsideFault<Key extends string>(
  key: Key,
  name: string,
  points: RealInput,
  count: number,
  knots: Float64Array,
): Fault<Key> | undefined {
  const i = firstOutside(knots, points, count);
  return i < 0 ? undefined : outsideFault(key, `${name}[${i}]`, points[i], knots[3], knots[knots.length - 4]);
}
