/** Finds routines in Fortran. An array element looks like a function reference, so declarations are followed too. */
import { statementsOf } from "./fortran-lines.js";
import { Scope } from "./fortran-scope.js";
import { pastParentheses, type Statement } from "./fortran-statement.js";
import { nameAt, outerLevel, pastType, procedureHeading } from "./fortran-syntax.js";
import { resemblance } from "./names.js";
import { fortranStep, isStub, type StubAction } from "./stubs.js";
import type { Mention } from "./types.js";

const USE = /^use(?:,(?:non_)?intrinsic)?(?:::)?[a-z]\w*(?:,|$)/;
const END = /^end(?:$|subroutine|function|program|(?:sub)?module|blockdata|interface)/;
const MODULE = /^(?:module(?!procedure)|submodule\([\w:]*\))[a-z]\w*$/;
const PROGRAM = /^(?:program[a-z]\w*|blockdata\w*)$/;
const INTERFACE = /^(?:abstract)?interface/;
const LIST = /^(?:dimension|common|allocatable|pointer|target|external)/;
const WITHOUT_CALLS =
  /^(?:format\(|implicit|data|public|private|save|import|intrinsic|equivalence|namelist|include|parameter\()/;

/** An open program unit or interface block. */
interface ProgramUnit {
  readonly kind: "module" | "interface" | "other";
  /** Whether a procedure may start in it now. */
  holdsProcedures: boolean;
}

/** The name that a heading's `bind(c)` gives the procedure. */
function boundName({ text, literal }: Statement, name: string): string | undefined {
  if (text.includes("bind(c,name='")) return literal.trim().toLowerCase();
  return text.includes("bind(c)") ? name : undefined;
}

class Scanner {
  readonly #found: Mention[];
  readonly #units: ProgramUnit[] = [];
  #scope: Scope;
  /** What the executable statements do, in order. */
  readonly #steps: StubAction[] = [];
  /** Each definition, and the index of its first step. */
  readonly #definitions: [Mention, number][] = [];

  constructor(found: Mention[]) {
    this.#found = found;
    this.#scope = new Scope(found);
  }

  read(statement: Statement): void {
    const { text } = statement;
    const outer = outerLevel(text);
    const attributesEnd = outer.indexOf("::");
    if (USE.test(text)) this.#scope.readUse(statement);
    else if (attributesEnd >= 0) this.#declare(outer, attributesEnd + 2);
    else if (outer.includes("=") || !(this.#readStructure(statement) || this.#readDeclaration(text, outer))) {
      this.#steps.push(fortranStep(text));
      this.#readAction(statement, outer);
    }
  }

  finish(): void {
    this.#scope.close();
    for (const [definition, first] of this.#definitions) {
      this.#found.push({ ...definition, isStub: isStub(this.#steps, first) });
    }
  }

  /** Follows the starts and ends of units. Returns whether the statement was one. */
  #readStructure(statement: Statement): boolean {
    const { text } = statement;
    const units = this.#units;
    if (END.test(text)) {
      this.#closeUnit(text);
    } else if (text === "contains") {
      this.#steps.push("return");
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

  #closeUnit(text: string): void {
    this.#units.pop();
    if (this.#units.at(-1)?.kind !== "interface" && !text.startsWith("endinterface")) this.#steps.push("return");
    if (this.#units.length > 0) return;
    this.#scope.close();
    this.#scope = new Scope(this.#found);
  }

  #readHeading(statement: Statement): boolean {
    const heading = procedureHeading(statement.text);
    const host = this.#units.at(-1);
    const isExpected = host === undefined || host.holdsProcedures;
    // Elsewhere, REAL FUNCTIONS(N) declares an array; and a second heading is another branch of an #ifdef.
    if (heading === undefined || (heading.isFunction && !isExpected)) return false;
    if (host?.kind === "interface") {
      const name = nameAt(statement.text, heading.start);
      this.#scope.declareInterface(name, statement.lines[heading.start], boundName(statement, name));
    } else {
      this.#define(
        statement,
        heading.start,
        isExpected && host?.kind === "other" ? "private definition" : "definition",
      );
    }
    if (isExpected) this.#units.push({ kind: "other", holdsProcedures: false });
    return true;
  }

  #define(statement: Statement, start: number, kind: Mention["kind"]): void {
    const own = nameAt(statement.text, start);
    const symbol = boundName(statement, own);
    const [name, language] = symbol === undefined ? [own, "fortran" as const] : [symbol, "c" as const];
    if (resemblance(name, language) === undefined) return;
    const viaModule = symbol === undefined && this.#units[0]?.kind === "module";
    this.#definitions.push([{ name, language, line: statement.lines[start], kind, viaModule }, this.#steps.length]);
  }

  /** For one without `::`. Returns whether the statement was a declaration. */
  #readDeclaration(text: string, outer: string): boolean {
    const start = pastType(text, 0) || (LIST.exec(text) ?? /^type(?=[a-z]\w*$)/.exec(text))?.[0].length;
    if (start) this.#declare(outer, start);
    return Boolean(start) || WITHOUT_CALLS.test(text);
  }

  #declare(outer: string, start: number): void {
    this.#scope.declare(outer, start, this.#units.length === 0 || this.#units.at(-1)?.kind === "module");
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
      this.#scope.note(name, lines[start], index === callAt ? "call statement" : next === "(" ? "arguments" : "bare");
    }
  }
}

export function scanFortran(source: string, form: "free" | "either"): Mention[] {
  const found: Mention[] = [];
  const scanner = new Scanner(found);
  for (const statement of statementsOf(source, form, found)) scanner.read(statement);
  scanner.finish();
  return found;
}
