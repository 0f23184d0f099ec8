/** The server's end of a stream of 8-byte words. It sends what was written whenever it runs out of words to read. */
import { narrowed } from "../../checking/trace/fields.js";
import type { FieldLayout } from "../../checking/trace/layout.js";

/** Unwinds the routines that were under way for a program that has gone, or has jumped out of their callbacks. */
export class Interruption extends Error {}

export class Mailbox {
  /** The word at index w is `reals[w]`, and `integers[2w]` with `integers[2w + 1]`. */
  readonly reals: Float64Array;
  readonly integers: Int32Array;
  readonly #bytes: Uint8Array;
  readonly #swap: (bytes: number) => number;
  #written = 0;
  #read = 0;
  #readable = 0;

  /** @param swap sends that many bytes of `memory`, and returns how many came in their place */
  constructor(memory: ArrayBuffer, swap: (bytes: number) => number) {
    this.reals = new Float64Array(memory);
    this.integers = new Int32Array(memory);
    this.#bytes = new Uint8Array(memory);
    this.#swap = swap;
  }

  exchange(): void {
    this.#readable = this.#swap(8 * this.#written) >> 3;
    this.#written = this.#read = 0;
  }

  /** The index of the next word to read. */
  next(): number {
    while (this.#read === this.#readable) this.exchange();
    return this.#read++;
  }

  /** The index of the next word to write. */
  add(): number {
    if (this.#written === this.reals.length) this.exchange();
    return this.#written++;
  }

  readNumber({ type, size }: FieldLayout): number {
    const word = this.next();
    if (type === "real") return this.reals[word];
    const low = this.integers[2 * word];
    if (size === 4) return low;
    const high = this.integers[2 * word + 1];
    return high === low >> 31 ? low : high * 2 ** 32 + (low >>> 0);
  }

  /** Reads `count` elements, and keeps those that fit. */
  readNumbers(field: FieldLayout, count: number, target: Float64Array | Int32Array): void {
    if (field.type === "real") {
      for (let i = 0; i < count; i++) target[i] = this.reals[this.next()];
    } else if (field.size === 8) {
      for (let i = 0; i < count; i++) target[i] = narrowed(this.readNumber(field));
    } else {
      for (let i = 0, at = 0; i < count; i++) {
        at = i % 2 === 0 ? 2 * this.next() : at + 1;
        target[i] = this.integers[at];
      }
    }
  }

  readBytes(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    for (let i = 0, at = 0; i < length; i++) {
      at = i % 8 === 0 ? 8 * this.next() : at + 1;
      bytes[i] = this.#bytes[at];
    }
    return bytes;
  }

  writePair(first: number, second: number): void {
    const word = this.add();
    this.integers[2 * word] = first;
    this.integers[2 * word + 1] = second;
  }

  /** A 32-bit integer is the first half of a 64-bit one. */
  writeNumber({ type }: FieldLayout, value: number): void {
    if (type === "real") this.reals[this.add()] = value;
    else this.writePair(value | 0, Math.floor(value / 2 ** 32));
  }

  /** Past the end of `values` it writes zeros. */
  writeNumbers(field: FieldLayout, values: ArrayLike<number>, start: number, end: number): void {
    const at = (i: number): number => (i < values.length ? values[i] : 0);
    if (field.size === 8) for (let i = start; i < end; i++) this.writeNumber(field, at(i));
    else for (let i = start; i < end; i += 2) this.writePair(at(i), at(i + 1));
  }

  writeBytes(bytes: Uint8Array): void {
    for (let i = 0, at = 0; i < bytes.length; i++) {
      at = i % 8 === 0 ? 8 * this.add() : at + 1;
      this.#bytes[at] = bytes[i];
    }
  }

  /** The head of a step, whose `length` bytes must follow. */
  startStep(kind: number, length = 0, slot = 0, offset = 0): void {
    this.writePair(kind, length);
    this.writePair(slot, offset);
  }

  writeStep(kind: number, bytes: Uint8Array, offset = 0): void {
    this.startStep(kind, bytes.length, 0, offset);
    this.writeBytes(bytes);
  }
}
