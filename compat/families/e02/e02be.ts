import { FEWEST_KNOTS } from "../../../src/spline/knots.js";
import { solveSmoothCurve } from "../../../src/spline/smoothing/curve.js";
import type { BatchHistory, SmoothingState } from "../../../src/spline/smoothing/types.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { orderFault, weightFault } from "../shared/array-faults.js";
import { keptKnots, knotArguments, missFault, reportedSum, START, targetOf } from "../shared/smoothing.js";

export function specs(): Record<string, Family> {
  const kept = "reads[start == 'W' && I <= n] writes[I <= n] allocated[start == 'C']";
  const leastWork = "4 * m + 16 * nest + 41";
  return {
    e02be: {
      purpose: "Smoothing cubic spline, with automatic knots",
      notes:
        "`fp` comes within 0.1% of `s`, unless a cubic polynomial is closer already. After a warm start, the FL form's first batch of new knots is as large as the last one; we inferred that from two printed numbers.",
      core: "smoothSpline",
      stems: "fit_dim1_spline_auto fit_1dspline_auto",
      arguments: {
        start: START,
        m: "integer: Number of points",
        x: "real[m]: Abscissae, strictly increasing",
        y: "real[m]: Ordinates",
        w: "real[m]: Positive weights, which multiply the residuals",
        s: "real: The value of `fp` to reach; 0 to interpolate",
        nest: "integer: Most knots; `m + 4` is always enough",
        ...knotArguments("n", "lamda", "nest"),
        c: "out real[nest - 4] declared[nest] writes[I <= n - 4] allocated[start == 'C']: B-spline coefficients",
        fp: "out real: Sum of the squared weighted residuals",
        wrk: `state real[nest] declared[lwrk] ${kept}: Keep the first \`n\` elements for a warm start`,
        lwrk: "integer: Length of `wrk`",
        iwrk: `state integer[nest] ${kept}: Keep the first \`n\` elements for a warm start`,
      },
      errors: {
        badStart: "1 NE_BAD_PARAM† choice[start]",
        fewPoints: "1 NE_INT_ARG_LT† require[m >= 4]",
        negativeS: "1 NE_REAL_ARG_LT† require[s >= 0]",
        fewKnots: "1 NE_INT_ARG_LT† require[nest >= 8]",
        cannotInterpolate: "1 NE_SF_D_K_CONS† require[nest >= m + 4] if[s < 1.1102230246251565e-16]",
        smallWorkspace: `1 require[lwrk >= ${leastWork}]`,
        badWeight: "2 NE_WEIGHTS_NOT_POSITIVE†: a weight is not positive and finite",
        unordered: "3 NE_NOT_STRICTLY_INCREASING†: `x` does not increase strictly",
        knotLimit: "4 NE_NUM_KNOTS_1D_GT† warning: `s` needs more than `nest` knots",
        notConverged: "5 NE_SPLINE_COEFF_CONV† warning: the iteration did not bring `fp` to `s`",
      },
      cl: {
        oldNames: "nag_1d_spline_fit",
        call: "start m x y weights=w s nest fp warmstartinf=Nag_Comm(wrk,iwrk) spline=Nag_Spline(n,lamda,c)",
      },
      toolbox: { call: "n lamda c fp wrk iwrk = start x y w s n lamda wrk iwrk; m nest", derived: { lwrk: leastWork } },
    },
  };
}

function keptState({ isCl, nest, n, lamda, wrk, iwrk }: CallOf<"e02be">): SmoothingState<BatchHistory> {
  const knots = keptKnots(n, lamda, nest);
  const last = knots.length - 1;
  const history = { previousSum: wrk[last - 1], lastAxis: 0, sizes: [iwrk[last]], gains: [0], repeatsSize: !isCl };
  return { knots: [knots], polynomialSum: wrk[last], history };
}

export function body(call: CallOf<"e02be">): ResultOf<"e02be"> {
  const { m, x, w, s, nest, wrk, iwrk } = call;
  const found = weightFault("badWeight", "w", w, m) ?? orderFault("unordered", "x", x, m, "strictly increasing");
  if (found !== undefined) return found;
  const data = { count: m, x: leadingReals(x, m), values: call.y, weights: w };
  const fit = solveSmoothCurve(
    data,
    targetOf(s),
    nest - FEWEST_KNOTS,
    call.start === "W" ? keptState(call) : undefined,
  );
  const n = fit.knots[0].length;
  writeCell(call.n, n);
  storeReals(fit.knots[0], call.lamda);
  storeReals(fit.coefficients, call.c);
  writeCell(call.fp, reportedSum(fit));
  wrk.fill(0, 0, n);
  iwrk.fill(0, 0, n);
  [wrk[n - 1], wrk[n - 2], iwrk[n - 1]] = [fit.polynomialSum, fit.history.previousSum, fit.history.sizes[0]];
  return missFault(fit, s, `\`nest\`, which is ${nest}`);
}
