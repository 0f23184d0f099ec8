/** The constrained L1 fit. */

import type { Inputs } from "../calls/describe.js";
import { times } from "../diff/draw.js";
import { answerOf, judgeAnswer } from "./l1/answer.js";
import {
  BAD_ARGUMENT,
  hasZeroRow,
  ILL_CONDITIONED,
  INFEASIBLE,
  isBadlyScaled,
  isStepLimitOpen,
  judgeCount,
  judgeMatrix,
  judgeMonitor,
  judgeSolutions,
  type L1Inputs,
  notePoint,
  ourSolution,
} from "./l1/judging.js";
import {
  type AugmentedRow,
  fit,
  type L1Rows,
  l1Problem,
  negated,
  real,
  rowThrough,
  small,
  TIES,
  withColumns,
} from "./l1/problems.js";
import { ask, type CasesByFamily, type Probe, type Rules, type RulesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  e02gb: {
    kinds: {
      ordinary: (draw) => l1Problem(fit(draw)),
      constrained: (draw) => l1Problem(fit(draw, { mostConstraints: 8 })),
      "padded, from a far start"(draw) {
        const problem = fit(draw, { mostConstraints: 4 });
        const start = problem.equations[0].slice(1).map(() => 10 * draw.normal());
        return l1Problem({ ...problem, start, padding: draw.integer(1, 3) });
      },
      degenerate: (draw) => l1Problem(fit(draw, TIES)),
      "exact fit": (draw) => l1Problem(fit(draw, { entry: draw.pick([real, small]), noise: () => 0 })),
      "repeated rows"(draw) {
        const problem = fit(draw, { mostConstraints: draw.pick([0, 3]) });
        const repeated = (rows: AugmentedRow[]): AugmentedRow[] => [...rows, ...rows.filter(() => draw.chance(0.5))];
        return l1Problem({
          ...problem,
          equations: repeated(problem.equations),
          constraints: repeated(problem.constraints),
        });
      },
      "deficient rank"(draw) {
        const problem = fit(draw, { entry: (own) => own.pick([-3, -2, -1, 1, 2, 3]) });
        return l1Problem(withColumns(problem, (value, j, row) => (j === 0 ? 2 * row[1] : value)));
      },
      equalities(draw) {
        const problem = fit(draw, { entry: small, mostConstraints: 2, slack: () => 0 });
        return l1Problem({ ...problem, constraints: problem.constraints.flatMap((row) => [row, negated(row)]) });
      },
      "scaled columns"(draw) {
        const scales = times(6, () => draw.scale(1e-6, 1e6));
        return l1Problem(withColumns(fit(draw, { mostConstraints: 3 }), (value, j) => value * scales[j]));
      },
    },
    errors: {
      zeroRow(draw) {
        const problem = fit(draw, { mostConstraints: 2 });
        draw.pick([...problem.equations, ...problem.constraints]).fill(0, 0, -1);
        return l1Problem(problem);
      },
      notFinite(draw) {
        const problem = fit(draw);
        problem.equations[0][0] = Number.NaN;
        return l1Problem({ ...problem, mxs: 50 });
      },
      infeasible(draw) {
        const problem = fit(draw, { mostConstraints: 3 });
        const row = problem.constraints[0] ?? problem.equations[0];
        const opposite = negated(row).with(-1, draw.real(0.5, 2) - row[row.length - 1]);
        return l1Problem({ ...problem, constraints: [row, ...problem.constraints.slice(1), opposite] });
      },
      stepLimit(draw) {
        const equations = draw.list(12, 20, (own) => rowThrough(own, real, [3, -2, 5, 1, -4], own.normal()));
        return l1Problem({ equations, mxs: 1 });
      },
    },
  },
};

