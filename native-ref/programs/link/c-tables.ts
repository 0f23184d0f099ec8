/** Describes each routine and callback to the link library, as a `Signature` of c/call.h. */
import type { Argument, Routine } from "../../../compat/description/index.js";
import { memberName } from "../../../compat/description/index.js";
import { layoutText, RESULT, slotsOf } from "../../checking/trace/layout.js";
import type { IntegerWidth } from "../../loader/types.js";
import type { ExpressionTable, Visible } from "./c-expressions.js";
import { callbackSignature, hiddenLengths, isByValue, type Signature, symbol } from "./c-syntax.js";

/** The link library has an `answer_` function for each. */
const ANSWERED_IN_THE_PROCESS = ["x02bbf", "x04aaf", "x04abf", "x04nac", "x04nbc", "x04ncc", "x04ndc", "x05baf"];

/** The families that set what the program's own library must know too. */
const SETTINGS = ["x06aa"];

/** Types that the link library treats as another. */
const ALIKE: Readonly<Record<string, string>> = { logical: "integer", info: "ifail", boolean: "int" };

/** Whether its word holds the value, rather than an address. A C string is the address of its letters. */
export function isInWord(signature: Signature, argument: Argument): boolean {
  return isByValue(signature, argument) && argument.type !== "string" && argument.type !== "callback";
}

export function wordCount(signature: Signature): number {
  return signature.arguments.length + hiddenLengths(signature).length;
}

/** The function of c-wrappers.ts that calls any routine whose words are of these classes. */
export function invokerName(signature: Signature): string {
  const classes = signature.arguments.map((one) => (one.type === "real" && isInWord(signature, one) ? "d" : "i"));
  const result = signature.returns === "real" ? "d" : "i";
  return `invoke_${result}_${classes.join("").padEnd(wordCount(signature), "i")}`;
}

export function callbacksOf({ arguments: all }: Routine): Argument[] {
  return all.filter(({ parameters }) => parameters !== undefined);
}

export function callbackName(routine: Routine, { name }: Argument): string {
  return `${routine.name}_${name}`;
}

function nameList(names: readonly string[]): string {
  return names.map((name) => `"${name}\\0"`).join(" ") || "NULL";
}

export class SignatureWriter {
  constructor(
    readonly integer: IntegerWidth,
    readonly expressions: ExpressionTable,
  ) {}

  #slot(signature: Signature, slot: Argument, visible: Visible, callback: string): string {
    const { name, type, intent, extent, allocated, allocatedWhen } = slot;
    const isResult = name === RESULT;
    const word = signature.arguments.findIndex((one) => one === slot || one.members?.includes(slot));
    const structure = signature.arguments[word]?.members && signature.arguments[word].type;
    const flags = Object.entries({
      READ: intent !== "out",
      WRITTEN: intent !== "in",
      ARRAY: extent !== undefined,
      BY_VALUE: isResult || (!structure && isInWord(signature, slot)),
      INDIRECT: structure ? extent !== undefined : isResult && type === "string",
      ALLOCATED: allocated !== undefined,
      PRIVATE: structure === "Nag_Comm",
      PATH: name === "outfile",
    }).flatMap(([flag, applies]) => (applies ? flag : []));
    const hidden = hiddenLengths(signature).indexOf(`${name}_length`);
    const columns = [
      (ALIKE[type] ?? type).toUpperCase(),
      flags.join(" | "),
      isResult ? wordCount(signature) : word,
      structure ? `offsetof(${structure}, ${memberName(slot)})` : 0,
      hidden < 0 ? 0 : signature.arguments.length + hidden,
      this.expressions.add(extent, visible),
      this.expressions.add(allocated === "always" ? "1" : allocatedWhen, visible),
      callback,
    ];
    return `{${columns.join(", ")}}`;
  }

  #shared(name: string, signature: Signature, visible: Visible, callback: (slot: Argument) => string): string {
    const slots = visible.own.map((slot) => this.#slot(signature, slot, visible, callback(slot)));
    return [
      `"${name}"`,
      JSON.stringify(layoutText(name, visible.own, this.integer)),
      `(const Slot[]){${slots.join(", ")}}`,
      slots.length,
      wordCount(signature),
      signature.form === "fl",
      invokerName(signature),
    ].join(", ");
  }

  /** The initialiser for a callback. */
  callback(routine: Routine, callback: Argument): string {
    const signature = callbackSignature(routine, callback);
    const visible = { own: slotsOf(signature), owner: slotsOf(routine) };
    const userData = signature.arguments.map(({ type, key }) =>
      type === "opaque" ? 1 + routine.arguments.findIndex((argument) => argument.key === key) : 0,
    );
    return `{${this.#shared(`${routine.name}.${callback.name}`, signature, visible, () => "NULL")},
  .user_data = (const uint8_t[MOST_WORDS]){${userData.join(", ")}},
  .counter = ${1 + signature.arguments.findIndex(({ shared }) => shared)},
  .stand_in = (Function)stand_in_${callbackName(routine, callback)}}`;
  }

  /** The initialiser for a routine. */
  routine(routine: Routine): string {
    const { name, longNames, constraints, errors, family } = routine;
    const visible = { own: slotsOf(routine) };
    const violations = constraints.map(({ guard, require }) => `${guard ? `(${guard}) && ` : ""}!(${require})`);
    const matters = violations.length > 0 && visible.own.some(({ extent }) => extent);
    const warnings = errors.flatMap(({ warning, status }) => (warning && typeof status === "string" ? status : []));
    const callback = (slot: Argument): string => (slot.parameters ? `&about_${callbackName(routine, slot)}` : "NULL");
    const members = Object.entries({
      symbols: nameList([name, ...longNames].map((each) => symbol(routine, each))),
      warnings: nameList(warnings),
      is_refused: matters && this.expressions.add("0", visible, violations),
      answer_here: ANSWERED_IN_THE_PROCESS.includes(name) && `answer_${name}`,
      is_setting: SETTINGS.includes(family),
      has_private_slots: routine.arguments.some(({ type }) => type === "Nag_Comm"),
    }).flatMap(([member, value]) => (value ? `.${member} = ${value}` : []));
    return `{${this.#shared(name, routine, visible, callback)},\n  ${members.join(", ")}}`;
  }
}
