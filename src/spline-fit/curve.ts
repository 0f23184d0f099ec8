/** The least squares cubic spline for data in order. */
import { cubicBasis } from "../spline/basis.js";
import { ORDER } from "../spline/knots.js";
import { Arena } from "./arena.js";
import { Band, bandLength, VALUE } from "./band.js";
import { blockLength, RowBlock } from "./row-block.js";
import { chooseScaling, hypotenuse, type Observations, type Scaling } from "./scaling.js";
import { type Solution, solutionOf, truncate, truncationLength } from "./truncation.js";

export interface CurveData extends Observations {
  /** Finite and nondecreasing. */
  readonly x: ArrayLike<number>;
}

/**
 * Absorbs one row for each distinct abscissa. Tied points first become one point, at their weighted mean, by a rotation
 * of their values alone. Their rows would cancel only to rounding, and heavy ones would leave noise that outweighs data.
 */
function absorbPoints(
  { count, x, values, weights }: CurveData,
  knots: Float64Array,
  scaling: Scaling,
  band: Band,
): void {
  const { weightFactor, valueFactor } = scaling;
  const block = new RowBlock(band, !scaling.isLopsided);
  const { reals } = band;
  const { pitch } = block;
  const basis = new Float64Array(ORDER);
  let interval = ORDER - 1;
  let weight = 0;
  let value = 0;
  for (let i = 0; i < count; i++) {
    const ownWeight = (weights === undefined ? 1 : weights[i]) * weightFactor;
    const ownValue = values[i] * valueFactor;
    if (weight === 0) {
      weight = ownWeight;
      value = ownValue;
    } else if (ownWeight !== 0) {
      const joint = hypotenuse(weight, ownWeight);
      const lighter = Math.min(weight, ownWeight);
      const gap = ownValue - value;
      const pull = gap * (lighter / joint) * (lighter / joint);
      band.addResidual(gap * lighter * (Math.max(weight, ownWeight) / joint));
      value = ownWeight > weight ? ownValue - pull : value + pull;
      weight = joint;
    }
    if (weight === 0 || (i + 1 < count && x[i + 1] === x[i])) continue;
    while (interval < band.size - 1 && knots[interval + 1] <= x[i]) interval++;
    cubicBasis(knots, interval, x[i], basis, 0);
    const row = block.nextRow(interval - (ORDER - 1));
    for (let k = 0; k < ORDER; k++) reals[row + k * pitch] = weight * basis[k];
    reals[row + VALUE * pitch] = weight * value;
    weight = 0;
  }
  block.flush();
}

/**
 * Minimises Σ (w·(value - s(x)))², and then the norm of the coefficients if the data leave some of them free.
 * Weights are finite and not negative. `knots` is a whole knot vector whose domain is the range of x.
 * O(points + knots) time, and O(knots) memory.
 * @throws ResourceError
 */
export function solveCurve(data: CurveData, knots: Float64Array): Solution {
  const size = knots.length - ORDER;
  const scaling = chooseScaling(data);
  const arena = new Arena(bandLength(size, ORDER) + blockLength(ORDER) + truncationLength(size, ORDER));
  const triangle = new Band(arena, size, ORDER);
  absorbPoints(data, knots, scaling, triangle);
  // Rows of distinct points come in a staircase, so a column that depends on earlier ones leaves an exact zero.
  const solution = solutionOf(
    triangle,
    truncate(triangle, () => false),
    scaling,
  );
  arena.release();
  return solution;
}
