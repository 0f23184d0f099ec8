/** Arguments that may be one number or an array of them. */
import { type Constraint, checkNumberOrArray } from "../elementwise.js";
import { ArgumentError } from "../errors.js";

/** One number for all results, or an array that is repeated if it is shorter than the longest argument. */
export type Recycled = number | ArrayLike<number>;

/** The argument as an array. NaN violates the constraint. @throws ArgumentError */
export function operand(name: string, value: Recycled, constraint?: Constraint): ArrayLike<number> {
  checkNumberOrArray(name, value);
  const isOne = typeof value === "number";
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
