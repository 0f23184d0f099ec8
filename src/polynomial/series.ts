import { checkCount, checkFiniteNumber, checkOptions, finiteCopy } from "../base/arguments.js";
import {
  checkedLimits,
  type Domain,
  domainCopy,
  type IntegralLimits,
  type PointOptions,
  pointsOf,
} from "../base/domain.js";
import { type Elementwise, elementwise, type Numbers } from "../base/elementwise.js";
import { ArgumentError } from "../base/errors.js";
import { serialisable } from "../base/serialisable.js";
import { FORMAT_VERSION, openStored } from "../base/stored.js";
import { derivativeOf, integralOf, integrated } from "./calculus.js";
import { normalised, seriesAt } from "./terms.js";

/** A `ChebyshevSeries` as JSON. */
export interface ChebyshevSeriesJson {
  format: "chebyshev-series";
  version: 1;
  domain: [number, number];
  coefficients: number[];
}

/** The polynomial Σ coefficients[k]·Tₖ(t), where t runs from -1 to 1 over the domain. No term is halved. */
export class ChebyshevSeries {
  readonly domain: Domain;
  readonly coefficients: Float64Array;

  /** Copies at least one finite coefficient. The domain is [-1, 1] by default. */
  constructor(definition: { coefficients: ArrayLike<number>; domain?: ArrayLike<number> }) {
    checkOptions(definition, ["coefficients", "domain"]);
    const { coefficients, domain = [-1, 1] } = definition;
    this.domain = domainCopy("domain", domain);
    this.coefficients = serialisable(finiteCopy("coefficients", coefficients));
    if (coefficients.length === 0) throw new ArgumentError("coefficients", coefficients, "have at least one element");
  }

  /** Restores a series from `JSON.stringify(series)`, given as text or parsed. */
  static fromJSON(json: unknown): ChebyshevSeries {
    const { coefficients, domain } = openStored<ChebyshevSeriesJson>(json, "chebyshev-series");
    return new ChebyshevSeries({ coefficients, domain: domainCopy("domain", domain) });
  }

  get degree(): number {
    return this.coefficients.length - 1;
  }

  /** The value at a point, or at each of an array. */
  evaluate<X extends Numbers, O extends PointOptions = object>(x: X, options?: O): Elementwise<X, O>;
  evaluate(x: Numbers, options: PointOptions = {}): number | Float64Array {
    checkOptions(options, ["extrapolate", "out"]);
    const { coefficients, domain } = this;
    const valueAt = (point: number): number => seriesAt(coefficients, normalised(point, domain[0], domain[1]));
    return elementwise(valueAt, { x }, options.out, { x: pointsOf(domain, options.extrapolate) });
  }

  /** The derivative of that order, as a series. */
  derivative(order = 1): ChebyshevSeries {
    checkCount("order", order, 0);
    const { coefficients, domain } = this;
    return new ChebyshevSeries({ coefficients: derivativeOf(coefficients, domain, order), domain });
  }

  /** The series whose derivative this is, and whose value at the low end of the domain is `start`, by default 0. */
  antiderivative(options: { start?: number } = {}): ChebyshevSeries {
    checkOptions(options, ["start"]);
    const { start = 0 } = options;
    checkFiniteNumber("start", start);
    const { coefficients, domain } = this;
    return new ChebyshevSeries({ coefficients: integrated(coefficients, domain, start), domain });
  }

  integral(options: IntegralLimits = {}): number {
    return integralOf(this.coefficients, this.domain, checkedLimits(options, this.domain));
  }

  /** What `JSON.stringify` writes. `ChebyshevSeries.fromJSON` restores every bit. */
  toJSON(): ChebyshevSeriesJson {
    const coefficients = Array.from(this.coefficients);
    return { format: "chebyshev-series", version: FORMAT_VERSION, domain: [...this.domain], coefficients };
  }
}
