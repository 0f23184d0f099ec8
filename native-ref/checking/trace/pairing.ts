/** Pairs each call of a trace with its return. Threads, processes and callbacks put other records between the two. */
import type { CallStart, Decoder } from "./decoder.js";
import type { TraceFile, TraceRecord } from "./file.js";
import { corrupt, FormatError, HEADER_BYTES, MOST_PAYLOAD_BYTES, RECORD } from "./format.js";
import type { ProgramEnding } from "./types.js";

/** Calls that wait for their return. Past either limit, the oldest is taken never to have returned. */
const MOST_WAITING_CALLS = 4096;
const MOST_WAITING_BYTES = 2 * MOST_PAYLOAD_BYTES;

/** A call of a routine or of a callback. */
export interface OpenCall {
  readonly start: CallStart;
  readonly record: TraceRecord;
  /** The count of routines' calls so far. */
  readonly number: number;
  /** Absent if it has none, or that is no longer open. */
  readonly parent: OpenCall | undefined;
}

/** A call begins, or it ends: with a return record, or with none. */
export interface Edge {
  readonly call: OpenCall;
  readonly begins: boolean;
  readonly exit?: TraceRecord;
}

export function isCallback({ start }: OpenCall): boolean {
  return start.layout.name.includes(".");
}

export class Pairing {
  calls = 0;
  /** Just after the last whole record. */
  offset = HEADER_BYTES;
  /** Absent until an end record is read. */
  ending: ProgramEnding | undefined;
  readonly #waiting = new Map<CallStart["id"], OpenCall>();
  #waitingBytes = 0;

  constructor(
    readonly file: TraceFile,
    readonly decoder: Decoder,
  ) {}

  #take(id: CallStart["id"]): OpenCall | undefined {
    const call = this.#waiting.get(id);
    this.#waiting.delete(id);
    this.#waitingBytes -= call?.record.payload.length ?? 0;
    return call;
  }

  #readEnd({ payload, end }: TraceRecord): ProgramEnding {
    if (payload.length !== 16) throw corrupt("its end record is damaged");
    const stated = payload.readBigUInt64LE(0);
    if (stated !== BigInt(this.calls))
      throw corrupt(`it holds ${this.calls} calls, but its end record counts ${stated}`);
    if (end < this.file.size) throw corrupt("it goes on after its end record");
    return { status: payload.readUInt32LE(8), signal: payload.readUInt32LE(12) };
  }

  /** In the order of the records. The calls that never return end last. */
  *edges(): Generator<Edge, void, void> {
    const [waiting, decoder] = [this.#waiting, this.decoder];
    let hasOverflowed = false;
    for (const record of this.file.records()) {
      if (record.kind === RECORD.CALL) {
        const start = decoder.start(record);
        // In format 1 a process number comes again after an exec, and in a long run.
        if (waiting.has(start.id)) yield { call: this.#take(start.id) as OpenCall, begins: false };
        const call = { start, record, number: this.calls + 1, parent: waiting.get(start.parent) };
        if (!isCallback(call)) this.calls++;
        waiting.set(start.id, call);
        this.#waitingBytes += record.payload.length;
        yield { call, begins: true };
        while (waiting.size > MOST_WAITING_CALLS || this.#waitingBytes > MOST_WAITING_BYTES) {
          hasOverflowed = true;
          yield { call: this.#take(waiting.keys().next().value as number) as OpenCall, begins: false };
        }
      } else if (record.kind === RECORD.RETURN) {
        const call = this.#take(decoder.idOf(record));
        if (call !== undefined) yield { call, begins: false, exit: record };
        else if (!hasOverflowed) throw corrupt("it has a return without a call");
      } else if (record.kind === RECORD.END) {
        this.ending = this.#readEnd(record);
      } else if (!decoder.learn(record)) {
        const problem = `has a record of the unknown kind ${record.kind}`;
        throw new FormatError(`${problem}: it is corrupt, or from a newer nag-shim`);
      }
      this.offset = record.end;
    }
    for (const call of waiting.values()) yield { call, begins: false };
  }
}
