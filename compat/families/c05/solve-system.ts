import { newReals } from "../../../src/base/memory.js";
import { byColumns, copyMatrix } from "../../../src/linear/matrix.js";
import type { Equations } from "../../../src/roots/equations.js";
import { HybridSolver, type HybridStatus } from "../../../src/roots/hybrid.js";
import type { CallOf, ResultOf } from "../../description/family.js";
import { copyReals, storeReals } from "../../runtime/arrays.js";
import { ref, writeCell } from "../../runtime/cells.js";
import { type Fault, fault, scalarFault } from "../../runtime/fault.js";
import { needInteger } from "../../runtime/misuse.js";

/** The call of any of the eight routines. */
type SystemCall = Omit<CallOf<"c05qb">, "fcn"> & Partial<Omit<CallOf<"c05nc"> & CallOf<"c05pc">, "fcn">>;

/** Thrown through the solver when `fcn` asks to stop. */
class UserStop {
  constructor(readonly iflag: number) {}
}

function storeResults(call: SystemCall, solver: HybridSolver): void {
  const { n, fjac, ldfjac = n, diag, mode, nfev, njev, r, qtf } = call;
  const { model } = solver;
  storeReals(solver.x, call.x);
  storeReals(solver.f, call.fvec);
  if (fjac) copyMatrix(byColumns(model.q, n, n), byColumns(fjac, n, n, ldfjac));
  if (diag && mode !== 2) storeReals(solver.scales, diag);
  if (nfev) writeCell(nfev, solver.evaluations);
  if (njev) writeCell(njev, solver.jacobians);
  if (qtf) storeReals(model.timesQTransposed(solver.f, model.qtf), qtf);
  for (let i = 0, at = 0; r && i < n; i++) for (let j = i; j < n; j++) r[at++] = model.r[i * n + j];
}

function statusFault(status: HybridStatus, xtol: number, evaluations: number): ResultOf<"c05qb"> {
  if (status === "converged") return undefined;
  if (status === "limitReached")
    return fault(status, `\`fcn\` was called ${evaluations} times, and no more are allowed.`);
  if (status === "precisionLimit") return fault(status, `\`xtol\` is ${xtol}, but \`x\` cannot be improved further.`);
  if (status === "notFinite")
    return fault("idleJacobians", "`fcn` gave NaN or an infinity at `x`, or at every step from it.");
  return fault(status, "`fvec` has stopped falling. If it is not small, try another starting point.");
}

/** @param fjac where `evaluate` writes the Jacobian, if it can */
function solve(call: SystemCall, evaluate: CallOf<"c05qb">["fcn"], fjac?: Float64Array): ResultOf<"c05qb"> {
  const { routine, n, xtol, ml = n, mu = n, epsfcn = 0, mode = 2, diag, factor = 100, nprint = 0, ldfjac = n } = call;
  const fcn = (x: Float64Array, fvec: Float64Array, task: number): void => {
    const iflag = ref(task);
    evaluate(x, fvec, iflag);
    needInteger(routine, "iflag from fcn", iflag.value);
    if (iflag.value < 0) throw new UserStop(iflag.value);
  };
  const jacobian: Equations["jacobian"] =
    fjac &&
    ((x, f, columns) => {
      fcn(x, f, 2);
      copyMatrix(byColumns(fjac, n, n, ldfjac), byColumns(columns, n, n));
    });
  const watch = (): void => fcn(solver.x.slice(), solver.f.slice(), 0);
  const solver: HybridSolver = new HybridSolver(
    {
      residuals: (x, f, isForDifferences) => fcn(x, f, isForDifferences ? 2 : 1),
      jacobian,
      lower: ml,
      upper: mu,
      noise: epsfcn,
    },
    copyReals(call.x, n),
    {
      tolerance: xtol,
      valueTolerance: 0,
      maxEvaluations: call.maxfev ?? (fjac ? 100 : 200) * (n + 1),
      scales: mode !== 2 ? undefined : diag ? copyReals(diag, n) : newReals(n).fill(1),
      radiusFactor: factor,
      onTrial: (steps) => {
        if (nprint > 0 && steps % nprint === 0) watch();
      },
    },
  );

  try {
    const status = solver.solve();
    if (nprint > 0) watch();
    storeResults(call, solver);
    return statusFault(status, xtol, solver.evaluations);
  } catch (thrown) {
    if (!(thrown instanceof UserStop)) throw thrown;
    storeResults(call, solver);
    const stopped = fault("stopped", `\`fcn\` set iflag to ${thrown.iflag}.`);
    return /^c05[np]/.test(routine) ? { ...stopped, ifail: thrown.iflag } : stopped;
  }
}

function scaleFault({ n, mode, diag }: CallOf<"c05qc" | "c05rc">): Fault<"badScale"> | undefined {
  const j = mode === 2 ? diag.slice(0, n).findIndex((scale) => !(scale > 0)) : -1;
  return j < 0 ? undefined : scalarFault("badScale", `diag[${j}]`, diag[j], "positive");
}

export function byDifferences(call: CallOf<"c05nb" | "c05qb">): ResultOf<"c05qb"> {
  return solve(call, call.fcn);
}

export function byDerivatives(call: CallOf<"c05pb" | "c05rb">): ResultOf<"c05rb"> {
  const fjac = newReals(("ldfjac" in call ? call.ldfjac : call.n) * call.n);
  return solve(call, (x, fvec, iflag) => call.fcn(x, fvec, fjac, iflag), fjac);
}

export function expertByDifferences(call: CallOf<"c05nc" | "c05qc">): Fault<"badScale"> | ResultOf<"c05qb"> {
  return scaleFault(call) ?? byDifferences(call);
}

export function expertByDerivatives(call: CallOf<"c05pc" | "c05rc">): Fault<"badScale"> | ResultOf<"c05qb"> {
  return scaleFault(call) ?? byDerivatives(call);
}
