import { newReals } from "../base/memory.js";
import { factorLu, failedPivot, type Lu } from "../linear/lu.js";
import { byColumns } from "../linear/matrix.js";
import { EIGENVALUES } from "./radau-tables.js";

/** The factors of γ/h - J, and of (α + iβ)/h - J as a real matrix of twice the order. */
export interface NewtonMatrices {
  readonly h: number;
  readonly real: Lu;
  readonly complex: Lu;
}

/** Undefined if one is singular or not finite. @param jacobian by columns */
export function factorNewtonMatrices(jacobian: Float64Array, n: number, h: number): NewtonMatrices | undefined {
  const [gamma, alpha, beta] = EIGENVALUES;
  const [small, large] = [newReals(n * n), newReals(4 * n * n)];
  for (let j = 0; j < n; j++) {
    const [left, right] = [2 * n * j, 2 * n * (n + j)];
    for (let i = 0; i < n; i++) {
      small[j * n + i] = (i === j ? gamma / h : 0) - jacobian[j * n + i];
      large[left + i] = (i === j ? alpha / h : 0) - jacobian[j * n + i];
      large[right + n + i] = large[left + i];
    }
    large[left + n + j] = beta / h;
    large[right + j] = -beta / h;
  }
  const [real, complex] = [factorLu(byColumns(small, n, n)), factorLu(byColumns(large, 2 * n, 2 * n))];
  return failedPivot(real) < 0 && failedPivot(complex) < 0 ? { h, real, complex } : undefined;
}
