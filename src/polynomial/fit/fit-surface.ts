import { checkFiniteNumbers, checkObject, checkOptions } from "../../base/arguments.js";
import { newReals } from "../../base/memory.js";
import { checkWeights } from "../../spline/fit/checks.js";
import { checkedPair, type RectangleInput } from "../axes.js";
import { ChebyshevSurface } from "../surface.js";
import { basisAt, normalised } from "../terms.js";
import { checkConstraints, checkOrder, domainFor } from "./checks.js";
import { perUnitOfT } from "./curve-points.js";
import { limitTerms, type WeightedPoints } from "./reduction.js";
import { type PolynomialFitQuality, solveFit } from "./solve.js";

/** The fit, or its partial derivative of these orders in x and y, must have this value at (x, y). */
export interface SurfaceConstraint {
  readonly x: number;
  readonly y: number;
  readonly value: number;
  /** [0, 0] by default. */
  readonly derivative?: ArrayLike<number>;
}

export interface FitChebyshevSurfaceOptions {
  /** The points (x[i], y[i]), scattered in any way. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly z: ArrayLike<number>;
  /** As for `fitChebyshev`. */
  readonly weights?: ArrayLike<number>;
  /** In x and in y. */
  readonly degrees: ArrayLike<number>;
  /** By default the least rectangle that holds the points and constraints. */
  readonly domain?: RectangleInput;
  readonly constraints?: readonly SurfaceConstraint[];
}

export interface ChebyshevSurfaceFit extends PolynomialFitQuality {
  readonly surface: ChebyshevSurface;
}

/**
 * The polynomial of those degrees that meets the constraints and minimises Σ (weight·(z - p(x, y)))².
 * @throws ArgumentError, also if the data do not determine the fit
 * @throws ResourceError past 1000 coefficients
 */
export function fitChebyshevSurface(options: FitChebyshevSurfaceOptions): ChebyshevSurfaceFit {
  checkOptions(options, ["x", "y", "z", "weights", "degrees", "domain", "constraints"]);
  const { x, y, z, weights, domain: given, constraints = [] } = options;
  checkFiniteNumbers("x", x);
  checkFiniteNumbers("y", y, x.length);
  checkFiniteNumbers("z", z, x.length);
  checkWeights(weights, x.length);
  const degrees = checkedPair("degrees", options.degrees);
  const terms = (degrees[0] + 1) * (degrees[1] + 1);
  limitTerms(terms);
  checkConstraints(constraints, ["x", "y", "value"]);
  if (given !== undefined) checkObject("domain", given);
  const [inX, inY] = (["x", "y"] as const).map((axis) =>
    domainFor(
      axis,
      `domain.${axis}`,
      given?.[axis],
      options[axis],
      constraints.map((constraint) => constraint[axis]),
    ),
  );
  const [alongX, alongY] = degrees.map((degree) => newReals(degree + 1));
  function productsAt(p: number, q: number, orders: readonly number[], row: Float64Array): Float64Array {
    basisAt(normalised(p, ...inX), orders[0], alongX);
    basisAt(normalised(q, ...inY), orders[1], alongY);
    for (let k = 0; k < terms; k++) row[k] = alongX[Math.floor(k / alongY.length)] * alongY[k % alongY.length];
    return row;
  }
  const conditions = constraints.map(({ x, y, value, derivative = [0, 0] }, k) => {
    const orders = checkedPair(`constraints[${k}].derivative`, derivative);
    for (const i of [0, 1]) checkOrder(`constraints[${k}].derivative[${i}]`, orders[i], degrees[i]);
    const row = productsAt(x, y, orders, newReals(terms));
    return { row, value: perUnitOfT(perUnitOfT(value, orders[0], inX), orders[1], inY) };
  });
  const points: WeightedPoints = {
    count: x.length,
    basis: (i, row) => productsAt(x[i], y[i], [0, 0], row),
    value: (i) => z[i],
    weight: (i) => weights?.[i] ?? 1,
  };
  const { coefficients, ...quality } = solveFit(points, conditions, terms, { name: "degrees", value: options.degrees });
  return { surface: new ChebyshevSurface({ coefficients, degrees, domain: { x: inX, y: inY } }), ...quality };
}
