import { factorLu, failedPivot, type Lu } from "../linear/lu.js";
import { type Matrix, newMatrix } from "../linear/matrix.js";
import { EIGENVALUES } from "./radau-tables.js";

/** The factors of γ/h - J, and of (α + iβ)/h - J as a real matrix of twice the order. */
export interface NewtonFactors {
  readonly h: number;
  readonly real: Lu;
  readonly complex: Lu;
}

/** Room for one set of factors at a time. */
export class NewtonMatrices {
  private readonly real: Matrix;
  private readonly complex: Matrix;

  constructor(n: number) {
    this.real = newMatrix(n, n);
    this.complex = newMatrix(2 * n, 2 * n);
  }

  /** Undefined if one is singular or not finite. @param jacobian by columns */
  factor(jacobian: Float64Array, h: number): NewtonFactors | undefined {
    const [gamma, alpha, beta] = EIGENVALUES;
    const { rows: n, values: small } = this.real;
    const large = this.complex.values;
    for (let j = 0; j < n; j++) {
      const left = 2 * n * j;
      const right = 2 * n * (n + j);
      for (let i = 0; i < n; i++) {
        const unit = i === j ? 1 / h : 0;
        small[j * n + i] = gamma * unit - jacobian[j * n + i];
        large[left + i] = alpha * unit - jacobian[j * n + i];
        large[left + n + i] = beta * unit;
        large[right + i] = -beta * unit;
        large[right + n + i] = large[left + i];
      }
    }
    const real = factorLu(this.real);
    const complex = factorLu(this.complex);
    return failedPivot(real) < 0 && failedPivot(complex) < 0 ? { h, real, complex } : undefined;
  }
}
