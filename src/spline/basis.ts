/** The cubic B-splines at a point. */

/** (to - from) / (high - low), for low <= from <= to <= high, also where high - low overflows. */
function share(from: number, to: number, low: number, high: number): number {
  const width = high - low;
  return width < Infinity ? (to - from) / width : (to / 2 - from / 2) / (high / 2 - low / 2);
}

/**
 * Writes B-splines `interval - 3` to `interval` at x to `out[offset]` to `out[offset + 3]`.
 * Needs an interval of positive length that holds x, as from `findInterval`.
 *
 * Method: the recurrence of Cox and de Boor, on ratios of knot differences. All terms lie in [0, 1], so nothing cancels
 * or overflows, at any scale of the knots. Short of underflow, each value has a relative error below 15·2^-53.
 */
export function cubicBasis(
  knots: ArrayLike<number>,
  interval: number,
  x: number,
  out: Float64Array,
  offset: number,
): void {
  const t1 = knots[interval - 2];
  const t2 = knots[interval - 1];
  const t3 = knots[interval];
  const t4 = knots[interval + 1];
  const t5 = knots[interval + 2];
  const t6 = knots[interval + 3];
  if (!(t6 - t1 < Infinity)) {
    byRecurrence(3, knots, interval, x, out, offset);
    return;
  }

  // Each ratio is a `share`, written out: once this is inlined into a caller, V8 may have no room left to inline those.
  const linear0 = (t4 - x) / (t4 - t3);
  const linear1 = (x - t3) / (t4 - t3);

  const quadratic0 = linear0 * ((t4 - x) / (t4 - t2));
  const quadratic1 = linear0 * ((x - t2) / (t4 - t2)) + linear1 * ((t5 - x) / (t5 - t3));
  const quadratic2 = linear1 * ((x - t3) / (t5 - t3));

  out[offset] = quadratic0 * ((t4 - x) / (t4 - t1));
  out[offset + 1] = quadratic0 * ((x - t1) / (t4 - t1)) + quadratic1 * ((t5 - x) / (t5 - t2));
  out[offset + 2] = quadratic1 * ((x - t2) / (t5 - t2)) + quadratic2 * ((t6 - x) / (t6 - t3));
  out[offset + 3] = quadratic2 * ((x - t3) / (t6 - t3));
}

/** As `cubicBasis`, for the `degree + 1` B-splines of a degree from 0 to 3. Zeros fill the four places. */
export function basisOfDegree(
  degree: number,
  knots: Float64Array,
  interval: number,
  x: number,
  out: Float64Array,
  offset: number,
): void {
  if (degree === 3) cubicBasis(knots, interval, x, out, offset);
  else byRecurrence(degree, knots, interval, x, out, offset);
}

function byRecurrence(
  degree: number,
  knots: ArrayLike<number>,
  interval: number,
  x: number,
  out: Float64Array,
  offset: number,
): void {
  for (let j = 0; j < 4; j++) out[offset + j] = j === 0 ? 1 : 0;
  for (let reached = 1; reached <= degree; reached++) {
    for (let j = reached - 1; j >= 0; j--) {
      const low = knots[interval + 1 + j - reached];
      const high = knots[interval + 1 + j];
      out[offset + j + 1] += out[offset + j] * share(low, x, low, high);
      out[offset + j] *= share(x, high, low, high);
    }
  }
}
