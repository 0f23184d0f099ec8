/** An L1 fit may have many solutions, so each side's point is judged by its norm and its feasibility. */
import type { Outcome } from "../../calls/types.js";
import { elementOf, type Findings, isWithin } from "../findings.js";
import { areIndependent, columnSizes, type Point, type Problem, pointAt, sum, vanishingRows } from "../l1-point.js";
import type { QuestionId } from "../questions.js";
import { ALLOWED_ERROR, largest } from "../tolerance.js";
import type { Rules } from "./types.js";

type Inputs = Problem & Record<"mxs" | "iprint" | "iw", number>;

const [INFEASIBLE, STEP_LIMIT, ILL_CONDITIONED, BAD_ARGUMENT] = [1, 2, 3, 4];
/** From this ratio of the columns' sizes on, the manual's advice to rescale applies. */
const BADLY_SCALED = 1e4;

interface Side {
  readonly name: string;
  readonly outcome: Outcome;
  readonly point: Point;
  /** The question under which it may be as inexact as `point.loose`. */
  readonly leeway?: QuestionId;
}

function isBadlyScaled(inputs: Inputs): boolean {
  const sizes = columnSizes(inputs).filter((size) => size > 0);
  return largest(sizes) > BADLY_SCALED * sizes.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The sizes may be wrong too, so it stays inside `e`. */
function hasZeroRow({ n, mpl, e, lde }: Inputs): boolean {
  const rows = n > 0 && lde >= n ? Math.min(mpl, 1 + (e.length - n) / lde) : 0;
  for (let i = 0; i + 1 <= rows; i++) if (largest(e, i * lde, i * lde + n) === 0) return true;
  return false;
}

/** Checks that `amount`, which should be 0, is no more than rounding error. */
function judgeExcess(
  findings: Findings,
  side: Side,
  key: string,
  amount: number,
  limits: number[],
  text: string,
): void {
  const [tight, loose] = limits;
  const open = amount > tight && amount <= loose ? side.leeway : undefined;
  findings.pair({ key, ours: 0, theirs: amount, tolerance: tight, describe: () => `${side.name} ${text}` }, open);
}

function judgePoint({ m, mpl }: Inputs, findings: Findings, side: Side): void {
  const { residuals, norm, tight, loose } = side.point;
  for (let i = m; i < mpl; i++) {
    if (residuals[i] >= 0) continue;
    const text = `x breaks constraint ${i - m + 1} by ${-residuals[i]}`;
    judgeExcess(findings, side, "x", -residuals[i], [tight[i], loose[i]], text);
  }
  const stated = elementOf(side.outcome, "el1n");
  const text = `el1n is ${stated}, but the norm at that x is ${norm}`;
  judgeExcess(findings, side, "el1n", Math.abs(stated - norm), [sum(tight, m), sum(loose, m)], text);
}

function judgeActiveRows({ mpl }: Inputs, findings: Findings, side: Side): void {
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

/** `k` is certain only at a plain vertex: the same n independent rows vanish on both sides, and no other comes near. */
function judgeCount(inputs: Inputs, findings: Findings, ours: Point, theirs: Point): void {
  if (elementOf(findings.ours, "k") === elementOf(findings.theirs, "k")) return;
  const [mine, other] = [ours, theirs].map(vanishingRows);
  const isPlain = mine.length === inputs.n && mine.join() === other.join() && areIndependent(inputs, mine);
  findings.close("k", undefined, 0, isPlain ? undefined : "l1-active-rows");
}

/** The manual lets the library perturb `e` by rounding errors, but not its padding. */
function judgeMatrix(inputs: Inputs, findings: Findings): void {
  const { n, mpl, e, lde } = inputs;
  const tolerance = ALLOWED_ERROR * largest(columnSizes({ ...inputs, m: mpl }));
  for (let index = 0; index < (mpl - 1) * lde + n; index++) {
    const theirs = elementOf(findings.theirs, "e", index);
    if (Object.is(e[index], theirs) || (index % lde < n && isWithin(e[index], theirs, tolerance))) continue;
    const text = `e[${index}] was ${e[index]} and became ${theirs}`;
    findings.differ({ kind: "changed input", argument: "e", index, text });
  }
}

function judgeMonitor({ n, iprint }: Inputs, findings: Findings, tolerance: number): void {
  const { callbacks, values } = findings.theirs;
  if (callbacks === undefined) return;
  const count = `ran ${callbacks.length} times in the library, with iprint = ${iprint}`;
  const last = callbacks.at(-1);
  if (iprint < 0) {
    if (last !== undefined) findings.reject("monit", count, "l1-monitor");
  } else if (last === undefined || (iprint === 0 && callbacks.length > 1)) {
    findings.reject("monit", count);
  } else if (last.n !== n || !isWithin(Number(last.el1n), Number(values.el1n), tolerance)) {
    findings.reject(
      "monit",
      `last got n = ${last.n} and el1n = ${last.el1n}, but the library's el1n is ${values.el1n}`,
    );
  }
}

export const e02gb: Rules<Inputs> = {
  documentedConditions: ["fewEquations", "smallMpl", "infeasible"],

  violations: (inputs) => ({ zeroRow: hasZeroRow(inputs) }),

  excuseStatus(inputs, ours, theirs) {
    if (hasZeroRow(inputs)) return "l1-zero-row";
    if (inputs.mxs > 0 && (ours === STEP_LIMIT || theirs === STEP_LIMIT)) return "l1-step-limit";
    const gaveUp = ours === ILL_CONDITIONED || theirs === ILL_CONDITIONED || theirs === INFEASIBLE;
    if (gaveUp && isBadlyScaled(inputs)) return "l1-conditioning";
    const { n, mpl, iw } = inputs;
    return theirs === BAD_ARGUMENT && iw < 2 * (3 * mpl + 2 * (n + 2) ** 2) ? "l1-sizes" : undefined;
  },

  judge(inputs, findings) {
    if (findings.ours.status !== 0 || findings.theirs.status !== 0) return;
    const { m, n } = inputs;
    const xOf = (outcome: Outcome): Float64Array => new Float64Array(n).map((_, j) => elementOf(outcome, "x", j));
    const [ours, theirs] = [pointAt(inputs, xOf(findings.ours)), pointAt(inputs, xOf(findings.theirs))];
    if (!Number.isFinite(theirs.norm) && Number.isFinite(ours.norm)) {
      findings.reject("x", "is not finite in the library's answer");
      return;
    }
    const library: Side = { name: "the library's", outcome: findings.theirs, point: theirs, leeway: "l1-conditioning" };
    const tolerance = Math.max(sum(ours.tight, m), sum(theirs.tight, m));
    const excess = theirs.norm - ours.norm;
    const open = excess > tolerance && excess <= sum(ours.loose, m) ? library.leeway : undefined;
    const describe = (): string => `the norm is ${theirs.norm} at the library's x and ${ours.norm} at ours`;
    findings.close("el1n", undefined, tolerance, open);
    findings.pair({ key: "x", ours: ours.norm, theirs: theirs.norm, tolerance, describe }, open);
    for (const side of [library, { name: "our", outcome: findings.ours, point: ours }]) {
      judgePoint(inputs, findings, side);
      judgeActiveRows(inputs, findings, side);
    }
    judgeCount(inputs, findings, ours, theirs);
    judgeMatrix(inputs, findings);
    judgeMonitor(inputs, findings, sum(theirs.loose, m));
  },
};
