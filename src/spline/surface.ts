import { checkChoice, checkObject, checkOptions, finiteCopy, resultArray } from "../base/arguments.js";
import { checkElementwise, type Numbers } from "../base/elementwise.js";
import { newReals } from "../base/memory.js";
import { isNested, type Rows, readRows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { FORMAT_VERSION, openStored } from "../base/stored.js";
import {
  checkPoint,
  checkPoints,
  DERIVATIVE_ORDERS,
  type DerivativeOrder,
  domainOf,
  knotsCopy,
  orderedLimits,
} from "./checks.js";
import { surfaceIntegral } from "./integral.js";
import { ORDER } from "./knots.js";
import { type Orders, surfaceAtPoint, surfaceAtPoints, surfaceOnGrid } from "./surface-values.js";

export interface SurfaceEvaluationOptions {
  /** The order of the partial derivative in x, 0 by default. */
  xDerivative?: DerivativeOrder;
  /** The order of the partial derivative in y, 0 by default. */
  yDerivative?: DerivativeOrder;
}

export type SurfaceArrayOptions = SurfaceEvaluationOptions & { out?: Float64Array };

/** A `Surface` as JSON. */
export interface SurfaceJson {
  format: "bicubic-spline";
  version: 1;
  xKnots: number[];
  yKnots: number[];
  coefficients: number[];
}

/**
 * A bicubic spline in B-spline form. A point outside its domain is an `ArgumentError`. On a line of knots, results are
 * limits from above, except at the upper edges of the domain.
 */
export class Surface {
  /** All the knots along x. Do not change them. */
  readonly xKnots: Float64Array;
  /** All the knots along y. Do not change them. */
  readonly yKnots: Float64Array;
  /** That of B-spline i along x and j along y is at `i * (yKnots.length - 4) + j`. */
  readonly coefficients: Float64Array;

  /** Copies the knots of each axis, which are as for a `Spline`, and the finite coefficients: a row for each B-spline along x. */
  constructor(definition: { xKnots: ArrayLike<number>; yKnots: ArrayLike<number>; coefficients: Rows }) {
    checkObject("definition", definition);
    this.xKnots = knotsCopy("xKnots", definition.xKnots);
    this.yKnots = knotsCopy("yKnots", definition.yKnots);
    const [rows, columns] = [this.xKnots.length - ORDER, this.yKnots.length - ORDER];
    const { coefficients } = definition;
    const flat = isNested(coefficients) ? readRows("coefficients", coefficients, rows, columns) : coefficients;
    this.coefficients = finiteCopy("coefficients", flat, rows * columns);
    serialisable([this.xKnots, this.yKnots, this.coefficients]);
  }

  /** Restores a surface from `JSON.stringify(surface)`, given as text or parsed. */
  static fromJSON(json: unknown): Surface {
    return new Surface(openStored<SurfaceJson>(json, "bicubic-spline"));
  }

  /** On each axis, from the fourth knot to the fourth from last, both included. */
  get domain(): { x: [number, number]; y: [number, number] } {
    return { x: domainOf(this.xKnots), y: domainOf(this.yKnots) };
  }

  /** The value, or a partial derivative, at a point. */
  evaluate(x: number, y: number, options?: SurfaceEvaluationOptions): number;
  /** The value, or a partial derivative, at each point (x[i], y[i]). A number serves for all i. `out` may be `x` or `y`. */
  evaluate(x: ArrayLike<number>, y: Numbers, options?: SurfaceArrayOptions): Float64Array;
  evaluate(x: Numbers, y: ArrayLike<number>, options?: SurfaceArrayOptions): Float64Array;
  evaluate(x: Numbers, y: Numbers, options: SurfaceArrayOptions = {}): number | Float64Array {
    const orders = ordersOf(options);
    if (typeof x !== "object" && typeof y !== "object") {
      checkPoint("x", x, this.xKnots);
      checkPoint("y", y, this.yKnots);
      return surfaceAtPoint(this, orders, x, y);
    }
    const length = checkElementwise({ x, y }) ?? 1;
    const xs = coordinates("x", x, this.xKnots, length);
    const ys = coordinates("y", y, this.yKnots, length);
    const out = resultArray(options.out, length);
    surfaceAtPoints(this, orders, xs, ys, length, out);
    return out;
  }

  /** As `evaluate`, with the result for (x[i], y[j]) at `i * y.length + j`. Lines in order are the fastest. */
  evaluateGrid(x: ArrayLike<number>, y: ArrayLike<number>, options: SurfaceArrayOptions = {}): Float64Array {
    const orders = ordersOf(options);
    checkPoints("x", x, this.xKnots);
    checkPoints("y", y, this.yKnots);
    const out = resultArray(options.out, x.length * y.length);
    surfaceOnGrid(this, orders, finiteCopy("x", x), finiteCopy("y", y), out);
    return out;
  }

  /** The integral over a rectangle in the domain. Each limit defaults to an edge, and a reversed pair changes the sign. */
  integral(options: { xFrom?: number; xTo?: number; yFrom?: number; yTo?: number } = {}): number {
    checkOptions(options, ["xFrom", "xTo", "yFrom", "yTo"]);
    const x = orderedLimits(["xFrom", "xTo"], this.xKnots, options.xFrom, options.xTo);
    const y = orderedLimits(["yFrom", "yTo"], this.yKnots, options.yFrom, options.yTo);
    return x.sign * y.sign * surfaceIntegral(this, x.limits, y.limits);
  }

  /** What `JSON.stringify` writes. `Surface.fromJSON` restores every bit. */
  toJSON(): SurfaceJson {
    return {
      format: "bicubic-spline",
      version: FORMAT_VERSION,
      xKnots: Array.from(this.xKnots),
      yKnots: Array.from(this.yKnots),
      coefficients: Array.from(this.coefficients),
    };
  }
}

/** Checks an array, or repeats a number. */
function coordinates(name: string, values: Numbers, knots: Float64Array, length: number): ArrayLike<number> {
  if (typeof values === "object") {
    checkPoints(name, values, knots, length);
    return values;
  }
  checkPoint(name, values, knots);
  return newReals(length).fill(values);
}

function ordersOf(options: SurfaceEvaluationOptions): Orders {
  checkOptions(options, ["xDerivative", "yDerivative", "out"]);
  const { xDerivative = 0, yDerivative = 0 } = options;
  checkChoice("xDerivative", xDerivative, DERIVATIVE_ORDERS);
  checkChoice("yDerivative", yDerivative, DERIVATIVE_ORDERS);
  return [xDerivative, yDerivative];
}
