/** Functions whose arguments are each a number or an array, all the arrays being of one length. */
import { checkNumbers, resultArray } from "./arguments.js";
import { ArgumentError } from "./errors.js";

/** One number for all the results, or an array with an element for each. */
export type Numbers = number | ArrayLike<number>;

type KindOf<Value> = [Value] extends [object] ? "array" : [Extract<Value, object>] extends [never] ? never : "either";
type KindsOf<Members> = { [Name in keyof Members]-?: KindOf<Members[Name]> }[keyof Members];

/** What a function gives for the argument `X` and these options: a number, unless any of them is an array. */
export type Elementwise<X, Options = object> = "array" extends KindOf<X> | KindsOf<Options>
  ? Float64Array
  : "either" extends KindOf<X> | KindsOf<Options>
    ? number | Float64Array
    : number;

/** What every element of an argument must satisfy. */
export interface Constraint {
  /** Completes "it must ...". */
  readonly requirement: string;
  readonly least: number;
  readonly most: number;
  readonly isWhole?: boolean;
}

export const POSITIVE: Constraint = { requirement: "be positive", least: Number.MIN_VALUE, most: Infinity };
export const NOT_NEGATIVE: Constraint = { requirement: "be at least 0", least: 0, most: Infinity };
export const PROBABILITY: Constraint = { requirement: "be from 0 to 1", least: 0, most: 1 };

/** Whether a number other than NaN violates the constraint. */
function violates(value: number, { least, most, isWhole }: Constraint): boolean {
  return value < least || value > most || (isWhole === true && value - Math.floor(value) > 0);
}

export function checkNumberOrArray(name: string, value: unknown, length?: number): asserts value is Numbers {
  if (typeof value === "object") checkNumbers(name, value, length);
  else if (typeof value !== "number") throw new ArgumentError(name, value, "be a number or an array of numbers");
}

/**
 * Checks the arguments, and returns the length of the arrays among them, or undefined if all are numbers. NaN passes.
 * @throws ArgumentError
 */
export function checkElementwise<Name extends string>(
  args: Readonly<Record<Name, Numbers>>,
  constraints?: Readonly<Partial<Record<NoInfer<Name>, Constraint>>>,
): number | undefined {
  let length: number | undefined;
  for (const name in args) {
    const value: Numbers = args[name];
    checkNumberOrArray(name, value, length);
    if (typeof value !== "number") length = value.length;
    const constraint = constraints?.[name];
    if (constraint === undefined) continue;
    if (typeof value === "number") {
      if (violates(value, constraint)) throw new ArgumentError(name, value, constraint.requirement);
      continue;
    }
    for (let i = 0; i < value.length; i++) {
      if (violates(value[i], constraint)) throw new ArgumentError(`${name}[${i}]`, value[i], constraint.requirement);
    }
  }
  return length;
}

type ScalarFunction = (a: number, b: number, c: number, d: number) => number;

function valueAt(f: ScalarFunction, i: number, a: Numbers, b: Numbers, c: Numbers, d: Numbers): number {
  const p = typeof a === "number" ? a : a[i];
  const q = typeof b === "number" ? b : b[i];
  const r = typeof c === "number" ? c : c[i];
  const s = typeof d === "number" ? d : d[i];
  return Number.isNaN(p) || Number.isNaN(q) || Number.isNaN(r) || Number.isNaN(s) ? NaN : f(p, q, r, s);
}

/**
 * Applies `f` to up to four arguments, in the order that `args` names them. NaN in any gives NaN, without a call of `f`.
 * Numbers give a number, unless there is an `out`, which may be one of the arguments. `Result` is inferred from the
 * calling function's `Elementwise` type.
 * @throws ArgumentError before anything is written
 */
export function elementwise<Name extends string, Result extends number | Float64Array>(
  f: ScalarFunction,
  args: Readonly<Record<Name, Numbers>>,
  out?: Float64Array,
  constraints?: Readonly<Partial<Record<NoInfer<Name>, Constraint>>>,
): Result {
  const length = checkElementwise(args, constraints);
  const [a, b = 0, c = 0, d = 0] = Object.values<Numbers>(args);
  if (length === undefined && out === undefined) return valueAt(f, 0, a, b, c, d) as Result;
  const results = resultArray(out, length ?? 1);
  for (let i = 0; i < results.length; i++) results[i] = valueAt(f, i, a, b, c, d);
  return results as Result;
}
