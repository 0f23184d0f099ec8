/** Moves elements between the caller's values and the guarded copy that the library works on. */
import { type Argument, usesElement } from "../../../compat/description/index.js";
import { isFloat64Array, typedArrayName } from "../../../compat/runtime/core-basics.js";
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
  const isReady = type === "real" && isFloat64Array(values);
  if (isReady) new Float64Array(block.payload.buffer, block.payload.byteOffset, count).set(values.subarray(0, count));
  for (let i = 0; i < count && !isReady; i++) {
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

type IndexTest = (index: number) => boolean;

function paddingTest(crossing: Crossing, argument: Argument, count: number): IndexTest {
  const { matrix } = argument;
  if (matrix === undefined || crossing.refusal !== undefined) return () => false;
  if (count === crossing.count(matrix.rows) * crossing.count(matrix.columns)) return () => false;
  const shape = { ...argument, writes: undefined };
  return (index) => !usesElement(shape, "writes", index, crossing.scalars.onEntry);
}

function resultTest(crossing: Crossing, argument: Argument): IndexTest {
  if (crossing.returning === "changes" || argument.intent === "state") return () => true;
  if (argument.unchanged || argument.writes === undefined) return () => !argument.unchanged;
  return (index) => usesElement(argument, "writes", index, crossing.scalars.onExit);
}

/** Stores what the library changed in `target`. @param users the arguments that share the block */
export function copyBack(
  crossing: Crossing,
  users: readonly Argument[],
  block: Block,
  target: number[],
  count: number,
): void {
  const [argument] = users;
  const { bytes, read } = crossing.format(argument);
  const convert = toCaller(crossing, argument, target);
  const inPadding = users.map((user) => paddingTest(crossing, user, count));
  const inResult = users.map((user) => resultTest(crossing, user));
  let stray: number | undefined;
  for (let i = 0; i < count; i++) {
    if (!block.changedBetween(i * bytes, (i + 1) * bytes)) continue;
    if (inPadding.every((test) => test(i))) stray ??= i;
    else if (inResult.some((test) => test(i))) target[i] = convert(read(block.payload, i * bytes));
  }
  const { name } = argument;
  if (stray !== undefined) crossing.note("outOfBounds", name, stray, `wrote ${name}[${stray}], outside the matrix`);
}
