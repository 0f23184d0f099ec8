/** The tolerance of a multivariate density, and when its rank is open. */

import {
  Nag_DiagonalMatrix,
  Nag_LowerFactored,
  Nag_LowerMatrix,
  Nag_UpperFactored,
  Nag_UpperMatrix,
} from "../../../../compat/index.js";
import type { Status } from "../../calls/types.js";
import { elementOf, type Findings, isWithin } from "../../compare/findings.js";
import { ALLOWED_ERROR, largest, UNDERFLOW } from "../../compare/tolerance.js";
import { analyseCovariance, analyseFactor, CLEAR_SHARE, type Covariance, type Lower } from "../shared/covariance.js";
import type { Reals } from "../types.js";

interface Storage {
  readonly part: "lower" | "upper" | "first row";
  readonly factored?: true;
}

/** How `sig` holds a covariance, by the `iuld` of either form. */
export const STORAGE: Readonly<Record<number, Storage>> = {
  1: { part: "lower" },
  2: { part: "upper" },
  3: { part: "first row" },
  4: { part: "lower", factored: true },
  5: { part: "upper", factored: true },
  [Nag_LowerMatrix]: { part: "lower" },
  [Nag_UpperMatrix]: { part: "upper" },
  [Nag_DiagonalMatrix]: { part: "first row" },
  [Nag_LowerFactored]: { part: "lower", factored: true },
  [Nag_UpperFactored]: { part: "upper", factored: true },
};

export type DensityInputs = Record<"ilog" | "k" | "n" | "ldx" | "iuld" | "ldsig", number> &
  Record<"x" | "xmu" | "sig", Reals>;

/** Success, and the codes for a covariance that is refused. */
export const FL_VERDICTS: readonly Status[] = [0, 81, 82, 83];

export function lowerTriangle({ iuld, sig, ldsig }: DensityInputs): Lower {
  const { part } = STORAGE[iuld];
  if (part === "first row") return (i, j) => (i === j ? sig[i * ldsig] : 0);
  return part === "lower" ? (i, j) => sig[j * ldsig + i] : (i, j) => sig[i * ldsig + j];
}

export function variances(inputs: DensityInputs): number[] {
  const lower = lowerTriangle(inputs);
  return Array.from({ length: inputs.n }, (_, i) => lower(i, i));
}

export function analyse(inputs: DensityInputs): Covariance {
  const { n, iuld } = inputs;
  const lower = lowerTriangle(inputs);
  if (STORAGE[iuld].factored) return analyseFactor(n, lower);
  if (STORAGE[iuld].part !== "first row") return analyseCovariance(n, lower);
  const logs = variances(inputs).map((variance) => Math.log(variance) / 2);
  const logTerms = logs.reduce((sum, term) => sum + 1 + Math.abs(term), 1);
  const logPeak = logs.reduce((sum, term) => sum - term, 0);
  return { condition: 1, logTerms, logPeak, clearRank: n, sign: "definite", onSupport: () => true };
}

/** The log density is logPeak - q/2 for the quadratic form q, and may be off by η·(logTerms + κ·(1 + q/2)). */
export function densityTolerance({ condition, logTerms, logPeak }: Covariance, isLog: boolean, value: number): number {
  const logValue = isLog ? value : Math.log(Math.max(value, UNDERFLOW));
  const inLog = ALLOWED_ERROR * (logTerms + condition * (1 + Math.abs(logPeak - logValue)));
  return isLog ? inLog : value * Math.expm1(inLog) + UNDERFLOW * Math.exp(Math.max(logPeak, 0));
}

export function isOnSupport({ x, ldx, xmu }: DensityInputs, covariance: Covariance, point: number): boolean {
  return covariance.onSupport((i) => x[point * ldx + i] - xmu[i]);
}

/** Each spurious pivot d that a library keeps adds -log(2π·d)/2 to its log density on the support. Whether that shows. */
function showsFalsePivots(inputs: DensityInputs, findings: Findings, covariance: Covariance, count: number): boolean {
  const largestPivot = CLEAR_SHARE * largest(variances(inputs));
  const leastRise = (-count * Math.log(2 * Math.PI * largestPivot)) / 2;
  const toLog = inputs.ilog === 1 ? Number : Math.log;
  for (let point = 0; point < inputs.k; point++) {
    const [ours, theirs] = [findings.ours, findings.theirs].map((side) => toLog(elementOf(side, "pdf", point)));
    if (theirs >= ours + leastRise || !isOnSupport(inputs, covariance, point)) return true;
  }
  return false;
}

/**
 * A library may take a pivot of rounding error for a true one, or a small one for zero. Its densities then differ
 * from ours as well: a rank that contradicts the library's own densities is wrong.
 */
export function isRankOpen(inputs: DensityInputs, findings: Findings, covariance: Covariance): boolean {
  const { ilog, k, n } = inputs;
  const [ours, theirs] = [elementOf(findings.ours, "rank"), elementOf(findings.theirs, "rank")];
  if (ours === theirs || !(theirs >= covariance.clearRank && theirs <= n)) return false;
  if (k === 0 || ALLOWED_ERROR * covariance.condition > 1e-3) return true;
  if (theirs > ours && !showsFalsePivots(inputs, findings, covariance, theirs - ours)) return false;
  const [ourDensity, theirDensity] = [elementOf(findings.ours, "pdf"), elementOf(findings.theirs, "pdf")];
  return ourDensity === 0 || !isWithin(ourDensity, theirDensity, densityTolerance(covariance, ilog === 1, ourDensity));
}
