/** e02ga and e02gc. The least norm is unique although x may not be, so each side's x is judged by its residuals. */
import type { Inputs } from "../calls/describe.js";
import type { Outcome, Status } from "../calls/types.js";
import { elementOf, type Findings } from "../compare/findings.js";
import { judgeOutputs } from "../compare/outputs.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { matrixIn } from "./linear/judging.js";
import { gaussian, type NumberRows, table } from "./linear/problems.js";
import {
  ask,
  type CaseGenerator,
  type CasesByFamily,
  type Probe,
  type Reals,
  type Rules,
  type RulesByFamily,
  SENTINEL,
} from "./types.js";

type SystemPoser = (a: NumberRows, b: readonly number[], padding?: number) => Inputs;

function stored(lda: number, columns: number, at: (i: number, j: number) => number | undefined): number[] {
  return times(lda * columns, (k) => at(k % lda, Math.floor(k / lda)) ?? SENTINEL);
}

const forL1: SystemPoser = (a, b, padding = 0) => {
  const [m, nplus2, lda] = [a.length, a[0].length + 2, a.length + 2 + padding];
  return { m, nplus2, lda, a: stored(lda, nplus2, (i, j) => a[i]?.[j]), b, toler: 0 };
};

const forMinimax: SystemPoser = (a, b, padding = 0) => {
  const [m, n, lda] = [a.length, a[0].length, a[0].length + 3 + padding];
  return { m, n, lda, sda: m + 1, a: stored(lda, m + 1, (j, i) => a[i]?.[j]), b, tol: 0, relerr: 0 };
};

/** The second column is twice the first. */
const DEFICIENT = table(4, 2, (i, j) => (i + 1) * (j + 1));

function generator(pose: SystemPoser): CaseGenerator {
  const drawn = (design: (draw: Draw, m: number, n: number) => NumberRows) => (draw: Draw) => {
    const n = draw.size(1, 4);
    const a = design(draw, n + draw.size(0, 6), n);
    return pose(
      a,
      a.map(() => draw.normal()),
      draw.integer(0, 2),
    );
  };
  function scaled(draw: Draw, m: number, n: number): NumberRows {
    const scales = times(n, () => draw.scale(1e-3, 1e3));
    return table(m, n, (_, j) => scales[j] * draw.normal());
  }
  return {
    kinds: { general: drawn(gaussian), "scaled columns": drawn(scaled) },
    errors: {
      notUnique: (draw) =>
        pose(
          DEFICIENT,
          times(4, () => draw.normal()),
        ),
    },
  };
}

export const cases: CasesByFamily = { e02ga: generator(forL1), e02gc: generator(forMinimax) };

/** What we promise of the norm, relative to itself. */
const OPTIMALITY = 1e-9;

const isSolved = (status: Status): boolean => [0, 1, "NE_NON_UNIQUE"].includes(status);
const isStopped = (status: Status): boolean => [2, "NE_TERMINATION_FAILURE"].includes(status);

type SystemInputs = { m: number; b: Reals; relerr?: number };

function rulesOf(
  key: string,
  normOf: (values: number[]) => number,
  rowsOf: (a: NumberRows, m: number) => NumberRows,
): Rules<SystemInputs> {
  function judge({ m, b, relerr = 0 }: SystemInputs, findings: Findings): void {
    const { inputs, ours, theirs } = findings;
    const rows = rowsOf(matrixIn(findings, inputs, "a"), m);
    const termsOf = (side: Outcome): NumberRows =>
      rows.map((row, i) => [b[i], ...row.map((value, j) => -value * elementOf(side, "x", j))]);
    const residuals = termsOf(theirs).map((terms) => terms.reduce((sum, term) => sum + term));
    const rounding = ALLOWED_ERROR * normOf(termsOf(ours).map((terms) => terms.length * largest(terms)));
    const least = elementOf(ours, key);
    const tolerance = rounding + (OPTIMALITY + Math.max(relerr, 0)) * least;
    findings.close(key, undefined, tolerance);
    const describe = (norm: number): string => `the library's x has a residual norm of ${norm}, and ours ${least}`;
    findings.pair({ key: "x", ours: least, theirs: normOf(residuals), tolerance, describe });
    for (const [index, residual] of residuals.entries()) {
      const says = (got: number): string =>
        `the library's b[${index}] is ${got}, but its x leaves the residual ${residual}`;
      findings.pair({
        key: "b",
        index,
        ours: residual,
        theirs: elementOf(theirs, "b", index),
        tolerance: rounding,
        describe: says,
      });
    }
    // A library that stops early gives a smaller `relerr` than it was given, and we give 0.
    if ("relerr" in ours.values) findings.close("relerr", undefined, Math.max(relerr, 0));
    findings.close("irank", undefined, 0, ours.status === 0 && theirs.status === 0 ? undefined : "near-singular");
    if (ours.status !== 0 || theirs.status !== 0 || relerr > 0) findings.blanket ??= "several-optima";
    judgeOutputs(findings, { except: [key, "b", "irank", "relerr"] });
  }
  return {
    judge,
    excuseStatus(_, ours, theirs) {
      if (isSolved(ours) && isSolved(theirs)) return "several-optima";
      return isStopped(ours) && isSolved(theirs)
        ? "l1-conditioning"
        : isSolved(ours) && isStopped(theirs)
          ? "method-limits"
          : undefined;
    },
  };
}

export const rules: RulesByFamily = {
  e02ga: rulesOf(
    "resid",
    (values) => values.reduce((sum, value) => sum + Math.abs(value), 0),
    (a, m) => a.slice(0, m).map((row) => row.slice(0, -2)),
  ),
  e02gc: rulesOf("resmax", largest, (a, m) => table(m, a.length - 3, (i, j) => a[j][i])),
};

export const probes: readonly Probe[] = [
  ...ask("several-optima", ["e02ga"], ["x"], {
    "the median of 1, 2, 4 and 8": forL1(
      table(4, 1, () => 1),
      [1, 2, 4, 8],
    ),
    "the median of 1, 2, 2 and 8": forL1(
      table(4, 1, () => 1),
      [1, 2, 2, 8],
    ),
  }),
  ...ask("several-optima", ["e02gc"], ["x"], { "two dependent columns": forMinimax(DEFICIENT, [1, 2, 4, 8]) }),
];
