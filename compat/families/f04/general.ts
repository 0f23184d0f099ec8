/** General square systems, by Crout's factors, with or without refinement. */
import { solveLu } from "../../../src/linear/lu.js";
import { byColumns, copyMatrix, type Matrix } from "../../../src/linear/matrix.js";
import { residualsOf } from "../../../src/linear/refinement.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import type { Fault } from "../../runtime/fault.js";
import { factorGeneral, plainSolution, refinedSolution, storeCrout } from "../shared/factors.js";
import { viewFor } from "../shared/storage-order.js";

const CROUT = "Crout's factors of the matrix with its rows exchanged: L, and above the diagonal U, whose diagonal is 1";
const SINGULAR = "a pivot is 0 or not finite";
const UNREFINED = "refinement does not converge, as the matrix is too ill-conditioned or a number is not finite";

export function specs(): Record<string, Family> {
  const core = "solveLinear";
  const [n, m] = ["integer: Order of the matrix", "integer: Number of right-hand sides"];
  const lead = (matrix: string): string => `integer: Leading dimension of \`${matrix}\``;
  return {
    f04aa: {
      purpose: "Solves A·X = B",
      core,
      arguments: {
        a: `inout real[n, n; ia] algorithmic: A; on exit, ${CROUT}`,
        ia: lead("a"),
        b: "real[n, m; ib]: B",
        ib: lead("b"),
        n,
        m,
        c: "out real[n, m; ic]: X. It may be `b`",
        ic: lead("c"),
        wkspce: "work real[n]",
      },
      errors: {
        badSize: "2 require[n >= 0 && m >= 0 && ia >= max(1, n) && ib >= max(1, n) && ic >= max(1, n)]",
        singular: `1: ${SINGULAR}, or the solution overflows`,
      },
      fl: { evidence: "inferred" },
      toolbox: false,
    },
    f04ar: {
      purpose: "Solves A·x = b",
      core,
      arguments: {
        a: `inout real[n, n; ia] algorithmic: A; on exit, ${CROUT}`,
        ia: lead("a"),
        b: "real[n]: b",
        n,
        c: "out real[n]: x. It may be `b`",
        wkspce: "work real[n]",
      },
      errors: {
        badOrder: "2 NE_INT_ARG_LT† require[n >= 0] clRequire[n >= 1]",
        badLead: "2 NE_2_INT_ARG_LT† require[ia >= max(1, n)]",
        singular: `1 NE_SINGULAR†: ${SINGULAR}, or the solution overflows`,
      },
      cl: { oldNames: "nag_real_lin_eqn", call: "n a tda=ia b x=c", rowMajor: "1" },
      toolbox: false,
    },
    f04ae: {
      purpose: "Solves A·X = B to full precision, by iterative refinement",
      core,
      stems: "linsys_withdraw_real_square_solve_ref linsys_real_square_solve_ref",
      arguments: {
        a: "real[n, n; lda]: A",
        lda: lead("a"),
        b: "real[n, m; ldb]: B",
        ldb: lead("b"),
        n,
        m,
        c: "out real[n, m; ldc]: X",
        ldc: lead("c"),
        wkspce: "work real[max(1, n)]",
        aa: `out real[n, n; ldaa] algorithmic: ${CROUT}`,
        ldaa: lead("aa"),
        bb: "out real[n, m; ldbb] algorithmic: The residuals, B - A·X",
        ldbb: lead("bb"),
      },
      errors: {
        badSize: "3 require[n >= 0 && m >= 0 && lda >= max(1, n) && ldb >= max(1, n)]",
        badOutput: "3† require[ldc >= max(1, n) && ldaa >= max(1, n) && ldbb >= max(1, n)]",
        singular: `1: ${SINGULAR}`,
        unrefined: `2: ${UNREFINED}`,
      },
    },
    f04at: {
      purpose: "Solves A·x = b to full precision, by iterative refinement",
      core,
      stems: "linsys_withdraw_real_square_solve_1rhs linsys_real_square_solve_1rhs",
      arguments: {
        a: "real[n, n; lda]: A",
        lda: lead("a"),
        b: "real[n]: b",
        n,
        c: "out real[n]: x",
        aa: `out real[n, n; ldaa] algorithmic: ${CROUT}`,
        ldaa: lead("aa"),
        wks1: "work real[n]",
        wks2: "work real[n]",
      },
      errors: {
        badSize: "3 require[n >= 0 && lda >= max(1, n) && ldaa >= max(1, n)]",
        singular: `1: ${SINGULAR}`,
        unrefined: `2: ${UNREFINED}`,
      },
    },
  };
}

function solvePlainly(a: Matrix, b: Matrix, c: Matrix): Fault<"singular"> | undefined {
  if (b.columns === 0) return undefined;
  const lu = factorGeneral(a);
  if ("key" in lu) return lu;
  const x = plainSolution("singular", (column) => solveLu(lu, column), b);
  if ("key" in x) return x;
  copyMatrix(x, c);
  return void storeCrout(lu, a);
}

function solveFully(a: Matrix, b: Matrix, c: Matrix, crout: Matrix, residuals?: Matrix): ResultOf<"f04at"> {
  if (b.rows === 0 || b.columns === 0) return undefined;
  const lu = factorGeneral(a);
  if ("key" in lu) return lu;
  const x = refinedSolution(a, (column) => solveLu(lu, column), b);
  if ("key" in x) return x;
  if (residuals !== undefined) copyMatrix(residualsOf(a, x, b), residuals);
  copyMatrix(x, c);
  return void storeCrout(lu, crout);
}

export function f04aa({ a, ia, b, ib, n, m, c, ic }: CallOf<"f04aa">): ResultOf<"f04aa"> {
  return solvePlainly(byColumns(a, n, n, ia), byColumns(b, n, m, ib), byColumns(c, n, m, ic));
}

export function f04ar({ a, ia, b, n, c, rowMajor }: CallOf<"f04ar">): ResultOf<"f04ar"> {
  return solvePlainly(viewFor(rowMajor)(a, n, n, ia), byColumns(b, n, 1), byColumns(c, n, 1));
}

export function f04ae({ a, lda, b, ldb, n, m, c, ldc, aa, ldaa, bb, ldbb }: CallOf<"f04ae">): ResultOf<"f04ae"> {
  const [crout, residuals] = [byColumns(aa, n, n, ldaa), byColumns(bb, n, m, ldbb)];
  return solveFully(byColumns(a, n, n, lda), byColumns(b, n, m, ldb), byColumns(c, n, m, ldc), crout, residuals);
}

export function f04at({ a, lda, b, n, c, aa, ldaa }: CallOf<"f04at">): ResultOf<"f04at"> {
  return solveFully(byColumns(a, n, n, lda), byColumns(b, n, 1), byColumns(c, n, 1), byColumns(aa, n, n, ldaa));
}
