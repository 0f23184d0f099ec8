/** Answers one call of a native program with the TypeScript routine. */

import type { Argument } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import { allocationFault } from "../../../compat/runtime/fault.js";
import { exitFl } from "../../../compat/runtime/ifail.js";
import { exitCl } from "../../../compat/runtime/nag-error.js";
import { STANDARD_ERROR, STANDARD_OUTPUT } from "../../../compat/runtime/units.js";
import { type Call, type Outcome, performCall } from "../../checking/calls/index.js";
import { UNSET_INTEGER, UNSET_REAL } from "../../checking/calls/perform.js";
import { completeCall } from "../../checking/trace/complete.js";
import type { Request } from "../../checking/trace/decode.js";
import { elementBytes, isWritten } from "../../checking/trace/format.js";
import type { IntegerWidth } from "../../loader/types.js";
import { asField, type Numbers, nativeBytes, type Reply, STEP } from "./reply.js";

const MOST_BACKLOG_MIB = 256;

interface Exchange {
  readonly request: Request;
  readonly integer: IntegerWidth;
  readonly reply: Reply;
}

/**
 * A callback only watches: all its arguments are inputs. So the routine need not wait for it, and the server never
 * blocks. The program runs each one as it arrives, and a call made from it is answered when this one is done.
 * To wait would deadlock on such a call, so a program that falls too far behind is ended instead.
 */
function callbackSender({ request, integer, reply }: Exchange): (...args: Numbers[]) => void {
  const callback = request.layout.slots.find(({ type }) => type === "callback");
  return (...args) => {
    if (reply.backlog > MOST_BACKLOG_MIB * 2 ** 20) {
      const problem = `the calls of ${callback?.name} that wait for the program take over ${MOST_BACKLOG_MIB} MiB`;
      throw new RangeError(`${request.routine}: ${problem}; ask for fewer of them`);
    }
    const fields = (callback?.parameters ?? []).map((slot, i) => asField(nativeBytes(args[i], slot, integer)));
    reply.add(STEP.CALLBACK, Buffer.concat(fields));
    reply.flush();
  };
}

function perform(exchange: Exchange, fail: compat.NagError | null): Outcome {
  const { routine, layout, mode = 0 } = exchange.request;
  let call: Call;
  try {
    call = completeCall(exchange.request);
  } catch (thrown) {
    const [fault, ifail] = [allocationFault(thrown), compat.ref(mode)];
    if (layout.routine.form === "fl") exitFl(routine, ifail, mode, fault);
    else exitCl(routine, fail, fault);
    return { status: layout.routine.form === "fl" ? ifail.value : "NE_ALLOC_FAIL", values: {} };
  }
  return performCall(compat, call, {
    ifail: mode,
    fail,
    callbacks: { monit: callbackSender(exchange) },
    inPlace: true,
  });
}

/** Sends each stretch of elements that differ from `before`, so that the rest of the array is never written. */
function sendChanges(
  { integer, reply }: Exchange,
  slot: Argument,
  index: number,
  before: Numbers,
  after: Numbers,
): void {
  if (typeof after === "number") {
    if (!Object.is(before, after)) reply.add(STEP.WRITE, nativeBytes(after, slot, integer), index);
    return;
  }
  const isChanged = (i: number): boolean => !Object.is(typeof before === "number" ? before : before[i], after[i]);
  for (let start = 0, end = 0; start < after.length; start = ++end) {
    while (end < after.length && isChanged(end)) end++;
    if (end === start) continue;
    const offset = start * elementBytes(slot, integer);
    reply.add(STEP.WRITE, nativeBytes(after.subarray(start, end), slot, integer), index, offset);
  }
}

function sendOutputs(exchange: Exchange, { status, values }: Outcome): void {
  const { request, integer, reply } = exchange;
  const { routine, slots } = request.layout;
  const isUsable = status === 0 || routine.errors.some((error) => error.warning && error.status === status);
  slots.forEach((slot, index) => {
    const after = (slot.type === "ifail" ? status : values[slot.key]) as Numbers | undefined;
    if (after === undefined || !isWritten(slot)) return;
    if (request.absent.includes(slot)) {
      if (isUsable && slot.allocated) reply.add(STEP.ALLOCATE, nativeBytes(after, slot, integer), index);
    } else if (slot.intent === "inout") {
      const before = slot.type === "ifail" ? request.mode : request.values[slot.key];
      sendChanges(exchange, slot, index, before as Numbers, after);
    } else if (isUsable) {
      reply.add(STEP.WRITE, nativeBytes(after, slot, integer), index);
    } else {
      sendChanges(exchange, slot, index, slot.type === "real" ? UNSET_REAL : UNSET_INTEGER, after);
    }
  });
}

function sendFail(reply: Reply, { code, message }: compat.NagError): void {
  const bytes = Buffer.from(`0000${message}`);
  bytes.writeInt32LE(code);
  reply.add(STEP.SET_FAIL, bytes);
}

/** It takes over compat's units, so it belongs in a thread of its own. */
export function answer(request: Request, integer: IntegerWidth, reply: Reply): void {
  const print = (text: string): void => reply.add(STEP.PRINT, Buffer.from(text));
  compat.setUnitWriter(STANDARD_OUTPUT, print);
  compat.setUnitWriter(STANDARD_ERROR, print);
  const hasFail = request.layout.routine.form === "cl" && request.mode !== undefined;
  const fail = hasFail ? compat.nagError({ print: request.mode !== 0 }) : null;
  const exchange = { request, integer, reply };
  try {
    sendOutputs(exchange, perform(exchange, fail));
    if (fail !== null) sendFail(reply, fail);
    reply.add(STEP.DONE);
  } catch (thrown) {
    if (thrown instanceof compat.NagHardFailure) reply.add(STEP.STOP);
    else reply.add(STEP.REFUSE, Buffer.from((thrown as Error).message));
  }
  reply.flush();
}
