/** Reads the strings that describe an argument or an error. docs/families.md gives their syntax. */
import { parse, print } from "../../compat/description/expression.js";
import type { Argument, ArgumentType, Evidence, Expression, Intent } from "../../compat/description/types.js";
import { type ErrorName, errorCode } from "../../compat/runtime/error-names.js";

const INTENTS = ["in", "out", "inout", "state", "work"];
const TYPES = ["integer", "real", "complex", "character", "string", "logical", "int", "size", "opaque"];
const FLAGS = ["nullable", "algorithmic", "unchanged", "lazy", "shared"];
const ARGUMENT_MODIFIERS = [...FLAGS, "extent", "declared", "reads", "writes", "enum", "allocated", "from", "ts"];
const ERROR_MODIFIERS = ["require", "clRequire", "if", "choice", "warning", "varies", "throws", "gives", "zeroes"];

export const words = (text = ""): string[] => text.split(/\s+/).filter(Boolean);

/** Each word before the colon, with what its square brackets hold ("" if it has none), and the prose after it. */
function split(text: string): { items: Map<string, string>; prose: string | undefined } {
  const [, head, prose] = text.match(/^((?:[^:[\]]|\[[^\]]*\])*)(?:: (.*))?$/s) ?? [];
  if (head === undefined) throw new SyntaxError(`cannot read "${text}"`);
  const items = [...head.matchAll(/([^\s[]+)(?:\[([^\]]*)\])?/g)].map(([, word, held = ""]) => [word, held] as const);
  return { items: new Map(items), prose };
}

function refuseOthers(text: string, items: Map<string, string>, known: readonly (string | undefined)[]): void {
  const other = [...items.keys()].find((word) => !known.includes(word));
  if (other !== undefined) throw new SyntaxError(`unknown word "${other}" in "${text}"`);
}

/** `rows, columns; leading` or a single extent. Commas inside a function's brackets do not count. */
function shapeOf(shape: string, rowMajor: Expression | undefined): Pick<Argument, "extent" | "declared" | "matrix"> {
  const [dimensions, stride] = shape.split(/; */);
  const depthAt = (at: number): number =>
    dimensions.slice(0, at).split("(").length - dimensions.slice(0, at).split(")").length;
  const comma = [...dimensions].findIndex((character, at) => character === "," && depthAt(at) === 0);
  if (comma < 0) return { extent: shape };
  const [rows, columns] = [dimensions.slice(0, comma), dimensions.slice(comma + 1).trim()];
  const inOrder = (ifByRows: string, ifByColumns: string): string =>
    rowMajor === undefined
      ? `(${ifByColumns})`
      : rowMajor === "1"
        ? `(${ifByRows})`
        : `(${rowMajor} ? (${ifByRows}) : (${ifByColumns}))`;
  const [inner, outer] = [inOrder(columns, rows), inOrder(rows, columns)];
  const tidy = (expression: string): Expression => print(parse(expression));
  const matrix = { rows, columns, leading: tidy(stride ?? inner), rowMajor };
  if (stride === undefined) return { matrix, extent: tidy(`(${rows}) * (${columns})`) };
  const isFilled = rows === columns ? `(${rows}) > 0` : `min(${rows}, ${columns}) > 0`;
  const extent = tidy(`${isFilled} ? (${outer} - 1) * (${stride}) + ${inner} : 0`);
  return { matrix, extent, declared: tidy(`${outer} * (${stride})`) };
}

function allocation(condition: string | undefined): Pick<Argument, "allocated" | "allocatedWhen"> {
  if (condition === undefined) return {};
  if (condition === "" || condition === "missing") return { allocated: condition ? "if missing" : "always" };
  return { allocated: "sometimes", allocatedWhen: condition };
}

/** In the family's own terms: FL names, and letters or integers for options. */
export function readArgument(key: string, text: string, rowMajor?: Expression): Argument {
  const { items, prose } = split(text);
  const intent = (INTENTS.find((word) => items.has(word)) ?? "in") as Intent;
  const type = TYPES.find((word) => items.has(word));
  const doc = prose ?? (intent === "work" ? "Workspace" : undefined);
  if (type === undefined || doc === undefined) throw new SyntaxError(`"${text}" needs a type and a meaning`);
  refuseOthers(text, items, [intent, type, ...ARGUMENT_MODIFIERS]);
  const held = items.get(type);
  const shape =
    !held || type === "opaque" ? {} : shapeOf(type === "complex" ? print(parse(`2 * (${held})`)) : held, rowMajor);
  const choices = items.has("enum") ? words(items.get("enum")).map((pair) => pair.split("=")) : undefined;
  return {
    key,
    name: key,
    type: (type === "complex" ? "real" : type) as ArgumentType,
    intent,
    doc,
    ...shape,
    extent: items.get("extent") ?? shape.extent,
    declared: items.get("declared") ?? shape.declared,
    reads: items.get("reads"),
    writes: items.get("writes"),
    complex: type === "complex" || undefined,
    choices: choices && Object.fromEntries(choices),
    ...allocation(items.get("allocated")),
    ...Object.fromEntries(FLAGS.filter((flag) => items.has(flag)).map((flag) => [flag, true])),
    typeScript: items.get("ts"),
    pointee: type === "opaque" ? held : undefined,
    fromFl: items.get("from"),
  };
}

interface Status<Value> {
  readonly value: Value;
  readonly evidence: Evidence | undefined;
}

export interface DeclaredError {
  readonly fl?: Status<number>;
  readonly cl?: Status<ErrorName>;
  readonly when?: string;
  readonly modifiers: ReadonlyMap<string, string>;
}

const MARKS: Readonly<Record<string, Evidence>> = { "†": "inferred", "‡": "ours" };

export function readError(text: string): DeclaredError {
  const { items, prose } = split(text);
  const ifail = [...items.keys()].find((word) => /^-?\d+[†‡]?$/.test(word));
  const code = [...items.keys()].find((word) => errorCode(word.replace(/[†‡]$/, "")) !== undefined);
  refuseOthers(text, items, [ifail, code, ...ERROR_MODIFIERS]);
  const evidence = (word: string): Evidence | undefined => MARKS[word.slice(-1)];
  return {
    fl: ifail === undefined ? undefined : { value: Number.parseInt(ifail, 10), evidence: evidence(ifail) },
    cl: code === undefined ? undefined : { value: code.replace(/[†‡]$/, "") as ErrorName, evidence: evidence(code) },
    when: prose,
    modifiers: items,
  };
}
