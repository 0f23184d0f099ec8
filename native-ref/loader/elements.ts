/** How each of the table's types is laid out in native memory. */
import type { ArgumentType } from "../../compat/description/index.js";
import { koffi } from "./koffi.js";
import type { IntegerWidth } from "./types.js";

export interface Element {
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

const REAL: Element = {
  native: "double",
  bytes: 8,
  fits: () => true,
  read: (memory, offset) => memory.readDoubleLE(offset),
  write: (memory, offset, value) => memory.writeDoubleLE(value, offset),
};

const INT32: Element = {
  native: "int32_t",
  bytes: 4,
  fits: (value) => (value | 0) === value,
  read: (memory, offset) => memory.readInt32LE(offset),
  write: (memory, offset, value) => memory.writeInt32LE(value, offset),
};

const INT64: Element = {
  native: "int64_t",
  bytes: 8,
  fits: (value) => Number.isInteger(value) && Math.abs(value) <= TWO_TO_63,
  read: (memory, offset) => Number(memory.readBigInt64LE(offset)),
  write: (memory, offset, value) => memory.writeBigInt64LE(toInt64(value), offset),
};

const BYTE: Element = {
  native: "uint8_t",
  bytes: 1,
  fits: (value) => (value & 0xff) === value,
  read: (memory, offset) => memory.readUInt8(offset),
  write: (memory, offset, value) => memory.writeUInt8(value, offset),
};

export function elementOf(type: ArgumentType, integer: IntegerWidth): Element {
  if (type === "real") return REAL;
  if (type === "character") return BYTE;
  return integer === 64 && (type === "integer" || type === "ifail") ? INT64 : INT32;
}

/** A copy of an array in the library's own memory. */
export function readForeign(address: bigint, element: Element, count: number): Float64Array {
  if (!(count > 0)) return new Float64Array();
  return Float64Array.from<number | bigint>(koffi().decode(address, element.native, count), Number);
}
