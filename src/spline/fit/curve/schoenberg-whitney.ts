/** Whether abscissae determine a spline. `x` is nondecreasing, and may be longer than `count`. */
import { ORDER } from "../../knots.js";

/** Points passed at a time where they are dense. */
const STRIDE = 64;

/** The number of distinct abscissae, counted no further than `enough`. */
export function countDistinct(x: ArrayLike<number>, count: number, enough: number): number {
  let distinct = 1;
  for (let i = 1; i < count && distinct < enough; i++) {
    if (x[i] !== x[i - 1]) distinct++;
  }
  return distinct;
}

/**
 * The conditions of Schoenberg and Whitney (1953), in their strict form: each B-spline j needs an abscissa of its own,
 * in increasing order, strictly between knots j and j + 4 (or on an end of the domain). Giving each the least abscissa
 * that will do finds such a choice if there is one.
 * @returns the first B-spline that is left without, or -1
 */
export function firstUnsupported(x: ArrayLike<number>, count: number, knots: Float64Array): number {
  const size = knots.length - ORDER;
  let taken = -Infinity;
  for (let j = 0, i = 0; j < size; j++) {
    const above = j < ORDER ? taken : Math.max(taken, knots[j]);
    while (i + STRIDE < count && x[i + STRIDE] <= above) i += STRIDE;
    while (i < count && x[i] <= above) i++;
    if (i === count || (j + ORDER < size && x[i] >= knots[j + ORDER])) return j;
    taken = x[i];
  }
  return -1;
}
