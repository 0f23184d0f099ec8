/**
 * Smoothing splines with automatic knots, by the method of Dierckx (Curve and Surface Fitting with Splines, 1993).
 *
 * 1. Starting from a polynomial, knots are added where the least squares fit is poor, until its residual sum is below
 *    the target (site-knots.ts for curves and grids, centroid-knots.ts for scattered data).
 * 2. On those knots, the jumps in the third derivative are penalised (penalty.ts), with the weight 1/p that brings the
 *    sum back up to the target (search.ts).
 *
 * curve.ts, grid.ts and scattered.ts make the fits for each kind of data.
 */
import { FEWEST_KNOTS } from "../knots.js";
import { searchForP, TOLERANCE } from "./search.js";
import type { Fitter, Smoothed, SmoothingState, SmoothingStatus, TrialFit } from "./types.js";

/** The measured sum may differ by rounding from the one that the search saw. */
const MEASURED_TOLERANCE = 1.0001 * TOLERANCE;

function hasInteriorKnots({ knots }: Pick<SmoothingState, "knots">): boolean {
  return knots.some(({ length }) => length > FEWEST_KNOTS);
}

function run<History>(fitter: Fitter<History>, target: number, knownPolynomialSum: number): Smoothed<History> {
  const { placement } = fitter;
  let polynomialSum = knownPolynomialSum;

  /** The sums so far come from triangles, which do not show the rounding errors of the coefficients. */
  function finish(fit: TrialFit, claimed: SmoothingStatus): Smoothed<History> {
    const sum = fitter.measure(fit.coefficients);
    const mustReach = claimed === "met" || claimed === "polynomial";
    const miss = claimed === "met" ? Math.abs(sum - target) : sum - target;
    const isTrue = Number.isFinite(sum) && !(mustReach && miss > MEASURED_TOLERANCE * target);
    const { knots, history } = placement;
    return { ...fit, sum, status: isTrue ? claimed : "notConverged", knots, history, polynomialSum };
  }

  for (;;) {
    const fit = fitter.leastSquares();
    const isPolynomial = !hasInteriorKnots(placement);
    if (isPolynomial) polynomialSum = fit.sum;
    if (!Number.isFinite(fit.sum)) return finish(fit, "notConverged");
    if (Math.abs(fit.sum - target) < TOLERANCE * target) return finish(fit, "met");
    if (fit.sum < target) {
      if (isPolynomial) return finish(fit, "polynomial");
      const smoothest = fitter.penalised((fits) => searchForP(fits, target, polynomialSum, fit.sum));
      return finish(smoothest, "met");
    }
    const obstacle = fitter.addKnots(fit);
    if (obstacle !== undefined) return finish(fit, obstacle);
  }
}

/**
 * @param target not negative
 * @param start an earlier fit to go on from. If it leads nowhere, as when it is not of these data, the fit starts afresh.
 * @throws ResourceError
 */
export function smooth<History>(
  newFitter: () => Fitter<History>,
  target: number,
  start?: SmoothingState<History>,
): Smoothed<History> {
  if (start !== undefined && hasInteriorKnots(start) && target > 0 && target < start.polynomialSum) {
    const fitter = newFitter();
    const resumed = fitter.placement.resume(start) ? run(fitter, target, start.polynomialSum) : undefined;
    if (resumed !== undefined && resumed.status !== "notConverged") return resumed;
  }
  return run(newFitter(), target, 0);
}
