import { checkChoice, checkOptions, resultArray } from "../../base/arguments.js";
import { POSITIVE, PROBABILITY } from "../../base/elementwise.js";
import { operand, type Recycled, resultCount } from "../../base/recycling/operands.js";
import { normalDeviates } from "./deviates.js";
import { TAILS, type Tail } from "./tails.js";

export interface NormalQuantileOptions {
  /** The default is 0. */
  readonly mean?: Recycled;
  /** The standard deviation, positive. The default is 1. */
  readonly sd?: Recycled;
  /** What `p` is the probability of. The default is `"lower"`. */
  readonly tail?: Tail;
  /** Receives the results, and must have exactly their number of elements. It may be one of the arguments. */
  readonly out?: Float64Array;
}

const OPTION_NAMES = ["mean", "sd", "tail", "out"];

function readTail(tail: Tail): number {
  return TAILS.indexOf(tail);
}

/**
 * The quantile mean + sd·z of a normal distribution, where the standard deviate z is within 2 ulp for every `p` and
 * every tail. The two-sided tails give z ≥ 0, and p = 0 or 1 gives the limit.
 *
 * Numbers give a number. With any array there are as many results as the longest has elements, shorter ones being
 * repeated, and none if one is empty.
 *
 * @throws ArgumentError if a `p` is not from 0 to 1 or an `sd` is not positive, before anything is written
 */
export function normalQuantile(
  p: number,
  options?: NormalQuantileOptions & { mean?: number; sd?: number; out?: undefined },
): number;
export function normalQuantile(p: ArrayLike<number>, options?: NormalQuantileOptions): Float64Array;
export function normalQuantile(
  p: Recycled,
  options: NormalQuantileOptions & ({ mean: ArrayLike<number> } | { sd: ArrayLike<number> } | { out: Float64Array }),
): Float64Array;
export function normalQuantile(p: Recycled, options?: NormalQuantileOptions): number | Float64Array;
export function normalQuantile(p: Recycled, options: NormalQuantileOptions = {}): number | Float64Array {
  checkOptions(options, OPTION_NAMES);
  const { mean = 0, sd = 1, tail = "lower", out } = options;
  const ps = operand("p", p, PROBABILITY);
  const means = operand("mean", mean);
  const sds = operand("sd", sd, POSITIVE);
  checkChoice("tail", tail, TAILS);
  const isScalar = typeof p === "number" && typeof mean === "number" && typeof sd === "number" && out === undefined;
  const results = isScalar ? [NaN] : resultArray(out, resultCount(ps.length, means.length, sds.length));
  normalDeviates(tail, 1, readTail, ps, ps.length, means, means.length, sds, sds.length, results);
  return Array.isArray(results) ? results[0] : results;
}
