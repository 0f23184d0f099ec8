import { findInterval, findIntervalFromLeft, ORDER } from "../../../src/spline/knots.js";
import { derivativesAt } from "../../../src/spline/piece.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { asReals } from "../../runtime/arrays.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { emptyRangeFault, orderFault } from "../shared/array-faults.js";

export const spec: Family = {
  purpose: "Values and derivatives of a cubic spline at many points",
  notes:
    "The numbers are those of e02bc. The rows of `s` for points outside the range are left alone. The values of `start` and `deriv` are inferred. Every mode is as fast here, and `xord` is ignored.",
  core: "Spline",
  stems: "fit_dim1_spline_deriv_vector fit_1dspline_deriv_vector",
  arguments: {
    start:
      "integer enum[0=Nag_SplineVectorSort_Sorted 1=Nag_SplineVectorSort_Sorted_Indexed 2=Nag_SplineVectorSort_Sorted_Indexed_Perm 10=Nag_SplineVectorSort_Unsorted 11=Nag_SplineVectorSort_Unsorted_Indexed]: 0 or 10 to find `ixloc`; 1 or 11 if it is given; 2 if `iwrk` is from an earlier call too",
    ncap7: "integer: Number of knots",
    lamda: "real[ncap7]: All the knots, nondecreasing",
    c: "real[ncap7 - 4] declared[ncap7]: B-spline coefficients",
    deriv:
      "integer enum[-3=Nag_LeftDerivs_3 -2=Nag_LeftDerivs_2 -1=Nag_LeftDerivs_1 0=Nag_NoDerivs 1=Nag_RightDerivs_1 2=Nag_RightDerivs_2 3=Nag_RightDerivs_3]: The highest order, up to 3; negative for limits from the left",
    xord: "integer enum[0=Nag_FALSE 1=Nag_TRUE]: Not 0 if `x` is in order",
    x: "real[nx]: The points",
    ixloc:
      "inout integer[nx] reads[start != 0 && start != 10]: The knot interval of each point, from 4 to `ncap7 - 4`; below or above those for a point outside",
    nx: "integer: Number of points",
    s: "out real[nx, deriv == 0 ? 1 : deriv == 1 || deriv == -1 ? 2 : deriv == 2 || deriv == -2 ? 3 : 4; lds]: A row for each point: the value, then the derivatives",
    lds: "integer: Leading dimension of `s`",
    iwrk: "state integer[start == 10 || start == 11 ? 0 : 1] declared[max(liwrk, 0)] reads[start == 2] nullable: Keep it for a call that relies on this one",
    liwrk: "integer: Length of `iwrk`",
  },
  errors: {
    badStart: "11† NE_BAD_PARAM‡ choice[start]",
    badDeriv: "NE_BAD_PARAM‡ choice[deriv]",
    fewKnots: "21† NE_INT‡ require[ncap7 >= 8]",
    noPoints: "91† NE_INT‡ require[nx >= 1]",
    smallLds: "111† NE_INT_2‡ require[lds >= nx]",
    smallWorkspace: "131† NE_INT_2‡ require[liwrk >= 3 + 3 * nx] if[start != 10 && start != 11]",
    changedCount: "12† NE_INT_2‡: `iwrk` should be from an earlier call with the same `nx`, and is not",
    emptyRange: "31† NE_SPLINE_RANGE_INVALID‡: the fourth knot is not below the fourth from last",
    unorderedKnots: "31‡ NE_SPLINE_RANGE_INVALID‡: `lamda` decreases",
    allOutside: "2† NE_ABSCI_OUTSIDE_KNOT_INTVL‡: every point is outside the range of the knots",
    someOutside: "1† NW_SOME_SOLUTIONS‡ warning: some points are outside the range of the knots",
  },
  cl: {
    oldNames: "nag_fit_1dspline_deriv_vector",
    call: "start spline=Nag_Spline(ncap7,lamda,c) deriv xord x ixloc nx s pds=lds iwrk liwrk",
  },
  toolbox: { call: "s ixloc iwrk = start lamda c deriv xord x ixloc iwrk; ncap7 nx liwrk" },
};

const results = /* @__PURE__ */ new Float64Array(ORDER);

/** Returns how many points were inside. */
function evaluate({ start, ncap7, lamda, c, deriv, x, ixloc, nx, s, lds }: CallOf<"e02bf">): number {
  const [knots, coefficients] = [asReals(lamda, ncap7), asReals(c, ncap7 - ORDER)];
  const [low, high, last] = [knots[ORDER - 1], knots[ncap7 - ORDER], ncap7 - ORDER];
  const [find, orders] = [deriv < 0 ? findIntervalFromLeft : findInterval, Math.min(Math.abs(deriv) + 1, ORDER)];
  let inside = 0;
  for (let j = 0; j < nx; j++) {
    const isInside = x[j] >= low && x[j] <= high;
    if (start % 10 === 0) ixloc[j] = isInside ? find(knots, ncap7, x[j]) + 1 : x[j] > high ? last + 1 : ORDER - 1;
    if (!(isInside && ixloc[j] >= ORDER && ixloc[j] <= last)) continue;
    // A given interval that does not hold the point is passed over.
    if (!derivativesAt(knots, coefficients, ixloc[j] - 1, x[j], results)) {
      derivativesAt(knots, coefficients, find(knots, ncap7, x[j]), x[j], results);
    }
    for (let d = 0; d < orders; d++) s[d * lds + j] = results[d];
    inside++;
  }
  return inside;
}

export function body(call: CallOf<"e02bf">): ResultOf<"e02bf"> {
  const { start, ncap7, lamda, nx, iwrk } = call;
  if (start === 2 && iwrk?.[0] !== nx) return scalarFault("changedCount", "nx", nx, "as in the call that set `iwrk`");
  const found =
    emptyRangeFault("emptyRange", "lamda", lamda, ncap7) ??
    orderFault("unorderedKnots", "lamda", lamda, ncap7, "nondecreasing");
  if (found !== undefined) return found;
  const inside = evaluate(call);
  if (start < 10 && iwrk) iwrk[0] = nx;
  if (inside === nx) return undefined;
  const range = `the range of the knots, from ${lamda[3]} to ${lamda[ncap7 - 4]}`;
  return fault(
    inside > 0 ? "someOutside" : "allOutside",
    `Of the ${nx} elements of \`x\`, ${nx - inside} lie outside ${range}.`,
  );
}
