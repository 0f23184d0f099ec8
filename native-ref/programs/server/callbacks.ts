/** A function that compat can call, and that runs the program's callback. */
import { evaluate } from "../../../compat/description/index.js";
import type { Ref } from "../../../compat/index.js";
import { padded } from "../../checking/trace/format.js";
import { FIELD, STEP } from "../link/protocol.js";
import type { Caller } from "./caller.js";
import type { CallPlan, Slot } from "./plan.js";

/** The callback may use all of an array that NAG declares, such as the last column's padding. */
function elementCount(
  plan: CallPlan,
  values: readonly unknown[],
  own: readonly Slot[],
  slot: Slot,
  args: unknown[],
): number {
  if (!slot.isArray) return 1;
  const { length } = args[slot.position] as ArrayLike<number>;
  const { declared } = slot.argument;
  if (declared === undefined) return length;
  const scalar = (wanted: string): number => {
    const parameter = own.find(({ name }) => name === wanted);
    return Number(parameter ? args[parameter.position] : values[plan.slots.findIndex(({ name }) => name === wanted)]);
  };
  return Math.max(length, evaluate(declared, scalar));
}

/** @param values those of the routine's call, by slot */
export function remoteCallback(plan: CallPlan, values: readonly unknown[], index: number, caller: Caller): unknown {
  const { name, parameters = [] } = plan.slots[index];
  if (values[index] === null) {
    return () => {
      // One that only watches can be done without.
      if (parameters.every(({ intent }) => intent === "in")) return;
      throw new TypeError(`${plan.routine.name}: ${name} is a null pointer`);
    };
  }
  const { mailbox } = caller;
  const sent = parameters.filter(({ role }) => role !== "result");
  return (...args: unknown[]) => {
    let length = 0;
    for (const slot of sent) length += 8 + padded(slot.size * elementCount(plan, values, sent, slot, args));
    mailbox.startStep(STEP.CALLBACK, length, index);
    for (const slot of sent) {
      const value = args[slot.position];
      const count = elementCount(plan, values, sent, slot, args);
      mailbox.writePair(slot.size * count, FIELD.DATA);
      if (slot.isArray) mailbox.writeNumbers(slot, value as ArrayLike<number>, 0, count);
      else mailbox.writeNumber(slot, Number(slot.role === "cell" ? (value as Ref).value : value));
    }
    return caller.awaitCallback(parameters, args);
  };
}
