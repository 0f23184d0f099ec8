/**
 * A cubic spline and its derivatives at a point x of interval i, which must have positive length.
 *
 * Method: de Boor's algorithm (1972). The value is three rounds of weighted means of four coefficients. A derivative
 * takes differences of the coefficients first, so a large constant in them costs no digits, and means of those.
 * Where a step could overflow or underflow, the same steps run in wide arithmetic.
 *
 * Accuracy: a round adds five roundings, so the value is within 15·2^-53 of the largest coefficient, or of itself if
 * the four share a sign. At a fourfold knot it is a coefficient exactly. See test/spline/accuracy.test.ts.
 */
import { isSoundAround } from "./knots.js";
import { wideDerivative } from "./wide-piece.js";

/** 2^-900. A quantity this large has 120 bits to spare before underflow costs it any. */
export const CLEAR_OF_UNDERFLOW = 1.1830521861667747e-271;

/** The mean of a and b that moves from a at `low` to b at `high`. */
function blend(a: number, b: number, low: number, high: number, x: number): number {
  const width = high - low;
  return ((high - x) / width) * a + ((x - low) / width) * b;
}

/** Whether the knots' span is finite, and no weight of a mean underflows. */
function hasSafeWeights(span: number, below: number, above: number): boolean {
  const least = span * CLEAR_OF_UNDERFLOW;
  return (below > least || below === 0) && (above > least || above === 0);
}

export function valueAt(knots: Float64Array, coefficients: Float64Array, i: number, x: number): number {
  const t1 = knots[i - 2];
  const t2 = knots[i - 1];
  const t3 = knots[i];
  const t4 = knots[i + 1];
  const t5 = knots[i + 2];
  const t6 = knots[i + 3];
  // Each line is a `blend`, written out: once this is inlined into a caller's loop, V8 has no room left to inline those.
  const first = ((t4 - x) / (t4 - t1)) * coefficients[i - 3] + ((x - t1) / (t4 - t1)) * coefficients[i - 2];
  const middle = ((t5 - x) / (t5 - t2)) * coefficients[i - 2] + ((x - t2) / (t5 - t2)) * coefficients[i - 1];
  const last = ((t6 - x) / (t6 - t3)) * coefficients[i - 1] + ((x - t3) / (t6 - t3)) * coefficients[i];
  const left = ((t4 - x) / (t4 - t2)) * first + ((x - t2) / (t4 - t2)) * middle;
  const right = ((t5 - x) / (t5 - t3)) * middle + ((x - t3) / (t5 - t3)) * last;
  const value = ((t4 - x) / (t4 - t3)) * left + ((x - t3) / (t4 - t3)) * right;
  if (Number.isFinite(value) && hasSafeWeights(t6 - t1, x - t3, t4 - x)) return value;
  return wideDerivative(knots, coefficients, i, x, 0);
}

/** Carries x into `derivativesAtPoint`, which is too long to be inlined: as an argument it would be boxed on the heap. */
const point = /* @__PURE__ */ new Float64Array(1);

/**
 * Writes the value, as from `valueAt`, and derivatives 1 to 3. Everything is read before `out` is written. Returns
 * false, with nothing written, unless `isSoundAround` holds: checking here leaves callers short enough to be inlined.
 */
export function derivativesAt(
  knots: Float64Array,
  coefficients: Float64Array,
  i: number,
  x: number,
  out: Float64Array,
): boolean {
  point[0] = x;
  return derivativesAtPoint(knots, coefficients, i, out);
}

function derivativesAtPoint(knots: Float64Array, coefficients: Float64Array, i: number, out: Float64Array): boolean {
  const x = point[0];
  if (!isSoundAround(knots, i, x)) return false;
  const t1 = knots[i - 2];
  const t2 = knots[i - 1];
  const t3 = knots[i];
  const t4 = knots[i + 1];
  const t5 = knots[i + 2];
  const t6 = knots[i + 3];
  const c0 = coefficients[i - 3];
  const c1 = coefficients[i - 2];
  const c2 = coefficients[i - 1];
  const c3 = coefficients[i];

  const middle = blend(c1, c2, t2, t5, x);
  const left = blend(blend(c0, c1, t1, t4, x), middle, t2, t4, x);
  const right = blend(middle, blend(c2, c3, t3, t6, x), t3, t5, x);
  const value = blend(left, right, t3, t4, x);

  const slope0 = (c1 - c0) / (t4 - t1);
  const slope1 = (c2 - c1) / (t5 - t2);
  const slope2 = (c3 - c2) / (t6 - t3);
  const first = 3 * blend(blend(slope0, slope1, t2, t4, x), blend(slope1, slope2, t3, t5, x), t3, t4, x);
  const bend0 = (slope1 - slope0) / (t4 - t2);
  const bend1 = (slope2 - slope1) / (t5 - t3);
  const second = 6 * blend(bend0, bend1, t3, t4, x);
  const third = 6 * ((bend1 - bend0) / (t4 - t3));

  const span = t6 - t1;
  const size = Math.abs(c0) + Math.abs(c1) + Math.abs(c2) + Math.abs(c3);
  const isLargeEnough = size > CLEAR_OF_UNDERFLOW * (1 + span * span * span) || size === 0;
  if (Number.isFinite(value + first + second + third) && isLargeEnough && hasSafeWeights(span, x - t3, t4 - x)) {
    out[0] = value;
    out[1] = first;
    out[2] = second;
    out[3] = third;
  } else {
    wideDerivativesAt(knots, coefficients, i, x, out);
  }
  return true;
}

function wideDerivativesAt(
  knots: Float64Array,
  coefficients: Float64Array,
  i: number,
  x: number,
  out: Float64Array,
): void {
  const derivatives = [1, 2, 3].map((order) => wideDerivative(knots, coefficients, i, x, order));
  out[0] = valueAt(knots, coefficients, i, x);
  out.set(derivatives, 1);
}
