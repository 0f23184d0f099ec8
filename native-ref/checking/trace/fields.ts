/** Turns the bytes of a field into a value. Nothing in them is trusted. */
import { isUtf8 } from "node:buffer";
import { errorName } from "../../../compat/runtime/error-names.js";
import { newNumbers, type Status, type Value } from "../calls/types.js";
import { corrupt, NAME_BYTES } from "./format.js";
import type { FieldLayout } from "./layout.js";

export const ABSENT = Symbol("absent");
export const TOO_LARGE = Symbol("too large");

/** An output on entry is undefined. */
export type FieldValue = Value | undefined | typeof ABSENT | typeof TOO_LARGE;

const INT32_MAX = 2 ** 31 - 1;

/** Past 2^53 the value is rounded, which no size or code can tell. */
export function readInteger(bytes: Buffer, at: number, size: number): number {
  return size === 4 ? bytes.readInt32LE(at) : bytes.readInt32LE(at + 4) * 2 ** 32 + bytes.readUInt32LE(at);
}

/** An element of a 64-bit array that is out of range is clamped, and so stays invalid. */
export function narrowed(element: number): number {
  return Math.max(-INT32_MAX, Math.min(element, INT32_MAX));
}

function readText(bytes: Buffer): string {
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

function readStrings(bytes: Buffer, name: string): string[] {
  const strings: string[] = [];
  for (let at = 0, end = 0; at < bytes.length; at = end) {
    end = at + 4 <= bytes.length ? at + 4 + bytes.readUInt32LE(at) : Infinity;
    if (end > bytes.length) throw corrupt(`a string of ${name} does not fit its field`);
    strings.push(readText(bytes.subarray(at + 4, end)));
  }
  return strings;
}

/** A code's number, then its name if the library told. Published numbers are ours too. */
function readCode(bytes: Buffer): Status {
  if (bytes.length < 4 || bytes.length > 4 + NAME_BYTES)
    throw corrupt(`fail has the impossible length ${bytes.length}`);
  const [code, name] = [bytes.readInt32LE(0), bytes.toString("latin1", 4)];
  if (code === 0) return 0;
  return /^N\w+$/.test(name) ? name : (errorName(code) ?? code);
}

export function readValue(
  bytes: Buffer,
  at: number,
  length: number,
  field: FieldLayout,
  isReturn: boolean,
): FieldValue {
  const { name, type, intent, isArray, size } = field;
  const end = at + length;
  if (intent === "out" && !isReturn) return undefined;
  if (type === "fail" && isReturn) return readCode(bytes.subarray(at, end));
  if (type === "string")
    return isArray ? readStrings(bytes.subarray(at, end), name) : readText(bytes.subarray(at, end));
  if (size === 1) return bytes.toString("latin1", at, end);
  if (isArray ? length % size !== 0 : length !== size) throw corrupt(`${name} has the impossible length ${length}`);
  if (type === "real" && !isArray) return bytes.readDoubleLE(at);
  if (!isArray) return type === "logical" ? Number(readInteger(bytes, at, size) !== 0) : readInteger(bytes, at, size);
  const array = newNumbers(field, length / size);
  if (array.BYTES_PER_ELEMENT === size) bytes.copy(new Uint8Array(array.buffer), 0, at, end);
  else for (let i = 0; i < array.length; i++) array[i] = narrowed(readInteger(bytes, at + size * i, size));
  return array;
}
