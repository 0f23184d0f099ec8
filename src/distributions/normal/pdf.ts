import { checkChoice, checkOptions } from "../../base/arguments.js";
import { ddAdd, ddExact, low, productError } from "../../base/double-double.js";
import { ddLog, expOfSum } from "../../base/elementary/scalar.js";
import { type Elementwise, elementwise, type Numbers, POSITIVE } from "../../base/elementwise.js";
import { HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW } from "../../special/tables/gamma.js";
import type { ResultOptions } from "../options.js";
import { ddStandardised } from "./cdf.js";

export interface NormalPdfOptions extends ResultOptions {
  /** The default is 0. */
  readonly mean?: Numbers;
  /** The standard deviation, positive. The default is 1. */
  readonly sd?: Numbers;
  /** Gives the logarithm, which stays accurate where the density underflows. */
  readonly log?: boolean;
}

/** -z²/2 - log sd - ½·log 2π. It is a double-double, unless the density underflows. */
export function ddNormalLogDensity(x: number, mean: number, sd: number): number {
  if (sd === Infinity) return ddExact(Number.isNaN(x - mean) ? NaN : -Infinity);
  const z = ddStandardised(x, mean, sd);
  const zLow = low();
  const logDivisor = ddAdd(ddLog(sd), low(), HALF_LOG_TWO_PI, HALF_LOG_TWO_PI_LOW);
  if (!(Math.abs(z) < 1e9)) return ddExact(-(z / 2) * z - logDivisor);
  return ddAdd(-logDivisor, -low(), -(z / 2) * z, -productError(z / 2, z) - z * zLow);
}

export function normalDensity(x: number, mean: number, sd: number): number {
  return expOfSum(ddNormalLogDensity(x, mean, sd), low());
}

/**
 * The density of the normal distribution, or its logarithm.
 * @throws ArgumentError if an `sd` is not positive, before anything is written
 */
export function normalPdf<X extends Numbers, Options extends NormalPdfOptions = object>(
  x: X,
  options?: Options,
): Elementwise<X, Options>;
export function normalPdf(x: Numbers, options: NormalPdfOptions = {}): number | Float64Array {
  checkOptions(options, ["mean", "sd", "log", "out"]);
  const { mean = 0, sd = 1, log = false, out } = options;
  checkChoice("log", log, [false, true]);
  return elementwise(log ? ddNormalLogDensity : normalDensity, { x, mean, sd }, out, { sd: POSITIVE });
}
