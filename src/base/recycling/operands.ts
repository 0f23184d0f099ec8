/** Arguments that may be one number or an array of them. */
import { checkNumbers } from "../arguments.js";
import { ArgumentError } from "../errors.js";

/** One number for all results, or an array that is repeated if it is shorter than the longest argument. */
export type Recycled = number | ArrayLike<number>;

/** What every element must satisfy. NaN satisfies none of these. */
export interface Constraint {
  /** Completes "it must ...". */
  readonly requirement: string;
  readonly least: number;
  readonly most: number;
}

export const POSITIVE: Constraint = { requirement: "be positive", least: Number.MIN_VALUE, most: Infinity };

/** The argument as an array. @throws ArgumentError */
export function operand(name: string, value: Recycled, constraint?: Constraint): ArrayLike<number> {
  const isOne = typeof value === "number";
  if (!isOne && typeof value !== "object") throw new ArgumentError(name, value, "be a number or an array of numbers");
  if (!isOne) checkNumbers(name, value);
  const values = isOne ? [value] : value;
  if (constraint === undefined) return values;
  const { requirement, least, most } = constraint;
  for (let i = 0; i < values.length; i++) {
    if (!(values[i] >= least && values[i] <= most)) {
      throw new ArgumentError(isOne ? name : `${name}[${i}]`, values[i], requirement);
    }
  }
  return values;
}

/** The greatest of the lengths, or 0 if an argument is empty and so has nothing to repeat. */
export function resultCount(first: number, second: number, third: number, fourth = 1): number {
  return Math.min(first, second, third, fourth) === 0 ? 0 : Math.max(first, second, third, fourth);
}
