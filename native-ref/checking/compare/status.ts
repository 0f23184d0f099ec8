/** Compares error codes, allowing for those that we inferred and for calls that break several rules. */

import type { RoutineError } from "../../../compat/description/index.js";
import { plainText } from "../../described.js";
import { hasStatus, type Shape, scalarErrors, twinsOf } from "../calls/shape.js";
import type { Status, Values } from "../calls/types.js";
import type { Rules } from "../families/types.js";
import type { Findings } from "./findings.js";
import type { QuestionId } from "./questions.js";
import { isNearThreshold } from "./thresholds.js";

/** These mean the same in every routine, so none is another spelling of a code that we inferred. */
const SYSTEM_FAILURES: readonly Status[] = [-99, -399, -999, "NE_INTERNAL_ERROR", "NE_NO_LICENCE", "NE_ALLOC_FAIL"];

export function describeStatus({ form, statusArgument }: Shape, status: Status): string {
  if (form === "fl") return `${statusArgument?.name ?? "ifail"} ${status}`;
  if (status === 0) return "NE_NOERROR";
  return typeof status === "string" ? status : `code ${status}`;
}

/** Whether the outputs mean something after this status. */
export function isUsable({ errors }: Shape, status: Status | undefined): boolean {
  return status === 0 || errors.some((error) => error.warning && hasStatus(error, status));
}

/** The errors whose conditions hold. After a failed check on scalars the extents mean nothing, so arrays are not read. */
function deservedErrors(shape: Shape, inputs: Values, rules: Rules): RoutineError[] {
  const onScalars = scalarErrors(shape, inputs);
  if (onScalars.length > 0) return onScalars;
  const violated = rules.violations?.(inputs as never) ?? {};
  return shape.errors.filter(({ key }) => violated[key]);
}

function isConditionDocumented(shape: Shape, rules: Rules, { key }: RoutineError): boolean {
  const inTwin = twinsOf(shape).some(({ errors }) =>
    errors.some((error) => error.key === key && error.evidence === "documented"),
  );
  return inTwin || rules.documentedConditions?.includes(key) === true;
}

/** The errors on array contents that may apply as well as a failed scalar check. */
function hiddenErrors(shape: Shape, inputs: Values, rules: Rules): RoutineError[] {
  const onContents = shape.errors.filter(({ violated, warning }) => violated === undefined && !warning);
  const missing = shape.leaves.some(({ key, intent }) => intent === "in" && inputs[key] === undefined);
  if (missing) return onContents;
  const violated = rules.violations?.(inputs as never) ?? {};
  return onContents.filter(({ key }) => violated[key]);
}

/** The open question, if any, under which the two different codes are no disagreement. */
function excuse(findings: Findings, rules: Rules, ourError: RoutineError | undefined): QuestionId | undefined {
  const { shape, inputs } = findings;
  const [ours, theirs] = [findings.ours.status, findings.theirs.status] as Status[];
  const onScalars = scalarErrors(shape, inputs).length > 0;
  const specific = onScalars ? undefined : rules.excuseStatus?.(inputs as never, ours, theirs, findings);
  if (specific !== undefined) return specific;
  if (isNearThreshold(findings)) return "thresholds";
  if (ourError === undefined) return undefined;
  if (theirs === 0 || SYSTEM_FAILURES.includes(theirs))
    return isConditionDocumented(shape, rules, ourError) ? undefined : "codes";
  const deserved = [...deservedErrors(shape, inputs, rules), ...(onScalars ? hiddenErrors(shape, inputs, rules) : [])];
  if (deserved.some(({ status }) => status === theirs)) return "precedence";
  // Without rules of its own, we cannot tell whether the contents break the library's rule as well as ours.
  const isOnContents = ({ violated, warning, varies }: RoutineError): boolean => !(violated || warning || varies);
  const rivals = rules.violations || rules.judge || !isOnContents(ourError) ? [] : shape.errors.filter(isOnContents);
  if (rivals.some(({ status }) => status === theirs)) return "precedence";
  if (shape.form === "cl" && typeof theirs === "number") return "code-numbers";
  return ourError.evidence === "documented" ? undefined : "codes";
}

/** The description of the error that we reported. */
export function ourErrorIn({ shape, inputs, ours }: Findings, rules: Rules): RoutineError | undefined {
  if (ours.status === 0) return undefined;
  const isOurs = (error: RoutineError): boolean => hasStatus(error, ours.status);
  return (
    deservedErrors(shape, inputs, rules).find(isOurs) ??
    shape.errors.find((error) => isOurs(error) && error.violated === undefined)
  );
}

/** Whether only we, and not NAG's documents, make this an error, so that a library may do anything instead. */
export function isOwnCondition(shape: Shape, rules: Rules, error: RoutineError | undefined): boolean {
  return error !== undefined && !isConditionDocumented(shape, rules, error);
}

/**
 * For two statuses that differ.
 * @returns whether the library's is taken to be ours under another name or number
 */
export function judgeStatus(findings: Findings, rules: Rules): boolean {
  const { shape } = findings;
  const [ours, theirs] = [findings.ours.status, findings.theirs.status] as Status[];
  const ourError = ourErrorIn(findings, rules);
  const reason = ourError === undefined ? "" : ` (${plainText(ourError.when)})`;
  const text = `the library gives ${describeStatus(shape, theirs)} and we give ${describeStatus(shape, ours)}${reason}`;
  const argument = shape.statusArgument?.name;
  const open = findings.blanket ?? excuse(findings, rules, ourError);
  findings.differ({ kind: "status", argument, text }, open);
  return open === "codes" || open === "code-numbers";
}
