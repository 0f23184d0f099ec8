import { STORAGE } from "../../calls/padding.js";
import type { Status } from "../../calls/types.js";
import { analyseCovariance, analyseFactor, CLEAR_SHARE, type Covariance, type Lower } from "../covariance.js";
import { elementOf, type Findings, isWithin } from "../findings.js";
import type { QuestionId } from "../questions.js";
import { ALLOWED_ERROR, largest, UNDERFLOW } from "../tolerance.js";
import type { Reals, Rules } from "./types.js";

type Inputs = Record<"ilog" | "k" | "n" | "ldx" | "iuld" | "ldsig", number> & Record<"x" | "xmu" | "sig", Reals>;

/** Success, and the codes for a covariance that is refused. */
const FL_VERDICTS: readonly Status[] = [0, 81, 82, 83];

function lowerTriangle({ iuld, sig, ldsig }: Inputs): Lower {
  const { part } = STORAGE[iuld];
  if (part === "first row") return (i, j) => (i === j ? sig[i * ldsig] : 0);
  return part === "lower" ? (i, j) => sig[j * ldsig + i] : (i, j) => sig[i * ldsig + j];
}

function variances(inputs: Inputs): number[] {
  const lower = lowerTriangle(inputs);
  return Array.from({ length: inputs.n }, (_, i) => lower(i, i));
}

function analyse(inputs: Inputs): Covariance {
  const { n, iuld } = inputs;
  const lower = lowerTriangle(inputs);
  if (STORAGE[iuld].factored) return analyseFactor(n, lower);
  if (STORAGE[iuld].part !== "first row") return analyseCovariance(n, lower);
  const logs = variances(inputs).map((variance) => Math.log(variance) / 2);
  const logTerms = logs.reduce((sum, term) => sum + 1 + Math.abs(term), 1);
  const logPeak = logs.reduce((sum, term) => sum - term, 0);
  return { condition: 1, logTerms, logPeak, clearRank: n, sign: "definite", onSupport: () => true };
}

/** The error in the log density: its terms, and the quadratic form magnified by the condition number. */
function tolerance({ condition, logTerms, logPeak }: Covariance, isLog: boolean, value: number): number {
  const logValue = isLog ? value : Math.log(Math.max(value, UNDERFLOW));
  const inLog = ALLOWED_ERROR * (logTerms + condition * (1 + Math.abs(logPeak - logValue)));
  return isLog ? inLog : value * Math.expm1(inLog) + UNDERFLOW * Math.exp(Math.max(logPeak, 0));
}

function isOnSupport({ x, ldx, xmu }: Inputs, covariance: Covariance, point: number): boolean {
  return covariance.onSupport((i) => x[point * ldx + i] - xmu[i]);
}

/** A pivot of rounding error is a tiny variance, so each one that a library keeps raises its density on the support. */
function showsFalsePivots(inputs: Inputs, findings: Findings, covariance: Covariance, count: number): boolean {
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
function isRankOpen(inputs: Inputs, findings: Findings, covariance: Covariance): boolean {
  const { ilog, k, n } = inputs;
  const [ours, theirs] = [elementOf(findings.ours, "rank"), elementOf(findings.theirs, "rank")];
  if (ours === theirs || !(theirs >= covariance.clearRank && theirs <= n)) return false;
  if (k === 0 || ALLOWED_ERROR * covariance.condition > 1e-3) return true;
  if (theirs > ours && !showsFalsePivots(inputs, findings, covariance, theirs - ours)) return false;
  const [ourDensity, theirDensity] = [elementOf(findings.ours, "pdf"), elementOf(findings.theirs, "pdf")];
  return ourDensity === 0 || !isWithin(ourDensity, theirDensity, tolerance(covariance, ilog === 1, ourDensity));
}

export const g01lb: Rules<Inputs> = {
  elementwise: ["x"],

  excuseStatus(inputs, ours, theirs) {
    const { n, k, iuld } = inputs;
    if (k === 0 && theirs === 0) return "rank-without-points";
    const isFl = iuld <= 5;
    if (STORAGE[iuld].factored || (isFl && !FL_VERDICTS.includes(theirs))) return undefined;
    const least = variances(inputs).reduce((a, b) => Math.min(a, b));
    if (least === 0 || (least < 0 && ours !== 0 && theirs !== 0)) return "zero-variance";
    if (STORAGE[iuld].part === "first row") return undefined;
    return analyseCovariance(n, lowerTriangle(inputs)).sign === "borderline" ? "covariance-rank" : undefined;
  },

  judge(inputs, findings) {
    const { ilog, k, n, x, ldx } = inputs;
    const covariance = analyse(inputs);
    const rankOpen = isRankOpen(inputs, findings, covariance) ? "covariance-rank" : undefined;
    findings.close("rank", undefined, 0, k === 0 ? "rank-without-points" : rankOpen);
    const zeroRank = elementOf(findings.ours, "rank") === 0 ? "zero-variance" : undefined;
    for (let point = 0; point < k; point++) {
      const [ours, theirs] = [elementOf(findings.ours, "pdf", point), elementOf(findings.theirs, "pdf", point)];
      const limit = tolerance(covariance, ilog === 1, ours);
      let open: QuestionId | undefined = rankOpen ?? zeroRank;
      if (!isWithin(ours, theirs, limit)) {
        if (!x.subarray(point * ldx, point * ldx + n).every(Number.isFinite)) open = "non-finite";
        else if (!isOnSupport(inputs, covariance, point)) open ??= "off-support";
      }
      findings.close("pdf", point, limit, open);
    }
  },
};
