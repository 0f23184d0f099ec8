import { Interpolator, solveGrid } from "../../../src/spline/interpolator.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals, leadingReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { orderFault } from "../shared/array-faults.js";

export const spec: Family = {
  purpose: "Bicubic spline through values on a grid",
  notes: "On each axis the knots are chosen as by e01ba.",
  core: "interpolateSurface",
  stems: "interp_dim2_spline_grid interp_2d_spline_grid",
  arguments: {
    mx: "integer: Number of grid lines along x",
    my: "integer: Number of grid lines along y",
    x: "real[mx]: Grid lines, strictly increasing",
    y: "real[my]: Grid lines, strictly increasing",
    f: "real[mx * my]: Values, y varying fastest",
    px: "out integer: Number of knots along x, `mx + 4`",
    py: "out integer: Number of knots along y, `my + 4`",
    lamda: "out real[mx + 4] allocated: Knots along x",
    mu: "out real[my + 4] allocated: Knots along y",
    c: "out real[mx * my] allocated: B-spline coefficients, y varying fastest",
    wrk: "work real[(mx + 6) * (my + 6)]",
  },
  errors: {
    fewX: "1 NE_INT_ARG_LT† require[mx >= 4]",
    fewY: "1 NE_INT_ARG_LT† require[my >= 4]",
    unordered: "2 NE_NOT_STRICTLY_INCREASING†: `x` or `y` does not increase strictly",
    singular: "3 NE_DATA_ILL_CONDITIONED†: the grid is so uneven, or `f` so large, that the coefficients overflow",
  },
  cl: { oldNames: "nag_2d_spline_interpolant", call: "mx my x y f spline=Nag_2dSpline(px,lamda,py,mu,c)" },
};

export function body({ mx, my, x, y, f, px, py, lamda, mu, c }: CallOf<"e01da">): ResultOf<"e01da"> {
  const [xSites, ySites] = [leadingReals(x, mx), leadingReals(y, my)];
  const found =
    orderFault("unordered", "x", xSites, mx, "strictly increasing") ??
    orderFault("unordered", "y", ySites, my, "strictly increasing");
  if (found !== undefined) return found;
  const [alongX, alongY, coefficients] = [new Interpolator(xSites), new Interpolator(ySites), copyReals(f, mx * my)];
  if (!solveGrid(alongX, alongY, coefficients)) {
    const cause = "x or y is spaced so unevenly, or f is so large, that the coefficients do not fit in doubles.";
    return fault("singular", cause);
  }
  writeCell(px, mx + 4);
  writeCell(py, my + 4);
  storeReals(alongX.knots, lamda);
  storeReals(alongY.knots, mu);
  storeReals(coefficients, c);
  return undefined;
}
