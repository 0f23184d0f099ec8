/** Reads an element of a `tail` array, of either form, as a position in the core's `TAILS`, or -1. */
import { Nag_LowerTail, Nag_TwoTailConfid, Nag_TwoTailSignif, Nag_UpperTail } from "../../runtime/enum-members.js";
import type { CharacterInput, IntegerInput } from "../../runtime/types.js";

/** It has no branch, which the processor would mispredict where each element has its own tail. */
function position(code: number, lower: number, upper: number, confidence: number, significance: number): number {
  return +(code === lower) + 2 * +(code === upper) + 3 * +(code === confidence) + 4 * +(code === significance) - 1;
}

/** Setting bit 0x20 makes a letter lower case; the codes are those of l, u, c and s. */
export function readLetter(tail: CharacterInput | IntegerInput, i: number): number {
  const code = typeof tail === "string" ? tail.charCodeAt(i) : (tail[i] as string).charCodeAt(0);
  return position(code | 0x20, 0x6c, 0x75, 0x63, 0x73);
}

export function readMember(tail: CharacterInput | IntegerInput, i: number): number {
  return position(tail[i] as number, Nag_LowerTail, Nag_UpperTail, Nag_TwoTailConfid, Nag_TwoTailSignif);
}

/** The first element of an unchecked `tail`; -1 also for an array of a wrong kind. */
export function firstTail(tail: unknown, isCl: boolean): number {
  if (isCl) return tail instanceof Int32Array || Array.isArray(tail) ? readMember(tail, 0) : -1;
  return typeof tail === "string" || (Array.isArray(tail) && typeof tail[0] === "string") ? readLetter(tail, 0) : -1;
}
