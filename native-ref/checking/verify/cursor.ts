/** One process's or worker's way through the trace, kept in step with the ledger. */
import type { Interception } from "../../intercept/types.js";
import type { Slip } from "../../report/types.js";
import { isCut } from "../trace/summary.js";
import type { Counts, Ledger } from "./ledger.js";
import { isUnfinished, Script, type TraceEvents } from "./script.js";
import { placesInPort } from "./site.js";

/** What a process or worker needs to follow a trace. */
export interface Context extends Pick<Interception, "own" | "relay"> {
  readonly recording: TraceEvents;
  readonly ledger: Ledger;
  readonly tolerance: number;
  /** Ends the port after a slip. */
  stop(): never;
}

export class Cursor extends Script {
  readonly #topics = new Set<string>();
  /** The steps when the ledger was last read or written. */
  #settled = 0;
  /** How many calls are in progress that our own routines answer, callbacks and all. */
  #unscriptedDepth = 0;

  constructor(readonly context: Context) {
    super(context.recording);
  }

  /** Whether the trace has nothing to say about a call that is made now. */
  get isOffScript(): boolean {
    return (
      this.#unscriptedDepth > 0 ||
      (isCut(this.context.recording) && (this.next === undefined || isUnfinished(this.next)))
    );
  }

  /** After the port's code has run, since another process or worker may have gone on meanwhile. */
  resume(): void {
    const { steps } = this.context.ledger.place;
    if (steps < 0) this.context.stop();
    this.catchUp(steps);
    this.#settled = this.steps;
  }

  /** Before the port's code runs again. */
  settle(routine: string, change?: (counts: Counts) => void): void {
    const [{ ledger }, { steps, next }] = [this.context, this];
    ledger.count(routine, (counts) => {
      counts.steps += steps - this.#settled;
      change?.(counts);
    });
    if (steps > this.#settled) ledger.place = { steps, position: next?.position ?? -1 };
    this.#settled = steps;
  }

  /** @param thrown the port's own exception, whose stack says more than ours */
  slip(slip: Slip, thrown?: unknown): never {
    const { ledger, stop } = this.context;
    ledger.place = { steps: -1, position: -1 };
    const places = thrown === undefined ? [] : placesInPort(thrown);
    ledger.note({ slip: { ...slip, places: places.length > 0 ? places : placesInPort() } });
    return stop();
  }

  /** Only the first of each topic is kept. */
  gap(topic: string, gap: string): void {
    if (!this.#topics.has(topic)) this.context.ledger.note({ topic, gap });
    this.#topics.add(topic);
  }

  /** Runs one of our own routines. The calls that its callbacks make are not in the trace. */
  unscripted<Result>(run: () => Result): Result {
    this.#unscriptedDepth++;
    try {
      return run();
    } finally {
      this.#unscriptedDepth--;
    }
  }
}
