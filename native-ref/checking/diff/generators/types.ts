import type { Inputs } from "../../calls/describe.js";
import type { Draw } from "../draw.js";

/** A problem is the inputs of the Fortran form, by the table's keys. */
export type Recipe = (draw: Draw) => Inputs;

export interface CaseGenerator {
  /** Valid problems, the ordinary kind first. */
  readonly kinds: Readonly<Record<string, Recipe>>;
  /**
   * By the table's keys, a problem for each error in array contents. Those on scalars are made from the table, unless
   * lowering a size would break another rule as well, whose code a library might then give.
   */
  readonly errors?: Readonly<Record<string, Recipe>>;
  /** The inputs that the C form spells otherwise. */
  forC?(problem: Inputs): Inputs;
  /** Where a few cases exhaust the routine. */
  readonly mostCases?: number;
}

/** Fills padding and the elements that a routine must not read, since it spoils whatever it touches. */
export const SENTINEL: number = Number.NaN;
