import { checkChoice, checkOptions, resultArray } from "../../base/arguments.js";
import { POSITIVE } from "../../base/elementwise.js";
import { operand, type Recycled, resultCount } from "../../base/recycling/operands.js";
import { gammaDensities, gammaDensity } from "./densities.js";

export interface GammaPdfOptions {
  /** Positive. */
  readonly shape: Recycled;
  /** Positive; the reciprocal of the rate. The default is 1. */
  readonly scale?: Recycled;
  /** Return the logarithm, which stays accurate where the density underflows. The default is false. */
  readonly log?: boolean;
  /** Receives the results, and must have exactly their number of elements. It may be one of the arguments. */
  readonly out?: Float64Array;
}

const OPTION_NAMES = ["shape", "scale", "log", "out"];

/**
 * The gamma density x^(shape - 1)·e^(-x/scale) / (scale^shape·Γ(shape)), within 2 ulp.
 *
 * Numbers give a number. With any array there are as many results as the longest has elements, shorter ones being
 * repeated, and none if one is empty.
 *
 * The density is 0 for negative x, for an infinite argument, and where x/scale overflows. At x = 0 it is Infinity,
 * 1/scale or 0 for a shape below, at or above 1. NaN in `x` gives NaN.
 *
 * @throws ArgumentError if a shape or a scale is not positive, before anything is written
 */
export function gammaPdf(
  x: number,
  options: GammaPdfOptions & { shape: number; scale?: number; out?: undefined },
): number;
export function gammaPdf(x: ArrayLike<number>, options: GammaPdfOptions): Float64Array;
export function gammaPdf(
  x: Recycled,
  options: GammaPdfOptions & ({ shape: ArrayLike<number> } | { scale: ArrayLike<number> } | { out: Float64Array }),
): Float64Array;
export function gammaPdf(x: Recycled, options: GammaPdfOptions): number | Float64Array;
export function gammaPdf(x: Recycled, options: GammaPdfOptions): number | Float64Array {
  checkOptions(options, OPTION_NAMES);
  const { shape, scale = 1, log = false, out } = options;
  const points = operand("x", x);
  const shapes = operand("shape", shape, POSITIVE);
  const scales = operand("scale", scale, POSITIVE);
  checkChoice("log", log, [false, true]);
  const isScalar = typeof x === "number" && typeof shape === "number" && typeof scale === "number" && out === undefined;
  if (isScalar) return gammaDensity(x, shape, scale, log);
  const results = resultArray(out, resultCount(points.length, shapes.length, scales.length));
  gammaDensities(log, points, points.length, shapes, shapes.length, scales, scales.length, results);
  return results;
}
