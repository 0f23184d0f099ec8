import { largest } from "../../../src/base/magnitudes.js";
import { copyNumbers } from "../../../src/base/memory.js";
import { byColumns } from "../../../src/linear/matrix.js";
import type { CurveConstraint } from "../../../src/polynomial/fit/curve-points.js";
import { fitEachDegree, weightedResidual } from "../../../src/polynomial/fit/each-degree.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals, leadingReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import { orderFault } from "../shared/array-faults.js";
import { beyondFault, storeFits } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";

export const spec: Family = {
  purpose: "Weighted least squares polynomials with given values and derivatives at some points, as Chebyshev series",
  notes: "With n = `mf` + Σ`ip` constraints, it fits every degree from n up to the limit.",
  core: "fitChebyshev",
  stems: "fit_dim1_cheb_con fit_1dcheb_con",
  arguments: {
    m: "integer: Number of points",
    kplus1: "integer: The highest degree plus 1",
    lda: "integer: Leading dimension of `a`",
    xmin: "real: Low end of the domain",
    xmax: "real: High end of the domain",
    x: "real[m]: Abscissae, nondecreasing",
    y: "real[m]: Ordinates",
    w: "real[m]: Weights, which multiply the residuals. Signs do not count, and 0 leaves a point out",
    mf: "integer: Number of constrained points",
    xf: "real[mf]: Their abscissae, distinct and in any order",
    yf: "real[min(lyf, mf + sum(ip, mf))] declared[lyf]: For each in turn, the value and then the derivatives",
    lyf: "integer: Length of `yf`",
    ip: "integer[mf]: For each, the highest order of derivative that is given",
    a: "out real[kplus1, kplus1; lda] writes[J <= I && I > mf + sum(ip, mf)]: A row of coefficients for each degree, of which the first counts half",
    s: "out real[kplus1] writes[I > mf + sum(ip, mf)]: For each degree, the root of the residual sum of squares over the degrees of freedom, or 0 if there are none",
    np1: "out integer: n + 1, the first row that is set",
    wrk: "out real[min(lwrk, 2 * (mf + sum(ip, mf) + 1) + 3 * kplus1 + 4 * m)] declared[lwrk] writes[I > 2 * (mf + sum(ip, mf) + 1) + 3 * (m + kplus1)]: After 2·`np1` + 3·(`m` + `kplus1`) elements, the residuals |w|·(y - p(x)) of the highest degree",
    lwrk: "integer: Length of `wrk`: at least max(4·`m` + 3·`kplus1`, 8·n + 5·max `ip` + `mf` + 10) + 2·n + 2",
    iwrk: "work integer[liwrk]",
    liwrk: "integer: Length of `iwrk`",
  },
  errors: {
    noPoints: "1 require[m >= 1]",
    noConstraints: "1 require[mf >= 1]",
    fewTerms: "1 require[kplus1 > mf]",
    smallLda: "1 require[lda >= kplus1]",
    smallIwrk: "1 require[liwrk >= 2 * mf + 2]",
    emptyDomain: "3 require[xmax > xmin]",
    tooSmall: "1: `kplus1`, `lyf` or `lwrk` is too small for the constraints",
    negativeOrder: "2: an element of `ip` is negative",
    badConstraint: "3: an element of `xf` is outside the domain, or two are equal",
    outside: "4: an element of `x` is outside the domain",
    unordered: "5: `x` decreases",
    fewDistinctPoints: "6: fewer than `kplus1` - n distinct abscissae have weight and are not in `xf`",
    dependent: "7: the constraints are too nearly dependent to be met",
    overflow: "7‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs",
  },
  toolbox: {
    call: "a s np1 wrk = k xmin xmax x y w xf yf ip lwrk; m mf",
    arguments: { k: "integer from[kplus1 - 1]: The highest degree" },
    derived: { kplus1: "k + 1", lda: "k + 1", liwrk: "2 * mf + 2" },
  },
};

function sizeFault({ m, kplus1, mf, lyf, lwrk }: CallOf<"e02ag">, orders: Float64Array): ResultOf<"e02ag"> {
  const negative = orders.findIndex((order) => !(Number.isInteger(order) && order >= 0));
  if (negative >= 0)
    return scalarFault("negativeOrder", `ip[${negative}]`, orders[negative], "a whole number, at least 0");
  const n = orders.reduce((sum, order) => sum + order, mf);
  const work = Math.max(4 * m + 3 * kplus1, 8 * n + 5 * largest(orders) + mf + 10) + 2 * n + 2;
  if (kplus1 <= n) return scalarFault("tooSmall", "kplus1", kplus1, `above the number of constraints, which is ${n}`);
  if (lyf < n) return scalarFault("tooSmall", "lyf", lyf, `at least the number of constraints, which is ${n}`);
  return lwrk < work ? scalarFault("tooSmall", "lwrk", lwrk, `at least ${work}`) : undefined;
}

function tieFault(xf: Float64Array): ResultOf<"e02ag"> {
  const i = xf.findIndex((value, j) => xf.indexOf(value) < j);
  return i < 0 ? undefined : scalarFault("badConstraint", `xf[${i}]`, xf[i], `different from xf[${xf.indexOf(xf[i])}]`);
}

export function body(call: CallOf<"e02ag">): ResultOf<"e02ag"> {
  const { m, kplus1, x, mf, xf, yf, ip } = call;
  const domain = [call.xmin, call.xmax] as const;
  const found =
    sizeFault(call, copyReals(ip as number[], mf)) ??
    beyondFault("badConstraint", "xf", xf, [0, mf], domain) ??
    tieFault(leadingReals(xf, mf)) ??
    beyondFault("outside", "x", x, [0, m], domain) ??
    orderFault("unordered", "x", x, m, "nondecreasing");
  if (found !== undefined) return found;
  const constraints: CurveConstraint[] = [];
  for (let r = 0; r < mf; r++) {
    for (let d = 0; d <= ip[r]; d++) constraints.push({ x: xf[r], derivative: d, value: yf[constraints.length] });
  }
  const samples = { x: leadingReals(x, m), y: call.y, weights: call.w };
  const result = fitEachDegree(samples, domain, kplus1, constraints);
  if (result.status === "tooFewPoints") {
    const requirement = `at most ${result.mostTerms}: the constraints, and the other distinct abscissae that have weight`;
    return scalarFault("fewDistinctPoints", "kplus1", kplus1, requirement);
  }
  if (result.status !== "fitted") {
    return fault(
      "dependent",
      "The constraints cannot be told apart in double precision: `xf` is too close together, or `ip` too high.",
    );
  }
  storeFits(result.fits, byColumns(call.a, kplus1, kplus1, call.lda), call.s);
  const [np1, { coefficients }] = [constraints.length + 1, result.fits[result.fits.length - 1]];
  writeCell(call.np1, np1);
  const residuals = samples.x.map((_, i) => weightedResidual(samples, domain, coefficients, i));
  copyNumbers(residuals, 0, m, call.wrk, 2 * np1 + 3 * (m + kplus1));
  const data = { y: leadingReals(call.y, m), w: leadingReals(call.w, m), yf: leadingReals(yf, constraints.length) };
  return overflowFault([residuals, ...result.fits.map((fit) => fit.coefficients)], data);
}
