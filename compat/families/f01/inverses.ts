import { solveLu } from "../../../src/linear/lu.js";
import {
  byColumns,
  copyLower,
  copyMatrix,
  element,
  identity,
  type Matrix,
  setElement,
} from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import {
  factorDefinite,
  factorGeneral,
  fullFromUpper,
  plainSolution,
  refinedSolution,
  storeCrout,
} from "../shared/factors.js";

export function specs(): Record<string, Family> {
  const [core, n] = ["invertMatrix", "integer: Order of the matrix"];
  const definite = {
    a: "inout real[n + 1, n; lda] reads[I <= J] writes[I > J]: A's upper triangle, which is kept. The inverse's lower triangle goes below it, one row down",
    lda: "integer: Leading dimension of `a`",
  };
  const indefinite = "the matrix is not positive definite, or not finite";
  return {
    f01aa: {
      purpose: "Inverse of a matrix",
      core,
      arguments: {
        a: "inout real[n, n; ia] algorithmic: A; on exit, Crout's factors",
        ia: "integer: Leading dimension of `a`",
        n,
        x: "out real[n, n; ix]: The inverse",
        ix: "integer: Leading dimension of `x`",
        wkspce: "work real[n]",
      },
      errors: {
        badSize: "2 require[n >= 1 && ia >= n && ix >= n]",
        singular: "1: a pivot is 0 or not finite, or the inverse overflows",
      },
      fl: { evidence: "inferred" },
      toolbox: false,
    },
    f01ab: {
      purpose: "Inverse of a symmetric positive definite matrix, refined to full precision",
      core,
      stems: "matop_real_symm_posdef_inv",
      arguments: {
        ...definite,
        n,
        b: "out real[n, n; ldb] writes[I >= J]: The inverse's lower triangle",
        ldb: "integer: Leading dimension of `b`",
        z: "work real[n]",
      },
      errors: {
        badSize: "3 require[n >= 1 && lda >= n + 1 && ldb >= n]",
        indefinite: `1: ${indefinite}`,
        unrefined: "2: refinement does not converge, as the matrix is too ill-conditioned",
      },
      fl: { evidence: "inferred" },
    },
    f01ad: {
      purpose: "Inverse of a symmetric positive definite matrix",
      core,
      stems: "matop_real_symm_posdef_inv_noref",
      arguments: { n, ...definite },
      errors: {
        badSize: "2 require[n >= 0 && lda >= n + 1]",
        indefinite: `1: ${indefinite}; or the inverse overflows`,
      },
    },
  };
}

function storeOneRowDown(inverse: Matrix, a: Matrix): undefined {
  for (let j = 0; j < inverse.rows; j++) {
    for (let i = j; i < inverse.rows; i++) setElement(a, i + 1, j, element(inverse, i, j));
  }
}

export function f01aa({ a, ia, n, x, ix }: CallOf<"f01aa">): ResultOf<"f01aa"> {
  const matrix = byColumns(a, n, n, ia);
  const lu = factorGeneral(matrix);
  if ("key" in lu) return lu;
  const inverse = plainSolution("singular", (column) => solveLu(lu, column), identity(n));
  if ("key" in inverse) return inverse;
  storeCrout(lu, matrix);
  return void copyMatrix(inverse, byColumns(x, n, n, ix));
}

export function f01ab({ a, lda, n, b, ldb }: CallOf<"f01ab">): ResultOf<"f01ab"> {
  const matrix = byColumns(a, n, n, lda);
  const definite = factorDefinite(matrix);
  if ("key" in definite) return definite;
  const inverse = refinedSolution(fullFromUpper(matrix), definite.solve, identity(n));
  if ("key" in inverse) return inverse;
  copyLower(inverse, byColumns(b, n, n, ldb));
  return storeOneRowDown(inverse, matrix);
}

export function f01ad({ n, a, lda }: CallOf<"f01ad">): ResultOf<"f01ad"> {
  const matrix = byColumns(a, n, n, lda);
  const definite = factorDefinite(matrix);
  if ("key" in definite) return definite;
  const inverse = plainSolution("indefinite", definite.solve, identity(n));
  return "key" in inverse ? inverse : storeOneRowDown(inverse, matrix);
}
