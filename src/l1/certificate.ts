/** The test of optimality: feasibility and the duality gap, from fresh residuals of the whole problem. */
import { largest, powerOfTwo, sumOf } from "../base/magnitudes.js";
import { type Residuals, weightedNorm, withResiduals, worstViolation } from "./problem/residuals.js";
import type { ScaledRows } from "./problem/scaled-rows.js";
import type { ScaledProblem } from "./problem/scaling.js";
import { ACCEPTED_VIOLATION, GAP_OF_DATA, GAP_OF_NORM, NOTICED_VIOLATION, ZERO_RESIDUAL } from "./tolerances.js";

export interface Certificate {
  readonly x: Float64Array;
  /** A bound on how far the norm is above the least possible. */
  readonly gap: number;
  readonly isFeasible: boolean;
  /** `isOptimal`, or b = 0 and the gap is within rounding of x: accepted if no better point is found. */
  readonly isAcceptable: boolean;
  /** The gap and the violations are within their tolerances. */
  readonly isOptimal: boolean;
  /** The gap is no more than the rounding of x explains. */
  readonly isRoundingOnly: boolean;
  /** The point is optimal, and descending again would not improve it. */
  readonly isFinal: boolean;
}

interface Gap {
  readonly dualGap: number;
  /** The part of the gap that rounding x may cause, 16u·Σ weight·terms: over the equations, and over all rows. */
  readonly noiseInNorm: number;
  readonly noise: number;
}

/** Entries that underflowed were below 2^-1022, so they cannot matter to terms above 2^-980 of the largest unknown. */
const TRUNCATION_EXPONENT = -980;

/**
 * Weak duality: if Σ y_i·row_i = 0, with |y_i| ≤ w_i for equations and y_i ≤ 0 for constraints, then Σ y_i·r_i is a
 * lower bound on the norm at every feasible point. The gap is Σ (w_i·|r_i| - y_i·r_i) over the equations, plus
 * Σ |y_i·r_i| over the constraints.
 */
function dualityGap(
  { equations, count, weights }: ScaledRows,
  multipliers: Float64Array,
  { values, terms }: Residuals,
): Gap {
  let gap = 0;
  let termsOfEquations = 0;
  for (let i = 0; i < equations; i++) {
    const share = weights[i] * Math.abs(values[i]) - multipliers[i] * values[i];
    gap += share;
    if (share !== 0) termsOfEquations += weights[i] * terms[i];
  }
  let termsOfConstraints = 0;
  for (let i = equations; i < count; i++) {
    gap -= multipliers[i] * Math.abs(values[i]);
    if (values[i] !== 0) termsOfConstraints -= multipliers[i] * terms[i];
  }
  const noiseInNorm = ZERO_RESIDUAL * termsOfEquations;
  return { dualGap: gap, noiseInNorm, noise: noiseInNorm + ZERO_RESIDUAL * termsOfConstraints };
}

/**
 * max(0, d_i). If it is positive, x = 0 is infeasible. With b = 0 the solution then has rounding errors, for which a
 * tolerance relative to b makes no allowance.
 */
function forcedSize({ equations, count, rhs }: ScaledRows): number {
  return rhs.subarray(equations, count).reduce((most, bound) => Math.max(most, bound), 0);
}

/** For b = 0, about the Σ|b| that the equations would get if a constraint such as Σx = 1 were eliminated. */
function forcedData(rows: ScaledRows): number {
  // With graded rows, that tolerance could exceed the whole norm of the light ones.
  if (rows.isGraded) return 0;
  return forcedSize(rows) * sumOf(rows.weights.subarray(0, rows.equations));
}

const OUT_OF_RANGE = {
  gap: Infinity,
  isFeasible: false,
  isAcceptable: false,
  isOptimal: false,
  isRoundingOnly: false,
  isFinal: false,
};

export function certify(problem: ScaledProblem, point: Float64Array, multipliers: Float64Array): Certificate {
  const { rows, truncated } = problem;
  const x = problem.representable(point);
  if (x === undefined) return { ...OUT_OF_RANGE, x: point };
  return withResiduals(rows, x, (residuals) => {
    const norm = weightedNorm(rows, residuals.values);
    const { dualGap, noiseInNorm, noise } = dualityGap(rows, multipliers, residuals);
    // Zero is a lower bound too.
    const gap = Math.min(dualGap, norm);
    const data = weightedNorm(rows, rows.rhs);
    const isForced = data === 0 && forcedSize(rows) > 0;
    const allowed = isForced && norm <= noiseInNorm ? noiseInNorm : GAP_OF_NORM * norm + GAP_OF_DATA * data;
    const violation = worstViolation(rows, residuals);
    const leastTerms = largest(x) * powerOfTwo(TRUNCATION_EXPONENT);
    const isFeasible = violation <= ACCEPTED_VIOLATION && truncated.every((row) => residuals.terms[row] >= leastTerms);
    const isOptimal = isFeasible && gap <= allowed;
    const isAcceptable =
      isOptimal || (isFeasible && isForced && gap <= Math.min(noiseInNorm, GAP_OF_DATA * forcedData(rows)));
    const isFinal = isOptimal && gap <= noise && violation <= NOTICED_VIOLATION;
    return { x, gap, isFeasible, isAcceptable, isOptimal, isRoundingOnly: gap <= noise, isFinal };
  });
}

/** Whether every residual and violation is at the level of rounding, so that the lower bound 0 proves x optimal. */
export function fitsExactly(problem: ScaledProblem, x: Float64Array): boolean {
  const { rows } = problem;
  const holds = withResiduals(rows, x, ({ values, terms }) =>
    values
      .subarray(0, rows.count)
      .every((value, i) => (i < rows.equations ? Math.abs(value) : -value) <= NOTICED_VIOLATION * terms[i]),
  );
  if (!holds) return false;
  const { isFeasible, gap } = rows.arena.scoped(() => certify(problem, x, rows.arena.zeros(rows.count)));
  return isFeasible && gap <= GAP_OF_DATA * weightedNorm(rows, rows.rhs);
}

export function stronger(first: Certificate, second: Certificate): Certificate {
  const rank = ({ isFinal, isOptimal, isAcceptable, isFeasible }: Certificate): number =>
    +isFinal + +isOptimal + +isAcceptable + +isFeasible;
  return rank(second) > rank(first) || (rank(second) === rank(first) && second.gap < first.gap) ? second : first;
}
