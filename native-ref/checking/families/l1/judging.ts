/** An L1 fit may have many solutions, so each side's point is judged by its norm and its feasibility. */

import * as compat from "../../../../compat/index.js";
import { performCall } from "../../calls/perform.js";
import type { Outcome, Status } from "../../calls/types.js";
import { elementOf, type Findings, isWithin } from "../../compare/findings.js";
import { ALLOWED_ERROR, largest, UNDERFLOW } from "../../compare/tolerance.js";
import { answerOf, type L1Answer } from "./answer.js";
import { areIndependent, columnSizes, type L1Point, type Problem, sum, vanishingRows } from "./point.js";

export type L1Inputs = Problem & Record<"mxs" | "iprint" | "iw", number>;

export const INFEASIBLE = 1;
const STEP_LIMIT = 2;
export const ILL_CONDITIONED = 3;
export const BAD_ARGUMENT = 4;
/** From this ratio of the columns' sizes on, the manual's advice to rescale applies. */
const BADLY_SCALED = 1e4;
/** However steps are counted, this many for each row are enough. The manual suggests a modest multiple of n in all. */
const AMPLE_STEPS = 1000;
/** Two solutions are the same if each term A(i, j)·x(j) is, to this share of the largest. */
const SAME_POINT = 1e-8;

export function isBadlyScaled(inputs: L1Inputs): boolean {
  const sizes = columnSizes(inputs).filter((size) => size > 0);
  return largest(sizes) > BADLY_SCALED * sizes.reduce((a, b) => Math.min(a, b), Infinity);
}

/** The sizes may be wrong too, so it stays inside `e`. */
export function hasZeroRow({ n, mpl, e, lde }: L1Inputs): boolean {
  const rows = n > 0 && lde >= n ? Math.min(mpl, 1 + (e.length - n) / lde) : 0;
  for (let i = 0; i + 1 <= rows; i++) if (largest(e, i * lde, i * lde + n) === 0) return true;
  return false;
}

/** `k` must agree only at a nondegenerate vertex: exactly n residuals vanish, in the same independent rows on both sides. */
export function judgeCount(inputs: L1Inputs, findings: Findings, ours: L1Point, theirs: L1Point): void {
  if (elementOf(findings.ours, "k") === elementOf(findings.theirs, "k")) return;
  const [mine, other] = [ours, theirs].map(vanishingRows);
  const isPlain = mine.length === inputs.n && mine.join() === other.join() && areIndependent(inputs, mine);
  findings.close("k", undefined, 0, isPlain ? undefined : "l1-active-rows");
}

/** The manual lets the library perturb `e` by rounding errors, but not its padding. */
export function judgeMatrix(inputs: L1Inputs, findings: Findings): void {
  const { n, mpl, e, lde } = inputs;
  const tolerance = ALLOWED_ERROR * largest(columnSizes({ ...inputs, m: mpl }));
  for (let index = 0; index < (mpl - 1) * lde + n; index++) {
    const theirs = elementOf(findings.theirs, "e", index);
    if (Object.is(e[index], theirs) || (index % lde < n && isWithin(e[index], theirs, tolerance))) continue;
    const text = `e[${index}] was ${e[index]} and became ${theirs}`;
    findings.differ({ kind: "changed input", argument: "e", index, text });
  }
}

export function judgeMonitor(inputs: L1Inputs, findings: Findings, solution: L1Point): void {
  const { m, n, iprint } = inputs;
  const callbacks = findings.theirs.visits?.monit;
  if (callbacks === undefined) return;
  const count = `ran ${callbacks.length} times in the library, with iprint = ${iprint}`;
  const last = callbacks.at(-1);
  if (iprint < 0) {
    if (last !== undefined) findings.reject("monit", count, "l1-monitor");
  } else if (last === undefined || (iprint === 0 && callbacks.length > 1)) {
    findings.reject("monit", count);
  } else {
    const { norm } = answerOf(inputs, "monit's", { values: last }).point;
    const isFinal = [Number(last.el1n), norm].every((given) => isWithin(given, solution.norm, sum(solution.loose, m)));
    if (last.n === n && isFinal) return;
    const given = `n = ${last.n}, el1n = ${last.el1n} and an x of norm ${norm}`;
    findings.reject("monit", `last got ${given}, but the norm at the library's solution is ${solution.norm}`);
  }
}

export function judgeSolutions(inputs: L1Inputs, findings: Findings, own: L1Answer, library: L1Answer): void {
  const [{ m }, ours, theirs] = [inputs, own.point, library.point];
  const tolerance = Math.max(sum(ours.tight, m), sum(theirs.tight, m));
  const excess = theirs.norm - ours.norm;
  const open = excess > tolerance && excess <= sum(ours.loose, m) ? library.leeway : undefined;
  const [mine, stated] = [own, library].map(({ outcome }) => elementOf(outcome, "el1n"));
  findings.pair({ key: "el1n", ours: mine, theirs: stated, tolerance: tolerance + UNDERFLOW }, open);
  const describe = (): string => `the norm is ${theirs.norm} at the library's x and ${ours.norm} at ours`;
  findings.pair({ key: "x", ours: ours.norm, theirs: theirs.norm, tolerance, describe }, open);
}

/** Another point with the same norm is no disagreement. It is reported, since a program may depend on which it gets. */
export function notePoint(inputs: L1Inputs, findings: Findings): void {
  const { ours, theirs } = findings;
  const sizes = columnSizes(inputs);
  const terms = (side: Outcome): Float64Array => sizes.map((size, j) => size * elementOf(side, "x", j));
  const [mine, other] = [terms(ours), terms(theirs)];
  const tolerance = SAME_POINT * Math.max(largest(mine), largest(inputs.f, 0, inputs.m));
  const j = mine.findIndex((term, i) => !isWithin(term, other[i], tolerance));
  if (j >= 0) findings.close("x", j, 0, ours.status === 0 && theirs.status === 0 ? "several-optima" : "l1-step-limit");
}

/** A library that reports success is held to the optimum, even if we stopped at the step limit. */
export function ourSolution(inputs: L1Inputs, own: L1Answer): L1Answer {
  if (own.outcome.status === 0) return own;
  return answerOf(
    inputs,
    own.name,
    performCall(compat, { routine: "e02gbf", values: { ...inputs, mxs: 0, iprint: -1 } }),
  );
}

/** Whether one side stopped at `mxs`, and the other may simply have got further in as many steps. */
export function isStepLimitOpen({ mxs, mpl }: L1Inputs, ours: Status, theirs: Status): boolean {
  const other = ours === STEP_LIMIT ? theirs : ours;
  const isFinished = other === 0 || other === INFEASIBLE || other === ILL_CONDITIONED;
  return mxs > 0 && mxs < AMPLE_STEPS * mpl && isFinished && (ours === STEP_LIMIT || theirs === STEP_LIMIT);
}
