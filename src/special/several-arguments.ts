/** Each argument is a number or an array, all the arrays being of one length. */
import { type Elementwise, elementwise, NOT_NEGATIVE, type Numbers } from "../base/elementwise.js";
import * as carlson from "./carlson/index.js";
import { outOf, type SpecialOptions } from "./over-numbers.js";
import * as psi from "./polygamma.js";

const DOMAIN = { x: NOT_NEGATIVE, y: NOT_NEGATIVE, z: NOT_NEGATIVE };

/**
 * The derivative of ψ of an order from 0 to 100. At 0 and at a negative whole number it is Infinity for an odd order
 * and NaN for an even one.
 */
export function polygamma<K extends Numbers, X extends Numbers, Options extends SpecialOptions = object>(
  order: K,
  x: X,
  options?: Options,
): Elementwise<X, Options & { order: K }> {
  return elementwise(psi.polygamma, { x, order }, outOf(options), { order: psi.ORDERS });
}

/** Carlson's RC(x, y) = RF(x, y, y), for x ≥ 0. For y < 0 it is the Cauchy principal value. */
export function carlsonRC<X extends Numbers, Y extends Numbers, Options extends SpecialOptions = object>(
  x: X,
  y: Y,
  options?: Options,
): Elementwise<X, Options & { y: Y }> {
  return elementwise(carlson.carlsonRC, { x, y }, outOf(options), { x: NOT_NEGATIVE });
}

/** Carlson's elliptic integral of the first kind, for x, y, z ≥ 0. It is Infinity if two are 0. */
export function carlsonRF<
  X extends Numbers,
  Y extends Numbers,
  Z extends Numbers,
  Options extends SpecialOptions = object,
>(x: X, y: Y, z: Z, options?: Options): Elementwise<X, Options & { y: Y; z: Z }> {
  return elementwise(carlson.carlsonRF, { x, y, z }, outOf(options), DOMAIN);
}

/** Carlson's elliptic integral of the second kind, RJ(x, y, z, z). */
export function carlsonRD<
  X extends Numbers,
  Y extends Numbers,
  Z extends Numbers,
  Options extends SpecialOptions = object,
>(x: X, y: Y, z: Z, options?: Options): Elementwise<X, Options & { y: Y; z: Z }> {
  return elementwise(carlson.carlsonRD, { x, y, z }, outOf(options), DOMAIN);
}

/**
 * Carlson's elliptic integral of the third kind, for x, y, z ≥ 0. For p < 0 it is the Cauchy principal value. It is
 * infinite if p or two of the others are 0, and NaN for arguments over 1e511 apart, or 1e210 for a principal value.
 */
export function carlsonRJ<
  X extends Numbers,
  Y extends Numbers,
  Z extends Numbers,
  P extends Numbers,
  Options extends SpecialOptions = object,
>(x: X, y: Y, z: Z, p: P, options?: Options): Elementwise<X, Options & { y: Y; z: Z; p: P }> {
  return elementwise(carlson.carlsonRJ, { x, y, z, p }, outOf(options), DOMAIN);
}
