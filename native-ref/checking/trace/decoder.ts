/** What the formats differ in: the payload of a call or a return. */
import type { FieldValue } from "./fields.js";
import type { TraceRecord } from "./file.js";
import type { CallLayout } from "./layout.js";

export interface CallStart {
  /** What its return names it by. */
  readonly id: number | string;
  /** The id of the call or callback that it belongs to, or 0. */
  readonly parent: number;
  readonly thread: number;
  readonly layout: CallLayout;
}

export interface Decoder {
  /** Takes in a record that is no call, return or end. Returns false if the format has no such kind. */
  learn(record: TraceRecord): boolean;
  start(call: TraceRecord): CallStart;
  idOf(returned: TraceRecord): CallStart["id"];
  /** One for each of the layout's `fields` in a call, and of its `written` in a return. */
  fields(record: TraceRecord, layout: CallLayout): FieldValue[];
}
