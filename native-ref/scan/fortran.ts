/** Finds routines in Fortran. An array element looks like a function reference, so declarations are followed too. */
import { statementsOf } from "./fortran-lines.js";
import { pastParentheses, type Statement } from "./fortran-statement.js";
import { entities, nameAt, outerLevel, pastType, procedureHeading } from "./fortran-syntax.js";
import { resemblance } from "./names.js";
import type { Mention } from "./types.js";

const USE = /^use(?:,(?:non_)?intrinsic)?(?:::)?[a-z]\w*(?:,|$)/;
const END = /^end(?:$|subroutine|function|program|(?:sub)?module|blockdata|interface)/;
const MODULE = /^(?:module(?!procedure)|submodule\([\w:]*\))[a-z]\w*$/;
const PROGRAM = /^(?:program[a-z]\w*|blockdata\w*)$/;
const INTERFACE = /^(?:abstract)?interface/;
const LIST = /^(?:dimension|common|allocatable|pointer|target|external)/;
const WITHOUT_CALLS = /^(?:format\(|implicit|data|public|private|save|import|intrinsic|equivalence|namelist)/;

/** An open program unit or interface block. */
interface Unit {
  readonly kind: "module" | "interface" | "other";
  /** Whether a procedure may start in it now. */
  holdsProcedures: boolean;
}

class Scanner {
  readonly #found: Mention[];
  readonly #units: Unit[] = [];
  // What the outermost unit and those in it have declared.
  readonly #variables = new Set<string>();
  readonly #procedures = new Set<string>();
  /** Variables or functions: a type alone does not say which. */
  readonly #scalars = new Set<string>();
  #usesWholeLibrary = false;
  readonly #aliases = new Map<string, { name: string; line: number; isUsed: boolean }>();

  constructor(found: Mention[]) {
    this.#found = found;
  }

  read(statement: Statement): void {
    const { text } = statement;
    const outer = outerLevel(text);
    const attributesEnd = outer.indexOf("::");
    if (USE.test(text)) this.#readUse(statement);
    else if (attributesEnd >= 0) this.#declare(outer, attributesEnd + 2);
    else if (outer.includes("=") || !(this.#readStructure(statement) || this.#readDeclaration(text, outer))) {
      this.#readAction(statement, outer);
    }
  }

  /** An alias that its own unit does not call may be called by the users of a module. */
  closeScope(): void {
    for (const { name, line, isUsed } of this.#aliases.values()) {
      if (!isUsed) this.#found.push({ name, line, kind: "reference" });
    }
    for (const names of [this.#variables, this.#procedures, this.#scalars, this.#aliases]) names.clear();
    this.#usesWholeLibrary = false;
  }

  #readUse({ text, lines }: Statement): void {
    const isLibrary = /^use(?:,\w+)?(?:::)?nag_/.test(text);
    this.#usesWholeLibrary ||= isLibrary && !text.includes(",only:");
    for (const { 1: local, 2: name, index } of text.matchAll(/[,:]([a-z]\w*)(?:=>([a-z]\w*))?/g)) {
      if (resemblance(name ?? local, "fortran") === undefined) continue;
      if (name !== undefined && (isLibrary || resemblance(name, "fortran") === "short")) {
        this.#aliases.set(local, { name, line: lines[index + local.length + 3], isUsed: false });
      } else if (isLibrary && !local.startsWith("nag_")) {
        this.#procedures.add(local);
      }
    }
  }

  /** Follows the starts and ends of units. Returns whether the statement was one. */
  #readStructure(statement: Statement): boolean {
    const { text } = statement;
    const units = this.#units;
    if (END.test(text)) {
      units.pop();
      if (units.length === 0) this.closeScope();
    } else if (text === "contains") {
      units.push({ kind: units.pop()?.kind ?? "other", holdsProcedures: true });
    } else if (INTERFACE.test(text)) {
      if (units.length === 0) units.push({ kind: "other", holdsProcedures: false });
      units.push({ kind: "interface", holdsProcedures: true });
    } else if (units.length === 0 && (MODULE.test(text) || PROGRAM.test(text))) {
      units.push({ kind: PROGRAM.test(text) ? "other" : "module", holdsProcedures: false });
    } else if (text.startsWith("entry")) {
      this.#define(statement, "entry".length, "definition");
    } else {
      return this.#readHeading(statement);
    }
    return true;
  }

  #readHeading(statement: Statement): boolean {
    const heading = procedureHeading(statement.text);
    const host = this.#units.at(-1);
    const isExpected = host === undefined || host.holdsProcedures;
    // Elsewhere, REAL FUNCTIONS(N) declares an array; and a second heading is another branch of an #ifdef.
    if (heading === undefined || (heading.isFunction && !isExpected)) return false;
    if (host?.kind === "interface") this.#procedures.add(nameAt(statement.text, heading.start));
    else
      this.#define(
        statement,
        heading.start,
        isExpected && host?.kind === "other" ? "private definition" : "definition",
      );
    if (isExpected) this.#units.push({ kind: "other", holdsProcedures: false });
    return true;
  }

  #define({ text, lines }: Statement, start: number, kind: Mention["kind"]): void {
    const name = nameAt(text, start);
    if (resemblance(name, "fortran") !== undefined) this.#found.push({ name, line: lines[start], kind });
  }

  /** For one without `::`. Returns whether the statement was a declaration. */
  #readDeclaration(text: string, outer: string): boolean {
    const start = pastType(text, 0) || (LIST.exec(text) ?? /^type(?=[a-z]\w*$)/.exec(text))?.[0].length;
    if (start) this.#declare(outer, start);
    return Boolean(start) || WITHOUT_CALLS.test(text);
  }

  #declare(outer: string, start: number): void {
    const attributes = outer.slice(0, start);
    const isProcedure = /^procedure|external/.test(attributes);
    // A derived type's name takes parentheses too, as its constructor.
    const isData = /dimension|parameter|^common|^type(?!\()/.test(attributes);
    const isShared = this.#units.length === 0 || this.#units.at(-1)?.kind === "module";
    for (const { name, hasBounds } of entities(outer, start)) {
      const likeness = resemblance(name, "fortran");
      if (likeness === undefined) continue;
      // With a substring, a character variable looks like a function.
      const isVariable = likeness === "auxiliary" || (likeness === "long" && attributes.startsWith("character"));
      if (isProcedure) {
        this.#procedures.add(name);
      } else if (isData || hasBounds || isVariable) {
        this.#variables.add(name);
        if (isShared) this.#found.push({ name, line: 0, kind: "shared variable" });
      } else {
        this.#scalars.add(name);
      }
    }
  }

  #readAction({ text, lines }: Statement, outer: string): void {
    const action = text.startsWith("if(") ? pastParentheses(text, 2) : 0;
    const isAssignment = outer.includes("=", action);
    const callAt = !isAssignment && text.startsWith("call", action) ? action : -1;
    for (const { 0: word, index } of text.matchAll(/[\w$]+/g)) {
      const start = index === callAt ? index + "call".length : index;
      const name = word.slice(start - index);
      const next = text[index + word.length];
      const isTarget = (isAssignment && index === action) || (next === "=" && text[index + word.length + 1] !== "=");
      if (isTarget || next === "%" || text[index - 1] === "%") continue;
      this.#note(name, lines[start], index === callAt ? "call statement" : next === "(" ? "arguments" : "bare");
    }
  }

  #note(name: string, line: number, use: "call statement" | "arguments" | "bare"): void {
    const kind = use === "bare" ? "reference" : "call";
    const alias = this.#aliases.get(name);
    if (alias !== undefined) {
      alias.isUsed = true;
      this.#found.push({ name: alias.name, line, kind });
      return;
    }
    const likeness = resemblance(name, "fortran");
    if (likeness === undefined) return;
    const isDeclared = use === "call statement" || this.#procedures.has(name);
    const isImported = this.#usesWholeLibrary && !name.startsWith("nag_") && !this.#scalars.has(name);
    const isPlausible = isImported || (use === "arguments" && likeness !== "auxiliary");
    if (isDeclared || (isPlausible && !this.#variables.has(name))) this.#found.push({ name, line, kind });
  }
}

export function scanFortran(source: string, form: "free" | "either"): Mention[] {
  const found: Mention[] = [];
  const scanner = new Scanner(found);
  for (const statement of statementsOf(source, form, found)) scanner.read(statement);
  scanner.closeScope();
  return found;
}
