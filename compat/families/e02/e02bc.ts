import { ORDER } from "../../../src/spline/knots.js";
import { derivativesAt } from "../../../src/spline/piece.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import type { RealArray } from "../../runtime/types.js";
import { emptyRangeFault, outsideFault } from "../shared/array-faults.js";
import * as curve from "../shared/curve-arguments.js";

export const spec: Family = {
  purpose: "Value and three derivatives of a cubic spline",
  notes: "A call takes O(log n) time for n knots. At an end of the range the limits are from inside.",
  core: "Spline",
  stems: "fit_dim1_spline_deriv fit_1dspline_deriv",
  arguments: {
    ncap7: "integer: Number of knots",
    lamda: "real[ncap7] lazy: All the knots, nondecreasing",
    c: "real[ncap7 - 4] declared[ncap7] lazy: B-spline coefficients",
    x: "real: The point",
    left: "integer enum[1=Nag_LeftDerivs 0=Nag_RightDerivs]: 1 for limits from the left, anything else for the right",
    s: "out real[4]: The value, then derivatives 1 to 3",
  },
  errors: {
    fewKnots: "1 NE_INT_ARG_LT† require[ncap7 >= 8]",
    badSide: "NE_BAD_PARAM† choice[left]: `left` names neither side",
    emptyRange: "2 NE_SPLINE_RANGE_INVALID†: the fourth knot is not below the fourth from last",
    outside: "2 NE_ABSCI_OUTSIDE_KNOT_INTVL†: `x` is not between those two knots",
    unorderedKnots: "2‡ NE_SPLINE_RANGE_INVALID‡: the knots around `x` are out of order",
  },
  cl: { oldNames: "nag_1d_spline_deriv", call: "derivs=left x s spline=Nag_Spline(ncap7,lamda,c)" },
};

const results = /* @__PURE__ */ new Float64Array(ORDER);

export function fast(ncap7: unknown, lamda: unknown, c: unknown, x: number, left: number, s: RealArray): boolean {
  const isTyped = s instanceof Float64Array;
  if (!(Number.isInteger(left) && (isTyped ? s.length >= ORDER : Array.isArray(s) && s.length >= ORDER))) return false;
  const interval = curve.usualInterval(ncap7 as number, lamda, c, x, left === 1);
  if (interval < 0) return false;
  if (!derivativesAt(lamda as Float64Array, c as Float64Array, interval, x, isTyped ? s : results)) return false;
  if (!isTyped) storeReals(results, s);
  return true;
}

export function body(call: CallOf<"e02bc">): ResultOf<"e02bc"> {
  const { ncap7, lamda, x, left } = call;
  const [low, high] = [curve.numberAt(call, "lamda", 3), curve.numberAt(call, "lamda", ncap7 - 4)];
  const found =
    emptyRangeFault("emptyRange", "lamda", lamda, ncap7) ??
    (x >= low && x <= high
      ? curve.loadPiece("unorderedKnots", call, left === 1)
      : outsideFault("outside", "x", x, low, high));
  if (found !== undefined) return found;
  derivativesAt(curve.PIECE_KNOTS, curve.PIECE_COEFFICIENTS, curve.PIECE_INTERVAL, x, results);
  storeReals(results, call.s);
  return undefined;
}
