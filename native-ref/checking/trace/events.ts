/** The events of a trace. */
import { shapeOf } from "../calls/index.js";
import type { Decoder } from "./decoder.js";
import type { TraceFile, TraceRecord } from "./file.js";
import { RECORD } from "./format.js";
import type { CallLayout } from "./layout.js";
import { isCallback, type OpenCall, Pairing } from "./pairing.js";
import type { RecordedAnswer, RecordedCall, RecordedCallback, RecordedReturn, TraceEvent } from "./types.js";
import { readCallback, readEntry, readExit } from "./values.js";

export class EventReader {
  constructor(
    readonly file: TraceFile,
    readonly decoder: Decoder,
  ) {}

  #call({ start: { layout, thread }, record, number }: OpenCall, within: RecordedCallback | undefined): RecordedCall {
    const { values, mode, problem } = readEntry(layout, this.decoder.fields(record, layout), this.file.format);
    const { position } = record;
    return { kind: "call", routine: layout.name, values, number, thread, within, mode, problem, position };
  }

  #return(call: RecordedCall, layout: CallLayout, exit: TraceRecord | undefined): RecordedReturn {
    const { outcome, problem } = exit
      ? readExit(call, layout, this.decoder.fields(exit, layout), this.file.format)
      : { outcome: undefined, problem: call.problem };
    const position = exit?.position ?? call.position;
    return { kind: "return", call, hasReturned: exit !== undefined, outcome, problem, position };
  }

  #callback(call: RecordedCall, layout: CallLayout, record: TraceRecord): RecordedCallback {
    const own = shapeOf(call.routine).callbacks.find(({ name }) => layout.name === `${call.routine}.${name}`);
    const values = own && readCallback(layout, this.decoder.fields(record, layout), false);
    return { kind: "callback", call, key: own?.key ?? layout.name, values, position: record.position };
  }

  #answer(callback: RecordedCallback, layout: CallLayout, exit: TraceRecord | undefined): RecordedAnswer {
    const values = exit && readCallback(layout, this.decoder.fields(exit, layout), true);
    return { kind: "answer", callback, values, position: exit?.position ?? callback.position };
  }

  *events(): Generator<TraceEvent, void, void> {
    const begun = new Map<OpenCall | undefined, RecordedCall | RecordedCallback>();
    for (const { call, begins, exit } of new Pairing(this.file, this.decoder).edges()) {
      const { layout } = call.start;
      const known = begun.get(begins ? call.parent : call);
      if (!begins) {
        begun.delete(call);
        if (known) yield known.kind === "call" ? this.#return(known, layout, exit) : this.#answer(known, layout, exit);
        continue;
      }
      let event: RecordedCall | RecordedCallback;
      if (!isCallback(call)) event = this.#call(call, known?.kind === "callback" ? known : undefined);
      else if (known?.kind === "call" && !known.problem) event = this.#callback(known, layout, call.record);
      else continue;
      begun.set(call, event);
      yield event;
    }
  }

  *answersIn({ call, position }: RecordedReturn): Generator<RecordedAnswer, void, void> {
    const open = new Map<number | string, readonly [RecordedCallback, CallLayout]>();
    for (const record of this.file.records(call.position, position)) {
      if (record.kind === RECORD.CALL) {
        const { id, parent, layout } = this.decoder.start(record);
        if (parent === call.position) open.set(id, [this.#callback(call, layout, record), layout]);
      } else if (record.kind === RECORD.RETURN) {
        const id = this.decoder.idOf(record);
        const found = open.get(id);
        open.delete(id);
        if (found !== undefined) yield this.#answer(found[0], found[1], record);
      }
    }
  }
}
