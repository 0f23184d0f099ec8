/** The description of every family, as data. The build spells it out from compat/families. */
import { evaluate, type Scalars } from "./expression.js";
import { FAMILIES_JSON } from "./families.generated.js";
import type { Argument, FamilyDescription, Routine } from "./types.js";

export { evaluate, namesIn, type Scalars, translate } from "./expression.js";
export { leafArguments, memberName, STRUCTURES, type StructureName } from "./structures.js";
export type * from "./types.js";

export const FAMILIES: readonly FamilyDescription[] = JSON.parse(FAMILIES_JSON);

export const ROUTINES: readonly Routine[] = FAMILIES.flatMap(({ routines }) => routines);

/** NAG's dummy routines by name, each with an FL callback that it may stand for. */
export const DUMMIES: ReadonlyMap<string, Argument> = new Map(
  ROUTINES.filter(({ form }) => form === "fl")
    .flatMap((routine) => routine.arguments)
    .flatMap((argument) => (argument.dummies ?? []).map((name) => [name, argument] as const)),
);

const BY_NAME = new Map(
  ROUTINES.flatMap((routine) => [routine.name, ...routine.longNames].map((name) => [name, routine] as const)),
);

/** Looks up a short or long name, in lower case. */
export function findRoutine(name: string): Routine | undefined {
  return BY_NAME.get(name);
}

/** Whether element `index`, from 0 and within the extent, is in the array's shape and meets its `reads` or `writes`. */
export function usesElement(argument: Argument, use: "reads" | "writes", index: number, scalars: Scalars): boolean {
  const { matrix, [use]: condition } = argument;
  let [row, column] = [index + 1, 1];
  if (matrix !== undefined) {
    const leading = evaluate(matrix.leading, scalars);
    [row, column] = [(index % leading) + 1, Math.floor(index / leading) + 1];
    if (matrix.rowMajor !== undefined && evaluate(matrix.rowMajor, scalars) !== 0) [row, column] = [column, row];
    if (row > evaluate(matrix.rows, scalars) || column > evaluate(matrix.columns, scalars)) return false;
  }
  if (condition === undefined) return true;
  return evaluate(condition, (name, at) => (name === "I" ? row : name === "J" ? column : scalars(name, at))) !== 0;
}
