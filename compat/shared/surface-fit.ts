/** What e02daf and e02dac share: the checks on their common arguments, and the fit. */

import { firstFivefold, rangeOf } from "../../src/spline/fit/end-knots.js";
import { findPanels, type Mesh, panelCount } from "../../src/spline/fit/panels.js";
import { type SurfaceSolution, solveSurface } from "../../src/spline/fit/surface.js";
import { ORDER } from "../../src/spline/knots.js";
import { E02DA } from "../description/surfaces.js";
import type { ErrorSpec } from "../description/types.js";
import { writeCell } from "../runtime/cells.js";
import { allocationFault, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import {
  needInteger,
  needIntegerCell,
  needIntegerInput,
  needReal,
  needRealArray,
  needRealCell,
  needRealInput,
} from "../runtime/misuse.js";
import type { IntegerCell, IntegerInput, RealArray, RealCell, RealInput } from "../runtime/types.js";
import { interiorOrderFault, knotsWithin, needInteriorKnots, storeEndKnots } from "./interior-knots.js";
import { panelListFault, panelsOf } from "./panel-lists.js";
import { storeReals } from "./spline-arrays.js";
import { type AxisArguments, fewKnotsFault, type SurfaceArguments } from "./surface-arguments.js";

export interface SurfaceFitCall {
  readonly m: number;
  readonly x: RealInput;
  readonly y: RealInput;
  readonly f: RealInput;
  readonly w: RealInput;
  readonly axes: SurfaceArguments;
  readonly point: IntegerInput;
  readonly dl: RealArray;
  readonly eps: number;
  readonly sigma: RealCell;
  readonly rank: IntegerCell;
}

export function coefficientsOf(px: number, py: number): number {
  return (px - ORDER) * (py - ORDER);
}

export function sizeFault({ m, axes }: SurfaceFitCall): Fault | undefined {
  const { fewPoints, fewXKnots, fewYKnots } = E02DA.errors;
  if (isBelow(m, 2)) return scalarFault(fewPoints, "m", m, "at least 2");
  return fewKnotsFault(fewXKnots, axes.x) ?? fewKnotsFault(fewYKnots, axes.y);
}

/** The misuse checks, except on `c`. */
export function needArguments(routine: string, call: SurfaceFitCall): void {
  const { m, axes } = call;
  needInteger(routine, "m", m);
  for (const name of ["x", "y", "f", "w"] as const) needRealInput(routine, name, call[name], m);
  for (const axis of [axes.x, axes.y]) {
    needInteger(routine, axis.countName, axis.count);
    needInteriorKnots(routine, axis, axis.count);
  }
  needIntegerInput(routine, "point", call.point, m + panelsOf(axes.x.count, axes.y.count));
  needRealArray(routine, "dl", call.dl, coefficientsOf(axes.x.count, axes.y.count));
  needReal(routine, "eps", call.eps);
  needRealCell(routine, "sigma", call.sigma);
  needIntegerCell(routine, "rank", call.rank);
}

function infiniteFault(error: ErrorSpec, name: string, values: RealInput, m: number): Fault | undefined {
  for (let i = 0; i < m; i++) {
    if (!Number.isFinite(values[i])) return scalarFault(error, `${name}[${i}]`, values[i], "finite");
  }
  return undefined;
}

function outsideFault({ knotsName }: AxisArguments, knots: Float64Array, dataName: string): Fault | undefined {
  const [low, high] = [knots[0], knots[knots.length - 1]];
  const i = knots.findIndex((knot) => knot < low || knot > high);
  if (i < 0) return undefined;
  const requirement = `inside the range of ${dataName}, from ${low} to ${high}`;
  return scalarFault(E02DA.errors.knotOutside, `${knotsName}[${i}]`, knots[i], requirement);
}

function coincidenceFault({ knotsName }: AxisArguments, knots: Float64Array, dataName: string): Fault | undefined {
  const i = firstFivefold(knots);
  if (i < 0) return undefined;
  return fault(
    E02DA.errors.coincidentKnots,
    `With four knots at each end of the range of ${dataName}, ${knotsName}[${i}] to ${knotsName}[${i + ORDER}] are all ` +
      `${knots[i]}, but at most four knots may coincide.`,
  );
}

/** A coordinate that is not finite leaves no range for the knots to be in. */
function knotFault({ m, x, y, axes }: SurfaceFitCall, { xKnots, yKnots }: Mesh): Fault | undefined {
  const { unorderedKnots, knotOutside } = E02DA.errors;
  return (
    interiorOrderFault(unorderedKnots, axes.x) ??
    interiorOrderFault(unorderedKnots, axes.y) ??
    infiniteFault(knotOutside, "x", x, m) ??
    infiniteFault(knotOutside, "y", y, m) ??
    outsideFault(axes.x, xKnots, "x") ??
    outsideFault(axes.y, yKnots, "y") ??
    coincidenceFault(axes.x, xKnots, "x") ??
    coincidenceFault(axes.y, yKnots, "y")
  );
}

function rankFault({ eps }: SurfaceFitCall, { rank, pivots, isSingular }: SurfaceSolution): Fault | undefined {
  const { rankZero } = E02DA.errors;
  if (isSingular) return scalarFault(rankZero, "eps", eps, "larger: the equations that it keeps are singular");
  if (rank > 0) return undefined;
  const [, largest] = rangeOf(pivots, pivots.length);
  if (largest === 0) return fault(rankZero, "Every element of w is zero, but some point must have a weight.");
  return scalarFault(rankZero, "eps", eps, `at most ${largest} for the rank to be above 0`);
}

/** Checks the contents of the arrays, and writes the outputs only if all is well. */
export function fit(call: SurfaceFitCall, deliver: (coefficients: Float64Array) => void): Fault | undefined {
  const { m, x, y, f, w, axes } = call;
  const { panelOrder, rankZero } = E02DA.errors;
  try {
    const mesh = { xKnots: knotsWithin(axes.x, rangeOf(x, m)), yKnots: knotsWithin(axes.y, rangeOf(y, m)) };
    const badKnots = knotFault(call, mesh);
    if (badKnots !== undefined) return badKnots;
    const data = { count: m, x, y, values: f, weights: w };
    const panels = findPanels(data, mesh);
    const badData =
      panelListFault(panelOrder, panels, panelCount(mesh), call.point) ?? infiniteFault(rankZero, "w", w, m);
    if (badData !== undefined) return badData;
    const solution = solveSurface(data, mesh, panels, call.eps);
    const badRank = rankFault(call, solution);
    if (badRank !== undefined) return badRank;
    storeEndKnots(mesh.xKnots, axes.x);
    storeEndKnots(mesh.yKnots, axes.y);
    storeReals(solution.pivots, call.dl);
    deliver(solution.coefficients);
    writeCell(call.sigma, solution.residualSumOfSquares);
    writeCell(call.rank, solution.rank);
    return undefined;
  } catch (thrown) {
    return allocationFault(thrown);
  }
}
