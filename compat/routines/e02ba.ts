import { solveCurve } from "../../src/spline/fit/curve.js";
import { countDistinct, firstUnsupported } from "../../src/spline/fit/schoenberg-whitney.js";
import { ORDER } from "../../src/spline/knots.js";
import { E02BA } from "../description/curves.js";
import { writeCell } from "../runtime/cells.js";
import { allocationFault, areNumbers, type Fault, fault, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import {
  needInteger,
  needRealArray,
  needRealCell,
  needRealInput,
  needStructure,
  needWorkspace,
} from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Spline, RealArray, RealCell, RealInput, WorkArray } from "../runtime/types.js";
import { interiorOrderFault, knotsWithin, needInteriorKnots, storeEndKnots } from "../shared/interior-knots.js";
import { orderFault } from "../shared/knot-faults.js";
import { storeReals } from "../shared/spline-arrays.js";
import { type AxisArguments, fewKnotsFault } from "../shared/surface-arguments.js";

/** What both forms are given. */
interface Call {
  readonly m: number;
  readonly x: RealInput;
  readonly y: RealInput;
  readonly w: RealInput;
  readonly wName: string;
  readonly axis: AxisArguments;
  readonly ss: RealCell;
}

/**
 * The cubic spline on given interior knots that minimises the sum of `(w * (y - s(x)))²`. With `ncap7 = m + 4` it
 * interpolates.
 *
 * Codes: 1, the interior knots decrease, or one is not strictly inside the range of `x`; 2, a weight is not positive and
 * finite; 3, `x` decreases or is not finite; 4, `ncap7 < 8`, or there are fewer than `ncap7 - 4` distinct abscissae;
 * 5, the Schoenberg-Whitney conditions fail.
 *
 * @param m number of points
 * @param ncap7 number of knots: the interior ones and eight more
 * @param x [m] abscissae, nondecreasing
 * @param y [m] ordinates
 * @param w [m] positive weights
 * @param lamda [ncap7] interior knots from the fifth element, at most four equal; receives four knots at each end
 * @param work1 workspace, not used
 * @param work2 workspace, not used
 * @param c [ncap7 - 4] receives the B-spline coefficients
 * @param ss receives the sum of the squared weighted residuals
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02baf(
  m: number,
  ncap7: number,
  x: RealInput,
  y: RealInput,
  w: RealInput,
  lamda: RealArray,
  work1: WorkArray,
  work2: WorkArray,
  c: RealArray,
  ss: RealCell,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02baf", ifail);
  const axis = { count: ncap7, knots: lamda, countName: "ncap7", knotsName: "lamda" };
  const call = { m, x, y, w, wName: "w", axis, ss };
  let found = sizeFault(call);
  if (found === undefined) {
    needArguments("e02baf", call);
    needWorkspace("e02baf", "work1", work1);
    needWorkspace("e02baf", "work2", work2);
    needRealArray("e02baf", "c", c, ncap7 - ORDER);
    found = fit(call, (coefficients) => storeReals(coefficients, c));
  }
  exitFl("e02baf", ifail, mode, found);
}

/**
 * The cubic spline on given interior knots that minimises the sum of `(weights * (y - s(x)))²`. With
 * `spline.n = m + 4` it interpolates.
 *
 * Codes: NE_INT_ARG_LT, `spline.n < 8`; NE_KNOTS_DISTINCT_ABSCI_CONS, there are fewer than `spline.n - 4` distinct
 * abscissae; NE_WEIGHTS_NOT_POSITIVE, a weight is not positive and finite; NE_NOT_INCREASING, `x` or the interior knots
 * decrease; NE_KNOTS_OUTSIDE_DATA_INTVL, an interior knot is not strictly inside the range of `x`; NE_SW_COND_FAIL, the
 * Schoenberg-Whitney conditions fail.
 *
 * @param m number of points
 * @param x [m] abscissae, nondecreasing
 * @param y [m] ordinates
 * @param weights [m] positive weights
 * @param ss receives the sum of the squared weighted residuals
 * @param spline `n`, and `lamda` [n] with the interior knots from its fifth element; receives four knots at each end,
 *   and a new array `c` [n - 4]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02bac(
  m: number,
  x: RealInput,
  y: RealInput,
  weights: RealInput,
  ss: RealCell,
  spline: Nag_Spline,
  fail: NagError | null,
): void {
  enterCl("e02bac", fail);
  needStructure("e02bac", "spline", spline);
  const knots = spline.lamda as RealArray;
  const axis = { count: spline.n as number, knots, countName: "spline.n", knotsName: "spline.lamda" };
  const call = { m, x, y, w: weights, wName: "weights", axis, ss };
  let found = sizeFault(call);
  if (found === undefined) {
    needArguments("e02bac", call);
    found = fit(call, (c) => Object.assign(spline, { c }));
  }
  exitCl("e02bac", fail, found);
}

function sizeFault({ m, axis }: Call): Fault | undefined {
  const { fewKnots, fewPoints } = E02BA.errors;
  const found = fewKnotsFault(fewKnots, axis);
  if (found !== undefined || !areNumbers(m, axis.count) || axis.count <= m + ORDER) return found;
  return scalarFault(fewPoints, axis.countName, axis.count, `at most m + 4 = ${m + ORDER}`);
}

function needArguments(routine: string, { m, x, y, w, wName, axis, ss }: Call): void {
  needInteger(routine, "m", m);
  needInteger(routine, axis.countName, axis.count);
  needRealInput(routine, "x", x, m);
  needRealInput(routine, "y", y, m);
  needRealInput(routine, wName, w, m);
  needInteriorKnots(routine, axis, axis.count);
  needRealCell(routine, "ss", ss);
}

function weightFault({ m, w, wName }: Call): Fault | undefined {
  for (let i = 0; i < m; i++) {
    if (w[i] > 0 && w[i] < Infinity) continue;
    return scalarFault(E02BA.errors.badWeight, `${wName}[${i}]`, w[i], "positive and finite");
  }
  return undefined;
}

function abscissaFault({ m, x, axis }: Call): Fault | undefined {
  const { unorderedData, fewDistinctPoints } = E02BA.errors;
  const found = orderFault(unorderedData, "x", x, m, "nondecreasing");
  if (found !== undefined) return found;
  const distinct = countDistinct(x, m, axis.count - ORDER);
  if (axis.count <= distinct + ORDER) return undefined;
  const requirement = `at most 4 more than the number of distinct abscissae, which is ${distinct}`;
  return scalarFault(fewDistinctPoints, axis.countName, axis.count, requirement);
}

function knotFault({ m, x, axis }: Call): Fault | undefined {
  const { knotOutside, unorderedKnots } = E02BA.errors;
  for (let i = ORDER; i < axis.count - ORDER; i++) {
    const knot = axis.knots[i];
    if (knot > x[0] && knot < x[m - 1]) continue;
    const requirement = `strictly inside the range of x, from ${x[0]} to ${x[m - 1]}`;
    return scalarFault(knotOutside, `${axis.knotsName}[${i}]`, knot, requirement);
  }
  return interiorOrderFault(unorderedKnots, axis);
}

function supportFault({ m, x }: Call, knots: Float64Array): Fault | undefined {
  const j = firstUnsupported(x, m, knots);
  if (j < 0) return undefined;
  return fault(
    E02BA.errors.schoenbergWhitney,
    `The Schoenberg-Whitney conditions fail: B-spline ${j + 1} needs a value of x of its own, strictly between the ` +
      `knots ${knots[j]} and ${knots[j + ORDER]}, and none is left.`,
  );
}

function fit(call: Call, deliver: (coefficients: Float64Array) => void): Fault | undefined {
  const { m, x, y, w, axis, ss } = call;
  try {
    const badArgument = weightFault(call) ?? abscissaFault(call) ?? knotFault(call);
    if (badArgument !== undefined) return badArgument;
    const knots = knotsWithin(axis, [x[0], x[m - 1]]);
    const unsupported = supportFault(call, knots);
    if (unsupported !== undefined) return unsupported;
    const solution = solveCurve({ count: m, x, values: y, weights: w }, knots);
    if (solution.rank < solution.coefficients.length || solution.isSingular) {
      const explanation =
        "The Schoenberg-Whitney conditions hold too narrowly for x to fix the spline in double precision.";
      return fault(E02BA.errors.schoenbergWhitney, explanation);
    }
    storeEndKnots(knots, axis);
    deliver(solution.coefficients);
    writeCell(ss, solution.residualSumOfSquares);
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
