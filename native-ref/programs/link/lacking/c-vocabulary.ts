/**
 * Declares the types, enum members and error codes that C sources use for routines that we lack. Their meaning is
 * unknown, so each is made up from its use, just well enough to compile. No routine of ours accepts or gives one.
 */
import { logicalLines } from "../../../scan/c-tokens.js";

const NAG_WORD = /^(?:Nag_\w+|N[EW]_[A-Z\d_]+|[A-Z]\d\d_DEFAULT)$/;
const IDENTIFIER = /^[A-Za-z_]\w*$/;
const TAKES_TEXT = /^(?:strn?cpy|strcat|sn?printf)$/;
const FIRST_NUMBER = 9_000_000;

/** The names that the sources define with `#define`, `typedef`, `struct` or `enum`. */
function ownNames(words: readonly string[]): Set<string> {
  const own = new Set<string>();
  let start = "";
  words.forEach((word, i) => {
    if (word === "typedef" || word === "enum") start = word;
    else if (word === ";" || word === ")") start = "";
    const endsTypedef = words[i + 1] === ";" && (start === "typedef" || words[i - 1] === "}");
    if (endsTypedef || start === "enum" || /^(?:define|struct|class)$/.test(words[i - 1])) own.add(word);
  });
  return own;
}

/** `Nag_X x`, `Nag_X *`, `(Nag_X) x`, `sizeof(Nag_X)` or `NAG_ALLOC(n, Nag_X)`. */
function isTypeAt(words: readonly string[], i: number): boolean {
  const [before, after] = [words[i - 1], words[i + 1] ?? ""];
  if (IDENTIFIER.test(after) || after === "*") return true;
  if (before === "(" && after === ")") return !IDENTIFIER.test(words[i - 2]) || words[i - 2] === "sizeof";
  return after === ")" && words[i - 4] === "NAG_ALLOC";
}

/** The variables that the declaration at `i` lists. */
function* declaredAt(words: readonly string[], i: number): Generator<string> {
  for (let j = i + 1; /^(?:[*&,]|[A-Za-z_]\w*)$/.test(words[j] ?? ""); j++) {
    if (IDENTIFIER.test(words[j])) yield words[j];
  }
}

/** A structure with the members that are used, or an `int`, which serves as an enum too. */
function typeDefinition(type: string, words: readonly string[]): string {
  const variables = new Set(words.flatMap((word, i) => (word === type ? [...declaredAt(words, i)] : [])));
  const members = new Map<string, string>();
  words.forEach((word, i) => {
    const member = words[i + 2];
    if (!variables.has(word) || !/^(?:\.|->)$/.test(words[i + 1]) || !IDENTIFIER.test(member)) return;
    if (TAKES_TEXT.test(words[i - 2])) members.set(member, `char ${member}[512];`);
    else if (member.endsWith("_fun")) members.set(member, `void *${member};`);
    else if (words[i + 3] === "[") members.set(member, `double *${member};`);
    else if (!members.has(member)) members.set(member, `double ${member};`);
  });
  return `typedef ${members.size === 0 ? "int" : `struct { ${[...members.values()].join(" ")} }`} ${type};`;
}

/** @param known the text of our own headers */
export function madeUpNames(texts: readonly string[], known: string): Map<string, string> {
  const words = texts.flatMap((text) => [...logicalLines(text)].flat().map((token) => token.text));
  const [own, ours] = [ownNames(words), new Set(known.match(/\w+/g))];
  const names = [...new Set(words)].filter((word) => NAG_WORD.test(word) && !ours.has(word) && !own.has(word));
  const types = new Set(words.filter((word, i) => word.startsWith("Nag_") && isTypeAt(words, i)));
  const definition = (name: string, i: number): string => {
    if (types.has(name)) return typeDefinition(name, words);
    return `#define ${name} ${/^[A-Z]\d\d_/.test(name) ? "NULL" : FIRST_NUMBER + i}`;
  };
  return new Map(names.sort().map((name, i) => [name, definition(name, i)]));
}
