import { checkFiniteNumbers, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";
import { serialisable } from "../base/serialisable.js";
import { complex } from "./complex.js";
import { laguerreRoots } from "./laguerre.js";

export interface PolynomialRootOptions {
  /** The imaginary parts of the coefficients. Zeros by default. */
  readonly imaginary?: ArrayLike<number>;
}

export interface PolynomialRoots {
  /** Unless it is `converged`, some roots are missing. `outOfRange`: one is too large or small for a double. */
  readonly status: "converged" | "notConverged" | "outOfRange";
  /** In ascending order of the real part, then of the imaginary. Real coefficients give exact conjugates and zeros. */
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
  /** A disc of this radius about each holds a true root. */
  readonly error: Float64Array;
}

/**
 * All the roots of Σ coefficients[k]·x^k: the constant term comes first. Zeros at the end lower the degree.
 *
 * @throws ArgumentError if a coefficient is not finite, or all are 0
 * @throws ResourceError past degree 2,000
 */
export function polynomialRoots(coefficients: ArrayLike<number>, options: PolynomialRootOptions = {}): PolynomialRoots {
  checkOptions(options, ["imaginary"]);
  const { imaginary } = options;
  checkFiniteNumbers("coefficients", coefficients);
  if (imaginary !== undefined) checkFiniteNumbers("imaginary", imaginary, coefficients.length);
  const descending = Array.from(coefficients, (re, k) => complex(re, imaginary?.[k])).reverse();
  const leading = descending.findIndex(({ re, im }) => re !== 0 || im !== 0);
  if (leading < 0) throw new ArgumentError("coefficients", coefficients, "not all be 0");
  const { status, roots, errors } = laguerreRoots(descending.slice(leading));
  const order = roots.map((_, i) => i).sort((i, j) => roots[i].re - roots[j].re || roots[i].im - roots[j].im);
  return serialisable({
    status,
    real: Float64Array.from(order, (i) => roots[i].re),
    imaginary: Float64Array.from(order, (i) => roots[i].im),
    error: Float64Array.from(order, (i) => errors[i]),
  });
}
