/** Symmetric positive definite systems, by Cholesky's factor and refinement. */
import { byColumns, copyLower, copyMatrix, type Matrix } from "../../../src/linear/matrix.js";
import { residualsOf } from "../../../src/linear/refinement.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { factorDefinite, fullFromUpper, refinedSolution } from "../shared/factors.js";

export function specs(): Record<string, Family> {
  const matrix = {
    a: "inout real[n, n; lda] reads[I <= J] writes[I > J] algorithmic: A's upper triangle, which is kept. Below the diagonal goes that part of its Cholesky factor",
    lda: "integer: Leading dimension of `a`",
  };
  const outcomes = {
    indefinite: "1: the matrix is not positive definite, or not finite",
    unrefined: "2: refinement does not converge, as the matrix is too ill-conditioned or a number is not finite",
  };
  return {
    f04ab: {
      purpose: "Solves A·X = B to full precision, for a symmetric positive definite A",
      core: "solveLinear",
      stems: "linsys_withdraw_real_posdef_solve_ref linsys_real_posdef_solve_ref",
      arguments: {
        ...matrix,
        b: "real[n, m; ldb]: B",
        ldb: "integer: Leading dimension of `b`",
        n: "integer: Order of the matrix",
        m: "integer: Number of right-hand sides",
        c: "out real[n, m; ldc]: X",
        ldc: "integer: Leading dimension of `c`",
        wkspce: "work real[n]",
        bb: "out real[n, m; ldbb] algorithmic: The residuals, B - A·X",
        ldbb: "integer: Leading dimension of `bb`",
      },
      errors: {
        badSize: "3 require[n >= 0 && m >= 0 && lda >= max(1, n) && ldb >= max(1, n)]",
        badOutput: "3† require[ldc >= max(1, n) && ldbb >= max(1, n)]",
        ...outcomes,
      },
    },
    f04as: {
      purpose: "Solves A·x = b to full precision, for a symmetric positive definite A",
      core: "solveLinear",
      stems: "linsys_withdraw_real_posdef_solve_1rhs linsys_real_posdef_solve_1rhs",
      arguments: {
        ...matrix,
        b: "real[n]: b",
        n: "integer: Order of the matrix",
        c: "out real[n]: x",
        wk1: "work real[n]",
        wk2: "work real[n]",
      },
      errors: { badSize: "3 require[n >= 0 && lda >= max(1, n)]", ...outcomes },
    },
  };
}

function solveDefinite(a: Matrix, b: Matrix, c: Matrix, residuals?: Matrix): ResultOf<"f04as"> {
  if (b.rows === 0 || b.columns === 0) return undefined;
  const definite = factorDefinite(a);
  if ("key" in definite) return definite;
  const full = fullFromUpper(a);
  const x = refinedSolution(full, definite.solve, b);
  if ("key" in x) return x;
  if (residuals !== undefined) copyMatrix(residualsOf(full, x, b), residuals);
  copyMatrix(x, c);
  return void copyLower(definite.factor, a, 1);
}

export function f04ab({ a, lda, b, ldb, n, m, c, ldc, bb, ldbb }: CallOf<"f04ab">): ResultOf<"f04ab"> {
  const residuals = byColumns(bb, n, m, ldbb);
  return solveDefinite(byColumns(a, n, n, lda), byColumns(b, n, m, ldb), byColumns(c, n, m, ldc), residuals);
}

export function f04as({ a, lda, b, n, c }: CallOf<"f04as">): ResultOf<"f04as"> {
  return solveDefinite(byColumns(a, n, n, lda), byColumns(b, n, 1), byColumns(c, n, 1));
}
