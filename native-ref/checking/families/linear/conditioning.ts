/** Least squares, and decisions that rounding may tip. Both are judged by singular values. */
import { f04jgf, ref } from "../../../../compat/index.js";
import { hasStatus } from "../../calls/shape.js";
import type { Status } from "../../calls/types.js";
import { elementOf, type Findings } from "../../compare/findings.js";
import { judgeOutputs } from "../../compare/outputs.js";
import { ALLOWED_ERROR } from "../../compare/tolerance.js";
import { times } from "../../diff/draw.js";
import type { Rules } from "../types.js";
import { matrixIn } from "./judging.js";
import { byColumns, LOWER, type NumberRows, type Part, table } from "./problems.js";

/** In descending order, for at least as many rows as columns. A `tol` near 1 makes f04jgf compute them. */
function singularValues(a: NumberRows): Float64Array {
  const [m, n] = [a.length, a[0].length];
  if (n === 1) return Float64Array.of(a.reduce((norm, [value]) => Math.hypot(norm, value), 0));
  const work = new Float64Array(n + 1);
  f04jgf(m, n, byColumns(a, m), m, new Float64Array(m), 0.9, ref(false), ref(), ref(), work, 4 * n, ref(1));
  return work.subarray(0, n);
}

/**
 * With κ the condition number of the singular values that count, a change of δ·σ₁ in A moves x by δ·κ·(|x| + κ·|r|/σ₁)
 * and the residual r by δ·(σ₁·|x| + κ·|r|). Another rank, or choice of method, is an open point if δ could cause it.
 */
export function judgeLeastSquares(findings: Findings): void {
  const { inputs, ours, theirs } = findings;
  const values = singularValues(matrixIn(findings, inputs, "a"));
  const [first, rank, given] = [values[0], elementOf(ours, "irank"), Number(inputs.tol)];
  const condition = Math.hypot(...values) * Math.hypot(...values.map((value) => 1 / value));
  const isNear = (ratio: number): boolean => Math.abs(ratio - (given > 0 && given < 1 ? given : 0)) <= ALLOWED_ERROR;
  const differs = (key: string): boolean => elementOf(ours, key) !== elementOf(theirs, key);
  if (differs("irank") ? values.some((value) => isNear(value / first)) : differs("svd") && isNear(1 / condition)) {
    findings.blanket ??= "near-singular";
  }
  const kappa = first / values[rank - 1];
  const x = Math.hypot(...times(values.length, (j) => elementOf(ours, "b", j)));
  const r = elementOf(ours, "sigma") * Math.sqrt(Number(inputs.m) - rank);
  const movements: Record<string, number> = {
    b: kappa * (x + (kappa * r) / first),
    sigma: first * x + kappa * r,
    work: elementOf(ours, "svd") ? 0 : condition * condition,
  };
  judgeOutputs(findings, { allowance: (key) => ALLOWED_ERROR * movements[key] });
}

/** Whether a change within the allowed error could make it singular. A column of zeros leaves no doubt. */
function isNearlySingular(a: NumberRows): boolean {
  if (a.length === 0 || a[0].some((_, j) => a.every((row) => row[j] === 0))) return false;
  const values = singularValues(a);
  return values[values.length - 1] <= ALLOWED_ERROR * values[0];
}

/** @param part what the routine reads of a symmetric matrix, unless `uplo` says L; or all of a general one */
export function excuseIfNearlySingular(part?: Part): Rules["excuseStatus"] {
  return (_inputs, ours, theirs, findings) => {
    const { shape, inputs } = findings;
    const isOutcome = (status: Status): boolean =>
      status === 0 || shape.errors.some((error) => error.violated === undefined && hasStatus(error, status));
    const given = matrixIn(findings, inputs, "a");
    const isRead = /^l/i.test(String(inputs.uplo)) ? LOWER : part;
    const n = Math.min(given.length, Number(inputs.n));
    const a = table(isRead ? n : given.length, n, (i, j) => (!isRead || isRead(i, j) ? given[i][j] : given[j][i]));
    return isOutcome(ours) && isOutcome(theirs) && isNearlySingular(a) ? "near-singular" : undefined;
  };
}
