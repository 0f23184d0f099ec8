import { FEWEST_KNOTS, isSoundAround } from "../../src/spline/knots.js";
import { valueAt } from "../../src/spline/piece.js";
import { E02BB } from "../description/curves.js";
import { writeCell } from "../runtime/cells.js";
import { type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needReal, needRealCell, needStructure } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Spline, RealCell, RealInput } from "../runtime/types.js";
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

/**
 * The value of a cubic spline at a point, in O(log ncap7) time. At a jump it is the limit from the right.
 *
 * Codes: 1, `x` is outside `lamda[3]` to `lamda[ncap7 - 4]`, that range is empty, or the knots around `x` are out of
 * order, and `s` is set to 0; 2, `ncap7 < 8`.
 *
 * @param ncap7 number of knots
 * @param lamda [ncap7] all the knots, nondecreasing
 * @param c [ncap7 - 4] B-spline coefficients
 * @param x the point
 * @param s receives the value
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02bbf(
  ncap7: number,
  lamda: RealInput,
  c: RealInput,
  x: number,
  s: RealCell,
  ifail: IntegerCell,
): void {
  const isRef = isUsualCell(ifail);
  const mode = isRef ? ifail.value : enterFl("e02bbf", ifail);
  const fault = evaluate("e02bbf", FL_CURVE, ncap7, lamda, c, x, s);
  if (isRef && fault === undefined) ifail.value = 0;
  else exitFl("e02bbf", ifail, mode, fault);
}

/**
 * The value of a cubic spline at a point, in O(log n) time. At a jump it is the limit from the right.
 *
 * Codes: NE_INT_ARG_LT, `spline.n < 8`; NE_ABSCI_OUTSIDE_KNOT_INTVL, `x` is outside `lamda[3]` to `lamda[n - 4]`, that
 * range is empty, or the knots around `x` are out of order, and `s` is set to 0.
 *
 * @param x the point
 * @param s receives the value
 * @param spline `n`, the knots `lamda` [n] and the coefficients `c` [n - 4]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02bbc(x: number, s: RealCell, spline: Nag_Spline, fail: NagError | null): void {
  enterCl("e02bbc", fail);
  needStructure("e02bbc", "spline", spline);
  const { n, lamda, c } = spline;
  exitCl("e02bbc", fail, evaluate("e02bbc", CL_CURVE, n as number, lamda as RealInput, c as RealInput, x, s));
}

function evaluate(
  routine: string,
  names: CurveNames,
  count: number,
  knots: RealInput,
  c: RealInput,
  x: number,
  s: RealCell,
): Fault | undefined {
  const interval = usualInterval(count, knots, c, x, false);
  if (interval < 0 || !isSoundAround(knots as Float64Array, interval, x))
    return checkAndEvaluate(routine, names, count, knots, c, x, s);
  const value = valueAt(knots as Float64Array, c as Float64Array, interval, x);
  if (isUsualCell(s)) {
    s.value = value;
  } else {
    needRealCell(routine, "s", s);
    writeCell(s, value);
  }
  return undefined;
}

function checkAndEvaluate(
  routine: string,
  names: CurveNames,
  count: number,
  knots: RealInput,
  c: RealInput,
  x: number,
  s: RealCell,
): Fault | undefined {
  const { errors } = E02BB;
  if (isBelow(count, FEWEST_KNOTS)) return scalarFault(errors.fewKnots, names.count, count, "at least 8");
  needCurve(routine, names, count, knots, c);
  needReal(routine, "x", x);
  needRealCell(routine, "s", s);
  const low = numberAt(routine, names.knots, knots, 3);
  const high = numberAt(routine, names.knots, knots, count - 4);

  const fault =
    x >= low && x <= high
      ? (emptyRangeFault(errors.emptyRange, names.knots, knots, count) ??
        loadPiece(routine, names, count, knots, c, x, false, errors.emptyRange))
      : outsideFault(errors.outside, "x", x, low, high);
  writeCell(s, fault === undefined ? valueAt(PIECE_KNOTS, PIECE_COEFFICIENTS, PIECE_INTERVAL, x) : 0);
  return fault;
}
