/** Probes of how a library reports: what it prints and where, whether it returns, and whom it calls. */

import type { ProbeResult } from "../../report/types.js";
import type { Shape } from "../calls/shape.js";
import type { Call } from "../calls/types.js";
import type { QuestionId } from "../compare/questions.js";
import { errorCall, errorsToTry, makeCase } from "./cases.js";
import { Draw } from "./draw.js";
import type { Observation } from "./isolated-library.js";
import type { Manner } from "./protocol.js";

export interface ConductProbe {
  readonly question: QuestionId;
  readonly asks: string;
  readonly manner: Manner;
  /** Whether it can be asked of this routine. The first that suits is used. */
  suits(shape: Shape): boolean;
  /** The call is a valid one, not an error. */
  readonly valid?: true;
  /** What compat does, in the words of `conductOf`. Its way to halt is to throw `NagHardFailure`. */
  readonly ours: string;
}

const FRAME = /^ \*\* ABNORMAL EXIT from NAG Library routine \w+: IFAIL = *-?\d+\n \*\* NAG (soft|hard) failure/m;

function checksScalars(type: "ifail" | "fail"): (shape: Shape) => boolean {
  return (shape) => shape.statusArgument?.type === type && errorsToTry(shape)[0]?.violated !== undefined;
}

function withIfail(question: QuestionId, ifail: number, ending: string): ConductProbe {
  const ours = `prints the frame on standard output, ${ending}`;
  return { question, asks: `an error with ifail = ${ifail}`, manner: { ifail }, suits: checksScalars("ifail"), ours };
}

function withFail(asks: string, fail: Manner["fail"], ours: string, valid?: true): ConductProbe {
  return { question: "fail-modes", asks, manner: { fail }, suits: checksScalars("fail"), ours, valid };
}

export const CONDUCT_PROBES: readonly ConductProbe[] = [
  withIfail("message-unit", -1, "returns"),
  withIfail("ifail-modes", 0, "halts"),
  withIfail("ifail-modes", 7, "returns"),
  withFail("an error with NAGERR_DEFAULT", "default", "prints on standard error, halts"),
  withFail("an error with print set", "print", "prints on standard error, returns"),
  withFail("an error with a handler", "handler", "calls the handler, returns"),
  withFail("a success with a handler", "handler", "returns", true),
  {
    question: "settings",
    asks: "the count at the start",
    manner: {},
    suits: ({ family }) => family === "x06ac",
    valid: true,
    ours: "returns 1",
  },
];

export function conductCall({ valid }: ConductProbe, shape: Shape): Call {
  return valid ? makeCase(shape, 1).call : (errorCall(shape, errorsToTry(shape)[0], new Draw(0)) as Call);
}

export function conductOf(
  { outcome: { status, values, mishaps }, handled, stdout, stderr }: Observation,
  showsResult = false,
): string {
  const streams = Object.entries({ output: stdout, error: stderr }).filter(([, text]) => text.trim() !== "");
  const ending = mishaps?.[0]?.kind === "stop" ? "halts" : "fails";
  return [
    ...streams.map(([name, text]) => `prints ${FRAME.test(text) ? "the frame " : ""}on standard ${name}`),
    ...(handled > 0 ? [`calls the handler${handled === 1 ? "" : ` ${handled} times`}`] : []),
    status === undefined ? ending : `returns ${showsResult ? values.returned : ""}`.trim(),
  ].join(", ");
}

export function conductResult(
  { question, asks, ours }: ConductProbe,
  { routine }: Call,
  seen: Observation,
): ProbeResult {
  const conduct = conductOf(seen, question === "settings");
  const same = conduct === ours;
  const words = same ? "" : (seen.stdout + seen.stderr).trim();
  const details = [seen.outcome.mishaps?.[0]?.text, words && `it says "${words}"`].filter(Boolean);
  return { routine, asks, ours, library: details.length > 0 ? `${conduct} (${details.join("; ")})` : conduct, same };
}
