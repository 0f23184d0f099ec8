import { fitL1, type L1Fit, type L1Options } from "../../src/l1/index.js";
import { exactResidual, type Problem } from "./exact.js";
import type { Solved } from "./problems.js";

export const sumOfSizes = (values: number[]) => values.reduce((sum, value) => sum + Math.abs(value), 0);

const termsOf = (row: number[], x: ArrayLike<number>, rhs: number) => sumOfSizes([rhs, ...row.map((v, j) => v * x[j])]);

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

/** Which promise a result breaks, judged on exact residuals; undefined if none. */
export function brokenPromise(problem: Solved, { status, x, norm }: L1Fit) {
  const { a, b, c, d, optimum } = problem;
  const expected = optimum === Infinity ? "infeasible" : "optimal";
  if (status !== expected) return `status: ${status}, not ${expected}`;
  const trueNorm = exactNorm(problem, x);
  if (!(norm === trueNorm || Math.abs(norm - trueNorm) <= 1e-12 * trueNorm)) return `report: ${norm}, not ${trueNorm}`;
  if (status === "infeasible") return undefined;
  const violated = c.findIndex((row, i) => !(exactResidual(row, x, d[i]) >= -1e-9 * termsOf(row, x, d[i])));
  if (violated >= 0) return `violation: constraint ${violated}`;
  // Where constraints keep x from 0 though b is 0, the rounding of x is all there is to measure by.
  const rounding = d.some((bound) => bound > 0) ? 2e-15 * sumOfSizes(a.map((row) => termsOf(row, x, 0))) : 0;
  const allowed = 1e-9 * optimum + 1e-12 * sumOfSizes(b) + rounding;
  return Math.abs(trueNorm - optimum) <= allowed ? undefined : `norm: ${trueNorm}, not ${optimum}`;
}
