/** Checks of the arguments that curves and surfaces share. */
import { checkNumber, checkNumbers, finiteCopy } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import type { Limits } from "./integral.js";
import { FEWEST_KNOTS, firstOutside } from "./knots.js";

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

/** The order of a derivative. */
export type DerivativeOrder = 0 | 1 | 2 | 3;

export const DERIVATIVE_ORDERS: readonly DerivativeOrder[] = [0, 1, 2, 3];

export function domainOf(knots: Float64Array): [number, number] {
  return [knots[3], knots[knots.length - 4]];
}

function outsideDomain(name: string, value: number, knots: Float64Array): ArgumentError {
  return new ArgumentError(name, value, `be in the domain [${domainOf(knots).join(", ")}]`);
}

export function checkPoint(name: string, x: unknown, knots: Float64Array): asserts x is number {
  checkNumber(name, x);
  if (!(x >= knots[3] && x <= knots[knots.length - 4])) throw outsideDomain(name, x, knots);
}

export function checkPoints(
  name: string,
  x: unknown,
  knots: Float64Array,
  length?: number,
): asserts x is ArrayLike<number> {
  checkNumbers(name, x, length);
  const i = firstOutside(knots, x, x.length);
  if (i >= 0) throw outsideDomain(`${name}[${i}]`, x[i], knots);
}

/** Limits of integration, which default to the ends of the domain: in order, with -1 for the sign if they were not. */
export function orderedLimits(
  names: readonly [from: string, to: string],
  knots: Float64Array,
  from: number = knots[3],
  to: number = knots[knots.length - 4],
): { limits: Limits; sign: number } {
  checkPoint(names[0], from, knots);
  checkPoint(names[1], to, knots);
  return from <= to ? { limits: [from, to], sign: 1 } : { limits: [to, from], sign: -1 };
}
