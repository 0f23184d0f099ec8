import type { Status } from "../../calls/types.js";
import type { Findings } from "../findings.js";
import type { QuestionId } from "../questions.js";

export type Reals = Float64Array;

/** What the comparison knows of one family's mathematics. `Inputs` are a call's values, by the table's keys. */
export interface Rules<Inputs = never> {
  /** Compares the outputs, when both sides have usable ones. */
  judge(inputs: Inputs, findings: Findings): void;
  /**
   * The keys of every check on array contents that the call fails, so that a choice among them is no disagreement.
   * A check that must fail once another has is left out: if its code could win, the other's would never be seen.
   */
  violations?(inputs: Inputs): Readonly<Record<string, boolean>>;
  /** The question that covers whatever a library does with these inputs, a crash included. */
  unspecified?(inputs: Inputs): QuestionId | undefined;
  /** The question that covers these two different statuses. */
  excuseStatus?(inputs: Inputs, ours: Status, theirs: Status): QuestionId | undefined;
  /** Compares what is documented about the outputs after an error that both sides report. */
  judgeError?(inputs: Inputs, findings: Findings): void;
  /** Arrays whose non-finite elements spoil only their own results, which `judge` sees to. */
  readonly elementwise?: readonly string[];
  /** Errors whose code is inferred in every form although the condition is documented. */
  readonly documentedConditions?: readonly string[];
}
