/** Format 1 stores no layouts. A test holds the description of its routines to docs/trace-fields-1.txt. */
import type { IntegerWidth } from "../../loader/types.js";
import type { CallStart, Decoder } from "./decoder.js";
import { ABSENT, type FieldValue, readInteger, readValue, TOO_LARGE } from "./fields.js";
import type { TraceRecord } from "./file.js";
import { corrupt, FormatError, padded, RECORD } from "./format.js";
import { type CallLayout, describedLayout } from "./layout.js";

/** The process, the call's number in it, and the routine's name. */
const PREFIX_BYTES = 16;
const [ABSENT_LENGTH, TOO_LARGE_LENGTH] = [-1, -2];

type Payload = Pick<TraceRecord, "kind" | "payload">;

export class Format1 implements Decoder {
  readonly #integer: IntegerWidth;
  readonly #layouts = new Map<string, CallLayout>();

  constructor(integer: IntegerWidth) {
    this.#integer = integer;
  }

  learn(): boolean {
    return false;
  }

  start(call: Payload): CallStart {
    const id = this.idOf(call);
    const name = id.slice(8).replace(/\0+$/, "");
    if (!/^[a-z]\d\d[a-z]{3}$/.test(name)) throw corrupt("a record names no routine");
    const layout = this.#layouts.get(name) ?? describedLayout(name, this.#integer);
    if (layout === undefined)
      throw new FormatError(`has a call of ${name}, which only a newer nag-shim knows: upgrade it`);
    this.#layouts.set(name, layout);
    return { id, parent: 0, thread: call.payload.readUInt32LE(0), layout };
  }

  idOf({ payload }: Payload): string {
    if (payload.length < PREFIX_BYTES) throw corrupt("a record is too short");
    return payload.toString("latin1", 0, PREFIX_BYTES);
  }

  fields({ kind, payload }: Payload, layout: CallLayout): FieldValue[] {
    const isReturn = kind === RECORD.RETURN;
    let at = PREFIX_BYTES;
    const values = (isReturn ? layout.written : layout.fields).map((field) => {
      const [start, length] = [at + 8, at + 8 <= payload.length ? readInteger(payload, at, 8) : Number.NaN];
      at = start + padded(Math.max(length, 0));
      if (!(length >= TOO_LARGE_LENGTH && at <= payload.length)) throw corrupt(`${field.name} does not fit its record`);
      if (length < 0) return length === ABSENT_LENGTH ? ABSENT : TOO_LARGE;
      return readValue(payload, start, length, field, isReturn);
    });
    if (at !== payload.length) throw corrupt("a record is longer than its fields");
    return values;
  }
}
