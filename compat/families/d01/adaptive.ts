/** The adaptive routines in one dimension. */
import type { AdaptiveIntegral, AdaptiveLimits } from "../../../src/quadrature/adaptive.js";
import {
  integrateBetweenCuts,
  integrateFinite,
  integrateOscillatory,
  integrateToInfinity,
} from "../../../src/quadrature/ranges.js";
import type { Arguments, CallOf, Family, FormSpec, ResultOf } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { FINITE_RANGE, INTEGRAND, TOLERANCES_AND_RESULTS } from "./arguments.js";

export function specs(): Record<string, Family> {
  const quarter = "min(floor(lw / 4), liw)";
  const withPoints = "min(floor((lw - 2 * npts - 4) / 4), floor((liw - npts - 2) / 2))";
  const all = (range: Arguments, most: string): Arguments => ({
    f: INTEGRAND,
    ...range,
    ...TOLERANCES_AND_RESULTS,
    w: "out real[lw] algorithmic writes[I <= 4 * sum(iw, 1)]: The left ends, right ends, errors and integrals of the n subintervals, n of each",
    lw: `integer: Length of \`w\`. There may be up to \`${most}\` subintervals`,
    iw: "out integer[liw] algorithmic writes[I == 1]: In its first element, the number of subintervals, n",
    liw: "integer: Length of `iw`",
  });
  const cl = (name: string, range: string, longNames: string, most = quarter): FormSpec => ({
    name,
    longNames,
    call: `f ${range} epsabs epsrel max_num_subint result abserr qp=Nag_QuadProgress(count,evaluations,starts,ends,values,errors) comm`,
    evidence: "inferred",
    arguments: {
      max_num_subint: `integer from[${most}]: Most subintervals`,
      count: "out integer algorithmic: Number of subintervals",
      evaluations: "out integer algorithmic: Calls of `f`",
      starts: "out real[count] allocated algorithmic: Their left ends",
      ends: "out real[count] allocated algorithmic: Their right ends",
      values: "out real[count] allocated algorithmic: Their integrals",
      errors: "out real[count] allocated algorithmic: Their error estimates",
      comm: "opaque[Nag_User]: Any value, handed to the callback",
    },
  });
  const toolbox = (inputs: string, options = "", liw = "floor(lw / 4)"): Family["toolbox"] => ({
    call: `result abserr w iw = f ${inputs} epsabs epsrel; ${options} lw liw`,
    derived: { lw: "800", liw },
  });
  const noRoom = (ifail: number): string =>
    `${ifail} NE_INT_ARG_LT require[lw >= 4 && liw >= 1] clRequire[max_num_subint >= 1]`;
  const warnings = {
    limitReached: "1 NE_QUAD_MAX_SUBDIV warning: the subintervals allowed were not enough",
    roundoff: "2 NE_QUAD_ROUNDOFF_TOL warning: rounding errors are above the tolerance",
    singular: "3 NE_QUAD_BAD_SUBDIV warning: `f` behaves very badly at some point, or is not finite there",
  };
  const extrapolated = {
    ...warnings,
    stalled: "4 NE_QUAD_ROUNDOFF_EXTRAPL warning: extrapolation has stalled",
    divergent: "5 NE_QUAD_NO_CONV warning: the integral probably diverges, or converges slowly",
  };
  return {
    d01aj: {
      purpose: "Integral over a finite range, of a function that may be singular",
      core: "integrate",
      stems: "quad_dim1_fin_bad quad_1d_fin_bad",
      arguments: all(FINITE_RANGE, quarter),
      errors: { noRoom: noRoom(6), ...extrapolated },
      cl: cl("d01sjc", "a b", "nag_1d_quad_gen_1"),
      toolbox: toolbox("a b"),
    },
    d01ak: {
      purpose: "Integral over a finite range, of a smooth function that oscillates",
      core: "integrate",
      stems: "quad_dim1_fin_osc quad_1d_fin_osc",
      arguments: all(FINITE_RANGE, quarter),
      errors: { noRoom: noRoom(4), ...warnings },
      cl: cl("d01skc", "a b", "nag_1d_quad_osc_1"),
      toolbox: toolbox("a b"),
    },
    d01al: {
      purpose: "Integral over a finite range, with singularities at known points",
      core: "integrate",
      stems: "quad_dim1_fin_sing quad_1d_fin_sing",
      arguments: all(
        {
          ...FINITE_RANGE,
          npts: "integer: Number of break points",
          points: "real[npts]: The break points, in any order",
        },
        withPoints,
      ),
      errors: {
        negativeCount: "6 NE_INT_ARG_LT require[npts >= 0] zeroes[result abserr]",
        noRoom: "7 NE_INT_ARG_LT require[lw >= 2 * npts + 8 && liw >= npts + 4] clRequire[max_num_subint >= 1]",
        manyPoints: `6 NE_2_INT_ARG_LE require[npts < ${withPoints}] clRequire[max_num_subint > npts] zeroes[result abserr]`,
        outside: "6 NE_QUAD_BRKPTS_INVAL: a break point is outside the range",
        ...extrapolated,
      },
      cl: cl(
        "d01slc",
        "a b nbrkpts=npts brkpts=points",
        "nag_quad_dim1_fin_brkpts_threadsafe nag_1d_quad_brkpts_1",
        withPoints,
      ),
      toolbox: { ...toolbox("a b points", "npts", "floor(lw / 2)"), evidence: "inferred" },
    },
    d01am: {
      purpose: "Integral over an infinite range",
      notes: "The subintervals are those of t in (0, 1), where x is (1 - t)/t from `bound`.",
      core: "integrate",
      stems: "quad_dim1_inf quad_1d_inf",
      arguments: all(
        {
          bound: "real reads[inf != 2]: The finite limit, if there is one",
          inf: "integer enum[1=Nag_UpperSemiInfinite -1=Nag_LowerSemiInfinite 2=Nag_Infinite]: 1 above `bound`, -1 below it, 2 the whole line",
        },
        quarter,
      ),
      errors: { noRoom: noRoom(6), badRange: "6 NE_BAD_PARAM choice[inf]", ...extrapolated },
      cl: cl("d01smc", "boundinf=inf bound", "nag_quad_dim1_quad_inf_1 nag_1d_quad_inf_1"),
      toolbox: { ...toolbox("bound inf"), evidence: "inferred" },
    },
  };
}

