/**
 * The Airy functions and their derivatives. With ζ = ⅔·|x|^(3/2): modulus and phase below -6, pieces up to 2, and then
 * e^±ζ times pieces.
 */
import { ddAdd, ddDivide, ddMultiply, ddSqrt, low, productError, sumError } from "../base/double-double.js";
import { ddReduce, quadrant } from "../base/elementary/angles.js";
import { timesExp } from "../base/elementary/scalar.js";
import { shiftedSin } from "../base/elementary/trigonometric.js";
import type { Constraint } from "../base/elementwise.js";
import { modulusExcess, phaseShift } from "./asymptotic.js";
import { ddPiecewise, piecewise } from "./piecewise.js";
import * as tables from "./tables/airy.js";

/** Below this, three doubles no longer hold the phase to the last bit. */
export const AIRY_DOMAIN: Constraint = { requirement: "be at least -1e18", least: -1e18, most: Infinity };

/** sin(ζ + quarterTurns·π/2 + shift). ζ reaches 2^89, so it is carried in three doubles. */
function sinOfZeta(x: number, quarterTurns: number, shift: number): number {
  const root = ddSqrt(x, 0);
  const second = low();
  const residual = x - root * root - productError(root, root);
  const third = (residual - 2 * root * second - productError(2 * root, second) - second * second) / (2 * root);

  const leading = (x * root) / 1.5;
  const lost = ddAdd(x * root - leading - leading / 2, 0, productError(x, root), 0);
  const rest = ddDivide(ddAdd(lost, low(), x * second, productError(x, second) + x * third), low(), 1.5, 0);
  const restLow = low();

  const angle = ddAdd(ddReduce(leading, quarterTurns), low(), rest, restLow);
  return shiftedSin(angle, quadrant(), low() + shift);
}

/** The function at -x, for x > 6: about x^(∓1/4)/√π · sin(ζ + quarterTurns·π/2), the lower sign for a derivative. */
function wave(x: number, quarterTurns: number, isDerivative: boolean): number {
  if (!(-x >= AIRY_DOMAIN.least)) return NaN;
  const zeta = (x * Math.sqrt(x)) / 1.5;
  const excess = modulusExcess(isDerivative ? tables.PRIME_MODULUS : tables.VALUE_MODULUS, zeta);
  const rest = tables.INVERSE_ROOT_PI * excess + tables.INVERSE_ROOT_PI_LOW;
  const fourthRoot = ddSqrt(ddSqrt(x, 0), low());
  const amplitude = (isDerivative ? ddMultiply : ddDivide)(tables.INVERSE_ROOT_PI, rest, fourthRoot, low());
  const shift = phaseShift(isDerivative ? tables.PRIME_PHASE : tables.VALUE_PHASE, zeta);
  return amplitude * sinOfZeta(x, quarterTurns, shift);
}

/** For x ≥ -6. `growth` is the sign in e^±ζ. */
function tabulated(x: number, pieces: readonly number[], scaled: readonly number[], growth: number): number {
  if (x < 2) return ddPiecewise(pieces, x + 8, sumError(x, 8));
  // By here the functions have underflowed or overflowed.
  const bounded = Math.min(x, 111);
  const factor = piecewise(scaled, bounded);
  const zeta = ddDivide(ddMultiply(ddSqrt(bounded, 0), low(), bounded, 0), low(), 1.5 * growth, 0);
  return timesExp(factor, zeta, low());
}

export function airyAi(x: number): number {
  return x >= -6 ? tabulated(x, tables.AI, tables.SCALED_AI, -1) : wave(-x, 0.5, false);
}

export function airyBi(x: number): number {
  return x >= -6 ? tabulated(x, tables.BI, tables.SCALED_BI, 1) : wave(-x, 1.5, false);
}

export function airyAiPrime(x: number): number {
  return x >= -6 ? tabulated(x, tables.AI_PRIME, tables.SCALED_AI_PRIME, -1) : wave(-x, -0.5, true);
}

export function airyBiPrime(x: number): number {
  return x >= -6 ? tabulated(x, tables.BI_PRIME, tables.SCALED_BI_PRIME, 1) : wave(-x, 0.5, true);
}
