import { fitL1, type L1Fit, type L1Options } from "../../src/l1/index.js";
import { exactOptimum, exactResidual, type Problem } from "./exact.js";
import type { Solved } from "./problems.js";

export const sumOfSizes = (values: number[]) => values.reduce((sum, value) => sum + Math.abs(value), 0);

export const termsOf = (row: number[], x: ArrayLike<number>, rhs: number) =>
  sumOfSizes([rhs, ...row.map((v, j) => v * x[j])]);

export function fit({ a, b, c, d, start }: Problem, options: Partial<L1Options> = {}) {
  return fitL1({ a, b, constraints: { c, d }, start, ...options });
}

export function exactNorm({ a, b }: Problem, x: ArrayLike<number>) {
  return sumOfSizes(a.map((row, i) => exactResidual(row, x, b[i])));
}

/** Fits one step a call, each from the last point, until the status is another or the calls run out. */
export function fitByRestarts(problem: Problem, maxCalls: number) {
  let result = fit(problem, { maxSteps: 1 });
  for (let calls = 1; result.status === "stepLimit" && calls < maxCalls; calls++) {
    result = fit(problem, { maxSteps: 1, start: result.x });
  }
  return result;
}

const firstViolated = ({ c, d }: Problem, x: Float64Array, share: number) =>
  c.findIndex((row, i) => !(exactResidual(row, x, d[i]) >= -share * termsOf(row, x, d[i])));

/** The problem with each bound that x meets to 2e-15 of its terms moved to pass through x, by an extra unknown fixed at 1. */
function withBoundsThrough({ a, b, c, d }: Problem, x: Float64Array): Problem {
  const shiftOf = (row: number[], i: number) => {
    const slack = exactResidual(row, x, d[i]);
    if (!(Math.abs(slack) <= 2e-15 * termsOf(row, x, d[i]))) return 0;
    // The slack has been rounded, and x must stay feasible.
    const isViolated = exactResidual([...row, -slack], [...x, 1], d[i]) < 0;
    return -slack + (isViolated ? Math.abs(slack) * Number.EPSILON : 0);
  };
  const fixed = [1, -1].map((sign) => [...Array(x.length).fill(0), sign]);
  return {
    a: a.map((row) => [...row, 0]),
    b,
    c: [...c.map((row, i) => [...row, shiftOf(row, i)]), ...fixed],
    d: [...d, 1, -1],
  };
}

/**
 * Data count as known to a few roundings, and on the extreme kinds that shows. A violation of that size may buy a norm
 * below the optimum, which must then be the optimum for the bounds so moved. A gain that takes the cancellation of far
 * larger terms may be passed over.
 */
function solvesNeighbour(problem: Solved, x: Float64Array, allowed: number) {
  const { optimum, mayNeedMoreDigits, ordinaryOptimum } = problem;
  const norm = exactNorm(problem, x);
  if (norm >= optimum) return ordinaryOptimum !== undefined && Math.abs(norm - ordinaryOptimum()) <= allowed;
  const isViolatedByRounding = firstViolated(problem, x, 0) >= 0 && firstViolated(problem, x, 2e-15) < 0;
  if (!(mayNeedMoreDigits && isViolatedByRounding)) return false;
  return Math.abs(norm - exactOptimum(withBoundsThrough(problem, x))) <= allowed;
}

/** Which promise a result breaks, judged on exact residuals; undefined if none. */
export function brokenPromise(problem: Solved, { status, x, norm }: L1Fit) {
  const { a, b, d, optimum, uncertainty = 0, mayNeedMoreDigits } = problem;
  const trueNorm = exactNorm(problem, x);
  const rounding = 2e-15 * sumOfSizes(a.map((row, i) => termsOf(row, x, b[i])));
  if (!(norm === trueNorm || Math.abs(norm - trueNorm) <= 1e-12 * trueNorm + 1e-16 * rounding)) {
    return `report: ${norm}, not ${trueNorm}`;
  }
  if (optimum === Infinity) return status === "infeasible" ? undefined : `status: ${status}, not infeasible`;
  const violated = firstViolated(problem, x, 1e-9);
  if (violated >= 0) return `violation: constraint ${violated}`;
  // Where constraints keep x from 0 though b is 0, the rounding of x is all there is to measure by.
  const isForced = b.every((value) => value === 0) && d.some((bound) => bound > 0);
  const allowed = 1e-9 * optimum + 1e-12 * sumOfSizes(b) + uncertainty;
  const error = Math.abs(trueNorm - optimum);
  // The point is optimal but for its rounding, which alone costs more than is allowed.
  const isRoundingOnly = mayNeedMoreDigits && rounding > allowed && error <= rounding;
  if (status !== "optimal") {
    return status === "illConditioned" && isRoundingOnly ? undefined : `status: ${status}, not optimal`;
  }
  const isKept = error <= allowed || (isForced && (trueNorm <= rounding || isRoundingOnly));
  return isKept || solvesNeighbour(problem, x, allowed) ? undefined : `norm: ${trueNorm}, not ${optimum}`;
}
