import { seriesThrough } from "../../../src/polynomial/extrema.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals } from "../../runtime/arrays.js";
import { storeSeries } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";

export const spec: Family = {
  purpose: "Chebyshev series through values at the extrema of a Chebyshev polynomial",
  core: "interpolateChebyshev",
  stems: "fit_dim1_cheb_glp fit_1dcheb_glp",
  arguments: {
    nplus1: "integer: Number of values: the degree n plus 1",
    f: "real[nplus1]: Values at cos(jπ/n) for j from 0 to n, so from the high end of the domain down",
    a: "out real[nplus1]: Coefficients, of which the first counts half",
  },
  errors: {
    fewValues: "1† NE_INT_ARG_LT† require[nplus1 >= 2]",
    overflow: "1‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs",
  },
  cl: { oldNames: "nag_1d_cheb_interp_fit" },
};

export function body({ nplus1, f, a }: CallOf<"e02af">): ResultOf<"e02af"> {
  const values = copyReals(f, nplus1);
  const series = seriesThrough(values);
  storeSeries(series, a);
  return overflowFault([series], { f: values });
}
