import {
  binomialMass,
  binomialProbability,
  poissonMass,
  poissonProbability,
} from "../../../src/distributions/discrete/counts.js";
import { hypergeometricMass, hypergeometricProbability } from "../../../src/distributions/discrete/hypergeometric.js";
import { LOWER, UPPER } from "../../../src/distributions/normal/tails.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { SIX_DIGITS } from "./distribution.js";
import { RESULT, type Rule, recycle, type Vectorised } from "./vectorised.js";
import { vectorisedFamily } from "./vectorised-family.js";

const OUTPUTS = { plek: "P(X ≤ k)", pgtk: "P(X > k)", peqk: "P(X = k)" };
const NOT_NEGATIVE: Rule = ["n", "at least 0", (row) => row[0] >= 0];
const EXACT: Rule = ["n", "small enough to be exact as a double", (row) => row[0] <= Number.MAX_SAFE_INTEGER];

const BINOMIAL: Vectorised = {
  inputs: { n: "integer: Numbers of trials", p: "real: Probabilities of success", k: "integer: Counts" },
  outputs: OUTPUTS,
  rules: [
    NOT_NEGATIVE,
    ["p", "strictly between 0 and 1", (row) => row[1] > 0 && row[1] < 1],
    ["k", "from 0 to n", (row) => row[2] >= 0 && row[2] <= row[0]],
    EXACT,
    ["n p", "such that the variance is at most 1e6", (row) => row[0] * row[1] * (1 - row[1]) <= 1e6],
  ],
  compute(row) {
    row[RESULT] = binomialProbability(row[2], row[0], row[1], LOWER);
    row[RESULT + 1] = binomialProbability(row[2], row[0], row[1], UPPER);
    row[RESULT + 2] = binomialMass(row[2], row[0], row[1]);
  },
};

const POISSON: Vectorised = {
  inputs: { l: "real: Means", k: "integer: Counts" },
  outputs: OUTPUTS,
  rules: [
    ["l", "positive", (row) => row[0] > 0],
    ["k", "at least 0", (row) => row[1] >= 0],
    ["l", "at most 1e6", (row) => row[0] <= 1e6],
  ],
  compute(row) {
    row[RESULT] = poissonProbability(row[1], row[0], LOWER);
    row[RESULT + 1] = poissonProbability(row[1], row[0], UPPER);
    row[RESULT + 2] = poissonMass(row[1], row[0]);
  },
};

const HYPERGEOMETRIC: Vectorised = {
  inputs: {
    n: "integer: Sizes of the population",
    l: "integer: Sizes of the sample",
    m: "integer: Numbers of marked items",
    k: "integer: Counts",
  },
  outputs: OUTPUTS,
  rules: [
    NOT_NEGATIVE,
    ["l", "from 0 to n", (row) => row[1] >= 0 && row[1] <= row[0]],
    ["m", "from 0 to n", (row) => row[2] >= 0 && row[2] <= row[0]],
    ["k", "from max(0, l + m - n) to min(l, m)", ([n, l, m, k]) => k >= Math.max(0, l - n + m) && k <= Math.min(l, m)],
    EXACT,
    ["l m", "such that the variance is at most 1e6", ([n, l, m]) => l * m * (n - l) * (n - m) <= 1e6 * n * n * (n - 1)],
  ],
  compute(row) {
    const [n, l, m, k] = row;
    row[RESULT] = hypergeometricProbability(k, n, l, m, LOWER);
    row[RESULT + 1] = hypergeometricProbability(k, n, l, m, UPPER);
    row[RESULT + 2] = hypergeometricMass(k, n, l, m);
  },
};

export function specs(): Record<string, Family> {
  const [tolerance, toolbox] = [SIX_DIGITS, { evidence: "inferred" } as const];
  return {
    g01sj: vectorisedFamily(
      "Both tails and one term of the binomial distribution",
      "binomialCdf prob_binomial_vector prob_binomial_vector",
      BINOMIAL,
      { tolerance, toolbox },
    ),
    g01sk: vectorisedFamily(
      "Both tails and one term of the Poisson distribution",
      "poissonCdf prob_poisson_vector prob_poisson_vector",
      POISSON,
      { tolerance },
    ),
    g01sl: vectorisedFamily(
      "Both tails and one term of the hypergeometric distribution",
      "hypergeometricCdf prob_hypergeom_vector prob_hypergeom_vector",
      HYPERGEOMETRIC,
      { tolerance, toolbox },
    ),
  };
}

export const g01sj = (call: CallOf<"g01sj">): ResultOf<"g01sj"> => recycle(BINOMIAL, call);
export const g01sk = (call: CallOf<"g01sk">): ResultOf<"g01sk"> => recycle(POISSON, call);
export const g01sl = (call: CallOf<"g01sl">): ResultOf<"g01sl"> => recycle(HYPERGEOMETRIC, call);
