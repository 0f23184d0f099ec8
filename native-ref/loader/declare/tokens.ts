/** Turns a pasted Fortran specification into tokens: from source in either form, or from a page of NAG's manual. */

export interface Lexeme {
  /** In lower case. */
  readonly text: string;
  /** From 1. */
  readonly line: number;
  /** Whether a statement may begin here: it is first on a line that has no continuation mark. */
  readonly isFirst: boolean;
}

const TOKEN = /[a-z]\w*|\d+|::|\*\*|\S/gu;
const HEADER = /^[\s\w*()=]*?\b(subroutine|function)\s+\w+\s*(\(|&|$)/;
const HEADING = /^\s*((\d+\s*)?specification|2|fortran interface|the specification of( \w+ is:?)?|\w+ is:)\s*$/;
/** The C prototypes that follow on NAG's pages. */
const C_HEADING = /^\s*c(\+\+)? header interface\s*$/;
const CARD_WITH_NUMBER = /^.{77}\d{3}$/;

/** Browsers add odd spaces and signs, and a bar between the cells of a table. */
function plain(line: string): string {
  return line
    .replace(/[\u00ad\u200b-\u200d\u2060\ufeff]/g, "")
    .replace(/[^\S\t]|\|/g, " ")
    .replace(/[\u2013\u2212]/g, "-")
    .replace(/[\u00d7\u2217]/g, "*")
    .toLowerCase();
}

/** The statement field of a fixed-form line, and whether column 6 marks a continuation. */
function fixedForm(line: string): [code: string, isMarked: boolean] {
  if (/^[c*]/.test(line)) return ["", false];
  const card = CARD_WITH_NUMBER.test(line) ? line.slice(0, 72) : line;
  const mark = /^( {5}[^\s0]|\t[1-9])/.exec(card)?.[0] ?? "";
  return [card.slice(mark.length), mark !== ""];
}

export function tokenise(text: string): Lexeme[] {
  const lines = text.split(/\r\n|[\r\n\u2028]/).map(plain);
  const isFixed = /^( {6}|\t)/.test(lines.find((line) => HEADER.test(line) && !/^[c*]\s/.test(line)) ?? "");
  const tokens: Lexeme[] = [];
  let [isInC, isContinued] = [false, false];
  for (const [i, line] of lines.entries()) {
    isInC = C_HEADING.test(line) || (isInC && !HEADER.test(line));
    const [field, isMarked] = isFixed && !isContinued && !/^\s*!/.test(line) ? fixedForm(line) : [line, false];
    const code = field.replace(/!.*/, "").trim();
    if (isInC || code === "" || (!isMarked && !isContinued && HEADING.test(code))) continue;
    let isFirst = !isContinued && !isMarked && !code.startsWith("&");
    isContinued = code.endsWith("&");
    for (const word of code.replace(/^&|&$/g, "").match(TOKEN) ?? []) {
      if (word !== ";") tokens.push({ text: word, line: i + 1, isFirst });
      isFirst = word === ";";
    }
  }
  return tokens;
}

export function refusal(line: number, problem: string): SyntaxError {
  return new SyntaxError(`declare: line ${line}: ${problem}`);
}

export class TokenReader {
  readonly #tokens: readonly Lexeme[];
  #next = 0;

  constructor(tokens: readonly Lexeme[]) {
    this.#tokens = tokens;
  }

  /** "" at the end. */
  peek(ahead = 0): string {
    return this.#tokens[this.#next + ahead]?.text ?? "";
  }

  /** That of the next token, or at the end that of the last. */
  get line(): number {
    return (this.#tokens[this.#next] ?? this.#tokens.at(-1))?.line ?? 1;
  }

  get isAtStatementEnd(): boolean {
    return this.#tokens[this.#next]?.isFirst ?? true;
  }

  take(): string {
    return this.#tokens[this.#next++]?.text ?? "";
  }

  /** Takes the next tokens if they are these. */
  accept(...words: string[]): boolean {
    const isThere = words.every((word, i) => this.peek(i) === word);
    if (isThere) this.#next += words.length;
    return isThere;
  }

  demand(word: string): void {
    if (!this.accept(word)) throw this.unexpected(`"${word}"`);
  }

  name(): string {
    if (!/^[a-z]/.test(this.peek())) throw this.unexpected("a name");
    return this.take();
  }

  /** One or more items with commas between them. */
  list<Item>(read: () => Item): Item[] {
    const items = [read()];
    while (this.accept(",")) items.push(read());
    return items;
  }

  skipStatement(): void {
    while (!this.isAtStatementEnd) this.take();
  }

  unexpected(wanted: string): SyntaxError {
    const found = this.peek() === "" ? "the text ends" : `found ${JSON.stringify(this.peek().slice(0, 40))}`;
    return refusal(this.line, `expected ${wanted}, but ${found}`);
  }
}
