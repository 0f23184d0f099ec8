/** The TypeScript types of a routine's arguments: as users pass them, and as the family's body receives them. */
import { namesIn } from "../../compat/description/expression.js";
import { leafArguments } from "../../compat/description/structures.js";
import type { Argument, FamilyDescription, Routine } from "../../compat/description/types.js";

export const isStatus = ({ type }: Argument): boolean => type === "ifail" || type === "info" || type === "fail";

export const withoutStatus = (routine: Routine): Argument[] => routine.arguments.filter((one) => !isStatus(one));

export const isCell = ({ extent, intent, members }: Argument): boolean =>
  extent === undefined && intent !== "in" && !members;
export const isLogical = ({ type }: Argument): boolean => type === "logical" || type === "boolean";

/** The type parameter that stands for a piece of user data. */
export const typeParameter = ({ key }: Argument): string => key[0].toUpperCase() + key.slice(1);

/** The function that turns the value of an expression into that of a scalar argument, or "" if none is needed. */
export function conversionTo(argument: Argument): string {
  return argument.type === "character" ? "String.fromCharCode" : isLogical(argument) ? "Boolean" : "";
}

export function returnType({ returns }: Pick<Routine, "returns">): string {
  return returns === undefined ? "void" : returns === "string" ? "string | null" : "number";
}

function callbackType(parameters: readonly Argument[], callback: Argument): string {
  const list = parameters.map((parameter) => {
    const { name, type, extent } = parameter;
    if (type === "opaque") return `${name}: ${typeParameter(parameter)}`;
    if (extent !== undefined) return `${name}: ${type === "real" ? "Float64Array" : "Int32Array"}`;
    return `${name}: ${isCell(parameter) ? "Ref" : "number"}`;
  });
  return `(${list.join(", ")}) => ${returnType(callback)}`;
}

function dataType(argument: Argument): string {
  const { type, intent, extent, unchanged } = argument;
  const element = type === "real" ? "Real" : "Integer";
  if (intent === "work") return "WorkArray";
  if (type === "character" || type === "string") return extent === undefined ? "string" : "CharacterInput";
  if (extent !== undefined) return `${element}${intent === "in" || unchanged ? "Input" : "Array"}`;
  if (isCell(argument)) return isLogical(argument) ? "LogicalCell | boolean[]" : `${element}Cell`;
  return type === "boolean" ? "Nag_Boolean" : type === "logical" ? "boolean | LogicalCell | boolean[]" : "number";
}

export function publicType(argument: Argument, form: Routine["form"]): string {
  const { type, parameters, dummies, members, nullable, typeScript } = argument;
  if (typeScript !== undefined) return typeScript;
  if (members !== undefined) return type;
  if (type === "fail") return "NagError | null";
  if (type === "ifail" || type === "info") return "IntegerCell";
  if (type === "opaque") return typeParameter(argument);
  if (type !== "callback") return `${dataType(argument)}${nullable ? " | null" : ""}`;
  const callback = callbackType(parameters ?? [], argument);
  return dummies && form === "cl" ? `(${callback}) | null` : callback;
}

/** What the body gets: no workspace, user data or status. */
export function bodyArguments(routine: Routine): Argument[] {
  return leafArguments(routine).filter(
    (leaf) => leaf.intent !== "work" && (leaf.type !== "opaque" || leaf.shared) && !isStatus(leaf),
  );
}

export function ownParameters({ parameters = [] }: Argument): Argument[] {
  return parameters.filter(({ handedOn }) => !handedOn);
}

/** Whether only the body knows the length of an array that the routine allocates. */
export function isAllocatedByBody({ allocated, extent = "0" }: Argument, routine: Routine): boolean {
  const outputs = leafArguments(routine).filter(({ intent }) => intent === "out");
  return allocated !== undefined && outputs.some(({ name }) => namesIn(extent).includes(name));
}

/** The first form's version of an argument, which decides whether the body gets a cell. */
export function firstVersion(family: FamilyDescription, key: string): Argument {
  return family.routines.flatMap(bodyArguments).find((argument) => argument.key === key) as Argument;
}

export function bodyType(argument: Argument, routine: Routine, family: FamilyDescription): string {
  const { type, extent, choices, parameters, dummies } = argument;
  if (type === "callback") {
    if (parameters === undefined) return (dummies ?? []).map((name) => `"${name}"`).join(" | ");
    return `(${callbackType(ownParameters(argument), argument)})${dummies ? " | undefined" : ""}`;
  }
  if (type === "opaque") return "unknown";
  if (isAllocatedByBody(argument, routine)) return `{ value: ${type === "real" ? "Float64Array" : "Int32Array"} }`;
  const first = firstVersion(family, argument.key);
  if (isCell(first)) return publicType(first, "fl");
  if (extent === undefined && choices !== undefined)
    return /^[A-Z]/.test(Object.keys(choices)[0]) ? "string" : "number";
  if (extent === undefined && isLogical(argument)) return "boolean";
  return publicType(argument, routine.form);
}

/** Whether the body takes its arguments one by one, not as an object. Scalars do, so that a call allocates nothing. */
export function isPositional(family: FamilyDescription): boolean {
  return family.routines
    .flatMap(bodyArguments)
    .every(({ extent, type }) => extent === undefined && type !== "callback");
}

export function bodyKeys(family: FamilyDescription): string[] {
  return [...new Set(family.routines.flatMap(bodyArguments).map(({ key }) => key))];
}

function callType(family: FamilyDescription): string {
  const { routines } = family;
  const members = bodyKeys(family).map((key) => {
    const versions = routines.map((routine) => bodyArguments(routine).find((argument) => argument.key === key));
    const types = versions.flatMap((version, i) => (version ? bodyType(version, routines[i], family) : []));
    const isAlwaysThere = versions.every((version, i) => version || routines[i].derived?.[key]);
    return `readonly ${key}${isAlwaysThere ? "" : "?"}: ${[...new Set(types)].join(" | ")};`;
  });
  const rowMajor = routines.some((routine) => routine.rowMajor) ? ["readonly rowMajor: boolean;"] : [];
  return `{ ${["readonly routine: string;", "readonly isCl: boolean;", ...rowMajor, ...members].join(" ")} }`;
}

function resultType(family: FamilyDescription): string {
  const keys = family.faults.map((key) => `"${key}"`);
  return `${returnType(family.routines[0]).replace("void", "undefined")} | Fault<${keys.join(" | ") || "never"}>`;
}

/** The text of compat/calls.generated.ts. */
export function callTypes(families: readonly FamilyDescription[]): string {
  const table = (typeOf: (family: FamilyDescription) => string): string =>
    families.map((family) => `  ${family.name}: ${typeOf(family)};\n`).join("");
  return `import type { Fault } from "./runtime/fault.js";

export interface Calls {
${table(callType)}}

export interface Results {
${table(resultType)}}
`;
}
