/** What the server works out once for each routine, so that a call only follows it. */

import { type Argument, findRoutine, memberName, type Routine } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import { NO_WORKSPACE } from "../../checking/calls/prepare.js";
import {
  type CallLayout,
  describedLayout,
  type FieldLayout,
  mayBeNull,
  RESULT,
  slotsNamed,
} from "../../checking/trace/layout.js";
import type { IntegerWidth } from "../../loader/types.js";

/** How compat takes an argument: as it is, as a boolean, as an array or a cell to write in, and so on. */
export type SlotRole = "input" | "logical" | "array" | "cell" | "member" | "callback" | "fail" | "result";

export interface Slot extends FieldLayout {
  readonly argument: Argument;
  readonly role: SlotRole;
  /** Among the arguments; a member has its structure's. */
  readonly position: number;
  readonly member: string | undefined;
  readonly mayBeNull: boolean;
  /** Those of a callback. */
  readonly parameters: readonly Slot[] | undefined;
}

export interface CallPlan {
  readonly routine: Routine;
  readonly call: (...args: unknown[]) => unknown;
  readonly slots: readonly Slot[];
  /** The arguments that have no slot. User data stays in the program. */
  readonly template: readonly unknown[];
  /** The positions of the structures. */
  readonly structures: readonly number[];
}

function roleOf({ name, type, intent, extent }: Argument, isMember: boolean): SlotRole {
  if (name === RESULT) return "result";
  if (type === "callback" || type === "fail") return type;
  if (intent === "in") return type === "logical" ? "logical" : "input";
  return extent !== undefined ? "array" : isMember ? "member" : "cell";
}

function planSlots(name: string, all: readonly Argument[], integer: IntegerWidth): Slot[] {
  const { fields } = describedLayout(name, integer) as CallLayout;
  return (slotsNamed(name) as Argument[]).map((argument, i) => {
    const position = all.findIndex((one) => one === argument || one.members?.includes(argument));
    const member = all[position]?.members && memberName(argument);
    // Strings from the description compare faster than those that a parser has cut out.
    const [{ type, intent }, { isArray, size }] = [argument, fields[i]];
    const parameters = argument.parameters && planSlots(`${name}.${argument.name}`, argument.parameters, integer);
    const role = roleOf(argument, member !== undefined);
    return {
      name: argument.name,
      type,
      intent,
      isArray,
      size,
      argument,
      role,
      position,
      member,
      mayBeNull: mayBeNull(argument),
      parameters,
    };
  });
}

const plans = new Map<string, CallPlan>();

/** @param name the short name of a routine that we have */
export function planOf(name: string, integer: IntegerWidth): CallPlan {
  const routine = findRoutine(name) as Routine;
  const plan = plans.get(`${name} ${integer}`) ?? {
    routine,
    call: Reflect.get(compat, name),
    slots: planSlots(name, routine.arguments, integer),
    template: routine.arguments.map(({ intent }) => (intent === "work" ? NO_WORKSPACE : null)),
    structures: routine.arguments.flatMap(({ members }, position) => (members ? position : [])),
  };
  plans.set(`${name} ${integer}`, plan);
  return plan;
}
