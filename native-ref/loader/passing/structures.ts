/** Passes C structures, and takes over the arrays that the library allocates for them. */
import { type Argument, memberName, usesElement } from "../../../compat/description/index.js";
import type { IntegerWidth } from "../types.js";
import { passArray } from "./arrays.js";
import { Block, newBuffer } from "./block.js";
import type { CallEnding, Crossing, Passed } from "./crossing.js";
import { formatOf, readForeign } from "./elements.js";

const POINTER_BYTES = 8;
/** With zeros for the private members that may follow the documented ones. */
export const STRUCTURE_BYTES = 128;
/** For a structure whose layout NAG does not publish. */
export const HIDDEN_STRUCTURE_BYTES = 4096;

interface MemberSlot {
  readonly crossing: Crossing;
  readonly member: Argument;
  readonly structure: Record<string, unknown>;
  readonly block: Block;
  readonly offset: number;
}

type Collector = (ending: CallEnding) => void;

/** Each member is aligned to its own size. */
function memberOffsets(members: readonly Argument[], integer: IntegerWidth): number[] {
  let end = 0;
  return members.map(({ type, extent }) => {
    const bytes = extent === undefined ? formatOf(type, integer).bytes : POINTER_BYTES;
    end = (Math.ceil(end / bytes) + 1) * bytes;
    return end - bytes;
  });
}

function noteIfChanged({ crossing, member, block, offset }: MemberSlot, bytes: number): void {
  if (!block.changedBetween(offset, offset + bytes)) return;
  crossing.note("inputChanged", member.name, 0, `changed the member ${member.name}`);
}

function passCount(slot: MemberSlot): Collector {
  const { crossing, member, structure, block, offset } = slot;
  const { bytes, fits, read, write } = crossing.format(member);
  const given = crossing.scalars.onEntry(member.name);
  if (typeof given === "number" && fits(given)) write(block.payload, offset, given);
  if (member.intent === "in") return () => noteIfChanged(slot, bytes);
  return (ending) => {
    const value = read(block.payload, offset);
    crossing.scalars.setOnExit(member.name, value);
    const isSet =
      ending !== "error" || (crossing.returning === "changes" && block.changedBetween(offset, offset + bytes));
    if (isSet) structure[memberName(member)] = value;
  };
}

/** After an error the pointer may dangle, so this is only for usable outputs. Nothing past the last result is read. */
function takeOver(
  { crossing, member, block, offset }: MemberSlot,
  ending: CallEnding,
): Float64Array | Int32Array | undefined {
  const address = block.payload.readBigUInt64LE(offset);
  if (address === 0n) {
    if (ending === "success")
      crossing.note("notAllocated", member.name, 0, `reported success, but left ${member.name} null`);
    return undefined;
  }
  const values = newArray(member, crossing.count(member.extent, "onExit"));
  let count = values.length;
  while (count > 0 && !usesElement(member, "writes", count - 1, crossing.scalars.onExit)) count--;
  values.set(readForeign(address, crossing.format(member), count));
  crossing.abi.release(address);
  return values;
}

function newArray({ type }: Argument, length: number): Float64Array | Int32Array {
  const Kind = type === "real" ? Float64Array : Int32Array;
  return new Kind(newBuffer(Kind.BYTES_PER_ELEMENT * length));
}

function passAllocated(slot: MemberSlot): Collector {
  return (ending) => {
    const values = ending === "error" ? undefined : takeOver(slot, ending);
    if (values !== undefined) slot.structure[memberName(slot.member)] = values;
  };
}

/** NAG's manual leaves open who allocates the `c` of e02dac, so a written array is always given, and may be replaced. */
function passSupplied(slot: MemberSlot): Collector {
  const { crossing, member, structure, block, offset } = slot;
  const given = structure[memberName(member)] as number[] | null | undefined;
  const isCreated = member.allocated === "if missing" && (given === null || given === undefined);
  const array = isCreated
    ? newArray(member, crossing.refusal === undefined ? crossing.count(member.extent) : 0)
    : given;
  const passed = passArray(crossing, member, array);
  block.payload.writeBigUInt64LE(passed.native, offset);
  return (ending) => {
    passed.collect?.(ending);
    if (member.intent === "in") {
      noteIfChanged(slot, POINTER_BYTES);
    } else if (ending !== "error" && array) {
      const isReplaced = block.changedBetween(offset, offset + POINTER_BYTES);
      for (const [i, value] of (isReplaced ? (takeOver(slot, ending) ?? []) : []).entries()) array[i] = value;
      if (isCreated) structure[memberName(member)] = array;
    }
  };
}

function isAllocated(crossing: Crossing, { allocated, allocatedWhen }: Argument): boolean {
  return allocated === "always" || (allocatedWhen !== undefined && crossing.holds(allocatedWhen));
}

/** `Nag_Comm` has no published layout, so a warm start's state stays in the library, tied to the caller's object. */
function passHidden(crossing: Crossing, { name, members = [] }: Argument, given: object): Passed {
  const { routine, abi, refusal } = crossing;
  const isCold = members.some((member) => isAllocated(crossing, member));
  const isWarm = !isCold && members.some(({ allocatedWhen }) => allocatedWhen !== undefined);
  const kept = isCold ? undefined : abi.hiddenStructures.get(given);
  if (kept === undefined && isWarm && refusal === undefined) {
    throw new RangeError(`${routine.name}: ${name} must be the object that a cold start in this library was given`);
  }
  const block = kept ?? new Block(HIDDEN_STRUCTURE_BYTES);
  return {
    native: block.address,
    collect(ending: CallEnding): void {
      crossing.checkGuards(name, block, HIDDEN_STRUCTURE_BYTES);
      if (ending !== "error") abi.hiddenStructures.set(given, block);
    },
  };
}

export function passStructure(crossing: Crossing, argument: Argument, given: unknown): Passed {
  const { name, type, members = [] } = argument;
  if (type === "Nag_Comm") return passHidden(crossing, argument, given as object);
  const block = crossing.allocate(STRUCTURE_BYTES);
  const slots = memberOffsets(members, crossing.abi.integer).map(
    (offset, i): MemberSlot => ({
      crossing,
      member: members[i],
      structure: given as MemberSlot["structure"],
      block,
      offset,
    }),
  );
  // The counts come first, since the arrays' extents mention them.
  const collectors = [
    ...slots.filter(({ member }) => member.extent === undefined).map(passCount),
    ...slots
      .filter(({ member }) => member.extent !== undefined)
      .map((slot) => (isAllocated(crossing, slot.member) ? passAllocated(slot) : passSupplied(slot))),
  ];
  block.remember(STRUCTURE_BYTES);
  return {
    native: block.address,
    collect(ending: CallEnding): void {
      crossing.checkGuards(name, block, STRUCTURE_BYTES);
      for (const collect of collectors) collect(ending);
    },
  };
}
