/** The warning of the routines that judge each element in `ivalid`. */
import type { Flaw } from "../../../src/base/recycling/window.js";
import { type Fault, fault } from "../../runtime/fault.js";

/**
 * Describes the first flawed element by its place in the recycled array `name`.
 * @param complaint follows the value, as in "but it must be positive"
 */
export function invalidElement(
  flaw: Flaw,
  name: string,
  length: number,
  complaint: string,
  value: unknown = flaw.value,
): Fault<"invalidElement"> {
  const cause = `${name}[${flaw.index % length}] is ${value}, ${complaint}.`;
  return fault(
    "invalidElement",
    `${cause} ivalid[${flaw.index}] is ${flaw.code}; ivalid marks any other such results.`,
  );
}
