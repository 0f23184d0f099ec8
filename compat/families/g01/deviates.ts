import { betaDeviate, fDeviate, studentDeviate } from "../../../src/distributions/continuous/beta.js";
import { chiSquaredDeviate, gammaDeviate } from "../../../src/distributions/continuous/gamma.js";
import { standardNormalDeviate } from "../../../src/distributions/normal/deviates.js";
import { LOWER } from "../../../src/distributions/normal/tails.js";
import type { Family } from "../../description/family.js";
import { allocationFault, type Fault } from "../../runtime/fault.js";
import {
  betaShapeErrors,
  DF,
  DF1,
  DF2,
  FIRST_SHAPE,
  FIVE_DIGITS,
  FOUR_TAILS,
  IGNORED_TOL,
  SCALE,
  SECOND_SHAPE,
  SHAPE,
  scalarFunction,
  tailAt,
} from "./distribution.js";

export function specs(): Record<string, Family> {
  const tailed = { tail: `character ${FOUR_TAILS}`, p: "real: The probability of that tail" };
  const p = "real: The probability of the lower tail";
  const inferred = { evidence: "inferred" } as const;
  const badTail = "1† NE_BAD_PARAM† choice[tail]";
  const open = (code: number): Record<string, string> => ({
    notPositive: `${code}† NE_REAL_ARG_LE† require[p > 0]`,
    notBelowOne: `${code}† NE_REAL_ARG_GE† require[p < 1]`,
  });
  const negative = "1† NE_REAL_ARG_LT† require[p >= 0]";
  const halfOpen = { negative, notBelowOne: "1† NE_REAL_ARG_GE† require[p < 1]" };
  return {
    g01ce: {
      ...scalarFunction("Deviate of the standard Normal distribution (withdrawn)", "normalQuantile", { p }, open(1)),
      stems: undefined,
      cl: { oldNames: "nag_deviates_normal_dist" },
      toolbox: false,
    },
    g01fa: scalarFunction(
      "Deviate of the standard Normal distribution, for one or two tails",
      "normalQuantile inv_cdf_normal deviates_normal",
      tailed,
      { badTail, ...open(2) },
      { toolbox: inferred },
    ),
    g01fb: scalarFunction(
      "Deviate of Student's t distribution, for one or two tails",
      "studentTQuantile inv_cdf_students_t deviates_students_t",
      { ...tailed, df: DF },
      { badTail, ...open(2), badDf: "3† NE_REAL_ARG_LT† require[df >= 1]" },
      { tolerance: FIVE_DIGITS },
    ),
    g01fc: scalarFunction(
      "Deviate of the χ² distribution",
      "chiSquaredQuantile inv_cdf_chisq deviates_chi_sq",
      { p, df: DF },
      { ...halfOpen, badDf: "2† NE_REAL_ARG_LE† require[df > 0]" },
      { tolerance: FIVE_DIGITS },
    ),
    g01fd: scalarFunction(
      "Deviate of the F distribution",
      "fQuantile inv_cdf_f deviates_f_dist",
      { p, df1: DF1, df2: DF2 },
      { ...halfOpen, badDf: "2† NE_REAL_ARG_LE† require[df1 > 0 && df2 > 0]" },
      { tolerance: FIVE_DIGITS, toolbox: inferred },
    ),
    g01fe: scalarFunction(
      "Deviate of the beta distribution",
      "betaQuantile inv_cdf_beta deviates_beta",
      { p, a: FIRST_SHAPE, b: SECOND_SHAPE, tol: IGNORED_TOL },
      { negative, aboveOne: "1† NE_REAL_ARG_GT† require[p <= 1]", ...betaShapeErrors() },
    ),
    g01ff: scalarFunction(
      "Deviate of the gamma distribution",
      "gammaQuantile inv_cdf_gamma deviates_gamma_dist",
      { p, a: SHAPE, b: SCALE, tol: IGNORED_TOL },
      {
        ...halfOpen,
        notPositive: "2† NE_REAL_ARG_LE† require[a > 0 && b > 0]",
        shapeTooLarge: "2† NE_REAL_ARG_GT† require[a <= 1e6]",
      },
      { toolbox: inferred },
    ),
  };
}

export function g01ce(p: number): number | Fault<never> {
  return g01fa("L", p);
}

export function g01fa(tail: string, p: number): number | Fault<never> {
  try {
    return standardNormalDeviate(p, tailAt(tail));
  } catch (thrown) {
    return allocationFault(thrown);
  }
}

export function g01fb(tail: string, p: number, df: number): number {
  return studentDeviate(p, df, tailAt(tail));
}

export function g01fc(p: number, df: number): number {
  return chiSquaredDeviate(p, df, LOWER);
}

export function g01fd(p: number, df1: number, df2: number): number {
  return fDeviate(p, df1, df2, LOWER);
}

export function g01fe(p: number, a: number, b: number, _tol: number): number {
  return betaDeviate(p, a, b, LOWER);
}

export function g01ff(p: number, a: number, b: number, _tol: number): number {
  return gammaDeviate(p, a, b, LOWER);
}
