import { surfaceAtPoints } from "../../src/spline/surface-values.js";
import { E02DE } from "../description/surfaces.js";
import { allocationFault, type Fault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needRealArray, needRealInput, needWorkspace } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_2dSpline, RealArray, RealInput, WorkArray } from "../runtime/types.js";
import {
  clSurface,
  fewKnotsFault,
  flSurface,
  needSurface,
  noneFault,
  pointsOutsideFault,
  type SurfaceArguments,
  surfaceKnotFault,
} from "../shared/surface-arguments.js";

/**
 * The values of a bicubic spline at `m` points in any order.
 *
 * Codes: 1, `m < 1`, `px < 8` or `py < 8`; 2, the domain is empty or the knots decrease; 3, a point is outside the
 * domain, which is `lamda[3]` to `lamda[px - 4]` by `mu[3]` to `mu[py - 4]`.
 *
 * @param m number of points
 * @param px number of knots along x
 * @param py number of knots along y
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param lamda [px] all the knots along x
 * @param mu [py] all the knots along y
 * @param c [(px - 4) * (py - 4)] B-spline coefficients, y varying fastest
 * @param ff [m] receives the values; it may be `x` or `y`
 * @param wrk workspace, not used
 * @param iwrk workspace, not used
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02def(
  m: number,
  px: number,
  py: number,
  x: RealInput,
  y: RealInput,
  lamda: RealInput,
  mu: RealInput,
  c: RealInput,
  ff: RealArray,
  wrk: WorkArray,
  iwrk: WorkArray,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02def", ifail);
  const given = flSurface(px, py, lamda, mu, c);
  let found = countFault(m, given);
  if (found === undefined) {
    needWorkspace("e02def", "wrk", wrk);
    needWorkspace("e02def", "iwrk", iwrk);
    found = evaluate("e02def", given, m, x, y, ff);
  }
  exitFl("e02def", ifail, mode, found);
}

/**
 * The values of a bicubic spline at `m` points in any order.
 *
 * Codes: NE_INT_ARG_LT, `m < 1`, `spline.nx < 8` or `spline.ny < 8`; NE_END_KNOTS_CONS, the domain is empty;
 * NE_NOT_INCREASING, the knots decrease; NE_POINT_OUTSIDE_RECT, a point is outside the domain.
 *
 * @param m number of points
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param ff [m] receives the values; it may be `x` or `y`
 * @param spline `nx`, `ny`, the knots `lamda` [nx] and `mu` [ny], and the coefficients `c` [(nx - 4) * (ny - 4)]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02dec(
  m: number,
  x: RealInput,
  y: RealInput,
  ff: RealArray,
  spline: Nag_2dSpline,
  fail: NagError | null,
): void {
  enterCl("e02dec", fail);
  const given = clSurface("e02dec", spline);
  exitCl("e02dec", fail, countFault(m, given) ?? evaluate("e02dec", given, m, x, y, ff));
}

function countFault(m: number, { x, y }: SurfaceArguments): Fault | undefined {
  const { errors } = E02DE;
  return noneFault(errors.noPoints, "m", m) ?? fewKnotsFault(errors.fewXKnots, x) ?? fewKnotsFault(errors.fewYKnots, y);
}

function evaluate(
  routine: string,
  given: SurfaceArguments,
  m: number,
  x: RealInput,
  y: RealInput,
  ff: RealArray,
): Fault | undefined {
  const { errors } = E02DE;
  needInteger(routine, "m", m);
  needRealInput(routine, "x", x, m);
  needRealInput(routine, "y", y, m);
  needRealArray(routine, "ff", ff, m);
  try {
    const surface = needSurface(routine, given);
    const found =
      surfaceKnotFault(errors, given, surface) ??
      pointsOutsideFault(errors.outside, "x", x, m, surface.xKnots) ??
      pointsOutsideFault(errors.outside, "y", y, m, surface.yKnots);
    if (found === undefined) surfaceAtPoints(surface, [0, 0], x, y, m, ff);
    return found;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
