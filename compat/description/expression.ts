/**
 * The descriptions' expressions: the syntax that C and JavaScript share, evaluated in doubles, with conditions as 1 or
 * 0. A letter in quotes is its character code, and so is a character scalar, taken as a capital. An enum member is its
 * number. The functions are `max`, `min`, `abs`, `floor`, `mod`, and `sum(array, count)` for an integer input array.
 */
import { enumValue } from "../runtime/enumerations.js";
import type { Expression } from "./types.js";

export type Term =
  | { readonly kind: "literal"; readonly value: number; readonly text: string }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "apply"; readonly operator: Operator; readonly operands: readonly Term[] };

type Operator = keyof typeof OPERATIONS | "sum";

const OPERATIONS = {
  "?": (a: number, b: number, c: number): number => (a !== 0 ? b : c),
  "||": (a: number, b: number): number => Number(a !== 0 || b !== 0),
  "&&": (a: number, b: number): number => Number(a !== 0 && b !== 0),
  "==": (a: number, b: number): number => Number(a === b),
  "!=": (a: number, b: number): number => Number(a !== b),
  "<": (a: number, b: number): number => Number(a < b),
  ">": (a: number, b: number): number => Number(a > b),
  "<=": (a: number, b: number): number => Number(a <= b),
  ">=": (a: number, b: number): number => Number(a >= b),
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  "/": (a: number, b: number): number => a / b,
  "!": (a: number): number => Number(a === 0),
  negative: (a: number): number => -a,
  max: Math.max,
  min: Math.min,
  abs: Math.abs,
  floor: Math.floor,
  mod: (a: number, b: number): number => a % b,
};

