import { firstFivefold, rangeOf } from "../../../src/spline/fit/end-knots.js";
import { type SurfaceSolution, solveSurface } from "../../../src/spline/fit/surface/least-squares.js";
import { findPanels, panelCount } from "../../../src/spline/fit/surface/panels.js";
import { ORDER } from "../../../src/spline/knots.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { finiteFault } from "../shared/array-faults.js";
import { interiorOrderFault, knotsWithin, storeEndKnots } from "../shared/interior-knots.js";
import { panelListFault } from "../shared/panel-lists.js";

export const spec: Family = {
  purpose: "Weighted least squares bicubic spline on given knots, of least norm if not unique",
  notes:
    "It minimises the sum of (w·(s(x, y) - f))². Call e02za first. Give missing data a weight of 0: a tiny weight can cost every digit of the fit near them, for which there is no code. `fitSurface` reports that in `reliableDigits`.",
  core: "fitSurface",
  stems: "fit_dim2_spline_panel fit_2dspline_panel",
  arguments: {
    m: "integer: Number of points",
    px: "integer: Number of knots along x",
    py: "integer: Number of knots along y",
    x: "real[m]: First coordinates",
    y: "real[m]: Second coordinates",
    f: "real[m]: Values",
    w: "real[m]: Weights, which multiply the residuals; zero is allowed",
    lamda:
      "inout real[px] reads[I > 4 && I <= px - 4]: Interior knots along x from the fifth element; the four at each end are set on exit",
    mu: "inout real[py] reads[I > 4 && I <= py - 4]: As `lamda`, along y",
    point: "integer[m + (px - 7) * (py - 7)] declared[npoint]: The panel lists from e02za",
    npoint: "integer: Length of `point`",
    dl: "out real[(px - 4) * (py - 4)]: Squared diagonal of the triangle, over the mean squared weight",
    c: "out real[(px - 4) * (py - 4)] allocated[missing]: B-spline coefficients, y varying fastest",
    nc: "integer: Number of coefficients",
    ws: "work real[nws]",
    nws: "integer: Length of `ws`",
    eps: "real: An element of `dl` below this counts as zero",
    sigma: "out real: Sum of the squared weighted residuals",
    rank: "out integer: Number of elements of `dl` that do not count as zero",
  },
  errors: {
    fewPoints: "4 NE_INT require[m >= 2]",
    fewXKnots: "4 NE_CONSTRAINT require[px >= 8]",
    fewYKnots: "4 NE_CONSTRAINT require[py >= 8]",
    wrongNc: "4 require[nc == (px - 4) * (py - 4)]",
    smallWorkspace: "4 require[nws >= (2 * nc + 1) * (3 * py - 6) - 2]",
    smallNpoint: "4 require[npoint >= m + (px - 7) * (py - 7)]",
    unorderedKnots: "1 NE_KNOTS_CONS: the interior knots decrease",
    knotOutside: "1 NE_KNOTS_CONS†: an interior knot is outside the range of the data, or a coordinate is not finite",
    coincidentKnots: "2 NE_KNOTS_COINCIDE: more than four knots coincide, the end knots included",
    panelOrder: "3 NE_PANEL_ORDER: `point` does not list every point once, in its own panel",
    rankZero:
      "5 NE_WEIGHT_ZERO: all weights are 0, one is not finite, or the rows that `eps` keeps are none or singular",
  },
  cl: {
    oldNames: "nag_2d_spline_fit_panel",
    call: "m x y f w point dl eps sigma rank spline=Nag_2dSpline(px,lamda,py,mu,c)",
  },
  toolbox: { call: "lamda mu dl c sigma rank = x y f w lamda mu point eps; m px py npoint" },
};

function outsideFault(name: string, knots: Float64Array, axis: string): ResultOf<"e02da"> {
  const [low, high] = [knots[0], knots[knots.length - 1]];
  const i = knots.findIndex((knot) => knot < low || knot > high);
  if (i < 0) return undefined;
  return scalarFault("knotOutside", `${name}[${i}]`, knots[i], `inside the range of ${axis}, from ${low} to ${high}`);
}

function coincidenceFault(name: string, knots: Float64Array, axis: string): ResultOf<"e02da"> {
  const i = firstFivefold(knots);
  if (i < 0) return undefined;
  const equal = `\`${name}\`[${i}] to \`${name}\`[${i + ORDER}] are all ${knots[i]}`;
  const cause = `With four knots at each end of the range of ${axis}, ${equal}, but at most four knots may coincide.`;
  return fault("coincidentKnots", cause);
}

function rankFault(eps: number, { rank, pivots, isSingular }: SurfaceSolution): ResultOf<"e02da"> {
  if (isSingular) return scalarFault("rankZero", "eps", eps, "larger: the equations that it keeps are singular");
  if (rank > 0) return undefined;
  const [, largest] = rangeOf(pivots, pivots.length);
  if (largest === 0) return fault("rankZero", "Every element of w is zero, but some point must have a weight.");
  return scalarFault("rankZero", "eps", eps, `at most ${largest} for the rank to be above 0`);
}

export function body(call: CallOf<"e02da">): ResultOf<"e02da"> {
  const { m, px, py, x, y, f, w, lamda, mu, eps } = call;
  const mesh = { xKnots: knotsWithin(lamda, px, rangeOf(x, m)), yKnots: knotsWithin(mu, py, rangeOf(y, m)) };
  const badKnots =
    interiorOrderFault("lamda", lamda, px) ??
    interiorOrderFault("mu", mu, py) ??
    finiteFault("knotOutside", "x", x, m) ??
    finiteFault("knotOutside", "y", y, m) ??
    outsideFault("lamda", mesh.xKnots, "x") ??
    outsideFault("mu", mesh.yKnots, "y") ??
    coincidenceFault("lamda", mesh.xKnots, "x") ??
    coincidenceFault("mu", mesh.yKnots, "y");
  if (badKnots !== undefined) return badKnots;
  const data = { count: m, x, y, values: f, weights: w };
  const panels = findPanels(data, mesh);
  const badData = panelListFault(panels, panelCount(mesh), call.point) ?? finiteFault("rankZero", "w", w, m);
  if (badData !== undefined) return badData;
  const solution = solveSurface(data, mesh, panels, eps);
  const badRank = rankFault(eps, solution);
  if (badRank !== undefined) return badRank;
  storeEndKnots(mesh.xKnots, lamda);
  storeEndKnots(mesh.yKnots, mu);
  storeReals(solution.pivots, call.dl);
  storeReals(solution.coefficients, call.c);
  writeCell(call.sigma, solution.residualSumOfSquares);
  writeCell(call.rank, solution.rank);
  return undefined;
}
