/**
 * The server's reply to a call: steps that the link library carries out in order (c/answer.c). Each is four 32-bit
 * words (kind, length, slot, offset) and then `length` bytes. Programs keep the link library that they were built
 * with, so a step's meaning must never change.
 */
import type { Argument } from "../../../compat/description/index.js";
import { elementBytes, padded } from "../../checking/trace/format.js";
import type { IntegerWidth } from "../../loader/types.js";

export const STEP = {
  /** The call has returned. */
  DONE: 1,
  /** Bytes for an output, from `offset` on. */
  WRITE: 2,
  /** Bytes for a new block, whose address becomes the slot's. */
  ALLOCATE: 3,
  /** The callback's arguments, as fields. */
  CALLBACK: 4,
  /** Text for the error unit (FL) or standard error (CL). */
  PRINT: 5,
  /** The code as an int, then the message. */
  SET_FAIL: 6,
  /** A hard failure. */
  STOP: 7,
  /** One line on why the call cannot be answered. */
  REFUSE: 8,
} as const;

const STEP_HEAD_BYTES = 16;
const NOTHING = new Uint8Array(0);

/** Larger pieces are sent as they are, rather than joined. */
const MOST_JOINED_BYTES = 1 << 16;

export type Numbers = number | Float64Array | Int32Array;

/** The values as the program holds them. */
export function nativeBytes(values: Numbers, slot: Argument, integer: IntegerWidth): Uint8Array {
  const size = elementBytes(slot, integer);
  if (typeof values !== "number" && values.BYTES_PER_ELEMENT === size) {
    return new Uint8Array(values.buffer, values.byteOffset, values.byteLength);
  }
  const list = typeof values === "number" ? [values] : values;
  const bytes = Buffer.allocUnsafe(size * list.length);
  for (let i = 0; i < list.length; i++) {
    if (slot.type === "real") bytes.writeDoubleLE(list[i], size * i);
    else bytes.writeInt32LE(list[i] | 0, size * i);
    if (slot.type !== "real" && size === 8) bytes.writeInt32LE(Math.floor(list[i] / 2 ** 32), size * i + 4);
  }
  return bytes;
}

export function asField(bytes: Uint8Array): Buffer {
  const field = Buffer.alloc(8 + padded(bytes.length));
  field.writeUInt32LE(bytes.length);
  field.set(bytes, 8);
  return field;
}

/** What a reply needs of a socket. */
export interface Sink {
  readonly writableLength: number;
  write(bytes: Uint8Array): unknown;
}

export class Reply {
  readonly #sink: Sink;
  #pieces: Uint8Array[] = [];

  constructor(sink: Sink) {
    this.#sink = sink;
  }

  /** The bytes that were flushed, and wait for the program to read on. */
  get backlog(): number {
    return this.#sink.writableLength;
  }

  add(kind: number, bytes: Uint8Array = NOTHING, slot = 0, offset = 0): void {
    const head = Buffer.allocUnsafe(STEP_HEAD_BYTES);
    head.writeUInt32LE(kind, 0);
    head.writeUInt32LE(bytes.length, 4);
    head.writeUInt32LE(slot, 8);
    head.writeUInt32LE(offset, 12);
    this.#pieces.push(head);
    if (bytes.length <= MOST_JOINED_BYTES) {
      this.#pieces.push(bytes);
    } else {
      this.flush();
      this.#sink.write(bytes);
    }
  }

  flush(): void {
    this.#sink.write(Buffer.concat(this.#pieces));
    this.#pieces = [];
  }
}
