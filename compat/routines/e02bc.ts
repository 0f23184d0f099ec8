import { FEWEST_KNOTS, ORDER } from "../../src/spline/knots.js";
import { derivativesAt } from "../../src/spline/piece.js";
import { E02BC } from "../description/curves.js";
import { Nag_LeftDerivs, Nag_RightDerivs } from "../runtime/enum-members.js";
import { type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needReal, needRealArray, needStructure } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Spline, RealArray, RealInput } from "../runtime/types.js";
import {
  CL_CURVE,
  type CurveNames,
  FL_CURVE,
  isUsualCell,
  loadPiece,
  needCurve,
  numberAt,
  PIECE_COEFFICIENTS,
  PIECE_INTERVAL,
  PIECE_KNOTS,
  usualInterval,
} from "../shared/curve-arguments.js";
import { emptyRangeFault, outsideFault } from "../shared/knot-faults.js";
import { storeReals } from "../shared/spline-arrays.js";

/**
 * The value and three derivatives of a cubic spline at a point, in O(log ncap7) time. At an end of the range they are
 * limits from inside, whatever `left` says.
 *
 * Codes: 1, `ncap7 < 8`; 2, the range `lamda[3]` to `lamda[ncap7 - 4]` is empty or does not hold `x`, or the knots
 * around `x` are out of order.
 *
 * @param ncap7 number of knots
 * @param lamda [ncap7] all the knots, nondecreasing
 * @param c [ncap7 - 4] B-spline coefficients
 * @param x the point
 * @param left 1 for limits from the left, anything else for limits from the right
 * @param s [4] receives the value, then derivatives 1 to 3
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02bcf(
  ncap7: number,
  lamda: RealInput,
  c: RealInput,
  x: number,
  left: number,
  s: RealArray,
  ifail: IntegerCell,
): void {
  const isRef = isUsualCell(ifail);
  const mode = isRef ? ifail.value : enterFl("e02bcf", ifail);
  const isDone = Number.isInteger(left) && differentiateUsual(ncap7, lamda, c, x, left === 1, s);
  if (isDone && isRef) ifail.value = 0;
  else
    exitFl("e02bcf", ifail, mode, isDone ? undefined : differentiate("e02bcf", FL_CURVE, ncap7, lamda, c, x, left, s));
}

/**
 * The value and three derivatives of a cubic spline at a point, in O(log n) time. At an end of the range they are
 * limits from inside, whatever `derivs` says.
 *
 * Codes: NE_INT_ARG_LT, `spline.n < 8`; NE_BAD_PARAM, `derivs` names neither side; NE_SPLINE_RANGE_INVALID, the range
 * `lamda[3]` to `lamda[n - 4]` is empty, or the knots around `x` are out of order; NE_ABSCI_OUTSIDE_KNOT_INTVL, `x` is
 * outside that range.
 *
 * @param derivs `Nag_LeftDerivs` or `Nag_RightDerivs`: the side that limits are taken from
 * @param x the point
 * @param s [4] receives the value, then derivatives 1 to 3
 * @param spline `n`, the knots `lamda` [n] and the coefficients `c` [n - 4]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02bcc(derivs: number, x: number, s: RealArray, spline: Nag_Spline, fail: NagError | null): void {
  enterCl("e02bcc", fail);
  needStructure("e02bcc", "spline", spline);
  const { n, lamda, c } = spline as { n: number; lamda: RealInput; c: RealInput };
  const isDone = isSide(derivs) && differentiateUsual(n, lamda, c, x, derivs === Nag_LeftDerivs, s);
  exitCl("e02bcc", fail, isDone ? undefined : differentiate("e02bcc", CL_CURVE, n, lamda, c, x, derivs, s));
}

function isSide(derivs: number): boolean {
  return derivs === Nag_LeftDerivs || derivs === Nag_RightDerivs;
}

const results = /* @__PURE__ */ new Float64Array(ORDER);

/** Serves a faultless call with typed knots and coefficients, and returns false for any other. */
function differentiateUsual(
  count: number,
  knots: RealInput,
  c: RealInput,
  x: number,
  fromLeft: boolean,
  s: RealArray,
): boolean {
  const isTyped = s instanceof Float64Array;
  if (!(isTyped ? s.length >= ORDER : Array.isArray(s) && s.length >= ORDER)) return false;
  const interval = usualInterval(count, knots, c, x, fromLeft);
  if (interval < 0) return false;
  if (!derivativesAt(knots as Float64Array, c as Float64Array, interval, x, isTyped ? s : results)) return false;
  if (!isTyped) storeReals(results, s);
  return true;
}

/** @param side `left` in the FL form, `derivs` in the CL form */
function differentiate(
  routine: string,
  names: CurveNames,
  count: number,
  knots: RealInput,
  c: RealInput,
  x: number,
  side: number,
  s: RealArray,
): Fault | undefined {
  const { errors } = E02BC;
  const isCl = names === CL_CURVE;
  if (isBelow(count, FEWEST_KNOTS)) return scalarFault(errors.fewKnots, names.count, count, "at least 8");
  if (isCl && typeof side === "number" && !isSide(side)) {
    return scalarFault(errors.badSide, "derivs", side, "Nag_LeftDerivs or Nag_RightDerivs");
  }
  needCurve(routine, names, count, knots, c);
  needReal(routine, "x", x);
  needInteger(routine, isCl ? "derivs" : "left", side);
  needRealArray(routine, "s", s, ORDER);
  const low = numberAt(routine, names.knots, knots, 3);
  const high = numberAt(routine, names.knots, knots, count - 4);

  const fault =
    emptyRangeFault(errors.emptyRange, names.knots, knots, count) ??
    (x >= low && x <= high
      ? loadPiece(routine, names, count, knots, c, x, side === (isCl ? Nag_LeftDerivs : 1), errors.unorderedKnots)
      : outsideFault(errors.outside, "x", x, low, high));
  if (fault !== undefined) return fault;
  derivativesAt(PIECE_KNOTS, PIECE_COEFFICIENTS, PIECE_INTERVAL, x, results);
  storeReals(results, s);
  return undefined;
}
