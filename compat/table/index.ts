/** The table of routines. Every exported family of the files below is in it. */
import * as curves from "./curves.js";
import * as distributions from "./distributions.js";
import { expandFamily } from "./expand.js";
import * as l1 from "./l1.js";
import * as support from "./support.js";
import * as surfaces from "./surfaces.js";
import type { Argument, Family, Routine } from "./types.js";

export { evaluate, type Scalars, translate } from "./expression.js";
export type * from "./types.js";

/** The families by job, each in the order of its names. */
export const JOBS: Readonly<Record<string, readonly Family[]>> = Object.fromEntries(
  Object.entries({
    Distributions: distributions,
    "L1 fit": l1,
    Curves: curves,
    Surfaces: surfaces,
    Support: support,
  }).map(([job, families]) => [job, Object.values<Family>(families).sort((a, b) => (a.name < b.name ? -1 : 1))]),
);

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
