/**
 * Writes the FL and CL functions. Each is two: the exported one enters and reports, and an inner one checks the
 * arguments and calls the body.
 */
import { namesIn } from "../../compat/description/expression.js";
import { memberName } from "../../compat/description/structures.js";
import type { Argument, Routine } from "../../compat/description/types.js";
import { enumValue } from "../../compat/runtime/enumerations.js";
import { errorCode } from "../../compat/runtime/error-names.js";
import { misuseChecks, scalarChecks } from "./checks.js";
import { routineComment } from "./doc-comments.js";
import type { LoadedFamily } from "./load.js";
import { Scope } from "./scope.js";
import {
  bodyArguments,
  bodyKeys,
  bodyType,
  firstVersion,
  isAllocatedByBody,
  isCell,
  isLogical,
  isPositional,
  ownParameters,
  publicType,
  returnType,
  STATUS_TYPES,
  typeParameter,
} from "./signatures.js";

export const indented = (lines: readonly string[]): string => lines.map((line) => `  ${line}\n`).join("");

/** Names the members of the structures, and the entry values of the scalars that are not plain numbers. */
function unpack(scope: Scope): string[] {
  const { arguments: all, form } = scope.routine;
  const members = all
    .filter(({ members, intent }) => members && intent !== "out")
    .flatMap((structure) => [
      `rt.needStructure(${scope.at(structure)}, ${structure.key});`,
      ...(structure.members ?? [])
        .filter((member) => !isNew(member))
        .map((member) => {
          const type = member.extent === undefined ? "number" : publicType(member, form);
          return `const ${member.key} = ${structure.key}.${memberName(member)} as ${type};`;
        }),
    ]);
  const numbers = all.flatMap((argument) => {
    const { key, type, extent, intent, typeScript } = argument;
    if (extent !== undefined || typeScript !== undefined || STATUS_TYPES.includes(type)) return [];
    if (isCell(argument))
      return intent === "inout" && !isLogical(argument) ? [`const $${key} = rt.peekCell(${key});`] : [];
    if (type === "character") return [`const $${key} = rt.letterCode(${key});`];
    if (type === "logical") return [`const $${key} = rt.logicalAsNumber(${scope.at(argument)}, ${key});`];
    return type === "boolean" ? [`const $${key} = rt.booleanAsNumber(${key});`] : [];
  });
  return [...members, ...numbers];
}

/** A member whose value on entry is ignored. */
function isNew({ intent, extent, allocated }: Argument): boolean {
  return allocated === "always" || (intent === "out" && extent === undefined);
}

/** The condition under which the routine allocates a member. */
function allocates(scope: Scope, { key, allocated, allocatedWhen }: Argument): string {
  if (allocatedWhen !== undefined) return scope.code(allocatedWhen);
  return allocated === "always" ? "true" : `rt.isMissing(${key})`;
}

/** Scalars come first, since extents depend on them, and then the arrays that an extent sums. */
function allMisuseChecks(scope: Scope): string[] {
  const mentioned = scope.leaves.flatMap(({ extent }) => (extent ? namesIn(extent) : []));
  const rank = ({ name, extent, intent }: Argument): number =>
    extent === undefined && intent !== "out" ? 0 : mentioned.includes(name) ? 1 : 2;
  const given = scope.leaves.filter((leaf) => !(scope.isMember(leaf) && isNew(leaf))).sort((a, b) => rank(a) - rank(b));
  const checks = given.flatMap((leaf) => {
    const own = misuseChecks(scope, leaf);
    if (leaf.allocated !== undefined) return [`if (!${allocates(scope, leaf)}) { ${own.join(" ")} }`];
    return leaf.nullable ? [`if (${leaf.key} !== null) { ${own.join(" ")} }`] : own;
  });
  const outputs = scope.routine.arguments.filter(({ members, intent }) => members && intent === "out");
  return [...checks, ...outputs.map((structure) => `rt.needStructure(${scope.at(structure)}, ${structure.key});`)];
}

