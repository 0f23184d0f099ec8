/** x04n: between the names and the numbers of enum members and error codes. */
import { enumName, enumValue } from "../runtime/enumerations.js";
import { errorCode, errorName } from "../runtime/error-names.js";
import { needInteger, wrongType } from "../runtime/misuse.js";

function needName(routine: string, name: unknown): void {
  if (typeof name !== "string") throw wrongType(routine, "name", "a string", name);
}

/**
 * The value of an enum member, or -1 if there is none of that name.
 * @param name such as "Nag_LowerTail"
 */
export function x04nac(name: string): number {
  needName("x04nac", name);
  return enumValue(name) ?? -1;
}

/**
 * The name of an enum member, or null if none has that value.
 * @param value such as `Nag_LowerTail`
 */
export function x04nbc(value: number): string | null {
  needInteger("x04nbc", "value", value);
  return enumName(value) ?? null;
}

/**
 * The number of an error code, or -1 if there is none of that name.
 * @param name such as "NE_BAD_PARAM"
 */
export function x04ncc(name: string): number {
  needName("x04ncc", name);
  return errorCode(name) ?? -1;
}

/**
 * The name of an error code, or null if none has that number.
 * @param code such as `fail.code`
 */
export function x04ndc(code: number): string | null {
  needInteger("x04ndc", "code", code);
  return errorName(code) ?? null;
}
