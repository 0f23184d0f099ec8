import { Interpolator } from "../../../src/spline/interpolator.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals, leadingReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { orderFault } from "../shared/array-faults.js";

export const spec: Family = {
  purpose: "Cubic spline through given points",
  notes: "Its `m + 4` knots are the abscissae without the second and the second from last, and fourfold at the ends.",
  core: "interpolateSpline",
  stems: "interp_dim1_spline interp_1d_spline",
  arguments: {
    m: "integer: Number of points",
    x: "real[m]: Abscissae, strictly increasing",
    y: "real[m]: Ordinates",
    lamda: "out real[m + 4] declared[lck] allocated: Knots",
    c: "out real[m] declared[lck] allocated: B-spline coefficients",
    lck: "integer: Length of `lamda` and `c`",
    wrk: "work real[lwrk]",
    lwrk: "integer: Length of `wrk`",
  },
  errors: {
    fewPoints: "1 NE_INT_ARG_LT† require[m >= 4]",
    smallLck: "1 require[lck >= m + 4]",
    smallWorkspace: "1 require[lwrk >= 6 * m + 16]",
    unordered: "2 NE_NOT_STRICTLY_INCREASING†: `x` does not increase strictly, or a gap vanishes beside its range",
  },
  cl: {
    oldNames: "nag_1d_spline_interpolant",
    call: "m x y spline=Nag_Spline(ncap7,lamda,c)",
    arguments: { ncap7: "out integer: Number of knots, `m + 4`" },
  },
};

export function body({ m, x, y, ncap7, lamda, c }: CallOf<"e01ba">): ResultOf<"e01ba"> {
  const sites = leadingReals(x, m);
  const found = orderFault("unordered", "x", sites, m, "strictly increasing");
  if (found !== undefined) return found;
  const [interpolator, coefficients] = [new Interpolator(sites), copyReals(y, m)];
  if (!interpolator.solve(coefficients, 0, 1)) {
    return fault("unordered", `x runs from ${x[0]} to ${x[m - 1]}, and some of its gaps vanish beside that range.`);
  }
  if (ncap7 !== undefined) writeCell(ncap7, m + 4);
  storeReals(interpolator.knots, lamda);
  storeReals(coefficients, c);
  return undefined;
}