/** The callback as the body sees it: with its own parameters only, and its result checked. */
function adaptCallback(scope: Scope, callback: Argument): string {
  const { key, parameters = [], dummies, returns } = callback;
  const list = parameters.map((parameter) => (parameter.handedOn ? parameter.key : `$${parameter.key}$`));
  const call = `$inCallback = true; ${returns ? "const $value = " : ""}${key}(${list.join(", ")}); $inCallback = false;`;
  const result = returns
    ? ` rt.needReal("${scope.routine.name}", "the result of ${callback.name}", $value); return $value;`
    : "";
  const adapter = `(${ownParameters(callback)
    .map((parameter) => `$${parameter.key}$`)
    .join(", ")}) => { ${call}${result} }`;
  if (dummies === undefined) return adapter;
  const absent = scope.routine.form === "cl" ? ["null"] : dummies;
  return `${absent.map((dummy) => `${key} === ${dummy}`).join(" || ")} ? undefined : ${adapter}`;
}

function bodyValue(scope: Scope, leaf: Argument, family: LoadedFamily): string {
  const { key, type, extent, choices, parameters } = leaf;
  const wanted = bodyType(leaf, scope.routine, family);
  if (type === "callback") return parameters ? adaptCallback(scope, leaf) : `$${key} as ${wanted}`;
  if (leaf.allocated !== undefined || (scope.isMember(leaf) && isCell(leaf))) return `$${key}`;
  if (extent !== undefined || isCell(leaf)) return key;
  if (isCell(firstVersion(family, key))) return `rt.ref(${key})`;
  if (choices !== undefined && scope.routine.form === "cl") {
    const cases = Object.entries(choices).map(
      ([value, member]) =>
        `${scope.numeric(leaf)} === +${enumValue(member)} ? ${wanted === "string" ? `"${value}"` : value} : `,
    );
    return `${cases.join("")}${wanted === "string" ? '""' : "Number.NaN"}`;
  }
  if (type === "character") return `String.fromCharCode($${key})`;
  return isLogical(leaf) ? `$${key} !== 0` : key;
}

function bodyCall(scope: Scope, family: LoadedFamily): string {
  const { routine } = scope;
  const values = bodyKeys(family).map((key): [string, string] => {
    const leaf = bodyArguments(routine).find((argument) => argument.key === key);
    const derived = routine.derived?.[key];
    if (leaf !== undefined || derived === undefined) return [key, leaf ? bodyValue(scope, leaf, family) : "undefined"];
    const first = firstVersion(family, key);
    const convert = isCell(first)
      ? "rt.ref"
      : first.type === "character"
        ? "String.fromCharCode"
        : isLogical(first)
          ? "Boolean"
          : "";
    return [key, `${convert}(${scope.code(derived)})`];
  });
  if (isPositional(family)) return `${routine.name}$body(${values.map(([, value]) => value).join(", ")})`;
  const members = [
    `routine: "${routine.name}"`,
    `isCl: ${routine.form === "cl"}`,
    ...values.map(([key, value]) => (key === value ? key : `${key}: ${value}`)),
  ];
  if (family.routines.some(({ rowMajor }) => rowMajor))
    members.push(`rowMajor: Boolean(${scope.code(routine.rowMajor ?? "0")})`);
  return `${routine.name}$body({ ${members.join(", ")} })`;
}

/** The body writes a structure's new members into variables, which go into it only if the outputs are usable. */
function memberSteps(scope: Scope): { before: string[]; after: string[] } {
  const [before, after]: string[][] = [[], []];
  for (const structure of scope.routine.arguments) {
    for (const member of structure.members ?? []) {
      const { key, type, intent, extent = "0", allocated } = member;
      if (!isCell(member) && allocated === undefined) continue;
      const [isByBody, create] = [
        isAllocatedByBody(member, scope.routine),
        type === "real" ? "rt.newReals" : "rt.newIntegers",
      ];
      if (isCell(member)) before.push(`const $${key} = rt.ref(${intent === "out" ? "" : key});`);
      else if (isByBody) before.push(`const $${key} = { value: ${create}(0) };`);
      else if (allocated === "always") before.push(`const $${key} = ${create}(${scope.code(extent)});`);
      else before.push(`const $${key} = ${allocates(scope, member)} ? ${create}(${scope.code(extent)}) : ${key};`);
      const assignment = `${structure.key}.${memberName(member)} = $${key}${isCell(member) || isByBody ? ".value" : ""};`;
      after.push(isNew(member) || isCell(member) ? assignment : `if ($${key} !== ${key}) ${assignment}`);
    }
  }
  return { before, after };
}

