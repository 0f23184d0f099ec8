/**
 * Writes the Toolbox forms from the table. Each is a plain function that checks its inputs, works out the sizes,
 * allocates the outputs and calls the FL routine; compat/toolbox/ holds the steps that they are made of.
 */
import {
  type ArgumentSpec,
  FAMILIES,
  type Family,
  type FormSpec,
  type ToolboxSpec,
  translate,
} from "../compat/description/index.js";
import { writeIfChanged } from "./files.js";

type ToolboxFamily = Family & { readonly fl: FormSpec; readonly toolbox: ToolboxSpec };

export const TOOLBOX_FAMILIES = FAMILIES.filter((family): family is ToolboxFamily => family.toolbox !== undefined);

/** Each input is converted into a local variable of this name; every other argument is a variable of its own name. */
const converted = (name: string): string => `${name}In`;

function isMatrix({ toolbox }: ToolboxFamily, name: string): boolean {
  return toolbox.matrices?.[name] !== undefined;
}

function code(expression: string): string {
  return translate(expression, (name) =>
    name === "max" || name === "min" ? `Math.${name}` : name.replace(/^\w+(?=\.)/, converted),
  );
}

function callbackType({ parameters = {} }: ArgumentSpec): string {
  const list = Object.entries(parameters).map(([name, { extent }]) => `${name}: ${extent ? "Float64Array" : "number"}`);
  return `(${list.join(", ")}) => void`;
}

function inputType(family: ToolboxFamily, name: string): string {
  const spec = family.arguments[name];
  if (spec.type === "callback") return callbackType(spec);
  if (spec.type === "character") return "CharacterInput";
  if (spec.extent === undefined) return "number";
  return isMatrix(family, name) ? "Matrix" : "Vector";
}

function outputType(family: ToolboxFamily, name: string): string {
  const { extent, type } = family.arguments[name];
  if (extent === undefined) return "number";
  if (isMatrix(family, name)) return "number[][]";
  return type === "real" ? "Float64Array" : "Int32Array";
}

function readInput(family: ToolboxFamily, name: string): string {
  const { type, extent } = family.arguments[name];
  if (extent === undefined) return `read.${type}(FORM, "${name}", ${name});`;
  const reader = isMatrix(family, name) ? "matrix" : `${type}s`;
  return `const ${converted(name)} = read.${reader}(FORM, "${name}", ${name});`;
}

function readSize([name, sources]: [string, readonly string[]]): string {
  const sizes = sources.map((source) => `"${source}": ${code(source.includes(".") ? source : `${source}.length`)}`);
  return `const ${name} = size(FORM, "${name}", given, { ${sizes.join(", ")} });`;
}

/** An output has the length that NAG declares, so that one routine's results fit the next one's inputs. */
function allocateOutput(family: ToolboxFamily, name: string): string[] {
  if (isMatrix(family, name)) return [];
  const { type, intent, extent, declared } = family.arguments[name];
  if (extent === undefined) return [`const ${name}Out = ref();`];
  const length = code(declared ?? extent);
  if (intent === "inout") return [`const ${name}Out = ${type}Copy(FORM, "${name}", ${converted(name)}, ${length});`];
  return [`const ${name}Out = ${type}Output(FORM, ${length});`];
}

function flArgument(family: ToolboxFamily, name: string): string {
  if (name === "ifail") return name;
  const { intent, extent } = family.arguments[name];
  if (intent === "work") return "[]";
  if (isMatrix(family, name)) return `${converted(name)}.values`;
  if (family.toolbox.outputs.includes(name)) return `${name}Out`;
  return extent === undefined ? name : converted(name);
}

function result(family: ToolboxFamily, name: string): string {
  if (isMatrix(family, name)) return `rowsOf(${converted(name)})`;
  return family.arguments[name].extent === undefined ? `${name}Out.value` : `${name}Out`;
}

