/** What the generated functions are made of. */
export { newIntegers, newReals } from "../../src/base/memory.js";
export * from "./cells.js";
export * from "./fault.js";
export * from "./ifail.js";
export * from "./misuse.js";
export { enterCl, exitCl } from "./nag-error.js";

/** The character code of an option's first letter, as a capital; NaN if it has none. */
export function letterCode(option: unknown): number {
  const code = typeof option === "string" ? option.charCodeAt(0) : Number.NaN;
  return code >= 97 && code <= 122 ? code - 32 : code;
}

/** Whether a structure's array is yet to be allocated. */
export function isMissing(member: unknown): boolean {
  return member === null || member === undefined;
}

export function mod(a: number, b: number): number {
  return a % b;
}

/** Of the first `count` elements, which have been checked. */
export function sum(values: ArrayLike<number>, count: number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += values[i];
  return total;
}
