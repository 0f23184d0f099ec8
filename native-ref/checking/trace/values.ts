/** From the fields of a record, as the trace laid them out, to values under today's description. */

import type { Argument } from "../../../compat/description/index.js";
import { isStatus } from "../../described.js";
import { blankArray, extentOf, type Shape, type Status, shapeOf, type Value, type Values } from "../calls/index.js";
import { violatedConstraint } from "../calls/shape.js";
import { ABSENT, type FieldValue, TOO_LARGE } from "./fields.js";
import { corrupt, MOST_PAYLOAD_BYTES } from "./format.js";
import { type CallLayout, mayBeNull, slotsNamed } from "./layout.js";
import type { RecordedCall, RecordedReturn } from "./types.js";

export const PAST_LIMIT = `the inputs or the outputs of one call may take at most ${MOST_PAYLOAD_BYTES} bytes`;
const DESCRIBED_OTHERWISE = "it was recorded under another description of its arguments";

interface Match {
  readonly fields: readonly Argument[];
  readonly written: readonly Argument[];
}

const knownMatches = new WeakMap<CallLayout, Match | undefined>();

/** Today's argument for each field. They are matched by position, which is what the program went by. */
function matchOf(layout: CallLayout): Match | undefined {
  if (!knownMatches.has(layout)) {
    const slots = slotsNamed(layout.name);
    const fits =
      slots?.length === layout.fields.length &&
      layout.fields.every(({ type, isArray }, i) => type === slots[i].type && isArray === Boolean(slots[i].extent));
    const written = slots?.filter((_, i) => layout.fields[i]?.intent !== "in") ?? [];
    knownMatches.set(layout, fits ? { fields: slots, written } : undefined);
  }
  return knownMatches.get(layout);
}

/** The status, or on entry the mode, is set apart. */
function keyed(slots: readonly Argument[], fields: readonly FieldValue[]): [Record<string, Value>, Status | undefined] {
  const values: Record<string, Value> = {};
  let status: Status | undefined;
  for (const [i, { key, type }] of slots.entries()) {
    const value = fields[i];
    if (value === undefined || typeof value === "symbol" || (type === "callback" && value === "")) continue;
    if (isStatus({ type })) status = value as Status;
    else values[key] = value;
  }
  return [values, status];
}

/** In format 1 the extents are fixed, so another length is damage. */
function lengthProblem(shape: Shape, inputs: Values, values: Values, format: number): string | undefined {
  for (const leaf of shape.leaves) {
    const given = values[leaf.key] as ArrayLike<unknown> | undefined;
    if (leaf.extent === undefined || given === undefined) continue;
    const extent = extentOf(shape, inputs, leaf, values === inputs ? undefined : values);
    if (given.length === extent) continue;
    const problem = `${leaf.name} of ${shape.name} has ${given.length} elements, not ${extent}`;
    if (format === 1) throw corrupt(problem);
    return `${DESCRIBED_OTHERWISE}: ${problem}`;
  }
  return undefined;
}

/** @param given the name of a dummy routine, "null" in CL, or nothing for the program's own function */
function callbackProblem({ name, parameters, dummies }: Argument, given: string | undefined): string | undefined {
  if (given === "null") return dummies ? undefined : `${name} is a null pointer`;
  if (given === undefined ? parameters : dummies?.includes(given)) return undefined;
  return `${name} is ${given === undefined ? "a routine of the program's" : "a dummy routine"} that it does not take`;
}

type CallEntry = Pick<RecordedCall, "values" | "mode" | "problem">;

export function readEntry(layout: CallLayout, fields: readonly FieldValue[], format: number): CallEntry {
  const slots = matchOf(layout)?.fields;
  if (slots === undefined) {
    return { values: {}, problem: slotsNamed(layout.name) ? DESCRIBED_OTHERWISE : "only a newer nag-shim knows it" };
  }
  const [shape, [values, mode]] = [shapeOf(layout.name), keyed(slots, fields)];
  const violated = violatedConstraint(shape, values);
  let problem: string | undefined;
  for (const [i, slot] of slots.entries()) {
    if (fields[i] === undefined && slot.intent !== "out") problem ??= DESCRIBED_OTHERWISE;
    if (fields[i] === TOO_LARGE && !violated) problem ??= PAST_LIMIT;
    if (slot.type === "callback") {
      if (fields[i] === ABSENT && shape.form === "cl") values[slot.key] = "null";
      problem ??= callbackProblem(slot, values[slot.key] as string | undefined);
    }
    if (fields[i] !== ABSENT) continue;
    if (mayBeNull(slot) || slot.key === "returned" || (violated && slot.extent)) continue;
    if (extentOf(shape, values, slot) > 0) problem ??= `${slot.name} is a null pointer`;
    else if (slot.intent !== "out") values[slot.key] = blankArray(slot, 0);
  }
  if (violated === undefined) problem ??= lengthProblem(shape, values, values, format);
  else if (!shape.errors.some(({ key }) => key === violated.key)) {
    problem ??= `it breaks the constraint ${violated.require}, which has no code`;
  }
  return { values, mode: mode as number | undefined, problem };
}

/** With a null `fail`, to return is to succeed. */
export function readExit(
  call: RecordedCall,
  layout: CallLayout,
  fields: readonly FieldValue[],
  format: number,
): Pick<RecordedReturn, "outcome" | "problem"> {
  if (call.problem !== undefined) return { problem: call.problem };
  if (fields.includes(TOO_LARGE)) return { problem: "its outputs were too large to record" };
  const [shape, { written }] = [shapeOf(call.routine), matchOf(layout) as Match];
  if (shape.outputs.some(({ key }) => !written.some((slot) => slot.key === key)))
    return { problem: DESCRIBED_OTHERWISE };
  const [values, status = 0] = keyed(written, fields);
  const problem = lengthProblem(shape, call.values, values, format);
  return problem === undefined ? { outcome: { status, values } } : { problem };
}

export function readCallback(layout: CallLayout, fields: readonly FieldValue[], isReturn: boolean): Values | undefined {
  const slots = matchOf(layout)?.[isReturn ? "written" : "fields"];
  return slots === undefined || fields.includes(TOO_LARGE) ? undefined : keyed(slots, fields)[0];
}
