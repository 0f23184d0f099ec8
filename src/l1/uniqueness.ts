import { newReals } from "../base/memory.js";
import { element, type Matrix } from "../linear/matrix.js";
import { solveL1 } from "./solve.js";
import type { L1Fit } from "./types.js";

/** The least rise of the norm that counts, as a share of the fall that it must outweigh. */
const MARGIN = 1e-9;

/**
 * Whether an optimal fit without constraints is the only one. Along d, the norm changes at the rate Σ|aᵢ·d| - g·d,
 * where the sum is over the zero residuals and g = Σ sign(rᵢ)·aᵢ over the others. So it is unique if those rows have full
 * rank and the least Σ|aᵢ·d| with g·d ≥ 1, which is another L1 problem, is above 1.
 */
export function isOnlyOptimum(a: Matrix, residuals: Float64Array, { active, rank }: L1Fit): boolean {
  const n = a.columns;
  if (rank < n || active.length < n) return false;
  const signs = residuals.map(Math.sign);
  for (const i of active) signs[i] = 0;
  const g = newReals(n).map((_, j) => signs.reduce((sum, sign, i) => sum + sign * element(a, i, j), 0));
  const values = newReals(active.length * n).map((_, k) => element(a, active[Math.floor(k / n)], k % n));
  const rise = solveL1({
    unknowns: n,
    equations: { count: active.length, values, offset: 0, stride: n, rhs: newReals(active.length) },
    constraints: { count: 1, values: g, offset: 0, stride: n, rhs: [1] },
    start: newReals(n),
    maxSteps: Infinity,
    findsRank: true,
  });
  return rise.rank === n && (rise.status === "infeasible" || (rise.status === "optimal" && rise.norm > 1 + MARGIN));
}
