import { betaProbability, fProbability, studentProbability } from "../../../src/distributions/continuous/beta.js";
import { chiSquaredProbability, gammaProbability } from "../../../src/distributions/continuous/gamma.js";
import { normalProbability } from "../../../src/distributions/normal/cdf.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { DF, DF1, DF2, FIRST_SHAPE, FIVE_DIGITS, SCALE, SECOND_SHAPE, SHAPE } from "./distribution.js";
import { ANY_TAIL, ONE_SIDED, RESULT, recycle, type Vectorised } from "./vectorised.js";
import { vectorisedFamily } from "./vectorised-family.js";

const NORMAL: Vectorised = {
  inputs: { tail: "character", x: "real: Deviates", xmu: "real: Means", xstd: "real: Standard deviations" },
  outputs: { p: "Probabilities" },
  rules: [ANY_TAIL, ["xstd", "positive", (row) => row[3] > 0]],
  compute(row) {
    row[RESULT] = normalProbability(row[1], row[2], row[3], row[0]);
  },
};

const STUDENT: Vectorised = {
  inputs: { tail: "character", t: "real: Deviates", df: DF },
  outputs: { p: "Probabilities" },
  rules: [ANY_TAIL, ["df", "at least 1", (row) => row[2] >= 1]],
  compute(row) {
    row[RESULT] = studentProbability(row[1], row[2], row[0]);
  },
};

const CHI_SQUARED: Vectorised = {
  inputs: { tail: "character", x: "real: Deviates", df: DF },
  outputs: { p: "Probabilities" },
  rules: [ONE_SIDED, ["x", "at least 0", (row) => row[1] >= 0], ["df", "positive", (row) => row[2] > 0]],
  compute(row) {
    row[RESULT] = chiSquaredProbability(row[1], row[2], row[0]);
  },
};

const F: Vectorised = {
  inputs: { tail: "character", f: "real: Deviates", df1: DF1, df2: DF2 },
  outputs: { p: "Probabilities" },
  rules: [
    ONE_SIDED,
    ["f", "at least 0", (row) => row[1] >= 0],
    ["df1 df2", "positive", (row) => row[2] > 0 && row[3] > 0],
  ],
  compute(row) {
    row[RESULT] = fProbability(row[1], row[2], row[3], row[0]);
  },
};

const BETA: Vectorised = {
  inputs: { tail: "character", beta: "real: Deviates", a: FIRST_SHAPE, b: SECOND_SHAPE },
  outputs: { p: "Probabilities" },
  rules: [
    ONE_SIDED,
    ["beta", "from 0 to 1", (row) => row[1] >= 0 && row[1] <= 1],
    ["a b", "positive, and at most 1e100", (row) => Math.min(row[2], row[3]) > 0 && Math.max(row[2], row[3]) <= 1e100],
  ],
  compute(row) {
    row[RESULT] = betaProbability(row[1], row[2], row[3], row[0]);
  },
};

const GAMMA: Vectorised = {
  inputs: { tail: "character", g: "real: Deviates", a: SHAPE, b: SCALE },
  outputs: { p: "Probabilities" },
  rules: [ONE_SIDED, ["g", "at least 0", (row) => row[1] >= 0], ["a b", "positive", (row) => row[2] > 0 && row[3] > 0]],
  compute(row) {
    row[RESULT] = gammaProbability(row[1], row[2], row[3], row[0]);
  },
};

export function specs(): Record<string, Family> {
  const [tolerance, toolbox] = [FIVE_DIGITS, { evidence: "inferred" } as const];
  return {
    g01sa: vectorisedFamily(
      "One- or two-tailed Normal probabilities",
      "normalCdf prob_normal_vector prob_normal_vector",
      NORMAL,
    ),
    g01sb: vectorisedFamily(
      "One- or two-tailed probabilities of Student's t",
      "studentTCdf prob_students_t_vector prob_students_t_vector",
      STUDENT,
      { tolerance },
    ),
    g01sc: vectorisedFamily("χ² probabilities", "chiSquaredCdf prob_chisq_vector prob_chi_sq_vector", CHI_SQUARED, {
      tolerance,
      toolbox,
    }),
    g01sd: vectorisedFamily("F probabilities", "fCdf prob_f_vector prob_f_vector", F, { tolerance, toolbox }),
    g01se: vectorisedFamily("Beta probabilities", "betaCdf prob_beta_vector prob_beta_vector", BETA),
    g01sf: vectorisedFamily("Gamma probabilities", "gammaCdf prob_gamma_vector prob_gamma_vector", GAMMA, { toolbox }),
  };
}

export const g01sa = (call: CallOf<"g01sa">): ResultOf<"g01sa"> => recycle(NORMAL, call);
export const g01sb = (call: CallOf<"g01sb">): ResultOf<"g01sb"> => recycle(STUDENT, call);
export const g01sc = (call: CallOf<"g01sc">): ResultOf<"g01sc"> => recycle(CHI_SQUARED, call);
export const g01sd = (call: CallOf<"g01sd">): ResultOf<"g01sd"> => recycle(F, call);
export const g01se = (call: CallOf<"g01se">): ResultOf<"g01se"> => recycle(BETA, call);
export const g01sf = (call: CallOf<"g01sf">): ResultOf<"g01sf"> => recycle(GAMMA, call);
