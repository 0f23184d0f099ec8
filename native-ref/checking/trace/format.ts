/** The encoding of calls, on the socket of `run` and in a trace. docs/trace-format.md describes it. */
import { type Argument, leafArguments, ROUTINES, type Routine } from "../../../compat/description/index.js";
import type { IntegerWidth } from "../../loader/types.js";
import { SetupError } from "../../setup-error.js";
import { checksum } from "./checksum.js";

const MAGIC = "NAGTRACE";
const VERSION = 1;

export const HEADER_BYTES = 24;
export const RECORD_HEAD_BYTES = 16;
export const MOST_PAYLOAD_BYTES = 2 ** 30;
/** No name of a code or an enum member is longer. */
export const NAME_BYTES = 64;

/** The kinds of record. */
export const RECORD = { CALL: 1, RETURN: 2, END: 3 } as const;

/** What a field has in place of a length, if it has no data. */
export const ABSENT = -1;
export const TOO_LARGE = -2;

/** What is wrong with a trace, worded to follow its name. */
export class FormatError extends SetupError {}

export function corrupt(problem: string): FormatError {
  return new FormatError(`is corrupt: ${problem}`);
}

export function padded(length: number): number {
  return Math.ceil(length / 8) * 8;
}

export function encodeHeader(integer: IntegerWidth): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC, "latin1");
  header.writeUInt32LE(VERSION, 8);
  header.writeUInt32LE(integer, 12);
  header.writeUInt32LE(checksum(header, 0, 20), 20);
  return header;
}

export function decodeHeader(header: Buffer): IntegerWidth {
  if (header.toString("latin1", 0, MAGIC.length) !== MAGIC) throw new FormatError("is not a nag-shim trace");
  if (header.length < HEADER_BYTES) throw corrupt("it ends inside its header");
  const version = header.readUInt32LE(8);
  if (version > VERSION) {
    throw new FormatError(`has the newer format ${version}, and this nag-shim reads format ${VERSION}: upgrade it`);
  }
  const integer = header.readUInt32LE(12);
  if ((integer === 32 || integer === 64) && encodeHeader(integer).equals(header)) return integer;
  throw corrupt("its header is damaged");
}

export function encodeRecord(kind: number, payload: Buffer): Buffer {
  const head = Buffer.alloc(RECORD_HEAD_BYTES);
  head.writeUInt32LE(kind, 0);
  head.writeUInt32LE(payload.length, 4);
  head.writeUInt32LE(checksum(payload, 0, payload.length), 8);
  head.writeUInt32LE(checksum(head, 0, 12), 12);
  return Buffer.concat([head, payload]);
}

/** The last record: how many calls began, and the program's exit status or signal number. */
export function encodeEnd(calls: number, status: number, signal: number): Buffer {
  const payload = Buffer.alloc(16);
  payload.writeBigUInt64LE(BigInt(calls), 0);
  payload.writeUInt32LE(status, 8);
  payload.writeUInt32LE(signal, 12);
  return encodeRecord(RECORD.END, payload);
}

/** A routine with the things that its records have a field for, in order. */
export interface Layout {
  readonly routine: Routine;
  /** The arguments without workspace, a structure replaced by its members, and last a function's result. */
  readonly slots: readonly Argument[];
}

export const RESULT = "returned";

function layOut(routine: Routine): Layout {
  const slots = leafArguments(routine).filter(({ intent }) => intent !== "work");
  if (routine.returns) slots.push({ name: RESULT, key: RESULT, type: routine.returns, intent: "out", doc: "" });
  return { routine, slots };
}

export const LAYOUTS: ReadonlyMap<string, Layout> = new Map(ROUTINES.map((routine) => [routine.name, layOut(routine)]));

export function isWritten({ intent }: Argument): boolean {
  return intent !== "in";
}

export function elementBytes({ type }: Argument, integer: IntegerWidth): number {
  if (type === "real") return 8;
  if (type === "integer" || type === "ifail") return integer / 8;
  return type === "character" || type === "string" ? 1 : 4;
}
