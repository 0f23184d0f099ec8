/** The least-squares line y = intercept + slope·x, from sums of deviations about the means. */
import { checkChoice, checkFiniteNumbers, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { exponentOf, largest, shifted, unitScale } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";

export interface LineData {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** How many times each point counts, which need not be a whole number. 1 by default. */
  readonly frequencies?: ArrayLike<number>;
  /** Fixes the intercept at 0. Deviations are then taken from 0, not from the means. */
  readonly throughOrigin?: boolean;
}

export interface LineCoefficient {
  readonly value: number;
  readonly standardError: number;
  /** The value over its standard error: infinite for an exact fit, and 0 if the value is 0. */
  readonly t: number;
}

export interface LineVariable {
  readonly mean: number;
  readonly standardDeviation: number;
}

/** What is undefined, such as the errors of a line through two points, is NaN. */
export interface LineFit {
  readonly slope: LineCoefficient;
  readonly intercept: LineCoefficient;
  readonly x: LineVariable;
  readonly y: LineVariable;
  readonly correlation: number;
  readonly sumsOfSquares: { readonly regression: number; readonly residual: number; readonly total: number };
  /** Of the residuals. */
  readonly degreesOfFreedom: number;
}

type Sum = (term: (i: number) => number) => number;

/** A variable times 2^exponent, which keeps its squares in range. */
interface Centred {
  readonly exponent: number;
  readonly mean: number;
  readonly deviations: Float64Array;
  readonly squares: number;
}

/** Starts from one of the values, so that equal values leave no deviation, and corrects the mean twice. */
function centre({ frequencies, throughOrigin }: LineData, values: ArrayLike<number>, sum: Sum): Centred {
  const counts = (i: number): boolean => frequencies?.[i] !== 0;
  const deviations = newReals(values.length).map((_, i) => (counts(i) ? values[i] : 0));
  const scale = unitScale(largest(deviations));
  const meanAbout = (origin: number): number => sum((i) => deviations[i] * scale - origin) / sum(() => 1);
  const first = deviations[deviations.findIndex((_, i) => counts(i))] * scale;
  const mean = throughOrigin ? 0 : first + meanAbout(first);
  const rest = throughOrigin ? 0 : meanAbout(mean);
  for (let i = 0; i < deviations.length; i++) deviations[i] = deviations[i] * scale - mean - rest;
  const squares = sum((i) => deviations[i] * deviations[i]);
  return { exponent: exponentOf(scale), mean: mean + rest, deviations, squares };
}

function coefficient(value: number, variance: number, exponent: number): LineCoefficient {
  const error = Math.sqrt(variance);
  return {
    value: shifted(value, exponent),
    standardError: shifted(error, exponent),
    t: value === 0 ? 0 : value / error,
  };
}

/** Without checks. NaN propagates, and equal x give a slope of NaN. */
export function regress(data: LineData): LineFit {
  const { frequencies, throughOrigin } = data;
  const sum: Sum = (term) => {
    let total = 0;
    for (let i = 0; i < data.x.length; i++) total += (frequencies?.[i] ?? 1) * term(i);
    return total;
  };
  const count = sum(() => 1);
  const [x, y] = [centre(data, data.x, sum), centre(data, data.y, sum)];
  const products = sum((i) => x.deviations[i] * y.deviations[i]);
  const slope = products / x.squares;
  const residuals = y.deviations.map((value, i) => value - slope * x.deviations[i]);
  const residual = sum((i) => residuals[i] * residuals[i]);
  const degreesOfFreedom = count - (throughOrigin ? 1 : 2);
  const variance = degreesOfFreedom > 0 ? residual / degreesOfFreedom : Number.NaN;
  const leverage = throughOrigin ? 0 : 1 / count + (x.mean * x.mean) / x.squares;
  const summary = ({ mean, squares, exponent }: Centred): LineVariable => ({
    mean: shifted(mean, -exponent),
    standardDeviation: shifted(Math.sqrt(squares / (degreesOfFreedom + 1)), -exponent),
  });
  const unscaled = (squares: number): number => shifted(squares, -2 * y.exponent);
  return {
    slope: coefficient(slope, variance / x.squares, x.exponent - y.exponent),
    intercept: coefficient(y.mean - slope * x.mean, variance * leverage, -y.exponent),
    x: summary(x),
    y: summary(y),
    correlation: Math.max(-1, Math.min(1, products / Math.sqrt(x.squares) / Math.sqrt(y.squares))),
    sumsOfSquares: { regression: unscaled(slope * products), residual: unscaled(residual), total: unscaled(y.squares) },
    degreesOfFreedom,
  };
}

/**
 * Simple linear regression, with standard errors and the analysis of variance.
 * @throws ArgumentError for a number that is not finite, a negative frequency, or x that do not fix the slope
 */
export function fitLine(data: LineData): LineFit {
  checkOptions(data, ["x", "y", "frequencies", "throughOrigin"]);
  const { x, y, frequencies, throughOrigin = false } = data;
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkChoice("throughOrigin", throughOrigin, [false, true]);
  if (frequencies !== undefined) {
    checkFiniteNumbers("frequencies", frequencies, x.length);
    const i = Array.from(frequencies).findIndex((frequency) => frequency < 0);
    if (i >= 0) throw new ArgumentError(`frequencies[${i}]`, frequencies[i], "not be negative");
  }
  const fit = regress(data);
  if (!Number.isNaN(fit.slope.value)) return fit;
  throw new ArgumentError("x", x, `have ${throughOrigin ? "a value other than 0" : "two different values"} that count`);
}
