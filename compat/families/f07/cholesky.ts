import { factorCholesky, solveCholesky } from "../../../src/linear/cholesky.js";
import { byColumns, byRows, type Matrix, mapColumns } from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { indefiniteFault } from "../shared/factors.js";
import { lapackNames } from "./forms.js";

export function specs(): Record<string, Family> {
  const uplo =
    "character enum[U=Nag_Upper L=Nag_Lower]: U for the upper triangle and A = Uᵀ·U; L for the lower and A = L·Lᵀ";
  const [n, lda] = ["integer: Order of the matrix", "integer: Leading dimension of `a`"];
  const triangle = "uplo == 'U' ? I <= J : I >= J";
  const first = { badTriangle: "-1 choice[uplo]", badSize: "-2 require[n >= 0]" };
  return {
    f07fd: {
      purpose: "Cholesky factor of a symmetric positive definite matrix",
      core: "choleskyFactor",
      ...lapackNames("dpotrf"),
      arguments: {
        uplo,
        n,
        a: `inout real[n, n; lda] reads[${triangle}] writes[${triangle}]: That triangle of A; on exit, of the factor`,
        lda,
      },
      errors: {
        ...first,
        badLead: "-4 require[lda >= max(1, n)]",
        indefinite: "1 varies: the leading minor of order `info` is not positive definite, or not finite",
      },
      toolbox: { longNames: "nag_lapack_dpotrf", evidence: "inferred" },
    },
    f07fe: {
      purpose: "Solves A·X = B from the factor of f07fd",
      core: "solveLinear",
      ...lapackNames("dpotrs"),
      arguments: {
        uplo,
        n,
        nrhs: "integer: Number of right-hand sides",
        a: `real[n, n; lda] reads[${triangle}]: The factor`,
        lda,
        b: "inout real[n, nrhs; ldb]: B; on exit, X",
        ldb: "integer: Leading dimension of `b`",
      },
      errors: {
        ...first,
        badCount: "-3 require[nrhs >= 0]",
        badLead: "-5 require[lda >= max(1, n)]",
        badSideLead: "-7 require[ldb >= max(1, n)]",
      },
      toolbox: { longNames: "nag_lapack_dpotrs", call: "b = uplo a b; n nrhs_p=nrhs", evidence: "inferred" },
    },
  };
}

/** The view in which the caller's triangle is the lower one. */
function asLower({ uplo, n, a, lda }: CallOf<"f07fd"> | CallOf<"f07fe">): Matrix {
  return (uplo === "U" ? byRows : byColumns)(a, n, n, lda);
}

export function f07fd(call: CallOf<"f07fd">): ResultOf<"f07fd"> {
  const order = factorCholesky(asLower(call)) + 1;
  return order > call.n ? undefined : { ...indefiniteFault(order), ifail: order };
}

export function f07fe(call: CallOf<"f07fe">): void {
  const [factor, sides] = [asLower(call), byColumns(call.b, call.n, call.nrhs, call.ldb)];
  mapColumns(sides, sides, (x) => solveCholesky(factor, x));
}
