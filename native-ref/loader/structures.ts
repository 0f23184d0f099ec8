/** Passes `Nag_Spline` and `Nag_2dSpline`, and takes over the arrays that the library allocates for them. */
import { type Argument, memberName } from "../../compat/description/index.js";
import { passArray } from "./arrays.js";
import { Block, newBuffer } from "./block.js";
import { readForeign } from "./elements.js";
import type { Frame, Passed } from "./frame.js";

/** Integers and pointers alternate, so each member takes 8 bytes at either width. */
export const MEMBER_BYTES = 8;
/** With zeros for the private members that may follow the documented ones. */
export const STRUCTURE_BYTES = 128;

interface Slot {
  readonly frame: Frame;
  readonly member: Argument;
  readonly structure: Record<string, unknown>;
  readonly block: Block;
  readonly offset: number;
}

type Collector = (succeeded: boolean) => void;

function noteIfChanged({ frame, member, block, offset }: Slot, bytes: number): void {
  if (!block.changedBetween(offset, offset + bytes)) return;
  frame.note("inputChanged", member.name, 0, `changed the member ${member.name}`);
}

function passCount(slot: Slot): Collector {
  const { frame, member, structure, block, offset } = slot;
  const { bytes, read, write } = frame.element(member);
  if (member.intent === "in") {
    write(block.payload, offset, frame.scalar(member.name));
    return () => noteIfChanged(slot, bytes);
  }
  return () => {
    if (block.changedBetween(offset, offset + bytes)) structure[memberName(member)] = read(block.payload, offset);
  };
}

/** After an error the pointer may dangle, so only a success is trusted. */
function takeOver({ frame, member, block, offset }: Slot): Float64Array | undefined {
  const address = block.payload.readBigUInt64LE(offset);
  if (address === 0n) {
    frame.note("notAllocated", member.name, 0, `reported success, but left ${member.name} null`);
    return undefined;
  }
  const values = readForeign(address, frame.element(member), frame.evaluate(member.extent as string));
  frame.abi.release(address);
  return values;
}

function passAllocated(slot: Slot): Collector {
  return (succeeded) => {
    const values = succeeded ? takeOver(slot) : undefined;
    if (values !== undefined) slot.structure[memberName(slot.member)] = values;
  };
}

/** NAG's manual leaves open who allocates the `c` of e02dac, so it is always given, and may be replaced. */
function passSupplied(slot: Slot): Collector {
  const { frame, member, structure, block, offset } = slot;
  const given = structure[memberName(member)] as number[] | null | undefined;
  const isCreated = member.allocated === "if missing" && (given === null || given === undefined);
  const extent = frame.refusal === undefined ? frame.evaluate(member.extent as string) : 0;
  const array = isCreated ? new Float64Array(newBuffer(Float64Array.BYTES_PER_ELEMENT * extent)) : given;
  const passed = passArray(frame, member, array);
  block.payload.writeBigUInt64LE(passed.native, offset);
  return (succeeded) => {
    passed.collect();
    if (member.intent !== "out") {
      noteIfChanged(slot, MEMBER_BYTES);
    } else if (succeeded && array) {
      const isReplaced = block.changedBetween(offset, offset + MEMBER_BYTES);
      for (const [i, value] of (isReplaced ? (takeOver(slot) ?? []) : []).entries()) array[i] = value;
      if (isCreated) structure[memberName(member)] = array;
    }
  };
}

export function passStructure(frame: Frame, { name, members = [] }: Argument, given: unknown): Passed {
  const block = new Block(STRUCTURE_BYTES);
  const collectors = members.map((member, i) => {
    const slot = { frame, member, structure: given as Slot["structure"], block, offset: i * MEMBER_BYTES };
    if (member.extent === undefined) return passCount(slot);
    return member.allocated === "always" ? passAllocated(slot) : passSupplied(slot);
  });
  block.remember(STRUCTURE_BYTES);
  return {
    native: block.address,
    collect(succeeded: boolean): void {
      frame.checkGuards(name, block, STRUCTURE_BYTES);
      for (const collect of collectors) collect(succeeded);
    },
  };
}
