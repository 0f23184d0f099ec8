/** Sums Σ c[k]·Tₖ(t), where t in [-1, 1] stands for x in a domain. No term is halved. */
import type { Domain } from "../base/domain.js";
import { newReals } from "../base/memory.js";

/** The t of x, to four units of rounding, exactly ±1 at the ends, and x itself on [-1, 1]. */
export function normalised(x: number, low: number, high: number): number {
  if (low === -high) return x / high;
  const width = high - low;
  if (width < Infinity) return (x - low - (high - x)) / width;
  return (x / 2 - low / 2 - (high / 2 - x / 2)) / (high / 2 - low / 2);
}

/** dx/dt. */
export function halfWidth([low, high]: Domain): number {
  return high - low < Infinity ? (high - low) / 2 : high / 2 - low / 2;
}

/**
 * The terms from T₁ to the degree, with coefficient k at `c[first + k·stride]`, by Clenshaw's recurrence. Near ±1,
 * where its error grows as the square of the degree, Reinsch's form in differences takes over.
 */
export function varyingTerms(c: ArrayLike<number>, first: number, stride: number, degree: number, t: number): number {
  let b = 0;
  let other = 0;
  if (Math.abs(t) <= 0.5) {
    for (let k = degree; k >= 1; k--) {
      const next = c[first + k * stride] + 2 * t * b - other;
      other = b;
      b = next;
    }
    return t * b - other;
  }
  const sign = t > 0 ? 1 : -1;
  const gap = t - sign;
  for (let k = degree; k >= 1; k--) {
    other = c[first + k * stride] + 2 * gap * b + sign * other;
    b = other + sign * b;
  }
  return gap * b + sign * other;
}

export function seriesAt(c: Float64Array, t: number): number {
  return c[0] + varyingTerms(c, 0, 1, c.length - 1, t);
}

/** Of coefficients by rows, one for each Tᵢ(t): the series in t that is left when the second variable is `u`. */
export function sectionAt(c: Float64Array, columns: number, u: number): Float64Array {
  return newReals(c.length / columns).map((_, i) => c[i * columns] + varyingTerms(c, i * columns, 1, columns - 1, u));
}

/** Fills `row` with the derivatives of that order, with respect to t, of T₀, T₁, ... at t. */
export function basisAt(t: number, order: number, row: Float64Array): Float64Array {
  if (order >= row.length) return row.fill(0);
  // Tₖ₊₁ = 2t·Tₖ - Tₖ₋₁, differentiated d times, gains the term 2d·Tₖ⁽ᵈ⁻¹⁾.
  for (let d = 0; d <= order; d++) {
    let lower = row[0];
    row[0] = d === 0 ? 1 : 0;
    for (let k = 1; k < row.length; k++) {
      const product = d === 0 ? t * row[k - 1] : t * row[k - 1] + d * lower;
      lower = row[k];
      row[k] = k === 1 ? product : 2 * product - row[k - 2];
    }
  }
  return row;
}
