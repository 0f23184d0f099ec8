import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../draw.js";
import { type CaseGenerator, SENTINEL } from "./types.js";

/** The coefficients, and last the right-hand side. */
type Row = number[];

export interface L1Fit {
  readonly equations: Row[];
  readonly constraints?: Row[];
  readonly start?: number[];
  readonly padding?: number;
  readonly mxs?: number;
  readonly iprint?: number;
}

export function l1Problem({ equations, constraints = [], start, padding = 0, mxs = 0, iprint = -1 }: L1Fit): Inputs {
  const rows = [...equations, ...constraints];
  const [m, n, mpl] = [equations.length, rows[0].length - 1, rows.length];
  const e = rows.flatMap((row) => times(n + padding, (j) => (j < n ? row[j] : SENTINEL)));
  // The least workspace is only inferred, so ordinary cases give plenty.
  const iw = 4 * (3 * mpl + 2 * (n + 2) ** 2);
  return {
    m,
    n,
    mpl,
    e,
    lde: n + padding,
    f: rows.map((row) => row[n]),
    x: start ?? times(n, () => 0),
    mxs,
    iprint,
    iw,
  };
}

type Entry = (draw: Draw) => number;

const real: Entry = (draw) => draw.normal();
const small: Entry = (draw) => draw.integer(-2, 2);

/** A row that is not zero, whose right-hand side is its value at `point` less `slack`. */
function rowThrough(draw: Draw, entry: Entry, point: number[], slack: number): Row {
  const row = point.map(() => entry(draw));
  if (!row.some(Boolean)) row[0] = 1;
  return [...row, row.reduce((sum, value, j) => sum + value * point[j], 0) - slack];
}

interface Traits {
  readonly entry?: Entry;
  readonly noise?: Entry;
  readonly mostConstraints?: number;
  /** How far the feasible point is inside each constraint. */
  readonly slack?: Entry;
}

function fit(draw: Draw, traits: Traits = {}): Required<Pick<L1Fit, "equations" | "constraints" | "iprint" | "mxs">> {
  const { entry = real, noise = entry, mostConstraints = 0, slack = (own) => own.real(0.05, 1) } = traits;
  const [iprint, n] = [draw.pick([-1, 0, 1, 3]), draw.size(2, 6)];
  const [best, feasible] = [0, 1].map(() => times(6, () => entry(draw)).slice(0, n));
  return {
    iprint,
    mxs: draw.inTurn([0, -1, 1_000_000]),
    equations: draw.list(n, 20, (own) => rowThrough(own, entry, best, noise(own))),
    constraints: draw.list(
      Math.min(1, mostConstraints),
      mostConstraints,
      (own) => rowThrough(own, entry, feasible, slack(own)),
      0,
    ),
  };
}

function negated(row: Row): Row {
  return row.map((value) => 0 - value);
}

function withColumns(problem: L1Fit, change: (value: number, j: number, row: Row) => number): L1Fit {
  const changed = (rows: Row[] = []): Row[] =>
    rows.map((row) => row.map((value, j) => (j < row.length - 1 ? change(value, j, row) : value)));
  return { ...problem, equations: changed(problem.equations), constraints: changed(problem.constraints) };
}

const TIES: Traits = { entry: small, mostConstraints: 6, slack: (draw) => draw.integer(0, 1) };

export const e02gb: CaseGenerator = {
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
      const repeated = (rows: Row[]): Row[] => [...rows, ...rows.filter(() => draw.chance(0.5))];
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
};
