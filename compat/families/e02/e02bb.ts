import { isSoundAround } from "../../../src/spline/knots.js";
import { valueAt } from "../../../src/spline/piece.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { isUsualCell, writeCell } from "../../runtime/cells.js";
import { emptyRangeFault, outsideFault } from "../shared/array-faults.js";
import * as curve from "../shared/curve-arguments.js";

export const spec: Family = {
  purpose: "Value of a cubic spline",
  notes: "A call takes O(log n) time for n knots.",
  core: "Spline",
  stems: "fit_dim1_spline_eval fit_1dspline_eval",
  arguments: {
    ncap7: "integer: Number of knots",
    lamda: "real[ncap7] lazy: All the knots, nondecreasing",
    c: "real[ncap7 - 4] declared[ncap7] lazy: B-spline coefficients",
    x: "real: The point",
    s: "out real: The value, from the right at a jump; 0 if `x` is out of range",
  },
  errors: {
    fewKnots: "2 NE_INT_ARG_LT† require[ncap7 >= 8]",
    outside: "1 NE_ABSCI_OUTSIDE_KNOT_INTVL†: `x` is not between the fourth knot and the fourth from last",
    emptyRange: "1‡ NE_ABSCI_OUTSIDE_KNOT_INTVL‡: those two knots coincide, or the knots around `x` are out of order",
  },
  cl: { oldNames: "nag_1d_spline_evaluate", call: "x s spline=Nag_Spline(ncap7,lamda,c)" },
};

export function fast(ncap7: unknown, lamda: unknown, c: unknown, x: number, s: unknown): boolean {
  const interval = curve.usualInterval(ncap7 as number, lamda, c, x, false);
  if (interval < 0 || !isSoundAround(lamda as Float64Array, interval, x)) return false;
  const value = valueAt(lamda as Float64Array, c as Float64Array, interval, x);
  if (isUsualCell(s)) s.value = value;
  else if (s instanceof Float64Array && s.length > 0) s[0] = value;
  else return false;
  return true;
}

export function body(call: CallOf<"e02bb">): ResultOf<"e02bb"> {
  const { ncap7, lamda, x } = call;
  const [low, high] = [curve.numberAt(call, "lamda", 3), curve.numberAt(call, "lamda", ncap7 - 4)];
  const found =
    x >= low && x <= high
      ? (emptyRangeFault("emptyRange", "lamda", lamda, ncap7) ?? curve.loadPiece("emptyRange", call, false))
      : outsideFault("outside", "x", x, low, high);
  writeCell(call.s, found ? 0 : valueAt(curve.PIECE_KNOTS, curve.PIECE_COEFFICIENTS, curve.PIECE_INTERVAL, x));
  return found;
}
