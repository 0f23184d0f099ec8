import { type AxisModel, type DataLine, fitLines } from "../../../src/polynomial/fit/lines.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";
import { orderFault } from "../shared/array-faults.js";
import { beyondFault, loadSeries, surfaceFactor } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";

export const spec: Family = {
  purpose: "Chebyshev surface fitted to data on lines of constant y",
  notes:
    "It fits each line in x, and then each coefficient across the lines, which is close to least squares but not the same. The domain in y is the range of the lines.",
  core: "fitChebyshevSurface",
  stems: "fit_dim2_cheb_lines fit_2dcheb_lines",
  arguments: {
    m: "integer[n]: Number of points on each line",
    n: "integer: Number of lines",
    k: "integer: Degree in x",
    l: "integer: Degree in y",
    x: "real[min(mtot, sum(m, n))] declared[mtot]: Abscissae, line after line, nondecreasing on each",
    y: "real[n]: The lines, strictly increasing",
    f: "real[min(mtot, sum(m, n))] declared[mtot]: Values",
    w: "real[min(mtot, sum(m, n))] declared[mtot]: Weights, which multiply the residuals; 0 leaves a point out",
    mtot: "integer: Length of `x`, `f` and `w`",
    a: "out real[(k + 1) * (l + 1)] declared[na]: Coefficients, the term in y varying fastest. One counts half for each variable in which it is constant",
    na: "integer: Length of `a`",
    xmin: "real[n]: Low end of the domain on each line",
    xmax: "real[n]: High end of the domain on each line",
    nux: "real[inuxp1] reads[inuxp1 > 1]: A Chebyshev series in x that must divide the fit",
    inuxp1: "integer: Its number of coefficients; 1 for none",
    nuy: "real[inuyp1] reads[inuyp1 > 1]: Likewise in y",
    inuyp1: "integer: Its number of coefficients; 1 for none",
    work: "work real[nwork]",
    nwork: "integer reads[0]: Length of `work`; not checked",
  },
  errors: {
    badXDegree: "1† NE_INT† require[k >= 0]",
    badYDegree: "1† NE_INT† require[l >= 0]",
    badXFactor: "1† NE_INT† require[inuxp1 >= 1 && inuxp1 <= k + 1]",
    badYFactor: "1† NE_INT† require[inuyp1 >= 1 && inuyp1 <= l + 1]",
    fewLines: "1† NE_INT† require[n >= l - inuyp1 + 2]",
    smallNa: "1† require[na >= (k + 1) * (l + 1)]",
    fewPoints: "1† NE_INT†: a line has fewer than `k - inuxp1 + 2` points, or `mtot` is less than their total",
    uncovered: "2† NE_REAL_2†: a line's domain is empty, or does not hold its points",
    unorderedX: "3† NE_NOT_NON_DECREASING‡: `x` decreases along a line",
    unorderedY: "3† NE_NOT_STRICTLY_INCREASING‡: `y` does not increase strictly",
    zeroLeading: "5† NE_REAL‡: the last coefficient of a factor is 0",
    fewDistinctPoints:
      "4† NE_NON_ZERO_WEIGHTS‡: too few distinct points on a line, or too few lines, have weight and are not at zeros of the factor",
    overflow: "4‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs",
  },
  cl: {
    oldNames: "nag_2d_cheb_fit_lines",
    call: "m n k l x y f w a xmin xmax nux inuxp1 nuy inuyp1",
    derived: { mtot: "sum(m, n)", na: "(k + 1) * (l + 1)" },
  },
  toolbox: {
    call: "a = m k l x y f w xmin xmax nux nuy; n inuxp1 inuyp1",
    derived: { mtot: "x.length", na: "(k + 1) * (l + 1)", nwork: "0" },
  },
};

/** Where each line's points start and end. */
function spansOf({ m, n }: CallOf<"e02ca">): [number, number][] {
  const spans: [number, number][] = [];
  for (let s = 0, end = 0; s < n; end += m[s++]) spans.push([end, end + m[s]]);
  return spans;
}

function dataFault(call: CallOf<"e02ca">, spans: [number, number][]): ResultOf<"e02ca"> {
  const { m, n, x, mtot, xmin, xmax } = call;
  const [fewest, total] = [call.k - call.inuxp1 + 2, spans[n - 1][1]];
  const short = spans.findIndex((_, s) => !(Number.isInteger(m[s]) && m[s] >= fewest));
  if (short >= 0)
    return scalarFault(
      "fewPoints",
      `m[${short}]`,
      m[short],
      `a whole number, at least k - inuxp1 + 2, which is ${fewest}`,
    );
  if (mtot < total) return scalarFault("fewPoints", "mtot", mtot, `at least the sum of m, which is ${total}`);
  for (const [s, span] of spans.entries()) {
    if (!(xmin[s] < xmax[s]))
      return scalarFault("uncovered", `xmax[${s}]`, xmax[s], `above xmin[${s}], which is ${xmin[s]}`);
    const found = beyondFault("uncovered", "x", x, span, [xmin[s], xmax[s]]);
    if (found !== undefined) return found;
  }
  for (const [start, end] of spans) {
    for (let i = start + 1; i < end; i++) {
      if (x[i] < x[i - 1])
        return scalarFault("unorderedX", `x[${i}]`, x[i], `at least ${x[i - 1]}, the point before it on its line`);
    }
  }
  return orderFault("unorderedY", "y", call.y, n, "strictly increasing");
}

function modelOf(degree: number, factor: RealInput, length: number): AxisModel {
  return { terms: degree + 1, factor: length > 1 ? loadSeries(factor, length) : Float64Array.of(1) };
}

function leadingFault(name: string, { factor }: AxisModel): ResultOf<"e02ca"> {
  const last = factor.length - 1;
  return Math.abs(factor[last]) > 0
    ? undefined
    : scalarFault("zeroLeading", `${name}[${last}]`, factor[last], "nonzero");
}

export function body(call: CallOf<"e02ca">): ResultOf<"e02ca"> {
  const [spans, inX, inY] = [
    spansOf(call),
    modelOf(call.k, call.nux, call.inuxp1),
    modelOf(call.l, call.nuy, call.inuyp1),
  ];
  const found = dataFault(call, spans) ?? leadingFault("nux", inX) ?? leadingFault("nuy", inY);
  if (found !== undefined) return found;
  const arrays = [call.x, call.f, call.w].map((values) => leadingReals(values, spans[call.n - 1][1]));
  const lines = spans.map((span, s): DataLine => {
    const [x, y, weights] = arrays.map((values) => values.subarray(...span));
    return { samples: { x, y, weights }, domain: [call.xmin[s], call.xmax[s]] };
  });
  const fit = fitLines(lines, leadingReals(call.y, call.n), inX, inY);
  if (fit === -1)
    return fault(
      "fewDistinctPoints",
      `Fewer than ${call.l - call.inuyp1 + 2} lines are distinct and away from the zeros of \`nuy\`.`,
    );
  if (typeof fit === "number") {
    const need = `${call.k - call.inuxp1 + 2} distinct points that have weight and are not at zeros of \`nux\``;
    return fault("fewDistinctPoints", `The line at \`y\`[${fit}] needs ${need}.`);
  }
  for (const [i, c] of fit.entries()) call.a[i] = c * surfaceFactor(i, inY.terms);
  const [, f, w] = arrays;
  return overflowFault([fit], { f, w, nux: inX.factor, nuy: inY.factor });
}
