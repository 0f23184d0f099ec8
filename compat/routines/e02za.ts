import { findPanels, panelCount } from "../../src/spline/fit/panels.js";
import { FEWEST_KNOTS, ORDER } from "../../src/spline/knots.js";
import { E02ZA } from "../description/surfaces.js";
import { allocationFault, areNumbers, type Fault, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needIntegerArray, needRealInput, needWorkspace } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type { IntegerArray, IntegerCell, RealInput, WorkArray } from "../runtime/types.js";
import { interiorOrderFault, knotsWithin, needInteriorKnots } from "../shared/interior-knots.js";
import { linkPanels, npointFault, panelsOf } from "../shared/panel-lists.js";
import { type AxisArguments, fewKnotsFault, flSurface, noneFault } from "../shared/surface-arguments.js";

/** What both forms are given. */
interface Call {
  readonly axes: { readonly x: AxisArguments; readonly y: AxisArguments };
  readonly m: number;
  readonly x: RealInput;
  readonly y: RealInput;
  readonly point: IntegerArray;
}

/**
 * Sorts points into the panels that interior knots define, for `e02daf`. Panels are numbered with y varying fastest, the
 * outer ones are unbounded, and a point on a knot goes to the later one. The data are not moved.
 *
 * Codes: 1, the interior knots decrease or are not finite; 2, `px < 8`, `py < 8`, `m < 1`, `nadres` is wrong or `npoint`
 * is too small.
 *
 * @param px number of knots along x: the interior ones and eight more
 * @param py number of knots along y
 * @param lamda [px - 4] interior knots along x, from the fifth element
 * @param mu [py - 4] interior knots along y, from the fifth element
 * @param m number of points
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param point [m + (px - 7) * (py - 7)] receives, counting from 1 and with 0 for none, the next point in each point's
 *   panel, and then the first point of each panel
 * @param npoint at least `m + (px - 7) * (py - 7)`
 * @param adres workspace, not used
 * @param nadres exactly `(px - 7) * (py - 7)`
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02zaf(
  px: number,
  py: number,
  lamda: RealInput,
  mu: RealInput,
  m: number,
  x: RealInput,
  y: RealInput,
  point: IntegerArray,
  npoint: number,
  adres: WorkArray,
  nadres: number,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02zaf", ifail);
  const call = { axes: flSurface(px, py, lamda, mu, []), m, x, y, point };
  let found =
    sizeFault(call) ?? nadresFault(px, py, nadres) ?? npointFault(E02ZA.errors.smallNpoint, m, px, py, npoint);
  if (found === undefined) {
    needArguments("e02zaf", call);
    needInteger("e02zaf", "npoint", npoint);
    needWorkspace("e02zaf", "adres", adres);
    needInteger("e02zaf", "nadres", nadres);
    found = sort(call);
  }
  exitFl("e02zaf", ifail, mode, found);
}

/**
 * Sorts points into the panels that interior knots define, for `e02dac`. Panels are numbered with y varying fastest, the
 * outer ones are unbounded, and a point on a knot goes to the later one. The data are not moved.
 *
 * Codes: NE_INT, `px < 8`, `py < 8` or `m < 1`; NE_NOT_NON_DECREASING, the interior knots decrease or are not finite.
 *
 * @param px number of knots along x: the interior ones and eight more
 * @param py number of knots along y
 * @param lamda [px - 4] interior knots along x, from the fifth element
 * @param mu [py - 4] interior knots along y, from the fifth element
 * @param m number of points
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param point [m + (px - 7) * (py - 7)] receives, counting from 1 and with 0 for none, the next point in each point's
 *   panel, and then the first point of each panel
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02zac(
  px: number,
  py: number,
  lamda: RealInput,
  mu: RealInput,
  m: number,
  x: RealInput,
  y: RealInput,
  point: IntegerArray,
  fail: NagError | null,
): void {
  enterCl("e02zac", fail);
  const call = { axes: flSurface(px, py, lamda, mu, []), m, x, y, point };
  let found = sizeFault(call);
  if (found === undefined) {
    needArguments("e02zac", call);
    found = sort(call);
  }
  exitCl("e02zac", fail, found);
}

function sizeFault({ axes, m }: Call): Fault | undefined {
  const { fewXKnots, fewYKnots, noPoints } = E02ZA.errors;
  return fewKnotsFault(fewXKnots, axes.x) ?? fewKnotsFault(fewYKnots, axes.y) ?? noneFault(noPoints, "m", m);
}

function nadresFault(px: number, py: number, nadres: number): Fault | undefined {
  if (!areNumbers(px, py, nadres) || nadres === panelsOf(px, py)) return undefined;
  return scalarFault(E02ZA.errors.wrongNadres, "nadres", nadres, `(px - 7)*(py - 7) = ${panelsOf(px, py)}`);
}

function needArguments(routine: string, { axes, m, x, y, point }: Call): void {
  for (const axis of [axes.x, axes.y]) {
    needInteger(routine, axis.countName, axis.count);
    needInteriorKnots(routine, axis, axis.count > FEWEST_KNOTS ? axis.count - ORDER : 0);
  }
  needInteger(routine, "m", m);
  needRealInput(routine, "x", x, m);
  needRealInput(routine, "y", y, m);
  needIntegerArray(routine, "point", point, m + panelsOf(axes.x.count, axes.y.count));
}

function sort({ axes, m, x, y, point }: Call): Fault | undefined {
  const { unorderedKnots } = E02ZA.errors;
  try {
    const found = interiorOrderFault(unorderedKnots, axes.x) ?? interiorOrderFault(unorderedKnots, axes.y);
    if (found !== undefined) return found;
    const line = [-Infinity, Infinity] as const;
    const mesh = { xKnots: knotsWithin(axes.x, line), yKnots: knotsWithin(axes.y, line) };
    linkPanels(findPanels({ count: m, x, y }, mesh), panelCount(mesh), point);
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
