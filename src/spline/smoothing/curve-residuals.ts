import type { CurveData } from "../fit/curve/reduction.js";
import { FEWEST_KNOTS, ORDER } from "../knots.js";
import { derivativesAt } from "../piece.js";

/** `x` has exactly `count` elements. */
export type SmoothingData = CurveData & { readonly x: Float64Array };

/**
 * Fills `squares` with (weight·residual)². Each piece is evaluated by Horner's rule in u = (x - low)/width, which
 * needs one division a point where de Boor's algorithm needs twelve, and is as safe at any scale of x.
 */
export function squaredResiduals(
  { count, x, values, weights }: SmoothingData,
  knots: Float64Array,
  coefficients: Float64Array,
  squares: Float64Array,
): Float64Array {
  const [t, c, taylor] = [new Float64Array(FEWEST_KNOTS), new Float64Array(ORDER), new Float64Array(ORDER)];
  for (let first = 0, i = 0; i < count; first++) {
    const low = knots[first + ORDER - 1];
    const width = knots[first + ORDER] - low;
    const end = first + ORDER < coefficients.length ? knots[first + ORDER] : Infinity;
    for (let k = 0; k < FEWEST_KNOTS; k++) t[k] = (knots[first + k] - low) / width;
    for (let k = 0; k < ORDER; k++) c[k] = coefficients[first + k];
    if (!derivativesAt(t, c, ORDER - 1, 0, taylor)) taylor.fill(Number.NaN);
    const [a0, a1, a2, a3] = [taylor[0], taylor[1], taylor[2] / 2, taylor[3] / 6];
    for (; i < count && x[i] < end; i++) {
      const u = (x[i] - low) / width;
      const residual = (weights === undefined ? 1 : weights[i]) * (values[i] - (a0 + u * (a1 + u * (a2 + u * a3))));
      squares[i] = residual * residual;
    }
  }
  return squares;
}
