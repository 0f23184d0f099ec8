import { surfaceOnGrid } from "../../../src/spline/surface-values.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { orderFault } from "../shared/array-faults.js";
import { pointsOutsideFault, surfaceKnotFault, surfaceOf } from "../shared/surface-arguments.js";

export const spec: Family = {
  purpose: "Values of a bicubic spline on a grid",
  core: "Surface",
  stems: "fit_dim2_spline_evalm fit_2dspline_evalm",
  arguments: {
    mx: "integer: Number of grid lines along x",
    my: "integer: Number of grid lines along y",
    px: "integer: Number of knots along x",
    py: "integer: Number of knots along y",
    x: "real[mx]: Grid lines, strictly increasing",
    y: "real[my]: Grid lines, strictly increasing",
    lamda: "real[px]: All the knots along x",
    mu: "real[py]: All the knots along y",
    c: "real[(px - 4) * (py - 4)]: B-spline coefficients, y varying fastest",
    ff: "out real[mx * my]: Values, y varying fastest",
    wrk: "work real[lwrk]",
    lwrk: "integer: Length of `wrk`",
    iwrk: "work integer[liwrk]",
    liwrk: "integer: Length of `iwrk`",
  },
  errors: {
    emptyX: "1 NE_INT_ARG_LT† require[mx >= 1]",
    emptyY: "1 NE_INT_ARG_LT† require[my >= 1]",
    fewXKnots: "1 NE_INT_ARG_LT† require[px >= 8]",
    fewYKnots: "1 NE_INT_ARG_LT† require[py >= 8]",
    smallWorkspace: "2 require[lwrk >= min(4 * mx + px, 4 * my + py)]",
    smallIntegerWorkspace: "2 require[liwrk >= (4 * mx + px > 4 * my + py ? my + py - 4 : mx + px - 4)]",
    emptyDomain: "3 NE_END_KNOTS_CONS†: the domain has no width or no height",
    unorderedKnots: "3 NE_NOT_INCREASING†: `lamda` or `mu` decreases",
    unorderedGrid: "4 NE_NOT_STRICTLY_INCREASING†: `x` or `y` does not increase strictly",
    outside: "4 NE_KNOTS_COORD_CONS†: the grid leaves the domain",
  },
  cl: { oldNames: "nag_2d_spline_eval_rect", call: "mx my x y ff spline=Nag_2dSpline(px,lamda,py,mu,c)" },
};

export function body(call: CallOf<"e02df">): ResultOf<"e02df"> {
  const { mx, my } = call;
  const [x, y, surface] = [leadingReals(call.x, mx), leadingReals(call.y, my), surfaceOf(call)];
  const found =
    surfaceKnotFault(surface) ??
    orderFault("unorderedGrid", "x", x, mx, "strictly increasing") ??
    orderFault("unorderedGrid", "y", y, my, "strictly increasing") ??
    pointsOutsideFault("outside", "x", x, mx, surface.xKnots) ??
    pointsOutsideFault("outside", "y", y, my, surface.yKnots);
  if (found === undefined) surfaceOnGrid(surface, [0, 0], x, y, call.ff);
  return found;
}
