/** Splits C and C++ into tokens, without comments. A string or character literal is the token `"`. */
import type { Token } from "./preprocessor.js";

const WORD = /[\w$\u00c0-\uffff]+/y;
const OPERATOR = /::|->|<<|[=!<>]=|&&|./sy;
const RAW_PREFIX = /^(?:u8|[uUL])?R$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** Joins lines that end in a backslash, and gives the offset in the result at which each source line starts. */
function splice(source: string): { text: string; lineStarts: number[] } {
  const lineStarts: number[] = [];
  let length = 0;
  const lines = source.split("\n").map((line) => {
    const trimmed = line.trimEnd();
    const joined = trimmed.endsWith("\\") ? trimmed.slice(0, -1) : `${line}\n`;
    lineStarts.push(length);
    length += joined.length;
    return joined;
  });
  return { text: lines.join(""), lineStarts };
}

/** Just after the next `closing`, or the end of the text. */
function past(text: string, closing: string, start: number): number {
  const at = text.indexOf(closing, start);
  return at < 0 ? text.length : at + closing.length;
}

/** A literal that is not closed ends with its line. */
function literalEnd(text: string, start: number): number {
  let i = start + 1;
  while (i < text.length && text[i] !== text[start] && text[i] !== "\n") i += text[i] === "\\" ? 2 : 1;
  return text[i] === text[start] ? i + 1 : i;
}

/** A number may hold apostrophes, as in 1'000. */
function numberEnd(text: string, start: number): number {
  let i = start;
  while (/[\w.]/.test(text[i] ?? "") || (text[i] === "'" && /\w/.test(text[i + 1] ?? ""))) i++;
  return i;
}

/** The token that starts here, which is empty for a blank or a comment, and where it ends. */
function tokenAt(text: string, start: number): [token: string, end: number] {
  const first = text[start];
  if (first === " " || first === "\t") return ["", start + 1];
  if (first === '"' || first === "'") return ['"', literalEnd(text, start)];
  if (text.startsWith("/*", start)) return ["", past(text, "*/", start + 2)];
  if (text.startsWith("//", start)) return ["", Math.max(past(text, "\n", start) - 1, start + 2)];
  if (first >= "0" && first <= "9") return [text.slice(start, numberEnd(text, start)), numberEnd(text, start)];
  const [token] = matchAt(WORD, text, start) ?? (matchAt(OPERATOR, text, start) as RegExpExecArray);
  const end = start + token.length;
  const raw = text[end] === '"' && RAW_PREFIX.test(token) ? matchAt(RAW_OPENING, text, end) : null;
  return raw === null ? [token, end] : ['"', past(text, `)${raw[1]}"`, end + raw[0].length)];
}

/** The tokens of each logical line that has any. */
export function* logicalLines(source: string): Generator<Token[]> {
  const { text, lineStarts } = splice(source);
  let tokens: Token[] = [];
  let line = 1;
  for (let start = 0; start < text.length; ) {
    while (lineStarts[line] <= start) line++;
    const [token, end] = tokenAt(text, start);
    if (token === "\n" && tokens.length > 0) {
      yield tokens;
      tokens = [];
    } else if (token === '"') {
      tokens.push({ text: token, line, literal: text.slice(start + 1, end - 1) });
    } else if (token !== "" && token !== "\n") {
      tokens.push({ text: token, line });
    }
    start = end;
  }
  if (tokens.length > 0) yield tokens;
}
