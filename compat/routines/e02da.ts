import { E02DA } from "../description/surfaces.js";
import { areNumbers, type Fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import { needInteger, needRealArray, needWorkspace } from "../runtime/misuse.js";
import { enterCl, exitCl, type NagError } from "../runtime/nag-error.js";
import type {
  IntegerCell,
  IntegerInput,
  Nag_2dSpline,
  RealArray,
  RealCell,
  RealInput,
  WorkArray,
} from "../runtime/types.js";
import { npointFault } from "../shared/panel-lists.js";
import { storeReals } from "../shared/spline-arrays.js";
import { clSurface, flSurface } from "../shared/surface-arguments.js";
import { coefficientsOf, fit, needArguments, sizeFault } from "../shared/surface-fit.js";

/**
 * The bicubic spline on given interior knots that minimises the sum of `(w * (s(x, y) - f))²`. If `rank < nc`, it is the
 * one with the least sum of squared coefficients. Call `e02zaf` first.
 *
 * Codes: 1, the interior knots decrease or leave the range of the data, or a coordinate is not finite; 2, more than four
 * knots coincide, the end knots included; 3, `point` does not list every point once, in its own panel; 4, `m < 2`,
 * `px < 8`, `py < 8`, `nc` is wrong, or `nws` or `npoint` is too small; 5, every weight is zero or one is not finite, or
 * the rank is 0, or the rows that `eps` keeps are singular.
 *
 * @param m number of points
 * @param px number of knots along x: the interior ones and eight more
 * @param py number of knots along y; the fit is faster if `py <= px`
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param f [m] values
 * @param w [m] weights; a point of weight zero counts only towards the range
 * @param lamda [px] interior knots along x from the fifth element; receives four knots at each end
 * @param mu [py] as `lamda`, along y
 * @param point [m + (px - 7) * (py - 7)] the panel lists from `e02zaf`
 * @param npoint at least `m + (px - 7) * (py - 7)`
 * @param dl [nc] receives the squared diagonal of the triangle, over the mean squared weight
 * @param c [nc] receives the B-spline coefficients, y varying fastest
 * @param nc exactly `(px - 4) * (py - 4)`
 * @param ws workspace, not used
 * @param nws at least `(2 * nc + 1) * (3 * py - 6) - 2`
 * @param eps an element of `dl` below this counts as zero
 * @param sigma receives the sum of the squared weighted residuals
 * @param rank receives the number of elements of `dl` that do not count as zero
 * @param ifail how to report on entry (0 throw, 1 quietly, -1 print); the code on exit
 */
export function e02daf(
  m: number,
  px: number,
  py: number,
  x: RealInput,
  y: RealInput,
  f: RealInput,
  w: RealInput,
  lamda: RealArray,
  mu: RealArray,
  point: IntegerInput,
  npoint: number,
  dl: RealArray,
  c: RealArray,
  nc: number,
  ws: WorkArray,
  nws: number,
  eps: number,
  sigma: RealCell,
  rank: IntegerCell,
  ifail: IntegerCell,
): void {
  const mode = enterFl("e02daf", ifail);
  const call = { m, x, y, f, w, axes: flSurface(px, py, lamda, mu, c), point, dl, eps, sigma, rank };
  let found =
    sizeFault(call) ??
    ncFault(px, py, nc) ??
    nwsFault(py, nc, nws) ??
    npointFault(E02DA.errors.smallNpoint, m, px, py, npoint);
  if (found === undefined) {
    needArguments("e02daf", call);
    needInteger("e02daf", "npoint", npoint);
    needInteger("e02daf", "nc", nc);
    needRealArray("e02daf", "c", c, nc);
    needWorkspace("e02daf", "ws", ws);
    needInteger("e02daf", "nws", nws);
    found = fit(call, (coefficients) => storeReals(coefficients, c));
  }
  exitFl("e02daf", ifail, mode, found);
}

/**
 * The bicubic spline on given interior knots that minimises the sum of `(w * (s(x, y) - f))²`. If `rank` is below the
 * number of coefficients, it is the one with the least sum of their squares. Call `e02zac` first.
 *
 * Codes: NE_INT, `m < 2`; NE_CONSTRAINT, `spline.nx < 8` or `spline.ny < 8`; NE_KNOTS_CONS, the interior knots decrease
 * or leave the range of the data, or a coordinate is not finite; NE_KNOTS_COINCIDE, more than four knots coincide, the
 * end knots included; NE_PANEL_ORDER, `point` does not list every point once, in its own panel; NE_WEIGHT_ZERO, every
 * weight is zero or one is not finite, or the rank is 0, or the rows that `eps` keeps are singular.
 *
 * @param m number of points
 * @param x [m] first coordinates
 * @param y [m] second coordinates
 * @param f [m] values
 * @param w [m] weights; a point of weight zero counts only towards the range
 * @param point [m + (nx - 7) * (ny - 7)] the panel lists from `e02zac`
 * @param dl [(nx - 4) * (ny - 4)] receives the squared diagonal of the triangle, over the mean squared weight
 * @param eps an element of `dl` below this counts as zero
 * @param sigma receives the sum of the squared weighted residuals
 * @param rank receives the number of elements of `dl` that do not count as zero
 * @param spline `nx` and `ny`, and `lamda` [nx] and `mu` [ny] with the interior knots from their fifth elements; receives
 *   four knots at each end, and the coefficients in `c` [(nx - 4) * (ny - 4)], which is created if it is missing
 * @param fail receives the code; `NAGERR_DEFAULT` throws instead
 */
export function e02dac(
  m: number,
  x: RealInput,
  y: RealInput,
  f: RealInput,
  w: RealInput,
  point: IntegerInput,
  dl: RealArray,
  eps: number,
  sigma: RealCell,
  rank: IntegerCell,
  spline: Nag_2dSpline,
  fail: NagError | null,
): void {
  enterCl("e02dac", fail);
  const axes = clSurface("e02dac", spline);
  const call = { m, x, y, f, w, axes, point, dl, eps, sigma, rank };
  let found = sizeFault(call);
  if (found === undefined) {
    needArguments("e02dac", call);
    const given = spline.c ?? undefined;
    if (given !== undefined) needRealArray("e02dac", "spline.c", given, coefficientsOf(axes.x.count, axes.y.count));
    found = fit(call, (c) => (given === undefined ? Object.assign(spline, { c }) : storeReals(c, given)));
  }
  exitCl("e02dac", fail, found);
}

function ncFault(px: number, py: number, nc: number): Fault | undefined {
  if (!areNumbers(px, py, nc) || nc === coefficientsOf(px, py)) return undefined;
  return scalarFault(E02DA.errors.wrongNc, "nc", nc, `(px - 4)*(py - 4) = ${coefficientsOf(px, py)}`);
}

function nwsFault(py: number, nc: number, nws: number): Fault | undefined {
  if (!areNumbers(py, nc)) return undefined;
  const needed = (2 * nc + 1) * (3 * py - 6) - 2;
  if (!isBelow(nws, needed)) return undefined;
  return scalarFault(E02DA.errors.smallWorkspace, "nws", nws, `at least (2*nc + 1)*(3*py - 6) - 2 = ${needed}`);
}
