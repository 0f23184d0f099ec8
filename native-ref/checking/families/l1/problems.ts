/** L1 problems with a known feasible point. */

import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../../diff/draw.js";
import { SENTINEL } from "../types.js";

/** The coefficients, and last the right-hand side. */
export type AugmentedRow = number[];

export interface L1Rows {
  readonly equations: AugmentedRow[];
  readonly constraints?: AugmentedRow[];
  readonly start?: number[];
  readonly padding?: number;
  readonly mxs?: number;
  readonly iprint?: number;
}

export function l1Problem({ equations, constraints = [], start, padding = 0, mxs = 0, iprint = -1 }: L1Rows): Inputs {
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

type NumberMaker = (draw: Draw) => number;

export const real: NumberMaker = (draw) => draw.normal();
export const small: NumberMaker = (draw) => draw.integer(-2, 2);

/** A row that is not zero, whose right-hand side is its value at `point` less `slack`. */
export function rowThrough(draw: Draw, entry: NumberMaker, point: number[], slack: number): AugmentedRow {
  const row = point.map(() => entry(draw));
  if (!row.some(Boolean)) row[0] = 1;
  return [...row, row.reduce((sum, value, j) => sum + value * point[j], 0) - slack];
}

interface L1Traits {
  readonly entry?: NumberMaker;
  readonly noise?: NumberMaker;
  readonly mostConstraints?: number;
  /** How far the feasible point is inside each constraint. */
  readonly slack?: NumberMaker;
}

export function fit(
  draw: Draw,
  traits: L1Traits = {},
): Required<Pick<L1Rows, "equations" | "constraints" | "iprint" | "mxs">> {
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

export function negated(row: AugmentedRow): AugmentedRow {
  return row.map((value) => 0 - value);
}

export function withColumns(problem: L1Rows, change: (value: number, j: number, row: AugmentedRow) => number): L1Rows {
  const changed = (rows: AugmentedRow[] = []): AugmentedRow[] =>
    rows.map((row) => row.map((value, j) => (j < row.length - 1 ? change(value, j, row) : value)));
  return { ...problem, equations: changed(problem.equations), constraints: changed(problem.constraints) };
}

export const TIES: L1Traits = { entry: small, mostConstraints: 6, slack: (draw) => draw.integer(0, 1) };
