/** In format 2 a record names its layout, its call and the arrays that it repeats by their positions in the file. */
import type { CallStart, Decoder } from "./decoder.js";
import { ABSENT, type FieldValue, readValue, TOO_LARGE } from "./fields.js";
import type { TraceFile, TraceRecord } from "./file.js";
import { corrupt, MOST_PAYLOAD_BYTES, RECORD, TAG } from "./format.js";
import { type CallLayout, type FieldLayout, parseLayout } from "./layout.js";

const MOST_CACHED_ARRAYS = 4096;
const MOST_CACHED_BYTES = 1 << 27;

class PayloadReader {
  at = 0;
  constructor(readonly payload: Buffer) {}

  /** LEB128. */
  number(): number {
    for (let value = 0, scale = 1; this.at < this.payload.length && scale < 2 ** 53; scale *= 128) {
      const digit = this.payload[this.at++];
      value += (digit & 127) * scale;
      if (digit < 128) return value;
    }
    throw corrupt("a number does not fit its record");
  }
}

export class Format2 implements Decoder {
  /** The distinct texts under each topic. */
  readonly notes = new Map<string, Set<string>>();
  readonly #file: TraceFile;
  readonly #layouts = new Map<number | string, CallLayout>();
  readonly #repeated = new Map<number, { field: FieldLayout; length: number; value: FieldValue }>();
  #repeatedBytes = 0;

  constructor(file: TraceFile) {
    this.#file = file;
  }

  learn({ kind, position, payload }: TraceRecord): boolean {
    if (kind === RECORD.LAYOUT) {
      // Each process writes its own, so equal ones share an object.
      const text = payload.toString("latin1");
      const layout = this.#layouts.get(text) ?? parseLayout(text);
      this.#layouts.set(text, layout).set(position, layout);
    } else if (kind === RECORD.NOTE) {
      const [, topic, text] = /^([^=]*)=?(.*)$/s.exec(payload.toString()) as string[];
      this.notes.set(topic, (this.notes.get(topic) ?? new Set()).add(text));
    }
    return kind === RECORD.LAYOUT || kind === RECORD.NOTE;
  }

  start({ position, payload }: TraceRecord): CallStart {
    const reader = new PayloadReader(payload);
    const [parent, layout, thread] = [reader.number(), this.#layouts.get(reader.number()), reader.number()];
    if (layout === undefined) throw corrupt(`the call at byte ${position} has no layout`);
    return { id: position, parent, thread, layout };
  }

  idOf({ payload }: TraceRecord): number {
    return new PayloadReader(payload).number();
  }

  fields({ kind, position, payload }: TraceRecord, layout: CallLayout): FieldValue[] {
    const [reader, isReturn] = [new PayloadReader(payload), kind === RECORD.RETURN];
    for (let skipped = isReturn ? 1 : 3; skipped > 0; skipped--) reader.number();
    const values = (isReturn ? layout.written : layout.fields).map((field) => {
      const tag = reader.number();
      if (tag === TAG.ABSENT || tag === TAG.TOO_LARGE) return tag === TAG.ABSENT ? ABSENT : TOO_LARGE;
      const [from, length] = tag === TAG.REPEAT ? [reader.number(), reader.number()] : [0, 0];
      const fresh = tag === TAG.REPEAT ? reader.number() : tag - TAG.DATA;
      const start = reader.at;
      reader.at += fresh;
      if (reader.at > payload.length) throw corrupt(`${field.name} does not fit its record`);
      if (length === 0 || (field.intent === "out" && !isReturn))
        return readValue(payload, start, fresh, field, isReturn);
      if (from + length > position || length > MOST_PAYLOAD_BYTES) {
        throw corrupt(`${field.name} repeats what does not come before it`);
      }
      if (fresh === 0) return this.#repeat(from, length, field, isReturn);
      const whole = Buffer.concat([payload.subarray(start, reader.at), this.#file.read(from, length)]);
      return readValue(whole, 0, whole.length, field, isReturn);
    });
    if (reader.at !== payload.length) throw corrupt("a record is longer than its fields");
    return values;
  }

  #repeat(from: number, length: number, field: FieldLayout, isReturn: boolean): FieldValue {
    const known = this.#repeated.get(from);
    const isAlike = ({ type, size, isArray }: FieldLayout): boolean =>
      isArray && field.isArray && type === field.type && size === field.size;
    if (known?.length === length && isAlike(known.field)) return known.value;
    if (this.#repeated.size >= MOST_CACHED_ARRAYS || this.#repeatedBytes > MOST_CACHED_BYTES) {
      this.#repeated.clear();
      this.#repeatedBytes = 0;
    }
    const value = readValue(this.#file.read(from, length), 0, length, field, isReturn);
    this.#repeated.set(from, { field, length, value });
    this.#repeatedBytes += length;
    return value;
  }
}
