import { checkNumbers, checkObject, checkOptions, finiteCopy } from "../base/arguments.js";
import { type PointOptions, pointsOf } from "../base/domain.js";
import { checkElementwise, type Elementwise, elementwise, type Numbers } from "../base/elementwise.js";
import { ArgumentError } from "../base/errors.js";
import { isNested, type Rows, readRows } from "../base/rows.js";
import { serialisable } from "../base/serialisable.js";
import { FORMAT_VERSION, openStored } from "../base/stored.js";
import { alongAxes, checkedPair, type Rectangle, type RectangleInput, rectangleCopy, splitRows } from "./axes.js";
import { derivativeOf, integralOf } from "./calculus.js";
import { normalised, sectionAt, seriesAt } from "./terms.js";

/** A `ChebyshevSurface` as JSON. */
export interface ChebyshevSurfaceJson {
  format: "chebyshev-surface";
  version: 1;
  domain: { x: [number, number]; y: [number, number] };
  degrees: [number, number];
  coefficients: number[];
}

function degreesOf(coefficients: Rows): [number, number] {
  if (!isNested(coefficients))
    throw new ArgumentError("coefficients", coefficients, "be rows, unless degrees is given");
  checkNumbers("coefficients[0]", coefficients[0]);
  return [coefficients.length - 1, Math.max(coefficients[0].length - 1, 0)];
}

/** The polynomial Σ cᵢⱼ·Tᵢ(t)·Tⱼ(u), where t and u run from -1 to 1 over the domain of x and y. No term is halved. */
export class ChebyshevSurface {
  readonly domain: Rectangle;
  /** In x and in y. */
  readonly degrees: readonly [number, number];
  /** cᵢⱼ is at `i * (degrees[1] + 1) + j`. */
  readonly coefficients: Float64Array;

  /** Copies finite coefficients: a row for each i, or flat if `degrees` is given. The domain is [-1, 1]² by default. */
  constructor(definition: { coefficients: Rows; degrees?: ArrayLike<number>; domain?: RectangleInput }) {
    checkOptions(definition, ["coefficients", "degrees", "domain"]);
    const { coefficients, degrees = degreesOf(coefficients), domain } = definition;
    this.domain = rectangleCopy(domain);
    this.degrees = checkedPair("degrees", degrees);
    const flat = readRows("coefficients", coefficients, degrees[0] + 1, degrees[1] + 1);
    this.coefficients = serialisable(finiteCopy("coefficients", flat));
  }

  /** Restores a surface from `JSON.stringify(surface)`, given as text or parsed. */
  static fromJSON(json: unknown): ChebyshevSurface {
    const { coefficients, degrees, domain } = openStored<ChebyshevSurfaceJson>(json, "chebyshev-surface");
    checkObject("domain", domain);
    return new ChebyshevSurface({ coefficients, degrees, domain });
  }

  /** The value at a point, or at each point (x[i], y[i]). A number serves for all i. */
  evaluate<X extends Numbers, Y extends Numbers, O extends PointOptions = object>(
    x: X,
    y: Y,
    options?: O,
  ): Elementwise<X, O & { y: Y }>;
  evaluate(x: Numbers, y: Numbers, options: PointOptions = {}): number | Float64Array {
    checkOptions(options, ["extrapolate", "out"]);
    const { coefficients, degrees, domain } = this;
    const valueAt = (p: number, q: number): number =>
      seriesAt(sectionAt(coefficients, degrees[1] + 1, normalised(q, ...domain.y)), normalised(p, ...domain.x));
    const [inX, inY] = [pointsOf(domain.x, options.extrapolate), pointsOf(domain.y, options.extrapolate)];
    return elementwise(valueAt, { x, y }, options.out, { x: inX, y: inY });
  }

  /** The partial derivative of these orders in x and in y, as a surface. */
  derivative(orders: ArrayLike<number>): ChebyshevSurface {
    const [inX, inY] = checkedPair("orders", orders);
    const { domain } = this;
    const coefficients = alongAxes(
      splitRows(this.coefficients, this.degrees[1] + 1),
      (line) => derivativeOf(line, domain.x, inX),
      (line) => derivativeOf(line, domain.y, inY),
    );
    return new ChebyshevSurface({ coefficients, domain });
  }

  /** The integral over a rectangle. Each pair of limits defaults to the domain, and changes the sign if it descends. */
  integral(options: { x?: ArrayLike<number>; y?: ArrayLike<number>; extrapolate?: boolean } = {}): number {
    checkOptions(options, ["x", "y", "extrapolate"]);
    const along = (axis: "x" | "y"): ((line: Float64Array) => number) => {
      const { [axis]: limits = this.domain[axis] } = options;
      checkNumbers(axis, limits, 2);
      checkElementwise({ [axis]: limits }, { [axis]: pointsOf(this.domain[axis], options.extrapolate) });
      return (line) => integralOf(line, this.domain[axis], [limits[0], limits[1]]);
    };
    return along("x")(Float64Array.from(splitRows(this.coefficients, this.degrees[1] + 1), along("y")));
  }

  /** What `JSON.stringify` writes. `ChebyshevSurface.fromJSON` restores every bit. */
  toJSON(): ChebyshevSurfaceJson {
    return {
      format: "chebyshev-surface",
      version: FORMAT_VERSION,
      domain: { x: [...this.domain.x], y: [...this.domain.y] },
      degrees: [...this.degrees],
      coefficients: Array.from(this.coefficients),
    };
  }
}
