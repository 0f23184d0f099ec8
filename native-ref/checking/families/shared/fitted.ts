/** Compares the coefficients and the residual sum of a least squares fit, for curves and surfaces alike. */

import { elementOf, type Findings } from "../../compare/findings.js";
import type { QuestionId } from "../../compare/questions.js";
import type { BandEquations, Sensitivity } from "./least-squares.js";

export interface Fit {
  readonly equations: BandEquations;
  readonly sensitivity: Sensitivity;
  /** The key of the sum of squared residuals. */
  readonly sumKey: string;
}

export function judgeFit(findings: Findings, { equations, sensitivity, sumKey }: Fit, open?: QuestionId): void {
  const { coefficientTolerance, fitTolerance, residualTolerance } = sensitivity;
  for (const [j, tolerance] of coefficientTolerance.entries()) findings.close("c", j, tolerance, open);
  // A·c is well conditioned even where c is not, so ‖A·Δc‖ is tested too.
  const apart = equations.norm((j) => elementOf(findings.theirs, "c", j) - elementOf(findings.ours, "c", j));
  const describe = (norm: number): string =>
    Number.isFinite(norm)
      ? `the weighted fitted values differ by ${norm} in norm`
      : "the fitted values cannot be compared, as a coefficient is not finite or is huge";
  findings.pair({ key: "c", ours: 0, theirs: apart, tolerance: fitTolerance, describe }, open);
  // If ‖r‖ may be off by t, then ‖r‖² may be off by t·(2‖r‖ + t).
  const residual = Math.sqrt(elementOf(findings.ours, sumKey));
  findings.close(sumKey, undefined, residualTolerance * (2 * residual + residualTolerance), open);
}
