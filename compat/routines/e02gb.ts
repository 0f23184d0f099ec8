/** e02gb: the L1 solution of an overdetermined system, subject to linear inequalities. */
import { solveL1 } from "../../src/l1/solve.js";
import type { L1Fit, L1Iterate, L1Problem, RowBlock } from "../../src/l1/types.js";
import { E02GB } from "../description/l1.js";
import { writeCell } from "../runtime/cells.js";
import { allocationFault, areNumbers, type Fault, fault, isBelow, scalarFault } from "../runtime/fault.js";
import { enterFl, exitFl } from "../runtime/ifail.js";
import {
  needFunction,
  needInteger,
  needIntegerArray,
  needIntegerCell,
  needNumbersAt,
  needRealArray,
  needRealCell,
  needRealInput,
  needWorkspace,
} from "../runtime/misuse.js";
import type { IntegerArray, IntegerCell, RealArray, RealCell, RealInput, WorkArray } from "../runtime/types.js";

const ROUTINE = "e02gbf";

type Monitor = (n: number, x: Float64Array, niter: number, k: number, el1n: number) => void;

interface Call {
  readonly m: number;
  readonly n: number;
  readonly mpl: number;
  readonly e: RealInput;
  readonly lde: number;
  readonly f: RealInput;
  readonly x: RealArray;
  readonly mxs: number;
  readonly monit: Monitor;
  readonly iprint: number;
  readonly k: IntegerCell;
  readonly el1n: RealCell;
  readonly indx: IntegerArray;
  readonly w: WorkArray;
  readonly iw: number;
}

function scalarsFault({ m, n, mpl, lde, iw }: Call): Fault | undefined {
  const { errors } = E02GB;
  if (isBelow(n, 2)) return scalarFault(errors.fewUnknowns, "n", n, "at least 2");
  if (isBelow(m, n)) return scalarFault(errors.fewEquations, "m", m, `at least n, which is ${n}`);
  if (isBelow(mpl, m)) return scalarFault(errors.smallMpl, "mpl", mpl, `at least m, which is ${m}`);
  if (isBelow(lde, n)) return scalarFault(errors.smallLde, "lde", lde, `at least n, which is ${n}`);
  if (!areNumbers(mpl, n)) return undefined;
  const least = 3 * mpl + 5 * n + n * n + ((n + 1) * (n + 2)) / 2;
  return isBelow(iw, least) ? scalarFault(errors.smallWorkspace, "iw", iw, `at least ${least}`) : undefined;
}

function checkUse(call: Call): void {
  const { n, mpl, e, lde } = call;
  for (const name of ["m", "n", "mpl", "lde", "mxs", "iprint", "iw"] as const) needInteger(ROUTINE, name, call[name]);
  needRealArray(ROUTINE, "e", e, (mpl - 1) * lde + n);
  for (let i = 0; i < mpl && Array.isArray(e); i++) needNumbersAt(ROUTINE, "e", e, i * lde, i * lde + n);
  needRealInput(ROUTINE, "f", call.f, mpl);
  needRealInput(ROUTINE, "x", call.x, n);
  needFunction(ROUTINE, "monit", call.monit);
  needIntegerCell(ROUTINE, "k", call.k);
  needRealCell(ROUTINE, "el1n", call.el1n);
  needIntegerArray(ROUTINE, "indx", call.indx, mpl);
  needWorkspace(ROUTINE, "w", call.w);
}

function zeroRowFault({ m, n, mpl, e, lde }: Call): Fault | undefined {
  for (let i = 0; i < mpl; i++) {
    let j = 0;
    while (j < n && e[i * lde + j] === 0) j++;
    if (j < n) continue;
    const row = i < m ? `equation ${i + 1}` : `constraint ${i + 1 - m}`;
    return fault(E02GB.errors.zeroRow, `Column ${i + 1} of e is zero, but ${row} must have a nonzero coefficient.`);
  }
  return undefined;
}

/** The position from `start`, counted from 1, of the first element that is not finite; 0 if there is none. */
function firstNotFinite(values: RealInput, start: number, count: number): number {
  for (let j = 0; j < count; j++) {
    if (!Number.isFinite(values[start + j])) return j + 1;
  }
  return 0;
}

function notFiniteFault({ n, mpl, e, lde, f, x }: Call): Fault | undefined {
  const { notFinite } = E02GB.errors;
  for (let i = 0; i < mpl; i++) {
    const j = firstNotFinite(e, i * lde, n);
    if (j > 0) return scalarFault(notFinite, `e(${j},${i + 1})`, e[i * lde + j - 1], "finite");
  }
  const [inF, inX] = [firstNotFinite(f, 0, mpl), firstNotFinite(x, 0, n)];
  if (inF > 0) return scalarFault(notFinite, `f(${inF})`, f[inF - 1], "finite");
  return inX > 0 ? scalarFault(notFinite, `x(${inX})`, x[inX - 1], "finite") : undefined;
}

function columns({ e, lde, f }: Call, first: number, end: number): RowBlock {
  const rhs = "subarray" in f ? f.subarray(first, end) : f.slice(first, end);
  return { count: end - first, values: e, offset: first * lde, stride: lde, rhs };
}

