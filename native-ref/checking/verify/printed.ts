/** Compares the numbers that a port prints with those in the original's saved output. */
import type { Slip } from "../../report/types.js";
import { decode } from "../../scan/decode.js";

const LONGEST_LINE = 160;
const LEAST_FRACTION = 1e-3;

/** Fortran drops the letter from an exponent of three digits. */
const EXPONENT = String.raw`[edq](?<power>[-+]?\d+)|(?<=\.\d*)(?<bare>[-+]\d{3})(?![\d.])`;
const NUMBER = String.raw`(?<mantissa>[-+]?(?:\d+\.?\d*|\.\d+))(?:${EXPONENT})?`;
const SPECIAL = String.raw`(?<special>[-+]?(?:nan|inf(?:inity)?))(?!\w)`;
/** The digits in a name such as E02BAF are no number, unless a fraction follows, as it does a full field's label. */
const NAME = String.raw`[a-z_]\w*?(?=\d+\.\d)|[a-z_]\w*`;
const TOKEN = new RegExp(`${SPECIAL}|${NUMBER}|${NAME}`, "gi");

/** Each library has its own words for an FL error, before the line with the routine and `ifail`. */
const ABNORMAL_EXIT = /^ ?\*\* ABNORMAL EXIT/;
const FRAME_LINE = /^ ?\*\* /;

export interface PrintedNumber {
  readonly text: string;
  readonly value: number;
  /** The place value of its last digit. */
  readonly unit: number;
  /** From 1. */
  readonly line: number;
  readonly context: string;
}

/** Without a terminal's colour codes, in any encoding that `decode` knows. Undefined for binary data. */
export function textOf(bytes: Buffer): string | undefined {
  return decode(Buffer.from(bytes.toString("latin1").replace(/\p{Cc}\[[\d;]*m/gu, ""), "latin1"));
}

export function* numbersIn(output: string): Generator<PrintedNumber, void, void> {
  const lines = output.replaceAll("\u2212", "-").split("\n");
  for (const [i, line] of lines.entries()) {
    if (ABNORMAL_EXIT.test(line))
      for (let j = i - 1; j >= 0 && FRAME_LINE.test(lines[j]) && !/\*\* NAG /.test(lines[j]); j--) lines[j] = "";
  }
  for (const [i, context] of lines.entries()) {
    for (const { 0: text, groups = {} } of context.matchAll(TOKEN)) {
      const { special, mantissa, power, bare } = groups;
      const where = { text, line: i + 1, context };
      if (special) {
        yield { ...where, value: /nan/i.test(text) ? Number.NaN : text[0] === "-" ? -Infinity : Infinity, unit: 0 };
      } else if (mantissa) {
        const [exponent, decimals] = [power ?? bare, mantissa.split(".")[1]?.length ?? 0];
        const value = Number(`${mantissa}e${exponent ?? 0}`);
        // With an exponent, only zero prints as zero.
        const unit = exponent && value === 0 ? 0 : Number(`1e${Number(exponent ?? 0) - decimals}`);
        yield { ...where, value, unit };
      }
    }
  }
}

function isSame(port: PrintedNumber, original: PrintedNumber, tolerance: number): boolean {
  if (!Number.isFinite(original.value)) return Object.is(port.value, original.value);
  const slack = Math.max(tolerance, 2 * Number.EPSILON) * Math.abs(original.value);
  return Math.abs(port.value - original.value) <= original.unit / 2 + slack;
}

/** As 3.33 for an integer division's 3. It is no slip, since C's `%.0f` and `%g` also print reals without a point. */
function hasFractionForInteger(port: PrintedNumber, original: PrintedNumber): boolean {
  return /^[-+]?\d+$/.test(original.text) && Math.abs(port.value - original.value) > LEAST_FRACTION;
}

function printedCause(port: PrintedNumber, original: PrintedNumber): string | undefined {
  if (Number.isNaN(port.value))
    return "an element that was never set, or a callback's array that was kept and not copied";
  const gap = Math.abs(port.value - original.value);
  if (port.unit > original.unit && gap <= port.unit / 2) return "the port prints fewer digits than the original";
  if (port.unit === original.unit && Math.round(gap / port.unit) === 1 && original.text.includes("."))
    return "a slip in the last digit, or a tie that the two languages round differently; print one more digit in the port to tell";
  return undefined;
}

function quoted(who: string, { line, context }: PrintedNumber): string {
  const text = context.trim();
  return `line ${line} of the ${who}: ${text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}...` : text}`;
}

export interface PrintedComparison {
  /** How many numbers agree before the first that does not. */
  readonly agreed: number;
  readonly slip?: Slip;
  readonly gaps?: readonly string[];
}

export function comparePrinted(port: string, original: string, tolerance: number): PrintedComparison {
  const [ours, theirs] = [numbersIn(port), numbersIn(original)];
  let gaps: string[] | undefined;
  for (let agreed = 0; ; agreed++) {
    const [mine, other] = [ours.next().value, theirs.next().value];
    if (!mine && !other) return { agreed, gaps };
    const [got, wanted] = [mine?.text ?? "missing", other?.text ?? "missing"];
    const text = `printed number ${agreed + 1} is ${got} in the port and ${wanted} in the original`;
    if (mine && other && isSame(mine, other, tolerance)) {
      if (hasFractionForInteger(mine, other)) gaps ??= [`Whether the original divides integers: ${text}`];
      continue;
    }
    const slip: Slip = {
      kind: "output",
      text,
      port: got,
      original: wanted,
      cause: mine && other ? printedCause(mine, other) : undefined,
      lines: [...(mine ? [quoted("port's output", mine)] : []), ...(other ? [quoted("original's", other)] : [])],
    };
    return { agreed, slip };
  }
}
