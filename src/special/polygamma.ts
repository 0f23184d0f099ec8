/** ψ = (log Γ)' and its derivatives, in double-double so that the reflection formula may cancel. */
import { dd, ddAdd, ddDivide, ddExact, ddMultiply, low, sumError } from "../base/double-double.js";
import { polynomial } from "../base/elementary/polynomial.js";
import { ddLog } from "../base/elementary/scalar.js";
import type { Constraint } from "../base/elementwise.js";
import { exponentOf, shifted } from "../base/magnitudes.js";
import { isPoleOfGamma } from "./gamma.js";
import { ddPiecewise } from "./piecewise.js";
import { BERNOULLI_TERMS, DIGAMMA, DIGAMMA_SERIES } from "./tables/polygamma.js";

/** For these, the factorial and the powers below stay in range. */
export const ORDERS: Constraint = {
  requirement: "be a whole number from 0 to 100",
  least: 0,
  most: 100,
  isWhole: true,
};

/** ψ(x + xLow), for x > 0. */
function ddDigamma(x: number, xLow: number): number {
  if (x >= 8) return dd(ddLog(x), low() + (xLow - 0.5 + polynomial(DIGAMMA_SERIES, 1 / (x * x)) / x) / x);
  if (x >= 1) return ddPiecewise(DIGAMMA, x, xLow);
  if (x < 1e-290) return ddExact(-1 / x);
  const pole = ddDivide(-1, 0, x, xLow);
  const poleLow = low();
  return ddAdd(ddPiecewise(DIGAMMA, 1 + x, sumError(1, x) + xLow), low(), pole, poleLow);
}

/** (x + xLow)^n, for n ≥ 1. */
function ddPower(x: number, xLow: number, n: number): number {
  let power = dd(x, xLow);
  for (let bit = 30 - Math.clz32(n); bit >= 0; bit--) {
    power = ddMultiply(power, low(), power, low());
    if ((n >> bit) & 1) power = ddMultiply(power, low(), x, xLow);
  }
  return power;
}

/** Euler and Maclaurin's x^k·Σ (x + j)^-(k+1) over j ≥ 0, less its leading 1/k, for x ≥ k + 10. */
function tailExcess(k: number, x: number): number {
  const s = 1 / (x * x);
  let sum = 0;
  for (let m = BERNOULLI_TERMS.length; m > 0; m--) {
    sum = BERNOULLI_TERMS[m - 1] + sum * s * (k + 2 * m) * (k + 2 * m + 1);
  }
  return 0.5 / x + (k + 1) * s * sum;
}

/**
 * ψ^(k)(x + xLow) = (-1)^(k+1)·k!·Σ (x + j)^-(k+1) over j ≥ 0, for x > 0 and k ≥ 1. Each term is 1/(x + j) times
 * (2^e/(x + j))^k, with e the exponent of x, so that only the last scaling can overflow or underflow.
 */
function ddDerivative(k: number, x: number, xLow: number): number {
  const sign = k & 1 ? 1 : -1;
  const e = exponentOf(x);
  if ((k + 1) * (e + 1) < -1024) return ddExact(sign * Infinity);
  const count = Math.max(0, Math.ceil(k + 10 - x));
  let sum = 0;
  let sumLow = 0;
  for (let j = 0; j <= count; j++) {
    const point = ddAdd(x, xLow, j, 0);
    const pointLow = low();
    const power = ddPower(ddDivide(1, 0, shifted(point, -e), shifted(pointLow, -e)), low(), k);
    const term =
      j < count
        ? ddDivide(power, low(), point, pointLow)
        : ddDivide(ddMultiply(power, low(), dd(1, k * tailExcess(k, point)), low()), low(), k, 0);
    sum = ddAdd(term, low(), sum, sumLow);
    sumLow = low();
  }
  for (let factor = 2; factor <= k; factor++) sum = ddMultiply(sum, low(), factor, 0);
  const value = shifted(sign * sum, -e * k);
  return Number.isFinite(value) ? dd(value, shifted(sign * low(), -e * k)) : ddExact(value);
}

function ddPositive(k: number, x: number, xLow: number): number {
  return k === 0 ? ddDigamma(x, xLow) : ddDerivative(k, x, xLow);
}

/**
 * The derivative of ψ of order k, one of `ORDERS`. At a pole it is Infinity for odd k, and NaN for even k,
 * where the two sides differ. For x < 0 at a distance g below a whole number, the reflection formula is
 *
 *     ψ^(k)(x) = ψ^(k)(1 - g) + (-1)^k·(ψ^(k)(1 - x) - ψ^(k)(g)).
 */
export function polygamma(x: number, k: number): number {
  if (!Number.isFinite(x)) return x !== Infinity ? NaN : k === 0 ? x : 0;
  if (x > 0) return ddPositive(k, x, 0);
  if (isPoleOfGamma(x)) return k & 1 ? Infinity : NaN;
  const sign = k & 1 ? -1 : 1;
  const g = Math.ceil(x) - x;
  const above = -sign * ddPositive(k, g, 0);
  const aboveLow = -sign * low();
  const below = ddPositive(k, 1 - g, sumError(1, -g));
  if (!Number.isFinite(above + below)) return above + below;
  const poles = ddAdd(above, aboveLow, below, low());
  const polesLow = low();
  return ddAdd(sign * ddPositive(k, 1 - x, sumError(1, -x)), sign * low(), poles, polesLow);
}

export function digamma(x: number): number {
  return polygamma(x, 0);
}
