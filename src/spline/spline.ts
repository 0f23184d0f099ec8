import { checkOptions } from "../arguments.js";
import { finiteCopy, knotsCopy } from "./checks.js";
import { ORDER } from "./knots.js";

/** A cubic spline in B-spline form. */
export class Spline {
  readonly knots: Float64Array;
  readonly coefficients: Float64Array;

  constructor(definition: { knots: ArrayLike<number>; coefficients: ArrayLike<number> }) {
    checkOptions("definition", definition);
    this.knots = knotsCopy("knots", definition.knots);
    this.coefficients = finiteCopy("coefficients", definition.coefficients, this.knots.length - ORDER);
  }
}