type AdaptiveCall = Omit<CallOf<"d01aj">, "a" | "b">;

function limitsOf(
  { epsabs, epsrel, max_num_subint, lw = 0, liw = 0 }: AdaptiveCall,
  fromWorkspace = Math.min(lw / 4, liw),
): AdaptiveLimits {
  const maxIntervals = max_num_subint ?? Math.floor(fromWorkspace);
  return { absoluteTolerance: Math.abs(epsabs), relativeTolerance: Math.abs(epsrel), maxIntervals };
}

function storeIntegral(call: AdaptiveCall, integral: AdaptiveIntegral): ResultOf<"d01aj"> {
  const { w, iw, count, evaluations, starts, ends, values, errors } = call;
  const { status, intervals } = integral;
  const n = intervals.length;
  writeCell(call.result, integral.value);
  writeCell(call.abserr, integral.error);
  if (w && iw) {
    iw[0] = n;
    for (let i = 0; i < n; i++) {
      w[i] = intervals[i].from;
      w[n + i] = intervals[i].to;
      w[2 * n + i] = intervals[i].error;
      w[3 * n + i] = intervals[i].value;
    }
  } else if (count && evaluations && starts && ends && values && errors) {
    writeCell(count, n);
    writeCell(evaluations, integral.evaluations);
    starts.value = Float64Array.from(intervals, ({ from }) => from);
    ends.value = Float64Array.from(intervals, ({ to }) => to);
    values.value = Float64Array.from(intervals, ({ value }) => value);
    errors.value = Float64Array.from(intervals, ({ error }) => error);
  }
  if (status === "converged") return undefined;
  if (status === "notFinite") return fault("singular", "`f` returned NaN or an infinity, or a limit is not finite.");
  const worst = intervals.reduce((one, other) => (other.error > one.error ? other : one));
  const cause = {
    limitReached: `The ${n} subintervals allowed were not enough`,
    roundoff: "Rounding errors keep `epsabs` and `epsrel` from being met",
    singular: "`f` behaves very badly at some point",
    stalled: "Extrapolation has stalled before `epsabs` or `epsrel` was met",
    divergent: "The integral probably diverges, or converges slowly",
  }[status];
  return fault(
    status,
    `${cause}. \`abserr\` is ${integral.error}, and the worst subinterval is (${worst.from}, ${worst.to}).`,
  );
}

export function d01aj(call: CallOf<"d01aj">): ResultOf<"d01aj"> {
  return storeIntegral(call, integrateFinite(call.f, call.a, call.b, limitsOf(call)));
}

export function d01ak(call: CallOf<"d01ak">): ResultOf<"d01ak"> {
  return storeIntegral(call, integrateOscillatory(call.f, [call.a, call.b], limitsOf(call))) as ResultOf<"d01ak">;
}

export function d01al(call: CallOf<"d01al">): ResultOf<"d01al"> {
  const { f, a, b, npts, points, lw = 0, liw = 0 } = call;
  const cuts = points.slice(0, npts);
  const i = cuts.findIndex((x) => !(x >= Math.min(a, b) && x <= Math.max(a, b)));
  if (i >= 0) {
    writeCell(call.result, 0);
    writeCell(call.abserr, 0);
    return scalarFault("outside", `points[${i}]`, cuts[i], `between ${a} and ${b}`);
  }
  const limits = limitsOf(call, Math.min((lw - 2 * npts - 4) / 4, (liw - npts - 2) / 2));
  return storeIntegral(call, integrateBetweenCuts(f, a, b, cuts, limits));
}

export function d01am(call: CallOf<"d01am">): ResultOf<"d01am"> {
  const [origin, side] = call.inf === 2 ? ([0, 0] as const) : ([call.bound, call.inf > 0 ? 1 : -1] as const);
  return storeIntegral(call, integrateToInfinity(call.f, origin, side, [], limitsOf(call)));
}
