/** Judges a text's language by its lines. */
import { SHORT_PREFIX } from "./chapters.js";
import { coveredRoutine, resemblance } from "./names.js";
import type { Language } from "./types.js";

/** Lines that are usual in one language, and rare in the others and in prose. */
const TYPICAL: Readonly<Record<Language, readonly RegExp[]>> = {
  fortran: [
    /(?:^[\d\s]*|[;)]\s*)call\s+\w+\s*(?:[(&;!]|$)/i,
    /^\s*(?:subroutine\s+\w+\s*(?:\(|$)|(?:program|module|use)\s+\w+\s*(?:,\s*only\b|$)|implicit\s|end\s*(?:do|if|subroutine|program|module)\b)/i,
    /^\s*(?:double\s+precision\s|(?:real|integer|complex|character|logical)\s*[*(,:]|real\s|external\s|dimension\s|common\s*\/|parameter\s*\(|include\s*['"])[^;{]*$/i,
    /^[\d\s]*(?:do\s+(?:\d+[\s,]+)?\w+\s*=|(?:else\s*)?if\s*\(.*\)\s*then$|(?:write|read)\s*\(\s*[*\d]|print\s*\*|format\s*\(|continue$)/i,
    /^\s*!(?![\w(])|^[Cc](?:$| {2}| \w+ \w|[-*=]{3})|^ {5}[&+$]/,
  ],
  c: [
    /^\s*#\s*include\s*<|^\s*\/\/|[;)]\s*\{$|^\s*\};?$/,
    /^\s*(?:extern|static|const|typedef|struct|class|namespace|using|template|return|void|int|long|double|char|Integer)\b.*[;{]$/,
  ],
  matlab: [/^\s*%/, /^\s*function\s+(?:\[[\w\s,~]*\]|\w+)\s*=/, /^\s*\[[\w\s,~]+\]\s*=\s*\w+\s*\(.*(?:;|\.\.\.)$/],
};

/** Enough to judge by, and short enough for the patterns to take no time. */
const MOST_LINES = 5000;
const MOST_COLUMNS = 200;

/** A C comment may quote Fortran. One that is not closed is no comment, but perhaps a file pattern. */
function withoutBlockComments(text: string): string {
  const end = text.lastIndexOf("*/") + 2;
  return text.slice(0, end).replace(/\/\*[\s\S]*?(?:\*\/|$)/g, "") + text.slice(end);
}

/** For each language, the share of the lines that are typical of it. */
export function typicalShares(text: string): Record<Language, number> {
  const lines = withoutBlockComments(text)
    .split("\n", MOST_LINES)
    .map((line) => line.slice(0, MOST_COLUMNS).trimEnd())
    .filter((line) => line !== "");
  const share = (language: Language): number =>
    lines.filter((line) => TYPICAL[language].some((pattern) => pattern.test(line))).length / (lines.length || 1);
  return { fortran: share("fortran"), c: share("c"), matlab: share("matlab") };
}

const NAME = `(?:${SHORT_PREFIX}[a-z]{2}|nag(?:f?_|cpp))\\w{0,80}`;
const ANY_NAME = new RegExp(`(?:\\b|call)${NAME}`, "i");
const CALL = new RegExp(
  `\\bcall[ \\t]+(${NAME})[ \\t]*$|\\b(${NAME})\\(|\\bcall[ \\t]+(${NAME})[ \\t]+\\(|\\([ \\t]*["':](${NAME})["',]`,
  "gim",
);

/** NAG's packages for Python, Java and .NET. */
const OTHER_INTERFACE =
  /^[ \t]*(?:from|import|using|imports|open)[ \t]+(?:naginterfaces|nag4py|com\.nag\.|NagLibrary)/im;

export function mentionsNag(text: string): boolean {
  return ANY_NAME.test(text) || OTHER_INTERFACE.test(text);
}

/** For a text in no language that we read: whether it seems to call something that we lack. */
export function seemsToCallUncovered(text: string): boolean {
  if (OTHER_INTERFACE.test(text)) return true;
  for (const match of text.matchAll(CALL)) {
    const name = (match[1] ?? match[2] ?? match[3] ?? match[4]).toLowerCase();
    const languages = ["c", "fortran", "matlab"] as const;
    const isRoutine = languages.some((language) => /short|long/.test(resemblance(name, language) ?? ""));
    if (isRoutine && !languages.some((language) => coveredRoutine(name, language))) return true;
  }
  return false;
}