function compute(scope: Scope, family: LoadedFamily): string[] {
  const { errors, returns } = scope.routine;
  const { before, after } = memberSteps(scope);
  const canFail = family.faults.some(
    (key) => !family.routines.some((routine) => routine.constraints.some((one) => one.key === key)),
  );
  const call = bodyCall(scope, family);
  const usable = [
    "$result === undefined",
    ...errors.filter(({ warning }) => warning).map(({ key }) => `$result.key === "${key}"`),
  ];
  const steps =
    canFail || returns
      ? [
          `const $result: Results["${family.name}"] = ${call};`,
          ...(after.length ? [`if (${usable.join(" || ")}) { ${after.join(" ")} }`] : []),
          "return $result;",
        ]
      : [`${call};`, ...after, "return undefined;"];
  // What a callback throws is its own, even if it looks like a failure to allocate.
  const hasCallback = scope.leaves.some(({ parameters }) => parameters);
  const handler = `${hasCallback ? "if ($inCallback) throw $thrown; " : ""}return rt.allocationFault($thrown);`;
  return [
    ...(hasCallback ? ["let $inCallback = false;"] : []),
    "try {",
    ...[...before, ...steps].map((line) => `  ${line}`),
    `} catch ($thrown) { ${handler} }`,
  ];
}

function table(entries: readonly (readonly [string, string | number])[]): string {
  return `{ ${entries.map(([key, value]) => `${key}: ${value}`).join(", ")} }`;
}

/** The statements of the exported function, around the inner call. */
function reportSteps(scope: Scope, inner: string): string[] {
  const { name, errors, returns, arguments: all } = scope.routine;
  const status = all.find(({ type }) => STATUS_TYPES.includes(type))?.type;
  const codes = table(
    errors.map(({ key, status }) => [key, typeof status === "number" ? status : `["${status}", ${errorCode(status)}]`]),
  );
  const names = table(
    scope.leaves.filter((leaf) => leaf.key !== leaf.name).map((leaf) => [leaf.key, `"${leaf.name}"`]),
  );
  const gives = table(errors.flatMap(({ key, gives }) => (gives === undefined ? [] : [[key, gives] as const])));
  const [enter, exit] = {
    ifail: [
      `const $mode = rt.enterFl("${name}", ifail);`,
      (fault: string) => `rt.exitFl("${name}", ifail, $mode, ${fault && `${fault}, ${codes}`}`,
    ],
    info: [
      `rt.needIntegerCell("${name}", "info", info);`,
      (fault: string) => `rt.exitInfo("${name}", info, ${fault && `${fault}, ${codes}`}`,
    ],
    fail: [
      `rt.enterCl("${name}", fail);`,
      (fault: string) => `rt.exitCl("${name}", fail, ${fault && `${fault}, ${codes}, ${names}`}`,
    ],
    none: [],
  }[(status ?? "none") as "ifail"] as [string?, ((fault: string) => string)?];
  const isFault = 'typeof $result === "object" && $result !== null';
  const start = [...(enter ? [enter] : []), `const $result = ${inner};`];
  if (exit === undefined)
    return [
      ...start,
      `if (${isFault}) throw rt.uncodedError("${name}", $result, ${names});`,
      ...(returns ? ["return $result;"] : []),
    ];
  return [
    ...start,
    `if (${isFault}) { ${exit("$result")}); return${returns ? ` rt.resultAfter($result, ${gives})` : ""}; }`,
    `${exit("")}undefined);`,
    ...(returns ? ["return $result;"] : []),
  ];
}

