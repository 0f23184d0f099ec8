import { surfaceOnGrid } from "../../src/spline/surface-values.js";
import { E02DF } from "../description/surfaces.js";
import { allocationFault, areNumbers, type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needWorkspace } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_2dSpline, RealArray, RealInput, WorkArray } from "../runtime/types.js";
import {
  clSurface,
  fewKnotsFault,
  flSurface,
  type GridArguments,
  lineOrderFault,
  needGrid,
  needSurface,
  noneFault,
  pointsOutsideFault,
  type SurfaceArguments,
  surfaceKnotFault,
} from "../shared/surface-arguments.js";

/**
 * The values of a bicubic spline on a grid.
 *
 * Codes: 1, `mx < 1`, `my < 1`, `px < 8` or `py < 8`; 2, `lwrk` or `liwrk` is too small; 3, the domain is empty or the
 * knots decrease; 4, `x` or `y` does not increase strictly, or leaves the domain.
 *
 * @param mx number of grid lines along x
 * @param my number of grid lines along y
 * @param px number of knots along x
 * @param py number of knots along y
 * @param x [mx] grid lines, strictly increasing
 * @param y [my] grid lines, strictly increasing
 * @param lamda [px] all the knots along x
 * @param mu [py] all the knots along y
 * @param c [(px - 4) * (py - 4)] B-spline coefficients, y varying fastest
 * @param ff [mx * my] receives the values, y varying fastest
 * @param wrk workspace, not used
 * @param lwrk at least `min(4 * mx + px, 4 * my + py)`
 * @param iwrk workspace, not used
 * @param liwrk at least `my + py - 4` if `4 * mx + px > 4 * my + py`, else `mx + px - 4`
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02dff(
  mx: number,
  my: number,
  px: number,
  py: number,
  x: RealInput,
  y: RealInput,
  lamda: RealInput,
  mu: RealInput,
  c: RealInput,
  ff: RealArray,
  wrk: WorkArray,
  lwrk: number,
  iwrk: WorkArray,
  liwrk: number,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02dff", ifail);
  const given = flSurface(px, py, lamda, mu, c);
  let found = countFault(mx, my, given) ?? workspaceFault(mx, my, px, py, lwrk, liwrk);
  if (found === undefined) {
    needWorkspace("e02dff", "wrk", wrk);
    needInteger("e02dff", "lwrk", lwrk);
    needWorkspace("e02dff", "iwrk", iwrk);
    needInteger("e02dff", "liwrk", liwrk);
    found = evaluate("e02dff", given, { mx, my, x, y, out: ff });
  }
  exitFl("e02dff", ifail, mode, found);
}

/**
 * The values of a bicubic spline on a grid.
 *
 * Codes: NE_INT_ARG_LT, `mx < 1`, `my < 1`, `spline.nx < 8` or `spline.ny < 8`; NE_END_KNOTS_CONS, the domain is empty;
 * NE_NOT_INCREASING, the knots decrease; NE_NOT_STRICTLY_INCREASING, `x` or `y` does not increase strictly;
 * NE_KNOTS_COORD_CONS, the grid leaves the domain.
 *
 * @param mx number of grid lines along x
 * @param my number of grid lines along y
 * @param x [mx] grid lines, strictly increasing
 * @param y [my] grid lines, strictly increasing
 * @param ff [mx * my] receives the values, y varying fastest
 * @param spline `nx`, `ny`, the knots `lamda` [nx] and `mu` [ny], and the coefficients `c` [(nx - 4) * (ny - 4)]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02dfc(
  mx: number,
  my: number,
  x: RealInput,
  y: RealInput,
  ff: RealArray,
  spline: Nag_2dSpline,
  fail: NagError | null,
): void {
  enterCl("e02dfc", fail);
  const given = clSurface("e02dfc", spline);
  exitCl("e02dfc", fail, countFault(mx, my, given) ?? evaluate("e02dfc", given, { mx, my, x, y, out: ff }));
}

function countFault(mx: number, my: number, { x, y }: SurfaceArguments): Fault | undefined {
  const { errors } = E02DF;
  return (
    noneFault(errors.emptyX, "mx", mx) ??
    noneFault(errors.emptyY, "my", my) ??
    fewKnotsFault(errors.fewXKnots, x) ??
    fewKnotsFault(errors.fewYKnots, y)
  );
}

function workspaceFault(
  mx: number,
  my: number,
  px: number,
  py: number,
  lwrk: number,
  liwrk: number,
): Fault | undefined {
  const { smallWorkspace, smallIntegerWorkspace } = E02DF.errors;
  if (!areNumbers(mx, my, px, py)) return undefined;
  const [lines, knots] = 4 * mx + px > 4 * my + py ? [my, py] : [mx, px];
  const reals = 4 * lines + knots;
  if (isBelow(lwrk, reals)) return scalarFault(smallWorkspace, "lwrk", lwrk, `at least ${reals}`);
  const integers = lines + knots - 4;
  return isBelow(liwrk, integers)
    ? scalarFault(smallIntegerWorkspace, "liwrk", liwrk, `at least ${integers}`)
    : undefined;
}

function evaluate(routine: string, given: SurfaceArguments, grid: GridArguments): Fault | undefined {
  const { errors } = E02DF;
  try {
    const [x, y] = needGrid(routine, grid, "ff");
    const surface = needSurface(routine, given);
    const found =
      surfaceKnotFault(errors, given, surface) ??
      lineOrderFault(errors.unorderedGrid, "x", x) ??
      lineOrderFault(errors.unorderedGrid, "y", y) ??
      pointsOutsideFault(errors.outside, "x", x, x.length, surface.xKnots) ??
      pointsOutsideFault(errors.outside, "y", y, y.length, surface.yKnots);
    if (found === undefined) surfaceOnGrid(surface, [0, 0], x, y, grid.out);
    return found;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
