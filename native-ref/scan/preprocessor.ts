/** Preprocessor lines, which C and Fortran share. Macros are not expanded. */
import { scanCppInterface } from "./cpp-interface.js";
import { isConstantMacro, type Resemblance, resemblance, routineOf } from "./names.js";
import type { Language, Mention } from "./types.js";

export interface Token {
  readonly text: string;
  readonly line: number;
  /** What a string holds. Its `text` is a quotation mark. */
  readonly literal?: string;
}

/** Follows conditionals just far enough to leave out `#if 0`, which serves as a comment. Other branches all count. */
export class Conditionals {
  /** Conditionals open since the `#if 0`, that one included. */
  #depth = 0;

  get isSkipping(): boolean {
    return this.#depth > 0;
  }

  /** @param tokens those after the `#` */
  follow(tokens: readonly Token[]): void {
    const directive = tokens[0]?.text.toLowerCase() ?? "";
    const isNever = tokens.length === 2 && tokens[1].text === "0";
    if (directive.startsWith("if") && (this.isSkipping || (directive === "if" && isNever))) this.#depth++;
    else if (directive === "endif" && this.isSkipping) this.#depth--;
    else if (directive.startsWith("el") && this.#depth <= 1) this.#depth = Number(directive === "elif" && isNever);
  }
}

/** As `resemblance`, in any case. But in C only macros and types start with `NAG_` or `Nag_`. */
export function resemblanceOf(text: string, language: Language): Resemblance | undefined {
  const kind = resemblance(text.toLowerCase(), language);
  const isMacroOrType = language === "c" && kind === "long" && !text.startsWith("nag") && !/^nagf/i.test(text);
  return isMacroOrType ? undefined : kind;
}

/** The routine that a string names, if it is the argument of a function that looks routines up by name. */
export function lookedUp({ literal = "", line }: Token, language: Language): Mention[] {
  const name = literal.toLowerCase();
  return resemblance(name, language) === undefined ? [] : [{ name, line, kind: "reference" }];
}

/**
 * The routines in the body of a `#define`, except in one that only respells a name, as `#define E02BAF e02baf_` does.
 * Any other macro with a long name is the user's own definition.
 */
export function scanDefine(tokens: readonly Token[], language: Language, found: Mention[]): void {
  if (tokens.length < 3 || tokens[0].text.toLowerCase() !== "define") return;
  if (language === "c") found.push(...scanCppInterface(tokens));
  const macro = routineOf(tokens[1].text.toLowerCase(), language);
  const isRespelling = tokens.slice(2).some(({ text }) => routineOf(text.toLowerCase(), language) === macro);
  if (resemblanceOf(tokens[1].text, language) === "long" && !isRespelling) {
    found.push({ name: macro, line: tokens[1].line, kind: "private definition" });
  }
  for (let i = 2; i < tokens.length; i++) {
    const { text, line } = tokens[i];
    const name = text.toLowerCase();
    const kind = resemblanceOf(text, language);
    if (kind === undefined || routineOf(name, language) === macro) continue;
    const isCalled = tokens[i + 1]?.text === "(" || (language === "c" && isConstantMacro(name));
    if (isCalled && kind !== "auxiliary") found.push({ name, line, kind: "call" });
    else if (kind === "short" || name.startsWith("nagf_")) found.push({ name, line, kind: "reference" });
  }
}
