/**
 * Passes numeric and logical arrays. The library gets a guarded copy of the length that NAG declares, and only
 * elements that it changed go back.
 */
import { type Argument, usesElement } from "../../../compat/description/index.js";
import { typedArrayName } from "../../../compat/runtime/core-basics.js";
import { needIntegerArray, needRealArray, needWorkspace, wrongType } from "../../../compat/runtime/misuse.js";
import { copyBack, copyIn } from "./copies.js";
import type { Crossing, Passed } from "./crossing.js";

/** In a call that the library will refuse, the sizes may be absurd. An array then gets between these many elements. */
const REFUSED_LENGTHS = { least: 64, most: 1 << 20 };

/** The elements to allocate, and to copy. */
export interface Lengths {
  readonly capacity: number;
  readonly count: number;
}

function lengthOf(given: unknown): number {
  const hasElements = Array.isArray(given) || typedArrayName(given) !== undefined || typeof given === "string";
  return hasElements ? (given as ArrayLike<unknown>).length : 0;
}

/**
 * As in compat, the checks on scalars come before misuse: a refused call takes whatever arrays it has.
 * @param check throws if `given` is not an array of that extent
 */
export function measure(
  crossing: Crossing,
  argument: Argument,
  given: unknown,
  check: (extent: number) => void,
): Lengths {
  const { intent, assumedSize } = argument;
  const length = lengthOf(given);
  const extent = crossing.count(argument.extent);
  const declared = Math.max(extent, assumedSize ? length : crossing.count(argument.declared));
  if (crossing.refusal !== undefined) {
    const capacity = Math.max(REFUSED_LENGTHS.least, Math.min(declared, Math.max(length, REFUSED_LENGTHS.most)));
    return { capacity, count: intent === "work" ? 0 : Math.min(length, capacity) };
  }
  // The library's state may need all that NAG declares, even where ours is shorter.
  const count = intent === "state" || assumedSize ? declared : extent;
  check(count);
  return { capacity: declared, count: intent === "work" ? 0 : count };
}

function measureNumbers(crossing: Crossing, argument: Argument, given: unknown): Lengths {
  const [routine, { name, type, intent }] = [crossing.routine.name, argument];
  return measure(crossing, argument, given, (extent) => {
    if (intent === "work") needWorkspace(routine, name, given);
    else if (type === "logical" && !Array.isArray(given)) throw wrongType(routine, name, "an array of booleans", given);
    else if (type === "real") needRealArray(routine, name, given, extent);
    else needIntegerArray(routine, name, given, extent);
  });
}

/** An element that is no number, or too wide, is misuse only where the routine reads it. */
function checkUnfit(crossing: Crossing, argument: Argument, index: number, element: unknown): void {
  const { intent, type } = argument;
  if (intent === "out" || intent === "state" || crossing.refusal !== undefined) return;
  if (!usesElement(argument, "reads", index, crossing.scalars.onEntry)) return;
  const name = `${argument.name}[${index}]`;
  if (typeof element === "number") crossing.scalars.needFit(argument, name, element);
  throw wrongType(crossing.routine.name, name, type === "logical" ? "true or false" : "a number", element);
}

function isSameArray(one: unknown, other: unknown): boolean {
  if (!ArrayBuffer.isView(one) || !ArrayBuffer.isView(other)) return one === other;
  return one.buffer === other.buffer && one.byteOffset === other.byteOffset;
}

/**
 * The written arguments that are this very array. They share one copy, as they would in Fortran. An input keeps a
 * copy of its own, so a result may overwrite it whether or not the library allows that.
 */
function sharers(crossing: Crossing, argument: Argument, given: unknown): Argument[] {
  const isWritten = ({ intent, extent }: Argument): boolean =>
    extent !== undefined && intent !== "in" && intent !== "work";
  const isTwin = (other: Argument): boolean =>
    other !== argument &&
    other.type === argument.type &&
    isWritten(other) &&
    isSameArray(crossing.scalars.given.get(other.name), given);
  return isWritten(argument) ? [argument, ...crossing.routine.arguments.filter(isTwin)] : [argument];
}

export function passArray(crossing: Crossing, argument: Argument, given: unknown): Passed & { native: bigint } {
  const users = sharers(crossing, argument, given);
  const shared = users.map(({ name }) => crossing.copies.get(name)).find((address) => address !== undefined);
  if (shared !== undefined) return { native: shared };

  // Views that start together may differ in length, and the longest holds the others.
  const arrays = users.map((user) => (user === argument ? given : crossing.scalars.given.get(user.name)) as number[]);
  const lengths = users.map((user, i) => measureNumbers(crossing, user, arrays[i]));
  const count = Math.max(...lengths.map((one) => one.count));
  const array = arrays[lengths.findIndex((one) => one.count === count)];
  const block = copyIn(crossing, argument, array, count, Math.max(...lengths.map((one) => one.capacity)), (index) => {
    for (const [i, user] of users.entries())
      if (index < lengths[i].count) checkUnfit(crossing, user, index, array[index]);
  });
  crossing.copies.set(argument.name, block.address);
  const { bytes } = crossing.format(argument);
  return {
    native: block.address,
    collect(): void {
      crossing.checkGuards(argument.name, block, bytes);
      if (argument.intent === "in") crossing.checkUnchanged(argument, block, bytes);
      else copyBack(crossing, users, block, array, count);
    },
  };
}
