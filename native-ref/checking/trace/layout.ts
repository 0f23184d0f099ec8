/** Which fields a call has, in a trace and on its way to the server. */
import {
  type Argument,
  type ArgumentType,
  findRoutine,
  type Intent,
  leafArguments,
  type Routine,
} from "../../../compat/description/index.js";
import type { IntegerWidth } from "../../loader/types.js";
import { corrupt } from "./format.js";

export const RESULT = "returned";

export interface FieldLayout {
  readonly name: string;
  readonly type: ArgumentType;
  readonly intent: Intent;
  readonly isArray: boolean;
  /** The bytes in one element. */
  readonly size: number;
}

export interface CallLayout {
  /** A routine's short name, or `d01ajf.f` for one of its callbacks. */
  readonly name: string;
  readonly integer: IntegerWidth;
  readonly fields: readonly FieldLayout[];
  /** Those that a return has. */
  readonly written: readonly FieldLayout[];
}

/** 0 stands for the width of `Integer`. */
const SIZES: Readonly<Record<string, number>> = {
  ...{ real: 8, size: 8, int: 4, enum: 4, boolean: 4, fail: 4, character: 1, string: 1, callback: 1 },
  ...{ integer: 0, logical: 0, ifail: 0, info: 0 },
};

/** The arguments that have a field: no workspace or user data, a structure's members, and last a function's result. */
export function slotsOf(signature: Pick<Routine, "arguments" | "returns">): Argument[] {
  const slots = leafArguments(signature).filter(({ intent, type }) => intent !== "work" && type !== "opaque");
  if (signature.returns) slots.push({ name: RESULT, key: RESULT, type: signature.returns, intent: "out", doc: "" });
  return slots;
}

function callbackSlots({ parameters = [], returns }: Argument): Argument[] {
  return slotsOf({ arguments: parameters, returns });
}

/** The slots of the routine or callback with that layout name, if the description has it. */
export function slotsNamed(name: string): Argument[] | undefined {
  const [short, callbackName] = name.split(".");
  const routine = findRoutine(short);
  if (routine?.name !== short) return undefined;
  if (callbackName === undefined) return slotsOf(routine);
  const callback = routine.arguments.find((argument) => argument.name === callbackName && argument.parameters);
  return callback && callbackSlots(callback);
}

/** Whether the routine takes a null pointer for it. */
export function mayBeNull({ type, allocated, nullable }: Argument): boolean {
  return type === "fail" || type === "callback" || allocated !== undefined || nullable === true;
}

export function layoutText(name: string, slots: readonly Argument[], integer: IntegerWidth): string {
  const fields = slots.map(({ intent, type, name, extent }) => `${intent} ${type} ${name}${extent ? "[]" : ""}`);
  return [`${name} ${integer}`, ...fields].join("\n");
}

export function parseLayout(text: string): CallLayout {
  const [head, ...lines] = text.split("\n");
  const [, name, bits] = /^([a-z]\w*(?:\.\w+)?) (32|64)$/.exec(head) ?? [];
  if (name === undefined) throw corrupt("a layout names no routine");
  const integer = Number(bits) as IntegerWidth;
  const fields = lines.map((line): FieldLayout => {
    const [, intent, type, field, brackets] = /^(in|out|inout|state) (\w+) ([\w.]+)(\[\])?$/.exec(line) ?? [];
    if (!Object.hasOwn(SIZES, type)) throw corrupt(`the layout of ${name} has a field of no known kind`);
    const size = SIZES[type] || integer / 8;
    return { name: field, type: type as ArgumentType, intent: intent as Intent, isArray: brackets !== undefined, size };
  });
  return { name, integer, fields, written: fields.filter(({ intent }) => intent !== "in") };
}

/** The layout that today's description gives. */
export function describedLayout(name: string, integer: IntegerWidth): CallLayout | undefined {
  const slots = slotsNamed(name);
  return slots && parseLayout(layoutText(name, slots, integer));
}
