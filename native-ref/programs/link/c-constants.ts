/** The constants that C callers use without parentheses, such as X02AJC. They are literals, so they may start a `static`. */
import { FAMILIES, type FamilyDescription } from "../../../compat/description/index.js";
import * as compat from "../../../compat/index.js";
import type { IntegerWidth } from "../../loader/types.js";

function literal({ routines: [routine] }: FamilyDescription, integer: IntegerWidth): string {
  const call = Reflect.get(compat, routine.name) as (...ignored: number[]) => number;
  const value = call(...routine.arguments.map(() => 0));
  if (routine.returns === "real") return value.toExponential();
  const digits = routine.family === "x02bb" ? 2n ** BigInt(integer - 1) - 1n : value;
  return `(${digits}${integer === 64 ? "L" : ""})`;
}

export function constantMacros(integer: IntegerWidth): string[] {
  return FAMILIES.flatMap((family) => {
    const names = new Set(family.macros?.flatMap((name) => [name, name.toLowerCase()]));
    return [...names].map((name) => `#define ${name} ${literal(family, integer)}`);
  });
}
