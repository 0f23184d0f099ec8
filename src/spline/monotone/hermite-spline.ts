import { checkChoice, checkObject, checkOptions, finiteCopy, resultArray } from "../../base/arguments.js";
import { checkedLimits, type IntegralLimits, type PointOptions, pointsOf } from "../../base/domain.js";
import { checkElementwise, type Elementwise, type Numbers } from "../../base/elementwise.js";
import { ArgumentError } from "../../base/errors.js";
import { serialisable } from "../../base/serialisable.js";
import { FORMAT_VERSION, openStored } from "../../base/stored.js";
import { evaluateHermite } from "./many-points.js";
import { integrateHermite, intervalOf, pieceAt } from "./pieces.js";

export interface HermiteEvaluationOptions extends PointOptions {
  /** The order of the derivative, 0 by default. */
  readonly derivative?: 0 | 1;
}

/** A `HermiteSpline` as JSON. */
export interface HermiteSplineJson {
  format: "cubic-hermite";
  version: 1;
  x: number[];
  y: number[];
  slopes: number[];
}

/** A piecewise cubic with a given value and slope at each node, and so a continuous first derivative. */
export class HermiteSpline {
  /** The nodes. Do not change them. */
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly slopes: Float64Array;

  /** Copies at least two strictly increasing x, and a value and a slope for each. All must be finite. */
  constructor(definition: { x: ArrayLike<number>; y: ArrayLike<number>; slopes: ArrayLike<number> }) {
    checkObject("definition", definition);
    const x = finiteCopy("x", definition.x);
    if (x.length < 2) throw new ArgumentError("x", definition.x, "have at least 2 elements");
    for (let i = 1; i < x.length; i++) {
      const width = x[i] - x[i - 1];
      if (width > 0 && width < Infinity) continue;
      throw new ArgumentError(`x[${i}]`, x[i], `be above x[${i - 1}] (${x[i - 1]}), by a finite amount`);
    }
    this.x = x;
    this.y = finiteCopy("y", definition.y, x.length);
    this.slopes = finiteCopy("slopes", definition.slopes, x.length);
    serialisable([this.x, this.y, this.slopes]);
  }

  /** Restores a curve from `JSON.stringify(curve)`, given as text or parsed. */
  static fromJSON(json: unknown): HermiteSpline {
    return new HermiteSpline(openStored<HermiteSplineJson>(json, "cubic-hermite"));
  }

  /** From the first node to the last, both included. */
  get domain(): [number, number] {
    return [this.x[0], this.x[this.x.length - 1]];
  }

  /** The value or the slope at a point, or at each of an array. */
  evaluate<X extends Numbers, O extends HermiteEvaluationOptions = object>(x: X, options?: O): Elementwise<X, O>;
  evaluate(x: Numbers, options: HermiteEvaluationOptions = {}): number | Float64Array {
    checkOptions(options, ["derivative", "extrapolate", "out"]);
    const { derivative = 0, extrapolate, out } = options;
    checkChoice("derivative", derivative, [0, 1]);
    checkElementwise({ x }, { x: pointsOf(this.domain, extrapolate) });
    const isSlope = derivative === 1;
    if (typeof x === "number" && out === undefined) return pieceAt(this, intervalOf(this.x, x), x, isSlope);
    const points = typeof x === "number" ? [x] : x;
    const results = resultArray(out, points.length);
    evaluateHermite(this, points, points.length, isSlope ? undefined : results, isSlope ? results : undefined);
    return results;
  }

  integral(options: IntegralLimits = {}): number {
    return integrateHermite(this, ...checkedLimits(options, this.domain));
  }

  /** What `JSON.stringify` writes. `HermiteSpline.fromJSON` restores every bit. */
  toJSON(): HermiteSplineJson {
    const [x, y, slopes] = [this.x, this.y, this.slopes].map((values) => Array.from(values));
    return { format: "cubic-hermite", version: FORMAT_VERSION, x, y, slopes };
  }
}
