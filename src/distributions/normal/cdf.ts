import { checkChoice, checkOptions } from "../../base/arguments.js";
import { TWO_TO_128, TWO_TO_MINUS_128 } from "../../base/constants.js";
import { ddDivide, ddExact, low, sumError } from "../../base/double-double.js";
import { type Elementwise, elementwise, type Numbers, POSITIVE } from "../../base/elementwise.js";
import { normalOutside, normalUpper, normalWithin } from "../../special/error-function.js";
import { TAILS, type Tail } from "./tails.js";

export interface NormalCdfOptions {
  /** The default is 0. */
  readonly mean?: Numbers;
  /** The standard deviation, positive. The default is 1. */
  readonly sd?: Numbers;
  /** Which probability is wanted. The default is `"lower"`. */
  readonly tail?: Tail;
  /** Receives the results, and must have exactly their number of elements. It may be one of the arguments. */
  readonly out?: Float64Array;
}

/** The probability of a position in `TAILS` at the standard deviate z + zLow. */
function standardNormalProbability(z: number, zLow: number, tail: number): number {
  if (tail < 2) return tail === 0 ? normalUpper(-z, -zLow) : normalUpper(z, zLow);
  return tail === 2 ? normalWithin(z, zLow) : normalOutside(z, zLow);
}

/** (x - mean)/sd as a double-double, since a far tail magnifies its rounding error by up to 1400. */
export function ddStandardised(x: number, mean: number, sd: number): number {
  // A power of two that keeps the difference, and the products in the division, in range.
  const scale = sd > 1e200 ? TWO_TO_MINUS_128 : sd < 1e-200 ? TWO_TO_128 : 1;
  const difference = sd > 1e200 ? x * scale - mean * scale : (x - mean) * scale;
  const lost = sd > 1e200 ? sumError(x * scale, -mean * scale) : sumError(x, -mean) * scale;
  const z = difference / (sd * scale);
  return Math.abs(z) < 1e9 && Math.abs(z) > 1e-50 ? ddDivide(difference, lost, sd * scale, 0) : ddExact(z);
}

export function normalProbability(x: number, mean: number, sd: number, tail: number): number {
  return standardNormalProbability(ddStandardised(x, mean, sd), low(), tail);
}

/**
 * A probability of the normal distribution, within 4 ulp in every tail. The two-sided tails are about the mean.
 * @throws ArgumentError if an `sd` is not positive, before anything is written
 */
export function normalCdf<X extends Numbers, Options extends NormalCdfOptions = object>(
  x: X,
  options?: Options,
): Elementwise<X, Options>;
export function normalCdf(x: Numbers, options: NormalCdfOptions = {}): number | Float64Array {
  checkOptions(options, ["mean", "sd", "tail", "out"]);
  const { mean = 0, sd = 1, tail = "lower", out } = options;
  checkChoice("tail", tail, TAILS);
  return elementwise(normalProbability, { x, mean, sd, tail: TAILS.indexOf(tail) }, out, { sd: POSITIVE });
}
