/** Turns the payload of a record into a call or an outcome. Nothing in it is trusted. */

import type { Argument } from "../../../compat/description/index.js";
import { errorName } from "../../../compat/runtime/error-names.js";
import type { IntegerWidth } from "../../loader/types.js";
import type { Call, Outcome, Status, Value } from "../calls/index.js";
import {
  ABSENT,
  corrupt,
  elementBytes,
  FormatError,
  isWritten,
  LAYOUTS,
  type Layout,
  NAME_BYTES,
  padded,
  TOO_LARGE,
} from "./format.js";

/** The process, the call's number in it, and the routine's name. */
const PREFIX_BYTES = 16;
const INT32_MAX = 2 ** 31 - 1;

export interface Request extends Call {
  readonly layout: Layout;
  /** `ifail` on entry, or `fail.print`. Absent for a null `fail`, and if the routine has neither. */
  readonly mode: number | undefined;
  /** The slots without data: null pointers, and the input arrays of a call that fails a scalar check. */
  readonly absent: readonly Argument[];
  readonly isTooLarge: boolean;
}

/** What a call and its return have in common. */
export function identityOf(payload: Buffer): string {
  if (payload.length < PREFIX_BYTES) throw corrupt("a record is too short");
  return payload.toString("latin1", 0, PREFIX_BYTES);
}

export function layoutOf(payload: Buffer): Layout {
  const name = payload.toString("latin1", 8, PREFIX_BYTES).replace(/\0+$/, "");
  const layout = LAYOUTS.get(name);
  if (layout !== undefined) return layout;
  if (!/^[a-z]\d\d[a-z]{3}$/.test(name)) throw corrupt("a record names no routine");
  throw new FormatError(`has a call of ${name}, which only a newer nag-shim knows: upgrade it`);
}

/** Past 2^53 the value is rounded, which no size or code can tell. */
function readInteger(payload: Buffer, at: number, bytes: number): number {
  return bytes === 4 ? payload.readInt32LE(at) : payload.readInt32LE(at + 4) * 2 ** 32 + payload.readUInt32LE(at);
}

/** Calls `visit` for each slot's field, with its length or with ABSENT or TOO_LARGE. */
function eachField(
  payload: Buffer,
  slots: readonly Argument[],
  visit: (slot: Argument, at: number, length: number) => void,
): void {
  let at = PREFIX_BYTES;
  for (const slot of slots) {
    const length = at + 8 <= payload.length ? readInteger(payload, at, 8) : Number.NaN;
    const next = at + 8 + padded(Math.max(length, 0));
    if (!(length >= TOO_LARGE && next <= payload.length)) throw corrupt(`${slot.name} does not fit its record`);
    visit(slot, at + 8, length);
    at = next;
  }
  if (at !== payload.length) throw corrupt("a record is longer than its fields");
}

/** An array is a view of the payload. A 64-bit element that is out of range is clamped, and so stays invalid. */
function readValue(payload: Buffer, at: number, length: number, slot: Argument, integer: IntegerWidth): Value {
  const size = elementBytes(slot, integer);
  if (size === 1) return payload.toString("latin1", at, at + length);
  if (slot.extent === undefined ? length !== size : length % size !== 0) {
    throw corrupt(`${slot.name} has the impossible length ${length}`);
  }
  if (slot.extent === undefined)
    return slot.type === "real" ? payload.readDoubleLE(at) : readInteger(payload, at, size);
  if (slot.type === "real") return new Float64Array(payload.buffer, payload.byteOffset + at, length / size);
  if (size === 4) return new Int32Array(payload.buffer, payload.byteOffset + at, length / size);
  const narrow = (_: number, i: number): number =>
    Math.max(-INT32_MAX, Math.min(readInteger(payload, at + size * i, size), INT32_MAX));
  return new Int32Array(length / size).map(narrow);
}

/** @param payload starts at a multiple of 8 in its buffer */
export function decodeCall(payload: Buffer, integer: IntegerWidth): Request {
  const layout = layoutOf(payload);
  const values: Record<string, Value> = {};
  const absent: Argument[] = [];
  let mode: number | undefined;
  let isTooLarge = false;
  eachField(payload, layout.slots, (slot, at, length) => {
    if (length === ABSENT) absent.push(slot);
    if (length === TOO_LARGE) isTooLarge = true;
    if (length < 0 || slot.intent === "out" || slot.type === "callback") return;
    const value = readValue(payload, at, length, slot, integer);
    if (slot.type === "ifail" || slot.type === "fail") mode = value as number;
    else values[slot.key] = value;
  });
  return { routine: layout.routine.name, values, layout, mode, absent, isTooLarge };
}

/** A code's number, then its name if the library told. Published numbers are ours too. */
function readCode(payload: Buffer, at: number, length: number): Status {
  const name = length >= 4 && length <= 4 + NAME_BYTES ? payload.toString("latin1", at + 4, at + length) : null;
  if (name === null) throw corrupt(`fail has the impossible length ${length}`);
  const code = payload.readInt32LE(at);
  if (code === 0) return 0;
  return /^N\w+$/.test(name) ? name : (errorName(code) ?? code);
}

/** Absent if the outputs were past the limit. With a null `fail`, to return is to succeed. */
export function decodeReturn(payload: Buffer, integer: IntegerWidth): Outcome | undefined {
  const values: Record<string, Value> = {};
  let status: Status = 0;
  let isTooLarge = false;
  eachField(payload, layoutOf(payload).slots.filter(isWritten), (slot, at, length) => {
    if (length === TOO_LARGE) isTooLarge = true;
    if (length < 0) return;
    if (slot.type === "fail") status = readCode(payload, at, length);
    else if (slot.type === "ifail") status = readValue(payload, at, length, slot, integer) as number;
    else values[slot.key] = readValue(payload, at, length, slot, integer);
  });
  return isTooLarge ? undefined : { status, values };
}
