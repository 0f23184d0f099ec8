/** Checks of the arguments that curves and surfaces share. */
import { checkFinite, checkNumbers } from "../arguments.js";
import { ArgumentError } from "../errors.js";
import { newReals } from "../memory.js";
import { FEWEST_KNOTS } from "./knots.js";

/** A copy of finite numbers, with -0 as 0 because JSON has no -0. */
export function finiteCopy(name: string, values: ArrayLike<number>, length?: number): Float64Array {
  checkNumbers(name, values, length);
  checkFinite(name, values);
  const copy = newReals(values.length);
  for (let i = 0; i < copy.length; i++) copy[i] = values[i] + 0;
  return copy;
}

/** A copy of a whole knot vector, which must be finite, in order and span an interval. */
export function knotsCopy(name: string, values: ArrayLike<number>): Float64Array {
  const knots = finiteCopy(name, values);
  if (knots.length < FEWEST_KNOTS) throw new ArgumentError(name, values, `have at least ${FEWEST_KNOTS} elements`);
  for (let i = 1; i < knots.length; i++) {
    if (knots[i] < knots[i - 1]) {
      throw new ArgumentError(`${name}[${i}]`, knots[i], `be at least ${name}[${i - 1}] (${knots[i - 1]})`);
    }
  }
  const last = knots.length - 4;
  if (knots[3] === knots[last]) throw new ArgumentError(`${name}[${last}]`, knots[last], `be above ${name}[3]`);
  return knots;
}
