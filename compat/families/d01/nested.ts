/** The routines that apply rules of rising degree. */
import { integrateIterated, integrateSmooth, integrateWellBehaved } from "../../../src/quadrature/nested.js";
import { relativeError } from "../../../src/quadrature/types.js";
import type { CallbackSpec, CallOf, Family, ResultOf } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { FINITE_RANGE, INTEGRAND, TOLERANCES_AND_RESULTS } from "./arguments.js";

export function specs(): Record<string, Family> {
  const innerLimit = (doc: string): CallbackSpec => ({
    doc,
    parameters: { y: "real: The outer variable" },
    returns: "real",
  });
  return {
    d01ah: {
      purpose: "Integral over a finite range, of a well-behaved function",
      notes: "It applies Patterson's rules, and if 255 points are not enough, the method of d01ajf.",
      core: "integrate",
      stems: "quad_dim1_fin_well quad_1d_fin_well",
      arguments: {
        ...FINITE_RANGE,
        epsr: "real: Relative tolerance",
        npts: "out integer algorithmic: Calls of `f`",
        relerr: "out real algorithmic: An estimate of the relative error",
        f: INTEGRAND,
        nlimit: "integer: Most calls of `f`; 10000 unless positive",
      },
      returns: "real",
      errors: {
        badTolerance: "3† require[epsr > 0]",
        limitReached: "1† warning: `nlimit` calls were not enough",
        failed: "2 warning: subdivision failed, or `f` is not finite",
      },
    },
    d01bd: {
      purpose: "Integral over a finite range, of a smooth function, by at most 87 points",
      notes: "It reports no error: compare `abserr` with the tolerance.",
      core: "integrate",
      stems: "quad_dim1_fin_smooth quad_1d_fin_smooth",
      arguments: { f: INTEGRAND, ...FINITE_RANGE, ...TOLERANCES_AND_RESULTS },
      fl: { status: "none" },
      cl: { status: "none", call: "f a b epsabs epsrel result abserr comm", oldNames: "nag_quad_1d_fin_smooth" },
    },
    d01da: {
      purpose: "Double integral over a region between two curves",
      core: "integrate",
      stems: "quad_dim2_fin quad_2d_fin",
      arguments: {
        ya: "real: Lower limit of y, the outer variable",
        yb: "real: Upper limit of y, which may be below `ya`",
        phi1: innerLimit("The lower limit of x"),
        phi2: innerLimit("The upper limit of x"),
        f: { ...INTEGRAND, parameters: { x: "real: The inner variable", y: "real: The outer variable" } },
        absacc: "real: Absolute tolerance of each integral, inner or outer. Its sign is ignored",
        ans: "out real: The integral",
        npts: "out integer algorithmic: Calls of `f`",
      },
      errors: {
        notConverged:
          "1† NE_CONVERGENCE† warning varies: the code is 10 for each inner integral that did not converge, plus 1 if the outer one did not",
      },
      cl: { call: "ya yb phi1 phi2 f absacc ans npts comm", oldNames: "nag_quad_2d_fin" },
      toolbox: { evidence: "inferred" },
    },
  };
}

export function d01ah({ a, b, epsr, npts, relerr, f, nlimit }: CallOf<"d01ah">): ResultOf<"d01ah"> {
  const { status, value, error, evaluations } = integrateWellBehaved(f, a, b, epsr, nlimit > 0 ? nlimit : 10000);
  writeCell(npts, evaluations);
  writeCell(relerr, relativeError(value, error));
  if (status === "converged") return value;
  const failure = status === "notFinite" ? "`f` is not finite" : "subdivision failed";
  const cause = status === "limitReached" ? "`nlimit` allows no more" : failure;
  const explanation = `\`epsr\` is ${epsr}, and was not met in ${evaluations} calls: ${cause}.`;
  return { ...fault(status === "limitReached" ? status : "failed", explanation), result: value };
}

export function d01bd({ f, a, b, epsabs, epsrel, result, abserr }: CallOf<"d01bd">): void {
  const { value, error } = integrateSmooth(f, a, b, {
    absoluteTolerance: Math.abs(epsabs),
    relativeTolerance: Math.abs(epsrel),
  });
  writeCell(result, value);
  writeCell(abserr, error);
}

export function d01da({ ya, yb, phi1, phi2, f, absacc, ans, npts }: CallOf<"d01da">): ResultOf<"d01da"> {
  const { status, value, evaluations, innerFailures } = integrateIterated(f, ya, yb, phi1, phi2, Math.abs(absacc));
  writeCell(ans, value);
  writeCell(npts, evaluations);
  const ifail = 10 * innerFailures + (status === "converged" ? 0 : 1);
  if (ifail === 0) return undefined;
  const missed = `\`absacc\` is ${absacc}, and ${innerFailures} inner integrals ${ifail % 10 ? "and the outer one " : ""}did not meet it.`;
  return { ...fault("notConverged", status === "notFinite" ? "`f` or a limit is not finite." : missed), ifail };
}
