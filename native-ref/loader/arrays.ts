/**
 * Passes arrays, and scalars by address. The library gets a guarded copy of the length that NAG declares, and only
 * the elements that it changed within the extent go back.
 */

import { type Argument, leafArguments } from "../../compat/description/index.js";
import { readCell, writeCell } from "../../compat/runtime/cells.js";
import { typedArrayName } from "../../compat/runtime/core-basics.js";
import {
  needCharacters,
  needIntegerArray,
  needIntegerCell,
  needRealArray,
  needRealCell,
  needWorkspace,
  wrongType,
} from "../../compat/runtime/misuse.js";
import type { IntegerCell } from "../../compat/runtime/types.js";
import { isPadding } from "../checking/calls/padding.js";
import { Block, UNWRITTEN } from "./block.js";
import type { Frame, Passed } from "./frame.js";

/** In a call that the library will refuse, the sizes may be absurd. An array then gets between these many elements. */
const REFUSED_LENGTHS = { least: 64, most: 1 << 20 };

const NOT_A_LETTER = "?".charCodeAt(0);

export interface PassedBlock extends Passed {
  readonly native: bigint;
  collect(): void;
}

interface Contents {
  /** Elements to allocate, and to copy. */
  readonly capacity: number;
  readonly count: number;
  /** Undefined for an element that holds nothing that the library could be given. */
  get(index: number): number | undefined;
  set(index: number, value: number): void;
}

function passBlock(frame: Frame, argument: Argument, { capacity, count, get, set }: Contents): PassedBlock {
  const { name, intent } = argument;
  const { bytes, read, write } = frame.element(argument);
  const block = new Block(capacity * bytes);
  for (let i = 0; i < count; i++) {
    const value = get(i);
    if (value !== undefined) write(block.payload, i * bytes, value);
    else for (let word = 0; word < bytes; word += 4) block.payload.writeUInt32LE(UNWRITTEN, i * bytes + word);
  }
  block.remember((intent === "in" ? capacity : count) * bytes);

  function collect(): void {
    frame.checkGuards(name, block, bytes);
    const offset = block.firstChange();
    if (offset === undefined) return;
    const first = Math.floor(offset / bytes);
    if (intent === "in") {
      frame.note("inputChanged", name, first, `changed the input ${name}${argument.extent ? `[${first}]` : ""}`);
      return;
    }
    for (let i = first; i < count; i++) {
      if (block.changedBetween(i * bytes, (i + 1) * bytes)) set(i, read(block.payload, i * bytes));
    }
  }
  return { native: block.address, collect };
}

/** An Int32Array would wrap a 64-bit result round, perhaps to a plausible value. */
function storable(target: unknown): (value: number) => number {
  if (typedArrayName(target) !== "Int32Array") return (value) => value;
  return (value) => Math.max(-0x8000_0000, Math.min(value, 0x7fff_ffff));
}

function ifItFits(frame: Frame, argument: Argument, value: unknown): number | undefined {
  return typeof value === "number" && frame.element(argument).fits(value) ? value : undefined;
}

/** An input scalar of an FL routine. */
export function passByAddress(frame: Frame, argument: Argument): PassedBlock {
  return passBlock(frame, argument, { capacity: 1, count: 1, get: () => frame.scalar(argument.name), set: () => {} });
}

export function passCell(frame: Frame, argument: Argument, given: unknown): PassedBlock {
  const { name, type, intent } = argument;
  const cell = given as IntegerCell;
  if (frame.refusal !== undefined && intent === "out" && (typeof given !== "object" || given === null)) {
    return passCell(frame, argument, [0]);
  }
  if (frame.refusal === undefined) (type === "real" ? needRealCell : needIntegerCell)(frame.routine.name, name, cell);
  if (intent === "inout" && type !== "real") frame.needFit(argument, name, readCell(cell));
  return passBlock(frame, argument, {
    capacity: 1,
    count: 1,
    get: () => ifItFits(frame, argument, readCell(cell)),
    set: (_, value) => writeCell(cell, storable(cell)(value)),
  });
}

function checkContainer(frame: Frame, { name, type, intent }: Argument, given: unknown, extent: number): void {
  if (intent === "work") needWorkspace(frame.routine.name, name, given);
  else if (type === "real") needRealArray(frame.routine.name, name, given, extent);
  else if (type === "character") needCharacters(frame.routine.name, name, given, extent);
  else needIntegerArray(frame.routine.name, name, given, extent);
}

/** As in compat, the checks on scalars come before misuse: a refused call takes whatever arrays it has. */
function measure(frame: Frame, argument: Argument, given: unknown): Pick<Contents, "capacity" | "count"> {
  const extent = frame.evaluate(argument.extent as string);
  const declared = Math.max(extent, frame.evaluate(argument.declared ?? "0"));
  if (frame.refusal === undefined) {
    checkContainer(frame, argument, given, extent);
    return { capacity: declared, count: argument.intent === "work" ? 0 : extent };
  }
  const hasElements = Array.isArray(given) || typedArrayName(given) !== undefined || typeof given === "string";
  const length = hasElements ? (given as ArrayLike<unknown>).length : 0;
  const capacity = Math.max(REFUSED_LENGTHS.least, Math.min(declared, Math.max(length, REFUSED_LENGTHS.most)));
  return { capacity, count: argument.intent === "work" ? 0 : Math.min(length, capacity) };
}

/** Fortran would keep the first letter of a longer string. */
function letterCode(text: unknown): number {
  const code = typeof text === "string" ? text.charCodeAt(0) : Number.NaN;
  return code < 0x80 ? code : NOT_A_LETTER;
}

function isUnread(frame: Frame, argument: Argument, index: number): boolean {
  const nameOf = (key: string): string => leafArguments(frame.routine).find((leaf) => leaf.key === key)?.name ?? key;
  return isPadding(frame.routine.family, argument.key, index, (key) => frame.scalar(nameOf(key)));
}

function nativeElement(frame: Frame, argument: Argument, index: number, given: unknown): number | undefined {
  if (argument.type === "character") return letterCode(given);
  const value = ifItFits(frame, argument, given);
  if (value !== undefined) return argument.type === "enum" ? frame.abi.enums.toTheirs(value) : value;
  if (argument.intent === "out" || frame.refusal !== undefined || isUnread(frame, argument, index)) return undefined;
  const name = `${argument.name}[${index}]`;
  if (typeof given === "number") frame.needFit(argument, name, given);
  throw wrongType(frame.routine.name, name, "a number", given);
}

export function passArray(frame: Frame, argument: Argument, given: unknown): PassedBlock {
  const array = given as number[];
  const store = storable(given);
  return passBlock(frame, argument, {
    ...measure(frame, argument, given),
    get: (i) => nativeElement(frame, argument, i, array[i]),
    set: (i, value) => {
      array[i] = store(value);
    },
  });
}
