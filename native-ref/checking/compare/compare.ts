/** Judges two outcomes of one call, from the call's data alone: mishaps first, then codes, then values. */

import { extentOf, isInput, type Shape, scalarErrors, shapeOf, usedIndices } from "../calls/shape.js";
import { type Call, isNumbers, type Outcome, type Value, type Values } from "../calls/types.js";
import { rulesFor } from "../families/index.js";
import type { Rules } from "../families/types.js";
import { elementOf, Findings } from "./findings.js";
import { judgeOutputs } from "./outputs.js";
import type { QuestionId } from "./questions.js";
import { isOwnCondition, isUsable, judgeStatus, ourErrorIn } from "./status.js";
import { ALLOWED_ERROR } from "./tolerance.js";
import type { Verdict } from "./types.js";

const IDENTICAL: Verdict = { agrees: true, differences: [], open: [], share: 0, relative: 0 };

function equalUpTo(extent: number, ours: Value | undefined, theirs: Value | undefined): boolean {
  if (!isNumbers(ours) || !isNumbers(theirs)) return ours === theirs;
  for (let i = 0; i < extent; i++) if (ours[i] !== theirs[i]) return false;
  return true;
}

/** The shortcut for equal outcomes. NaN is not equal to itself, so it goes on to the full comparison. */
function areIdentical(shape: Shape, inputs: Values, ours: Outcome, theirs: Outcome): boolean {
  return (
    ours.status === 0 &&
    theirs.status === 0 &&
    !ours.mishaps?.length &&
    !theirs.mishaps?.length &&
    theirs.visits === undefined &&
    ours.values.returned === theirs.values.returned &&
    shape.outputs.every((output) =>
      equalUpTo(extentOf(shape, inputs, output, ours.values), ours.values[output.key], theirs.values[output.key]),
    )
  );
}

/** The keys of the real inputs in which the routine would read NaN or an infinity. */
function nonFiniteInputs(shape: Shape, inputs: Values): string[] {
  const spoiled = shape.leaves.filter((leaf) => {
    const value = inputs[leaf.key];
    if (leaf.type !== "real" || !isInput(leaf) || value === undefined) return false;
    if (isNumbers(value) ? value.every(Number.isFinite) : Number.isFinite(value)) return false;
    return usedIndices(shape, inputs, leaf, "reads").some((i) => !isNumbers(value) || !Number.isFinite(value[i]));
  });
  return spoiled.map(({ key }) => key);
}

/** The open question, if any, that excuses every difference in this call (`whole`), or only in its code and mishaps. */
function blankets(shape: Shape, inputs: Values, rules: Rules): { whole?: QuestionId; status?: QuestionId } {
  if (scalarErrors(shape, inputs).length > 0) return {};
  const spoiled = nonFiniteInputs(shape, inputs);
  if (spoiled.some((key) => !rules.elementwise?.includes(key))) return { whole: "non-finite", status: "non-finite" };
  const whole = rules.unspecified?.(inputs as never);
  return { whole, status: whole ?? (spoiled.length > 0 ? "non-finite" : undefined) };
}

function judgeMishaps(findings: Findings, rules: Rules): void {
  const { shape, ours, theirs } = findings;
  for (const mishap of ours.mishaps ?? [])
    findings.differ({ ...mishap, text: `nag-shim itself failed: ${mishap.text}` });
  if (!theirs.mishaps?.length) return;
  const ownCondition = isOwnCondition(shape, rules, ourErrorIn(findings, rules));
  for (const mishap of theirs.mishaps)
    findings.differ(mishap, findings.blanket ?? (ownCondition ? "codes" : undefined));
}

function judgeResults(findings: Findings, rules: Rules): void {
  const inputs = findings.inputs as never;
  if (rules.judge !== undefined) rules.judge(inputs, findings);
  else judgeOutputs(findings, { allowance: (key, ours) => rules.allowance?.(inputs, key, ours, findings) ?? 0 });
}

/** What a function returns after an error is compared where the description gives it, but is no more certain than that. */
function judgeError(findings: Findings, rules: Rules): void {
  rules.judgeError?.(findings.inputs as never, findings);
  if (ourErrorIn(findings, rules)?.gives === undefined) return;
  findings.blanket ??= "outputs-after-error";
  findings.close("returned", undefined, ALLOWED_ERROR * Math.abs(elementOf(findings.ours, "returned")));
}

/**
 * Whether two outcomes of a call agree as far as NAG's documents and double precision let one tell. Workspaces,
 * messages and iteration counts are not compared. It costs about as much as the call, and far less if the outcomes
 * are identical.
 */
export function compareOutcomes(call: Call, ours: Outcome, theirs: Outcome): Verdict {
  const [shape, inputs] = [shapeOf(call.routine), call.values];
  if (areIdentical(shape, inputs, ours, theirs)) return IDENTICAL;
  const rules = rulesFor(shape.family);
  const findings = new Findings(shape, call, ours, theirs);
  const blanket = blankets(shape, inputs, rules);

  findings.blanket = blanket.status;
  judgeMishaps(findings, rules);
  if (ours.status === undefined || theirs.status === undefined) return findings.verdict();
  const isRenamed = ours.status !== theirs.status && judgeStatus(findings, rules);

  findings.blanket = blanket.whole;
  const hasOutputs = isUsable(shape, ours.status) && (isRenamed || isUsable(shape, theirs.status));
  if (hasOutputs) judgeResults(findings, rules);
  else if (ours.status === theirs.status) judgeError(findings, rules);
  return findings.verdict();
}