/** Tries the family's `fast` first, which serves a faultless call and returns false for any other. */
function fastPath(scope: Scope, family: LoadedFamily): string[] {
  const { name, form, arguments: all } = scope.routine;
  const structures = all.filter(({ members }) => members);
  const values = bodyKeys(family).map((key) => {
    const leaf = scope.leaves.find((one) => one.key === key) as Argument;
    if (leaf.choices === undefined || form === "fl") return leaf.name;
    return `${Object.entries(leaf.choices)
      .map(([value, member]) => `${leaf.name} === ${enumValue(member)} ? ${value} : `)
      .join("")}Number.NaN`;
  });
  const call = `${family.name}$fast(${values.join(", ")})`;
  if (form === "fl") return [`if (rt.isUsualCell(ifail) && ${call}) { ifail.value = 0; return; }`];
  return [
    `rt.enterCl("${name}", fail);`,
    ...structures.map((structure) => `rt.needStructure(${scope.at(structure)}, ${structure.name});`),
    `if (${call}) { rt.exitCl("${name}", fail, undefined); return; }`,
  ];
}

/** Whether it is a FUNCTION of plain scalars, whose body may therefore be run a second time to report a fault. */
function isScalarFunction({ returns, arguments: all }: Routine, family: LoadedFamily): boolean {
  const data = all.filter(({ type }) => type !== "ifail" && type !== "fail");
  const isPlain = ({ type, intent }: Argument): boolean =>
    intent === "in" && ["real", "integer", "character", "enum", "boolean"].includes(type);
  return returns === "real" && data.length > 0 && isPositional(family) && data.every(isPlain);
}

/** Serves a faultless call of such a FUNCTION. */
function scalarPath(scope: Scope, family: LoadedFamily): string[] {
  const { name, arguments: all, constraints } = scope.routine;
  const status = all.find(({ type }) => STATUS_TYPES.includes(type))?.type;
  const data = all.filter(({ type }) => !STATUS_TYPES.includes(type));
  const isOfType = (argument: Argument): string => {
    if (argument.type === "character") return `typeof ${argument.key} === "string"`;
    return argument.type === "real"
      ? `typeof ${argument.key} === "number"`
      : `Number.isInteger(${scope.numeric(argument)})`;
  };
  const tests = [
    ...data.map(isOfType),
    ...constraints.map(({ require, guard }) => scope.code(guard ? `!(${guard}) || (${require})` : require)),
    ...(status === "ifail" ? ["rt.isUsualCell(ifail)"] : []),
  ];
  const exit = status === "ifail" ? "ifail.value = 0; " : status ? `rt.exitCl("${name}", fail, undefined); ` : "";
  return [
    ...(status === "fail" ? [`rt.enterCl("${name}", fail);`] : []),
    ...data.flatMap((argument) => (argument.key === argument.name ? [] : `const ${argument.key} = ${argument.name};`)),
    ...unpack(scope),
    `if (${tests.join(" && ")}) {`,
    `  const $result: Results["${family.name}"] = ${bodyCall(scope, family)};`,
    `  if (typeof $result === "number") { ${exit}return $result; }`,
    "}",
  ];
}

/** An exported function whose first two arguments, a number and an array, may come in either order. */
function eitherOrderSource(routine: Routine, signature: string, steps: readonly string[]): string {
  const [first, second, ...rest] = routine.arguments;
  const typeOf = (argument: Argument): string => publicType(argument, routine.form);
  const typed = (list: Argument[]): string[] => list.map((argument) => `${argument.name}: ${typeOf(argument)}`);
  const head = (list: string[]): string =>
    `export function ${routine.name}(${list.join(", ")}): ${returnType(routine)}`;
  const pair = `(typeof $two === "number" && typeof $one !== "number" ? [$two, $one] : [$one, $two])`;
  const sorting = `const [${first.name}, ${second.name}] = ${pair} as [${typeOf(first)}, ${typeOf(second)}];`;
  return [
    `export function ${routine.name}${signature};`,
    `${head(typed([second, first, ...rest]))};`,
    `${head(["$one: unknown", "$two: unknown", ...typed(rest)])} {\n${indented([sorting, ...steps])}}`,
  ].join("\n");
}

