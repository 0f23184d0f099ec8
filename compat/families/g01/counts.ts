import {
  binomialMass,
  binomialProbability,
  poissonMass,
  poissonProbability,
} from "../../../src/distributions/discrete/counts.js";
import { hypergeometricMass, hypergeometricProbability } from "../../../src/distributions/discrete/hypergeometric.js";
import { LOWER, UPPER } from "../../../src/distributions/normal/tails.js";
import type { Family } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import type { RealCell } from "../../runtime/types.js";
import { named, SIX_DIGITS } from "./distribution.js";

export function specs(): Record<string, Family> {
  const counting = (
    title: string,
    names: string,
    parameters: Family["arguments"],
    errors: Family["errors"],
  ): Family => ({
    ...named(`Both tails and one term of the ${title} distribution`, names),
    arguments: {
      ...parameters,
      k: "integer: The count",
      plek: "out real: P(X ≤ k)",
      pgtk: "out real: P(X > k)",
      peqk: "out real: P(X = k)",
    },
    errors,
    tolerance: SIX_DIGITS,
    toolbox: title === "hypergeometric" ? undefined : { evidence: "inferred" },
  });
  const inexact = "NE_ARG_TOO_LARGE require[n < 9007199254740992]: `n` is too large to be exact as a double";
  return {
    g01bj: counting(
      "binomial",
      "binomialCdf prob_binomial binomial_dist",
      { n: "integer: Number of trials", p: "real: Probability of success in each" },
      {
        negativeN: "1† NE_INT_ARG_LT require[n >= 0]",
        notPositive: "2† NE_REAL_ARG_LE† require[p > 0]",
        notBelowOne: "2† NE_REAL_ARG_GE† require[p < 1]",
        negativeK: "3† NE_INT_ARG_LT require[k >= 0]",
        kAboveN: "3† NE_2_INT_ARG_GT require[k <= n]",
        inexact: `4† ${inexact}`,
        variance: "5† NE_VARIANCE_TOO_LARGE† require[n * p * (1 - p) <= 1e6]: the variance is above 1e6",
      },
    ),
    g01bk: counting(
      "Poisson",
      "poissonCdf prob_poisson poisson_dist",
      { rlamda: "real: The mean" },
      {
        notPositive: "1† NE_REAL_ARG_LE† require[rlamda > 0]",
        negativeK: "2† NE_INT_ARG_LT require[k >= 0]",
        tooLarge: "3† NE_REAL_ARG_GT† require[rlamda <= 1e6]",
      },
    ),
    g01bl: counting(
      "hypergeometric",
      "hypergeometricCdf prob_hypergeom hypergeom_dist",
      { n: "integer: Size of the population", l: "integer: Size of the sample", m: "integer: Number of marked items" },
      {
        negativeN: "1 NE_INT_ARG_LT require[n >= 0]",
        negativeL: "2 NE_INT_ARG_LT require[l >= 0]",
        lAboveN: "2 NE_2_INT_ARG_GT require[l <= n]",
        negativeM: "3 NE_INT_ARG_LT require[m >= 0]",
        mAboveN: "3 NE_2_INT_ARG_GT require[m <= n]",
        negativeK: "4 NE_INT_ARG_LT† require[k >= 0]",
        kTooLarge: "4 NE_2_INT_ARG_GT require[k <= l && k <= m]",
        kTooSmall: "4 NE_4_INT_ARG_CONS require[k >= l - n + m]",
        inexact: `5† ${inexact}`,
        variance:
          "6† NE_VARIANCE_TOO_LARGE require[l * m * (n - l) * (n - m) <= 1e6 * n * n * (n - 1)]: the variance is above 1e6, an inferred limit",
      },
    ),
  };
}

export function g01bj(n: number, p: number, k: number, plek: RealCell, pgtk: RealCell, peqk: RealCell): undefined {
  writeCell(plek, binomialProbability(k, n, p, LOWER));
  writeCell(pgtk, binomialProbability(k, n, p, UPPER));
  writeCell(peqk, binomialMass(k, n, p));
}

export function g01bk(rlamda: number, k: number, plek: RealCell, pgtk: RealCell, peqk: RealCell): undefined {
  writeCell(plek, poissonProbability(k, rlamda, LOWER));
  writeCell(pgtk, poissonProbability(k, rlamda, UPPER));
  writeCell(peqk, poissonMass(k, rlamda));
}

export function g01bl(
  n: number,
  l: number,
  m: number,
  k: number,
  plek: RealCell,
  pgtk: RealCell,
  peqk: RealCell,
): undefined {
  writeCell(plek, hypergeometricProbability(k, n, l, m, LOWER));
  writeCell(pgtk, hypergeometricProbability(k, n, l, m, UPPER));
  writeCell(peqk, hypergeometricMass(k, n, l, m));
}
