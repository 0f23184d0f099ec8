/** What both formats of a trace share, and the records that TypeScript writes. docs/trace-format.md describes them. */
import type { IntegerWidth } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import { checksum } from "./checksum.js";

const MAGIC = "NAGTRACE";

export type Format = 1 | 2;
const FORMAT = 2;

export const HEADER_BYTES = 24;
export const RECORD_HEAD_BYTES = { 1: 16, 2: 12 } as const;
export const MOST_PAYLOAD_BYTES = 2 ** 30;
/** No name of a code or an enum member is longer. */
export const NAME_BYTES = 64;

/** The kinds of record. Format 1 has the first three. */
export const RECORD = { CALL: 1, RETURN: 2, END: 3, LAYOUT: 4, NOTE: 5 } as const;

/** What starts a field in format 2. Data has `DATA` plus its length. */
export const TAG = { ABSENT: 0, TOO_LARGE: 1, REPEAT: 2, DATA: 3 } as const;

/** What is wrong with a trace, worded to follow its name. */
export class FormatError extends SetupError {}

export function corrupt(problem: string): FormatError {
  return new FormatError(`is corrupt: ${problem}`);
}

export function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

export function encodeHeader(integer: IntegerWidth, format: number = FORMAT): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC, "latin1");
  header.writeUInt32LE(format, 8);
  header.writeUInt32LE(integer, 12);
  header.writeUInt32LE(checksum(header, 0, 20), 20);
  return header;
}

export function decodeHeader(header: Buffer): { format: Format; integer: IntegerWidth } {
  if (header.toString("latin1", 0, MAGIC.length) !== MAGIC) throw new FormatError("is not a nag-shim trace");
  if (header.length < HEADER_BYTES) throw corrupt("it ends inside its header");
  const [format, integer] = [header.readUInt32LE(8), header.readUInt32LE(12)];
  if (format > FORMAT) {
    throw new FormatError(`has the newer format ${format}, and this nag-shim reads up to format ${FORMAT}: upgrade it`);
  }
  const isSound = format > 0 && (integer === 32 || integer === 64) && encodeHeader(integer, format).equals(header);
  if (isSound) return { format: format as Format, integer };
  throw corrupt("its header is damaged");
}

/** The last word of a head in format 2, which starts at `at`: the kind, under the checksum of the first nine bytes. */
export function kindWord(bytes: Buffer, at: number): number {
  return ((checksum(bytes, at, at + 9) << 8) | bytes[at + 8]) >>> 0;
}

function encodeRecord(kind: number, payload: Buffer): Buffer {
  const head = Buffer.alloc(RECORD_HEAD_BYTES[FORMAT]);
  head.writeUInt32LE(payload.length, 0);
  head.writeUInt32LE(checksum(payload, 0, payload.length), 4);
  head[8] = kind;
  head.writeUInt32LE(kindWord(head, 0), 8);
  return Buffer.concat([head, payload]);
}

export function encodeNote(topic: string, text: string): Buffer {
  return encodeRecord(RECORD.NOTE, Buffer.from(`${topic}=${text}`));
}

/** The last record: how many calls began, and the program's exit status or signal number. */
export function encodeEnd(calls: number, status: number, signal: number): Buffer {
  const payload = Buffer.alloc(16);
  payload.writeBigUInt64LE(BigInt(calls), 0);
  payload.writeUInt32LE(status, 8);
  payload.writeUInt32LE(signal, 12);
  return encodeRecord(RECORD.END, payload);
}
