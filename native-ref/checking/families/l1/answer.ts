/** Judges one side's answer to an L1 problem by itself: its feasibility, and what it says of its own point. */

import type { Outcome } from "../../calls/types.js";
import { elementOf, type Findings } from "../../compare/findings.js";
import type { QuestionId } from "../../compare/questions.js";
import { type L1Point, type Problem, pointAt, sum } from "./point.js";

export interface L1Answer {
  readonly name: string;
  readonly outcome: Outcome;
  readonly point: L1Point;
  /** The question under which it may be as inexact as `point.loose`. */
  readonly leeway?: QuestionId;
}

export function answerOf(inputs: Problem, name: string, outcome: Outcome, leeway?: QuestionId): L1Answer {
  const x = new Float64Array(inputs.n).map((_, j) => elementOf(outcome, "x", j));
  return { name, outcome, point: pointAt(inputs, x), leeway };
}

/** Checks that `amount`, which should be 0, is no more than rounding error. */
function judgeExcess(
  findings: Findings,
  side: L1Answer,
  key: string,
  amount: number,
  limits: number[],
  text: string,
): void {
  const [tight, loose] = limits;
  const open = amount > tight && amount <= loose ? side.leeway : undefined;
  findings.pair({ key, ours: 0, theirs: amount, tolerance: tight, describe: () => `${side.name} ${text}` }, open);
}

function judgeFeasibility({ m, mpl }: Problem, findings: Findings, side: L1Answer): void {
  const { residuals, tight, loose } = side.point;
  for (let i = m; i < mpl; i++) {
    if (residuals[i] >= 0) continue;
    const text = `x breaks constraint ${i - m + 1} by ${-residuals[i]}`;
    judgeExcess(findings, side, "x", -residuals[i], [tight[i], loose[i]], text);
  }
}

function judgeStatedNorm({ m }: Problem, findings: Findings, side: L1Answer): void {
  const { norm, tight, loose } = side.point;
  const stated = elementOf(side.outcome, "el1n");
  const text = `el1n is ${stated}, but the norm at that x is ${norm}`;
  judgeExcess(findings, side, "el1n", Math.abs(stated - norm), [sum(tight, m), sum(loose, m)], text);
}

function judgeActiveRows({ mpl }: Problem, findings: Findings, side: L1Answer): void {
  const { residuals, tight, loose } = side.point;
  const k = elementOf(side.outcome, "k");
  const rows = Array.from({ length: mpl }, (_, i) => elementOf(side.outcome, "indx", i) - 1);
  if (!(k >= 0 && k <= mpl)) {
    findings.reject("k", `is ${k} in ${side.name} answer, with ${mpl} rows`);
  } else if (new Set(rows.filter((row) => row >= 0 && row < mpl)).size !== mpl) {
    findings.reject("indx", `is no permutation in ${side.name} answer`);
  } else {
    for (const row of rows.slice(0, k).filter((active) => !(Math.abs(residuals[active]) <= tight[active]))) {
      const text = `indx calls row ${row + 1} active, but its residual is ${residuals[row]}`;
      judgeExcess(findings, side, "indx", Math.abs(residuals[row]), [tight[row], loose[row]], text);
    }
  }
}

/** A point at the step limit need not be feasible, and only we promise that `el1n`, `k` and `indx` describe it. */
export function judgeAnswer(inputs: Problem, findings: Findings, side: L1Answer): void {
  const { blanket } = findings;
  if (side.outcome.status === 0) judgeFeasibility(inputs, findings, side);
  else if (side.outcome === findings.theirs) findings.blanket ??= "outputs-after-error";
  judgeStatedNorm(inputs, findings, side);
  judgeActiveRows(inputs, findings, side);
  findings.blanket = blanket;
}
