import { Interpolator, solveGrid } from "../../src/spline/interpolator.js";
import type { SurfaceParts } from "../../src/spline/patch.js";
import { E01DA } from "../description/surfaces.js";
import { writeCell } from "../runtime/cells.js";
import { allocationFault, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import {
  needInteger,
  needIntegerCell,
  needRealArray,
  needRealInput,
  needStructure,
  needWorkspace,
} from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_2dSpline, RealArray, RealInput, WorkArray } from "../runtime/types.js";
import { orderFault } from "../shared/knot-faults.js";
import { copyReals, leadingReals, storeReals } from "../shared/spline-arrays.js";

/**
 * The bicubic spline through values on a grid. On each axis the knots are chosen as by e01baf.
 *
 * Codes: 1, `mx < 4` or `my < 4`; 2, `x` or `y` does not increase strictly; 3, the grid is spaced so unevenly, or `f` is
 * so large, that the coefficients do not fit in doubles.
 *
 * @param mx number of grid lines along x
 * @param my number of grid lines along y
 * @param x [mx] grid lines, strictly increasing
 * @param y [my] grid lines, strictly increasing
 * @param f [mx * my] values, y varying fastest
 * @param px receives `mx + 4`
 * @param py receives `my + 4`
 * @param lamda [mx + 4] receives the knots along x
 * @param mu [my + 4] receives the knots along y
 * @param c [mx * my] receives the B-spline coefficients, y varying fastest
 * @param wrk workspace, not used
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e01daf(
  mx: number,
  my: number,
  x: RealInput,
  y: RealInput,
  f: RealInput,
  px: IntegerCell,
  py: IntegerCell,
  lamda: RealArray,
  mu: RealArray,
  c: RealArray,
  wrk: WorkArray,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e01daf", ifail);
  let found = countFault(mx, my);
  if (found === undefined) {
    needData("e01daf", mx, my, x, y, f);
    needIntegerCell("e01daf", "px", px);
    needIntegerCell("e01daf", "py", py);
    needRealArray("e01daf", "lamda", lamda, mx + 4);
    needRealArray("e01daf", "mu", mu, my + 4);
    needRealArray("e01daf", "c", c, mx * my);
    needWorkspace("e01daf", "wrk", wrk);
    found = interpolate(mx, my, x, y, f, ({ xKnots, yKnots, coefficients }) => {
      writeCell(px, mx + 4);
      writeCell(py, my + 4);
      storeReals(xKnots, lamda);
      storeReals(yKnots, mu);
      storeReals(coefficients, c);
    });
  }
  exitFl("e01daf", ifail, mode, found);
}

/**
 * The bicubic spline through values on a grid. On each axis the knots are chosen as by e01bac.
 *
 * Codes: NE_INT_ARG_LT, `mx < 4` or `my < 4`; NE_NOT_STRICTLY_INCREASING, `x` or `y` does not increase strictly;
 * NE_DATA_ILL_CONDITIONED, the grid is spaced so unevenly, or `f` is so large, that the coefficients do not fit in doubles.
 *
 * @param mx number of grid lines along x
 * @param my number of grid lines along y
 * @param x [mx] grid lines, strictly increasing
 * @param y [my] grid lines, strictly increasing
 * @param f [mx * my] values, y varying fastest
 * @param spline receives `nx`, `ny`, and new arrays `lamda` [mx + 4], `mu` [my + 4] and `c` [mx * my]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e01dac(
  mx: number,
  my: number,
  x: RealInput,
  y: RealInput,
  f: RealInput,
  spline: Nag_2dSpline,
  fail: NagError | null,
): void {
  enterCl("e01dac", fail);
  let found = countFault(mx, my);
  if (found === undefined) {
    needData("e01dac", mx, my, x, y, f);
    needStructure("e01dac", "spline", spline);
    found = interpolate(mx, my, x, y, f, ({ xKnots, yKnots, coefficients }) =>
      Object.assign(spline, { nx: mx + 4, lamda: xKnots, ny: my + 4, mu: yKnots, c: coefficients }),
    );
  }
  exitCl("e01dac", fail, found);
}

function countFault(mx: number, my: number): Fault | undefined {
  if (isBelow(mx, 4)) return scalarFault(E01DA.errors.fewX, "mx", mx, "at least 4");
  return isBelow(my, 4) ? scalarFault(E01DA.errors.fewY, "my", my, "at least 4") : undefined;
}

function needData(routine: string, mx: number, my: number, x: RealInput, y: RealInput, f: RealInput): void {
  needInteger(routine, "mx", mx);
  needInteger(routine, "my", my);
  needRealInput(routine, "x", x, mx);
  needRealInput(routine, "y", y, my);
  needRealInput(routine, "f", f, mx * my);
}

function interpolate(
  mx: number,
  my: number,
  x: RealInput,
  y: RealInput,
  f: RealInput,
  deliver: (surface: SurfaceParts) => void,
): Fault | undefined {
  const { unordered, singular } = E01DA.errors;
  try {
    const xSites = leadingReals(x, mx);
    const ySites = leadingReals(y, my);
    const found =
      orderFault(unordered, "x", xSites, mx, "strictly increasing") ??
      orderFault(unordered, "y", ySites, my, "strictly increasing");
    if (found !== undefined) return found;
    const alongX = new Interpolator(xSites);
    const alongY = new Interpolator(ySites);
    const coefficients = copyReals(f, mx * my);
    if (!solveGrid(alongX, alongY, coefficients)) {
      return fault(
        singular,
        "x or y is spaced so unevenly, or f is so large, that the coefficients do not fit in doubles.",
      );
    }
    deliver({ xKnots: alongX.knots, yKnots: alongY.knots, coefficients });
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
