/** The spline and grid arguments of e02de, e02df and e02dh. */
import { FEWEST_KNOTS, firstOutside, ORDER } from "../../src/spline/knots.js";
import type { SurfaceParts } from "../../src/spline/patch.js";
import type { ErrorSpec } from "../description/types.js";
import { type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { needInteger, needRealArray, needRealInput, needStructure } from "../runtime/misuse.js";
import type { Nag_2dSpline, RealArray, RealInput } from "../runtime/types.js";
import { emptyRangeFault, orderFault, outsideFault } from "./knot-faults.js";
import { asReals, leadingReals } from "./spline-arrays.js";

/** One axis as the caller gave it, with the names that its form uses. */
export interface AxisArguments {
  readonly count: number;
  readonly knots: RealInput;
  readonly countName: string;
  readonly knotsName: string;
}

export interface SurfaceArguments {
  readonly x: AxisArguments;
  readonly y: AxisArguments;
  readonly c: RealInput;
  readonly cName: string;
}

export function flSurface(px: number, py: number, lamda: RealInput, mu: RealInput, c: RealInput): SurfaceArguments {
  return {
    x: { count: px, knots: lamda, countName: "px", knotsName: "lamda" },
    y: { count: py, knots: mu, countName: "py", knotsName: "mu" },
    c,
    cName: "c",
  };
}

export function clSurface(routine: string, spline: Nag_2dSpline): SurfaceArguments {
  needStructure(routine, "spline", spline);
  const { nx, lamda, ny, mu, c } = spline;
  return {
    x: { count: nx as number, knots: lamda as RealInput, countName: "spline.nx", knotsName: "spline.lamda" },
    y: { count: ny as number, knots: mu as RealInput, countName: "spline.ny", knotsName: "spline.mu" },
    c: c as RealInput,
    cName: "spline.c",
  };
}

export function noneFault(error: ErrorSpec, name: string, count: number): Fault | undefined {
  return isBelow(count, 1) ? scalarFault(error, name, count, "at least 1") : undefined;
}

export function fewKnotsFault(error: ErrorSpec, { count, countName }: AxisArguments): Fault | undefined {
  return isBelow(count, FEWEST_KNOTS) ? scalarFault(error, countName, count, "at least 8") : undefined;
}

/** Makes the misuse checks, and gives the surface to the core. It may throw a `ResourceError`. */
export function needSurface(routine: string, { x, y, c, cName }: SurfaceArguments): SurfaceParts {
  needInteger(routine, x.countName, x.count);
  needInteger(routine, y.countName, y.count);
  needRealInput(routine, x.knotsName, x.knots, x.count);
  needRealInput(routine, y.knotsName, y.knots, y.count);
  const count = (x.count - ORDER) * (y.count - ORDER);
  needRealInput(routine, cName, c, count);
  return {
    xKnots: leadingReals(x.knots, x.count),
    yKnots: leadingReals(y.knots, y.count),
    coefficients: asReals(c, count),
  };
}

export interface GridArguments {
  readonly mx: number;
  readonly my: number;
  readonly x: RealInput;
  readonly y: RealInput;
  readonly out: RealArray;
}

/** As `needSurface`, for the grid lines. */
export function needGrid(
  routine: string,
  { mx, my, x, y, out }: GridArguments,
  outName: string,
): [x: Float64Array, y: Float64Array] {
  needInteger(routine, "mx", mx);
  needInteger(routine, "my", my);
  needRealInput(routine, "x", x, mx);
  needRealInput(routine, "y", y, my);
  needRealArray(routine, outName, out, mx * my);
  return [leadingReals(x, mx), leadingReals(y, my)];
}

export function emptyAxisFault(error: ErrorSpec, axis: AxisArguments): Fault | undefined {
  return emptyRangeFault(error, axis.knotsName, axis.knots, axis.count);
}

export function knotOrderFault(error: ErrorSpec, axis: AxisArguments, knots: Float64Array): Fault | undefined {
  return orderFault(error, axis.knotsName, knots, knots.length, "nondecreasing");
}

/** For the families that have one code for both axes. */
export function surfaceKnotFault(
  errors: { emptyDomain: ErrorSpec; unorderedKnots: ErrorSpec },
  { x, y }: SurfaceArguments,
  { xKnots, yKnots }: SurfaceParts,
): Fault | undefined {
  return (
    emptyAxisFault(errors.emptyDomain, x) ??
    emptyAxisFault(errors.emptyDomain, y) ??
    knotOrderFault(errors.unorderedKnots, x, xKnots) ??
    knotOrderFault(errors.unorderedKnots, y, yKnots)
  );
}

export function lineOrderFault(error: ErrorSpec, name: string, lines: Float64Array): Fault | undefined {
  return orderFault(error, name, lines, lines.length, "strictly increasing");
}

export function pointsOutsideFault(
  error: ErrorSpec,
  name: string,
  points: RealInput,
  count: number,
  knots: Float64Array,
): Fault | undefined {
  const i = firstOutside(knots, points, count);
  return i < 0 ? undefined : outsideFault(error, `${name}[${i}]`, points[i], knots[3], knots[knots.length - 4]);
}
