/** Recognises Fortran statements once their blanks are gone. A keyword then runs into the name after it. */
import { pastParentheses } from "./fortran-statement.js";

const NAME = /[a-z][\w$]*/y;
const TYPE =
  /(?:integer|real|doubleprecision|doublecomplex|complex|logical|character|byte|(?:type|class|procedure)(?=\())(?:\*\d+|\*(?=\())?/y;
const PREFIX = /recursive|non_recursive|pure|impure|elemental|module(?=subroutine|function|pure|recursive|elemental)/y;
const MOST_PREFIXES = 6;

function matchAt(pattern: RegExp, text: string, start: number): string {
  pattern.lastIndex = start;
  return pattern.exec(text)?.[0] ?? "";
}

/** Empty if no name starts here. */
export function nameAt(text: string, start: number): string {
  return matchAt(NAME, text, start);
}

/** Just after the type that starts here, with its kind or length; `start` if there is none. */
export function pastType(text: string, start: number): number {
  const end = start + matchAt(TYPE, text, start).length;
  return end > start && text[end] === "(" ? pastParentheses(text, end) : end;
}

/** The text with everything in parentheses or brackets blanked, so that offsets are kept. */
export function outerLevel(text: string): string {
  if (!/[([]/.test(text)) return text;
  let depth = 0;
  const characters = text.split("").map((character) => {
    if (character === "(" || character === "[") return depth++ === 0 ? character : " ";
    if (character === ")" || character === "]") return --depth === 0 ? character : " ";
    return depth > 0 ? " " : character;
  });
  return characters.join("");
}

/** Where the name starts, if this heads a subroutine or a function. */
export function procedureHeading(text: string): { start: number; isFunction: boolean } | undefined {
  let start = 0;
  for (let i = 0; i < MOST_PREFIXES; i++) start = pastType(text, start + matchAt(PREFIX, text, start).length);
  const keyword = ["subroutine", "function"].find((word) => text.startsWith(word, start));
  if (keyword === undefined) return undefined;
  start += keyword.length;
  const end = start + nameAt(text, start).length;
  const isFunction = keyword === "function";
  return end > start && (!isFunction || text[end] === "(" || text[end] === "*") ? { start, isFunction } : undefined;
}

/** The names that a declaration lists from `start` on. @param outer from `outerLevel` */
export function* entities(outer: string, start: number): Generator<{ name: string; hasBounds: boolean }> {
  for (const match of outer.slice(start).matchAll(/(?:^|[,/])([a-z][\w$]*)(\()?/g)) {
    yield { name: match[1], hasBounds: match[2] !== undefined };
  }
}
