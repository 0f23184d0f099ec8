/**
 * The part that a name plays in C or C++. Without the headers there is no telling types from variables, so a declaration
 * is known by its shape: nothing but a type stands before the name.
 */
import { resemblanceOf, type Token } from "./preprocessor.js";
import { isCStub } from "./stubs.js";
import type { Mention } from "./types.js";

const WORD = /^[A-Za-z_$\u00c0-\uffff]/;
/** In any case, for Integer and for macros such as VOID. */
const TYPE_WORD =
  /^(?:void|char|short|int|long|float|double|unsigned|signed|bool|const|static|extern|struct|typedef|auto|inline|size_t|u?int\d\d_t|integer|doublereal)$/i;
/** With Fortran's `call`, for a header that serves both languages. */
const STATEMENT_WORD =
  /^(?:return|else|do|call|case|goto|throw|sizeof|new|delete|and|or|not|xor|co_return|co_await|co_yield)$/i;
const TYPE_PUNCTUATION = new Set(["*", "&", "::", "<", ">", '"']);
const MACRO = /^[A-Z][A-Z\d_]*$|^[A-Za-z]+_[A-Z_]+$/;
const ATTRIBUTE = /^(?:__attribute__|__declspec|alignas)$/;
const QUALIFIER = /^(?:const|noexcept|override|final|try)$/;

/** For each opening parenthesis, the index of its partner, or the count of tokens if it has none. */
function closingParentheses(code: readonly Token[]): Int32Array {
  const closing = new Int32Array(code.length).fill(code.length);
  const open: number[] = [];
  code.forEach(({ text }, i) => {
    if (text === "(") open.push(i);
    else if (text === ")" && open.length > 0) closing[open.pop() as number] = i;
  });
  return closing;
}

/** Follows a statement, to tell whether the next name would be declared by it. */
class CStatement {
  /** Whether the tokens since the start, or since a comma between declarators, could all belong to a type. */
  #isInType = true;
  #hasType = false;
  #depth = 0;
  #previous = "";
  /** Whether it has a word that only a type can have. */
  isTyped = false;
  isStatic = false;

  get isAtStart(): boolean {
    return this.#isInType && !this.#hasType;
  }

  get declaresNext(): boolean {
    return this.#isInType && this.#hasType && this.#previous !== "<";
  }

  follow(text: string): void {
    if (text === "(" || text === "[") this.#depth++;
    if (text === ")" || text === "]") this.#depth--;
    if (this.#isInType && WORD.test(text) && !STATEMENT_WORD.test(text)) {
      this.#hasType = true;
      this.isTyped ||= TYPE_WORD.test(text);
      this.isStatic ||= text === "static";
    } else if (text === ",") {
      this.#isInType = this.isTyped && this.#depth === 0;
    } else if (!(this.#hasType && TYPE_PUNCTUATION.has(text))) {
      this.#isInType = false;
    }
    this.#previous = text;
  }
}

/** An object is declared with arguments, so it may also be a function that returns an unknown type. */
export type CRole = Mention["kind"] | "object" | "variable" | "member";

export class RoleFinder {
  readonly #code: readonly Token[];
  readonly #closing: Int32Array;

  constructor(code: readonly Token[]) {
    this.#code = code;
    this.#closing = closingParentheses(code);
  }

  /** Every name that resembles a routine's, with the part that it plays, and whether it heads a stub. */
  *roles(): Generator<[Token, CRole, boolean]> {
    let statement = new CStatement();
    for (let i = 0; i < this.#code.length; i++) {
      const token = this.#code[i];
      if (ATTRIBUTE.test(token.text) && this.#text(i + 1) === "(") {
        i = this.#closing[i + 1];
      } else if (token.text === ";" || token.text === "{" || token.text === "}") {
        statement = new CStatement();
      } else {
        if (resemblanceOf(token.text, "c") !== undefined) {
          const role = this.#roleAt(i, statement);
          yield [token, role, role.endsWith("definition") && isCStub(this.#code, this.#closing[i + 1])];
        }
        statement.follow(token.text);
      }
    }
  }

  #text(i: number): string {
    return this.#code[i]?.text ?? "";
  }

  #roleAt(i: number, statement: CStatement): CRole {
    const [before, after] = [this.#text(i - 1), this.#text(i + 1)];
    if (before === "." || before === "->") return "member";
    if (after !== "(") {
      const followsType =
        before === "*" ? TYPE_WORD.test(this.#text(i - 2)) : WORD.test(before) && !STATEMENT_WORD.test(before);
      const isDeclared = statement.declaresNext || followsType;
      return isDeclared || ["=", "[", ".", "->", "::"].includes(after) ? "variable" : "reference";
    }
    const hasParameters = this.#declaresParameter(i + 2);
    if ((statement.declaresNext || statement.isAtStart || hasParameters) && this.#hasBody(i + 1)) {
      return statement.isStatic || before === "::" ? "private definition" : "definition";
    }
    if (hasParameters) return "prototype";
    if (!statement.declaresNext || before === "::") return "call";
    if (statement.isTyped) return "prototype";
    // Unknown words come first: a type in `Matrix nag_work(n)`, but not in `h * s15abc(x)` or `BEGIN_TIMING e02bac(...)`.
    const isOperand = before === ">" ? resemblanceOf(this.#text(i), "c") === "short" : !WORD.test(before);
    return isOperand || MACRO.test(before) ? "call" : "object";
  }

  /** Whether the tokens from here on cannot be an argument: `double`, `real_t x` or `real_t *,`. */
  #declaresParameter(i: number): boolean {
    const [first, second, third] = [this.#text(i), this.#text(i + 1), this.#text(i + 2)];
    if (!WORD.test(first) || STATEMENT_WORD.test(first) || second === "(") return false;
    if (TYPE_WORD.test(first)) return first === first.toLowerCase() || second === "*" || WORD.test(second);
    if (second === "*" || second === "&") return third === "," || third === ")";
    return WORD.test(second) && !STATEMENT_WORD.test(second) && !MACRO.test(first);
  }

  /** Whether a brace follows the parameters, or their declarations in the old style. */
  #hasBody(opening: number): boolean {
    let next = this.#closing[opening] + 1;
    for (let skipped = 0; skipped < 4 && QUALIFIER.test(this.#text(next)); skipped++) next++;
    return this.#text(next) === "{" || TYPE_WORD.test(this.#text(next));
  }
}
