/** What the ledger and the port's exit say, once the port has ended. */
import type { ProgramExit } from "../../programs/types.js";
import type { Slip } from "../../report/types.js";
import { isCut } from "../trace/summary.js";
import type { Ledger } from "./ledger.js";
import { isUnfinished, Script, type TraceEvents } from "./script.js";

export const AT_ONCE = "two of the port's processes or workers made calls at once";

function describeExit({ status, signal }: ProgramExit): string {
  return signal === null ? `ended with status ${status}` : `was ended by ${signal}`;
}

/** The first thing in the trace that the port did not get to. */
function unmet(recording: TraceEvents, steps: number, exit: ProgramExit): Slip | undefined {
  const script = new Script(recording);
  script.catchUp(steps);
  for (script.skipCalls(); isUnfinished(script.next); script.skipCalls()) script.take();
  const { next } = script;
  if (next === undefined) return undefined;
  const { number, routine } = next.kind === "call" ? next : next.kind === "answer" ? next.callback.call : next.call;
  const when = next.kind === "call" ? "without making this call, which is missing" : "during this call";
  const kind = exit.status === 0 ? "call" : "failure";
  return { kind, call: number, routine, text: `the port ${describeExit(exit)} ${when}` };
}

/**
 * The first difference in the calls, or a failure of the port. A port may end with the original's own status, and
 * must fail if a routine stopped the original with a failing one.
 */
export function slipIn(recording: TraceEvents, ledger: Ledger, exit: ProgramExit): Slip | undefined {
  const notes = ledger.notes();
  const noted = notes.find((note) => note.slip)?.slip;
  const stop = notes.find((note) => note.stop)?.stop;
  if (noted !== undefined) return noted;
  const [{ steps, position }, callers] = [ledger.place, ledger.allCounts()];
  const missing = position < 0 || callers.length === 0 ? undefined : unmet(recording, steps, exit);
  if (missing !== undefined) return missing;
  const isAlike = callers.length > 0 && !isCut(recording) && exit.status === recording.ending?.status;
  if (stop && exit.status === 0 && !isAlike) {
    const text = `the original stopped in this call with status ${recording.ending?.status}, and the port ended with 0`;
    return { kind: "call", ...stop, text, cause: "the port asks for a soft failure, or catches the hard one" };
  }
  const mayFail = isAlike || (stop !== undefined && exit.signal === null);
  if (exit.status !== 0 && !mayFail) {
    const when = callers.length === 0 ? "before it made any call" : "after the last recorded call";
    return { kind: "failure", text: `the port ${describeExit(exit)} ${when}` };
  }
  // Each event must have been met exactly once.
  const met = callers.flat().reduce((sum, counts) => sum + counts.steps, 0);
  if (met === steps) return undefined;
  return { kind: "call", text: callers.length > 1 ? AT_ONCE : "an exception cut short the check of a call" };
}
