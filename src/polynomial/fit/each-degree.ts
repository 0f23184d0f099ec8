/** The least squares polynomials of every degree up to a limit, from one reduction of the data. */
import type { Domain } from "../../base/domain.js";
import { byRows } from "../../linear/matrix.js";
import { solveUpper } from "../../linear/triangular.js";
import { normalised, seriesAt } from "../terms.js";
import { type CurveConstraint, type CurveSamples, curveCondition, curvePoints } from "./curve-points.js";
import { limitTerms, reducePoints } from "./reduction.js";
import { type Condition, fitWithin, type SubspaceFit, subspaceMeeting } from "./subspace.js";
import type { TriangularSystem } from "./triangular-system.js";

/** With constraints each degree needs factors of its own, so time grows as the fourth power. */
const MAX_CONSTRAINED_TERMS = 250;

export interface DegreeFit {
  readonly coefficients: Float64Array;
  /** The residual norm over the root of the degrees of freedom, or 0 if there are none. */
  readonly rootMeanSquare: number;
}

export type DegreeFits =
  | { readonly status: "fitted"; readonly fits: readonly DegreeFit[] }
  | { readonly status: "tooFewPoints" | "dependentConstraints"; readonly mostTerms: number };

function fitOf(
  triangle: TriangularSystem,
  conditions: Condition[],
  terms: number,
): Omit<SubspaceFit, "deviations"> | undefined {
  if (conditions.length > 0) {
    const subspace = subspaceMeeting(conditions, terms);
    return subspace && fitWithin(triangle, subspace);
  }
  const coefficients = triangle.z.slice(0, terms);
  solveUpper(byRows(triangle.r, terms, terms, triangle.order), coefficients);
  return { coefficients, residualNorm: triangle.residualNorm(terms) };
}

/**
 * From the least degree that leaves a coefficient free. The x are in order, and a constraint on a derivative comes with
 * all the lower ones at that x, so that counting points shows whether the fit is unique.
 * @throws ResourceError
 */
export function fitEachDegree(
  samples: CurveSamples,
  domain: Domain,
  mostTerms: number,
  constraints: readonly CurveConstraint[] = [],
): DegreeFits {
  const bound = constraints.length;
  if (bound > 0) limitTerms(mostTerms, MAX_CONSTRAINED_TERMS);
  const { triangle, scale, weighted, distinct } = reducePoints(curvePoints(samples, domain, constraints), mostTerms);
  if (distinct + bound < mostTerms) return { status: "tooFewPoints", mostTerms: distinct + bound };
  const conditions = constraints.map((constraint) => curveCondition(constraint, domain, mostTerms));
  const fits: DegreeFit[] = [];
  for (let terms = bound + 1; terms <= mostTerms; terms++) {
    const [fit, freedom] = [fitOf(triangle, conditions, terms), weighted + bound - terms];
    if (fit === undefined) return { status: "dependentConstraints", mostTerms: terms - 1 };
    const rootMeanSquare = freedom === 0 ? 0 : fit.residualNorm / Math.sqrt(freedom) / scale;
    fits.push({ coefficients: fit.coefficients, rootMeanSquare });
  }
  return { status: "fitted", fits };
}

/** |weight|·(y - p(x)) at point i, and 0 without weight. */
export function weightedResidual({ x, y, weights }: CurveSamples, domain: Domain, c: Float64Array, i: number): number {
  const weight = Math.abs(weights?.[i] ?? 1);
  return weight === 0 ? 0 : weight * (y[i] - seriesAt(c, normalised(x[i], ...domain)));
}