function coreProblem(call: Call, show: (iterate: L1Iterate) => void): L1Problem {
  const { m, n, mpl, x, mxs, iprint } = call;
  return {
    unknowns: n,
    equations: columns(call, 0, m),
    constraints: columns(call, m, mpl),
    start: x,
    maxSteps: mxs > 0 ? mxs : Infinity,
    onStep: (steps, describe) => {
      if (iprint > 0 && steps % iprint === 0) show(describe());
    },
  };
}

function writeOutputs({ n, mpl, x, k, el1n, indx }: Call, fit: L1Fit): void {
  const { active } = fit;
  for (let j = 0; j < n; j++) x[j] = fit.x[j];
  writeCell(k, active.length);
  writeCell(el1n, fit.norm);
  for (let row = 0, seen = 0; row < mpl; row++) {
    if (seen < active.length && active[seen] === row) indx[seen++] = row + 1;
    else indx[active.length + row - seen] = row + 1;
  }
}

function outcomeFault({ status }: L1Fit, mxs: number): Fault | undefined {
  const { infeasible, stepLimit, illConditioned } = E02GB.errors;
  if (status === "optimal") return undefined;
  if (status === "infeasible") return fault(infeasible, "No x satisfies all the constraints in e and f.");
  if (status === "stepLimit") return fault(stepLimit, `mxs is ${mxs}, and more steps are needed. Call again to go on.`);
  return fault(illConditioned, "No x could be shown to be optimal: e is too ill-conditioned, or x is out of range.");
}

function solve(call: Call): Fault | undefined {
  const { n, monit, iprint } = call;
  // Whatever `monit` throws is its own, even if it looks like a failure to allocate.
  let isInMonit = false;
  function show({ x, steps, active, norm }: L1Iterate): void {
    isInMonit = true;
    monit(n, x, steps, active.length, norm);
    isInMonit = false;
  }
  let fit: L1Fit;
  try {
    fit = solveL1(coreProblem(call, show));
  } catch (thrown) {
    if (isInMonit) throw thrown;
    return allocationFault(thrown);
  }
  if (fit.status === "optimal" && iprint >= 0) show({ ...fit, x: fit.x.slice() });
  writeOutputs(call, fit);
  return outcomeFault(fit, call.mxs);
}

function checkAndSolve(call: Call): Fault | undefined {
  const found = scalarsFault(call);
  if (found !== undefined) return found;
  checkUse(call);
  return zeroRowFault(call) ?? notFiniteFault(call) ?? solve(call);
}

/**
 * Minimises Σ|b - A·x| subject to C·x ≥ d, by descent from the given `x`. A and C may have any rank.
 *
 * `ifail` on exit:
 * - 1: the constraints contradict one another.
 * - 2: `mxs` steps were taken; call again with the same arguments to go on.
 * - 3: `e`, `f` or `x` is not finite, or the problem is too ill-conditioned.
 * - 4: `n < 2`, `m < n`, `mpl < m`, `lde < n`, `iw` is too small, or a row of A or C is zero.
 * - -999: the problem is past a size limit, or memory ran out.
 *
 * After 1, 2 and an ill-conditioned 3, `x`, `k`, `el1n` and `indx` describe the last point, and `monit` gets no final call.
 *
 * @param m number of equations
 * @param n number of unknowns
 * @param mpl number of equations and constraints together
 * @param e `(mpl - 1) * lde + n` elements: in its columns, the rows of A and then those of C; not changed
 * @param lde leading dimension of `e`
 * @param f `mpl` elements: b and then d
 * @param x `n` elements: the starting point, which need not meet the constraints; on exit the last point
 * @param mxs most steps that may move `x`; no limit unless positive
 * @param monit `monit(n, x, niter, k, el1n)` sees a copy of the current point, the steps so far, and its `k` and `el1n`
 * @param iprint `monit` runs every `iprint` steps if this is positive, and at the solution unless it is negative
 * @param k receives the number of zero residuals and tight constraints, which may exceed `n`
 * @param el1n receives Σ|b - A·x|
 * @param indx `mpl` elements: receives the column numbers of `e`, from 1, with the `k` active ones first
 * @param w workspace of `iw` elements; not touched
 * @param iw at least `3 * mpl + 5 * n + n * n + (n + 1) * (n + 2) / 2`
 * @param ifail on entry 0 to print and throw on an error, 1 to return quietly, -1 to print and return
 */
export function e02gbf(
  m: number,
  n: number,
  mpl: number,
  e: RealInput,
  lde: number,
  f: RealInput,
  x: RealArray,
  mxs: number,
  monit: (n: number, x: Float64Array, niter: number, k: number, el1n: number) => void,
  iprint: number,
  k: IntegerCell,
  el1n: RealCell,
  indx: IntegerArray,
  w: WorkArray,
  iw: number,
  ifail: IntegerCell,
): void {
  const mode = enterFl(ROUTINE, ifail);
  exitFl(ROUTINE, ifail, mode, checkAndSolve({ m, n, mpl, e, lde, f, x, mxs, monit, iprint, k, el1n, indx, w, iw }));
}
