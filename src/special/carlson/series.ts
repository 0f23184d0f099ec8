/**
 * What ends Carlson's duplication: RF·mean^(1/2) - 1 for `power` 1, or RJ·mean^(3/2) - 1 for `power` 3, to degree 7 in
 * the symmetric functions of the arguments' relative distances from their mean, where p counts twice.
 */

/** 1 - x/mean, and the same of y and z. That of p follows, since the sum is 0. */
export const DISTANCES: Float64Array = /* @__PURE__ */ new Float64Array(3);

/** Replaces the first of `DISTANCES` with the sum. The error is below 2^-56 for distances up to 0.01. */
export function sumSeries(power: 1 | 3): void {
  const x = DISTANCES[0];
  const y = DISTANCES[1];
  const z = DISTANCES[2];
  const p = power === 1 ? 0 : -(x + y + z) / 2;
  const pairs = x * y + y * z + z * x;
  const product = x * y * z;
  const e2 = pairs - 3 * p * p;
  const e3 = product + 2 * p * (pairs - p * p);
  const e4 = p * (2 * product + p * pairs);
  const e5 = product * p * p;
  DISTANCES[0] =
    (power / 16) *
    ((15 * e2 * e2 * e3 - 12 * (e3 * e4 + e2 * e5)) / (14 + power) +
      (6 * e3 * e3 + 12 * e2 * e4 - 5 * e2 * e2 * e2) / (12 + power) +
      (8 * e5 - 12 * e2 * e3) / (10 + power) +
      (6 * e2 * e2 - 8 * e4) / (8 + power) +
      (8 * e3) / (6 + power) -
      (8 * e2) / (4 + power));
}
