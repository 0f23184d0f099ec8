/** Each argument is a number or an array, all the arrays being of one length. */
import {
  type Elementwise,
  elementwise,
  NOT_NEGATIVE,
  type Numbers,
  POSITIVE,
  PROBABILITY,
} from "../../base/elementwise.js";
import { UPPER } from "../../distributions/normal/tails.js";
import { type TailOptions, tailOf } from "../../distributions/options.js";
import { BETA_SHAPE, betaTail } from "./beta.js";
import { gammaTail } from "./gamma-cells.js";

/** The regularised incomplete gamma function P(a, x), or as the upper tail Q(a, x) = 1 - P(a, x), for a > 0 and x ≥ 0. */
export function incompleteGamma<A extends Numbers, X extends Numbers, Options extends TailOptions = object>(
  a: A,
  x: X,
  options?: Options,
): Elementwise<X, Options & { a: A }> {
  const isUpper = options !== undefined && tailOf(options, []) === UPPER;
  return elementwise((shape, at) => gammaTail(at, shape, 1, isUpper), { a, x }, options?.out, {
    a: POSITIVE,
    x: NOT_NEGATIVE,
  });
}

/** The regularised incomplete beta function I_x(a, b), or as the upper tail 1 - I_x(a, b), for x from 0 to 1. */
export function incompleteBeta<
  A extends Numbers,
  B extends Numbers,
  X extends Numbers,
  Options extends TailOptions = object,
>(a: A, b: B, x: X, options?: Options): Elementwise<X, Options & { a: A; b: B }> {
  const isUpper = options !== undefined && tailOf(options, []) === UPPER;
  const domains = { a: BETA_SHAPE, b: BETA_SHAPE, x: PROBABILITY };
  return elementwise((first, second, at) => betaTail(at, first, second, isUpper), { a, b, x }, options?.out, domains);
}
