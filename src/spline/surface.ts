import { checkOptions } from "../arguments.js";
import { finiteCopy, knotsCopy } from "./checks.js";
import { ORDER } from "./knots.js";

/** A bicubic spline in B-spline form. */
export class Surface {
  readonly xKnots: Float64Array;
  readonly yKnots: Float64Array;
  readonly coefficients: Float64Array;

  constructor(definition: { xKnots: ArrayLike<number>; yKnots: ArrayLike<number>; coefficients: ArrayLike<number> }) {
    checkOptions("definition", definition);
    this.xKnots = knotsCopy("xKnots", definition.xKnots);
    this.yKnots = knotsCopy("yKnots", definition.yKnots);
    const count = (this.xKnots.length - ORDER) * (this.yKnots.length - ORDER);
    this.coefficients = finiteCopy("coefficients", definition.coefficients, count);
  }
}
