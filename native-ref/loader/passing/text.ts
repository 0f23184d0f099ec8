/** Passes letters and strings: blank-padded with a hidden length in Fortran, and ended by a null in C. */
import type { Argument } from "../../../compat/description/index.js";
import { needCharacters, needString, wrongType } from "../../../compat/runtime/misuse.js";
import { type Lengths, measure } from "./arrays.js";
import type { Block } from "./block.js";
import type { Crossing, Passed } from "./crossing.js";
import { needCell } from "./scalars.js";

const POINTER_BYTES = 8;
/** The least room for a `Character(*)` that the routine writes. */
const WRITTEN_LENGTH = 256;

/** Fortran would keep the first letter of a longer string. */
function letter(text: unknown): string {
  return typeof text === "string" && text.charCodeAt(0) < 0x80 ? text[0] : "?";
}

/** The caller's strings, as an array in which results can be stored. */
function textsOf(crossing: Crossing, argument: Argument, given: unknown): Lengths & { texts: unknown[] } {
  const [routine, { name, intent, extent }] = [crossing.routine.name, argument];
  if (extent === undefined) {
    if (intent === "in") needString(routine, name, given);
    else needCell(routine, argument, given);
    return { capacity: 1, count: 1, texts: [intent === "in" ? given : (given as { value: string }).value] };
  }
  const lengths = measure(crossing, argument, given, (count) => {
    if (intent !== "in" && !Array.isArray(given)) throw wrongType(routine, name, "an array of strings", given);
    needCharacters(routine, name, given, count);
  });
  return { ...lengths, texts: given as unknown[] };
}

function encode({ type }: Argument, text: unknown): Buffer {
  return Buffer.from(type === "character" ? letter(text) : typeof text === "string" ? text : "");
}

/** The bytes in each element. */
function elementBytes(crossing: Crossing, argument: Argument, encoded: readonly Buffer[]): number {
  const { name, type, intent, extent, length } = argument;
  if (type === "character") return 1;
  const longest = encoded.reduce((most, bytes) => Math.max(most, bytes.length), 0);
  if (length === undefined) return Math.max(longest, intent !== "in" ? WRITTEN_LENGTH : Number(extent !== undefined));
  if (longest <= length) return length;
  throw new RangeError(`${crossing.routine.name}: ${name} may have ${length} characters, but has ${longest}`);
}

function passPadded(crossing: Crossing, argument: Argument, given: unknown): Passed {
  const { name, type, intent, extent } = argument;
  const { capacity, count, texts } = textsOf(crossing, argument, given);
  const encoded = Array.from({ length: count }, (_, i) => encode(argument, intent === "out" ? " " : texts[i]));
  const width = elementBytes(crossing, argument, encoded);
  const block = crossing.allocate(capacity * width);
  block.payload.fill(" ");
  for (const [i, bytes] of encoded.entries()) block.payload.set(bytes, i * width);
  block.remember(capacity * width);

  function collect(): void {
    crossing.checkGuards(name, block, Math.max(width, 1));
    if (intent === "in") {
      crossing.checkUnchanged(argument, block, width);
      return;
    }
    for (let i = 0; i < count; i++) {
      if (intent !== "out" && !block.changedBetween(i * width, (i + 1) * width)) continue;
      const text = block.payload.toString("utf8", i * width, (i + 1) * width);
      texts[i] = type === "character" ? text : text.trimEnd();
    }
    if (extent === undefined) (given as { value: unknown }).value = texts[0];
  }
  return { native: block.address, hiddenLength: width, collect };
}

/** C would stop at a null character, and find a name that was not asked for. */
function terminated(crossing: Crossing, text: unknown): Block {
  const bytes = Buffer.from(typeof text === "string" ? text.replaceAll("\0", "?") : "");
  const block = crossing.allocate(bytes.length + 1);
  block.payload.set(bytes);
  return block;
}

function passTerminated(crossing: Crossing, argument: Argument, given: unknown): Passed {
  const { count, texts } = textsOf(crossing, argument, given);
  if (argument.extent === undefined) return { native: terminated(crossing, texts[0]).address };
  const pointers = crossing.allocate(count * POINTER_BYTES);
  for (let i = 0; i < count; i++) {
    pointers.payload.writeBigUInt64LE(terminated(crossing, texts[i]).address, i * POINTER_BYTES);
  }
  return { native: pointers.address };
}

export function passText(crossing: Crossing, argument: Argument, given: unknown): Passed {
  const { type, intent, extent } = argument;
  if (crossing.routine.form === "fl") return passPadded(crossing, argument, given);
  if (type === "string") return passTerminated(crossing, argument, given);
  if (extent === undefined && intent === "in") return { native: letter(given).charCodeAt(0) };
  return { ...passPadded(crossing, argument, given), hiddenLength: undefined };
}
