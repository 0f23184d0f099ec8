import { factorLu, type Lu, solveLu, solveLuTransposed, zeroPivot } from "../../../src/linear/lu.js";
import { copyMatrix, identity, type Matrix, mapColumns } from "../../../src/linear/matrix.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import { needRealArray } from "../../runtime/misuse.js";
import type { IntegerInput } from "../../runtime/types.js";
import { viewFor } from "../shared/storage-order.js";
import { lapackCl, lapackNames, leadErrors } from "./forms.js";

export function specs(): Record<string, Family> {
  const [n, lda] = ["integer: Order of the matrix", "integer: Leading dimension of `a`"];
  const ipiv = "integer[n]: The exchanges from f07ad";
  const badOrder = "NE_BAD_PARAM choice[order]";
  const badPivot = ": an element of `ipiv` is not a row's number";
  return {
    f07ad: {
      purpose: "LU factors with partial pivoting, A = P·L·U",
      core: "luFactors",
      ...lapackNames("dgetrf"),
      arguments: {
        m: "integer: Number of rows",
        n: "integer: Number of columns",
        a: "inout real[m, n; lda]: A; on exit U, and below the diagonal L, whose diagonal is 1",
        lda,
        ipiv: "out integer[min(m, n)]: Step i exchanged row i with this row, counted from 1",
      },
      errors: {
        badOrder,
        badRows: "-1 NE_INT require[m >= 0]",
        badColumns: "-2 NE_INT require[n >= 0]",
        ...leadErrors(4, "lda", "m", "n"),
        singular:
          "1 NE_SINGULAR varies warning: a diagonal element of U is 0, and `info` is the number of the first. The factors are complete",
      },
      cl: lapackCl("dgetrf", "m n a pda=lda ipiv"),
      toolbox: { longNames: "nag_lapack_dgetrf" },
    },
    f07ae: {
      purpose: "Solves A·X = B or Aᵀ·X = B from the factors of f07ad",
      core: "solveLinear",
      ...lapackNames("dgetrs"),
      arguments: {
        trans: "character enum[N=Nag_NoTrans T=Nag_Trans C=Nag_ConjTrans]: N for A; T or C for its transpose",
        n,
        nrhs: "integer: Number of right-hand sides",
        a: "real[n, n; lda]: The factors",
        lda,
        ipiv,
        b: "inout real[n, nrhs; ldb]: B; on exit, X",
        ldb: "integer: Leading dimension of `b`",
      },
      errors: {
        badOrder,
        badTrans: "-1 NE_BAD_PARAM choice[trans]",
        badSize: "-2 NE_INT require[n >= 0]",
        badCount: "-3 NE_INT require[nrhs >= 0]",
        ...leadErrors(5, "lda", "n", "n"),
        ...leadErrors(8, "ldb", "n", "nrhs"),
        badPivot,
      },
      cl: lapackCl("dgetrs", "trans n nrhs a pda=lda ipiv b pdb=ldb"),
      toolbox: { longNames: "nag_lapack_dgetrs", call: "b = trans a ipiv b; n nrhs_p=nrhs", evidence: "inferred" },
    },
    f07aj: {
      purpose: "Inverse of a matrix from the factors of f07ad",
      core: "invertMatrix",
      ...lapackNames("dgetri"),
      arguments: {
        n,
        a: "inout real[n, n; lda] reads[lwork != -1] writes[lwork != -1]: The factors; on exit, the inverse",
        lda,
        ipiv: "integer[n] reads[lwork != -1]: The exchanges from f07ad",
        work: "out real[1] declared[max(1, lwork)] algorithmic ts[RealArray]: Its first element gets the best `lwork`",
        lwork: "integer: Length of `work`; or -1, to ask only for the best",
      },
      errors: {
        badOrder,
        badSize: "-1 NE_INT require[n >= 0]",
        ...leadErrors(3, "lda", "n", "n"),
        badWorkspace: "-6† require[lwork >= max(1, n) || lwork == -1]",
        badPivot,
        singular: "1† NE_SINGULAR varies: a diagonal element of U is 0, and `info` is the number of the first",
      },
      cl: { ...lapackCl("dgetri", "n a pda=lda ipiv"), derived: { lwork: "max(1, n)" } },
      toolbox: { longNames: "nag_lapack_dgetri", call: "a = a ipiv; n", derived: { lwork: "max(1, n)" } },
    },
  };
}

function singularFault(lu: Lu): Fault<"singular"> | undefined {
  const i = zeroPivot(lu) + 1;
  return i === 0 ? undefined : { ...fault("singular", `U(${i},${i}) is 0, so the matrix is singular.`), ifail: i };
}

function readLu(factors: Matrix, ipiv: IntegerInput): Lu | Fault<"badPivot"> {
  const pivots = new Int32Array(factors.rows).map((_, k) => ipiv[k] - 1);
  const k = pivots.findIndex((row, at) => row + 1 !== ipiv[at] || row < 0 || row >= factors.rows);
  return k < 0 ? { factors, pivots } : scalarFault("badPivot", `ipiv[${k}]`, ipiv[k], `from 1 to ${factors.rows}`);
}

export function f07ad({ m, n, a, lda, ipiv, rowMajor }: CallOf<"f07ad">): ResultOf<"f07ad"> {
  const lu = factorLu(viewFor(rowMajor)(a, m, n, lda));
  for (const [k, row] of lu.pivots.entries()) ipiv[k] = row + 1;
  return singularFault(lu);
}

export function f07ae({ trans, n, nrhs, a, lda, ipiv, b, ldb, rowMajor }: CallOf<"f07ae">): ResultOf<"f07ae"> {
  if (nrhs === 0) return undefined;
  const view = viewFor(rowMajor);
  const [lu, sides] = [readLu(view(a, n, n, lda), ipiv), view(b, n, nrhs, ldb)];
  if ("key" in lu) return lu;
  return void mapColumns(sides, sides, (x) => (trans === "N" ? solveLu : solveLuTransposed)(lu, x));
}

export function f07aj({ routine, isCl, n, a, lda, ipiv, work, lwork, rowMajor }: CallOf<"f07aj">): ResultOf<"f07aj"> {
  if (!isCl) needRealArray(routine, "work", work, lwork === -1 ? 1 : 0);
  if (lwork !== -1) {
    const lu = readLu(viewFor(rowMajor)(a, n, n, lda), ipiv);
    if ("key" in lu) return lu;
    if (zeroPivot(lu) >= 0) return singularFault(lu);
    const inverse = identity(n);
    mapColumns(inverse, inverse, (x) => solveLu(lu, x));
    copyMatrix(inverse, lu.factors);
  }
  if (work?.length) work[0] = Math.max(1, n);
  return undefined;
}
