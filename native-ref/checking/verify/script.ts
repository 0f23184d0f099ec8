/** A trace's events in the order in which a port must meet them: each call whole, before the next that began. */
import { findRoutine } from "../../../compat/description/index.js";
import { shapeOf } from "../calls/index.js";
import type { RecordedCall, RecordedCallback, Trace, TraceEvent } from "../trace/index.js";

export type TraceEvents = Pick<Trace, "format" | "ending" | "events">;

/** What an event lies in; undefined for a call that the main program makes. */
type Owner = RecordedCall | RecordedCallback | undefined;

/** Constants, clocks, and a library's name, settings and numbers. Some are macros in C, and absent from the Toolbox. */
const INCIDENTAL = /^(a00|x0[1256]|x04[an])/;

/** Whether a port may leave out or add a call of it. */
export function isIncidental(routine: string): boolean {
  return INCIDENTAL.test(routine);
}

/** Whether the original never got this far, since it stopped or jumped, or the trace ends. */
export function isUnfinished(event: TraceEvent | undefined): boolean {
  return event?.kind === "answer" ? event.values === undefined : event?.kind === "return" && !event.hasReturned;
}

/** Whether it has a callback whose calls the trace lacks. */
export function hidesCallbacks({ routine, values, problem }: RecordedCall, format: number): boolean {
  if ((problem === undefined && format > 1) || findRoutine(routine) === undefined) return false;
  return shapeOf(routine).callbacks.some(({ key }) => values[key] === undefined);
}

/** Threads and processes interleave their events, so those that come early wait in a queue for their owner. */
function* nested({ format, events }: TraceEvents): Generator<TraceEvent, void, void> {
  const source = events();
  const early = new Map<Owner, { readonly events: TraceEvent[]; taken: number }>();
  const hiding = new Map<number, RecordedCall>();
  const open: Owner[] = [];

  function ownerOf(event: TraceEvent): Owner {
    if (event.kind === "answer") return event.callback;
    if (event.kind === "return" && hiding.get(event.call.thread) === event.call) hiding.delete(event.call.thread);
    if (event.kind !== "call") return event.call;
    const owner = event.within ?? hiding.get(event.thread);
    if (owner === undefined && hidesCallbacks(event, format)) hiding.set(event.thread, event);
    return owner;
  }
  function nextOf(owner: Owner): TraceEvent | undefined {
    const queue = early.get(owner);
    if (queue !== undefined) {
      if (++queue.taken === queue.events.length) early.delete(owner);
      return queue.events[queue.taken - 1];
    }
    for (let next = source.next(); !next.done; next = source.next()) {
      const its = ownerOf(next.value);
      if (its === owner) return next.value;
      if (!early.has(its)) early.set(its, { events: [], taken: 0 });
      early.get(its)?.events.push(next.value);
    }
    return undefined;
  }

  for (let event = nextOf(undefined); event !== undefined; event = nextOf(open.at(-1))) {
    if (event.kind === "call" || event.kind === "callback") open.push(event);
    else open.pop();
    yield event;
  }
  // Only a callback that was left by a jump can still be named as the maker of later calls.
  for (const { events: left, taken } of early.values()) yield* left.slice(taken);
}

export class Script {
  /** The count of events before `next`. */
  steps = 0;
  next: TraceEvent | undefined;
  readonly #events: Iterator<TraceEvent, void>;

  constructor(recording: TraceEvents) {
    this.#events = nested(recording);
    this.next = this.#events.next().value ?? undefined;
  }

  take(): TraceEvent | undefined {
    const taken = this.next;
    this.next = this.#events.next().value ?? undefined;
    if (taken !== undefined) this.steps++;
    return taken;
  }

  /** Passes over the next call or callback, with all that it holds. */
  skip(): void {
    for (let depth = 0, kind = this.take()?.kind; kind !== undefined; kind = this.take()?.kind) {
      depth += kind === "call" || kind === "callback" ? 1 : -1;
      if (depth === 0) return;
    }
  }

  skipCalls(isSkipped: (routine: string) => boolean = isIncidental): void {
    while (this.next?.kind === "call" && isSkipped(this.next.routine)) this.skip();
  }

  catchUp(steps: number): void {
    while (this.steps < steps && this.next !== undefined) this.take();
  }
}
