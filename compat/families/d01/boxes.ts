/** The adaptive routines in several dimensions. */
import { halvingsWithin, integrateOverBox } from "../../../src/quadrature/cubature.js";
import { pointsPerBox, type VectorIntegrand } from "../../../src/quadrature/genz-malik.js";
import { relativeError } from "../../../src/quadrature/types.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { readCell, writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";

export function specs(): Record<string, Family> {
  const box = { ndim: "integer: Number of dimensions", a: "real[ndim]: Lower limits", b: "real[ndim]: Upper limits" };
  const z = "real[ndim]: The point";
  const oneBox = "the cost of one box, 2^ndim + 2·ndim² + 2·ndim + 1";
  return {
    d01fc: {
      purpose: "Integral over a box of 2 to 15 dimensions",
      core: "integrateBox",
      stems: "quad_md_adapt",
      arguments: {
        ...box,
        minpts: "inout integer algorithmic: Fewest calls of `functn`; on exit, the number made",
        maxpts: "integer: Most calls of `functn`",
        functn: { doc: "The integrand", parameters: { z }, fl: "ndim z", cl: "ndim z comm", returns: "real" },
        eps: "real: Relative tolerance",
        acc: "out real algorithmic: An estimate of the relative error",
        lenwrk: "integer: Length of `wrkstr`",
        wrkstr: "work real[lenwrk]",
        finval: "out real: The integral",
      },
      errors: {
        badDimension: "1 NE_INVALID_INT_RANGE_2† require[ndim >= 2 && ndim <= 15]",
        crossedCounts: "1 NE_2_INT_ARG_GT† require[minpts <= maxpts]",
        smallWorkspace: "1 require[lenwrk >= 2 * ndim + 4]",
        badTolerance: "1 NE_REAL_ARG_LE† require[eps > 0]",
        fewCalls: `1 NE_QUAD_MAX_INTEGRAND_CONS†: \`maxpts\` is below ${oneBox}`,
        limitReached: "2 NE_QUAD_MAX_INTEGRAND_EVAL warning: `maxpts` calls were not enough, or `functn` is not finite",
      },
      cl: {
        name: "d01wcc",
        call: "ndim f=functn a b minpts maxpts eps finval acc comm",
        longNames: "nag_quad_multid_quad_adapt_1 nag_multid_quad_adapt_1",
        arguments: { comm: "opaque[Nag_User]: Any value, handed to the callback" },
      },
    },
    d01ea: {
      purpose: "Integrals of several functions over one box",
      notes: "A continuation repeats the earlier calls of `funsub`, without counting them.",
      core: "integrateVectorBox",
      stems: "quad_md_adapt_multi",
      arguments: {
        ...box,
        mincls:
          "inout integer algorithmic: Fewest calls of `funsub`, or negative to continue; on exit, the number of new calls",
        maxcls: "integer: Most new calls of `funsub`",
        nfun: "integer: Number of integrands",
        funsub: { doc: "The integrands", parameters: { z, f: "out real[nfun]: Their values" }, fl: "ndim z nfun f" },
        absreq: "real: Absolute tolerance",
        relreq: "real: Tolerance relative to the largest integral. It is enough to meet either",
        lenwrk: "integer: Length of `wrkstr`",
        wrkstr: "state real[lenwrk] reads[mincls < 0]: What a continuation needs",
        finest: "out real[nfun]: The integrals",
        absest: "out real[nfun] algorithmic: Estimates of their absolute errors",
      },
      errors: {
        badSize: "4 require[ndim >= 1 && nfun >= 1]",
        crossedCounts: "4 require[mincls <= maxcls]",
        badTolerance: "4 require[absreq >= 0 && relreq >= 0]",
        smallWorkspace: "4† require[lenwrk >= 8 * ndim + 11 * nfun + 3]",
        fewCalls: `4: \`maxcls\` is below ${oneBox}`,
        noState: "4‡: `mincls` is negative, but `wrkstr` is not from an earlier call",
        limitReached: "1 warning: `maxcls` calls were not enough, or `funsub` is not finite",
        noProgress: "3† warning: in a continuation, `maxcls` is below the cost of two boxes",
      },
    },
  };
}

export function d01fc({ ndim, a, b, minpts, maxpts, functn, eps, acc, finval }: CallOf<"d01fc">): ResultOf<"d01fc"> {
  if (maxpts < pointsPerBox(ndim)) return scalarFault("fewCalls", "maxpts", maxpts, `at least ${pointsPerBox(ndim)}`);
  const f: VectorIntegrand = (z, value) => {
    value[0] = functn(z);
  };
  const { status, values, errors, evaluations } = integrateOverBox(f, 1, a, b, ndim, {
    absoluteTolerance: 0,
    relativeTolerance: eps,
    minHalvings: halvingsWithin(readCell(minpts), ndim),
    maxHalvings: halvingsWithin(maxpts, ndim),
  });
  writeCell(minpts, evaluations);
  writeCell(finval, values[0]);
  writeCell(acc, relativeError(values[0], errors[0]));
  if (status === "converged") return undefined;
  if (status === "notFinite") return fault("limitReached", "`functn` or a limit is not finite.");
  return fault("limitReached", `\`maxpts\` is ${maxpts}, too few to bring \`acc\` from ${readCell(acc)} to ${eps}.`);
}

export function d01ea(call: CallOf<"d01ea">): ResultOf<"d01ea"> {
  const { ndim, maxcls, nfun, wrkstr } = call;
  const [least, cost] = [readCell(call.mincls), pointsPerBox(ndim)];
  if (maxcls < cost) return scalarFault("fewCalls", "maxcls", maxcls, `at least ${cost}`);
  // The state is the number of halvings so far, and its negative as a check.
  const done = least < 0 ? wrkstr[0] : 0;
  if (least < 0 && !(Number.isInteger(done) && done >= 0 && wrkstr[1] === -done)) {
    return fault("noState", `\`mincls\` is ${least}, but \`wrkstr\` is not as an earlier call left it.`);
  }
  // In NAG's example, a continuation stops short of using exactly `maxcls` calls.
  const more = maxcls < 2 * cost ? 0 : Math.max(1, (maxcls - 1) / (2 * cost));
  const { status, values, errors, halvings, evaluations } = integrateOverBox(call.funsub, nfun, call.a, call.b, ndim, {
    absoluteTolerance: call.absreq,
    relativeTolerance: call.relreq,
    minHalvings: least < 0 ? done : Math.floor(halvingsWithin(least, ndim)),
    maxHalvings: least < 0 ? done + more : halvingsWithin(maxcls, ndim),
  });
  writeCell(call.mincls, least < 0 ? 2 * cost * Math.max(halvings - done, 0) : evaluations);
  [wrkstr[0], wrkstr[1]] = [halvings, -halvings];
  for (let k = 0; k < nfun; k++) [call.finest[k], call.absest[k]] = [values[k], errors[k]];
  if (status === "converged") return undefined;
  if (status === "notFinite") return fault("limitReached", "`funsub` or a limit is not finite.");
  if (least < 0 && more === 0) return scalarFault("noProgress", "maxcls", maxcls, `at least ${2 * cost} to go on`);
  return fault(
    "limitReached",
    `\`maxcls\` is ${maxcls}, too few for the tolerance. Call again with \`mincls\` -1 to go on.`,
  );
}
