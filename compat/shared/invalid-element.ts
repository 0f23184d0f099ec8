/** The warning of the routines that judge each element in `ivalid`. */
import type { Flaw } from "../../src/base/recycling/window.js";
import type { ErrorSpec } from "../description/types.js";
import { type Fault, fault } from "../runtime/fault.js";

/**
 * Describes the first flawed element by its place in the recycled array `name`.
 * @param complaint follows the value, as in "but it must be positive"
 */
export function invalidElement(
  error: ErrorSpec,
  { index, code }: Flaw,
  name: string,
  length: number,
  value: unknown,
  complaint: string,
): Fault {
  const cause = `${name}[${index % length}] is ${value}, ${complaint}.`;
  return fault(error, `${cause} ivalid[${index}] is ${code}; ivalid marks any other such results.`);
}
