import { rangeOf } from "../../../src/spline/fit/end-knots.js";
import { FEWEST_KNOTS } from "../../../src/spline/knots.js";
import { solveSmoothSurface } from "../../../src/spline/smoothing/scattered.js";
import type { SmoothingState } from "../../../src/spline/smoothing/types.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { readCell, writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";
import { finiteFault } from "../shared/array-faults.js";
import { keptKnots, missed, missFault, START, storeSurface, surfaceArguments } from "../shared/smoothing.js";

export function specs(): Record<string, Family> {
  const [u, v, most] = ["(nxest - 4)", "(nyest - 4)", "(max(nxest, nyest) - 4)"];
  const lwrk = `(7 * ${u} * ${v} + 25 * ${most}) * (${most} + 1) + 2 * (${u} + ${v} + 4 * m) + 23 * ${most} + 56`;
  const liwrk = "m + 2 * (nxest - 7) * (nyest - 7)";
  return {
    e02dd: {
      purpose: "Smoothing bicubic spline for scattered data, with automatic knots",
      notes:
        "`fp` comes within 0.1% of `s`, unless a bicubic polynomial is closer already. A deficient rank needs no more workspace here, so `ifail` is never 7.",
      core: "smoothSurface",
      stems: "fit_dim2_spline_sctr fit_2dspline_sctr",
      arguments: {
        start: START,
        m: "integer: Number of points",
        x: "real[m] unchanged: First coordinates",
        y: "real[m] unchanged: Second coordinates",
        f: "real[m]: Values",
        w: "real[m]: Weights, which multiply the residuals; zero is allowed",
        s: "real: The value of `fp` to reach",
        ...surfaceArguments(),
        rank: "out integer: Rank of the last system. Below the number of coefficients, they are those of least norm",
        wrk: "state real[1] declared[lwrk] reads[start == 'W']: Keep the first element for a warm start",
        lwrk: "integer: Length of `wrk`",
        iwrk: "work integer[liwrk]",
        liwrk: "integer: Length of `iwrk`",
      },
      errors: {
        badStart: "1 NE_BAD_PARAM‡ choice[start]",
        fewPoints: "1 NE_NON_ZERO_WEIGHTS† require[m >= 16]",
        smallS: "1 NE_REAL_ARG_LE‡ require[s > 0]",
        fewKnots: "1 NE_INT_ARG_LT‡ require[nxest >= 8 && nyest >= 8]",
        smallWorkspace: `1 require[lwrk >= ${lwrk}]`,
        smallIntegerWorkspace: `1 require[liwrk >= ${liwrk}]`,
        fewWeights: "1 NE_NON_ZERO_WEIGHTS†: fewer than 16 weights are not zero, or one is not finite",
        noSpread: "2 NE_ALL_ELEMENTS_EQUAL†: all of `x` or all of `y` are equal, or one is not finite",
        knotLimit: "3 NE_NUM_KNOTS_2D_GT_SCAT† warning: `s` needs more knots than `nxest` and `nyest` allow",
        tooFewPoints: "4 NE_NO_ADDITIONAL_KNOTS† warning: the coefficients already outnumber the points",
        crowdedKnots: "5 NE_NO_ADDITIONAL_KNOTS† warning: a new knot would nearly coincide with an old one",
        notConverged: "6 NE_SPLINE_COEFF_CONV† warning: the iteration did not bring `fp` to `s`",
      },
      cl: {
        oldNames: "nag_2d_spline_fit_scat",
        call: "start m x y f weights=w s nxest nyest fp rank warmstartinf=wrk spline=Nag_2dSpline(nx,lamda,ny,mu,c)",
        arguments: { wrk: "inout real reads[start == 'W'] algorithmic: Keep it for a warm start" },
      },
      toolbox: {
        call: "nx lamda ny mu c fp rank wrk = start x y f w s nx lamda ny mu wrk; m nxest nyest",
        derived: { lwrk, liwrk },
      },
    },
  };
}

function spreadFault(name: string, values: RealInput, m: number): ResultOf<"e02dd"> {
  const [low, high] = rangeOf(values, m);
  const equal = `Every element of \`${name}\` is ${low}, but they must not all be equal.`;
  return finiteFault("noSpread", name, values, m) ?? (low < high ? undefined : fault("noSpread", equal));
}

function fewWeightsFault(w: RealInput, m: number): ResultOf<"e02dd"> {
  let count = 0;
  for (let i = 0; i < m; i++) count += Number(w[i] !== 0);
  if (count >= 16) return finiteFault("fewWeights", "w", w, m);
  return fault("fewWeights", `\`w\` has ${count} elements that are not zero, but it must have at least 16.`);
}

function keptState({ nxest, nyest, nx, lamda, ny, mu, wrk }: CallOf<"e02dd">): SmoothingState<undefined> {
  return {
    knots: [keptKnots(nx, lamda, nxest), keptKnots(ny, mu, nyest)],
    polynomialSum: readCell(wrk),
    history: undefined,
  };
}

export function body(call: CallOf<"e02dd">): ResultOf<"e02dd"> {
  const { m, x, y, w, s, nxest, nyest } = call;
  const found = fewWeightsFault(w, m) ?? spreadFault("x", x, m) ?? spreadFault("y", y, m);
  if (found !== undefined) return found;
  const data = { count: m, x, y, values: call.f, weights: w };
  const maxKnots = [nxest - FEWEST_KNOTS, nyest - FEWEST_KNOTS];
  const fit = solveSmoothSurface(data, s, maxKnots, call.start === "W" ? keptState(call) : undefined);
  const { status, sum, coefficients } = fit;
  storeSurface(fit, call);
  writeCell(call.rank, fit.rank ?? coefficients.length);
  writeCell(call.wrk, fit.polynomialSum);
  if (status === "tooFewPoints")
    return fault(status, `${missed(sum, s)} Its ${coefficients.length} coefficients already outnumber the points.`);
  if (status === "crowdedKnots")
    return fault(status, `${missed(sum, s)} A new knot would nearly coincide with an old one.`);
  return missFault(fit, s, `\`nxest\` and \`nyest\`, which are ${nxest} and ${nyest}`);
}
