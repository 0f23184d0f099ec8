/** Moves elements between the caller's values and the guarded copy that the library works on. */
import type { Argument } from "../../../compat/description/index.js";
import { typedArrayName } from "../../../compat/runtime/core-basics.js";
import { type Block, UNWRITTEN } from "./block.js";
import type { Crossing } from "./crossing.js";
import { clampToInt32, isLogical } from "./elements.js";

/**
 * A block of `capacity` elements that starts with `count` of the caller's.
 * @param onUnfit called for an element that the library cannot be given, which is then marked as unwritten
 */
export function copyIn(
  crossing: Crossing,
  argument: Argument,
  values: ArrayLike<unknown>,
  count: number,
  capacity: number,
  onUnfit?: (index: number) => void,
): Block {
  const { type, intent } = argument;
  const { bytes, fits, write } = crossing.format(argument);
  const block = crossing.allocate(capacity * bytes);
  for (let i = 0; i < count; i++) {
    const value = isLogical(type) && typeof values[i] === "boolean" ? Number(values[i]) : values[i];
    if (typeof value === "number" && fits(value)) {
      write(block.payload, i * bytes, type === "enum" ? crossing.abi.enums.toTheirs(value) : value);
    } else {
      onUnfit?.(i);
      for (let word = 0; word < bytes; word += 4) block.payload.writeUInt32LE(UNWRITTEN, i * bytes + word);
    }
  }
  block.remember((intent === "in" ? capacity : count) * bytes);
  return block;
}

/** Converts the library's elements to what `target`, an array or a cell, holds. Any non-zero LOGICAL is true. */
export function toCaller(crossing: Crossing, { type }: Argument, target: unknown): (value: number) => number {
  if (isLogical(type)) return (value) => (value !== 0) as unknown as number;
  if (type === "enum") return (value) => crossing.abi.enums.toOurs(value);
  return typedArrayName(target) === "Int32Array" ? clampToInt32 : (value) => value;
}
