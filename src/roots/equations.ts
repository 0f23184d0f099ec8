import { UNIT_ROUNDOFF } from "../base/constants.js";
import { newReals } from "../base/memory.js";

/** n equations f(x) = 0 in n unknowns. */
export interface Equations {
  /** Writes f(x). @param isForDifferences whether x is a small move made to estimate the Jacobian */
  residuals(x: Float64Array, f: Float64Array, isForDifferences: boolean): void;
  /** Writes ∂f/∂x by columns, given f = f(x). Without it, forward differences stand in. */
  readonly jacobian?: (x: Float64Array, f: Float64Array, jacobian: Float64Array) => void;
  /** For differences: how many diagonals below and above the main one can be nonzero, and the relative error of f. */
  readonly lower: number;
  readonly upper: number;
  readonly noise: number;
}

/** Forward differences. Columns that share no row of the band move together. Returns the number of evaluations. */
export function differenceJacobian(
  equations: Equations,
  x: Float64Array,
  f: Float64Array,
  jacobian: Float64Array,
): number {
  const { lower, upper, noise } = equations;
  const n = x.length;
  const relativeStep = Math.sqrt(Math.max(noise, UNIT_ROUNDOFF));
  const stepAt = (j: number): number => relativeStep * Math.abs(x[j]) || relativeStep;
  const groups = Math.min(lower + upper + 1, n);
  const [moved, atMoved] = [newReals(n), newReals(n)];
  jacobian.fill(0);
  for (let group = 0; group < groups; group++) {
    moved.set(x);
    for (let j = group; j < n; j += groups) moved[j] += stepAt(j);
    equations.residuals(moved, atMoved, true);
    for (let j = group; j < n; j += groups) {
      const step = stepAt(j);
      const end = Math.min(j + lower + 1, n);
      for (let i = Math.max(j - upper, 0); i < end; i++) jacobian[j * n + i] = (atMoved[i] - f[i]) / step;
    }
  }
  return groups;
}
