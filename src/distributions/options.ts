/** The options that the distribution functions share. */
import { checkChoice, checkOptions } from "../base/arguments.js";
import { TAILS, type Tail } from "./normal/tails.js";

/** `"lower"` is P(X ≤ x), and `"upper"` is P(X > x). */
export type OneSidedTail = "lower" | "upper";

export interface ResultOptions {
  /** Receives the results, and must have exactly their number of elements. It may be one of the arguments. */
  readonly out?: Float64Array;
}

export interface TailOptions<Choice extends Tail = OneSidedTail> extends ResultOptions {
  /** Which probability is meant. The default is `"lower"`. */
  readonly tail?: Choice;
}

const ONE_SIDED: readonly Tail[] = ["lower", "upper"];

/**
 * Checks the names of the options, and gives the tail as a position in `TAILS`.
 * @param parameters the names besides `tail` and `out`
 */
export function tailOf(options: TailOptions<Tail>, parameters: readonly string[], choices = ONE_SIDED): number {
  checkOptions(options, [...parameters, "tail", "out"]);
  const { tail = "lower" } = options;
  checkChoice("tail", tail, choices);
  return TAILS.indexOf(tail);
}
