/**
 * Probabilities and quantiles, within 32 ulp in either tail. Each argument is a number or an array, all the arrays being
 * of one length, and NaN gives NaN. An argument outside its domain throws an `ArgumentError` before anything is written.
 */
import { checkOptions } from "../../base/arguments.js";
import { type Elementwise, elementwise, type Numbers, POSITIVE, PROBABILITY } from "../../base/elementwise.js";
import { BETA_SHAPE, betaDensity } from "../../special/incomplete/beta.js";
import { TAILS, type Tail } from "../normal/tails.js";
import { type ResultOptions, type TailOptions, tailOf } from "../options.js";
import { betaDeviate, betaProbability, fDeviate, fProbability, studentDeviate, studentProbability } from "./beta.js";
import { chiSquaredDeviate, chiSquaredProbability, gammaDeviate, gammaProbability } from "./gamma.js";

export interface GammaParameters {
  /** Positive. */
  readonly shape: Numbers;
  /** Positive: the reciprocal of the rate. The default is 1. */
  readonly scale?: Numbers;
}

export interface DegreesOfFreedom {
  /** Positive, and not necessarily whole. */
  readonly df: Numbers;
}

export interface FParameters {
  /** The numerator's degrees of freedom, positive. */
  readonly df1: Numbers;
  /** The denominator's. */
  readonly df2: Numbers;
}

/** The density is proportional to x^(a-1)·(1 - x)^(b-1). Both shapes are positive, and at most 1e100. */
export interface BetaParameters {
  readonly a: Numbers;
  readonly b: Numbers;
}

const DOMAINS = {
  p: PROBABILITY,
  shape: POSITIVE,
  scale: POSITIVE,
  df: POSITIVE,
  df1: POSITIVE,
  df2: POSITIVE,
  a: BETA_SHAPE,
  b: BETA_SHAPE,
};

/** A probability of the gamma distribution. */
export function gammaCdf<X extends Numbers, Options extends GammaParameters & TailOptions>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["shape", "scale"]);
  const { shape, scale = 1, out } = options;
  return elementwise(gammaProbability, { x, shape, scale, tail }, out, DOMAINS);
}

/** The inverse of `gammaCdf`. A `p` of 0 or 1 gives the limit. */
export function gammaQuantile<X extends Numbers, Options extends GammaParameters & TailOptions>(
  p: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["shape", "scale"]);
  const { shape, scale = 1, out } = options;
  return elementwise(gammaDeviate, { p, shape, scale, tail }, out, DOMAINS);
}

/** A probability of the χ² distribution. */
export function chiSquaredCdf<X extends Numbers, Options extends DegreesOfFreedom & TailOptions>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df"]);
  const { df, out } = options;
  return elementwise(chiSquaredProbability, { x, df, tail }, out, DOMAINS);
}

/** The inverse of `chiSquaredCdf`. A `p` of 0 or 1 gives the limit. */
export function chiSquaredQuantile<X extends Numbers, Options extends DegreesOfFreedom & TailOptions>(
  p: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df"]);
  const { df, out } = options;
  return elementwise(chiSquaredDeviate, { p, df, tail }, out, DOMAINS);
}

/** A probability of Student's t distribution. */
export function studentTCdf<X extends Numbers, Options extends DegreesOfFreedom & TailOptions<Tail>>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df"], TAILS);
  const { df, out } = options;
  return elementwise(studentProbability, { x, df, tail }, out, DOMAINS);
}

/** The inverse of `studentTCdf`. A `p` of 0 or 1 gives the limit, and a two-sided tail gives t ≥ 0. */
export function studentTQuantile<X extends Numbers, Options extends DegreesOfFreedom & TailOptions<Tail>>(
  p: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df"], TAILS);
  const { df, out } = options;
  return elementwise(studentDeviate, { p, df, tail }, out, DOMAINS);
}

/** A probability of the F distribution. */
export function fCdf<X extends Numbers, Options extends FParameters & TailOptions>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df1", "df2"]);
  const { df1, df2, out } = options;
  return elementwise(fProbability, { x, df1, df2, tail }, out, DOMAINS);
}

/** The inverse of `fCdf`. A `p` of 0 or 1 gives the limit. */
export function fQuantile<X extends Numbers, Options extends FParameters & TailOptions>(
  p: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["df1", "df2"]);
  const { df1, df2, out } = options;
  return elementwise(fDeviate, { p, df1, df2, tail }, out, DOMAINS);
}

/** A probability of the beta distribution. */
export function betaCdf<X extends Numbers, Options extends BetaParameters & TailOptions>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["a", "b"]);
  const { a, b, out } = options;
  return elementwise(betaProbability, { x, a, b, tail }, out, DOMAINS);
}

/** The inverse of `betaCdf`. A `p` of 0 or 1 gives the limit. */
export function betaQuantile<X extends Numbers, Options extends BetaParameters & TailOptions>(
  p: X,
  options: Options,
): Elementwise<X, Options> {
  const tail = tailOf(options, ["a", "b"]);
  const { a, b, out } = options;
  return elementwise(betaDeviate, { p, a, b, tail }, out, DOMAINS);
}

/** The density of the beta distribution: 0 outside [0, 1], and its limit at the ends. */
export function betaPdf<X extends Numbers, Options extends BetaParameters & ResultOptions>(
  x: X,
  options: Options,
): Elementwise<X, Options> {
  checkOptions(options, ["a", "b", "out"]);
  const { a, b, out } = options;
  return elementwise(betaDensity, { x, a, b }, out, DOMAINS);
}
