import { checkCount, checkFiniteNumbers, checkOptions, checkTolerance, finiteCopy } from "../base/arguments.js";
import { checkedFunction, checkFunction, copyResult } from "../base/callbacks.js";
import { ArgumentError } from "../base/errors.js";
import { serialisable } from "../base/serialisable.js";
import { type Cubature, halvingsWithin, integrateOverBox } from "./cubature.js";
import { pointsPerBox, type VectorIntegrand } from "./genz-malik.js";
import type { Integral, IntegralTolerances } from "./types.js";

/** One box of this many dimensions costs a million evaluations, and each further dimension doubles that. */
const MOST_DIMENSIONS = 20;

export interface BoxOptions extends IntegralTolerances {
  /** Opposite corners, with 1 to 20 finite coordinates. */
  readonly from: ArrayLike<number>;
  readonly to: ArrayLike<number>;
  /** Keeps a narrow feature from going unseen. 0 by default. */
  readonly minEvaluations?: number;
  /** At least 2^n + 2n² + 2n + 1 in n dimensions. By default a million, or 100 times that least if it is more. */
  readonly maxEvaluations?: number;
}

export interface VectorBoxOptions extends BoxOptions {
  /** How many numbers f returns. */
  readonly components: number;
}

const BOX_OPTIONS = ["from", "to", "absoluteTolerance", "relativeTolerance", "minEvaluations", "maxEvaluations"];

function checkAndIntegrate(f: VectorIntegrand, components: number, options: BoxOptions): Cubature {
  const from = finiteCopy("from", options.from);
  const n = from.length;
  if (n < 1 || n > MOST_DIMENSIONS) throw new ArgumentError("from", from, `have 1 to ${MOST_DIMENSIONS} elements`);
  const { to, absoluteTolerance = 0, relativeTolerance = 1e-6, minEvaluations = 0 } = options;
  checkFiniteNumbers("to", to, n);
  checkTolerance("absoluteTolerance", absoluteTolerance);
  checkTolerance("relativeTolerance", relativeTolerance);
  checkCount("minEvaluations", minEvaluations, 0);
  const { maxEvaluations = Math.max(1e6, 100 * pointsPerBox(n), minEvaluations) } = options;
  checkCount("maxEvaluations", maxEvaluations, Math.max(pointsPerBox(n), minEvaluations));
  return integrateOverBox(f, components, from, to, n, {
    absoluteTolerance,
    relativeTolerance,
    minHalvings: halvingsWithin(minEvaluations, n),
    maxHalvings: halvingsWithin(maxEvaluations, n),
  });
}

/**
 * The integral of a smooth f over a box, by adaptive cubature of degree 7. `point` is valid only during the call.
 *
 * @throws ArgumentError for a bad option, or if f returns anything but a number
 */
export function integrateBox(f: (point: Float64Array) => number, options: BoxOptions): Integral {
  checkOptions(options, BOX_OPTIONS);
  const checked = checkedFunction("f", f);
  const integrand: VectorIntegrand = (point, values) => {
    values[0] = checked(point);
  };
  const { status, values, errors, evaluations } = checkAndIntegrate(integrand, 1, options);
  return { status, value: values[0], error: errors[0], evaluations };
}

/**
 * As `integrateBox`, for several integrands that are cheaper to evaluate together. The tolerances apply to the largest
 * error and the largest value, so the components should be of like size.
 */
export function integrateVectorBox(
  f: (point: Float64Array) => ArrayLike<number>,
  options: VectorBoxOptions,
): Integral<Float64Array> {
  checkOptions(options, [...BOX_OPTIONS, "components"]);
  checkFunction("f", f);
  checkCount("components", options.components, 1);
  const integrand: VectorIntegrand = (point, values) => copyResult("f", f(point), values);
  const { status, values, errors, evaluations } = checkAndIntegrate(integrand, options.components, options);
  return serialisable({ status, value: Float64Array.from(values), error: Float64Array.from(errors), evaluations });
}
