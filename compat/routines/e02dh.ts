import { type Orders, surfaceOnGrid } from "../../src/spline/surface-values.js";
import { E02DH } from "../description/surfaces.js";
import type { ErrorSpec } from "../description/types.js";
import { allocationFault, type Fault, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_2dSpline, RealArray, RealInput } from "../runtime/types.js";
import {
  clSurface,
  emptyAxisFault,
  fewKnotsFault,
  flSurface,
  type GridArguments,
  knotOrderFault,
  lineOrderFault,
  needGrid,
  needSurface,
  noneFault,
  pointsOutsideFault,
  type SurfaceArguments,
} from "../shared/surface-arguments.js";

/**
 * A partial derivative of a bicubic spline on a grid. On a line of knots it is the limit from above, except at the
 * upper edges of the domain.
 *
 * Codes: 1, `nux` is not 0, 1 or 2; 2, nor is `nuy`; 3, `mx < 1` or `px < 8`; 4, `my < 1` or `py < 8`; 5, `lamda` spans
 * nothing or decreases, or `x` does not increase strictly or leaves the domain; 6, the same of `mu` and `y`.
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
 * @param nux order of the derivative in x, 0 to 2
 * @param nuy order of the derivative in y, 0 to 2
 * @param z [mx * my] receives the derivatives, y varying fastest
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02dhf(
  mx: number,
  my: number,
  px: number,
  py: number,
  x: RealInput,
  y: RealInput,
  lamda: RealInput,
  mu: RealInput,
  c: RealInput,
  nux: number,
  nuy: number,
  z: RealArray,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02dhf", ifail);
  const given = flSurface(px, py, lamda, mu, c);
  exitFl("e02dhf", ifail, mode, differentiate("e02dhf", given, { mx, my, x, y, out: z }, [nux, nuy]));
}

/**
 * A partial derivative of a bicubic spline on a grid. On a line of knots it is the limit from above, except at the
 * upper edges of the domain.
 *
 * Codes: NE_INT, `nux` or `nuy` is not 0, 1 or 2, `mx < 1`, `my < 1`, `spline.nx < 8` or `spline.ny < 8`;
 * NE_END_KNOTS_CONS, the domain is empty; NE_NOT_INCREASING, the knots decrease; NE_NOT_STRICTLY_INCREASING, `x` or `y`
 * does not increase strictly; NE_KNOTS_COORD_CONS, the grid leaves the domain.
 *
 * @param mx number of grid lines along x
 * @param my number of grid lines along y
 * @param x [mx] grid lines, strictly increasing
 * @param y [my] grid lines, strictly increasing
 * @param nux order of the derivative in x, 0 to 2
 * @param nuy order of the derivative in y, 0 to 2
 * @param z [mx * my] receives the derivatives, y varying fastest
 * @param spline `nx`, `ny`, the knots `lamda` [nx] and `mu` [ny], and the coefficients `c` [(nx - 4) * (ny - 4)]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02dhc(
  mx: number,
  my: number,
  x: RealInput,
  y: RealInput,
  nux: number,
  nuy: number,
  z: RealArray,
  spline: Nag_2dSpline,
  fail: NagError | null,
): void {
  enterCl("e02dhc", fail);
  exitCl("e02dhc", fail, differentiate("e02dhc", clSurface("e02dhc", spline), { mx, my, x, y, out: z }, [nux, nuy]));
}

function derivativeOrderFault(error: ErrorSpec, name: string, order: number): Fault | undefined {
  const isViolated = typeof order === "number" && !(order >= 0 && order <= 2);
  return isViolated ? scalarFault(error, name, order, "0, 1 or 2") : undefined;
}

function scalarsFault({ x, y }: SurfaceArguments, { mx, my }: GridArguments, [nux, nuy]: Orders): Fault | undefined {
  const { errors } = E02DH;
  return (
    derivativeOrderFault(errors.badXOrder, "nux", nux) ??
    derivativeOrderFault(errors.badYOrder, "nuy", nuy) ??
    noneFault(errors.emptyX, "mx", mx) ??
    fewKnotsFault(errors.fewXKnots, x) ??
    noneFault(errors.emptyY, "my", my) ??
    fewKnotsFault(errors.fewYKnots, y)
  );
}

function differentiate(
  routine: string,
  given: SurfaceArguments,
  grid: GridArguments,
  orders: Orders,
): Fault | undefined {
  const { errors } = E02DH;
  const early = scalarsFault(given, grid, orders);
  if (early !== undefined) return early;
  needInteger(routine, "nux", orders[0]);
  needInteger(routine, "nuy", orders[1]);
  try {
    const [x, y] = needGrid(routine, grid, "z");
    const surface = needSurface(routine, given);
    const found =
      emptyAxisFault(errors.emptyXDomain, given.x) ??
      knotOrderFault(errors.unorderedXKnots, given.x, surface.xKnots) ??
      lineOrderFault(errors.unorderedX, "x", x) ??
      pointsOutsideFault(errors.outsideX, "x", x, x.length, surface.xKnots) ??
      emptyAxisFault(errors.emptyYDomain, given.y) ??
      knotOrderFault(errors.unorderedYKnots, given.y, surface.yKnots) ??
      lineOrderFault(errors.unorderedY, "y", y) ??
      pointsOutsideFault(errors.outsideY, "y", y, y.length, surface.yKnots);
    if (found === undefined) surfaceOnGrid(surface, orders, x, y, grid.out);
    return found;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
