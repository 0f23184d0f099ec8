/** The integral of tabulated values, by the method of Gill and Miller (1972). */
import { checkFiniteNumbers, checkNumbers, checkOptions } from "../base/arguments.js";
import { ArgumentError } from "../base/errors.js";

/** The three-point Gauss rule on [0, 1], which is exact up to degree 5. */
const GAUSS_NODES = [0.11270166537925831, 0.5, 0.8872983346207417];
const GAUSS_WEIGHTS = [0.2777777777777778, 0.4444444444444444, 0.2777777777777778];

/** The divided differences y[first], y[first, first + 1], ... of `order` + 1 points, with x in units of `unit`. */
function divideDifferences(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  first: number,
  order: number,
  unit: number,
  differences: number[],
): number[] {
  for (let j = 0; j <= order; j++) differences[j] = y[first + j];
  for (let span = 1; span <= order; span++) {
    for (let j = order; j >= span; j--) {
      differences[j] = (differences[j] - differences[j - 1]) * (unit / (x[first + j] - x[first + j - span]));
    }
  }
  return differences;
}

/**
 * Integrates, over each interval, the polynomial of that degree through the nearest points. The correction is the
 * integral of the next term of Newton's series, with the mean of its one or two divided differences; `value` includes it.
 * `spread` is the sum of the corrections' magnitudes.
 *
 * @param x strictly monotonic, with n > degree elements
 */
export function integrateTable(
  x: ArrayLike<number>,
  y: ArrayLike<number>,
  n: number,
  degree: number,
): { value: number; correction: number; spread: number } {
  const differences = [0, 0, 0, 0, 0];
  let sum = 0;
  let correction = 0;
  let spread = 0;
  for (let i = 0; i < n - 1; i++) {
    const first = Math.min(Math.max(i - (degree >> 1), 0), n - 1 - degree);
    const width = x[i + 1] - x[i];
    const [earliest, latest] = [Math.max(first - 1, 0), Math.min(first, n - 2 - degree)];
    let next = 0;
    for (let k = earliest; k <= latest; k++) {
      next += divideDifferences(x, y, k, degree + 1, width, differences)[degree + 1] / (latest - earliest + 1);
    }
    divideDifferences(x, y, first, degree, width, differences);
    let mean = 0;
    let meanOfProduct = 0;
    for (let g = 0; g < 3; g++) {
      let product = GAUSS_WEIGHTS[g];
      for (let j = 0; j <= degree; j++) {
        mean += differences[j] * product;
        product *= GAUSS_NODES[g] + (x[i] - x[first + j]) / width;
      }
      meanOfProduct += product;
    }
    sum += width * mean;
    correction += width * next * meanOfProduct;
    spread += Math.abs(width * next * meanOfProduct);
  }
  return { value: sum + correction, correction, spread };
}

export interface SampledData {
  /** Distinct and finite, in any order. */
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
}

export interface SampledIntegral {
  /** `tooFewPoints` with two, which give no estimate of the error. */
  readonly status: "estimated" | "tooFewPoints" | "notFinite";
  readonly value: number;
  /** The size of the highest-order terms used. It presumes that the samples resolve the function. */
  readonly error: number;
}

/**
 * The integral, from the least x to the greatest, of a smooth function known at those points only. It is exact for
 * polynomials up to degree 4, or up to one less than the number of points.
 *
 * @throws ArgumentError for fewer than two points, or an x that is repeated or not finite
 */
export function integrateSamples(data: SampledData): SampledIntegral {
  checkOptions(data, ["x", "y"]);
  const { x, y } = data;
  checkFiniteNumbers("x", x);
  checkNumbers("y", y, x.length);
  const n = x.length;
  if (n < 2) throw new ArgumentError("x", x, "have at least 2 elements");
  const order = Array.from(x, (_, i) => i).sort((i, j) => x[i] - x[j]);
  const repeat = order.find((i, k) => k > 0 && x[i] === x[order[k - 1]]);
  if (repeat !== undefined) throw new ArgumentError(`x[${repeat}]`, x[repeat], "differ from every other element");
  const [sortedX, sortedY] = [x, y].map((values) => order.map((i) => values[i]));
  const { value, spread } = integrateTable(sortedX, sortedY, n, Math.min(3, n - 2));
  if (!Number.isFinite(value)) return { status: "notFinite", value, error: Infinity };
  return n === 2 ? { status: "tooFewPoints", value, error: Infinity } : { status: "estimated", value, error: spread };
}
