/** For each routine, the C function that callers link with, and its description for c/dispatch.c. */
import { type Argument, DUMMIES, translate } from "../../../compat/description/index.js";
import { isWritten, LAYOUTS, type Layout, RESULT } from "../../checking/trace/format.js";
import { declare, GENERATED, hiddenLengths, isByValue, parameterList, returnType, symbol } from "./c-syntax.js";

/** c/support.c has an `answer_` function for each. */
const ANSWERED_IN_THE_PROCESS = ["x02bbf", "x04aaf", "x04abf", "x04nac", "x04nbc", "x04ncc", "x04ndc"];

/** The families that set what the program's own library must know too. */
const SETTINGS = ["x06aa"];

function isPointerMember({ name, extent }: Argument): boolean {
  return name.includes(".") && extent !== undefined;
}

function describeSlot(slot: Argument): string {
  const flags = Object.entries({
    READ: slot.intent !== "out" && slot.type !== "callback",
    WRITTEN: isWritten(slot),
    ARRAY: slot.extent !== undefined,
    INDIRECT: isPointerMember(slot) || slot.type === "string",
    UNSET: slot.allocated === "always",
  }).flatMap(([flag, applies]) => (applies ? flag : []));
  return `{${slot.type === "boolean" ? "INT" : slot.type.toUpperCase()}, ${flags.join(" | ") || 0}}`;
}

function measure({ routine, slots }: Layout): string[] {
  const spell = (name: string): string =>
    name === "max" || name === "min"
      ? `wide_${name}`
      : `scalar(call, ${slots.findIndex((slot) => slot.name === name)})`;
  return [
    `static bool measure_${routine.name}(Call *call) {`,
    ...routine.errors.flatMap(({ violated }) => (violated ? `  if (${translate(violated, spell)}) return false;` : [])),
    ...slots.flatMap(({ extent }, i) => (extent ? `  call->extent[${i}] = ${translate(extent, spell)};` : [])),
    "  return true;",
    "}",
  ];
}

/** One function that calls the program's callback, and one that stands in for it while recording. */
function callbackFunctions({ routine }: Layout, callback: Argument): string[] {
  const { name } = routine;
  const parameters = callback.parameters ?? [];
  if (routine.form !== "fl" || parameters.some(isWritten)) {
    throw new Error(`${name}: the link library takes only Fortran callbacks that return nothing`);
  }
  return [
    `static void call_back_${name}(Function callback, void **at) {`,
    `  ((${declare(routine, callback, "")})callback)(${parameters.map((_, i) => `at[${i}]`).join(", ")});`,
    "}",
    `static void stand_in_${name}(${parameters.map((own) => declare(routine, own, own.name)).join(", ")}) {`,
    `  call_program(call_back_${name}, (void *[]){${parameters.map((own) => `(void *)${own.name}`).join(", ")}});`,
    "}",
  ];
}

function description({ routine, slots }: Layout, hasCallback: boolean): string[] {
  const { name } = routine;
  const symbols = [name, ...routine.longNames].map((each) => `"${symbol(routine, each)}"`);
  return [
    `static Routine about_${name} = {`,
    `  .name = "${name}", .is_fl = ${routine.form === "fl"}, .is_setting = ${SETTINGS.includes(routine.family)},`,
    `  .symbols = (const char *const[]){${symbols.join(", ")}, NULL},`,
    `  .slot_count = ${slots.length}, .slots = (const Slot[]){${slots.map(describeSlot).join(", ")}},`,
    `  .measure = measure_${name},`,
    ...(hasCallback ? [`  .call_back = call_back_${name},`] : []),
    ...(ANSWERED_IN_THE_PROCESS.includes(name) ? [`  .answer_here = answer_${name},`] : []),
    "};",
  ];
}

function address({ routine }: Layout, slot: Argument): string {
  const [structure, member] = slot.name.split(".");
  if (member !== undefined) return `${structure} ? (void *)&${structure}->${member} : NULL`;
  return `(void *)${slot.name === RESULT || isByValue(routine, slot) ? "&" : ""}${slot.name}`;
}

function wrapper(layout: Layout): string[] {
  const { routine, slots } = layout;
  const short = symbol(routine, routine.name);
  const passed = routine.arguments.map(({ name, type }) =>
    type === "callback"
      ? `(__typeof__(${name}))stand_in_for(&call, (Function)${name}, (Function)stand_in_${routine.name})`
      : name,
  );
  const forward = `((__typeof__(&${short}))call.routine->original)(${[...passed, ...hiddenLengths(routine)].join(", ")})`;
  const ifFunction = (line: string): string[] => (routine.returns ? [line] : []);
  return [
    `EXPORTED ${returnType(routine)} ${short}(${parameterList(routine, true)}) {`,
    ...ifFunction(`  ${returnType(routine)} ${RESULT} = 0;`),
    `  Call call = {.routine = &about_${routine.name}, .caller = __builtin_return_address(0),`,
    `    .at = {${slots.map((slot) => address(layout, slot)).join(", ")}}};`,
    "  if (enter(&call)) {",
    `    ${routine.returns ? `${RESULT} = ` : ""}${forward};`,
    "    leave(&call);",
    "  }",
    ...ifFunction(`  return ${RESULT};`),
    "}",
    ...routine.longNames.map(
      (name) => `EXPORTED __typeof__(${short}) ${symbol(routine, name)} __attribute__((alias("${short}")));`,
    ),
  ];
}

const CARRIED = /^(g01(kk|lb|ta)|e01[bd]a|e02(gb|b[a-d]|d[aefh]|za)|x02(a[j-m]|bb)|x04(a[ab]|n[a-d])|x06a[ac])$/;

function refusal(name: string): string {
  return `EXPORTED void ${name}(void) { give_up("the link library does not carry ${name}"); }`;
}

export function generateWrappers(): string {
  const routines = [...LAYOUTS.values()].map((layout) => {
    const { family, name, longNames } = layout.routine;
    if (!CARRIED.test(family)) return [name, ...longNames].map((each) => refusal(symbol(layout.routine, each)));
    const callback = layout.slots.find(({ type }) => type === "callback");
    const callbacks = callback ? callbackFunctions(layout, callback) : [];
    return [...measure(layout), ...callbacks, ...description(layout, callback !== undefined), ...wrapper(layout)];
  });
  routines.push([...DUMMIES.keys()].map((name) => refusal(`${name}_`)));
  return `/* ${GENERATED} */\n\n${routines.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}
