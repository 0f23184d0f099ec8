/**
 * Writes the Toolbox forms. Each is a plain function that checks its inputs, works out the sizes, allocates the outputs
 * and calls the FL routine; compat/toolbox/steps.ts holds what they are made of.
 */

import { namesIn, translate } from "../../compat/description/expression.js";
import type {
  Argument,
  FamilyDescription,
  MatrixShape,
  Routine,
  ToolboxForm,
  ToolboxScalar,
} from "../../compat/description/types.js";
import { toolboxComment } from "./doc-comments.js";
import { flattenedIf } from "./expand-toolbox.js";
import { indented } from "./routines.js";
import { functionName } from "./scope.js";
import { conversionTo, isCell, isStatus } from "./signatures.js";
import { callbackLists, inputType, outputType, USER } from "./toolbox-signatures.js";

/** In its function, a converted input is `$x`, an output `$$x`, and every other argument has its own name. */
class FormWriter {
  readonly #form: string;

  constructor(
    readonly toolbox: ToolboxForm,
    readonly fl: Routine,
  ) {
    this.#form = `"${toolbox.name}"`;
  }

  #input(key: string): Argument | undefined {
    return this.toolbox.inputs.find((input) => input.key === key);
  }

  #argument(key: string): Argument {
    return this.fl.arguments.find((argument) => argument.key === key) as Argument;
  }

  /** The rows, columns and leading dimension, as arguments of a call. */
  #sizes({ rows, columns, leading }: MatrixShape): string {
    return [rows, columns, leading].map((size) => this.#code(size)).join(", ");
  }

  #code(expression: string): string {
    return translate(expression, (name) => {
      const [array, size] = name.split(".");
      if (size !== undefined) return size === "pairs" ? `tb.pairs(${this.#form}, "${array}", $${array})` : `$${name}`;
      const argument = this.#input(name) ?? this.fl.arguments.find(({ key }) => key === name);
      if (argument === undefined) return functionName(name);
      return argument.extent !== undefined
        ? `$${name}`
        : argument.type === "character"
          ? `rt.letterCode(${name})`
          : name;
    });
  }

  #read({ key, type, extent, matrix, dummies }: Argument): string {
    const list = `${this.#form}, "${key}", ${key}`;
    if (dummies !== undefined)
      return `const $${key} = tb.dummy(${list}, { ${dummies.map((dummy) => `${dummy}: fl.${dummy}`).join(", ")} });`;
    if (extent === undefined) return `tb.${type === "character" ? "string" : type}(${list});`;
    return `const $${key} = tb.${matrix ? "matrix" : type === "string" ? "characters" : `${type}s`}(${list});`;
  }

  #scalar({ key, option, sources, value = "0" }: ToolboxScalar): string {
    if (sources === undefined) {
      const argument = this.#argument(key);
      const usual = `${conversionTo(argument)}(${this.#code(value)})`;
      const check = argument.type === "character" ? "string" : argument.type;
      return `const ${key} = ${option ? `tb.option(${this.#form}, "${option}", $given, ${usual}, tb.${check})` : usual};`;
    }
    const sizes = sources.map(
      (source) => `"${source}": ${this.#code(source.includes(".") ? source : `${source}.length`)}`,
    );
    const matrices = this.toolbox.inputs.filter(({ key, matrix }) => matrix && sources.includes(`${key}.columns`));
    const list = `${this.#form}, "${option ?? key}", ${option ? "$given" : "{}"}, { ${sizes.join(", ")} }`;
    return `const ${key} = tb.size(${list}, { ${matrices.map((matrix) => `${matrix.key}: $${matrix.key}`).join(", ")} });`;
  }

  /** An output has the length that NAG declares, so that one routine's results fit the next one's inputs. */
  #prepare(argument: Argument): string[] {
    const { key, type, intent, extent = "0", declared, matrix } = argument;
    const isGiven = this.#input(key) !== undefined;
    if (matrix !== undefined && isGiven) {
      // Too few rows are left to the FL routine if it has a code for its leading dimension.
      const hasCode =
        matrix.leading !== matrix.rows &&
        this.fl.errors.some(({ violated }) => violated && namesIn(violated).includes(matrix.leading));
      return [`tb.needShape(${this.#form}, "${key}", $${key}, ${this.#sizes(matrix)}, ${hasCode});`];
    }
    if (intent === "in" || intent === "work" || isStatus(argument)) return [];
    if (isCell(argument))
      return [`const $$${key} = rt.ref(${intent === "inout" ? key : type === "logical" ? "false" : ""});`];
    const length = this.#code(declared ?? extent);
    return [
      `const $$${key} = ${isGiven ? `tb.${type}Copy(${this.#form}, "${key}", $${key}, ${length})` : `tb.${type}Output(${this.#form}, ${length})`};`,
    ];
  }

  #callback(callback: Argument): string {
    const { key, parameters, dummies, returns } = callback;
    if (parameters === undefined) return `$${key} as () => void`;
    const { inputs, outputs } = callbackLists(callback);
    const grid = (own: string, matrix: MatrixShape): string => `tb.grid($${own}$, ${this.#sizes(matrix)})`;
    const values = inputs.map((input) => {
      if (input === USER) return "$user";
      if (input.extent === undefined) return `$${input.key}$${isCell(input) ? ".value" : ""}`;
      return input.matrix ? `tb.rowsOf(${grid(input.key, input.matrix)})` : `$${input.key}$.slice()`;
    });
    const count = outputs.length + (returns ? 1 : 0);
    const call = `(${key} as Exclude<typeof ${key}, string>)(${values.join(", ")})`;
    const steps = outputs.map((output, i) => {
      const [value, at] = [`$results[${i + (returns ? 1 : 0)}]`, `${this.#form}, "${output.key} from ${key}"`];
      if (output === USER) return `$user = ${value} as User;`;
      if (isCell(output)) return `$${output.key}$.value = tb.${output.type}(${at}, ${value});`;
      return output.matrix
        ? `tb.storeMatrix(${at}, ${value}, ${grid(output.key, output.matrix)});`
        : `tb.storeVector(${at}, ${value}, $${output.key}$);`;
    });
    const body = [
      `${count ? `const $results = tb.results(${this.#form}, "${key}", ${call}, ${count})` : call};`,
      ...steps,
      ...(returns ? ["return $results[0] as number;"] : []),
    ];
    const adapter = `(${parameters.map((parameter) => `$${parameter.key}$`).join(", ")}) => { ${body.join(" ")} }`;
    return dummies ? `$${key} ?? (${adapter})` : adapter;
  }

  #flArgument(argument: Argument): string {
    const { key, type, intent, extent, matrix } = argument;
    if (isStatus(argument)) return "$status";
    if (type === "callback") return this.#callback(argument);
    if (intent === "work" || type === "opaque") return "[]";
    if (matrix !== undefined && this.#input(key)) return `$${key}.values`;
    if (intent !== "in") return `$$${key}`;
    return extent === undefined ? key : `$${key}`;
  }

  /** The sizes that the form hides, in its users' terms. */
  #hiddenNames(): string {
    const names = this.toolbox.scalars.flatMap(({ key, option, sources }) => {
      if (option !== undefined || sources === undefined) return [];
      const [array, size] = sources[0].split(".");
      return [[key, size ? `The number of ${size} of ${array}` : `The length of ${array}`]];
    });
    return JSON.stringify(Object.fromEntries(names));
  }

  #output(key: string): [type: string, value: string] {
    if (key === "result" && this.fl.returns) return ["number", "$result"];
    if (key === "user") return ["User", "$user"];
    const argument = this.#argument(key);
    const { matrix } = argument;
    if (isStatus(argument))
      return [
        "number",
        `tb.settle(${this.#form}, $status, ${JSON.stringify(this.toolbox.warnings)}, ${this.#hiddenNames()})`,
      ];
    if (matrix === undefined) return [outputType(argument), `$$${key}${isCell(argument) ? ".value" : ""}`];
    return [
      outputType(argument),
      `tb.rowsOf(${this.#input(key) ? `$${key}` : `tb.grid($$${key}, ${this.#sizes(matrix)})`})`,
    ];
  }

  source(family: FamilyDescription): string {
    const { name, longNames, inputs, outputs, options, scalars } = this.toolbox;
    const hasUser = options.includes("user");
    const optionTypes = this.fl.arguments.filter(({ key }) => options.includes(key)).map(({ type }) => type);
    const valueTypes = [
      ...(hasUser ? ["User"] : []),
      ...(optionTypes.includes("logical") ? ["boolean"] : []),
      ...(optionTypes.includes("character") ? ["string"] : []),
    ];
    const optionType = `Options<${options.map((option) => `"${option}"`).join(" | ")}${valueTypes.length ? `, ${["number", ...valueTypes].join(" | ")}` : ""}>`;
    const parameters = [
      ...inputs.map((input) => `${input.key}: ${inputType(input)}`),
      `...options: ${options.length ? optionType : "[]"}`,
    ];
    const results = outputs.map((key) => this.#output(key));
    const call = `fl.${this.fl.name}(${this.fl.arguments.map((argument) => this.#flArgument(argument)).join(", ")})`;
    const body = [
      ...inputs.map((input) => this.#read(input)),
      `${options.length ? "const $given = " : ""}tb.readOptions(${this.#form}, options, ${JSON.stringify(options)});`,
      ...(hasUser ? ["let $user = $given.user as User;"] : []),
      ...scalars.map((scalar) => this.#scalar(scalar)),
      ...this.fl.arguments.flatMap((argument) => this.#prepare(argument)),
      ...(this.fl.arguments.some(isStatus) ? ["const $status = new rt.ListeningIfail();"] : []),
      ...(this.fl.returns ? ["let $result: number;"] : []),
      `try { ${this.fl.returns ? "$result = " : ""}${call}; } catch ($thrown) { throw tb.renamed($thrown, "${this.fl.name}", ${this.#form}); }`,
      `return [${results.map(([, value]) => value).join(", ")}];`,
    ];
    const returned = results.map(([type], i) => `${outputs[i]}: ${type}`);
    return [
      toolboxComment(this.toolbox, family),
      `export function ${name}${hasUser ? "<User = undefined>" : ""}(${parameters.join(", ")}): [${returned.join(", ")}] {\n${indented(body)}}`,
      ...longNames.map((long) => `export { ${name} as ${long} };`),
    ].join("\n");
  }
}

const IMPORTS = `import * as fl from "../routines.generated.js";
import * as rt from "../runtime/wrapping.js";
import type { CharacterInput } from "../runtime/types.js";
import * as tb from "./steps.js";
import type { Matrix, Options, Vector } from "./types.js";`;

/** The text of compat/toolbox/forms.generated.ts. */
export function toolboxSources(families: readonly FamilyDescription[]): string {
  const forms = families.flatMap((family) =>
    family.toolbox
      ? new FormWriter(family.toolbox, flattenedIf(family.toolbox.flat, family.routines[0])).source(family)
      : [],
  );
  return `${[IMPORTS, ...forms].join("\n\n")}\n`;
}
