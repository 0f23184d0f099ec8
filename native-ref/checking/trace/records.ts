/** Reads a trace's records through a fixed window, and checks their checksums. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { IntegerWidth } from "../../loader/types.js";
import { checksum } from "./checksum.js";
import { corrupt, decodeHeader, FormatError, HEADER_BYTES, MOST_PAYLOAD_BYTES, RECORD_HEAD_BYTES } from "./format.js";

const WINDOW_BYTES = 1 << 16;

export interface TraceRecord {
  readonly kind: number;
  /** Starts at a multiple of 8 in its buffer, and stays valid. */
  readonly payload: Buffer;
}

export class RecordReader {
  readonly integer: IntegerWidth;
  /** The bytes up to the end of the last whole record. */
  offset = HEADER_BYTES;
  readonly #file: number;
  /** Unknown for a pipe. */
  readonly #size: number;
  readonly #window = Buffer.allocUnsafeSlow(WINDOW_BYTES);
  #start = 0;
  #end = 0;

  constructor(path: string) {
    this.#file = openSync(path, "r");
    try {
      const status = fstatSync(this.#file);
      this.#size = status.isFile() ? status.size : Infinity;
      this.integer = decodeHeader(this.#read(HEADER_BYTES));
    } catch (thrown) {
      this.close();
      throw thrown;
    }
  }

  /** Shorter than asked for only at the end of the file. */
  #read(length: number): Buffer {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length && !this.isExhausted()) {
      const copied = this.#window.copy(bytes, filled, this.#start, this.#end);
      this.#start += copied;
      filled += copied;
    }
    return filled === length ? bytes : bytes.subarray(0, filled);
  }

  isExhausted(): boolean {
    if (this.#start < this.#end) return false;
    this.#start = 0;
    this.#end = readSync(this.#file, this.#window);
    return this.#end === 0;
  }

  /** Nothing at the end of the file, or if the file ends inside the record. */
  next(): TraceRecord | undefined {
    const head = this.#read(RECORD_HEAD_BYTES);
    if (head.length < RECORD_HEAD_BYTES) return undefined;
    const where = `the record at byte ${this.offset}`;
    if (checksum(head, 0, 12) !== head.readUInt32LE(12)) throw corrupt(`the head of ${where} fails its checksum`);
    const length = head.readUInt32LE(4);
    if (length > MOST_PAYLOAD_BYTES) {
      throw new FormatError(`is past a limit: ${where} has ${length} bytes, and the limit is ${MOST_PAYLOAD_BYTES}`);
    }
    const end = this.offset + RECORD_HEAD_BYTES + length;
    const payload = end <= this.#size ? this.#read(length) : undefined;
    if (payload?.length !== length) return undefined;
    if (checksum(payload, 0, length) !== head.readUInt32LE(8)) throw corrupt(`${where} fails its checksum`);
    this.offset = end;
    return { kind: head.readUInt32LE(0), payload };
  }

  close(): void {
    closeSync(this.#file);
  }
}
