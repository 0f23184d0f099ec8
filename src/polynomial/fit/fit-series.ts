import { checkCount, checkFiniteNumbers, checkOptions } from "../../base/arguments.js";
import { checkWeights } from "../../spline/fit/checks.js";
import { inOrder } from "../../spline/fit/curve/order.js";
import { ChebyshevSeries } from "../series.js";
import { checkConstraints, checkOrder, domainFor } from "./checks.js";
import { type CurveConstraint, curveCondition, curvePoints } from "./curve-points.js";
import { limitTerms } from "./reduction.js";
import { type PolynomialFitQuality, solveFit } from "./solve.js";

export interface FitChebyshevOptions {
  /** Abscissae, in any order. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  /** Multiply the residuals, so use 1 / standard deviation. Zero is allowed. By default all are 1. */
  readonly weights?: ArrayLike<number>;
  readonly degree: number;
  /** By default the range of the points and constraints. */
  readonly domain?: ArrayLike<number>;
  readonly constraints?: readonly CurveConstraint[];
}

export interface ChebyshevFit extends PolynomialFitQuality {
  readonly series: ChebyshevSeries;
}

/**
 * The polynomial of that degree that meets the constraints and minimises Σ (weight·(y - p(x)))². With as many points and
 * constraints as coefficients, it interpolates.
 *
 * @example
 * const { series } = fitChebyshev({ x, y, degree: 5, constraints: [{ x: 0, derivative: 1, value: 0 }] });
 * @throws ArgumentError, also if the data do not determine the fit
 * @throws ResourceError past 1000 coefficients
 */
export function fitChebyshev(options: FitChebyshevOptions): ChebyshevFit {
  checkOptions(options, ["x", "y", "weights", "degree", "domain", "constraints"]);
  const { x, y, weights, degree, constraints = [] } = options;
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkWeights(weights, x.length);
  checkCount("degree", degree, 0);
  limitTerms(degree + 1);
  checkConstraints(constraints, ["x", "value"]);
  for (const [k, { derivative = 0 }] of constraints.entries())
    checkOrder(`constraints[${k}].derivative`, derivative, degree);
  const domain = domainFor(
    "x",
    "domain",
    options.domain,
    x,
    constraints.map((constraint) => constraint.x),
  );
  const conditions = constraints.map((constraint) => curveCondition(constraint, domain, degree + 1));
  // `reducePoints` merges only adjacent ties, and unmerged ones lose digits only under large weights.
  const given = { count: x.length, x, values: y, weights };
  const data = weights === undefined ? given : inOrder(given);
  const points = curvePoints({ ...data, y: data.values }, domain, constraints);
  const { coefficients, ...quality } = solveFit(points, conditions, degree + 1, { name: "degree", value: degree });
  return { series: new ChebyshevSeries({ coefficients, domain }), ...quality };
}