function routineSource(routine: Routine, family: LoadedFamily): string {
  const { name, form, arguments: all, longNames, aliases = [] } = routine;
  const scope = new Scope(routine);
  const data = all.filter(({ type }) => !STATUS_TYPES.includes(type));
  const userData = all.filter(({ type }) => type === "opaque").map(typeParameter);
  const list = (some: readonly Argument[], field: "name" | "key"): string =>
    `${userData.length ? `<${userData.join(", ")}>` : ""}(${some.map((argument) => `${argument[field]}: ${publicType(argument, form)}`).join(", ")})`;
  const signature = `${list(all, "name")}: ${returnType(routine)}`;
  const names = (some: readonly Argument[]): string => some.map((argument) => argument.name).join(", ");
  const report = reportSteps(scope, `${name}$checked(${names(data)})`);
  // The general path stays out of line, so that the fast one is small enough for the engine to inline.
  const shortcut = family.hasFastPath ? fastPath : isScalarFunction(routine, family) ? scalarPath : undefined;
  const general = `${routine.returns ? "return " : ""}${name}$reported(${names(all)});`;
  const exported = shortcut ? [...shortcut(scope, family), general] : report;
  const checked = [...unpack(scope), ...scalarChecks(scope), ...allMisuseChecks(scope), ...compute(scope, family)];
  return [
    routineComment(routine, family),
    routine.eitherOrder
      ? eitherOrderSource(routine, signature, exported)
      : `export function ${name}${signature} {\n${indented(exported)}}`,
    ...(shortcut ? [`function ${name}$reported${signature} {\n${indented(report)}}`] : []),
    `function ${name}$checked${list(data, "key")}: Results["${family.name}"] {\n${indented(checked)}}`,
    ...[...longNames, ...aliases].map((other) => `export { ${name} as ${other} };`),
  ].join("\n");
}

/** Each dummy routine once. Called directly, it does nothing. */
function dummySources(families: readonly LoadedFamily[]): string[] {
  const callbacks = families
    .flatMap(({ routines }) => routines)
    .flatMap((routine) => routine.arguments.map((callback) => ({ routine, callback })));
  const byName = new Map(
    callbacks.reverse().flatMap((use) => (use.callback.dummies ?? []).map((dummy) => [dummy, use] as const)),
  );
  return [...byName].map(([dummy, { callback }]) => {
    const role = callback.parameters
      ? `Pass it as \`${callback.name}\` to do without that callback`
      : `A value for \`${callback.name}\``;
    return `/** ${role}. */\nexport function ${dummy}(): ${returnType(callback)} {${callback.returns ? " return 0; " : ""}}`;
  });
}

/** C's macros, so that a ported expression keeps them. */
function constantSources({ macros = [], purpose, constant }: LoadedFamily): string[] {
  const names = new Set(macros.flatMap((name) => [name, name.toLowerCase()]));
  return [...names].map((name) => `/** ${purpose}. */\nexport const ${name}: number = ${constant};`);
}

/** The text of compat/routines.generated.ts. */
export function routineSources(families: readonly LoadedFamily[]): string {
  const imports = families.map(({ name, module, bodies, hasFastPath }) => {
    const list = Object.entries(bodies).map(([routine, body]) => `${body} as ${routine}$body`);
    return `import { ${[...list, ...(hasFastPath ? [`fast as ${name}$fast`] : [])].join(", ")} } from "${module}";`;
  });
  const head = [
    'import type { Results } from "./calls.generated.js";',
    'import * as rt from "./runtime/wrapping.js";',
    ...imports,
  ];
  const functions = families.flatMap((family) => family.routines.map((routine) => routineSource(routine, family)));
  return `${[head.join("\n"), ...dummySources(families), ...functions, ...families.flatMap(constantSources)].join("\n\n")}\n`;
}
