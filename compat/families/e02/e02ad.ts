import { fitEachDegree } from "../../../src/polynomial/fit/each-degree.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { leadingReals } from "../../runtime/arrays.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { orderFault, weightFault } from "../shared/array-faults.js";
import { storeFits } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";
import { viewFor } from "../shared/storage-order.js";

export const spec: Family = {
  purpose: "Weighted least squares polynomials of every degree up to a limit, as Chebyshev series",
  notes: "Their domain runs from the first abscissa to the last.",
  core: "fitChebyshev",
  stems: "fit_dim1_cheb_arb fit_1dcheb_arb",
  arguments: {
    m: "integer: Number of points",
    kplus1: "integer: The highest degree plus 1",
    lda: "integer: Leading dimension of `a`",
    x: "real[m]: Abscissae, nondecreasing",
    y: "real[m]: Ordinates",
    w: "real[m]: Positive weights, which multiply the residuals",
    work1: "work real[3 * m]",
    work2: "work real[2 * kplus1]",
    a: "out real[kplus1, kplus1; lda] writes[J <= I]: A row of coefficients for each degree, of which the first counts half",
    s: "out real[kplus1]: For each degree, the root of the residual sum of squares over the degrees of freedom, or 0 if there are none",
  },
  errors: {
    onePoint: "3 NE_NO_NORMALISATION† require[m >= 2]",
    noTerms: "4 NE_INT_ARG_LT† require[kplus1 >= 1]",
    fewPoints: "4 NE_2_INT_ARG_GT† require[kplus1 <= m]",
    smallLda: "5 NE_2_INT_ARG_LT† require[lda >= kplus1]",
    badWeight: "1 NE_WEIGHTS_NOT_POSITIVE†: a weight is not positive and finite",
    unordered: "2 NE_NOT_NON_DECREASING†: `x` decreases or is not finite",
    allEqual: "3 NE_NO_NORMALISATION†: all the abscissae are equal",
    fewDistinctPoints: "4 NE_2_INT_ARG_GT†: there are fewer than `kplus1` distinct abscissae",
    overflow: "4‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs",
  },
  cl: { oldNames: "nag_1d_cheb_fit", call: "m kplus1 tda=lda x y w a s", rowMajor: "1" },
  toolbox: { call: "a s = kplus1 x y w; m", evidence: "inferred" },
};

export function body({ m, kplus1, lda, x, y, w, a, s, rowMajor }: CallOf<"e02ad">): ResultOf<"e02ad"> {
  const found = weightFault("badWeight", "w", w, m) ?? orderFault("unordered", "x", x, m, "nondecreasing");
  if (found !== undefined) return found;
  if (x[0] === x[m - 1]) return fault("allEqual", `Every element of \`x\` is ${x[0]}, but at least two must differ.`);
  const result = fitEachDegree({ x: leadingReals(x, m), y, weights: w }, [x[0], x[m - 1]], kplus1);
  if (result.status !== "fitted") {
    const requirement = `at most the number of distinct abscissae, which is ${result.mostTerms}`;
    return scalarFault("fewDistinctPoints", "kplus1", kplus1, requirement);
  }
  storeFits(result.fits, viewFor(rowMajor)(a, kplus1, kplus1, lda), s);
  const series = result.fits.map((fit) => fit.coefficients);
  return overflowFault(series, { y: leadingReals(y, m) });
}
