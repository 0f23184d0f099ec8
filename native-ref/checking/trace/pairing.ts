/** Pairs each call of a trace with its return. Threads, processes and callbacks put other records between the two. */
import { identityOf, layoutOf } from "./decode.js";
import { corrupt, FormatError, MOST_PAYLOAD_BYTES, RECORD } from "./format.js";
import type { RecordReader } from "./records.js";

/** Calls that wait for their return. Past either limit, the oldest is taken never to have returned. */
const MOST_WAITING_CALLS = 4096;
const MOST_WAITING_BYTES = 2 * MOST_PAYLOAD_BYTES;

export interface RecordedCall {
  /** From 1, in the order in which the calls began. */
  readonly number: number;
  readonly entry: Buffer;
  /** Absent if the call did not return. */
  readonly exit?: Buffer;
}

export interface Ending {
  readonly calls: number;
  /** Whether the end record is missing. */
  readonly isCut: boolean;
  /** The number of the signal that ended the program, or 0. */
  readonly signal: number;
}

class WaitingCalls {
  readonly #calls = new Map<string, RecordedCall>();
  readonly #abandon: (call: RecordedCall) => void;
  #bytes = 0;
  hasOverflowed = false;

  constructor(abandon: (call: RecordedCall) => void) {
    this.#abandon = abandon;
  }

  take(identity: string): RecordedCall | undefined {
    const call = this.#calls.get(identity);
    this.#calls.delete(identity);
    this.#bytes -= call?.entry.length ?? 0;
    return call;
  }

  add(identity: string, call: RecordedCall): void {
    // A process number comes again after an exec, and in a long run.
    if (this.#calls.has(identity)) this.#abandon(this.take(identity) as RecordedCall);
    this.#calls.set(identity, call);
    this.#bytes += call.entry.length;
    while (this.#calls.size > MOST_WAITING_CALLS || this.#bytes > MOST_WAITING_BYTES) {
      this.hasOverflowed = true;
      this.#abandon(this.take(this.#calls.keys().next().value as string) as RecordedCall);
    }
  }

  abandonAll(): void {
    for (const call of this.#calls.values()) this.#abandon(call);
  }
}

function readEnd(reader: RecordReader, payload: Buffer, calls: number): Ending {
  if (payload.length !== 16) throw corrupt("its end record is damaged");
  const stated = payload.readBigUInt64LE(0);
  if (stated !== BigInt(calls)) throw corrupt(`it holds ${calls} calls, but its end record counts ${stated}`);
  if (!reader.isExhausted()) throw corrupt("it goes on after its end record");
  return { calls, isCut: false, signal: payload.readUInt32LE(12) };
}

/** Visits the calls as they return, and then those that did not. */
export function eachCall(reader: RecordReader, visit: (call: RecordedCall) => void): Ending {
  const waiting = new WaitingCalls(visit);
  let calls = 0;
  let record = reader.next();
  for (; record !== undefined && record.kind !== RECORD.END; record = reader.next()) {
    const { kind, payload } = record;
    if (kind !== RECORD.CALL && kind !== RECORD.RETURN) {
      throw new FormatError(`has a record of the unknown kind ${kind}: it is corrupt, or from a newer nag-shim`);
    }
    const identity = identityOf(payload);
    if (kind === RECORD.CALL) {
      layoutOf(payload);
      waiting.add(identity, { number: ++calls, entry: payload });
      continue;
    }
    const call = waiting.take(identity);
    if (call !== undefined) visit({ number: call.number, entry: call.entry, exit: payload });
    else if (!waiting.hasOverflowed) throw corrupt("it has a return without a call");
  }
  const ending = record === undefined ? { calls, isCut: true, signal: 0 } : readEnd(reader, record.payload, calls);
  waiting.abandonAll();
  return ending;
}
