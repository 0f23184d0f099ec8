/** The least squares cubic spline for data in order. */
import { ORDER } from "../../knots.js";
import { newBandArena } from "../band/arena.js";
import { isStiff } from "../problem.js";
import { truncate } from "../rank/truncation.js";
import { chooseScaling } from "../scaling.js";
import { arenaLength, type SplineSolution, solve } from "../solve.js";
import { CLASS_RATIO } from "../weighting.js";
import { type CurveData, feedIntervals, reduceCurve, reductionLength } from "./reduction.js";

/**
 * Minimises Σ (w·(value - s(x)))², and then the norm of the coefficients if the data leave some of them free.
 * Weights are finite and not negative. `knots` is a whole knot vector whose domain is the range of x.
 * O(points + knots) time, and O(knots) memory.
 * @throws ResourceError
 */
export function solveCurve(
  data: CurveData,
  knots: Float64Array,
  findsCondition = false,
  scaling = chooseScaling(data),
): SplineSolution {
  const size = knots.length - ORDER;
  const arena = newBandArena(arenaLength(reductionLength(size), size, ORDER, isStiff(scaling, CLASS_RATIO)));
  const solution = solve({
    scaling,
    tolerableRatio: CLASS_RATIO,
    reduce: (weighting) => reduceCurve(arena, data, knots, scaling, weighting),
    feed: (front) => feedIntervals(front, arena, data, knots, scaling),
    // By the Schoenberg-Whitney theorem the rank depends only on the pattern of zeros, so dependence leaves an exact 0.
    findRank: (triangle) => truncate(triangle, () => false),
    isBelowThreshold: () => false,
    findsCondition,
  });
  arena.release();
  return solution;
}
