/** What the spline rules need to know about knots. It shares no code with the routines that they judge. */

/** Whether elements `start` to `end - 1` are out of order; with `strictly`, a tie is too. */
export function isUnordered(values: ArrayLike<number>, start: number, end: number, strictly = false): boolean {
  for (let i = start + 1; i < Math.min(end, values.length); i++) {
    if (values[i] < values[i - 1] || (strictly && values[i] === values[i - 1])) return true;
  }
  return false;
}

export function someOutside(values: ArrayLike<number>, start: number, end: number, low: number, high: number): boolean {
  for (let i = start; i < Math.min(end, values.length); i++) if (values[i] < low || values[i] > high) return true;
  return false;
}

/** The interior knots, of `count` in all. */
export function interior(knots: Float64Array, count: number): Float64Array {
  return knots.subarray(4, Math.max(4, count - 4));
}

/** How many interior knots are at most `x`, or with `strictly`, below it. Coefficients from that index act at `x`. */
export function knotsBefore(knots: ArrayLike<number>, count: number, x: number, strictly = false): number {
  let [low, high] = [4, count - 4];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (strictly ? knots[middle] < x : knots[middle] <= x) low = middle + 1;
    else high = middle;
  }
  return low - 4;
}

/** The first of the four coefficients that act just left of `x`, and just right of it. At an end they are the same. */
export function piecesAt(knots: ArrayLike<number>, count: number, x: number): [left: number, right: number] {
  const [left, right] = [knotsBefore(knots, count, x, true), knotsBefore(knots, count, x)];
  return [x === knots[3] ? right : left, x === knots[count - 4] ? left : right];
}

/** The four cubic B-splines from number `first` on, or a derivative of them, at `x`, by the Cox-de Boor recurrence. */
export function basisAt(knots: ArrayLike<number>, first: number, x: number, order = 0): number[] {
  const values = [1, 0, 0, 0];
  for (let degree = 1; degree <= 3; degree++) {
    let carried = 0;
    for (let j = 0; j < degree; j++) {
      const [low, high, value] = [knots[first + 4 + j - degree], knots[first + 4 + j], values[j]];
      const differentiates = degree > 3 - order;
      values[j] = carried + value * ((differentiates ? -degree : high - x) / (high - low));
      carried = value * ((differentiates ? degree : x - low) / (high - low));
    }
    values[degree] = carried;
  }
  return values;
}

/**
 * A bound on |s⁽ᵒʳᵈᵉʳ⁾| on one piece when every |c[j]| ≤ 1: de Boor's differencing,
 * c′[j] = k·(c[j] - c[j - 1])/(t[j + k] - t[j]), with the difference replaced by a sum.
 */
export function derivativeGain(knots: ArrayLike<number>, first: number, order: number): number {
  const bounds = [1, 1, 1, 1];
  for (let step = 1; step <= order; step++) {
    for (let j = 3; j >= step; j--) {
      bounds[j] = ((4 - step) * (bounds[j] + bounds[j - 1])) / (knots[first + j + 4 - step] - knots[first + j]);
    }
  }
  return Math.max(...bounds.slice(order));
}
