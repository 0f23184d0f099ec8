/** Finds C that reads or prints NAG's `Integer` with `%ld`, as was right when it was a `long`. */
import { printable } from "../report/wording.js";
import { logicalLines } from "./c-tokens.js";
import type { Token } from "./preprocessor.js";
import type { SourcePlace } from "./types.js";

const LONG_FORMAT = /%[-+ #\d.]*l[di]/;
const WIDE_TYPE = /^(?:long|size_t|time_t|clock_t|ptrdiff_t|int64_t|sizeof)$/;

function declaresWith(statement: readonly Token[], type: RegExp): boolean {
  return statement.slice(0, 3).some(({ text }) => type.test(text));
}

/** The first line with such a format, unless the statement shows a real `long` that it may be meant for. */
export function longFormatLine(source: string): number | undefined {
  if (!/\b(?:Integer|Nag_\w+)\b/.test(source) || !LONG_FORMAT.test(source)) return undefined;
  const code = [...logicalLines(source)].filter(([first]) => first.text !== "#").flat();
  const longs = new Set<string>();
  let statement: Token[] = [];
  for (const token of code) {
    if (!/^[;{}]$/.test(token.text)) {
      statement.push(token);
      continue;
    }
    if (declaresWith(statement, WIDE_TYPE)) {
      statement.forEach(({ text }, i) => {
        if (/^[A-Za-z_]/.test(text) && /^[\w,*]/.test(statement[i - 1]?.text ?? "")) longs.add(text);
      });
    }
    const format = statement.find(({ literal }) => literal !== undefined && LONG_FORMAT.test(literal));
    if (format && !statement.some(({ text }) => WIDE_TYPE.test(text) || longs.has(text))) return format.line;
    statement = [];
  }
  return undefined;
}

export function longFormatAdvice({ file, line }: SourcePlace): string {
  return `${printable(file)}:${line} seems to read or print an Integer with %ld, which needs link-flags --integer 64.`;
}
