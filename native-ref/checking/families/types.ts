/**
 * What a file of this folder may export: `cases`, `rules` and `probes`. The build finds the files. Whatever a family
 * lacks comes from its description and its published calls; see docs/families.md.
 */

import type { Routine } from "../../../compat/description/index.js";
import type { Inputs } from "../calls/describe.js";
import type { Status, Values } from "../calls/types.js";
import type { Findings } from "../compare/findings.js";
import type { QuestionId } from "../compare/questions.js";
import type { Draw } from "../diff/draw.js";

export type Reals = Float64Array;

/**
 * Draws a problem: the inputs of the family's FL form, by key. Leading dimensions and the sizes of input arrays and
 * workspaces may be left out, and get their least values.
 */
export type Recipe = (draw: Draw) => Inputs;

export type Recipes = Readonly<Record<string, Recipe>>;

export interface CaseGenerator {
  /** Valid problems, the ordinary kind first. They replace the default kinds. */
  readonly kinds?: Recipes;
  /** Valid problems to try as well as the default kinds. */
  readonly moreKinds?: Recipes;
  /**
   * By the keys of the family's errors, a problem for each. Those on scalars are made from the description, unless
   * lowering a size would break another rule as well, whose code a library might then give.
   */
  readonly errors?: Recipes;
  /** The inputs of the CL form that the description cannot derive from the FL ones. */
  forC?(problem: Inputs): Inputs;
  /** Likewise the FL form's outputs from the CL form's, for the test of the published calls. */
  fromC?(outputs: Values, problem: Inputs): Values;
  /** A call that must come first, since each library keeps state of its own: a set-up, or the cold start of a warm one. */
  setUp?(problem: Inputs, routine: Routine): { readonly routine: string; readonly problem: Inputs } | undefined;
  /** Where a few cases exhaust the routine. */
  readonly mostCases?: number;
  /** Why `diff` cannot compare it, as in "its result is the time". */
  readonly notCompared?: string;
}

/** What the comparison knows of one family's mathematics. `Given` is a call's values, by key. */
export interface Rules<Given = never> {
  /** Compares the outputs, when both sides have usable ones. By default `judgeOutputs` does. */
  judge?(inputs: Given, findings: Findings): void;
  /**
   * An absolute error that the default comparison allows as well, such as the accuracy that the caller asked for.
   * @param key that of an output, `returned`, or a parameter of a callback that watches
   * @param ours our value of the element
   */
  allowance?(inputs: Given, key: string, ours: number, findings: Findings): number;
  /**
   * The keys of every check on array contents that the call fails, so that a choice among them is no disagreement.
   * A check that must fail once another has is left out: if its code could win, the other's would never be seen.
   */
  violations?(inputs: Given): Readonly<Record<string, boolean>>;
  /** The question that covers whatever a library does with these inputs, a crash included. */
  unspecified?(inputs: Given): QuestionId | undefined;
  /** The question that covers these two different statuses. */
  excuseStatus?(inputs: Given, ours: Status, theirs: Status, findings: Findings): QuestionId | undefined;
  /** Compares what is documented about the outputs after an error that both sides report. */
  judgeError?(inputs: Given, findings: Findings): void;
  /** Arrays whose non-finite elements spoil only their own results, which `judge` sees to. */
  readonly elementwise?: readonly string[];
  /** Errors whose code is inferred in every form although the condition is documented. */
  readonly documentedConditions?: readonly string[];
}

/** A fixed call that asks a library one open question. */
export interface Probe {
  readonly question: QuestionId;
  /** Families, or single routines. */
  readonly of: readonly string[];
  readonly asks: string;
  /** As a recipe gives it. */
  readonly problem: Inputs;
  /** Beside the status: keys of outputs, `returned`, or that of a callback that watches, for the count of its calls. */
  readonly shows?: readonly string[];
}

export type CasesByFamily = Readonly<Record<string, CaseGenerator>>;
export type RulesByFamily = Readonly<Record<string, Rules>>;

export interface FamilyFile {
  readonly cases?: CasesByFamily;
  readonly rules?: RulesByFamily;
  readonly probes?: readonly Probe[];
}

/** Fills padding and the elements that a routine must not read, since it spoils whatever it touches. */
export const SENTINEL: number = Number.NaN;

/** Probes of one question for the same routines and outputs, by what each asks. */
export function ask(
  question: QuestionId,
  of: readonly string[],
  shows: readonly string[],
  problems: Readonly<Record<string, Inputs>>,
): Probe[] {
  return Object.entries(problems).map(([asks, problem]) => ({ question, of, asks, problem, shows }));
}

/** The same cases or rules for several families, whose names have blanks between them. */
export function sharedBy<Value>(families: string, value: Value): Record<string, Value> {
  return Object.fromEntries(families.split(" ").map((family) => [family, value]));
}
