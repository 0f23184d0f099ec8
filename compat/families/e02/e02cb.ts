import { normalised, sectionAt, seriesAt } from "../../../src/polynomial/terms.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { beyondFault, surfaceFactor } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";

export const spec: Family = {
  purpose: "Values of a Chebyshev surface along a line of constant y",
  core: "ChebyshevSurface",
  stems: "fit_dim2_cheb_eval fit_2dcheb_eval",
  arguments: {
    mfirst: "integer: Number of the first point, counted from 1 in every form",
    mlast: "integer: Number of the last point",
    k: "integer: Degree in x",
    l: "integer: Degree in y",
    x: "real[mlast] reads[I >= mfirst]: Points, in any order",
    xmin: "real: Low end of the domain on this line",
    xmax: "real: High end of the domain on this line",
    y: "real: The line",
    ymin: "real: Low end of the domain in y",
    ymax: "real: High end of the domain in y",
    ff: "out real[mlast] writes[I >= mfirst]: Values",
    a: "real[(k + 1) * (l + 1)] declared[na]: Coefficients, as from e02ca",
    na: "integer: Length of `a`",
    work: "work real[nwork]",
    nwork: "integer: Length of `work`",
  },
  errors: {
    badFirst: "1‡ NE_INT‡ require[mfirst >= 1]",
    noPoints: "1† NE_INT† require[mlast >= mfirst]",
    badXDegree: "1† NE_INT† require[k >= 0]",
    badYDegree: "1† NE_INT† require[l >= 0]",
    smallNa: "1† require[na >= (k + 1) * (l + 1)]",
    smallWork: "1† require[nwork >= k + 1]",
    emptyYDomain: "2† NE_REAL_2† require[ymax > ymin]",
    outsideY: "2† NE_REAL‡ require[y >= ymin && y <= ymax]",
    emptyXDomain: "3† NE_REAL_2† require[xmax > xmin]",
    outsideX: "3† NE_REAL‡: a point is outside the domain",
    overflow: "1‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs",
  },
  cl: {
    oldNames: "nag_2d_cheb_eval",
    call: "mfirst mlast k l x xmin xmax y ymin ymax ff a",
    derived: { na: "(k + 1) * (l + 1)" },
  },
  toolbox: { call: "ff = mfirst k l x xmin xmax y ymin ymax a; mlast", derived: { na: "a.length", nwork: "k + 1" } },
};

export function body({ mfirst, mlast, k, l, x, xmin, xmax, y, ymin, ymax, ff, a }: CallOf<"e02cb">): ResultOf<"e02cb"> {
  const found = beyondFault("outsideX", "x", x, [mfirst - 1, mlast], [xmin, xmax]);
  if (found !== undefined) return found;
  const coefficients = leadingReals(a, (k + 1) * (l + 1)).map((value, i) => value / surfaceFactor(i, l + 1));
  const section = sectionAt(coefficients, l + 1, normalised(y, ymin, ymax));
  for (let i = mfirst - 1; i < mlast; i++) ff[i] = seriesAt(section, normalised(x[i], xmin, xmax));
  return overflowFault([ff.slice(mfirst - 1, mlast)], { a: coefficients });
}
