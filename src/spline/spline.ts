import { checkChoice, checkObject, checkOptions, finiteCopy, resultArray } from "../base/arguments.js";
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
import { curveIntegral, wholeIntegral } from "./integral.js";
import { findInterval, findIntervalFromLeft, ORDER } from "./knots.js";
import { derivativesAt, valueAt } from "./piece.js";

/** Which limit to take at a knot. */
export type Side = "left" | "right";

const SIDES: readonly Side[] = ["left", "right"];

export interface SplineEvaluationOptions {
  /** The order of the derivative, 0 by default. */
  derivative?: DerivativeOrder;
  /** Which limit to take at a knot, "right" by default. At an end of the domain it is the one from inside. */
  side?: Side;
}

/** A `Spline` as JSON. */
export interface SplineJson {
  format: "cubic-spline";
  version: 1;
  knots: number[];
  coefficients: number[];
}

const scratch = /* @__PURE__ */ new Float64Array(ORDER);

/** A cubic spline in B-spline form. A point outside its domain is an `ArgumentError`. */
export class Spline {
  /** All the knots, those at and beyond the ends of the domain included. Do not change them. */
  readonly knots: Float64Array;
  /** One for each B-spline: four fewer than the knots. */
  readonly coefficients: Float64Array;

  /** Copies at least eight finite, nondecreasing knots, and four fewer finite coefficients. */
  constructor(definition: { knots: ArrayLike<number>; coefficients: ArrayLike<number> }) {
    checkObject("definition", definition);
    this.knots = knotsCopy("knots", definition.knots);
    this.coefficients = finiteCopy("coefficients", definition.coefficients, this.knots.length - ORDER);
    serialisable([this.knots, this.coefficients]);
  }

  /** Restores a spline from `JSON.stringify(spline)`, given as text or parsed. */
  static fromJSON(json: unknown): Spline {
    return new Spline(openStored<SplineJson>(json, "cubic-spline"));
  }

  /** From the fourth knot to the fourth from last, both included. */
  get domain(): [number, number] {
    return domainOf(this.knots);
  }

  /** The value, or one derivative, at a point. */
  evaluate(x: number, options?: SplineEvaluationOptions): number;
  /** The value, or one derivative, at each point. `out` may be `x`. */
  evaluate(x: ArrayLike<number>, options?: SplineEvaluationOptions & { out?: Float64Array }): Float64Array;
  evaluate(
    x: number | ArrayLike<number>,
    options: SplineEvaluationOptions & { out?: Float64Array } = {},
  ): number | Float64Array {
    checkOptions(options, ["derivative", "side", "out"]);
    const { derivative = 0, side = "right" } = options;
    if (derivative !== 0) checkChoice("derivative", derivative, DERIVATIVE_ORDERS);
    const fromLeft = isLeft(side);
    if (typeof x !== "object") {
      checkPoint("x", x, this.knots);
      return derivativeAt(this, x, derivative, fromLeft);
    }
    checkPoints("x", x, this.knots);
    const out = resultArray(options.out, x.length);
    for (let i = 0; i < out.length; i++) out[i] = derivativeAt(this, x[i], derivative, fromLeft);
    return out;
  }

  /** The value and derivatives 1 to 3 at a point. `side` is as for `evaluate`. */
  derivatives(x: number, options: { side?: Side; out?: Float64Array } = {}): Float64Array {
    checkOptions(options, ["side", "out"]);
    const { side = "right" } = options;
    checkPoint("x", x, this.knots);
    const interval = intervalOnSide(this.knots, x, isLeft(side));
    const out = resultArray(options.out, ORDER);
    derivativesAt(this.knots, this.coefficients, interval, x, out);
    return out;
  }

  /** The integral between limits in the domain, which default to its ends. It changes sign if `from > to`. */
  integral(options: { from?: number; to?: number } = {}): number {
    checkOptions(options, ["from", "to"]);
    const { knots, coefficients } = this;
    const { limits, sign } = orderedLimits(["from", "to"], knots, options.from, options.to);
    const coversAllKnots = limits[0] === knots[0] && limits[1] === knots[knots.length - 1];
    if (coversAllKnots) return sign * wholeIntegral(knots, knots.length, coefficients);
    return sign * curveIntegral(knots, knots.length, coefficients, limits);
  }

  /** What `JSON.stringify` writes. `Spline.fromJSON` restores every bit. */
  toJSON(): SplineJson {
    return {
      format: "cubic-spline",
      version: FORMAT_VERSION,
      knots: Array.from(this.knots),
      coefficients: Array.from(this.coefficients),
    };
  }
}

function isLeft(side: Side): boolean {
  if (side !== "right") checkChoice("side", side, SIDES);
  return side === "left";
}

function intervalOnSide(knots: Float64Array, x: number, fromLeft: boolean): number {
  return fromLeft ? findIntervalFromLeft(knots, knots.length, x) : findInterval(knots, knots.length, x);
}

function derivativeAt({ knots, coefficients }: Spline, x: number, order: number, fromLeft: boolean): number {
  const interval = intervalOnSide(knots, x, fromLeft);
  if (order === 0) return valueAt(knots, coefficients, interval, x);
  derivativesAt(knots, coefficients, interval, x, scratch);
  return scratch[order];
}
