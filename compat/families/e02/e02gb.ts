import { solveL1 } from "../../../src/l1/solve.js";
import type { InputRows, L1Fit, L1Iterate } from "../../../src/l1/types.js";
import type { CallOf, Family, ResultOf } from "../../description/family.js";
import { storeReals } from "../../runtime/arrays.js";
import { writeCell } from "../../runtime/cells.js";
import { fault, scalarFault } from "../../runtime/fault.js";
import type { RealInput } from "../../runtime/types.js";

export const spec: Family = {
  purpose: "L1 solution of an overdetermined system, with linear inequality constraints",
  notes:
    "It minimises Σ|b - A·x| subject to C·x ≥ d, for A and C of any rank. After a code from the iteration, the outputs describe the last point, and `monit` gets no final call.",
  core: "fitL1",
  stems: "fit_glinc_l1sol",
  arguments: {
    m: "integer: Number of equations",
    n: "integer: Number of unknowns",
    mpl: "integer: Number of equations and constraints",
    e: "inout real[n, mpl; lde] extent[(mpl - 1) * lde + n] unchanged: In its columns, the rows of A and then those of C",
    lde: "integer: Leading dimension of `e`",
    f: "real[mpl]: b and then d",
    x: "inout real[n]: The starting point, which need not meet the constraints; on exit the last point",
    mxs: "integer: Most steps that may move `x`; no limit unless positive",
    monit: {
      doc: "Watches the iteration",
      parameters: {
        x: "real[n]: Current point",
        niter: "integer: Steps so far",
        k: "integer: Number of active rows",
        el1n: "real: Current norm",
      },
      fl: "n x niter k el1n",
    },
    iprint: "integer: `monit` runs every `iprint` steps if positive, and at the solution unless negative",
    k: "out integer: Number of zero residuals and tight constraints, which may exceed `n`",
    el1n: "out real: Sum of the absolute residuals of the equations",
    indx: "out integer[mpl]: Column numbers of `e`, from 1, the `k` active ones first",
    w: "work real[iw]",
    iw: "integer: Length of `w`",
  },
  errors: {
    fewUnknowns: "4† require[n >= 2]",
    fewEquations: "4† require[m >= n]",
    smallMpl: "4† require[mpl >= m]",
    smallLde: "4† require[lde >= n]",
    smallWorkspace: "4† require[iw >= 3 * mpl + 5 * n + n * n + (n + 1) * (n + 2) / 2]",
    zeroRow: "4†: a row of A or C is zero",
    notFinite: "3‡: `e`, `f` or `x` is not finite",
    infeasible: "1†: the constraints contradict one another",
    stepLimit: "2† warning: `mxs` steps were taken; call again to go on",
    illConditioned: "3†: the problem is too ill-conditioned",
  },
  toolbox: { throws: "stepLimit" },
};

/** The position from `start`, counted from 1, of the first element that is not finite; 0 if there is none. */
function firstNotFinite(values: RealInput, start: number, count: number): number {
  for (let j = 0; j < count; j++) if (!Number.isFinite(values[start + j])) return j + 1;
  return 0;
}

/** A quick test that no column of `e` is zero or has an element that is not finite. It also fails if a sum overflows. */
function hasPlainColumns({ n, mpl, e, lde }: CallOf<"e02gb">): boolean {
  for (let i = 0; i < mpl; i++) {
    let size = 0;
    for (let at = i * lde, end = at + n; at < end; at++) size += Math.abs(e[at]);
    if (!(size > 0 && size < Infinity)) return false;
  }
  return true;
}

function columnFault({ m, n, mpl, e, lde }: CallOf<"e02gb">): ResultOf<"e02gb"> {
  for (let i = 0; i < mpl; i++) {
    let j = 0;
    while (j < n && e[i * lde + j] === 0) j++;
    if (j < n) continue;
    const row = i < m ? `equation ${i + 1}` : `constraint ${i + 1 - m}`;
    return fault("zeroRow", `Column ${i + 1} of e is zero, but ${row} must have a nonzero coefficient.`);
  }
  for (let i = 0; i < mpl; i++) {
    const j = firstNotFinite(e, i * lde, n);
    if (j > 0) return scalarFault("notFinite", `e(${j},${i + 1})`, e[i * lde + j - 1], "finite");
  }
  return undefined;
}

function dataFault(call: CallOf<"e02gb">): ResultOf<"e02gb"> {
  const { n, mpl, f, x } = call;
  const found = hasPlainColumns(call) ? undefined : columnFault(call);
  if (found !== undefined) return found;
  const [inF, inX] = [firstNotFinite(f, 0, mpl), firstNotFinite(x, 0, n)];
  if (inF > 0) return scalarFault("notFinite", `f(${inF})`, f[inF - 1], "finite");
  return inX > 0 ? scalarFault("notFinite", `x(${inX})`, x[inX - 1], "finite") : undefined;
}

function columns({ e, lde, f }: CallOf<"e02gb">, first: number, end: number): InputRows {
  const rhs = "subarray" in f ? f.subarray(first, end) : f.slice(first, end);
  return { count: end - first, values: e, offset: first * lde, stride: lde, rhs };
}

function writeOutputs({ mpl, x, k, el1n, indx }: CallOf<"e02gb">, { x: solution, active, norm }: L1Fit): void {
  storeReals(solution, x);
  writeCell(k, active.length);
  writeCell(el1n, norm);
  for (let row = 0, seen = 0; row < mpl; row++) {
    if (seen < active.length && active[seen] === row) indx[seen++] = row + 1;
    else indx[active.length + row - seen] = row + 1;
  }
}

export function body(call: CallOf<"e02gb">): ResultOf<"e02gb"> {
  const { m, n, mpl, mxs, monit, iprint } = call;
  const found = dataFault(call);
  if (found !== undefined) return found;
  const show = ({ x, steps, active, norm }: L1Iterate): void => monit(x, steps, active.length, norm);
  const fit = solveL1({
    unknowns: n,
    equations: columns(call, 0, m),
    constraints: columns(call, m, mpl),
    start: call.x,
    maxSteps: mxs > 0 ? mxs : Infinity,
    onStep: (steps, describe) => {
      if (iprint > 0 && steps % iprint === 0) show(describe());
    },
  });
  if (fit.status === "optimal" && iprint >= 0) show({ ...fit, x: fit.x.slice() });
  writeOutputs(call, fit);
  if (fit.status === "optimal") return undefined;
  if (fit.status === "infeasible") return fault("infeasible", "No x satisfies all the constraints in e and f.");
  if (fit.status === "stepLimit")
    return fault("stepLimit", `mxs is ${mxs}, and more steps are needed. Call again to go on.`);
  return fault(
    "illConditioned",
    "No x could be shown to be optimal: e is too ill-conditioned, or x is out of range. If an unknown multiplies dates or other values far from 0, centre that column before forming its powers.",
  );
}
