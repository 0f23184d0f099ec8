import { type Scaling, scalingFor } from "../scaling.js";

/**
 * Checks `count` points, at least one, and finds what `chooseScaling` would, in a single pass: with many points, each
 * pass costs a tenth of the fit. Undefined unless x is finite and nondecreasing, and every weight positive and finite.
 */
export function surveyCurve(
  count: number,
  x: ArrayLike<number>,
  values: ArrayLike<number>,
  weights: ArrayLike<number>,
): Scaling | undefined {
  let last = -Number.MAX_VALUE;
  let lightest = Infinity;
  let heaviest = 0;
  let largest = 0;
  for (let i = 0; i < count; i++) {
    const site = x[i];
    const weight = weights[i];
    const size = Math.abs(values[i]);
    if (!(site >= last && weight > 0)) return undefined;
    last = site;
    if (weight < lightest) lightest = weight;
    if (weight > heaviest) heaviest = weight;
    if (size > largest) largest = size;
  }
  return last < Infinity && heaviest < Infinity ? scalingFor(lightest, heaviest, largest) : undefined;
}
