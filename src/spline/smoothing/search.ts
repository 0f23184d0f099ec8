/**
 * Solves F(p) = sum(p)/target - 1 = 0. F is convex, and falls from the polynomial's value at p = 0 to that of the least
 * squares spline at infinity. Each step takes the root of (u·p + v)/(p + w) through three points that bracket it.
 *
 * Any p within the tolerance ends the search, so the digits of a fit depend on these exact steps. Where Dierckx gives
 * up, after 20 trials or at an F that is out of order, the bracket is bisected instead.
 */
import type { PenalisedFits, TrialFit } from "./types.js";

/** Of the target. */
export const TOLERANCE = 0.001;

const RATIONAL_TRIALS = 20;
const MAX_TRIALS = 60;

/** Multiplies or divides a p at which F is still on one of its two plateaus. */
const STEP = 0.04;

type Trial = readonly [p: number, f: number];

function rationalRoot([p1, f1]: Trial, [p2, f2]: Trial, [p3, f3]: Trial): number {
  if (p3 === Infinity) return (p1 * (f1 - f3) * f2 - p2 * (f2 - f3) * f1) / ((f1 - f2) * f3);
  const [h1, h2, h3] = [f1 * (f2 - f3), f2 * (f3 - f1), f3 * (f1 - f2)];
  // In units of p2, since products of two p can overflow.
  const [q1, q3] = [p1 / p2, p3 / p2];
  return (-p2 * (q1 * h3 + q3 * h1 + q3 * q1 * h2)) / (q1 * h1 + h2 + q3 * h3);
}

/** On a logarithmic scale. */
function middle([p1]: Trial, [p3]: Trial): number {
  if (p3 === Infinity) return p1 / STEP;
  return p1 === 0 ? STEP * p3 : Math.sqrt(p1) * Math.sqrt(p3);
}

/** The last fit tried, which misses the target if the search failed. */
export function searchForP(fits: PenalisedFits, target: number, polynomialSum: number, leastSum: number): TrialFit {
  let low: Trial = [0, polynomialSum / target - 1];
  let high: Trial = [Infinity, leastSum / target - 1];
  let [hasLow, hasHigh] = [false, false];
  for (let p = fits.firstP, trials = 1; ; trials++) {
    const fit = fits.at(p);
    const f = fit.sum / target - 1;
    if (Math.abs(f) < TOLERANCE || trials === MAX_TRIALS) return fit;
    const trial: Trial = [p, f];
    if (!hasHigh && f - high[1] <= TOLERANCE) {
      high = trial;
      p = STEP * p > low[0] ? STEP * p : 0.9 * low[0] + 0.1 * p;
      continue;
    }
    hasHigh ||= f < 0;
    if (!hasLow && low[1] - f <= TOLERANCE) {
      low = trial;
      p = p / STEP < high[0] ? p / STEP : 0.1 * p + 0.9 * high[0];
      continue;
    }
    hasLow ||= f > 0;
    const root = trials < RATIONAL_TRIALS && f < low[1] && f > high[1] ? rationalRoot(low, trial, high) : 0;
    if (f < 0) high = trial;
    else low = trial;
    p = root > 0 ? root : middle(low, high);
  }
}
