import { solveCurve } from "../../../src/spline/fit/curve/least-squares.js";
import { countDistinct, firstUnsupported } from "../../../src/spline/fit/curve/schoenberg-whitney.js";
import { surveyCurve } from "../../../src/spline/fit/curve/survey.js";
import { ORDER } from "../../../src/spline/knots.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { orderFault, weightFault } from "../shared/array-faults.js";
import { interiorOrderFault, knotsWithin, storeEndKnots } from "../shared/interior-knots.js";

export const spec: Family = {
  purpose: "Weighted least squares cubic spline on given knots",
  notes: "It minimises the sum of (w·(y - s(x)))², and with `m + 4` knots it interpolates.",
  core: "fitSpline",
  stems: "fit_dim1_spline_knots fit_1dspline_knots",
  arguments: {
    m: "integer: Number of points",
    ncap7: "integer: Number of knots: the interior ones and eight more",
    x: "real[m]: Abscissae, nondecreasing",
    y: "real[m]: Ordinates",
    w: "real[m]: Positive weights, which multiply the residuals",
    lamda:
      "inout real[ncap7] reads[I > 4 && I <= ncap7 - 4]: Interior knots from the fifth element; the four at each end are set on exit",
    work1: "work real[m]",
    work2: "work real[4 * ncap7]",
    c: "out real[ncap7 - 4] declared[ncap7] allocated: B-spline coefficients",
    ss: "out real: Sum of the squared weighted residuals",
  },
  errors: {
    fewKnots: "4 NE_INT_ARG_LT† require[ncap7 >= 8]",
    fewPoints: "4 NE_KNOTS_DISTINCT_ABSCI_CONS† require[ncap7 <= m + 4]",
    badWeight: "2 NE_WEIGHTS_NOT_POSITIVE†: a weight is not positive and finite",
    unorderedData: "3 NE_NOT_INCREASING†: `x` decreases or is not finite",
    fewDistinctPoints: "4 NE_KNOTS_DISTINCT_ABSCI_CONS†: there are fewer than `ncap7 - 4` distinct abscissae",
    knotOutside: "1 NE_KNOTS_OUTSIDE_DATA_INTVL†: an interior knot is not strictly inside the range of `x`",
    unorderedKnots: "1 NE_NOT_INCREASING†: the interior knots decrease",
    schoenbergWhitney:
      "5 NE_SW_COND_FAIL†: the Schoenberg-Whitney conditions fail: some stretch has more knots than data",
  },
  cl: { oldNames: "nag_1d_spline_fit_knots", call: "m x y weights=w ss spline=Nag_Spline(ncap7,lamda,c)" },
};

function knotFault({ m, ncap7, x, lamda }: CallOf<"e02ba">): ResultOf<"e02ba"> {
  const distinct = countDistinct(x, m, ncap7 - ORDER);
  if (ncap7 > distinct + ORDER) {
    const requirement = `at most 4 more than the number of distinct abscissae, which is ${distinct}`;
    return scalarFault("fewDistinctPoints", "ncap7", ncap7, requirement);
  }
  for (let i = ORDER; i < ncap7 - ORDER; i++) {
    if (lamda[i] > x[0] && lamda[i] < x[m - 1]) continue;
    const requirement = `strictly inside the range of x, from ${x[0]} to ${x[m - 1]}`;
    return scalarFault("knotOutside", `lamda[${i}]`, lamda[i], requirement);
  }
  return interiorOrderFault("lamda", lamda, ncap7);
}

export function body(call: CallOf<"e02ba">): ResultOf<"e02ba"> {
  const { m, ncap7, x, y, w, lamda } = call;
  const scaling = surveyCurve(m, x, y, w);
  if (scaling === undefined)
    return weightFault("badWeight", "w", w, m) ?? orderFault("unorderedData", "x", x, m, "nondecreasing");
  const found = knotFault(call);
  if (found !== undefined) return found;
  const knots = knotsWithin(lamda, ncap7, [x[0], x[m - 1]]);
  const j = firstUnsupported(x, m, knots);
  if (j >= 0) {
    const need = `a value of x of its own, strictly between the knots ${knots[j]} and ${knots[j + ORDER]}`;
    const cause = `The Schoenberg-Whitney conditions fail: B-spline ${j + 1} needs ${need}, and none is left.`;
    return fault("schoenbergWhitney", cause);
  }
  const solution = solveCurve({ count: m, x, values: y, weights: w }, knots, false, scaling);
  if (solution.rank < solution.coefficients.length || solution.isSingular) {
    const cause = "The Schoenberg-Whitney conditions hold too narrowly for x to fix the spline in double precision.";
    return fault("schoenbergWhitney", cause);
  }
  storeEndKnots(knots, lamda);
  storeReals(solution.coefficients, call.c);
  writeCell(call.ss, solution.residualSumOfSquares);
  return undefined;
}
