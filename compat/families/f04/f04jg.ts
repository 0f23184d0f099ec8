import { UNIT_ROUNDOFF } from "../../../src/base/constants.js";
import { minimiseResidual } from "../../../src/linear/least-squares.js";
import { byColumns, copyMatrix, newMatrix, transposed } from "../../../src/linear/matrix.js";
import { factorQr } from "../../../src/linear/qr.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault } from "../../runtime/fault.js";

export const spec: Family = {
  purpose: "Least squares with a rank decision: the shortest x that minimises |A·x - b|",
  notes:
    "It factors A = Q·U, and turns to the SVD if `tol` times U's condition number in the Frobenius norm exceeds 1.",
  core: "solveLeastSquares",
  stems: "linsys_real_gen_solve",
  arguments: {
    m: "integer: Number of equations",
    n: "integer: Number of unknowns",
    a: "inout real[m, n; lda] algorithmic: A. On exit U is its upper triangle; or if `svd`, its first `n` rows are the right singular vectors",
    lda: "integer: Leading dimension of `a`",
    b: "inout real[m] writes[I <= n]: b; on exit, x in its first `n` elements",
    tol: "real: Singular values up to this fraction of the largest count as 0. Outside (2^-53, 1) it means 2^-53",
    svd: "out logical: Whether the SVD was used",
    sigma: "out real: Standard error, |A·x - b|/√(m - irank), or 0 if `m` is `irank`",
    irank: "out integer: The rank",
    work: "out real[n + 1] declared[lwork] writes[svd ? I <= n : I > n]: If `svd`, the singular values, largest first, and a count of iterations; if not, element `n + 1` is the condition number",
    lwork: "integer: Length of `work`",
  },
  errors: {
    badSize: "1 require[n >= 1 && m >= n && lda >= m && lwork >= 4 * n]",
    unconverged: "2: the singular values do not converge, as `a` holds a number that is not finite",
  },
  toolbox: { call: "a b svd sigma irank work = a b tol lwork; m n" },
};

export function body({ m, n, a, lda, b, tol, svd, sigma, irank, work }: CallOf<"f04jg">): ResultOf<"f04jg"> {
  const matrix = byColumns(a, m, n, lda);
  const qr = factorQr(matrix, newMatrix(m, n));
  const fit = minimiseResidual(qr, copyReals(b, m), tol > UNIT_ROUNDOFF && tol < 1 ? tol : UNIT_ROUNDOFF);
  if (fit === undefined) return fault("unconverged", "`a` holds a number that is not finite, or its norm overflows.");
  copyMatrix(fit.svd ? transposed(fit.svd.right) : qr.factors, matrix);
  storeReals(fit.x, b);
  storeReals(fit.svd?.values ?? qr.heads, work);
  work[n] = fit.svd?.sweeps ?? fit.condition;
  if ("value" in svd) svd.value = fit.svd !== undefined;
  else svd[0] = fit.svd !== undefined;
  writeCell(sigma, m === fit.rank ? 0 : fit.residualNorm / Math.sqrt(m - fit.rank));
  writeCell(irank, fit.rank);
  return undefined;
}
