/** Cuts one compared call down to what a reader needs. */

import type { Argument } from "../../compat/description/index.js";
import { enumName } from "../../compat/runtime/enumerations.js";
import { isUnset } from "../checking/calls/prepare.js";
import { extentOf, type Shape, scalarErrors, shapeOf } from "../checking/calls/shape.js";
import { type Call, isNumbers, type Outcome, type Value } from "../checking/calls/types.js";
import { describeStatus, isUsable } from "../checking/compare/status.js";
import type { Verdict } from "../checking/compare/types.js";
import type { Example, Origin, OutputRow } from "./types.js";

const MOST_INPUT_ELEMENTS = 64;
const MOST_OUTPUT_ROWS = 8;
const LONGEST_MESSAGE = 600;

/** A call, what each side made of it, and the verdict. */
export interface Comparison {
  readonly call: Call;
  readonly ours: Outcome;
  readonly theirs: Outcome;
  readonly verdict: Verdict;
}

function showNumber(value: number | undefined, argument?: Argument): string {
  if (value === undefined) return "none";
  if (isUnset(value)) return "unset";
  return (argument?.type === "enum" ? enumName(value) : undefined) ?? (Object.is(value, -0) ? "-0" : String(value));
}

export function showValue(value: Value | undefined, extent: number, argument?: Argument): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, MOST_INPUT_ELEMENTS));
  if (typeof value !== "object") return showNumber(value, argument);
  if (!isNumbers(value)) return JSON.stringify(value.slice(0, MOST_INPUT_ELEMENTS));
  const count = Math.min(extent, value.length);
  const shown = Array.from(value.subarray(0, Math.min(count, MOST_INPUT_ELEMENTS)), (item) =>
    showNumber(item, argument),
  );
  return `[${[...shown, ...(count > shown.length ? [`and ${count - shown.length} more`] : [])].join(", ")}]`;
}

function inputsOf(shape: Shape, { values }: Call): Record<string, string> {
  const refused = scalarErrors(shape, values).length > 0;
  const shown = shape.leaves.filter(
    ({ key, intent, extent }) => intent.startsWith("in") && values[key] !== undefined && !(refused && extent),
  );
  return Object.fromEntries(
    shown.map((leaf) => [leaf.name, showValue(values[leaf.key], extentOf(shape, values, leaf), leaf)]),
  );
}

function outputRows(shape: Shape, output: Argument, { call, ours, theirs, verdict }: Comparison): OutputRow[] {
  const own = verdict.differences.filter(({ argument }) => argument === output.name);
  const [mine, other] = [ours.values[output.key], theirs.values[output.key]];
  if (output.extent === undefined) {
    return [{ name: output.name, ours: showValue(mine, 1), library: showValue(other, 1), differs: own.length > 0 }];
  }
  const extent = extentOf(shape, call.values, output, ours.values);
  const flagged = own.flatMap(({ index }) => (index !== undefined && index >= 0 && index < extent ? [index] : []));
  const start = Math.max(0, Math.min((flagged[0] ?? 0) - 2, extent - MOST_OUTPUT_ROWS));
  const window = Array.from({ length: Math.min(extent, MOST_OUTPUT_ROWS) }, (_, i) => start + i);
  const at = (value: Value | undefined, i: number): string => showNumber(isNumbers(value) ? value[i] : undefined);
  return [...new Set([...window, ...flagged])].map((i) => ({
    name: `${output.name}[${i}]`,
    ours: at(mine, i),
    library: at(other, i),
    differs: flagged.includes(i) || own.some(({ index }) => index === undefined),
  }));
}

/** The status, or what happened instead. */
export function showEnding(shape: Shape, { status, mishaps }: Outcome): string {
  return status === undefined ? (mishaps?.[0].kind ?? "none") : describeStatus(shape, status);
}

function outputsOf(shape: Shape, comparison: Comparison): OutputRow[] {
  const { ours, theirs } = comparison;
  const differs = ours.status !== theirs.status;
  const rows = [{ name: "status", ours: showEnding(shape, ours), library: showEnding(shape, theirs), differs }];
  if (shape.returns !== undefined) {
    const [mine, other] = [ours, theirs].map(({ values }) => showValue(values.returned, 1));
    const isWrong = comparison.verdict.differences.some(({ argument = "returned" }) => argument === "returned");
    if (shape.statusArgument === undefined) rows.pop();
    rows.push({ name: "result", ours: mine, library: other, differs: isWrong });
  }
  const blamed = new Set(comparison.verdict.differences.map(({ argument }) => argument));
  const usable = isUsable(shape, ours.status) && isUsable(shape, theirs.status);
  const shown = shape.outputs.filter(({ name }) => usable || blamed.has(name));
  return [...rows, ...shown.flatMap((output) => outputRows(shape, output, comparison))];
}

export function exampleOf(comparison: Comparison, origin: Origin): Example {
  const { call, theirs, verdict } = comparison;
  const shape = shapeOf(call.routine);
  return {
    ...origin,
    differences: verdict.differences,
    inputs: inputsOf(shape, call),
    outputs: outputsOf(shape, comparison),
    message: theirs.message?.slice(0, LONGEST_MESSAGE),
  };
}
