/** Asks a library every open question, and notes what each side did. Nothing here can fail a run. */
import * as compat from "../../../../compat/index.js";
import { showEnding, showValue } from "../../../report/example.js";
import type { Tally } from "../../../report/tally.js";
import { performCall } from "../../calls/perform.js";
import { extentOf, nameOf, type Shape } from "../../calls/shape.js";
import type { Call, Outcome } from "../../calls/types.js";
import type { QuestionId } from "../../compare/questions.js";
import { callFor } from "../cases.js";
import type { IsolatedLibrary } from "../isolated-library.js";
import type { Patience } from "../patience.js";
import { CONDUCT_PROBES, conductCall, conductResult } from "./conduct.js";
import { DISTRIBUTION_PROBES } from "./distributions.js";
import { L1_PROBES } from "./l1.js";
import { SPLINE_PROBES } from "./splines.js";
import { codeProbes, SUPPORT_PROBES } from "./tabled.js";
import type { Probe } from "./types.js";

/** Answers are told apart at this many digits, which rounding errors leave alone in these small problems. */
const DIGITS = 9;
/** Relative to the largest element, what is smaller is rounding error. */
const NOISE = 1e-13;

const PROBES: readonly Probe[] = [...DISTRIBUTION_PROBES, ...L1_PROBES, ...SPLINE_PROBES, ...SUPPORT_PROBES];

interface Asking {
  readonly question: QuestionId;
  readonly asks: string;
  readonly call: Call;
  readonly shows?: readonly string[];
}

function rounded(value: Outcome["values"][string], isSolution: boolean): Outcome["values"][string] {
  const round = (number: number): number =>
    Number.isInteger(number) ? number + 0 : Number(number.toPrecision(DIGITS));
  if (typeof value === "number") return round(value);
  if (!(value instanceof Float64Array)) return value;
  const floor = isSolution ? NOISE * Math.max(...value.map(Math.abs)) : 0;
  return value.map((number) => (Math.abs(number) < floor ? 0 : round(number)));
}

function describe(shape: Shape, { call, shows = [] }: Asking, outcome: Outcome): string {
  const mishaps = outcome.mishaps?.map(({ text }) => text.replace(/^the library /, "")) ?? [];
  if (outcome.status === undefined) return mishaps.join("; ");
  const shown = shows.map((key) => {
    if (key === "monit") return `monit called ${outcome.visits?.monit.length} times`;
    const output = shape.outputs.find((leaf) => leaf.key === key);
    const extent = output === undefined ? 1 : extentOf(shape, call.values, output);
    const text = showValue(rounded(outcome.values[key], key === "c"), extent);
    return output === undefined ? text : `${nameOf(shape, key)} = ${text}`;
  });
  return [...(shape.errors.length > 0 ? [showEnding(shape, outcome)] : []), ...shown, ...mishaps].join(", ");
}

export function askingsFor(shape: Shape): Asking[] {
  const own = PROBES.filter(({ of }) => of.includes(shape.name) || of.includes(shape.family));
  return [
    ...codeProbes(shape).map(({ asks, call }) => ({ question: "codes" as const, asks, call })),
    ...own.map(({ problem, ...rest }) => ({ ...rest, call: callFor(shape, problem) })),
  ];
}

export async function probeRoutines(
  shapes: readonly Shape[],
  { library, tally, patience }: { library: IsolatedLibrary; tally: Tally; patience: Patience },
): Promise<void> {
  for (const shape of shapes) {
    for (const asking of askingsFor(shape)) {
      if (patience.hasGivenUp(shape.name)) {
        tally.warn("the open points of a routine that kept stopping, crashing or hanging were not all probed");
        break;
      }
      const [ours, theirs] = [performCall(compat, asking.call), await library.perform(asking.call)];
      const [mine, other] = [describe(shape, asking, ours), describe(shape, asking, theirs)];
      tally.addProbe(asking.question, {
        routine: shape.name,
        asks: asking.asks,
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
