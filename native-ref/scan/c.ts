/** Finds routines in C and C++. */
import { type CRole, RoleFinder } from "./c-roles.js";
import { logicalLines } from "./c-tokens.js";
import { chapterOf } from "./chapters.js";
import { scanCppInterface } from "./cpp-interface.js";
import { isConstantMacro } from "./names.js";
import { Conditionals, lookedUp, resemblanceOf, scanDefine, type Token } from "./preprocessor.js";
import type { Mention } from "./types.js";

/** F77_CALL(e02baf), FC_FUNC(e02baf, E02BAF) and the like. */
const MANGLING_MACRO = /^(?:F77|FC|FORTRAN)(?:_[A-Z]+)*_?$/;
const SYMBOL_LOOKUP = /^(?:dlsym|GetProcAddress)$/;

/** The tokens outside directives. Routines in macros go to `found`. */
function codeOf(source: string, found: Mention[]): Token[] {
  const code: Token[] = [];
  const conditionals = new Conditionals();
  for (const tokens of logicalLines(source)) {
    const directive = tokens[0].text === "#" ? tokens.slice(1) : undefined;
    if (directive !== undefined) conditionals.follow(directive);
    if (conditionals.isSkipping) continue;
    if (directive !== undefined) scanDefine(directive, "c", found);
    else for (const token of tokens) append(code, token);
  }
  return code;
}

/** Replaces a mangling macro by the name in it, once its closing parenthesis comes. */
function append(code: Token[], token: Token): void {
  code.push(token);
  if (token.text !== ")") return;
  const start = code.length - (code.at(-3)?.text === "," ? 6 : 4);
  if (code[start + 1]?.text === "(" && MANGLING_MACRO.test(code[start]?.text)) code.splice(start, 6, code[start + 2]);
}

/** Routines whose names are given to `dlsym(handle, "e04ucf_")` or its like. */
function namedInStrings(code: readonly Token[]): Mention[] {
  const isLookup = (i: number): boolean =>
    code.slice(Math.max(0, i - 8), i).some(({ text }) => SYMBOL_LOOKUP.test(text));
  return code.flatMap((token, i) => (token.literal !== undefined && isLookup(i) ? lookedUp(token, "c") : []));
}

export function scanC(source: string): Mention[] {
  const found: Mention[] = [];
  const code = codeOf(source, found);
  const roles = [...new RoleFinder(code).roles()];
  const namesWith = (wanted: CRole): Set<string> =>
    new Set(roles.filter(([, role]) => role === wanted).map(([{ text }]) => text));
  const [variables, prototypes] = [namesWith("variable"), namesWith("prototype")];

  for (const [{ text, line }, kind, isStub] of roles) {
    if (kind === "object" || kind === "variable" || kind === "member") continue;
    const resemblance = resemblanceOf(text, "c");
    const name = text.toLowerCase();
    if (resemblance === "auxiliary" && kind === "reference" && !prototypes.has(text)) continue;
    // A name without arguments is a routine only if it is surely one, or was declared as one and as nothing else.
    const isSure = resemblance === "short" || chapterOf(name) !== undefined;
    const isRoutine = !variables.has(text) && (isSure || prototypes.has(text));
    if (kind !== "reference") found.push({ name, line, kind, isStub });
    else if (isRoutine) found.push({ name, line, kind: isConstantMacro(name) ? "call" : kind });
  }
  return found.concat(scanCppInterface(code), namedInStrings(code));
}
