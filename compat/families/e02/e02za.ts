import { findPanels, panelCount } from "../../../src/spline/fit/surface/panels.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { interiorOrderFault, knotsWithin } from "../shared/interior-knots.js";
import { linkPanels } from "../shared/panel-lists.js";

export const spec: Family = {
  purpose: "Sorts scattered points into the panels that knots define, for e02da",
  notes:
    "Panels run with y varying fastest, the outer ones are unbounded, and a point on a knot goes to the later one.",
  stems: "fit_dim2_spline_sort fit_2dspline_sort",
  arguments: {
    px: "integer: Number of knots along x",
    py: "integer: Number of knots along y",
    lamda: "real[px > 8 ? px - 4 : 0] declared[px] reads[I > 4]: Interior knots along x, from the fifth element",
    mu: "real[py > 8 ? py - 4 : 0] declared[py] reads[I > 4]: Interior knots along y, from the fifth element",
    m: "integer: Number of points",
    x: "real[m]: First coordinates",
    y: "real[m]: Second coordinates",
    point:
      "out integer[m + (px - 7) * (py - 7)] declared[npoint]: One linked list of point numbers (from 1) for each panel: `m` links, then the heads",
    npoint: "integer: Length of `point`",
    adres: "work integer[nadres]",
    nadres: "integer: Number of panels",
  },
  errors: {
    fewXKnots: "2 NE_INT require[px >= 8]",
    fewYKnots: "2 NE_INT require[py >= 8]",
    noPoints: "2 NE_INT require[m >= 1]",
    wrongNadres: "2 require[nadres == (px - 7) * (py - 7)]",
    smallNpoint: "2 require[npoint >= m + (px - 7) * (py - 7)]",
    unorderedKnots: "1 NE_NOT_NON_DECREASING: the interior knots decrease or are not finite",
  },
  cl: { oldNames: "nag_2d_panel_sort" },
};

export function body({ px, py, lamda, mu, m, x, y, point }: CallOf<"e02za">): ResultOf<"e02za"> {
  const found = interiorOrderFault("lamda", lamda, px) ?? interiorOrderFault("mu", mu, py);
  if (found !== undefined) return found;
  const line = [-Infinity, Infinity] as const;
  const mesh = { xKnots: knotsWithin(lamda, px, line), yKnots: knotsWithin(mu, py, line) };
  linkPanels(findPanels({ count: m, x, y }, mesh), panelCount(mesh), point);
  return undefined;
}
