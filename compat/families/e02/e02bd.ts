import { wholeIntegral } from "../../../src/spline/integral.js";
import { ORDER } from "../../../src/spline/knots.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { asReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";
import { emptyRangeFault, orderFault } from "../shared/array-faults.js";

export const spec: Family = {
  purpose: "Integral of a cubic spline over its whole range",
  core: "Spline",
  stems: "fit_dim1_spline_integ fit_1dspline_integ",
  arguments: {
    ncap7: "integer: Number of knots",
    lamda: "real[ncap7]: All the knots",
    c: "real[ncap7 - 4] declared[ncap7]: B-spline coefficients",
    dint: "out real: The integral",
  },
  errors: {
    fewKnots: "1 NE_INT_ARG_LT† require[ncap7 >= 8]",
    badKnots: "2 NE_KNOTS_CONS†: the range is empty, the knots decrease, or an end is not four equal knots",
  },
  cl: { oldNames: "nag_1d_spline_intg", call: "spline=Nag_Spline(ncap7,lamda,c) integral=dint" },
};

function endFault(knots: Float64Array, first: number): ResultOf<"e02bd"> {
  if (knots[first] === knots[first + 3]) return undefined;
  const [one, other] = [first, first + 3].map((i) => `\`lamda\`[${i}] is ${knots[i]}`);
  return fault("badKnots", `${one} and ${other}, but the four knots at an end must be equal.`);
}

export function body({ ncap7, lamda, c, dint }: CallOf<"e02bd">): ResultOf<"e02bd"> {
  const knots = asReals(lamda, ncap7);
  const found =
    emptyRangeFault("badKnots", "lamda", knots, ncap7) ??
    orderFault("badKnots", "lamda", knots, ncap7, "nondecreasing") ??
    endFault(knots, 0) ??
    endFault(knots, ncap7 - ORDER);
  if (found === undefined) writeCell(dint, wholeIntegral(knots, ncap7, asReals(c, ncap7 - ORDER)));
  return found;
}
