/** For the routines that give each element its own code in `ivalid`. */
import { elementOf, type Findings } from "./findings.js";
import type { QuestionId } from "./questions.js";

/**
 * Compares the code of an element, and its value if it is invalid.
 * @param broken for each code from 1, whether the element deserves it
 * @returns whether the element is valid, so that its value is still to be compared
 */
export function judgeValidity(
  findings: Findings,
  result: string,
  index: number,
  broken: readonly boolean[],
  open: QuestionId | undefined,
): boolean {
  const deserved = broken[elementOf(findings.theirs, "ivalid", index) - 1] === true;
  findings.close("ivalid", index, 0, deserved ? "ivalid-precedence" : open);
  if (!broken.includes(true)) return true;
  findings.close(result, index, 0, "invalid-elements");
  return false;
}
