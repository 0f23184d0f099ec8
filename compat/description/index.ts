/** The table of routines. */
import { CURVES } from "./curves.js";
import { DISTRIBUTIONS } from "./distributions.js";
import { expandFamily } from "./expand.js";
import { L1_FITS } from "./l1.js";
import { SUPPORT } from "./support.js";
import { SURFACES } from "./surfaces.js";
import type { Argument, Family, Routine } from "./types.js";

export { evaluate, type Scalars, translate } from "./expression.js";
export type * from "./types.js";

export const JOBS: Readonly<Record<string, readonly Family[]>> = {
  Distributions: DISTRIBUTIONS,
  "L1 fit": L1_FITS,
  Curves: CURVES,
  Surfaces: SURFACES,
  Support: SUPPORT,
};

export const FAMILIES: readonly Family[] = Object.values(JOBS).flat();

export const ROUTINES: readonly Routine[] = FAMILIES.flatMap(expandFamily);

const BY_NAME = new Map(
  ROUTINES.flatMap((routine) => [routine.name, ...routine.longNames].map((name) => [name, routine] as const)),
);

/** Looks up a short or long name, in lower case. */
export function findRoutine(name: string): Routine | undefined {
  return BY_NAME.get(name);
}

/** The arguments, with each structure replaced by its members. */
export function leafArguments(routine: Routine): Argument[] {
  return routine.arguments.flatMap((argument) => argument.members ?? [argument]);
}

/** The caller's name for a member of a structure: `n` for `spline.n`. */
export function memberName({ name }: Argument): string {
  return name.slice(name.indexOf(".") + 1);
}
