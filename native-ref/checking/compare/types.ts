import type { Mishap } from "../calls/types.js";
import type { QuestionId } from "./questions.js";

/** One way in which a library departs from what NAG documents, or we do. */
export interface Difference {
  readonly kind: "status" | "value" | Mishap["kind"];
  /** As the routine calls it. */
  readonly argument?: string;
  /** The element, from 0. */
  readonly index?: number;
  /** One line, with both values and the tolerance. */
  readonly text: string;
}

/** A difference on a point that NAG leaves open. */
export interface OpenPoint {
  /** An entry of docs/compatibility.md. */
  readonly question: QuestionId;
  readonly text: string;
}

export interface Verdict {
  /** True if there are no `differences`, whatever is `open`. */
  readonly agrees: boolean;
  /** The first few. */
  readonly differences: readonly Difference[];
  /** At most one for each question. */
  readonly open: readonly OpenPoint[];
  /** The largest difference between two numbers, as a share of its tolerance. Absent if none were compared. */
  readonly share?: number;
  /** The relative difference in the output that used the most of its tolerance. */
  readonly relative: number;
}