/** The count of each function's operands. `max` and `min` take more, and are nested. */
const FUNCTIONS: Readonly<Record<string, number>> = { max: 2, min: 2, abs: 1, floor: 1, mod: 2, sum: 2 };
const LOOSEST_FIRST = ["||", "&&", "== !=", "< > <= >=", "+ -", "* /"].map((level) => level.split(" "));
const NAME = /(?<![\w.'])[A-Za-z][\w.]*/g;
const TOKEN = /[A-Za-z][\w.]*|\d+(?:\.\d+)?(?:e-?\d+)?|'.'|[=!<>]=|&&|\|\||\S/g;

export function apply(operator: Operator, ...operands: Term[]): Term {
  return { kind: "apply", operator, operands };
}

export function parse(expression: Expression): Term {
  const tokens: string[] = expression.match(TOKEN) ?? [];
  let next = 0;

  function accept(token: string): boolean {
    if (tokens[next] !== token) return false;
    next++;
    return true;
  }
  function demand(token: string): void {
    if (!accept(token)) throw new SyntaxError(`expected "${token}" in "${expression}"`);
  }
  function conditional(): Term {
    const condition = chain(0);
    if (!accept("?")) return condition;
    const ifTrue = conditional();
    demand(":");
    return apply("?", condition, ifTrue, conditional());
  }
  function chain(level: number): Term {
    if (level === LOOSEST_FIRST.length) return term();
    let result = chain(level + 1);
    while (LOOSEST_FIRST[level].includes(tokens[next]))
      result = apply(tokens[next++] as Operator, result, chain(level + 1));
    return result;
  }
  function call(name: Operator): Term {
    demand("(");
    let operands = [conditional()];
    while (accept(",")) {
      if (operands.length === 2 && (name === "max" || name === "min")) operands = [apply(name, ...operands)];
      operands.push(conditional());
    }
    demand(")");
    if (operands.length === FUNCTIONS[name]) return apply(name, ...operands);
    throw new SyntaxError(`${name} takes ${FUNCTIONS[name]} operands in "${expression}"`);
  }
  function term(): Term {
    if (accept("!")) return apply("!", term());
    if (accept("-")) return apply("negative", term());
    if (accept("(")) {
      const inner = conditional();
      demand(")");
      return inner;
    }
    const text = tokens[next++] ?? "";
    if (Object.hasOwn(FUNCTIONS, text) && tokens[next] === "(") return call(text as Operator);
    if (/^\d/.test(text)) return { kind: "literal", value: Number(text), text };
    if (/^'.'$/.test(text)) return { kind: "literal", value: text.charCodeAt(1), text };
    if (!/^[A-Za-z]/.test(text)) throw new SyntaxError(`unexpected "${text}" in "${expression}"`);
    const value = enumValue(text);
    return value === undefined ? { kind: "name", name: text } : { kind: "literal", value, text };
  }

  const result = conditional();
  if (next < tokens.length) throw new SyntaxError(`unexpected "${tokens[next]}" in "${expression}"`);
  return result;
}

/** Gives the value of a scalar, such as `m` or `spline.n`, or with `index` an element that `sum` asks for. */
export type Scalars = (name: string, index?: number) => number;

type Evaluator = (scalars: Scalars) => number;

function compile(term: Term): Evaluator {
  if (term.kind === "literal") return () => term.value;
  if (term.kind === "name") return (scalars) => scalars(term.name);
  const [a, b = () => 0, c = () => 0] = term.operands.map(compile);
  if (term.operator === "sum") {
    const array = print(term.operands[0]);
    return (scalars) => {
      let total = 0;
      // An element past the end of the array is NaN, which ends the loop.
      for (let i = 0, count = b(scalars); i < count && !Number.isNaN(total); i++) total += scalars(array, i);
      return total;
    };
  }
  const operation: (a: number, b: number, c: number) => number = OPERATIONS[term.operator];
  if (term.operands.length === 3) return (scalars) => operation(a(scalars), b(scalars), c(scalars));
  return (scalars) => (operation as (a: number, b: number) => number)(a(scalars), b(scalars));
}

const evaluators = new Map<Expression, Evaluator>();

export function evaluate(expression: Expression, scalars: Scalars): number {
  let evaluator = evaluators.get(expression);
  if (evaluator === undefined) {
    evaluator = compile(parse(expression));
    evaluators.set(expression, evaluator);
  }
  return evaluator(scalars);
}

/** How tightly a term binds: -1 for a conditional, then the levels of the binary operators, then the rest. */
function binding(term: Term): number {
  if (term.kind !== "apply") return LOOSEST_FIRST.length;
  const level = LOOSEST_FIRST.findIndex((operators) => operators.includes(term.operator));
  return term.operator === "?" ? -1 : level < 0 ? LOOSEST_FIRST.length : level;
}

function layOut(operator: Operator, [a, b, c]: readonly string[], spell: (name: string) => string): string {
  if (Object.hasOwn(FUNCTIONS, operator)) return `${spell(operator)}(${b === undefined ? a : `${a}, ${b}`})`;
  if (b === undefined) return operator === "!" ? `!${a}` : `-${a}`;
  return operator === "?" ? `${a} ? ${b} : ${c}` : `${a} ${operator} ${b}`;
}

/** The term as an expression, with no more brackets than it needs. */
export function print(term: Term): Expression {
  if (term.kind !== "apply") return term.kind === "name" ? term.name : term.text;
  const isCall = Object.hasOwn(FUNCTIONS, term.operator);
  const operands = term.operands.map((operand, i) => {
    const isBare = isCall || binding(operand) > binding(term) || (i !== 1 && binding(operand) === binding(term));
    return isBare && !(term.operator === "?" && i === 0 && binding(operand) < 0)
      ? print(operand)
      : `(${print(operand)})`;
  });
  return layOut(term.operator, operands, String);
}

/** The expression as C or JavaScript. `spell` gives the text for each name and function, and `literal` for a number. */
export function translate(
  expression: Expression,
  spell: (name: string) => string,
  literal: (value: number) => string = String,
): string {
  function source(term: Term): string {
    if (term.kind !== "apply") return term.kind === "name" ? spell(term.name) : literal(term.value);
    const text = layOut(term.operator, term.operands.map(source), spell);
    return Object.hasOwn(FUNCTIONS, term.operator) ? text : `(${text})`;
  }
  return source(parse(expression));
}

/** The arguments that an expression mentions, each once. */
export function namesIn(expression: Expression): string[] {
  const names = (term: Term): string[] =>
    term.kind === "apply" ? term.operands.flatMap(names) : term.kind === "name" ? [term.name] : [];
  return [...new Set(names(parse(expression)))];
}

/** Replaces whole names in an expression, or in prose. */
export function renameIn(text: string, rename: Readonly<Record<string, string>>): string {
  return text.replace(NAME, (name) => (Object.hasOwn(rename, name) ? rename[name] : name));
}
