/** Works out a Toolbox form from its FL routine: sizes become options, and workspaces and leading dimensions go. */

import { namesIn, parse, print } from "../../compat/description/expression.js";
import type { Family, ToolboxSpec } from "../../compat/description/family.js";
import type { Argument, Routine, ToolboxForm, ToolboxScalar } from "../../compat/description/types.js";
import { readArgument, words } from "./declarations.js";
import { isStatus } from "./signatures.js";

const isData = (one: Argument): boolean => one.intent !== "work" && one.type !== "opaque" && !isStatus(one);

/** The sizes of the inputs that equal the integer `key`. A matrix may have spare rows, so those count last. */
function sourcesOf(key: string, inputs: readonly Argument[]): string[] {
  const exact = inputs.flatMap(({ name, matrix, extent, declared, complex }) => {
    if (matrix !== undefined)
      return [
        ...(matrix.columns === key ? [`${name}.columns`] : []),
        ...(matrix.leading === key ? [`${name}.rows`] : []),
      ];
    if (complex) return extent === `2 * ${key}` ? [`${name}.pairs`] : [];
    return (declared ?? extent) === key ? [name] : [];
  });
  if (exact.length > 0) return exact;
  const first = inputs.find(({ matrix }) => matrix?.rows === key);
  return first === undefined ? [] : [`${first.name}.rows`];
}

/** The least value that the checks allow for a workspace's size, or an output's rows for its leading dimension. */
function hiddenValue(key: string, fl: Routine): string | undefined {
  const matrix = fl.arguments.find((argument) => argument.matrix?.leading === key)?.matrix;
  if (matrix !== undefined) return `max(1, ${matrix.rows})`;
  for (const { require } of fl.constraints) {
    const term = parse(require);
    if (term.kind !== "apply" || (term.operator !== ">=" && term.operator !== "==")) continue;
    if (print(term.operands[0]) === key) return print(term.operands[1]);
  }
  return undefined;
}

function defaultCall(fl: Routine): [outputs: string[], inputs: string[], options: string[]] {
  const data = fl.arguments.filter(isData);
  const given = data.filter(({ intent }) => intent !== "out");
  const isLeading = ({ key }: Argument): boolean =>
    data.some(({ matrix }) => matrix?.leading === key && matrix.rows !== key);
  const isOption = (argument: Argument): boolean => !isLeading(argument) && sourcesOf(argument.key, given).length > 0;
  const keys = (list: readonly Argument[]): string[] => list.map(({ key }) => key);
  const user = fl.arguments.some(({ type }) => type === "opaque") ? ["user"] : [];
  return [
    [...keys(data.filter(({ intent }) => intent !== "in")), ...user],
    keys(given.filter((argument) => !isOption(argument) && !isLeading(argument) && !argument.sizeOnly)),
    [...keys(given.filter(isOption)), ...user],
  ];
}

/** Puts each scalar after those that its value mentions. */
function inOrderOfUse(scalars: readonly ToolboxScalar[]): ToolboxScalar[] {
  if (scalars.length === 0) return [];
  const ready = scalars.find(({ value }) => !value || !scalars.some(({ key }) => namesIn(value).includes(key)));
  if (ready === undefined) throw new SyntaxError(`the Toolbox form's ${scalars[0].key} depends on itself`);
  return [ready, ...inOrderOfUse(scalars.filter((scalar) => scalar !== ready))];
}

/** The FL routine as its Toolbox form sees it. */
export function flattenedIf(flat: boolean | undefined, fl: Routine): Routine {
  return flat ? { ...fl, arguments: fl.arguments.map(({ matrix: _matrix, ...argument }) => argument) } : fl;
}

export function expandToolbox(family: Family, spec: ToolboxSpec, routine: Routine): ToolboxForm {
  const fl = flattenedIf(spec.flat, routine);
  const [outputs, inputKeys, options = []] =
    spec.call?.split(/;|(?<!\w)=(?!\w)/).map((list) => words(list)) ?? defaultCall(fl);
  const inputs = inputKeys.map((key) => {
    const own = spec.arguments?.[key];
    const argument = typeof own === "string" ? readArgument(key, own) : fl.arguments.find(({ name }) => name === key);
    if (argument === undefined) throw new SyntaxError(`the Toolbox form's input ${key} is not declared`);
    return argument;
  });
  const optionNames = new Map(options.map((word) => [word.split("=").at(-1), word.split("=")[0]]));
  const worked = fl.arguments.filter(
    (argument) => isData(argument) && argument.intent !== "out" && !inputKeys.includes(argument.key),
  );
  const scalars = worked.map(({ key }): ToolboxScalar => {
    const [option, sources] = [optionNames.get(key), sourcesOf(key, inputs)];
    if (spec.derived?.[key] === undefined && sources.length > 0) return { key, option, sources };
    const value = spec.derived?.[key] ?? hiddenValue(key, fl);
    if (value === undefined) throw new SyntaxError(`the Toolbox form has no value for ${key}`);
    return { key, option, value };
  });
  const status = fl.arguments.filter(isStatus).map(({ name }) => name);
  const lastStem = words(family.stems).at(-1);
  return {
    name: spec.name ?? fl.family,
    longNames: words(spec.longNames ?? (lastStem && `nag_${lastStem}`)),
    evidence: spec.evidence ?? "documented",
    outputs: [...(fl.returns ? ["result"] : []), ...outputs, ...status],
    inputs,
    flat: spec.flat,
    options: [...optionNames.values()],
    scalars: inOrderOfUse(scalars),
    warnings: fl.errors
      .filter(({ key, warning }) => warning && !words(spec.throws).includes(key))
      .map(({ key }) => key),
  };
}
