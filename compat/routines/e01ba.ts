import { Interpolator } from "../../src/spline/interpolator.js";
import { E01BA } from "../description/curves.js";
import { allocationFault, areNumbers, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needRealArray, needRealInput, needStructure, needWorkspace } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerCell, Nag_Spline, RealArray, RealInput, WorkArray } from "../runtime/types.js";
import { orderFault } from "../shared/knot-faults.js";
import { copyReals, leadingReals, storeReals } from "../shared/spline-arrays.js";

/**
 * The cubic spline through `m` points. Its knots are the abscissae without the second and the second from last, and
 * fourfold at the ends. Evaluate it with `ncap7 = m + 4`.
 *
 * Codes: 1, `m < 4`, or `lck` or `lwrk` is too small; 2, `x` does not increase strictly, or some of its gaps vanish
 * beside its range.
 *
 * @param m number of points
 * @param x [m] abscissae, strictly increasing
 * @param y [m] ordinates
 * @param lamda [m + 4] receives the knots
 * @param c [m] receives the B-spline coefficients
 * @param lck at least `m + 4`
 * @param wrk workspace, not used
 * @param lwrk at least `6 * m + 16`
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e01baf(
  m: number,
  x: RealInput,
  y: RealInput,
  lamda: RealArray,
  c: RealArray,
  lck: number,
  wrk: WorkArray,
  lwrk: number,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e01baf", ifail);
  let found = countFault(m) ?? lengthFault(m, lck, lwrk);
  if (found === undefined) {
    needData("e01baf", m, x, y);
    needRealArray("e01baf", "lamda", lamda, m + 4);
    needRealArray("e01baf", "c", c, m);
    needInteger("e01baf", "lck", lck);
    needWorkspace("e01baf", "wrk", wrk);
    needInteger("e01baf", "lwrk", lwrk);
    found = interpolate(m, x, y, (knots, coefficients) => {
      storeReals(knots, lamda);
      storeReals(coefficients, c);
    });
  }
  exitFl("e01baf", ifail, mode, found);
}

/**
 * The cubic spline through `m` points. Its knots are the abscissae without the second and the second from last, and
 * fourfold at the ends.
 *
 * Codes: NE_INT_ARG_LT, `m < 4`; NE_NOT_STRICTLY_INCREASING, `x` does not increase strictly, or some of its gaps vanish
 * beside its range.
 *
 * @param m number of points
 * @param x [m] abscissae, strictly increasing
 * @param y [m] ordinates
 * @param spline receives `n = m + 4`, and new arrays `lamda` [m + 4] and `c` [m]
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e01bac(m: number, x: RealInput, y: RealInput, spline: Nag_Spline, fail: NagError | null): void {
  enterCl("e01bac", fail);
  let found = countFault(m);
  if (found === undefined) {
    needData("e01bac", m, x, y);
    needStructure("e01bac", "spline", spline);
    found = interpolate(m, x, y, (lamda, c) => Object.assign(spline, { n: m + 4, lamda, c }));
  }
  exitCl("e01bac", fail, found);
}

function countFault(m: number): Fault | undefined {
  return isBelow(m, 4) ? scalarFault(E01BA.errors.fewPoints, "m", m, "at least 4") : undefined;
}

function lengthFault(m: number, lck: number, lwrk: number): Fault | undefined {
  const { smallLck, smallWorkspace } = E01BA.errors;
  if (!areNumbers(m)) return undefined;
  if (isBelow(lck, m + 4)) return scalarFault(smallLck, "lck", lck, `at least m + 4 = ${m + 4}`);
  const needed = 6 * m + 16;
  return isBelow(lwrk, needed) ? scalarFault(smallWorkspace, "lwrk", lwrk, `at least 6*m + 16 = ${needed}`) : undefined;
}

function needData(routine: string, m: number, x: RealInput, y: RealInput): void {
  needInteger(routine, "m", m);
  needRealInput(routine, "x", x, m);
  needRealInput(routine, "y", y, m);
}

function interpolate(
  m: number,
  x: RealInput,
  y: RealInput,
  deliver: (knots: Float64Array, coefficients: Float64Array) => void,
): Fault | undefined {
  const { unordered } = E01BA.errors;
  try {
    const sites = leadingReals(x, m);
    const found = orderFault(unordered, "x", sites, m, "strictly increasing");
    if (found !== undefined) return found;
    const interpolator = new Interpolator(sites);
    const coefficients = copyReals(y, m);
    if (!interpolator.solve(coefficients, 0, 1)) {
      return fault(unordered, `x runs from ${x[0]} to ${x[m - 1]}, and some of its gaps vanish beside that range.`);
    }
    deliver(interpolator.knots, coefficients);
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
