/** Writes a routine's inner function, which checks the arguments and hands them to the family's body. */
import { namesIn } from "../../compat/description/expression.js";
import { memberName } from "../../compat/description/structures.js";
import type { Argument } from "../../compat/description/types.js";
import { enumValue } from "../../compat/runtime/enumerations.js";
import { misuseChecks, scalarChecks } from "./checks.js";
import type { LoadedFamily } from "./load.js";
import type { Scope } from "./scope.js";
import {
  bodyArguments,
  bodyKeys,
  bodyType,
  conversionTo,
  firstVersion,
  isAllocatedByBody,
  isCell,
  isLogical,
  isPositional,
  isStatus,
  ownParameters,
  publicType,
} from "./signatures.js";

/** Names the members of the structures, and the entry values of the scalars that are not plain numbers. */
export function unpack(scope: Scope): string[] {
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
    if (extent !== undefined || typeScript !== undefined || isStatus(argument)) return [];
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
  const own = ownParameters(callback).map((parameter) => `$${parameter.key}$`);
  const guarded = (statement: string): string => `try { ${statement} } catch ($own) { $isOwn = true; throw $own; }`;
  const call = `${key}(${list.join(", ")});`;
  const check = `rt.needReal("${scope.routine.name}", "the result of ${callback.name}", $value);`;
  const steps = returns ? `let $value: number; ${guarded(`$value = ${call}`)} ${check} return $value;` : guarded(call);
  const adapter = `(${own.join(", ")}) => { ${steps} }`;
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

export function bodyCall(scope: Scope, family: LoadedFamily): string {
  const { routine } = scope;
  const values = bodyKeys(family).map((key): [string, string] => {
    const leaf = bodyArguments(routine).find((argument) => argument.key === key);
    const derived = routine.derived?.[key];
    if (leaf !== undefined || derived === undefined) return [key, leaf ? bodyValue(scope, leaf, family) : "undefined"];
    const first = firstVersion(family, key);
    return [key, `${isCell(first) ? "rt.ref" : conversionTo(first)}(${scope.code(derived)})`];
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
      const isByBody = isAllocatedByBody(member, scope.routine);
      const create = type === "real" ? "rt.newReals" : "rt.newIntegers";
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
  const handler = `${hasCallback ? "if ($isOwn) throw $thrown; " : ""}return rt.allocationFault($thrown);`;
  return [
    ...(hasCallback ? ["let $isOwn = false;"] : []),
    "try {",
    ...[...before, ...steps].map((line) => `  ${line}`),
    `} catch ($thrown) { ${handler} }`,
  ];
}

/** The statements of the inner function. */
export function checkAndCompute(scope: Scope, family: LoadedFamily): string[] {
  return [...unpack(scope), ...scalarChecks(scope), ...allMisuseChecks(scope), ...compute(scope, family)];
}
