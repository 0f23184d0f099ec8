/** Probes of how a library reports: what it prints and where, whether it returns, and whom it calls. */
import type { Shape } from "../../calls/shape.js";
import type { Call } from "../../calls/types.js";
import type { QuestionId } from "../../compare/questions.js";
import type { ProbeResult } from "../../report/types.js";
import { errorCall, makeCase } from "../cases.js";
import { Draw } from "../draw.js";
import type { IsolatedLibrary, Observation } from "../isolated-library.js";
import type { Manner } from "../protocol.js";

export interface ConductProbe {
  readonly question: QuestionId;
  readonly asks: string;
  readonly manner: Manner;
  /** Whether it can be asked of this routine. The first that suits is used. */
  suits(shape: Shape): boolean;
  /** The call is a valid one, not an error. */
  readonly valid?: true;
}

const FRAME = /^ \*\* ABNORMAL EXIT from NAG Library routine \w+: IFAIL = *-?\d+\n \*\* NAG (soft|hard) failure/m;

const checks = (form: Shape["form"]) => (shape: Shape) =>
  shape.form === form && shape.errors[0]?.violated !== undefined;
const [isFl, isCl] = [checks("fl"), checks("cl")];

export const CONDUCT_PROBES: readonly ConductProbe[] = [
  { question: "message-unit", asks: "an error with ifail = -1", manner: { ifail: -1 }, suits: isFl },
  { question: "ifail-modes", asks: "an error with ifail = 0", manner: { ifail: 0 }, suits: isFl },
  { question: "ifail-modes", asks: "an error with ifail = 7", manner: { ifail: 7 }, suits: isFl },
  { question: "fail-modes", asks: "an error with print set", manner: { fail: "print" }, suits: isCl },
  { question: "fail-modes", asks: "an error with NAGERR_DEFAULT", manner: { fail: "default" }, suits: isCl },
  { question: "fail-modes", asks: "an error with a handler", manner: { fail: "handler" }, suits: isCl },
  { question: "fail-modes", asks: "a success with a handler", manner: { fail: "handler" }, suits: isCl, valid: true },
  {
    question: "settings",
    asks: "the count at the start",
    manner: {},
    suits: ({ family }) => family === "x06ac",
    valid: true,
  },
];

function describe({ outcome, handled, stdout, stderr }: Observation, hardFailure: string): string {
  const streams = Object.entries({ output: stdout, error: stderr }).filter(([, text]) => text.trim() !== "");
  const printing = streams.map(([name, text]) => `prints ${FRAME.test(text) ? "the frame " : ""}on standard ${name}`);
  const [mishap] = outcome.mishaps ?? [];
  const returned = outcome.values.returned === undefined ? "returns" : `returns ${outcome.values.returned}`;
  const ending = outcome.status !== undefined ? returned : mishap.kind === "stop" ? hardFailure : mishap.text;
  return [
    ...printing,
    ...(handled > 0 ? [`calls the handler ${handled === 1 ? "once" : `${handled} times`}`] : []),
    ending,
  ].join(", ");
}

export function conductCall({ valid }: ConductProbe, shape: Shape): Call {
  return valid ? makeCase(shape, 1).call : (errorCall(shape, shape.errors[0], new Draw(0)) as Call);
}

/** Our hard failure is an exception, and a library's ends the process: those count as the same. */
export async function observeConduct(
  library: IsolatedLibrary,
  { asks, manner }: ConductProbe,
  call: Call,
): Promise<{ result: ProbeResult; theirs: Observation }> {
  const [ours, theirs] = await Promise.all([
    library.observe(call, { ...manner, ours: true }),
    library.observe(call, manner),
  ]);
  const exit = theirs.outcome.mishaps?.[0]?.text.replace("the library ended", "ends") ?? "";
  const same = describe(ours, "") === describe(theirs, "");
  const words = same ? "" : (theirs.stdout + theirs.stderr).trim();
  const said = describe(theirs, exit) + (words === "" ? "" : `: "${words}"`);
  return {
    result: { routine: call.routine, asks, ours: describe(ours, "throws NagHardFailure"), library: said, same },
    theirs,
  };
}
