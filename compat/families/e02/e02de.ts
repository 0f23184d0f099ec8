import { isKnotVector, ORDER } from "../../../src/spline/knots.js";
import { quickSurfaceValue, surfaceAtPoints } from "../../../src/spline/surface-values.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { firstReal, storeOnly } from "../shared/one-element.js";
import { pointsOutsideFault, surfaceKnotFault, surfaceOf } from "../shared/surface-arguments.js";

export const spec: Family = {
  purpose: "Values of a bicubic spline at scattered points",
  notes: "The domain runs from the fourth knot to the fourth from last on each axis.",
  core: "Surface",
  stems: "fit_dim2_spline_evalv fit_2dspline_evalv",
  arguments: {
    m: "integer: Number of points",
    px: "integer: Number of knots along x",
    py: "integer: Number of knots along y",
    x: "real[m]: First coordinates",
    y: "real[m]: Second coordinates",
    lamda: "real[px]: All the knots along x",
    mu: "real[py]: All the knots along y",
    c: "real[(px - 4) * (py - 4)]: B-spline coefficients, y varying fastest",
    ff: "out real[m]: Values",
    wrk: "work real[py - 4]",
    iwrk: "work integer[py - 4]",
  },
  errors: {
    noPoints: "1 NE_INT_ARG_LT require[m >= 1]",
    fewXKnots: "1 NE_INT_ARG_LT require[px >= 8]",
    fewYKnots: "1 NE_INT_ARG_LT require[py >= 8]",
    emptyDomain: "2 NE_END_KNOTS_CONS: the domain has no width or no height",
    unorderedKnots: "2 NE_NOT_INCREASING: `lamda` or `mu` decreases",
    outside: "3 NE_POINT_OUTSIDE_RECT: a point is outside the domain",
  },
  cl: { oldNames: "nag_2d_spline_eval", call: "m x y ff spline=Nag_2dSpline(px,lamda,py,mu,c)" },
};

function isInteger(value: unknown): value is number {
  return Number.isInteger(value);
}

export function fast(
  m: unknown,
  px: unknown,
  py: unknown,
  x: unknown,
  y: unknown,
  lamda: unknown,
  mu: unknown,
  c: unknown,
  ff: unknown,
): boolean {
  if (!(m === 1 && isInteger(px) && isInteger(py))) return false;
  if (!(lamda instanceof Float64Array && mu instanceof Float64Array && c instanceof Float64Array)) return false;
  if (c.length < (px - ORDER) * (py - ORDER) || !isKnotVector(lamda, px) || !isKnotVector(mu, py)) return false;
  return storeOnly(quickSurfaceValue(lamda, px, mu, py, c, firstReal(x), firstReal(y)), ff);
}

export function body(call: CallOf<"e02de">): ResultOf<"e02de"> {
  const { m, x, y } = call;
  const surface = surfaceOf(call);
  const found =
    surfaceKnotFault(surface) ??
    pointsOutsideFault("outside", "x", x, m, surface.xKnots) ??
    pointsOutsideFault("outside", "y", y, m, surface.yKnots);
  if (found === undefined) surfaceAtPoints(surface, [0, 0], x, y, m, call.ff);
  return found;
}
