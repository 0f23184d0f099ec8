/** Interpolation at the extrema of Tₙ, t = cos(jπ/n) for j from 0 to n: from 1 down to -1. */
import type { Domain } from "../base/domain.js";
import { sinPi } from "../base/elementary/scalar.js";
import { newReals } from "../base/memory.js";
import { spectrumOfRow } from "../fourier/layouts.js";
import { byRows } from "../linear/matrix.js";
import { halfWidth } from "./terms.js";

/** The x of those points, with the ends exact. For degree 0 it is the middle. */
export function extremaIn(domain: Domain, degree: number): Float64Array {
  const [low, high] = domain;
  const [middle, radius] = [low / 2 + high / 2, halfWidth(domain)];
  if (degree === 0) return Float64Array.of(middle);
  const points = newReals(degree + 1).map((_, j) =>
    Math.min(Math.max(middle + radius * sinPi((degree - 2 * j) / (2 * degree)), low), high),
  );
  [points[0], points[degree]] = [high, low];
  return points;
}

/** The coefficients of the series with these values there: their cosine transform, by an FFT of the even extension. */
export function seriesThrough(values: Float64Array): Float64Array {
  const n = values.length - 1;
  if (n === 0) return values.slice();
  const even = newReals(2 * n).map((_, j) => values[Math.min(j, 2 * n - j)]);
  const spectrum = spectrumOfRow(byRows(even, 1, 2 * n), 0);
  const scale = Math.sqrt(2 / n);
  return values.map((_, k) => spectrum[2 * k] * (k === 0 || k === n ? scale / 2 : scale));
}
