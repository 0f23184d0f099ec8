/** Answers one call of a native program with the TypeScript routine. */

import * as compat from "../../../compat/index.js";
import { allocate, ResourceError } from "../../../compat/runtime/core-basics.js";
import { allocationFault, uncodedError } from "../../../compat/runtime/fault.js";
import { exitFl, exitInfo } from "../../../compat/runtime/ifail.js";
import { exitCl } from "../../../compat/runtime/nag-error.js";
import { isNumbers, type Numbers, newNumbers } from "../../checking/calls/types.js";
import { PAST_LIMIT } from "../../checking/trace/values.js";
import { isStatus } from "../../described.js";
import { STEP } from "../link/protocol.js";
import { remoteCallback } from "./callbacks.js";
import type { Caller, Request } from "./caller.js";
import { Interruption, type Mailbox } from "./mailbox.js";
import type { Slot } from "./plan.js";
import { adoptThreadCount, shareThreadCount } from "./settings.js";

/** What an output holds until the routine writes it. No routine has a reason to give these. */
const UNWRITTEN_REAL = -7.771357924680135e-277;
const UNWRITTEN_INTEGER = -2_147_135_791;

function unwritten({ type }: Slot): number {
  return type === "real" ? UNWRITTEN_REAL : UNWRITTEN_INTEGER;
}

function actual(request: Request, slot: Slot, index: number, caller: Caller): unknown {
  const value = request.values[index];
  switch (slot.role) {
    case "input":
      return value;
    case "logical":
      return value !== 0;
    case "array":
      if (typeof value !== "number") return (value as Numbers | null)?.slice() ?? null;
      return allocate(8 * value, () => newNumbers(slot, value).fill(unwritten(slot)));
    case "member":
      return slot.intent === "out" ? unwritten(slot) : value;
    case "cell":
      if (slot.intent === "out") return { value: unwritten(slot) };
      return { value: slot.type === "logical" || slot.type === "boolean" ? value !== 0 : value };
    case "fail":
      return value === null ? null : compat.nagError({ print: value !== 0 });
    default:
      if (value === null && request.plan.routine.form === "cl" && slot.argument.dummies) return null;
      return value ? Reflect.get(compat, value as string) : remoteCallback(request.plan, request.values, index, caller);
  }
}

/** Sends each stretch of elements that differ from `before`, so that the rest of the array is never written. */
function sendChanges(mailbox: Mailbox, slot: Slot, index: number, before: Numbers | number, after: Numbers): void {
  for (let start = 0, end = 0; start < after.length; start = ++end) {
    if (typeof before === "number") while (end < after.length && after[end] !== before) end++;
    else while (end < after.length && !Object.is(after[end], before[end])) end++;
    if (end === start) continue;
    mailbox.startStep(STEP.WRITE, (end - start) * slot.size, index, start * slot.size);
    mailbox.writeNumbers(slot, after, start, end);
  }
}

function encodeFail({ code, message }: compat.NagError): Buffer {
  const bytes = Buffer.from(`0000${message}`);
  bytes.writeInt32LE(code);
  return bytes;
}

let success: Buffer | undefined;

/** @param given what the routine was handed, and `after` what is there now */
function sendOutput(mailbox: Mailbox, slot: Slot, index: number, entry: unknown, given: unknown, after: unknown): void {
  const before = (slot.intent === "out" ? unwritten(slot) : entry) as Numbers | number;
  if (after === null || after === undefined) return;
  if (slot.role === "fail") {
    const fail = after as compat.NagError;
    if (fail.code === 0) success ??= encodeFail(fail);
    mailbox.writeStep(STEP.SET_FAIL, fail.code === 0 ? (success as Buffer) : encodeFail(fail));
  } else if (!isNumbers(after)) {
    const value = Number(slot.role === "cell" ? (after as compat.Ref).value : after);
    if (slot.role !== "result" && Object.is(value, before)) return;
    mailbox.startStep(STEP.WRITE, slot.size, index);
    mailbox.writeNumber(slot, value);
  } else if (after === given) {
    sendChanges(mailbox, slot, index, before, after);
  } else {
    mailbox.startStep(STEP.ALLOCATE, after.length * slot.size, index);
    mailbox.writeNumbers(slot, after, 0, after.length);
  }
}

/** Reports that there is no room for the arrays, as the routine would. */
function failToAllocate(request: Request, caller: Caller, thrown: unknown): void {
  const { routine, slots } = request.plan;
  const index = slots.findIndex(isStatus);
  const [fault, slot, entry] = [allocationFault(thrown), slots[index], request.values[index]];
  if (index < 0) throw uncodedError(routine.name, fault);
  const status = actual(request, slot, index, caller);
  if (slot.type === "fail") exitCl(routine.name, status as compat.NagError | null, fault);
  else if (slot.type === "info") exitInfo(routine.name, status as compat.Ref, fault);
  else exitFl(routine.name, status as compat.Ref, entry as number, fault);
  sendOutput(caller.mailbox, slot, index, entry, status, status);
}

function perform(request: Request, caller: Caller): void {
  const { routine, call, slots, template, structures } = request.plan;
  if (request.missing) throw new TypeError(`${routine.name}: ${request.missing.name} is a null pointer`);
  const args = template.slice();
  const given: unknown[] = [];
  for (const position of structures) args[position] = {};
  try {
    if (request.isTooLarge) throw new ResourceError(PAST_LIMIT);
    for (let i = 0; i < slots.length && slots[i].role !== "result"; i++) {
      const { position, member } = slots[i];
      given.push(actual(request, slots[i], i, caller));
      if (member === undefined) args[position] = given[i];
      else (args[position] as Record<string, unknown>)[member] = given[i];
    }
  } catch (thrown) {
    failToAllocate(request, caller, thrown);
    return;
  }
  given.push(call(...args));
  for (let i = 0; i < slots.length; i++) {
    const { intent, position, member } = slots[i];
    if (intent === "in") continue;
    const after = member === undefined ? given[i] : (args[position] as Record<string, unknown>)[member];
    sendOutput(caller.mailbox, slots[i], i, request.values[i], given[i], after);
  }
}

export function refuse(mailbox: Mailbox, reason: string): void {
  mailbox.writeStep(STEP.REFUSE, Buffer.from(reason));
}

/** Writes the whole reply. Only an `Interruption` is thrown. */
export function answer(request: Request, caller: Caller): void {
  try {
    adoptThreadCount();
    perform(request, caller);
    if (request.plan.routine.family === "x06aa") shareThreadCount();
    caller.mailbox.startStep(STEP.DONE);
  } catch (thrown) {
    if (thrown instanceof Interruption) throw thrown;
    if (thrown instanceof compat.NagHardFailure) caller.mailbox.startStep(STEP.STOP);
    else refuse(caller.mailbox, (thrown as Error).message);
  }
}
