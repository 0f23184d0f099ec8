/**
 * Knot vectors of cubic splines. With `count` knots t[0] <= ... <= t[count-1] there are `count - 4` coefficients, and
 * the domain is [t[3], t[count-4]]. "Interval i" is [t[i], t[i+1]], on which coefficients i-3 to i and knots i-2 to i+3
 * act. The arrays may be longer than `count`.
 */

/** Coefficients that act on one interval. */
export const ORDER = 4;

/** The knots of a spline with a single piece. */
export const FEWEST_KNOTS = 8;

/**
 * The interval with t[i] <= x < t[i+1]; at the upper end of the domain, the last one of positive length.
 * For x in the domain. O(log count); 3 <= i <= count - 5 whatever the knots hold.
 */
export function findInterval(knots: Float64Array, count: number, x: number): number {
  return x < knots[count - 4] ? lastAtOrBelow(knots, 3, count - 7, x) : lastBelow(knots, count, x);
}

/** As `findInterval`, with t[i] < x <= t[i+1]; at the lower end of the domain, the first one of positive length. */
export function findIntervalFromLeft(knots: Float64Array, count: number, x: number): number {
  return x > knots[3] ? lastBelow(knots, count, x) : lastAtOrBelow(knots, 3, count - 7, x);
}

// Both searches count comparisons, since a branch on one would be mispredicted half the time. They divide by four, so
// that the processor can make three comparisons at once.

/** Among `length` sorted knots from `first`, which is also the answer if x is below them all. */
export function lastAtOrBelow(knots: Float64Array, first: number, length: number, x: number): number {
  let i = first;
  let candidates = length;
  while (candidates > 3) {
    const step = candidates >> 2;
    i += step * (Number(knots[i + step] <= x) + Number(knots[i + 2 * step] <= x) + Number(knots[i + 3 * step] <= x));
    candidates -= 3 * step;
  }
  for (; candidates > 1; candidates--) i += Number(knots[i + 1] <= x);
  return i;
}

function lastBelow(knots: Float64Array, count: number, x: number): number {
  let i = 3;
  let candidates = count - 7;
  while (candidates > 3) {
    const step = candidates >> 2;
    i += step * (Number(knots[i + step] < x) + Number(knots[i + 2 * step] < x) + Number(knots[i + 3 * step] < x));
    candidates -= 3 * step;
  }
  for (; candidates > 1; candidates--) i += Number(knots[i + 1] < x);
  return i;
}

/** Whether interval i has positive length and holds x, and the knots that act on it are finite and in order. */
export function isSoundAround(knots: Float64Array, i: number, x: number): boolean {
  const low = knots[i];
  const high = knots[i + 1];
  const isSoundBelow = -Infinity < knots[i - 2] && knots[i - 2] <= knots[i - 1] && knots[i - 1] <= low;
  const isSoundAbove = high <= knots[i + 2] && knots[i + 2] <= knots[i + 3] && knots[i + 3] < Infinity;
  return isSoundBelow && isSoundAbove && low < high && low <= x && x <= high;
}

/** Whether there are `count` knots, enough for a spline, finite and in order, with a domain of positive length. */
export function isKnotVector(knots: Float64Array, count: number): boolean {
  if (count < FEWEST_KNOTS || count > knots.length) return false;
  let last = knots[0];
  for (let i = 1; i < count; i++) {
    const knot = knots[i];
    if (!(last <= knot)) return false;
    last = knot;
  }
  return -Infinity < knots[0] && last < Infinity && knots[3] < knots[count - 4];
}

/** The index of the first of `length` points that is NaN or outside the domain of `knots`, or -1. */
export function firstOutside(knots: Float64Array, points: ArrayLike<number>, length: number): number {
  const low = knots[3];
  const high = knots[knots.length - 4];
  for (let i = 0; i < length; i++) {
    if (!(points[i] >= low && points[i] <= high)) return i;
  }
  return -1;
}

/** The index of the first element that is at least `value`, or the length. */
export function firstAtOrAbove(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
