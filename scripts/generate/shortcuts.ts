import type { Argument, Routine } from "../../compat/description/types.js";
import { enumValue } from "../../compat/runtime/enumerations.js";
import { bodyCall, unpack } from "./body-call.js";
import type { LoadedFamily } from "./load.js";
import type { Scope } from "./scope.js";
import { bodyKeys, isPositional, isStatus, withoutStatus } from "./signatures.js";

/** Tries the family's `fast` first, which serves a faultless call and returns false for any other. */
function fastPath(scope: Scope, family: LoadedFamily): string[] {
  const { name, form, arguments: all } = scope.routine;
  const structures = all.filter(({ members }) => members);
  const leaves = bodyKeys(family).map((key) => scope.leaves.find((one) => one.key === key) as Argument);
  const values = leaves.map((leaf) => {
    if (leaf.choices === undefined || leaf.extent !== undefined || form === "fl") return leaf.name;
    const option = leaf.type === "boolean" ? `rt.booleanAsNumber(${leaf.name})` : leaf.name;
    return `${Object.entries(leaf.choices)
      .map(([value, member]) => `${option} === ${enumValue(member)} ? ${value} : `)
      .join("")}Number.NaN`;
  });
  if (leaves.some(({ choices, extent }) => choices && extent !== undefined)) values.push(`${form === "cl"}`);
  const workspaces = all.filter(({ intent }) => intent === "work").map((work) => `rt.isWorkspace(${work.name}) && `);
  const call = `${workspaces.join("")}${family.name}$fast(${values.join(", ")})`;
  if (form === "fl") return [`if (rt.isUsualCell(ifail) && ${call}) { ifail.value = 0; return; }`];
  return [
    `rt.enterCl("${name}", fail);`,
    ...structures.map((structure) => `rt.needStructure(${scope.at(structure)}, ${structure.name});`),
    `if (${call}) { rt.exitCl("${name}", fail, undefined); return; }`,
  ];
}

/** Whether it is a FUNCTION of plain scalars, whose body may therefore be run a second time to report a fault. */
function isScalarFunction(routine: Routine, family: LoadedFamily): boolean {
  const data = withoutStatus(routine);
  const isPlain = ({ type, intent }: Argument): boolean =>
    intent === "in" && ["real", "integer", "character", "enum", "boolean"].includes(type);
  return routine.returns === "real" && data.length > 0 && isPositional(family) && data.every(isPlain);
}

/** Serves a faultless call of such a FUNCTION. */
function scalarPath(scope: Scope, family: LoadedFamily): string[] {
  const { name, arguments: all, constraints } = scope.routine;
  const status = all.find(isStatus)?.type;
  const data = withoutStatus(scope.routine);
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

/** The statements that serve a faultless call without the general path, if the routine has any. */
export function shortcut(scope: Scope, family: LoadedFamily): string[] | undefined {
  if (family.hasFastPath) return fastPath(scope, family);
  return isScalarFunction(scope.routine, family) ? scalarPath(scope, family) : undefined;
}
