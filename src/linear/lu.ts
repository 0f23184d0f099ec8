/** P·A = L·U by Gaussian elimination with partial pivoting, and what follows from it. */
import { Kernel } from "../base/kernel.js";
import { checkLimit, copyNumbers } from "../base/memory.js";
import { narrow, times, wide } from "../base/wide.js";
import { type Exports, WASM } from "./lu.generated.js";
import { byColumns, copyMatrix, element, type Matrix, setElement, transposed } from "./matrix.js";
import { MAX_FACTOR_ORDER } from "./space.js";
import { solveLower, solveUpper } from "./triangular.js";

export interface Lu {
  /** U, and below the diagonal L, whose own diagonal is 1. */
  readonly factors: Matrix;
  /** Step k exchanged rows k and `pivots[k]`. */
  readonly pivots: Int32Array;
}

/** The numbers that the kernel needs for a packed panel. */
const PANEL_LENGTH = 8 * 256;

const kernel = /* @__PURE__ */ new Kernel<Exports>(WASM);

/**
 * Writes the factors of `a`, which may be rectangular, to `factors`: by default over `a`. A zero pivot does not stop it.
 * @throws ResourceError
 */
export function factorLu(a: Matrix, factors: Matrix = a): Lu {
  const { rows, columns } = a;
  const steps = Math.min(rows, columns);
  if (steps === 0) return { factors, pivots: new Int32Array(0) };
  checkLimit("the order of a matrix to factor", steps, MAX_FACTOR_ORDER);
  const stride = 8 * Math.ceil(rows / 8);
  const panel = stride * (columns + 1);
  const pivotsAt = panel + PANEL_LENGTH;
  const space = kernel.borrow(8 * (pivotsAt + steps));
  // Padding is computed with and thrown away. It is cleared because subnormal leftovers would be slow.
  space.reals.fill(0, 0, panel);
  const work = copyMatrix(a, byColumns(space.reals, rows, columns, stride));
  space.run.factor(rows, columns, panel, pivotsAt);
  copyMatrix(work, factors);
  const pivots = new Int32Array(steps);
  copyNumbers(space.integers, 2 * pivotsAt, steps, pivots, 0);
  kernel.giveBack(space);
  return { factors, pivots };
}

/** The first step whose pivot is 0, or -1. */
export function zeroPivot({ factors, pivots }: Lu): number {
  return pivots.findIndex((_, k) => element(factors, k, k) === 0);
}

/** The first step whose pivot is 0 or not finite, or -1. A NaN or infinity anywhere in a square A reaches a pivot. */
export function failedPivot({ factors, pivots }: Lu): number {
  for (let k = 0; k < pivots.length; k++) {
    const pivot = element(factors, k, k);
    if (pivot === 0 || !Number.isFinite(pivot)) return k;
  }
  return -1;
}

function exchange(x: Float64Array, i: number, j: number): void {
  const value = x[i];
  x[i] = x[j];
  x[j] = value;
}

/** Overwrites x with A⁻¹·x. */
export function solveLu({ factors, pivots }: Lu, x: Float64Array): void {
  for (let k = 0; k < pivots.length; k++) exchange(x, k, pivots[k]);
  solveLower(factors, x, "unit");
  solveUpper(factors, x);
}

/** Overwrites x with A⁻ᵀ·x. */
export function solveLuTransposed({ factors, pivots }: Lu, x: Float64Array): void {
  solveLower(transposed(factors), x);
  solveUpper(transposed(factors), x, "unit");
  for (let k = pivots.length - 1; k >= 0; k--) exchange(x, k, pivots[k]);
}

/** Only the final value can overflow or underflow. */
export function determinantOf({ factors, pivots }: Lu): number {
  let product = wide(1);
  for (let k = 0; k < pivots.length; k++) {
    product = times(product, wide(pivots[k] === k ? element(factors, k, k) : -element(factors, k, k)));
  }
  return narrow(product);
}

/** Turns square factors into Crout's, L·D and D⁻¹·U for D = diag U, so that the unit diagonal is U's. */
export function convertToCrout(factors: Matrix): void {
  for (let k = 0; k < factors.rows; k++) {
    const pivot = element(factors, k, k);
    for (let i = k + 1; i < factors.rows; i++) {
      setElement(factors, i, k, element(factors, i, k) * pivot);
      setElement(factors, k, i, element(factors, k, i) / pivot);
    }
  }
}
