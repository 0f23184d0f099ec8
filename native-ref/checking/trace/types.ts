/** What a trace holds, in one shape for every format. Arrays may be shared between events, so never change one. */
import type { IntegerWidth } from "../../loader/types.js";
import type { Call, Outcome, Values } from "../calls/index.js";

/** A call of a routine begins. `values` has the inputs and the state, and the name of a dummy under a callback's key. */
export interface RecordedCall extends Call {
  readonly kind: "call";
  /** From 1, in the order in which the calls began. */
  readonly number: number;
  /** Tells threads and processes apart; in format 1, only processes. */
  readonly thread: number;
  /** The callback that made it, on the same thread. Format 1 has such calls too, but does not say so. */
  readonly within?: RecordedCallback;
  /** `ifail` on entry, or `fail.print`. Absent for a null `fail`, and if the routine has neither. */
  readonly mode?: number;
  /** Why it cannot be repeated or compared, if so. `values` may then lack anything, and the routine may be unknown. */
  readonly problem?: string;
  /** Its place in the file, in bytes. */
  readonly position: number;
}

/** Every call gets one. That of a call which never returned comes late, at the latest after the last record. */
export interface RecordedReturn {
  readonly kind: "return";
  readonly call: RecordedCall;
  readonly hasReturned: boolean;
  /** Absent if it did not return, or if there is a problem. */
  readonly outcome?: Outcome;
  /** The call's problem, or else why its outputs cannot be used. */
  readonly problem?: string;
  readonly position: number;
}

/** The library calls one of the program's callbacks. Format 1 has no such event, and nor has a call with a problem. */
export interface RecordedCallback {
  readonly kind: "callback";
  readonly call: RecordedCall;
  /** The callback's key among the routine's arguments. */
  readonly key: string;
  /** Its inputs and in/out arguments by key, without the user data. Absent if they cannot be used. */
  readonly values?: Values;
  readonly position: number;
}

/** Every callback gets one. */
export interface RecordedAnswer {
  readonly kind: "answer";
  readonly callback: RecordedCallback;
  /** Its outputs and in/out arguments, and `returned`. Absent if it never returned, or they cannot be used. */
  readonly values?: Values;
  readonly position: number;
}

export type TraceEvent = RecordedCall | RecordedReturn | RecordedCallback | RecordedAnswer;

/** How the program ended. */
export interface ProgramEnding {
  /** As a shell gives it. */
  readonly status: number;
  /** The number of the signal that ended it, or 0. */
  readonly signal: number;
}

/** Format 1 has none of this. All of it may be a user's or a library's own text. */
export interface TraceOrigin {
  /** The file name of the command. */
  readonly program?: string;
  /** When it started, in ISO 8601. */
  readonly date?: string;
  /** That of the nag-shim that made the trace. */
  readonly version?: string;
  /** `run`, if the answers are nag-shim's own, or `record`. */
  readonly command?: string;
  /** The library's file name, and what it says of itself. Those of several libraries are joined by "; ". */
  readonly file?: string;
  readonly title?: string;
  readonly mark?: string;
  readonly productCode?: string;
  readonly vendorLibrary?: string;
}

export interface TraceProgress {
  readonly stage: "recording" | "checking" | "replaying" | "verifying";
  readonly bytes: number;
  /** Unknown while the program runs. */
  readonly total?: number;
}

/** Its methods throw `SetupError` for a trace that is corrupt. */
export interface Trace {
  readonly path: string;
  readonly format: number;
  readonly integer: IntegerWidth;
  /** In bytes. */
  readonly size: number;
  readonly origin: TraceOrigin;
  /** The NAG routines that the program can call and that were not recorded. Unknown in format 1. */
  readonly lacking?: readonly string[];
  readonly calls: number;
  /** Absent if the trace is cut short. */
  readonly ending?: ProgramEnding;
  /** From the start, in the order in which they happened, and in constant memory. */
  events(): Generator<TraceEvent, void, void>;
  /** The callbacks of one call that has returned, read again from the file. */
  answersIn(returned: RecordedReturn): Generator<RecordedAnswer, void, void>;
  close(): void;
}
