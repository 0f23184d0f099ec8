import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROUTINES } from "../../compat/description/index.js";
import * as compat from "../../compat/index.js";
import { describeCall, type Inputs } from "../../native-ref/checking/calls/describe.js";
import { type Call, type Outcome, performCall, shapeOf } from "../../native-ref/checking/calls/index.js";
import { compareOutcomes } from "../../native-ref/checking/compare/index.js";
import { cachedBuild } from "../../native-ref/programs/toolchain/index.js";
import { referenceLibrary } from "../../native-ref/reference/index.js";
import { nagShim } from "../support/command.js";

export const SHAPES = ROUTINES.map(({ name }) => shapeOf(name));
/** The families of the reference library, but for the support routines. Each has cases and rules of its own. */
const IN_REFERENCE = /^(g01(kk|lb|ta)|e01[bd]a|e02(b[abcd]|d[aefh]|gb|za))$/;
export const NUMERICAL = SHAPES.filter(({ family }) => IN_REFERENCE.test(family));

/** A library of this folder's C file, which takes from `wrapped` whatever it does not define. */
export function plantedLibrary(file = "planted.c", wrapped = referenceLibrary()) {
  const linking = ["-Wl,--no-as-needed", wrapped, `-Wl,-rpath,${dirname(wrapped)}`, "-ldl", "-lm"];
  const directory = cachedBuild({
    name: "planted",
    purpose: "the library with planted faults",
    files: { "planted.c": readFileSync(new URL(file, import.meta.url), "utf8") },
    commands: [["cc", "-shared", "-fPIC", "planted.c", "-o", "libplanted.so", ...linking]],
  });
  return join(directory, "libplanted.so");
}

export function runDiff(args: string[], env: Record<string, string> = {}) {
  return nagShim(["diff", ...args], { env: { ...process.env, NAG_SHIM_LIB: "", ...env } });
}

/** What a pretended library changes: the values in place, and the rest of the outcome by returning it. */
export type Change = (values: Record<string, never>, ours: Outcome) => unknown;

/** Compares our outcome with a changed copy of it. */
export function judged(call: Call, change: Change) {
  const ours = performCall(compat, call);
  const values = structuredClone(ours.values) as Record<string, never>;
  const theirs = { status: ours.status, values, ...(change(values, ours) as Partial<Outcome>) };
  return { call, ours, theirs, verdict: compareOutcomes(call, ours, theirs) };
}

/** "agrees", the open questions, or the first difference. */
export function ruling(routine: string, inputs: Inputs, change: Change) {
  const { differences, open } = judged(describeCall(routine, inputs), change).verdict;
  if (differences.length > 0) return `${differences[0].kind} ${differences[0].argument}`;
  return open.map(({ question }) => question).join() || "agrees";
}

export function scaled(value: number | Float64Array | undefined, factor: (index: number) => number) {
  return typeof value === "number" ? value * factor(0) : value?.map((item, i) => item * factor(i));
}