const e02gb: Rules<L1Inputs> = {
  documentedConditions: ["fewEquations", "smallMpl", "infeasible"],

  violations: (inputs) => ({ zeroRow: hasZeroRow(inputs) }),

  excuseStatus(inputs, ours, theirs) {
    if (hasZeroRow(inputs)) return "l1-zero-row";
    if (isStepLimitOpen(inputs, ours, theirs)) return "l1-step-limit";
    const gaveUp = ours === ILL_CONDITIONED || theirs === ILL_CONDITIONED || theirs === INFEASIBLE;
    if (gaveUp && isBadlyScaled(inputs)) return "l1-conditioning";
    const { n, mpl, iw } = inputs;
    return theirs === BAD_ARGUMENT && iw < 2 * (3 * mpl + 2 * (n + 2) ** 2) ? "l1-sizes" : undefined;
  },

  judge(inputs, findings) {
    const own = answerOf(inputs, "our", findings.ours);
    const library = answerOf(inputs, "the library's", findings.theirs, "l1-conditioning");
    if (!Number.isFinite(library.point.norm) && Number.isFinite(own.point.norm)) {
      findings.reject("x", "is not finite in the library's answer");
      return;
    }
    const best = library.outcome.status === 0 ? ourSolution(inputs, own) : undefined;
    if (best?.outcome.status === 0) judgeSolutions(inputs, findings, best, library);
    for (const side of [library, own]) judgeAnswer(inputs, findings, side);
    if (best === own) judgeCount(inputs, findings, own.point, library.point);
    notePoint(inputs, findings);
    judgeMatrix(inputs, findings);
    if (library.outcome.status === 0) judgeMonitor(inputs, findings, library.point);
  },
};

export const rules: RulesByFamily = { e02gb };

const OF = ["e02gb"];

/** A straight line through five points, with a unique best fit. */
const LINE = [1, 4, 2, 8, 6].map((y, t) => [1, t, y]);
/** 3·mpl + 5·n + n² + (n + 1)(n + 2)/2 for it. */
const LEAST_WORKSPACE = 35;

function line(rest: Partial<L1Rows> = {}): Inputs {
  return l1Problem({ equations: LINE, ...rest });
}

const CONTRADICTION = [
  [1, 0, 1],
  [-1, 0, 0],
];

export const probes: readonly Probe[] = [
  ...ask("l1-sizes", OF, [], {
    "the least iw": { ...line(), iw: LEAST_WORKSPACE },
    "one less than the least iw": { ...line(), iw: LEAST_WORKSPACE - 1 },
    "n = 1": l1Problem({ equations: LINE.map(([one, , y]) => [one, y]) }),
    "lde = n - 1": { ...line(), lde: 1 },
  }),
  ...ask("l1-zero-row", OF, [], {
    "a zero equation": line({ equations: [[0, 0, 1], ...LINE] }),
    "a zero constraint": line({ constraints: [[0, 0, -1]] }),
  }),
  ...ask("l1-monitor", OF, ["monit"], { "iprint = -1": line({ iprint: -1 }) }),
  ...ask("l1-step-limit", OF, ["monit"], {
    "mxs = 1": line({ mxs: 1, iprint: 0 }),
    "mxs = 1, from the solution": line({ mxs: 1, iprint: 0, start: [1, 1.25] }),
  }),
  ...ask("l1-active-rows", OF, ["k", "indx"], {
    "five points on one line": l1Problem({ equations: times(5, (t) => [1, t, 2 * t + 1]) }),
    "a unique vertex": line(),
  }),
  ...ask("l1-conditioning", OF, ["el1n"], {
    "columns of size 1e-8 and 1e8": l1Problem({ equations: LINE.map(([one, t, y]) => [1e-8 * one, 1e8 * t, y]) }),
    "x(1) at least 1 + 1e-15 and at most 1": line({
      constraints: [
        [1, 0, 1 + 1e-15],
        [-1, 0, -1],
      ],
    }),
  }),
  ...ask("outputs-after-error", OF, ["x", "k", "el1n", "monit"], {
    "contradictory constraints": line({ constraints: CONTRADICTION, iprint: 0 }),
  }),
  ...ask("non-finite", OF, [], { "NaN in f": line({ equations: [[1, 5, Number.NaN], ...LINE], mxs: 50 }) }),
];
