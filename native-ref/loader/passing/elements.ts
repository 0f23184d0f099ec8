/** How each of the descriptions' types is laid out in native memory. */
import type { ArgumentType } from "../../../compat/description/index.js";
import { koffi } from "../koffi.js";
import type { IntegerWidth } from "../types.js";

export interface ElementFormat {
  /** koffi's name for it. */
  readonly native: string;
  readonly bytes: number;
  fits(value: number): boolean;
  read(memory: Buffer, offset: number): number;
  write(memory: Buffer, offset: number, value: number): void;
}

const TWO_TO_63 = 0x8000_0000_0000_0000n;

/** 2^63 stands for 2^63 - 1, which rounds to it, so that the result of x02bbf can be passed back. */
export function toInt64(value: number): bigint {
  const exact = BigInt(value);
  return exact === TWO_TO_63 ? exact - 1n : exact;
}

const REAL: ElementFormat = {
  native: "double",
  bytes: 8,
  fits: () => true,
  read: (memory, offset) => memory.readDoubleLE(offset),
  write: (memory, offset, value) => memory.writeDoubleLE(value, offset),
};

const INT32: ElementFormat = {
  native: "int32_t",
  bytes: 4,
  fits: (value) => (value | 0) === value,
  read: (memory, offset) => memory.readInt32LE(offset),
  write: (memory, offset, value) => memory.writeInt32LE(value, offset),
};

const INT64: ElementFormat = {
  native: "int64_t",
  bytes: 8,
  fits: (value) => Number.isInteger(value) && Math.abs(value) <= TWO_TO_63,
  read: (memory, offset) => Number(memory.readBigInt64LE(offset)),
  write: (memory, offset, value) => memory.writeBigInt64LE(toInt64(value), offset),
};

const BYTE: ElementFormat = {
  native: "uint8_t",
  bytes: 1,
  fits: (value) => (value & 0xff) === value,
  read: (memory, offset) => memory.readUInt8(offset),
  write: (memory, offset, value) => memory.writeUInt8(value, offset),
};

/** A negative element wraps round, as it does in C, and is left to the routine's check on the contents. */
const SIZE: ElementFormat = { ...INT64, native: "size_t" };

/** A LOGICAL is as wide as an Integer. Only its lower half is read, so a scalar suits a library with 4-byte ones too. */
const WIDE_LOGICAL: ElementFormat = { ...INT64, native: INT32.native, read: INT32.read };

const NARROW: Partial<Record<ArgumentType, ElementFormat>> = { real: REAL, character: BYTE, size: SIZE };
const WIDE: typeof NARROW = { ...NARROW, integer: INT64, ifail: INT64, info: INT64, logical: WIDE_LOGICAL };

export function formatOf(type: ArgumentType, integer: IntegerWidth): ElementFormat {
  return (integer === 64 ? WIDE : NARROW)[type] ?? INT32;
}

export function isLogical(type: ArgumentType | undefined): boolean {
  return type === "logical" || type === "boolean";
}

/** A copy of the library's own memory. */
export function readForeignBytes(address: bigint, bytes: number): Buffer {
  if (!(bytes > 0)) return Buffer.alloc(0);
  const copy: Uint8Array = koffi().decode(address, "uint8_t", bytes);
  return Buffer.from(copy.buffer, copy.byteOffset, bytes);
}

export function writeForeignBytes(address: bigint, bytes: Buffer): void {
  if (bytes.length > 0) koffi().encode(address, "uint8_t", bytes, bytes.length);
}

/** An Int32Array would wrap a 64-bit result round, perhaps to a plausible value. */
export function clampToInt32(value: number): number {
  return Math.max(-0x8000_0000, Math.min(value, 0x7fff_ffff));
}

/** A copy of an array in the library's own memory, of the kind that compat has for its type. */
export function readForeign(address: bigint, format: ElementFormat, count: number): Float64Array | Int32Array {
  const memory = readForeignBytes(address, count * format.bytes);
  const values = format === REAL ? new Float64Array(count) : new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const value = format.read(memory, i * format.bytes);
    values[i] = format === REAL ? value : clampToInt32(value);
  }
  return values;
}
