import { deviateProblem } from "../generators/deviates.js";
import { gammaProblem } from "../generators/gamma.js";
import { type Density, densityProblem } from "../generators/multivariate.js";
import { type Probe, probes } from "./types.js";

const NAN = Number.NaN;
const gamma = (question: Probe["question"], problems: Record<string, Probe["problem"]>): Probe[] =>
  probes(question, ["g01kk"], ["pdf", "ivalid"], problems);
const deviates = (question: Probe["question"], problems: Record<string, Probe["problem"]>, of = "g01ta"): Probe[] =>
  probes(question, [of], ["x", "ivalid"], problems);
const density = (question: Probe["question"], problems: Record<string, Probe["problem"]>, of = "g01lb"): Probe[] =>
  probes(question, [of], ["pdf", "rank"], problems);

/** The log density of two variables at the origin, their mean. */
function bivariate([first, covariance, second]: number[], rest: Partial<Density> = {}): Probe["problem"] {
  const matrix = [[first], [covariance, second]];
  return densityProblem({ ilog: 1, iuld: 1, matrix, mean: [0, 0], points: [[0, 0]], ...rest });
}

/** Brackets a library's thresholds. */
function nearlySingular(sign: 1 | -1, gaps: number[]): Record<string, Probe["problem"]> {
  const entries = gaps.map((gap) => [
    `correlation 1 ${sign < 0 ? "-" : "+"} ${gap}`,
    bivariate([1, 1 + sign * gap, 1]),
  ]);
  return Object.fromEntries(entries);
}

export const DISTRIBUTION_PROBES: readonly Probe[] = [
  ...gamma("gamma-at-zero", { "x = 0, a = 0.5, 1, 2, b = 4": gammaProblem(0, [0], [0.5, 1, 2], [4]) }),
  ...gamma("log-of-zero", { "logarithm at x = -1, 0 with a = 2": gammaProblem(1, [-1, 0], [2], [1]) }),
  ...gamma("gamma-range", {
    "x/b = 4e307, 1e308, 1e310": gammaProblem(0, [4e297, 1e298, 1e300], [3], [1e-10]),
    "logarithm at x/b = 1e310": gammaProblem(1, [1e300], [3], [1e-10]),
    "x/b = -1e310": gammaProblem(0, [-1e300], [3], [1e-10]),
    "logarithm at x/b = 1e-330": gammaProblem(1, [1e-300], [0.5], [1e30]),
  }),
  ...gamma("invalid-elements", { "a = -1, then b = -1": gammaProblem(0, [1], [-1, 1, 1], [1, -1, 1]) }),
  ...gamma("ivalid-precedence", { "a = b = -1, at x = 1 and -1": gammaProblem(0, [1, -1], [-1], [-1]) }),
  ...gamma("non-finite", {
    "NaN as x, a, b": gammaProblem(0, [NAN, 1, 1], [2, NAN, 2], [1, 1, NAN]),
    "Infinity as x, a, b": gammaProblem(0, [Infinity, 1, 1], [2, Infinity, 2], [1, 1, Infinity]),
  }),
  ...probes("precedence", ["g01kk"], [], { "ilog = 2 and lx = 0": { ...gammaProblem(2, [1], [1], [1]), lx: 0 } }),
  ...probes("outputs-after-error", ["g01kk"], ["pdf"], { "ilog = 2": gammaProblem(2, [1], [1], [1]) }),

  ...deviates("upper-tail-mean", {
    "upper tail, p = 0.025, mean 100, sd 15": deviateProblem("U", [0.025], [100], [15]),
  }),
  ...deviates("small-confidence", { "confidence 1e-10, 1e-20": deviateProblem("C", [1e-10, 1e-20], [0], [1]) }),
  ...deviates("lower-case-tails", { 'tail = "lucs"': deviateProblem("lucs", [0.1], [0], [1]) }, "g01taf"),
  ...deviates("enum-meanings", { "the four tails at p = 0.1": deviateProblem("LUCS", [0.1], [0], [1]) }, "g01tac"),
  ...deviates("invalid-elements", { "a bad tail, p, xstd": deviateProblem("XLL", [0.1, 2, 0.1], [0], [1, 1, 0]) }),
  ...deviates("ivalid-precedence", { "all bad, then p and xstd": deviateProblem("XL", [2], [0], [0]) }),
  ...deviates("non-finite", { "NaN as p, xmu, xstd": deviateProblem("L", [NAN, 0.1, 0.1], [0, NAN, 0], [1, 1, NAN]) }),

  ...density("covariance-rank", {
    "variances 1 and 1e-12": bivariate([1, 0, 1e-12]),
    "variances 1 and 1e-20": bivariate([1, 0, 1e-20]),
    "all elements 2": bivariate([2, 2, 2]),
    ...nearlySingular(-1, [1e-10, 1e-12, 1e-15]),
    ...nearlySingular(1, [1e-15, 1e-12, 1e-8]),
  }),
  ...density("off-support", { "all elements 1, at (1, -1)": bivariate([1, 1, 1], { points: [[1, -1]] }) }),
  ...density("zero-variance", {
    "variances 1 and 0, in full": bivariate([1, 0, 0]),
    "variances 1 and 0, as a diagonal": bivariate([1, 0, 0], { iuld: 3 }),
    "variances 1 and -1, in full": bivariate([1, 0, -1]),
    "all elements 0": bivariate([0, 0, 0]),
  }),
  ...density("rank-without-points", { "k = 0": bivariate([1, 1, 1], { points: [] }) }),
  ...density("non-finite", {
    "NaN in the covariance": bivariate([1, NAN, 1]),
    "NaN in a point": bivariate([1, 0, 1], {
      points: [
        [NAN, 0],
        [0, 0],
      ],
    }),
  }),
  ...density("outputs-after-error", { "an indefinite covariance": bivariate([1, 2, 1]) }),
  ...probes("precedence", ["g01lb"], [], { "k = -1 and ldsig = 0": { ...bivariate([1, 0, 1]), k: -1, ldsig: 0 } }),
  ...density(
    "enum-meanings",
    {
      Nag_UpperMatrix: bivariate([2, 1, 3], { iuld: 2, points: [[1, 2]] }),
      Nag_LowerFactored: bivariate([2, 1, 3], { iuld: 4, points: [[1, 2]] }),
      Nag_UpperFactored: bivariate([2, 1, 3], { iuld: 5, points: [[1, 2]] }),
    },
    "g01lbc",
  ),
];
