/** The description's expressions as code for the stack machine in c/measure.c. */
import { parse, print, type Term } from "../../../compat/description/expression.js";
import type { Argument, Expression } from "../../../compat/description/index.js";

const OPERATORS: Readonly<Record<string, string>> = {
  ...{ "?": "CHOOSE", "||": "OR", "&&": "AND", "!": "NOT", negative: "NEGATE" },
  ...{ "==": "EQUAL", "!=": "UNEQUAL", "<": "BELOW", ">": "ABOVE", "<=": "AT_MOST", ">=": "AT_LEAST" },
  ...{ "+": "ADD", "-": "SUBTRACT", "*": "MULTIPLY", "/": "DIVIDE" },
  ...{ max: "MAX", min: "MIN", abs: "ABS", floor: "FLOOR", mod: "MOD" },
};

export const OPERATIONS = ["END", "END_IF", "NUMBER", "SCALAR", "OWNER_SCALAR", "SUM", ...Object.values(OPERATORS)];
export const MOST_OPERANDS = 32;

/** The slots that names refer to: a signature's own, and for a callback its routine's. */
export interface Visible {
  readonly own: readonly Argument[];
  readonly owner?: readonly Argument[];
}

function slotNamed(slots: readonly Argument[] = [], wanted: string): number {
  return slots.findIndex(({ name }) => name === wanted);
}

function instructions(term: Term, visible: Visible, depth = 1): string[] {
  if (depth > MOST_OPERANDS) throw new RangeError("an expression is nested too deeply for the link library");
  if (term.kind === "literal") return [`{OP_NUMBER, 0, ${term.value.toExponential()}}`];
  if (term.kind === "name") {
    const [own, owner] = [slotNamed(visible.own, term.name), slotNamed(visible.owner, term.name)];
    if (own < 0 && owner < 0) throw new RangeError(`the link library has no value for ${term.name}`);
    return [own >= 0 ? `{OP_SCALAR, ${own}}` : `{OP_OWNER_SCALAR, ${owner}}`];
  }
  const { operator, operands } = term;
  if (operator === "sum") {
    return [...instructions(operands[1], visible, depth), `{OP_SUM, ${slotNamed(visible.own, print(operands[0]))}}`];
  }
  return [
    ...operands.flatMap((operand, i) => instructions(operand, visible, depth + i)),
    `{OP_${OPERATORS[operator]}}`,
  ];
}

/** One array holds all the expressions, each distinct one once. */
export class ExpressionTable {
  readonly #starts = new Map<string, number>([["{OP_END}", 0]]);
  #length = 1;

  /** The start of code that is 1 if any condition holds, trying them in order, and otherwise gives `last`. */
  add(last: Expression | undefined, visible: Visible, conditions: readonly Expression[] = []): number {
    if (last === undefined) return 0;
    const tests = conditions.flatMap((condition) => [...instructions(parse(condition), visible), "{OP_END_IF}"]);
    const code = [...tests, ...instructions(parse(last), visible), "{OP_END}"];
    const text = code.join(", ");
    if (!this.#starts.has(text)) {
      this.#starts.set(text, this.#length);
      this.#length += code.length;
    }
    return this.#starts.get(text) as number;
  }

  source(): string {
    if (this.#length > 2 ** 16) throw new RangeError("the link library has too many expressions");
    return `static const Instruction CODE[] = {\n${[...this.#starts.keys()].join(",\n")}};`;
  }
}
