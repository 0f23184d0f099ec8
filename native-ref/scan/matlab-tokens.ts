/** Splits MATLAB into statements of tokens, without comments. A string is the token `"`. */
import type { Token } from "./preprocessor.js";

const TOKEN = /\w+|\.\.\.|[=~<>!]=|./sy;
const KEYWORD =
  /^(?:if|elseif|else|while|for|parfor|switch|case|otherwise|try|catch|end|function|return|global|persistent|spmd|classdef|methods|properties|arguments|break|continue)$/;
/** What follows the name in command syntax, such as `help e02ba`. Its arguments are text. */
const COMMAND_ARGUMENT = /[ \t]+(?:\w|-[A-Za-z])/y;

/** A string that is not closed ends with its line. A doubled quote stands for itself. */
function stringEnd(line: string, start: number): number {
  let i = start + 1;
  while (i < line.length && (line[i] !== line[start] || line[i + 1] === line[start]))
    i += line[i] === line[start] ? 2 : 1;
  return i + 1;
}

/** The arguments of a command end at a separator or a comment that is not in quotes. */
function commandEnd(line: string, start: number): number {
  let i = start;
  while (i < line.length && !",;%".includes(line[i])) i = line[i] === "'" ? stringEnd(line, i) : i + 1;
  return i;
}

class Splitter {
  readonly statements: Token[][] = [];
  #tokens: Token[] = [];
  readonly #brackets: string[] = [];

  read(text: string, line: number): void {
    for (let i = 0; i < text.length; ) {
      TOKEN.lastIndex = i;
      const [token] = TOKEN.exec(text) as RegExpExecArray;
      if (token === "...") return;
      if (token === "%" || token === "#" || (token === "!" && this.#tokens.length === 0)) break;
      if (token === '"' || (token === "'" && !this.#isTranspose(text[i - 1] ?? " "))) {
        const end = stringEnd(text, i);
        this.#tokens.push({ text: '"', line, literal: text.slice(i + 1, end - 1) });
        i = end;
      } else {
        i += token.length;
        if (this.#startsCommand(token, text, i)) i = commandEnd(text, i);
        this.#add(token, line);
      }
    }
    // Rows of a matrix may take several lines. An open parenthesis is a mistake, which must not spoil the rest.
    if (this.#brackets.at(-1) === "[" || this.#brackets.at(-1) === "{") this.#tokens.push({ text: ";", line });
    else this.end();
  }

  end(): void {
    // A copy has no spare capacity, which would outweigh a short statement.
    if (this.#tokens.length > 0) this.statements.push(this.#tokens.slice());
    this.#tokens = [];
    this.#brackets.length = 0;
  }

  #add(text: string, line: number): void {
    if ("([{".includes(text)) this.#brackets.push(text);
    else if (")]}".includes(text)) this.#brackets.pop();
    if ((text === "," || text === ";") && this.#brackets.length === 0) this.end();
    else if (text !== " " && text !== "\t") this.#tokens.push({ text, line });
    if (this.#tokens.length === 1 && /^(?:else|try|otherwise)$/i.test(text)) this.end();
  }

  /** An apostrophe transposes the operand before it. After a blank in a matrix, it starts the next element instead. */
  #isTranspose(characterBefore: string): boolean {
    const previous = this.#tokens.at(-1)?.text ?? "";
    if (!/^[\w)\]}'".]/.test(previous)) return false;
    const bracket = this.#brackets.at(-1);
    if (bracket === undefined && KEYWORD.test(previous.toLowerCase())) return false;
    if (characterBefore !== " " && characterBefore !== "\t") return true;
    // A first word and a blank are a command, as in `disp 'text'`.
    return bracket === "(" || (bracket === undefined && this.#tokens.length > 1);
  }

  #startsCommand(token: string, text: string, end: number): boolean {
    if (this.#tokens.length > 0 || !/^[A-Za-z]/.test(token) || KEYWORD.test(token.toLowerCase())) return false;
    COMMAND_ARGUMENT.lastIndex = end;
    return COMMAND_ARGUMENT.test(text);
  }
}

export function statementsOf(source: string): Token[][] {
  const splitter = new Splitter();
  let openBlockComments = 0;
  source.split("\n").forEach((text, i) => {
    const trimmed = text.trim();
    if (trimmed === "%{" || trimmed === "#{") openBlockComments++;
    else if (openBlockComments > 0) openBlockComments -= Number(trimmed === "%}" || trimmed === "#}");
    else if (!trimmed.startsWith("%")) splitter.read(text, i + 1);
  });
  splitter.end();
  return splitter.statements;
}
