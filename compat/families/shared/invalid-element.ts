/** The warning of the routines that judge each element in `ivalid`. */
import type { Flaw } from "../../../src/base/recycling/window.js";
import { type Fault, fault } from "../../runtime/fault.js";

/** @param cause a sentence on the first invalid result, which is at `index` */
export function ivalidFault(cause: string, index: number, code: number): Fault<"invalidElement"> {
  return fault("invalidElement", `${cause} ivalid[${index}] is ${code}; ivalid marks any other such results.`);
}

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
  return ivalidFault(`${name}[${flaw.index % length}] is ${value}, ${complaint}.`, flaw.index, flaw.code);
}
