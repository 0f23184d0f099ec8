import { wholeIntegral } from "../../src/spline/integral.js";
import { FEWEST_KNOTS, ORDER } from "../../src/spline/knots.js";
import { E02BD } from "../description/curves.js";
import { writeCell } from "../runtime/cells.js";
import { allocationFault, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needNumbersAt, needRealCell, needStructure } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Spline, RealCell, RealInput } from "../runtime/types.js";
import { CL_CURVE, type CurveNames, FL_CURVE, needCurve } from "../shared/curve-arguments.js";
import { emptyRangeFault, orderFault } from "../shared/knot-faults.js";
import { asReals } from "../shared/spline-arrays.js";

/**
 * The integral of a cubic spline over its whole range.
 *
 * Codes: 1, `ncap7 < 8`; 2, the range is empty, the knots decrease, or an end is not four equal knots.
 *
 * @param ncap7 number of knots
 * @param lamda [ncap7] all the knots
 * @param c [ncap7 - 4] B-spline coefficients
 * @param dint receives the integral
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02bdf(ncap7: number, lamda: RealInput, c: RealInput, dint: RealCell, ifail: IntegerCell): void {
  const mode = enterFl("e02bdf", ifail);
  exitFl("e02bdf", ifail, mode, integrate("e02bdf", FL_CURVE, ncap7, lamda, c, "dint", dint));
}

/**
 * The integral of a cubic spline over its whole range.
 *
 * Codes: NE_INT_ARG_LT, `spline.n < 8`; NE_KNOTS_CONS, the range is empty, the knots decrease, or an end is not four
 * equal knots.
 *
 * @param spline `n`, the knots `lamda` [n] and the coefficients `c` [n - 4]
 * @param integral receives the integral
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02bdc(spline: Nag_Spline, integral: RealCell, fail: NagError | null): void {
  enterCl("e02bdc", fail);
  needStructure("e02bdc", "spline", spline);
  const { n, lamda, c } = spline as { n: number; lamda: RealInput; c: RealInput };
  exitCl("e02bdc", fail, integrate("e02bdc", CL_CURVE, n, lamda, c, "integral", integral));
}

function integrate(
  routine: string,
  names: CurveNames,
  count: number,
  lamda: RealInput,
  c: RealInput,
  resultName: string,
  result: RealCell,
): Fault | undefined {
  if (isBelow(count, FEWEST_KNOTS)) return scalarFault(E02BD.errors.fewKnots, names.count, count, "at least 8");
  needCurve(routine, names, count, lamda, c);
  needNumbersAt(routine, names.knots, lamda, 0, count);
  needNumbersAt(routine, names.coefficients, c, 0, count - ORDER);
  needRealCell(routine, resultName, result);
  try {
    const knots = asReals(lamda, count);
    const found = knotFault(names.knots, knots, count);
    if (found === undefined) writeCell(result, wholeIntegral(knots, count, asReals(c, count - ORDER)));
    return found;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

function knotFault(name: string, knots: Float64Array, count: number): Fault | undefined {
  const error = E02BD.errors.badKnots;
  return (
    emptyRangeFault(error, name, knots, count) ??
    orderFault(error, name, knots, count, "nondecreasing") ??
    endFault(name, knots, 0) ??
    endFault(name, knots, count - ORDER)
  );
}

function endFault(name: string, knots: Float64Array, first: number): Fault | undefined {
  const last = first + 3;
  if (knots[first] === knots[last]) return undefined;
  return fault(
    E02BD.errors.badKnots,
    `${name}[${first}] is ${knots[first]} and ${name}[${last}] is ${knots[last]}, but the four knots at an end must be equal.`,
  );
}
