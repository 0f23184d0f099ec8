import { differentiated, integrated } from "../../../src/polynomial/calculus.js";
import { normalised, seriesAt, varyingTerms } from "../../../src/polynomial/terms.js";
import type { CallOf, Family, FormSpec, ResultOf, ToolboxSpec } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import type { Fault } from "../../runtime/fault.js";
import type { RealCell, RealInput } from "../../runtime/types.js";
import { loadSeries, storeSeries } from "../shared/chebyshev-series.js";
import { overflowFault } from "../shared/overflow.js";

/** The CL and Toolbox forms take the degree, and no lengths. */
function byDegree(oldNames: string, cl: string, toolbox: string, lengths = {}): { cl: FormSpec; toolbox: ToolboxSpec } {
  const degree = { n: "integer from[np1 - 1]: The degree" };
  const derived = { np1: "n + 1", la: "n * ia1 + 1", ...lengths };
  return {
    cl: { oldNames, call: cl, arguments: degree, derived },
    toolbox: { call: toolbox, arguments: degree, derived },
  };
}

export function specs(): Record<string, Family> {
  const stems = (ending: string): string => `fit_dim1_cheb_${ending} fit_1dcheb_${ending}`;
  const series = {
    np1: "integer: Number of coefficients: the degree plus 1",
    xmin: "real: Low end of the domain",
    xmax: "real: High end of the domain",
    a: "real[(np1 - 1) * ia1 + 1] declared[la] reads[mod(I - 1, ia1) == 0]: Coefficients, of which the first counts half",
    ia1: "integer: Stride of `a`",
    la: "integer: Length of `a`",
  };
  const errors = {
    noTerms: "1 NE_INT† require[np1 >= 1]",
    emptyDomain: "1 NE_REAL_2† require[xmax > xmin]",
    badStride: "1 NE_INT† require[ia1 >= 1]",
    shortInput: "1 require[la > (np1 - 1) * ia1]",
  };
  const overflow = "1‡ NE_OVERFLOW‡: finite data overflow on the way, and spoil the outputs";
  const derivative = byDegree(
    "nag_1d_cheb_deriv",
    "n xmin xmax a ia1 patm1 adif iadif1",
    "patm1 adif = n xmin xmax a ia1 iadif1",
    { ladif: "n * iadif1 + 1" },
  );
  return {
    e02ae: {
      purpose: "Value of a Chebyshev series on [-1, 1]",
      core: "ChebyshevSeries",
      stems: stems("eval"),
      arguments: {
        nplus1: series.np1,
        a: "real[nplus1]: Coefficients, of which the first counts half",
        xcap: "real: The point, from -1 to 1 but for four units of rounding",
        p: "out real: The value; 0 if `xcap` is out of range",
      },
      errors: {
        outside: "1 require[abs(xcap) <= 1.0000000000000004] zeroes[p]",
        noTerms: "2 require[nplus1 >= 1]",
        overflow,
      },
    },
    e02ak: {
      purpose: "Value of a Chebyshev series on any interval",
      core: "ChebyshevSeries",
      stems: stems("eval2"),
      arguments: { ...series, x: "real: The point", result: "out real: The value" },
      errors: { ...errors, outside: "2 NE_REAL‡ require[x >= xmin && x <= xmax]", overflow },
      ...byDegree("nag_1d_cheb_eval2", "n xmin xmax a ia1 x result", "result = n xmin xmax a ia1 x"),
    },
    e02ah: {
      purpose: "Derivative of a Chebyshev series",
      notes: "`adif` may be `a`.",
      core: "ChebyshevSeries",
      stems: stems("deriv"),
      arguments: {
        ...series,
        patm1: "out real: Value of the given series at `xmin`",
        adif: "out real[(np1 - 1) * iadif1 + 1] declared[ladif] writes[mod(I - 1, iadif1) == 0]: As many coefficients, the last being 0",
        iadif1: "integer: Stride of `adif`",
        ladif: "integer: Length of `adif`",
      },
      errors: {
        ...errors,
        badOutputStride: "1 NE_INT† require[iadif1 >= 1]",
        shortOutput: "1 require[ladif > (np1 - 1) * iadif1]",
        overflow,
      },
      cl: derivative.cl,
      toolbox: { ...derivative.toolbox, evidence: "inferred" },
    },
    e02aj: {
      purpose: "Indefinite integral of a Chebyshev series",
      notes: "`aintc` may be `a`.",
      core: "ChebyshevSeries",
      stems: stems("integ"),
      arguments: {
        ...series,
        qatm1: "real: Value that the integral is to have at `xmin`",
        aintc:
          "out real[np1 * iaint1 + 1] declared[laint] writes[mod(I - 1, iaint1) == 0]: Its coefficients, of which there is one more",
        iaint1: "integer: Stride of `aintc`",
        laint: "integer: Length of `aintc`",
      },
      errors: {
        ...errors,
        badOutputStride: "1 NE_INT† require[iaint1 >= 1]",
        shortOutput: "1 require[laint > np1 * iaint1]",
        overflow,
      },
      ...byDegree(
        "nag_1d_cheb_intg",
        "n xmin xmax a ia1 qatm1 aintc iaint1",
        "aintc = n xmin xmax a ia1 qatm1 iaint1",
        {
          laint: "(n + 1) * iaint1 + 1",
        },
      ),
    },
  };
}

function storeValue(
  a: RealInput,
  terms: number,
  stride: number,
  t: number,
  cell: RealCell,
): Fault<"overflow"> | undefined {
  const value = a[0] / 2 + varyingTerms(a, 0, stride, terms - 1, t);
  const found = Number.isFinite(value) ? undefined : overflowFault([[value]], { a: loadSeries(a, terms, stride) });
  writeCell(cell, value);
  return found;
}

export function e02ae({ nplus1, a, xcap, p }: CallOf<"e02ae">): ResultOf<"e02ae"> {
  return storeValue(a, nplus1, 1, xcap, p);
}

export function e02ak({ np1, xmin, xmax, a, ia1, x, result }: CallOf<"e02ak">): ResultOf<"e02ak"> {
  return storeValue(a, np1, ia1, normalised(x, xmin, xmax), result);
}

export function e02ah({ np1, xmin, xmax, a, ia1, patm1, adif, iadif1 }: CallOf<"e02ah">): ResultOf<"e02ah"> {
  const series = loadSeries(a, np1, ia1);
  const [derivative, atStart] = [differentiated(series, [xmin, xmax]), seriesAt(series, -1)];
  storeSeries(derivative, adif, iadif1);
  writeCell(patm1, atStart);
  return overflowFault([derivative, [atStart]], { a: series });
}

export function e02aj({ np1, xmin, xmax, a, ia1, qatm1, aintc, iaint1 }: CallOf<"e02aj">): ResultOf<"e02aj"> {
  const series = loadSeries(a, np1, ia1);
  const integral = integrated(series, [xmin, xmax], qatm1);
  storeSeries(integral, aintc, iaint1);
  return overflowFault([integral], { a: series, qatm1: [qatm1] });
}
