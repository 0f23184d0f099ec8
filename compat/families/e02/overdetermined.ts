import { largest } from "../../../src/base/magnitudes.js";
import { newReals } from "../../../src/base/memory.js";
import { solveL1 } from "../../../src/l1/solve.js";
import { isOnlyOptimum } from "../../../src/l1/uniqueness.js";
import { byRows, copyMatrix, element, type Matrix, transposed } from "../../../src/linear/matrix.js";
import { residualVector } from "../../../src/linear/refinement.js";
import { solveMinimax } from "../../../src/minimax/solve.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { copyReals, storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";
import { finiteFault } from "../shared/array-faults.js";
import { STORAGE_ORDER, viewFor } from "../shared/storage-order.js";

export function specs(): Record<string, Family> {
  const m = "integer: Number of equations";
  const [lda, b] = ["integer: Leading dimension of `a`", "inout real[m]: b; on exit, the residuals b - A·x"];
  const counts = { irank: "out integer: Rank of A", iter: "out integer algorithmic: Number of steps" };
  const badOrder = "NE_BAD_PARAM‡ choice[order]";
  const outcomes = (mark: string): Record<string, string> => ({
    notFinite: "2‡ NE_TERMINATION_FAILURE‡: A or b is not finite",
    illConditioned: `2${mark} NE_TERMINATION_FAILURE†: no x could be shown to be optimal. The outputs describe the last one`,
    notUnique: `1${mark} NE_NON_UNIQUE† warning: x is optimal, but others may be too`,
  });
  const cl = { arguments: { order: STORAGE_ORDER }, rowMajor: "order == 'R'" };
  return {
    e02ga: {
      purpose: "L1 solution of an overdetermined system",
      notes: "It minimises Σ|b - A·x|, for A of any rank.",
      core: "fitL1",
      stems: "fit_glin_l1sol",
      arguments: {
        m,
        a: "inout real[m + 2, nplus2; lda] reads[I <= m && J <= nplus2 - 2] unchanged algorithmic: A, with two spare rows and columns",
        lda,
        b,
        nplus2: "integer: Number of unknowns plus 2",
        toler: "real: NAG's threshold for zero; not used",
        x: "out real[nplus2 - 2] declared[nplus2]: The solution",
        resid: "out real: Sum of the absolute residuals",
        ...counts,
        iwork: "work integer[m]",
      },
      errors: {
        badOrder,
        noUnknowns: "3 NE_INT† require[nplus2 >= 3]",
        fewEquations: "3 NE_INT_2† require[nplus2 <= m + 2]",
        smallLda: "3 require[lda >= m + 2]",
        ...outcomes(""),
      },
      cl: {
        ...cl,
        oldNames: "nag_lone_fit",
        call: "order m a b nplus2 toler x resid rank=irank iter",
        derived: { lda: "order == 'R' ? nplus2 : m + 2" },
      },
      toolbox: false,
    },
    e02gc: {
      purpose: "Minimax solution of an overdetermined system",
      notes: "It minimises the largest |b - A·x|, for A of any rank.",
      core: "fitMinimax",
      stems: "fit_glin_linf",
      arguments: {
        m,
        n: "integer: Number of unknowns",
        sda: "integer: Second dimension of `a`",
        lda,
        a: "inout real[n + 3, m + 1; lda] reads[I <= n && J <= m] unchanged algorithmic: The transpose of A, with three spare rows and a spare column",
        b,
        tol: "real: NAG's threshold for zero; not used",
        relerr: "inout real: The share by which `resmax` may exceed the least; on exit 0, as we always solve in full",
        x: "out real[n]: The solution",
        resmax: "out real: The largest absolute residual",
        ...counts,
      },
      errors: {
        badOrder,
        noUnknowns: "3† NE_INT† require[n >= 1]",
        fewEquations: "3† NE_INT_2† require[m >= n]",
        smallLda: "3† require[lda >= n + 3]",
        smallSda: "3† require[sda >= m + 1]",
        ...outcomes("†"),
      },
      cl: {
        ...cl,
        oldNames: "nag_linf_fit",
        call: "order m n a b tol relerr x resmax rank=irank iter",
        derived: { sda: "m + 1", lda: "order == 'R' ? m + 1 : n + 3" },
      },
      toolbox: {
        call: "a b relerr x resmax irank iter = n a b relerr; m tol",
        derived: { tol: "0", sda: "a.columns" },
      },
    },
  };
}

/** @param a as the caller holds it */
function dataFault(a: Matrix, b: RealInput, m: number): Fault<"notFinite"> | undefined {
  for (let j = 0; j < a.columns; j++) {
    for (let i = 0; i < a.rows; i++) {
      if (!Number.isFinite(element(a, i, j)))
        return scalarFault("notFinite", `a(${i + 1},${j + 1})`, element(a, i, j), "finite");
    }
  }
  return finiteFault("notFinite", "b", b, m);
}

function outcomeOf(
  status: string,
  isUnique: boolean,
  rank: number,
  n: number,
): Fault<"illConditioned" | "notUnique"> | undefined {
  if (status !== "optimal") {
    const advice =
      "If an unknown multiplies dates or other values far from 0, centre them before forming their powers.";
    return fault(
      "illConditioned",
      `No x could be shown to be optimal: \`a\` is too ill-conditioned, or x is out of range. ${advice}`,
    );
  }
  if (isUnique) return undefined;
  return fault(
    "notUnique",
    rank < n
      ? `The rank is ${rank}, with ${n} unknowns, so x is one optimum of many.`
      : "x is optimal, but may not be the only optimum.",
  );
}

export function e02ga(call: CallOf<"e02ga">): ResultOf<"e02ga"> {
  const [m, n] = [call.m, call.nplus2 - 2];
  const given = viewFor(call.rowMajor)(call.a, m, n, call.lda);
  const found = dataFault(given, call.b, m);
  if (found !== undefined) return found;
  const [a, rhs] = [copyMatrix(given, byRows(newReals(m * n), m, n)), copyReals(call.b, m)];
  const equations = { count: m, values: a.values, offset: 0, stride: n, rhs };
  const constraints = { ...equations, count: 0 };
  const fit = solveL1({ unknowns: n, equations, constraints, start: newReals(n), maxSteps: Infinity, findsRank: true });
  const residuals = residualVector(a, fit.x, rhs);
  const status = Number.isFinite(largest(residuals)) ? fit.status : "illConditioned";
  const isUnique = status === "optimal" && isOnlyOptimum(a, residuals, fit);
  storeReals(residuals, call.b);
  storeReals(fit.x, call.x);
  writeCell(call.resid, fit.norm);
  writeCell(call.irank, fit.rank);
  writeCell(call.iter, fit.steps);
  return outcomeOf(status, isUnique, fit.rank, n);
}

export function e02gc(call: CallOf<"e02gc">): ResultOf<"e02gc"> {
  const { m, n } = call;
  const given = viewFor(call.rowMajor)(call.a, n, m, call.lda);
  const found = dataFault(given, call.b, m);
  if (found !== undefined) return found;
  const fit = solveMinimax(transposed(given), copyReals(call.b, m));
  storeReals(fit.residuals, call.b);
  storeReals(fit.x, call.x);
  writeCell(call.relerr, 0);
  writeCell(call.resmax, fit.norm);
  writeCell(call.irank, fit.rank);
  writeCell(call.iter, fit.steps);
  return outcomeOf(fit.status, fit.isUnique, fit.rank, n);
}
