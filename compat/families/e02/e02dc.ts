import { FEWEST_KNOTS } from "../../../src/spline/knots.js";
import { solveSmoothGrid } from "../../../src/spline/smoothing/grid.js";
import type { BatchHistory, SmoothingState } from "../../../src/spline/smoothing/types.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { orderFault } from "../shared/array-faults.js";
import { keptKnots, missFault, START, storeSurface, surfaceArguments, targetOf } from "../shared/smoothing.js";

export function specs(): Record<string, Family> {
  const kept = "reads[start == 'W'] allocated[start == 'C']";
  const lwrk = "4 * (mx + my) + 11 * (nxest + nyest) + nxest * my + max(my, nxest) + 54";
  const liwrk = "3 + mx + my + nxest + nyest";
  return {
    e02dc: {
      purpose: "Smoothing bicubic spline for values on a grid, with automatic knots",
      notes: "`fp` comes within 0.1% of `s`, unless a bicubic polynomial is closer already.",
      core: "smoothGrid",
      stems: "fit_dim2_spline_grid fit_2dspline_grid",
      arguments: {
        start: START,
        mx: "integer: Number of grid lines along x",
        x: "real[mx]: Grid lines, strictly increasing",
        my: "integer: Number of grid lines along y",
        y: "real[my]: Grid lines, strictly increasing",
        f: "real[mx * my]: Values, y varying fastest",
        s: "real: The value of `fp` to reach; 0 to interpolate",
        ...surfaceArguments(),
        wrk: `state real[4] declared[lwrk] ${kept}: Keep the first four elements for a warm start`,
        lwrk: "integer: Length of `wrk`",
        iwrk: `state integer[3] declared[liwrk] ${kept}: Keep the first three elements for a warm start`,
        liwrk: "integer: Length of `iwrk`",
      },
      errors: {
        badStart: "1 NE_BAD_PARAM‡ choice[start]",
        fewLines: "1 NE_INT_ARG_LT‡ require[mx >= 4 && my >= 4]",
        negativeS: "1 NE_REAL_ARG_LT‡ require[s >= 0]",
        fewKnots: "1 NE_INT_ARG_LT‡ require[nxest >= 8 && nyest >= 8]",
        cannotInterpolate:
          "1 NE_SF_D_K_CONS‡ require[nxest >= mx + 4 && nyest >= my + 4] if[s < 1.1102230246251565e-16]",
        smallWorkspace: `1 require[lwrk >= ${lwrk}]`,
        smallIntegerWorkspace: `1 require[liwrk >= ${liwrk}]`,
        unorderedX: "2 NE_NOT_STRICTLY_INCREASING‡: `x` does not increase strictly",
        unorderedY: "3 NE_NOT_STRICTLY_INCREASING‡: `y` does not increase strictly",
        knotLimit: "4 NE_NUM_KNOTS_2D_GT_RECT† warning: `s` needs more knots than `nxest` and `nyest` allow",
        notConverged: "5 NE_SPLINE_COEFF_CONV‡ warning: the iteration did not bring `fp` to `s`",
      },
      cl: {
        oldNames: "nag_2d_spline_fit_grid",
        call: "start mx x my y f s nxest nyest fp warmstartinf=Nag_Comm(wrk,iwrk) spline=Nag_2dSpline(nx,lamda,ny,mu,c)",
      },
      toolbox: {
        call: "nx lamda ny mu c fp wrk iwrk = start x y f s nx lamda ny mu wrk iwrk; mx my nxest nyest",
        derived: { lwrk, liwrk },
      },
    },
  };
}

/** `iwrk(1)` is -1, 1 or 0 as the last knots went along x, along y or nowhere. */
const DIRECTIONS = [-1, 1];

function keptState({ nxest, nyest, nx, lamda, ny, mu, wrk, iwrk }: CallOf<"e02dc">): SmoothingState<BatchHistory> {
  const lastAxis = DIRECTIONS.indexOf(iwrk[0]);
  const history = { previousSum: wrk[1], gains: [wrk[2], wrk[3]], lastAxis, sizes: [iwrk[1], iwrk[2]] };
  return { knots: [keptKnots(nx, lamda, nxest), keptKnots(ny, mu, nyest)], polynomialSum: wrk[0], history };
}

export function body(call: CallOf<"e02dc">): ResultOf<"e02dc"> {
  const { mx, x, my, y, s, nxest, nyest, wrk, iwrk } = call;
  const found =
    orderFault("unorderedX", "x", x, mx, "strictly increasing") ??
    orderFault("unorderedY", "y", y, my, "strictly increasing");
  if (found !== undefined) return found;
  const data = { x: leadingReals(x, mx), y: leadingReals(y, my), values: leadingReals(call.f, mx * my) };
  const maxKnots = [nxest - FEWEST_KNOTS, nyest - FEWEST_KNOTS];
  const fit = solveSmoothGrid(data, targetOf(s), maxKnots, call.start === "W" ? keptState(call) : undefined);
  const { previousSum, gains, lastAxis, sizes } = fit.history;
  storeSurface(fit, call);
  [wrk[0], wrk[1], wrk[2], wrk[3]] = [fit.polynomialSum, previousSum, gains[0], gains[1]];
  [iwrk[0], iwrk[1], iwrk[2]] = [DIRECTIONS[lastAxis] ?? 0, sizes[0], sizes[1]];
  return missFault(fit, s, `\`nxest\` and \`nyest\`, which are ${nxest} and ${nyest}`);
}
