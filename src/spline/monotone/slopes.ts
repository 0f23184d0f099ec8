/** Slopes that keep a cubic Hermite interpolant monotone wherever the data are (Fritsch and Butland, 1984). */
import type { Writable } from "../../base/arguments.js";

/** A weighted harmonic mean of two secants, or 0 at a turn. `share` is the first one's part of their two widths. */
function interiorSlope(first: number, second: number, share: number): number {
  if (Math.sign(first) * Math.sign(second) <= 0) return 0;
  const [alpha, beta] = [(1 + share) / 3, (2 - share) / 3];
  // first·second/(α·first + β·second), divided through by the larger, since the product may overflow.
  if (Math.abs(first) >= Math.abs(second)) return second / (alpha + beta * (second / first));
  return first / (alpha * (first / second) + beta);
}

/** The slope of the parabola through the three end points, held between 0 and three times the outer secant. */
function endSlope(outer: number, inner: number, share: number): number {
  const slope = outer + (share * outer - share * inner);
  if (Math.sign(slope) * Math.sign(outer) <= 0) return 0;
  return Math.abs(slope) > 3 * Math.abs(outer) ? 3 * outer : slope;
}

/** For at least two strictly increasing x. */
export function monotoneSlopes(x: ArrayLike<number>, y: ArrayLike<number>, count: number, slopes: Writable): void {
  const last = count - 1;
  let before = (y[1] - y[0]) / (x[1] - x[0]);
  if (count === 2) [slopes[0], slopes[1]] = [before, before];
  for (let i = 1; i < last; i++) {
    const [left, right] = [x[i] - x[i - 1], x[i + 1] - x[i]];
    const after = (y[i + 1] - y[i]) / right;
    const share = 1 / (1 + right / left);
    if (i === 1) slopes[0] = endSlope(before, after, share);
    slopes[i] = interiorSlope(before, after, share);
    if (i === last - 1) slopes[last] = endSlope(after, before, 1 / (1 + left / right));
    before = after;
  }
}
