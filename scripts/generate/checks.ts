/** Writes a routine's checks on scalars, and its misuse checks. */
import { namesIn, parse, print, renameIn, type Term } from "../../compat/description/expression.js";
import type { Argument, ScalarConstraint } from "../../compat/description/types.js";
import { optionValues } from "./expand.js";
import type { Scope } from "./scope.js";
import { isCell, isLogical, isStatus } from "./signatures.js";

const BOUNDS: Readonly<Record<string, string>> = {
  ">=": "at least ",
  "<=": "at most ",
  ">": "above ",
  "<": "below ",
  "==": "",
  "!=": "other than ",
};

export function listed(items: readonly string[], conjunction: string): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

function conjuncts(term: Term): Term[] {
  return term.kind === "apply" && term.operator === "&&" ? term.operands.flatMap(conjuncts) : [term];
}

/** A scalar as the caller gave it. */
function shown(scope: Scope, leaf: Argument): string {
  return isCell(leaf) ? scope.numeric(leaf) : leaf.key;
}

/** The fault for one violated condition, which names the values in it. */
function faultSource(scope: Scope, { key, choice }: ScalarConstraint, condition: Term): string {
  const keys = Object.fromEntries(scope.leaves.map((leaf) => [leaf.name, `\\\`${leaf.key}\\\``]));
  const prose = (term: Term): string => renameIn(print(term), keys).replaceAll(" * ", "*");
  const about = (leaf: Argument, requirement: string): string =>
    `rt.scalarFault("${key}", "${leaf.key}", ${shown(scope, leaf)}, \`${requirement}\`)`;
  if (choice !== undefined)
    return about(scope.find(choice), listed(optionValues(scope.find(choice)), "or").replaceAll("'", ""));
  if (condition.kind === "apply" && condition.operator in BOUNDS && condition.operands[0].kind === "name") {
    const [{ name }, bound] = condition.operands as [{ name: string }, Term];
    const value =
      namesIn(print(bound)).length === 0
        ? ""
        : `${bound.kind === "name" ? ", which is" : " ="} \${${scope.code(print(bound))}}`;
    return about(
      scope.find(name),
      condition.operator === ">" && print(bound) === "0"
        ? "positive"
        : `${BOUNDS[condition.operator]}${prose(bound)}${value}`,
    );
  }
  const values = namesIn(print(condition)).map((name) => `${keys[name]} is \${${shown(scope, scope.find(name))}}`);
  return `rt.fault("${key}", \`${listed(values, "and")}, but ${prose(condition)} must hold.\`)`;
}

/** NaN violates a constraint. What has the wrong type is left to the misuse checks, which come afterwards. */
export function scalarChecks(scope: Scope): string[] {
  return scope.routine.constraints.flatMap((constraint) => {
    const { key, require, guard, choice } = constraint;
    const zeroed = scope.leaves.filter((leaf) =>
      scope.routine.errors.find((error) => error.key === key)?.zeroes?.includes(leaf.key),
    );
    const zeroing = [
      ...zeroed.flatMap((leaf) => misuseChecks(scope, leaf)),
      ...zeroed.map((leaf) => `rt.writeCell(${leaf.key}, 0);`),
    ];
    return (choice === undefined ? conjuncts(parse(require)) : [parse(require)]).map((condition) => {
      const typed = [...new Set([print(condition), guard ?? "0"].flatMap(namesIn))].map((name) => {
        const leaf = scope.find(name);
        return leaf.type === "character"
          ? `typeof ${leaf.key} === "string"`
          : `typeof ${scope.numeric(leaf)} === "number"`;
      });
      const tests = [...typed, ...(guard ? [scope.code(guard)] : []), `!${scope.code(print(condition))}`];
      return `if (${tests.join(" && ")}) { ${[...zeroing, `return ${faultSource(scope, constraint, condition)};`].join(" ")} }`;
    });
  });
}

/** Checks that a plain array holds numbers wherever the routine reads it. */
function elementChecks(scope: Scope, leaf: Argument): string {
  const { key, extent = "0", matrix, reads } = leaf;
  const check = (index: string): string =>
    `${reads ? `if (${scope.code(reads)}) ` : ""}rt.needNumbersAt(${scope.at(leaf)}, ${key}, ${index}, ${index} + 1);`;
  if (matrix === undefined)
    return `if (Array.isArray(${key})) for (let I = 1; I <= ${scope.code(extent)}; I++) ${check("I - 1")}`;
  const [rows, columns, leading, rowMajor] = [matrix.rows, matrix.columns, matrix.leading, matrix.rowMajor ?? "0"].map(
    (text) => scope.code(text),
  );
  const loops = `for (let J = 1, $stride = ${leading}; J <= ${columns} && ${rows} > 0; J++) for (let I = 1; I <= ${rows}; I++)`;
  return `if (Array.isArray(${key})) ${loops} ${check(`(${rowMajor} ? (I - 1) * $stride + J - 1 : (J - 1) * $stride + I - 1)`)}`;
}

function arrayChecks(scope: Scope, leaf: Argument, extent: string): string[] {
  const { type, intent, matrix, reads, lazy } = leaf;
  const list = `${scope.at(leaf)}, ${leaf.key}, ${scope.code(extent)}`;
  if (type === "character" || type === "string") return [`rt.needCharacters(${list});`];
  const element = type === "real" ? "Real" : "Integer";
  if (intent === "out" || intent === "state" || lazy) return [`rt.need${element}Array(${list});`];
  if (matrix === undefined && reads === undefined) return [`rt.need${element}Input(${list});`];
  return [`rt.need${element}Array(${list});`, elementChecks(scope, leaf)];
}

export function misuseChecks(scope: Scope, leaf: Argument): string[] {
  const { key, type, intent, extent, parameters, dummies } = leaf;
  const list = `${scope.at(leaf)}, ${key}`;
  const element = type === "real" ? "Real" : "Integer";
  if (leaf.typeScript !== undefined || type === "opaque" || isStatus(leaf)) return [];
  if (intent === "work") return [`rt.needWorkspace(${list});`];
  if (extent !== undefined) return arrayChecks(scope, leaf, extent);
  if (type === "callback") {
    if (parameters === undefined) return [`const $${key} = rt.selectedRoutine(${list}, { ${dummies?.join(", ")} });`];
    return [`${dummies && scope.routine.form === "cl" ? `if (${key} !== null) ` : ""}rt.needFunction(${list});`];
  }
  if (type === "character" || type === "string") return [`rt.needString(${list});`];
  const valueCheck = `${leaf.reads ? `if (${scope.code(leaf.reads)}) ` : ""}rt.need${element}(${scope.at(leaf)}, ${scope.numeric(leaf)});`;
  if (!isCell(leaf)) return [valueCheck];
  const cellCheck = scope.isMember(leaf) ? [] : [`rt.need${isLogical(leaf) ? "Logical" : element}Cell(${list});`];
  return intent === "out" || isLogical(leaf) ? cellCheck : [...cellCheck, valueCheck];
}
