/** Parses the table's expressions, and turns them into a value or into C or TypeScript source. */
import { enumValue } from "../runtime/enumerations.js";
import type { Expression } from "./types.js";

type Operator = keyof typeof OPERATIONS;

/** Gives a meaning to each kind of term. */
interface Semantics<Result> {
  literal(value: number): Result;
  name(name: string): Result;
  binary(operator: Operator, left: Result, right: Result): Result;
  choose(condition: Result, ifTrue: Result, ifFalse: Result): Result;
}

const OPERATIONS = {
  "||": (a: number, b: number): number => Number(a !== 0 || b !== 0),
  "&&": (a: number, b: number): number => Number(a !== 0 && b !== 0),
  "==": (a: number, b: number): number => Number(a === b),
  "!=": (a: number, b: number): number => Number(a !== b),
  "<": (a: number, b: number): number => Number(a < b),
  ">": (a: number, b: number): number => Number(a > b),
  "+": (a: number, b: number): number => a + b,
  "-": (a: number, b: number): number => a - b,
  "*": (a: number, b: number): number => a * b,
  /** The table only divides where nothing remains. */
  "/": (a: number, b: number): number => a / b,
  max: (a: number, b: number): number => Math.max(a, b),
  min: (a: number, b: number): number => Math.min(a, b),
};

const LOOSEST_FIRST: readonly (readonly string[])[] = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<", ">"],
  ["+", "-"],
  ["*", "/"],
];
const NAME = /[A-Za-z][\w.]*/g;
const TOKEN = /[A-Za-z][\w.]*|\d+|[=!]=|&&|\|\||\S/g;

function interpret<Result>(expression: Expression, semantics: Semantics<Result>): Result {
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
  function conditional(): Result {
    const condition = chain(0);
    if (!accept("?")) return condition;
    const ifTrue = conditional();
    demand(":");
    return semantics.choose(condition, ifTrue, conditional());
  }
  function chain(level: number): Result {
    if (level === LOOSEST_FIRST.length) return term();
    let result = chain(level + 1);
    while (LOOSEST_FIRST[level].includes(tokens[next])) {
      result = semantics.binary(tokens[next++] as Operator, result, chain(level + 1));
    }
    return result;
  }
  function bracketed(combiner?: Operator): Result {
    demand("(");
    let result = conditional();
    while (combiner !== undefined && accept(",")) result = semantics.binary(combiner, result, conditional());
    demand(")");
    return result;
  }
  function term(): Result {
    if (tokens[next] === "(") return bracketed();
    const token = tokens[next++] ?? "";
    if (token === "max" || token === "min") return bracketed(token);
    if (/^\d/.test(token)) return semantics.literal(Number(token));
    if (!/^[A-Za-z]/.test(token)) throw new SyntaxError(`unexpected "${token}" in "${expression}"`);
    const constant = enumValue(token);
    return constant === undefined ? semantics.name(token) : semantics.literal(constant);
  }

  const result = conditional();
  if (next < tokens.length) throw new SyntaxError(`unexpected "${tokens[next]}" in "${expression}"`);
  return result;
}

/** Gives the value of an input scalar, such as `m` or `spline.n`. */
export type Scalars = (name: string) => number;

type Evaluator = (scalars: Scalars) => number;

const evaluators = new Map<Expression, Evaluator>();

/** The expression's value. A condition gives 1 or 0. */
export function evaluate(expression: Expression, scalars: Scalars): number {
  let evaluator = evaluators.get(expression);
  if (evaluator === undefined) {
    evaluator = interpret<Evaluator>(expression, {
      literal: (value) => () => value,
      name: (name) => (scope) => scope(name),
      binary: (operator, left, right) => (scope) => OPERATIONS[operator](left(scope), right(scope)),
      choose: (condition, ifTrue, ifFalse) => (scope) => (condition(scope) !== 0 ? ifTrue(scope) : ifFalse(scope)),
    });
    evaluators.set(expression, evaluator);
  }
  return evaluator(scalars);
}

/** The expression as source text. `spell` gives the target language's text for each name, `max` and `min` included. */
export function translate(expression: Expression, spell: (name: string) => string): string {
  return interpret<string>(expression, {
    literal: String,
    name: spell,
    binary: (operator, left, right) =>
      operator === "max" || operator === "min"
        ? `${spell(operator)}(${left}, ${right})`
        : `(${left} ${operator} ${right})`,
    choose: (condition, ifTrue, ifFalse) => `(${condition} ? ${ifTrue} : ${ifFalse})`,
  });
}

/** Replaces whole names in an expression. */
export function renameIn(text: string, rename: Readonly<Record<string, string>>): string {
  return text.replace(NAME, (name) => (Object.hasOwn(rename, name) ? rename[name] : name));
}
