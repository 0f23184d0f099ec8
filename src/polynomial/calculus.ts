/** Derivatives and integrals of Chebyshev series, from their coefficients. */
import type { Domain } from "../base/domain.js";
import { newReals } from "../base/memory.js";
import { halfWidth, normalised, seriesAt } from "./terms.js";

/** With respect to x. It has as many coefficients, of which the last is 0. */
export function differentiated(c: Float64Array, domain: Domain): Float64Array {
  const [result, scale] = [newReals(c.length + 1), halfWidth(domain)];
  for (let k = c.length - 1; k >= 1; k--) result[k - 1] = result[k + 1] + 2 * k * (c[k] / scale);
  result[0] /= 2;
  return result.subarray(0, c.length);
}

/** With respect to x, and equal to `start` at the low end. It has one more coefficient. */
export function integrated(c: Float64Array, domain: Domain, start: number): Float64Array {
  const [result, scale] = [newReals(c.length + 1), halfWidth(domain)];
  for (let k = 1; k <= c.length; k++) {
    const [below, above] = [k === 1 ? c[0] : c[k - 1] / 2, k + 1 < c.length ? c[k + 1] / 2 : 0];
    result[k] = ((below - above) / k) * scale;
  }
  result[0] = start - seriesAt(result, -1);
  return result;
}

/** Each order drops a coefficient, down to the single one 0. */
export function derivativeOf(c: Float64Array, domain: Domain, order: number): Float64Array {
  if (order >= c.length) return newReals(1);
  let result = c;
  for (let d = 0; d < order; d++) result = differentiated(result, domain).subarray(0, -1);
  return result;
}

export function integralOf(c: Float64Array, domain: Domain, limits: readonly [number, number]): number {
  const antiderivative = integrated(c, domain, 0).fill(0, 0, 1);
  const [from, to] = limits.map((x) => seriesAt(antiderivative, normalised(x, ...domain)));
  return to - from;
}
