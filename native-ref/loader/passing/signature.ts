/** A routine's C prototype, in koffi's terms. */

import type { LibraryHandle } from "koffi";
import type { Argument, Routine } from "../../../compat/description/index.js";
import { isText } from "../../described.js";
import { bind, type NativeFunction } from "../symbols.js";
import type { IntegerWidth } from "../types.js";
import { formatOf } from "./elements.js";
import { isGivenScalar } from "./scalars.js";

export function isByValue({ form }: Routine, argument: Argument): boolean {
  return form === "cl" && argument.intent === "in" && isGivenScalar(argument);
}

export function nativeType(routine: Routine, argument: Argument, integer: IntegerWidth): string {
  return isByValue(routine, argument) ? formatOf(argument.type, integer).native : "void *";
}

/** Undefined if the library lacks the routine. Hidden lengths of 64 bits suit a library that reads 32, too. */
export function bindRoutine(
  handle: LibraryHandle,
  routine: Routine,
  integer: IntegerWidth,
): NativeFunction | undefined {
  const { form, arguments: all, returns } = routine;
  const result = returns === undefined ? "void" : returns === "string" ? "str" : formatOf(returns, integer).native;
  const lengths = form === "fl" ? all.filter(isText).map(() => "size_t") : [];
  return bind(handle, routine, result, [...all.map((argument) => nativeType(routine, argument, integer)), ...lengths]);
}
