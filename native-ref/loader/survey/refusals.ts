/** Learns the width and the licence from a routine's answer to bad sizes, where the library has no better witness. */
import type { LibraryHandle } from "koffi";
import { type Argument, evaluate, leafArguments, ROUTINES, type Routine } from "../../../compat/description/index.js";
import { isText } from "../../described.js";
import { koffi } from "../koffi.js";
import { NAG_ERROR, readMessage } from "../passing/nag-error.js";
import { STRUCTURE_BYTES } from "../passing/structures.js";
import { callBare, oneBits, widthShown } from "./bare-calls.js";
import type { Inquiry, Survey } from "./types.js";

const NO_LICENCE = -399;
/** Far more than any array of these calls needs. */
const ARRAY_BYTES = 65_536;
const VALID_SIZE = 8;

function isRefused({ errors }: Routine, scalars: (name: string) => number): boolean {
  return errors.some(({ violated }) => violated !== undefined && evaluate(violated, scalars) !== 0);
}

/** With every scalar 0 the routine does no work, and writes a code over an `ifail` of -1. */
function provokeFl(handle: LibraryHandle, routine: Routine): Survey {
  const ifail = oneBits();
  const args = routine.arguments.map(({ type }) => (type === "ifail" ? ifail : Buffer.alloc(ARRAY_BYTES)));
  const lengths = routine.arguments.filter(isText).map(() => 1n);
  if (callBare(handle, routine, "void", [...args, ...lengths]) === undefined) return {};
  return { licensed: ifail[0] !== NO_LICENCE, ...widthShown(ifail, routine.name) };
}

/** 8 suits every size; an Integer for which it is too large takes 1. */
function validInteger(routine: Routine, { name }: Argument): bigint {
  const others = (size: number) => (scalar: string) => (scalar === name ? size : VALID_SIZE);
  const mended = routine.errors.some(
    ({ violated }) => violated !== undefined && evaluate(violated, others(VALID_SIZE)) > evaluate(violated, others(1)),
  );
  return BigInt(mended ? 1 : VALID_SIZE);
}

/** Calls a CL routine on arrays of zeros, which last as long as the process, and returns its `NagError`. */
function callClWith(handle: LibraryHandle, routine: Routine, spoil: (valid: bigint) => bigint): Buffer | undefined {
  const fail = Buffer.alloc(NAG_ERROR.bytes);

  function leafValue(leaf: Argument): unknown {
    if (leaf.type === "fail") return fail;
    if (leaf.allocated === "always") return 0n;
    if (leaf.extent !== undefined || leaf.intent !== "in") return koffi().alloc("uint8_t", ARRAY_BYTES);
    if (leaf.type === "integer") return spoil(validInteger(routine, leaf));
    return leaf.type === "real" ? 0 : 0n;
  }
  /** In a spline, Integers and pointers alternate, so each member takes 8 bytes at either width. */
  function spline(members: readonly Argument[]): BigInt64Array {
    const slots = new BigInt64Array(new ArrayBuffer(STRUCTURE_BYTES));
    slots.set(members.map((member) => leafValue(member) as bigint));
    return slots;
  }

  const args = routine.arguments.map((argument) => (argument.members ? spline(argument.members) : leafValue(argument)));
  return callBare(handle, routine, "void", args) && fail;
}

/** Integers with one-bits in the upper half are valid at 32 bits and negative at 64. The code shows which was seen. */
function provokeCl(handle: LibraryHandle, routine: Routine): Survey {
  const valid = callClWith(handle, routine, (value) => value);
  if (valid === undefined) return {};
  if (readMessage(valid).startsWith("NE_NO_LICENCE")) return { licensed: false };
  const [asValid, asNegative, seen] = [
    valid,
    callClWith(handle, routine, () => -1n),
    callClWith(handle, routine, (value) => value - (1n << 32n)),
  ].map((fail) => fail?.readInt32LE(NAG_ERROR.code));
  if (asValid === asNegative || (seen !== asValid && seen !== asNegative)) return { licensed: true };
  return { licensed: true, width: { integer: seen === asValid ? 32 : 64, evidence: routine.name } };
}

/** It can refuse quietly, and needs no callback, text or structure but a spline. */
function canBeProvoked(routine: Routine): boolean {
  const types = [...routine.arguments, ...leafArguments(routine)].map(({ type }) => type as string);
  if (types.some((type) => ["callback", "string", "Nag_Comm", "Nag_QuadProgress"].includes(type))) return false;
  if (routine.form === "fl") return types.includes("ifail") && isRefused(routine, () => 0);
  return types.includes("fail") && isRefused(routine, () => -1);
}

export function provocations(): Inquiry[] {
  const provoking = (form: Routine["form"], provoke: typeof provokeFl): Inquiry[] =>
    ROUTINES.filter((routine) => routine.form === form && canBeProvoked(routine)).map((routine) => ({
      name: routine.name,
      subjects: ["width", "licensed"],
      run: (handle) => provoke(handle, routine),
    }));
  return [...provoking("fl", provokeFl), ...provoking("cl", provokeCl)];
}
