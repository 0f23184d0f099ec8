/** Repeats a trace's calls on the TypeScript routines, and compares. No native code is involved. */
import { type Report, Tally, type Uncompared } from "../../report/index.js";
import { openTrace, type RecordedCall, type Trace, type TraceProgress } from "../trace/index.js";
import { libraryOf, summaryOf } from "../trace/summary.js";
import { Repeater } from "./repeat.js";

/** They print, tell the time, or hold a library's own settings and numbers. Repeating them would change ours. */
const UNCOMPARED_CHAPTERS = ["a00", "x04", "x05", "x06"];

/** Warnings about single calls, and entries of the summary; the rest are counted. */
const MOST_NAMED_CALLS = 10;
const MOST_REASONS = 100;

export interface ReplayOptions {
  /** Is told after each record how far the work has come. */
  readonly onProgress?: (progress: TraceProgress) => void;
}

function warningsOn({ origin, lacking = [], ending, calls }: Trace): string[] {
  const applying: [unknown, string][] = [
    [origin.command === "run", "`run --out` made the trace, so nag-shim was compared with its own answers"],
    [lacking.length, `the program can also call routines that were not recorded: ${lacking.join(", ")}`],
    [!ending, `the trace is cut short at call ${calls}, and was replayed up to the cut`],
    [ending?.signal, `the recording was cut short by signal ${ending?.signal}, which ended the program`],
  ];
  return applying.flatMap(([applies, warning]) => (applies ? warning : []));
}

class Replay {
  readonly #tally: Tally;
  readonly #uncompared = new Map<string, Uncompared>();
  #passedOver = 0;

  constructor(readonly trace: Trace) {
    this.#tally = new Tally({ command: "replay", library: libraryOf(trace) });
  }

  #passOver({ number, routine }: RecordedCall, why: string, detail = ""): void {
    if (++this.#passedOver <= MOST_NAMED_CALLS) {
      this.#tally.warn(`call ${number}, of ${routine}, was not compared: ${why}${detail}`);
    }
    const reason = this.#uncompared.size < MOST_REASONS || this.#uncompared.has(`${routine} ${why}`) ? why : "other";
    const entry = this.#uncompared.get(`${routine} ${reason}`) ?? { routine, reason, calls: 0, first: number };
    this.#uncompared.set(`${routine} ${reason}`, entry);
    entry.calls++;
  }

  run({ onProgress }: ReplayOptions): Report {
    const [{ trace }, tally, repeater] = [this, this.#tally, new Repeater(this.trace)];
    let hasResults = false;
    for (const event of trace.events()) {
      onProgress?.({ stage: "replaying", bytes: event.position, total: trace.size });
      if (event.kind !== "return" || UNCOMPARED_CHAPTERS.includes(event.call.routine.slice(0, 3))) continue;
      hasResults = true;
      const result = repeater.repeat(event);
      if ("reason" in result) this.#passOver(event.call, result.reason, result.detail);
      else tally.add(result, { label: `call ${event.call.number}` });
    }
    const unnamed = this.#passedOver - MOST_NAMED_CALLS;
    if (unnamed > 0) tally.warn(`${unnamed} more call${unnamed === 1 ? " was" : "s were"} not compared`);
    if (!hasResults) tally.warn("the trace holds no call that computes a result");
    for (const warning of warningsOn(trace)) tally.warn(warning);

    return tally.report(summaryOf(trace, [...this.#uncompared.values()]));
  }
}

/**
 * Replays a trace from `nag-shim record` or `run --out`, in constant memory. A file that is no trace, is corrupt or is
 * newer than this package throws `SetupError`. In a test: `expect(replayTrace("fit.trace").result).toBe("agree")`.
 */
export function replayTrace(path: string | URL, options: ReplayOptions = {}): Report {
  const trace = openTrace(path, options.onProgress);
  try {
    return new Replay(trace).run(options);
  } finally {
    trace.close();
  }
}
