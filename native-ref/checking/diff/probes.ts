/** Asks a library every open question, and notes what each side did. Nothing here can fail a run. */

import * as compat from "../../../compat/index.js";
import { showEnding, showValue } from "../../report/example.js";
import type { Tally } from "../../report/tally.js";
import { performCall } from "../calls/perform.js";
import { extentOf, nameOf, type Shape } from "../calls/shape.js";
import type { Outcome } from "../calls/types.js";
import { ownProbes } from "../families/index.js";
import { callFor } from "./cases.js";
import { CONDUCT_PROBES, conductCall, conductResult } from "./conduct.js";
import { codeProbes, type ProbeCall, thresholdProbes } from "./described-probes.js";
import type { IsolatedLibrary } from "./isolated-library.js";
import type { Patience } from "./patience.js";

/** Answers are told apart at this many digits, which rounding errors leave alone in these small problems. */
const DIGITS = 9;
/** Relative to the largest element, what is smaller is rounding error. */
const NOISE = 1e-13;

function rounded(value: Outcome["values"][string], isSolution: boolean): Outcome["values"][string] {
  const round = (number: number): number =>
    Number.isInteger(number) ? number + 0 : Number(number.toPrecision(DIGITS));
  if (typeof value === "number") return round(value);
  if (!(value instanceof Float64Array)) return value;
  const floor = isSolution ? NOISE * Math.max(...value.map(Math.abs)) : 0;
  return value.map((number) => (Math.abs(number) < floor ? 0 : round(number)));
}

function describe(shape: Shape, { call, shows = [] }: ProbeCall, outcome: Outcome): string {
  const mishaps = outcome.mishaps?.map(({ text }) => text.replace(/^the library /, "")) ?? [];
  if (outcome.status === undefined) return mishaps.join("; ");
  const shown = shows.map((key) => {
    if (outcome.visits?.[key]) return `${key} called ${outcome.visits[key].length} times`;
    const output = shape.outputs.find((leaf) => leaf.key === key);
    const extent = output === undefined ? 1 : extentOf(shape, call.values, output, outcome.values);
    const text = showValue(rounded(outcome.values[key], key === "c"), extent);
    return output === undefined ? text : `${nameOf(shape, key)} = ${text}`;
  });
  return [...(shape.errors.length > 0 ? [showEnding(shape, outcome)] : []), ...shown, ...mishaps].join(", ");
}

export function probesFor(shape: Shape): ProbeCall[] {
  const own = ownProbes(shape).map(({ problem, ...rest }) => ({ ...rest, call: callFor(shape, problem) }));
  return [...codeProbes(shape), ...thresholdProbes(shape), ...own];
}

export async function probeRoutines(
  shapes: readonly Shape[],
  { library, tally, patience }: { library: IsolatedLibrary; tally: Tally; patience: Patience },
): Promise<void> {
  for (const shape of shapes) {
    for (const probe of probesFor(shape)) {
      if (patience.hasGivenUp(shape.name)) {
        tally.warn("the open points of a routine that kept stopping, crashing or hanging were not all probed");
        break;
      }
      const [ours, theirs] = [performCall(compat, probe.call), await library.perform(probe.call)];
      const [mine, other] = [describe(shape, probe, ours), describe(shape, probe, theirs)];
      tally.addProbe(probe.question, {
        routine: shape.name,
        asks: probe.asks,
        ours: mine,
        library: other,
        same: mine === other,
      });
      patience.charge(shape.name, theirs);
    }
  }
  for (const probe of CONDUCT_PROBES) {
    const shape = shapes.find((candidate) => probe.suits(candidate) && !patience.hasGivenUp(candidate.name));
    if (shape === undefined) continue;
    const call = conductCall(probe, shape);
    const seen = await library.observe(call, probe.manner);
    tally.addProbe(probe.question, conductResult(probe, call, seen));
    patience.charge(shape.name, seen.outcome);
  }
}
