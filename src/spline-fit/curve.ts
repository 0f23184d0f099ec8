/** The least squares cubic spline for data in order. */
import { cubicBasis } from "../spline/basis.js";
import { ORDER } from "../spline/knots.js";
import { Arena } from "./arena.js";
import { Band, bandLength } from "./band.js";
import { blockLength, type Completion, RowBlock } from "./row-block.js";
import { chooseScaling, type Observations, type Scaling } from "./scaling.js";
import { arenaLength, type Solution, solve } from "./solve.js";
import { Tie } from "./ties.js";
import { truncate } from "./truncation.js";
import type { Weighting } from "./weighting.js";

export interface CurveData extends Observations {
  /** Finite and nondecreasing. */
  readonly x: ArrayLike<number>;
}

/** Knot differences between this and its reciprocal can be inverted. */
const LEAST_INVERTIBLE = 1e-300;

/** Joins the points that tie with point `first`, and returns the last of them. */
function gatherTie(tie: Tie, { count, x, values, weights }: CurveData, first: number, scaling: Scaling): number {
  const { weightFactor, valueFactor } = scaling;
  tie.start(0, 0);
  let i = first;
  for (; i < count && x[i] === x[first]; i++) {
    tie.add(weights === undefined ? weightFactor : weights[i] * weightFactor, values[i] * valueFactor);
  }
  return i - 1;
}

/** Turns rows that start with an abscissa and a weight into weighted B-splines. */
function expanderFor({ run, reals }: Arena, t: Float64Array): Completion {
  const basis = new Float64Array(ORDER);
  return (start, pitch, rows, j) => {
    if (t[j + 4] - t[j + 3] > LEAST_INVERTIBLE && t[j + 6] - t[j + 1] < 1 / LEAST_INVERTIBLE) {
      run.expandAbscissae(8 * start, 8 * pitch, rows, t[j + 1], t[j + 2], t[j + 3], t[j + 4], t[j + 5], t[j + 6]);
      return;
    }
    for (let row = start; row < start + rows; row++) {
      const weight = reals[row + pitch];
      cubicBasis(t, j + ORDER - 1, reals[row], basis, 0);
      for (let k = 0; k < ORDER; k++) reals[row + k * pitch] = weight * basis[k];
    }
  };
}

/** Absorbs one row for each distinct abscissa. */
function reduceCurve(arena: Arena, data: CurveData, knots: Float64Array, scaling: Scaling, weighting: Weighting): Band {
  const { count, x, values, weights } = data;
  const { weightFactor, valueFactor } = scaling;
  const { reals } = arena;
  const triangle = new Band(arena, knots.length - ORDER, ORDER);
  const block = new RowBlock(triangle, expanderFor(arena, knots));
  const { pitch } = block;
  const tie = new Tie();
  const lastFirst = triangle.size - ORDER;
  for (let i = 0, first = 0; i < count; i++) {
    const site = x[i];
    const isTied = i + 1 < count && x[i + 1] === site;
    if (isTied) i = gatherTie(tie, data, i, scaling);
    const weight = weighting.apply(
      isTied ? tie.weight : weights === undefined ? weightFactor : weights[i] * weightFactor,
    );
    if (weight === 0) continue;
    if (isTied) triangle.addResidual(tie.spread);
    while (knots[first + ORDER] <= site && first < lastFirst) first++;
    const row = block.nextRow(first);
    reals[row] = site;
    reals[row + pitch] = weight;
    reals[row + ORDER * pitch] = weight * (isTied ? tie.value : values[i] * valueFactor);
  }
  block.flush();
  return triangle;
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
  const arena = new Arena(arenaLength(bandLength(size, ORDER) + blockLength(ORDER), size, ORDER, scaling));
  const solution = solve({
    scaling,
    reduce: (weighting) => reduceCurve(arena, data, knots, scaling, weighting),
    // Rows of distinct points come in a staircase, so a column that depends on earlier ones leaves an exact zero.
    findRank: (triangle) => truncate(triangle, () => false),
    isBelowThreshold: () => false,
  });
  arena.release();
  return solution;
}
