import { betaProbability, fProbability, studentProbability } from "../../../src/distributions/continuous/beta.js";
import { chiSquaredProbability, gammaProbability } from "../../../src/distributions/continuous/gamma.js";
import { LOWER, UPPER } from "../../../src/distributions/normal/tails.js";
import { betaDensity } from "../../../src/special/incomplete/beta.js";
import type { Family } from "../../description/family.js";
import { writeCell } from "../../runtime/cells.js";
import type { RealCell } from "../../runtime/types.js";
import {
  betaShapeErrors,
  DF,
  DF1,
  DF2,
  FIRST_SHAPE,
  FIVE_DIGITS,
  FOUR_TAILS,
  named,
  SCALE,
  SECOND_SHAPE,
  SHAPE,
  scalarFunction,
  TWO_TAILS,
  tailAt,
} from "./distribution.js";

export function specs(): Record<string, Family> {
  const [tail, point, badTail] = [`character ${TWO_TAILS}`, "real: The deviate", "1† NE_BAD_PARAM† choice[tail]"];
  return {
    g01eb: scalarFunction(
      "One- or two-tailed probability of Student's t distribution",
      "studentTCdf prob_students_t prob_students_t",
      { tail: `character ${FOUR_TAILS}`, t: point, df: DF },
      { badTail, badDf: "2† NE_REAL_ARG_LT† require[df >= 1]" },
      { tolerance: FIVE_DIGITS },
    ),
    g01ec: scalarFunction(
      "Probability of the χ² distribution",
      "chiSquaredCdf prob_chisq prob_chi_sq",
      { tail, x: point, df: DF },
      { badTail, negative: "2† NE_REAL_ARG_LT† require[x >= 0]", badDf: "3† NE_REAL_ARG_LE† require[df > 0]" },
      { tolerance: FIVE_DIGITS },
    ),
    g01ed: scalarFunction(
      "Probability of the F distribution",
      "fCdf prob_f prob_f_dist",
      { tail, f: point, df1: DF1, df2: DF2 },
      {
        badTail: "1 NE_BAD_PARAM† choice[tail]",
        negative: "2 NE_REAL_ARG_LT† require[f >= 0]",
        badDf: "3 NE_REAL_ARG_LE† require[df1 > 0 && df2 > 0]",
      },
      { tolerance: FIVE_DIGITS },
    ),
    g01ee: {
      ...named("Both tails and the density of the beta distribution", "betaCdf prob_beta prob_beta_dist"),
      arguments: {
        x: point,
        a: FIRST_SHAPE,
        b: SECOND_SHAPE,
        tol: "real reads[0]: Ignored",
        p: "out real: The lower tail",
        q: "out real: The upper tail",
        pdf: "out real: The density; at an end, its limit",
      },
      errors: {
        negative: "1† NE_REAL_ARG_LT† require[x >= 0] zeroes[p q pdf]",
        aboveOne: "1† NE_REAL_ARG_GT† require[x <= 1] zeroes[p q pdf]",
        ...betaShapeErrors(" zeroes[p q pdf]"),
      },
      toolbox: { call: "p q pdf = x a b", derived: { tol: "0" } },
    },
    g01ef: scalarFunction(
      "Probability of the gamma distribution",
      "gammaCdf prob_gamma gamma_dist",
      { tail, g: point, a: SHAPE, b: SCALE },
      {
        badTail,
        negative: "2† NE_REAL_ARG_LT† require[g >= 0]",
        notPositive: "3† NE_REAL_ARG_LE† require[a > 0 && b > 0]",
      },
    ),
  };
}

export function g01eb(tail: string, t: number, df: number): number {
  return studentProbability(t, df, tailAt(tail));
}

export function g01ec(tail: string, x: number, df: number): number {
  return chiSquaredProbability(x, df, tailAt(tail));
}

export function g01ed(tail: string, f: number, df1: number, df2: number): number {
  return fProbability(f, df1, df2, tailAt(tail));
}

export function g01ee(
  x: number,
  a: number,
  b: number,
  _tol: number,
  p: RealCell,
  q: RealCell,
  pdf: RealCell,
): undefined {
  writeCell(p, betaProbability(x, a, b, LOWER));
  writeCell(q, betaProbability(x, a, b, UPPER));
  writeCell(pdf, betaDensity(x, a, b));
}

export function g01ef(tail: string, g: number, a: number, b: number): number {
  return gammaProbability(g, a, b, tailAt(tail));
}
