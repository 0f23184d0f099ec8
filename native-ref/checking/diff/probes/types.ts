import type { Inputs } from "../../calls/describe.js";
import type { QuestionId } from "../../compare/questions.js";

/** A fixed call that asks a library one open question. */
export interface Probe {
  readonly question: QuestionId;
  /** Families, or single routines. */
  readonly of: readonly string[];
  readonly asks: string;
  /** In Fortran's terms, as the generators give them. */
  readonly problem: Inputs;
  /** Beside the status: keys of outputs, `returned`, or `monit` for the count of its calls. */
  readonly shows?: readonly string[];
}

/** Probes of one question for the same routines and outputs, by what each asks. */
export function probes(
  question: QuestionId,
  of: readonly string[],
  shows: readonly string[],
  problems: Readonly<Record<string, Inputs>>,
): Probe[] {
  return Object.entries(problems).map(([asks, problem]) => ({ question, of, asks, problem, shows }));
}
