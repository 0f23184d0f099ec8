import { checkOptions } from "../base/arguments.js";
import { type Constraint, type Elementwise, elementwise, type Numbers } from "../base/elementwise.js";

export interface SpecialOptions {
  /** Receives the results, and must have exactly their number of elements. It may be one of the arguments. */
  readonly out?: Float64Array;
}

/**
 * A function of one real argument: a number gives a number, an array gives a `Float64Array`, and NaN gives NaN.
 * @throws ArgumentError if an element is outside the function's domain, before anything is written
 */
export type SpecialFunction = <X extends Numbers, Options extends SpecialOptions = object>(
  x: X,
  options?: Options,
) => Elementwise<X, Options>;

export function outOf(options: SpecialOptions = {}): Float64Array | undefined {
  checkOptions(options, ["out"]);
  return options.out;
}

export function overNumbers(f: (x: number) => number, domain?: Constraint): SpecialFunction {
  const least = domain?.least ?? -Infinity;
  const apply = (x: Numbers, options?: SpecialOptions): number | Float64Array =>
    typeof x === "number" && x >= least && options === undefined
      ? f(x)
      : elementwise(f, { x }, outOf(options), { x: domain });
  return apply as SpecialFunction;
}
