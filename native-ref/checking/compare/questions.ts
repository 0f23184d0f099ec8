/**
 * The points that NAG's documents leave open. Each is named in docs/compatibility.md and has probes, from
 * the description or in `families`. A difference that falls under one is reported, but is no disagreement.
 */

export interface Question {
  readonly basis: "inferred" | "decided";
  readonly title: string;
  /** The value is wholly unspecified, so that even NaN, or none at all, is no disagreement. */
  readonly anyValue?: true;
}

export const QUESTIONS = {
  codes: { basis: "inferred", title: "Error codes that NAG's pages did not show" },
  thresholds: { basis: "inferred", title: "Limits of range" },
  "enum-numbers": { basis: "inferred", title: "Numbers of enum members" },
  "enum-meanings": { basis: "inferred", title: "Meanings of enum members" },
  structures: { basis: "inferred", title: "Layout and allocation of the C structures" },
  "message-unit": { basis: "inferred", title: "Where FL messages go" },
  "largest-integer": { basis: "inferred", title: "The largest Integer" },
  "lower-case-tails": { basis: "inferred", title: "Lower-case letters in `tail`", anyValue: true },
  "l1-sizes": { basis: "inferred", title: "Least sizes for an L1 fit" },
  "l1-zero-row": { basis: "inferred", title: "The test for a zero row" },
  "l1-monitor": { basis: "inferred", title: "A negative `iprint`" },
  "multiple-knots": { basis: "inferred", title: "Data on a fourfold knot, and fivefold knots" },
  "panel-lists": { basis: "inferred", title: "Point numbers in the C panel lists" },
  "derivative-grid": { basis: "inferred", title: "Layout of derivatives on a grid" },
  "eigenvector-signs": { basis: "inferred", title: "Signs of eigenvectors" },
  "crout-factors": { basis: "inferred", title: "The choice of pivots in Crout's factors" },
  "root-order": { basis: "inferred", title: "Order of a polynomial's roots" },
  "gauss-order": { basis: "inferred", title: "Order of a Gauss rule's abscissae" },
  "warm-batch": { basis: "inferred", title: "The first knots that a warm start adds" },
  "vector-options": { basis: "inferred", title: "The options and intervals of a spline at many points" },
  "constrained-residuals": { basis: "inferred", title: "Residuals of a constrained polynomial fit" },
  "surface-lines": { basis: "inferred", title: "Weights and factors in a surface fitted along lines" },
  "mean-weight": { basis: "inferred", title: "Zero weights in the mean squared weight" },

  precedence: { basis: "decided", title: "Several errors at once" },
  "method-limits": { basis: "decided", title: "Limits that only NAG's method has" },
  convergence: { basis: "decided", title: "A solver that does not converge", anyValue: true },
  "outputs-after-error": { basis: "decided", title: "Outputs after an error" },
  "ifail-modes": { basis: "decided", title: "Hard failure, and other entry values of `ifail`" },
  "fail-modes": { basis: "decided", title: "Printing, handlers and `NAGERR_DEFAULT`" },
  "code-numbers": { basis: "decided", title: "Numbers of CL error codes" },
  settings: { basis: "decided", title: "Default thread count and advisory unit" },
  "non-finite": { basis: "decided", title: "NaN and infinite inputs", anyValue: true },
  "invalid-elements": { basis: "decided", title: "The result for an invalid element", anyValue: true },
  "ivalid-precedence": { basis: "decided", title: "An element that is invalid twice" },
  "gamma-at-zero": { basis: "decided", title: "Gamma density at 0", anyValue: true },
  "beta-at-ends": { basis: "decided", title: "Beta density at 0 and 1", anyValue: true },
  "log-of-zero": { basis: "decided", title: "Logarithm of a zero density", anyValue: true },
  "gamma-range": { basis: "decided", title: "x/b overflows or underflows", anyValue: true },
  "upper-tail-mean": { basis: "decided", title: "The mean in an upper-tail deviate" },
  "small-confidence": { basis: "decided", title: "Confidence levels near 0" },
  "covariance-rank": { basis: "decided", title: "Rank of a nearly singular covariance" },
  "off-support": { basis: "decided", title: "Points off the support of a singular covariance" },
  "zero-variance": { basis: "decided", title: "Variances that are not positive" },
  "rank-without-points": { basis: "decided", title: "`rank` when there are no points", anyValue: true },
  "l1-step-limit": { basis: "decided", title: "What `mxs` counts" },
  "l1-active-rows": { basis: "decided", title: "`k` and `indx` at a degenerate solution" },
  "l1-conditioning": { basis: "decided", title: "Badly scaled or barely feasible L1 fits" },
  "several-optima": { basis: "decided", title: "An L1 or minimax solution that may not be unique" },
  "near-singular": { basis: "decided", title: "Matrices that are singular but for rounding, and ties for a pivot" },
  "unordered-knots": { basis: "decided", title: "Evaluating a curve whose knots are out of order", anyValue: true },
  "surface-sides": { basis: "decided", title: "A surface on a line where it jumps" },
  "singular-grid": { basis: "decided", title: "Grid lines that almost coincide" },
  "deficient-surface": { basis: "decided", title: "A surface fit of deficient rank" },
  "deficient-smoothing": { basis: "decided", title: "A smoothing surface of deficient rank" },
  "rank-threshold": { basis: "decided", title: "An element of `dl` within rounding of `eps`" },
  "broken-lists": { basis: "decided", title: "Panel lists that are cyclic, incomplete or out of range" },
} as const satisfies Record<string, Question>;

export type QuestionId = keyof typeof QUESTIONS;

export function question(id: QuestionId): Question {
  return QUESTIONS[id];
}
