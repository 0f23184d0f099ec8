import { betaDeviate, fDeviate, studentDeviate } from "../../../src/distributions/continuous/beta.js";
import { chiSquaredDeviate, gammaDeviate } from "../../../src/distributions/continuous/gamma.js";
import { UPPER } from "../../../src/distributions/normal/tails.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { DF, DF1, DF2, FIRST_SHAPE, FIVE_DIGITS, IGNORED_TOL, SCALE, SECOND_SHAPE, SHAPE } from "./distribution.js";
import { ANY_TAIL, ONE_SIDED, RESULT, type Rule, recycle, type Vectorised } from "./vectorised.js";
import { type Extras, vectorisedFamily } from "./vectorised-family.js";

/** It leaves out the end at which the deviate is infinite. */
const HALF_OPEN: Rule = [
  "p",
  "in [0, 1) for a lower tail, and in (0, 1] for an upper one",
  (row) => (row[0] === UPPER ? row[1] > 0 && row[1] <= 1 : row[1] >= 0 && row[1] < 1),
];

const STUDENT: Vectorised = {
  inputs: { tail: "character", p: "real: Probabilities", df: DF },
  outputs: { t: "Deviates" },
  rules: [
    ANY_TAIL,
    ["p", "strictly between 0 and 1", (row) => row[1] > 0 && row[1] < 1],
    ["df", "at least 1", (row) => row[2] >= 1],
  ],
  compute(row) {
    row[RESULT] = studentDeviate(row[1], row[2], row[0]);
  },
};

const CHI_SQUARED: Vectorised = {
  inputs: { tail: "character", p: "real: Probabilities", df: DF },
  outputs: { x: "Deviates" },
  rules: [ONE_SIDED, HALF_OPEN, ["df", "positive", (row) => row[2] > 0]],
  compute(row) {
    row[RESULT] = chiSquaredDeviate(row[1], row[2], row[0]);
  },
};

const F: Vectorised = {
  inputs: { tail: "character", p: "real: Probabilities", df1: DF1, df2: DF2 },
  outputs: { f: "Deviates" },
  rules: [ONE_SIDED, HALF_OPEN, ["df1 df2", "positive", (row) => row[2] > 0 && row[3] > 0]],
  compute(row) {
    row[RESULT] = fDeviate(row[1], row[2], row[3], row[0]);
  },
};

const BETA: Vectorised = {
  inputs: { tail: "character", p: "real: Probabilities", a: FIRST_SHAPE, b: SECOND_SHAPE },
  outputs: { beta: "Deviates" },
  rules: [
    ONE_SIDED,
    ["p", "from 0 to 1", (row) => row[1] >= 0 && row[1] <= 1],
    ["a b", "positive, and at most 1e6", (row) => Math.min(row[2], row[3]) > 0 && Math.max(row[2], row[3]) <= 1e6],
  ],
  compute(row) {
    row[RESULT] = betaDeviate(row[1], row[2], row[3], row[0]);
  },
};

const GAMMA: Vectorised = {
  inputs: { tail: "character", p: "real: Probabilities", a: SHAPE, b: SCALE },
  outputs: { g: "Deviates" },
  rules: [
    ONE_SIDED,
    HALF_OPEN,
    ["a b", "positive, with a shape of at most 1e6", (row) => row[2] > 0 && row[2] <= 1e6 && row[3] > 0],
  ],
  compute(row) {
    row[RESULT] = gammaDeviate(row[1], row[2], row[3], row[0]);
  },
};

export function specs(): Record<string, Family> {
  const [tolerance, toolbox] = [FIVE_DIGITS, { evidence: "inferred" } as const];
  const withTol = (result: string): Extras => ({
    after: { tol: IGNORED_TOL },
    toolbox: {
      call: `${result} ivalid = tail p a b; ltail lp la lb tol`,
      derived: { ltail: "tail.length", lp: "p.length", la: "a.length", lb: "b.length", tol: "0" },
    },
  });
  return {
    g01tb: vectorisedFamily(
      "Deviates of Student's t for one or two tails",
      "studentTQuantile inv_cdf_students_t_vector deviates_students_t_vector",
      STUDENT,
      { tolerance, toolbox },
    ),
    g01tc: vectorisedFamily(
      "χ² deviates",
      "chiSquaredQuantile inv_cdf_chisq_vector deviates_chi_sq_vector",
      CHI_SQUARED,
      { tolerance },
    ),
    g01td: vectorisedFamily("F deviates", "fQuantile inv_cdf_f_vector deviates_f_vector", F, { tolerance, toolbox }),
    g01te: vectorisedFamily(
      "Beta deviates",
      "betaQuantile inv_cdf_beta_vector deviates_beta_vector",
      BETA,
      withTol("beta"),
    ),
    g01tf: vectorisedFamily(
      "Gamma deviates",
      "gammaQuantile inv_cdf_gamma_vector deviates_gamma_vector",
      GAMMA,
      withTol("g"),
    ),
  };
}

export const g01tb = (call: CallOf<"g01tb">): ResultOf<"g01tb"> => recycle(STUDENT, call);
export const g01tc = (call: CallOf<"g01tc">): ResultOf<"g01tc"> => recycle(CHI_SQUARED, call);
export const g01td = (call: CallOf<"g01td">): ResultOf<"g01td"> => recycle(F, call);
export const g01te = (call: CallOf<"g01te">): ResultOf<"g01te"> => recycle(BETA, call);
export const g01tf = (call: CallOf<"g01tf">): ResultOf<"g01tf"> => recycle(GAMMA, call);
