/** The shortest x that minimises |A·x - b|: by QR where A is well conditioned, and otherwise by the SVD of R. */
import { euclideanNorm } from "../base/hypotenuse.js";
import { exponentOf, largest, shifted, unitScale } from "../base/magnitudes.js";
import { newReals } from "../base/memory.js";
import { byColumns, copyLower, element, type Matrix, newMatrix, transposed } from "./matrix.js";
import { applyQTransposed, factorQr, formQ, type Qr } from "./qr.js";
import { decomposeSingular, type Svd } from "./svd.js";
import { solveUpper } from "./triangular.js";

export interface Minimiser {
  readonly x: Float64Array;
  readonly rank: number;
  readonly residualNorm: number;
  /** |R|·|R⁻¹| in the Frobenius norm: from 1 to n times the ratio of the extreme singular values. */
  readonly condition: number;
  /** Of A, if the condition called for it. */
  readonly svd?: Omit<Svd, "images">;
}

function conditionOf(r: Float64Array, n: number): number {
  const column = newReals(n);
  let squares = 0;
  for (let j = 0; j < n; j++) {
    column.fill(0)[j] = 1;
    solveUpper(byColumns(r, j + 1, j + 1, n), column);
    for (let i = 0; i <= j; i++) squares += column[i] * column[i];
  }
  return !(squares < Infinity) ? Infinity : euclideanNorm(r) * Math.sqrt(squares);
}

/** x = Σ vₖ·(wₖᵀc)/σₖ² over the first `rank` vectors, where wₖ = R·vₖ. Leaves c - R·x in c. */
function truncatedSolution({ values, right, images }: Svd, rank: number, c: Float64Array): Float64Array {
  const x = newReals(values.length);
  for (let k = 0; k < rank; k++) {
    let along = 0;
    for (let i = 0; i < x.length; i++) along += element(images, i, k) * c[i];
    along /= values[k] * values[k];
    for (let i = 0; i < x.length; i++) {
      x[i] += along * element(right, i, k);
      c[i] -= along * element(images, i, k);
    }
  }
  return x;
}

/**
 * @param b is spoiled
 * @param tolerance singular values up to this fraction of the largest count as 0
 * @returns nothing if an element of R is not finite, or its singular values did not converge
 * @throws ResourceError
 */
export function minimiseResidual(qr: Qr, b: Float64Array, tolerance: number): Minimiser | undefined {
  const n = qr.heads.length;
  const r = newReals(n * n);
  const triangle = byColumns(r, n, n);
  copyLower(transposed(qr.factors), transposed(triangle));
  if (!Number.isFinite(largest(r))) return undefined;
  // R and b are brought to about 1, so that no square leaves the range of doubles.
  const [scale, bScale] = [unitScale(largest(r)), unitScale(largest(b))];
  for (let i = 0; i < r.length; i++) r[i] *= scale;
  for (let i = 0; i < b.length; i++) b[i] *= bScale;
  const unscaled = (x: Float64Array): Float64Array =>
    x.map((value) => shifted(value, exponentOf(scale) - exponentOf(bScale)));
  applyQTransposed(qr, b);
  const condition = conditionOf(r, n);
  if (condition * tolerance <= 1) {
    solveUpper(triangle, b);
    return { x: unscaled(b.subarray(0, n)), rank: n, residualNorm: euclideanNorm(b.subarray(n)) / bScale, condition };
  }
  const svd = decomposeSingular(triangle);
  if (svd === undefined) return undefined;
  const rank = svd.values.filter((value) => value > tolerance * svd.values[0]).length;
  const x = unscaled(truncatedSolution(svd, rank, b));
  const values = svd.values.map((value) => value / scale);
  return { x, rank, residualNorm: euclideanNorm(b) / bScale, condition, svd: { ...svd, values } };
}

/** For fewer equations than unknowns. With Aᵀ = Q·R, x is Q times the minimiser for Rᵀ. It spoils `a` too. */
export function minimiseWide(a: Matrix, b: Float64Array, tolerance: number): Omit<Minimiser, "svd"> | undefined {
  const q = transposed(a);
  const qr = factorQr(q);
  const fit = minimiseResidual(factorQr(copyLower(a, newMatrix(a.rows, a.rows))), b, tolerance);
  if (fit === undefined) return undefined;
  formQ(qr, q);
  const x = newReals(a.columns).map((_, i) => fit.x.reduce((sum, value, k) => sum + element(q, i, k) * value, 0));
  return { ...fit, x };
}
