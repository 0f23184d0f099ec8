/** The Fresnel integrals S(x) and C(x), of sin(πt²/2) and cos(πt²/2) from 0 to x. */
import { ddAdd, ddMultiply, low, productError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddSinPi } from "../base/elementary/scalar.js";
import { modulusExcess, phaseShift } from "./asymptotic.js";
import { piecewise } from "./piecewise.js";
import { C, FRESNEL_MODULUS, FRESNEL_PHASE, S, S_SERIES, SIXTH_PI, SIXTH_PI_LOW } from "./tables/fresnel.js";

function moduloTwo(x: number): number {
  return x - 2 * Math.trunc(x / 2);
}

/** About ½ + sin(πx²/2 + quarterTurns·π/2) / πx, for x ≥ 3. */
function wave(x: number, quarterTurns: number): number {
  if (x > 1e17) return 0.5;
  const square = x * x;
  const halfTurns = ddAdd(moduloTwo(square / 2), 0, moduloTwo(productError(x, x) / 2), 0);
  const sine = ddSinPi(halfTurns, low() + phaseShift(FRESNEL_PHASE, square) / Math.PI, quarterTurns);
  return 0.5 + (sine + sine * modulusExcess(FRESNEL_MODULUS, square)) / (Math.PI * x);
}

/** x³·(π/6 + x⁴·P(x⁴)). */
function nearZero(x: number): number {
  const fourth = x * x * (x * x);
  const factor = ddAdd(SIXTH_PI, SIXTH_PI_LOW, fourth * polynomial(S_SERIES, fourth), 0);
  return x * ddMultiply(factor, low(), x * x, productError(x, x));
}

export function fresnelS(x: number): number {
  const size = Math.abs(x);
  return size < 0.75 ? nearZero(x) : Math.sign(x) * (size < 3 ? piecewise(S, size) : wave(size, -1));
}

export function fresnelC(x: number): number {
  const size = Math.abs(x);
  return Math.sign(x) * (size < 3 ? piecewise(C, size) : wave(size, 0));
}
