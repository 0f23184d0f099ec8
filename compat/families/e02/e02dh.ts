import { surfaceOnGrid } from "../../../src/spline/surface-values.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { emptyRangeFault, orderFault } from "../shared/array-faults.js";
import { pointsOutsideFault, surfaceOf } from "../shared/surface-arguments.js";

export const spec: Family = {
  purpose: "A partial derivative of a bicubic spline on a grid",
  notes: "On a line of knots it is the limit from above, except at the upper edges of the domain.",
  core: "Surface",
  stems: "fit_dim2_spline_derivm fit_2dspline_derivm",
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
    nux: "integer: Order of the derivative in x, 0 to 2",
    nuy: "integer: Order of the derivative in y, 0 to 2",
    z: "out real[mx * my]: Derivatives, y varying fastest",
  },
  errors: {
    badXOrder: "1† NE_INT‡ require[nux >= 0 && nux <= 2]",
    badYOrder: "2† NE_INT‡ require[nuy >= 0 && nuy <= 2]",
    emptyX: "3† NE_INT‡ require[mx >= 1]",
    fewXKnots: "3‡ NE_INT‡ require[px >= 8]",
    emptyY: "4† NE_INT‡ require[my >= 1]",
    fewYKnots: "4‡ NE_INT‡ require[py >= 8]",
    emptyXDomain: "5‡ NE_END_KNOTS_CONS‡: `lamda` spans no interval",
    unorderedXKnots: "5‡ NE_NOT_INCREASING‡: `lamda` decreases",
    unorderedX: "5† NE_NOT_STRICTLY_INCREASING‡: `x` does not increase strictly",
    outsideX: "5† NE_KNOTS_COORD_CONS‡: `x` leaves the domain",
    emptyYDomain: "6‡ NE_END_KNOTS_CONS‡: `mu` spans no interval",
    unorderedYKnots: "6‡ NE_NOT_INCREASING‡: `mu` decreases",
    unorderedY: "6† NE_NOT_STRICTLY_INCREASING‡: `y` does not increase strictly",
    outsideY: "6† NE_KNOTS_COORD_CONS‡: `y` leaves the domain",
  },
  cl: { oldNames: "nag_2d_spline_deriv_rect", call: "mx my x y nux nuy z spline=Nag_2dSpline(px,lamda,py,mu,c)" },
};

export function body(call: CallOf<"e02dh">): ResultOf<"e02dh"> {
  const { mx, my, px, py, nux, nuy } = call;
  const [x, y, surface] = [leadingReals(call.x, mx), leadingReals(call.y, my), surfaceOf(call)];
  const found =
    emptyRangeFault("emptyXDomain", "lamda", surface.xKnots, px) ??
    orderFault("unorderedXKnots", "lamda", surface.xKnots, px, "nondecreasing") ??
    orderFault("unorderedX", "x", x, mx, "strictly increasing") ??
    pointsOutsideFault("outsideX", "x", x, mx, surface.xKnots) ??
    emptyRangeFault("emptyYDomain", "mu", surface.yKnots, py) ??
    orderFault("unorderedYKnots", "mu", surface.yKnots, py, "nondecreasing") ??
    orderFault("unorderedY", "y", y, my, "strictly increasing") ??
    pointsOutsideFault("outsideY", "y", y, my, surface.yKnots);
  if (found === undefined) surfaceOnGrid(surface, [nux, nuy], x, y, call.z);
  return found;
}
