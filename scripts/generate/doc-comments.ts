/** The doc comments that editors show: each routine's purpose, codes and extents. */
import type { Argument, FamilyDescription, Routine, ToolboxForm } from "../../compat/description/types.js";
import { ALLOCATION_FAILURE } from "../../compat/runtime/fault.js";
import { listed } from "./checks.js";
import { flattenedIf } from "./expand-toolbox.js";
import { isPositional, withoutStatus } from "./signatures.js";

export const code = (text: string): string => `\`${text}\``;

function comment(lines: readonly string[]): string {
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */`;
}

/** What an argument means, with the enum members for its FL values, or a callback's parameters. */
function meaning({ doc, type, choices, parameters, dummies }: Argument, form: Routine["form"]): string {
  if (choices !== undefined && (type === "enum" || type === "boolean")) {
    const pairs = Object.entries(choices).map(([value, member]) => `${code(member)} for ${value}`);
    return `${doc}. Pass ${listed(pairs, "or")}`;
  }
  if (dummies === undefined || parameters === undefined) return doc;
  return `${doc}. Pass ${form === "cl" ? "null" : code(dummies[0])} for none`;
}

function describe(argument: Argument, form: Routine["form"]): string {
  const { intent, extent, matrix, members, allocated, type } = argument;
  const shape = matrix ? `, ${code(matrix.rows)} by ${code(matrix.columns)}` : "";
  const size = extent === undefined ? "" : `${code(`[${extent}]`)}${shape} `;
  const direction =
    intent === "in" || intent === "work" || members || type === "ifail" || type === "fail" ? "" : `(${intent}) `;
  const parts = (members ?? []).map((member) => ` ${code(member.name)}: ${describe(member, form)}`);
  return `${size}${direction}${meaning(argument, form)}${allocated ? "; we allocate it" : ""}${allocated === "if missing" ? " if it is missing" : ""}.${parts.join("")}`;
}

function codeLines({ errors, form }: Routine, family: FamilyDescription): string[] {
  const lines = errors.map(
    ({ status, varies, warning, when }) => `- ${varies ? "varies" : status}${warning ? " (a warning)" : ""}: ${when}`,
  );
  const allocation = `- ${form === "fl" ? ALLOCATION_FAILURE.ifail : ALLOCATION_FAILURE.code}: ${ALLOCATION_FAILURE.when}`;
  return lines.length === 0 ? [] : ["", "Codes:", ...lines, ...(isPositional(family) ? [] : [allocation])];
}

export function routineComment(routine: Routine, family: FamilyDescription): string {
  const parameters = routine.arguments.map((argument) => `@param ${argument.name} ${describe(argument, routine.form)}`);
  const purpose = `${routine.purpose}.${family.notes ? ` ${family.notes}` : ""}`;
  return comment([purpose, ...codeLines(routine, family), ...(parameters.length ? ["", ...parameters] : [])]);
}

export function toolboxSyntax({ name, outputs, inputs, options }: ToolboxForm): string {
  const list = [...inputs.map((input) => input.name), ...options.map((option) => `"${option}", ${option}`)];
  return `[${outputs.join(", ")}] = ${name}(${list.join(", ")})`;
}

export function toolboxComment(toolbox: ToolboxForm, family: FamilyDescription): string {
  const fl = flattenedIf(toolbox.flat, family.routines[0]);
  const sized = ({ doc, extent, declared, intent, matrix }: Argument): string => {
    if (matrix !== undefined)
      return `${doc}. An array of ${code(matrix.rows)} rows and ${code(matrix.columns)} columns.`;
    return extent === undefined
      ? `${doc}.`
      : `${doc}. Length ${code(intent === "out" ? (declared ?? extent) : extent)}.`;
  };
  const outputs = withoutStatus(fl).filter(({ key }) => toolbox.outputs.includes(key));
  const defaults = toolbox.scalars
    .filter(({ option }) => option)
    .map(({ option, sources, value }) => `"${option}" (${sources ? `from ${sources.join(", ")}` : value})`);
  return comment([
    `${family.purpose}: the Toolbox form of ${code(fl.name)}.`,
    "",
    `    ${toolboxSyntax(toolbox)}`,
    "",
    ...outputs.map((output) => `- returns ${code(output.name)}: ${sized(output)}`),
    ...codeLines(fl, family),
    "",
    ...toolbox.inputs.map((input) => `@param ${input.name} ${sized(input)}`),
    ...(defaults.length ? [`@param options Names and values: ${defaults.join("; ")}.`] : []),
  ]);
}