export function toolboxSyntax({ name, outputs, inputs, options }: ToolboxSpec): string {
  const pairs = Object.keys(options).map((option) => `"${option}", ${option}`);
  return `[${[...outputs, "ifail"].join(", ")}] = ${name}(${[...inputs, ...pairs].join(", ")})`;
}

function docComment(family: ToolboxFamily): string {
  const { toolbox, fl } = family;
  const describe = (name: string): string => {
    const { doc, extent, declared, intent } = family.arguments[name];
    if (isMatrix(family, name)) return `${doc}. An array of rows, with \`${toolbox.matrices?.[name]}\` columns.`;
    return extent === undefined ? `${doc}.` : `${doc}. Length \`${intent === "out" ? (declared ?? extent) : extent}\`.`;
  };
  const errors = Object.values(family.errors).filter(({ ifail }) => ifail !== undefined);
  const options = Object.entries(toolbox.options).map(([name, sizes]) => `"${name}" (from ${sizes.join(", ")})`);
  const lines = [
    `${family.purpose}: the Toolbox form of \`${fl.name}\`.`,
    "",
    `    ${toolboxSyntax(toolbox)}`,
    "",
    ...toolbox.outputs.map((name) => `- returns \`${name}\`: ${describe(name)}`),
    ...errors.map(({ ifail, when }) => `- \`ifail\` ${ifail}: ${when}`),
    "",
    ...toolbox.inputs.map((name) => `@param ${name} ${describe(name)}`),
    `@param options Names and values: ${options.join("; ")}.`,
  ];
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */`;
}

function formSource(family: ToolboxFamily): string {
  const { name, longName, inputs, outputs, options, derived = {}, matrices = {} } = family.toolbox;
  const optionNames = Object.keys(options).map((option) => `"${option}"`);
  const parameters = [
    ...inputs.map((input) => `${input}: ${inputType(family, input)}`),
    `...options: Options<${optionNames.join(" | ")}>`,
  ];
  const returned = [...outputs.map((output) => `${output}: ${outputType(family, output)}`), "ifail: number"];
  const body = [
    `const FORM = "${name}";`,
    ...inputs.map((input) => readInput(family, input)),
    `const given = readOptions(FORM, options, [${optionNames.join(", ")}]);`,
    ...Object.entries(options).map(readSize),
    ...Object.entries(derived).map(([hidden, value]) => `const ${hidden} = ${code(value)};`),
    ...Object.entries(matrices).map(
      ([input, least]) => `needColumns(FORM, "${input}", ${converted(input)}, ${least});`,
    ),
    ...outputs.flatMap((output) => allocateOutput(family, output)),
    "const ifail = new ListeningIfail();",
    `fl.${family.fl.name}(${family.fl.order.map((argument) => flArgument(family, argument)).join(", ")});`,
    `return [${outputs.map((output) => result(family, output)).join(", ")}, settle(FORM, ifail)];`,
  ];
  return `${docComment(family)}
export function ${name}(${parameters.join(", ")}): [${returned.join(", ")}] {
${body.map((line) => `  ${line}`).join("\n")}
}
export { ${name} as ${longName} };
`;
}

const IMPORTS = `import * as fl from "../routines/index.js";
import { ref } from "../runtime/cells.js";
import { ListeningIfail } from "../runtime/ifail.js";
import type { CharacterInput } from "../runtime/types.js";
import { settle } from "./errors.js";
import * as read from "./inputs.js";
import { needColumns, readOptions, size } from "./options.js";
import { integerOutput, realCopy, realOutput, rowsOf } from "./outputs.js";
import type { Matrix, Options, Vector } from "./types.js";
`;

export function buildToolbox(): void {
  const header = `// Generated from compat/description by \`npm run build\`.\n${IMPORTS}`;
  writeIfChanged("compat/toolbox/forms.generated.ts", [header, ...TOOLBOX_FAMILIES.map(formSource)].join("\n"));
}
