/** Reads a trace's records, from any position and through a fixed window, and checks their checksums. */
import { closeSync, fstatSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { IntegerWidth } from "../../loader/types.js";
import { checksum } from "./checksum.js";
import {
  corrupt,
  decodeHeader,
  type Format,
  FormatError,
  HEADER_BYTES,
  kindWord,
  MOST_PAYLOAD_BYTES,
  RECORD_HEAD_BYTES,
} from "./format.js";

const WINDOW_BYTES = 1 << 16;

export interface TraceRecord {
  readonly kind: number;
  /** In the file: its first byte, and the one after its last. */
  readonly position: number;
  readonly end: number;
  /** It stays valid. */
  readonly payload: Buffer;
}

export class TraceFile {
  readonly format: Format;
  readonly integer: IntegerWidth;
  readonly size: number;
  #descriptor: number;
  #scratch: string | undefined;

  constructor(path: string) {
    this.#descriptor = openSync(path, "r");
    try {
      if (!fstatSync(this.#descriptor).isFile()) this.#copyToScratch();
      this.size = fstatSync(this.#descriptor).size;
      ({ format: this.format, integer: this.integer } = decodeHeader(this.read(0, HEADER_BYTES)));
    } catch (thrown) {
      this.close();
      throw thrown;
    }
  }

  /** A pipe cannot be read twice. */
  #copyToScratch(): void {
    const [source, chunk] = [this.#descriptor, Buffer.allocUnsafe(WINDOW_BYTES)];
    this.#scratch = mkdtempSync(join(tmpdir(), "nag-shim-"));
    this.#descriptor = openSync(join(this.#scratch, "trace"), "w+");
    try {
      for (let copied = 0, length = readSync(source, chunk); length > 0; length = readSync(source, chunk)) {
        // An endless stream of something else is refused at once.
        if (copied === 0 && length >= HEADER_BYTES) decodeHeader(chunk.subarray(0, HEADER_BYTES));
        writeFileSync(this.#descriptor, chunk.subarray(0, length));
        copied += length;
      }
    } finally {
      closeSync(source);
    }
  }

  /** Shorter than asked for only at the end of the file. */
  read(position: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.size - position)));
    for (let filled = 0, part = 0; filled < bytes.length; filled += part) {
      part = readSync(this.#descriptor, bytes, filled, bytes.length - filled, position + filled);
      if (part === 0) throw new FormatError("changed while it was being read");
    }
    return bytes;
  }

  /** The kind, length and checksum in the head that starts at `at`, unless it is damaged. */
  #readHead(bytes: Buffer, at: number): readonly [number, number, number] | undefined {
    const word = (i: number): number => bytes.readUInt32LE(at + 4 * i);
    if (this.format === 1) return checksum(bytes, at, at + 12) === word(3) ? [word(0), word(1), word(2)] : undefined;
    return kindWord(bytes, at) === word(2) ? [bytes[at + 8], word(0), word(1)] : undefined;
  }

  /** They stop at `limit`, or before a record that the file ends in. */
  *records(from: number = HEADER_BYTES, limit: number = this.size): Generator<TraceRecord, void, void> {
    const headBytes = RECORD_HEAD_BYTES[this.format];
    let [window, windowStart]: [Buffer, number] = [Buffer.alloc(0), from];
    const cover = (start: number, end: number): number => {
      if (end > windowStart + window.length) {
        window = this.read(start, Math.max(end, Math.min(start + WINDOW_BYTES, limit)) - start);
        windowStart = start;
      }
      return start - windowStart;
    };
    for (let position = from; position + headBytes <= limit; ) {
      const at = cover(position, position + headBytes);
      const head = this.#readHead(window, at);
      if (head === undefined) throw corrupt(`the head of the record at byte ${position} fails its checksum`);
      const [kind, length, expected] = head;
      if (length > MOST_PAYLOAD_BYTES) {
        const problem = `the record at byte ${position} has ${length} bytes`;
        throw new FormatError(`is past a limit: ${problem}, and the limit is ${MOST_PAYLOAD_BYTES}`);
      }
      const end = position + headBytes + length;
      if (end > limit) return;
      const start = cover(end - length, end);
      if (checksum(window, start, start + length) !== expected) {
        throw corrupt(`the record at byte ${position} fails its checksum`);
      }
      yield { kind, position, end, payload: window.subarray(start, start + length) };
      position = end;
    }
  }

  close(): void {
    closeSync(this.#descriptor);
    if (this.#scratch !== undefined) rmSync(this.#scratch, { recursive: true, force: true });
  }
}
