/** The report on a port that has run. */
import { findRoutine } from "../../../compat/description/index.js";
import { WHY_NO_CALL } from "../../intercept/command.js";
import type { ProgramExit } from "../../programs/types.js";
import { countIn, merged } from "../../report/histogram.js";
import { signed } from "../../report/sign-off.js";
import type { PortSummary, Report, RoutineSummary } from "../../report/types.js";
import { counted } from "../../report/wording.js";
import { isCut, libraryOf, summaryOf } from "../trace/summary.js";
import type { Trace } from "../trace/types.js";
import type { Counts, Ledger } from "./ledger.js";

const NO_CALL = `the port made no call. ${WHY_NO_CALL}`;
const NO_RESULT = "the trace holds no usable call that computes a result";

function sumOf(all: readonly Counts[], field: "begun" | "calls" | "callbacks" | "unchecked"): number {
  return all.reduce((sum, counts) => sum + counts[field], 0);
}

/** A call that the port rightly ended in, as its original did, counts with the routine's largest difference. */
function summarise(
  routine: string,
  own: readonly Counts[],
  { slip, tolerance }: PortRun,
  isAtFault: boolean,
): RoutineSummary {
  const [agreed, disagreed] = [sumOf(own, slip ? "calls" : "begun"), Number(isAtFault)];
  const [shares, relatives] = [merged(own.map(({ shares }) => shares)), merged(own.map(({ relatives }) => relatives))];
  const largestShare = Math.max(0, ...own.map((counts) => counts.largestShare));
  for (let open = agreed - sumOf(own, "calls"); open > 0; open--) {
    countIn(shares, largestShare);
    countIn(relatives, largestShare * tolerance);
  }
  return {
    ...{ routine, calls: agreed + disagreed, agreed, open: 0, disagreed, notRun: 0, kinds: {} },
    ...{ largestShare, shares, relatives, agreeing: relatives, examples: [] },
  };
}

function uncheckedIn(trace: Trace, ledger: Ledger, all: readonly Counts[], { status }: ProgramExit): string[] {
  const notes = ledger.notes();
  const byTopic = new Map(notes.flatMap(({ topic, gap }) => (gap ? [[topic, gap] as const] : [])));
  const [ours, original] = [sumOf(all, "unchecked"), isCut(trace) ? 0 : trace.ending?.status];
  const stop = notes.find((note) => note.stop)?.stop;
  const where = stop ? ` in call ${stop.call}, of ${stop.routine}` : "";
  return [
    ...byTopic.values(),
    ...(ours > 0 ? [`${counted(ours, "call")} of the port that the trace could not answer, and nag-shim did`] : []),
    ...(original || stop
      ? [`Why the original ended with status ${original}${where}. The port ended with ${status}`]
      : []),
  ];
}

export interface PortRun extends Pick<PortSummary, "command" | "tolerance" | "output" | "slip"> {
  readonly exit: ProgramExit;
  /** What the comparison of the printed numbers left unchecked. */
  readonly gaps?: readonly string[];
}

export function portReport(trace: Trace, ledger: Ledger, portRun: PortRun): Report {
  const { exit, slip, gaps = [], ...run } = portRun;
  const callers = ledger.allCounts();
  const all = callers.flat();
  const names = new Set(all.filter(({ begun, calls }) => (slip ? calls : begun) > 0).map(({ routine }) => routine));
  // The slip names the original's routine, and the table the port's form of it.
  const recorded = slip?.kind === "failure" ? undefined : slip?.routine;
  const isItsForm = (name: string): boolean => findRoutine(name)?.family === findRoutine(recorded ?? "")?.family;
  const blamed = recorded && ([...names].find(isItsForm) ?? recorded);
  if (blamed) names.add(blamed);
  const routines = [...names].sort().map((name) => {
    const own = all.filter(({ routine }) => routine === name);
    return summarise(name, own, portRun, name === blamed);
  });
  const withState = all.filter(({ hasUncomparedState }) => hasUncomparedState);
  return signed({
    format: 1,
    command: "verify",
    library: libraryOf(trace),
    result: slip ? "disagree" : routines.length > 0 ? "agree" : "nothing compared",
    routines,
    absent: [],
    open: [],
    warnings: slip || routines.length > 0 ? [] : [callers.length > 0 ? NO_RESULT : NO_CALL],
    trace: summaryOf(trace, []),
    port: {
      ...run,
      status: exit.status,
      callbacks: sumOf(all, "callbacks"),
      withState: [...new Set(withState.map(({ routine }) => routine))],
      unchecked: slip ? [] : [...uncheckedIn(trace, ledger, all, exit), ...gaps],
      slip,
    },
  });
}
