/** Assembles Fortran statements from the code parts of lines, in either source form. */

/** In lower case, without blanks or comments. A string or Hollerith constant is one apostrophe. */
export interface Statement {
  readonly text: string;
  /** The line that each character came from. */
  readonly lines: readonly number[];
  /** What its last string holds. */
  readonly literal: string;
}

/** What may stand before the count of a Hollerith constant. */
const BEFORE_HOLLERITH = "(,/=*+-.'";

export class StatementBuilder {
  readonly statements: Statement[] = [];
  /** How many statements ended inside a string or parentheses, or where more must follow. */
  unfinished = 0;
  #characters: string[] = [];
  #lines: number[] = [];
  #depth = 0;
  #quote = "";
  #literal = "";
  #hollerithLeft = 0;

  get isInConstant(): boolean {
    return this.#quote !== "" || this.#hollerithLeft > 0;
  }

  /** Adds the code of one line, up to its comment. Returns whether it ends in an ampersand, which is left out. */
  add(code: string, line: number): boolean {
    const lastMark = code.trimEnd().length - 1;
    for (let i = 0; i < code.length; i++) {
      const character = code[i];
      if (character === "&" && (!this.isInConstant || i === lastMark)) {
        if (
          i === lastMark ||
          code
            .slice(i + 1, i + 200)
            .trimStart()
            .startsWith("!")
        )
          return true;
      }
      if (this.#hollerithLeft > 0) this.#hollerithLeft--;
      else if (this.#quote !== "") this.#continueString(character);
      else if (character === "!") break;
      else if (character === ";") this.end();
      else if (character !== " " && character !== "\t") this.#push(character, line);
    }
    return false;
  }

  /** Blanks that pad a fixed-form line count towards a Hollerith constant. */
  pad(blanks: number): void {
    this.#hollerithLeft = Math.max(0, this.#hollerithLeft - blanks);
  }

  end(): void {
    if (this.#characters.length === 0) return;
    const text = this.#characters.join("");
    if (this.#depth !== 0 || this.isInConstant || /[,=+-]$/.test(text) || isBareCondition(text)) this.unfinished++;
    // A copy has no spare capacity, which would outweigh a short statement.
    this.statements.push({ text, lines: this.#lines.slice(), literal: this.#literal });
    [this.#characters, this.#lines, this.#depth, this.#quote, this.#hollerithLeft] = [[], [], 0, "", 0];
  }

  #continueString(character: string): void {
    if (character === this.#quote) this.#quote = "";
    else this.#literal += character;
  }

  #push(character: string, line: number): void {
    if (character === "(") this.#depth++;
    if (character === ")") this.#depth--;
    if (character === "'" || character === '"') [this.#quote, this.#literal] = [character, ""];
    if (character === "h" || character === "H") this.#hollerithLeft = this.#takeHollerithCount();
    const isDigit = character >= "0" && character <= "9";
    if (isDigit && this.#characters.length === 0) return; // a label
    this.#characters.push(this.isInConstant ? "'" : character <= "Z" ? character.toLowerCase() : character);
    this.#lines.push(line);
  }

  /** Removes and returns the count before an H, or gives 0 if the H is part of a name. */
  #takeHollerithCount(): number {
    const characters = this.#characters;
    let start = characters.length;
    while (start > 0 && characters[start - 1] >= "0" && characters[start - 1] <= "9") start--;
    if (start === characters.length || start === 0) return 0;
    const opening = characters.slice(0, Math.min(start, 12)).join("");
    const isLength = /^[a-z]+\*$/.test(opening) && start === opening.length; // REAL*8 H
    const followsSpacing = opening.startsWith("format(") && characters[start - 1] === "x"; // 1X5HTITLE
    if (!(followsSpacing || (BEFORE_HOLLERITH.includes(characters[start - 1]) && !isLength))) return 0;
    this.#lines.length = start;
    return Number(characters.splice(start).join(""));
  }
}

/** Just after the parenthesis that closes the one at `start`, or the end of the text. */
export function pastParentheses(text: string, start: number): number {
  let depth = 0;
  for (let i = start; i < text.length; i++) {
    if (text[i] === "(") depth++;
    else if (text[i] === ")" && --depth === 0) return i + 1;
  }
  return text.length;
}

function isBareCondition(text: string): boolean {
  return text.startsWith("if(") && pastParentheses(text, 2) === text.length;
}
