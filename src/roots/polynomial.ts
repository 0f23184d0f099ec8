/** Polynomials with complex coefficients, the highest power first. */
import { UNIT_ROUNDOFF } from "../base/constants.js";
import { exponentOf, shifted } from "../base/magnitudes.js";
import { add, type Complex, complex, modulus, multiply, scale } from "./complex.js";

export type Coefficients = readonly Complex[];

export interface PolynomialAt {
  readonly z: Complex;
  /** P, P′ and P″. */
  readonly value: Complex;
  readonly slope: Complex;
  readonly curvature: Complex;
  /** |P|, and a bound on its rounding error. */
  readonly size: number;
  readonly noise: number;
}

/** Horner's rule, with a running error bound. */
export function evaluate(p: Coefficients, z: Complex): PolynomialAt {
  const radius = modulus(z);
  let [value, slope, halfCurvature] = [complex(0), complex(0), complex(0)];
  let sum = 0;
  for (const coefficient of p) {
    halfCurvature = add(multiply(halfCurvature, z), slope);
    slope = add(multiply(slope, z), value);
    value = add(multiply(value, z), coefficient);
    sum = sum * radius + Math.abs(value.re) + Math.abs(value.im);
  }
  return { z, value, slope, curvature: scale(2, halfCurvature), size: modulus(value), noise: 4 * UNIT_ROUNDOFF * sum };
}

/** P(z) / (z - root), without the remainder. It is stable if the roots that remain are no smaller. */
export function deflate(p: Coefficients, root: Complex): Complex[] {
  const quotient = [p[0]];
  for (let k = 1; k < p.length - 1; k++) quotient.push(add(multiply(quotient[k - 1], root), p[k]));
  return quotient;
}

export function binaryExponent({ re, im }: Complex): number {
  return exponentOf(Math.max(Math.abs(re), Math.abs(im)));
}

export function timesPowerOfTwo({ re, im }: Complex, exponent: number): Complex {
  return complex(shifted(re, exponent), shifted(im, exponent));
}

/** P(2^exponent·w) as a polynomial in w, scaled so that its largest coefficient is near 1. */
export function inUnitsOf(p: Coefficients, exponent: number): Complex[] {
  const degree = p.length - 1;
  const top = p.reduce((most, a, k) => Math.max(most, binaryExponent(a) + (degree - k) * exponent), -Infinity);
  return p.map((a, k) => timesPowerOfTwo(a, (degree - k) * exponent - top));
}

/** log₂ of the least |a₀/aⱼ|^(1/j), which is near the modulus of the smallest root. The constant a₀ must not be 0. */
export function smallestRootExponent(p: Coefficients): number {
  const degree = p.length - 1;
  const ofConstant = binaryExponent(p[degree]);
  return p.reduce(
    (least, a, k) => (k < degree ? Math.min(least, (ofConstant - binaryExponent(a)) / (degree - k)) : least),
    Infinity,
  );
}
