import { factorLu, failedPivot, type Lu } from "../linear/lu.js";
import { newMatrix } from "../linear/matrix.js";
import { ComplexLu } from "./complex-lu.js";
import { EIGENVALUES } from "./radau-tables.js";

/** The factors of γ/h - J and of (α + iβ)/h - J. */
export class NewtonMatrices {
  /** The step that they were made for; NaN if there are none. */
  h = Number.NaN;
  real: Lu;
  readonly complex: ComplexLu;

  constructor(n: number) {
    this.real = { factors: newMatrix(n, n), pivots: new Int32Array(0) };
    this.complex = new ComplexLu(n);
  }

  /** Returns whether both are finite and nonsingular. @param jacobian by columns */
  factor(jacobian: Float64Array, h: number): boolean {
    const { complex } = this;
    const { factors } = this.real;
    const { rows: n, values } = factors;
    for (let k = 0; k < n * n; k++) {
      values[k] = complex.real[k] = -jacobian[k];
      complex.imaginary[k] = 0;
    }
    for (let k = 0; k < n * n; k += n + 1) {
      values[k] += EIGENVALUES[0] / h;
      complex.real[k] += EIGENVALUES[1] / h;
      complex.imaginary[k] = EIGENVALUES[2] / h;
    }
    this.real = factorLu(factors);
    const isFactored = failedPivot(this.real) < 0 && complex.factor();
    this.h = isFactored ? h : Number.NaN;
    return isFactored;
  }
}
