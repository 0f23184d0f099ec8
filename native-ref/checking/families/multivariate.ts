/** The multivariate Normal density. */

import type { Inputs } from "../calls/describe.js";
import { elementOf, isWithin } from "../compare/findings.js";
import type { QuestionId } from "../compare/questions.js";
import {
  analyse,
  type DensityInputs,
  densityTolerance,
  FL_VERDICTS,
  isOnSupport,
  isRankOpen,
  lowerTriangle,
  STORAGE,
  variances,
} from "./multivariate/judging.js";
import {
  type Density,
  DIAGONAL,
  definite,
  densityProblem,
  LOWER,
  LOWER_FACTOR,
  padded,
  singular,
  UPPER,
  UPPER_FACTOR,
} from "./multivariate/problems.js";
import { analyseCovariance } from "./shared/covariance.js";
import { ask, type CasesByFamily, type Probe, type Rules, type RulesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  g01lb: {
    kinds: {
      ordinary: (draw) => densityProblem(definite(draw)),
      padded,
      singular: (draw) => densityProblem({ padding: draw.integer(0, 1), ...singular(draw) }),
      "mixed scales": (draw) => padded(draw, { spread: (own) => own.scale(1e-6, 1e6) }),
      "ill conditioned": (draw) => padded(draw, { dimensions: [2, 4], diagonal: (own) => own.scale(0.02, 1) }),
      "many dimensions": (draw) => padded(draw, { dimensions: [8, 20] }),
      "far from the mean"(draw) {
        const { points, ...rest } = definite(draw);
        return densityProblem({ ...rest, points: points.map((point) => point.map((value) => 20 * value)) });
      },
    },
    errors: {
      indefinite(draw) {
        const density = definite(draw, { forms: [LOWER, UPPER] });
        const { matrix } = density;
        matrix[1][0] = draw.real(1.5, 3) * Math.sqrt(matrix[0][0] * matrix[1][1]);
        return densityProblem(density);
      },
      badDiagonal(draw) {
        const density = definite(draw, { forms: [LOWER_FACTOR, UPPER_FACTOR, DIAGONAL] });
        const i = draw.integer(0, density.mean.length - 1);
        density.matrix[i][i] = draw.pick([0, -1]);
        return densityProblem(density);
      },
    },
  },
};

const g01lb: Rules<DensityInputs> = {
  elementwise: ["x"],

  excuseStatus(inputs, ours, theirs) {
    const { n, k, iuld } = inputs;
    if (k === 0 && theirs === 0) return "rank-without-points";
    const isFl = iuld <= 5;
    if (STORAGE[iuld].factored || (isFl && !FL_VERDICTS.includes(theirs))) return undefined;
    const least = variances(inputs).reduce((a, b) => Math.min(a, b));
    if (least === 0 || (least < 0 && ours !== 0 && theirs !== 0)) return "zero-variance";
    if (STORAGE[iuld].part === "first row") return undefined;
    return analyseCovariance(n, lowerTriangle(inputs)).sign === "borderline" ? "covariance-rank" : undefined;
  },

  judge(inputs, findings) {
    const { ilog, k, n, x, ldx } = inputs;
    const covariance = analyse(inputs);
    const rankOpen = isRankOpen(inputs, findings, covariance) ? "covariance-rank" : undefined;
    findings.close("rank", undefined, 0, k === 0 ? "rank-without-points" : rankOpen);
    const zeroRank = elementOf(findings.ours, "rank") === 0 ? "zero-variance" : undefined;
    for (let point = 0; point < k; point++) {
      const [ours, theirs] = [elementOf(findings.ours, "pdf", point), elementOf(findings.theirs, "pdf", point)];
      const limit = densityTolerance(covariance, ilog === 1, ours);
      let open: QuestionId | undefined = rankOpen ?? zeroRank;
      if (!isWithin(ours, theirs, limit)) {
        if (!x.subarray(point * ldx, point * ldx + n).every(Number.isFinite)) open = "non-finite";
        else if (!isOnSupport(inputs, covariance, point)) open ??= "off-support";
      }
      findings.close("pdf", point, limit, open);
    }
  },
};

export const rules: RulesByFamily = { g01lb };

const density = (question: QuestionId, problems: Record<string, Inputs>, of = "g01lb"): Probe[] =>
  ask(question, [of], ["pdf", "rank"], problems);

/** The log density of two variables at the origin, their mean. */
function bivariate([first, covariance, second]: number[], rest: Partial<Density> = {}): Inputs {
  const matrix = [[first], [covariance, second]];
  return densityProblem({ ilog: 1, iuld: 1, matrix, mean: [0, 0], points: [[0, 0]], ...rest });
}

/** Brackets a library's thresholds. */
function nearlySingular(sign: 1 | -1, gaps: number[]): Record<string, Inputs> {
  const entries = gaps.map((gap) => [
    `correlation 1 ${sign < 0 ? "-" : "+"} ${gap}`,
    bivariate([1, 1 + sign * gap, 1]),
  ]);
  return Object.fromEntries(entries);
}

export const probes: readonly Probe[] = [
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
    "NaN in the covariance": bivariate([1, Number.NaN, 1]),
    "NaN in a point": bivariate([1, 0, 1], {
      points: [
        [Number.NaN, 0],
        [0, 0],
      ],
    }),
  }),
  ...density("outputs-after-error", { "an indefinite covariance": bivariate([1, 2, 1]) }),
  ...ask("precedence", ["g01lb"], [], { "k = -1 and ldsig = 0": { ...bivariate([1, 0, 1]), k: -1, ldsig: 0 } }),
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
