/**
 * Probabilities of counts, within 32 ulp in either tail. k may be any number. Each argument is a number or an array, all
 * the arrays being of one length, and NaN gives NaN. An argument outside its domain throws an `ArgumentError` before
 * anything is written.
 */
import { checkOptions } from "../../base/arguments.js";
import {
  type Constraint,
  checkElementwise,
  type Elementwise,
  elementwise,
  type Numbers,
  PROBABILITY,
} from "../../base/elementwise.js";
import { ArgumentError } from "../../base/errors.js";
import { type ResultOptions, type TailOptions, tailOf } from "../options.js";
import { binomialMass, binomialProbability, poissonMass, poissonProbability } from "./counts.js";
import { hypergeometricMass, hypergeometricProbability } from "./hypergeometric.js";

export interface BinomialParameters {
  /** A whole number. */
  readonly trials: Numbers;
  /** Of success in each, from 0 to 1. */
  readonly probability: Numbers;
}

export interface PoissonParameters {
  /** From 0 to 1e15. */
  readonly mean: Numbers;
}

/** Whole numbers. The count is of the marked items in a sample drawn without replacement. */
export interface HypergeometricParameters {
  readonly population: Numbers;
  /** At most `population`. */
  readonly marked: Numbers;
  /** At most `population`. */
  readonly sample: Numbers;
}

const COUNT: Constraint = { requirement: "be a whole number from 0 to 1e15", least: 0, most: 1e15, isWhole: true };

const DOMAINS = {
  trials: COUNT,
  probability: PROBABILITY,
  mean: { requirement: "be from 0 to 1e15", least: 0, most: 1e15 },
  population: COUNT,
  marked: COUNT,
  sample: COUNT,
};

/** The probability of at most k successes, or in the upper tail of more. */
export function binomialCdf<K extends Numbers, Options extends BinomialParameters & TailOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  const tail = tailOf(options, ["trials", "probability"]);
  const { trials, probability, out } = options;
  return elementwise(binomialProbability, { k, trials, probability, tail }, out, DOMAINS);
}

/** The probability of exactly k successes. */
export function binomialPmf<K extends Numbers, Options extends BinomialParameters & ResultOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  checkOptions(options, ["trials", "probability", "out"]);
  const { trials, probability, out } = options;
  return elementwise(binomialMass, { k, trials, probability }, out, DOMAINS);
}

/** The probability of at most k events, or in the upper tail of more. */
export function poissonCdf<K extends Numbers, Options extends PoissonParameters & TailOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  const tail = tailOf(options, ["mean"]);
  return elementwise(poissonProbability, { k, mean: options.mean, tail }, options.out, DOMAINS);
}

/** The probability of exactly k events. */
export function poissonPmf<K extends Numbers, Options extends PoissonParameters & ResultOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  checkOptions(options, ["mean", "out"]);
  return elementwise(poissonMass, { k, mean: options.mean }, options.out, DOMAINS);
}

function checkPart(name: string, part: Numbers, population: Numbers, length: number): void {
  for (let i = 0; i < length; i++) {
    const value = typeof part === "number" ? part : part[i];
    const most = typeof population === "number" ? population : population[i];
    if (value > most)
      throw new ArgumentError(
        typeof part === "number" ? name : `${name}[${i}]`,
        value,
        `be at most the population, ${most}`,
      );
  }
}

function urnOf(
  k: Numbers,
  { population, sample, marked }: HypergeometricParameters,
): Record<"k" | keyof HypergeometricParameters, Numbers> {
  const urn = { k, population, sample, marked };
  const length = checkElementwise(urn, DOMAINS) ?? 1;
  checkPart("sample", sample, population, length);
  checkPart("marked", marked, population, length);
  return urn;
}

/** The probability of at most k marked items, or in the upper tail of more. Its time grows with the standard deviation. */
export function hypergeometricCdf<K extends Numbers, Options extends HypergeometricParameters & TailOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  const tail = tailOf(options, ["population", "marked", "sample"]);
  return elementwise((x, n, l, m) => hypergeometricProbability(x, n, l, m, tail), urnOf(k, options), options.out);
}

/** The probability of exactly k marked items. */
export function hypergeometricPmf<K extends Numbers, Options extends HypergeometricParameters & ResultOptions>(
  k: K,
  options: Options,
): Elementwise<K, Options> {
  checkOptions(options, ["population", "marked", "sample", "out"]);
  return elementwise(hypergeometricMass, urnOf(k, options), options.out);
}
