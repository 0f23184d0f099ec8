/** Judges a point on fresh residuals of the whole problem. */
import { largest, powerOfTwo } from "./magnitudes.js";
import { type Residuals, weightedNorm, withResiduals, worstViolation } from "./residuals.js";
import type { Rows } from "./rows.js";
import type { ScaledProblem } from "./scaling.js";
import { ACCEPTED_VIOLATION, GAP_OF_DATA, GAP_OF_NORM, NOTICED_VIOLATION, ZERO_RESIDUAL } from "./tolerances.js";

export interface Certificate {
  readonly x: Float64Array;
  /** A bound on how far the norm is above the least possible. */
  readonly gap: number;
  readonly isFeasible: boolean;
  /** The point keeps the promises on the norm and the constraints. */
  readonly isOptimal: boolean;
  /** What it still lacks is rounding error, so descending again would not help. */
  readonly isFinal: boolean;
}

/** Entries that underflowed were below 2^-1022, so they cannot matter to terms above 2^-980 of the largest unknown. */
const TRUNCATION_EXPONENT = -980;

/**
 * With Σ y·row = 0, Σ y·r is a lower bound on the norm at every feasible point. The gap between the two is a sum of
 * terms that are not negative, and that vanish unless a row is at its kink or on the wrong side of it.
 */
function dualityGap(rows: Rows, multipliers: Float64Array, { values, terms }: Residuals): [gap: number, noise: number] {
  const { equations, count, weights } = rows;
  let gap = 0;
  let size = 0;
  for (let i = 0; i < count; i++) {
    const weight = i < equations ? weights[i] : -multipliers[i];
    const share =
      i < equations ? weight * Math.abs(values[i]) - multipliers[i] * values[i] : weight * Math.abs(values[i]);
    gap += share;
    if (share !== 0) size += weight * terms[i];
  }
  return [gap, ZERO_RESIDUAL * size];
}

/** The norm of the fitted values that tight constraints call for, whatever b is. */
function sizeForcedByConstraints({ equations, count, weights, rhs }: Rows, { values, terms }: Residuals): number {
  let size = 0;
  for (let i = equations; i < count; i++) {
    if (values[i] <= ACCEPTED_VIOLATION * terms[i]) size = Math.max(size, Math.abs(rhs[i]));
  }
  let weight = 0;
  for (let i = 0; i < equations && size > 0; i++) weight += weights[i];
  return size * weight;
}

export function certify(problem: ScaledProblem, point: Float64Array, multipliers: Float64Array): Certificate {
  const { rows, truncated } = problem;
  const x = problem.representable(point);
  if (x === undefined) return { x: point, gap: Infinity, isFeasible: false, isOptimal: false, isFinal: false };
  return withResiduals(rows, x, (residuals) => {
    const norm = weightedNorm(rows, residuals.values);
    const [dualGap, noise] = dualityGap(rows, multipliers, residuals);
    // Zero is a lower bound too.
    const gap = Math.min(dualGap, norm);
    // With b = 0 and x kept from 0 by constraints, no double need meet a bound that is relative to b.
    const forced = Math.min(noise, GAP_OF_DATA * sizeForcedByConstraints(rows, residuals));
    const allowed = GAP_OF_NORM * norm + GAP_OF_DATA * weightedNorm(rows, rows.rhs) + forced;
    const violation = worstViolation(rows, residuals);
    const leastTerms = largest(x) * powerOfTwo(TRUNCATION_EXPONENT);
    const isFeasible = violation <= ACCEPTED_VIOLATION && truncated.every((row) => residuals.terms[row] >= leastTerms);
    const isOptimal = isFeasible && gap <= allowed;
    return { x, gap, isFeasible, isOptimal, isFinal: isOptimal && gap <= noise && violation <= NOTICED_VIOLATION };
  });
}

export function isStronger(certificate: Certificate, other: Certificate): boolean {
  const rank = ({ isFinal, isOptimal, isFeasible }: Certificate): number => +isFinal + +isOptimal + +isFeasible;
  return rank(certificate) === rank(other) ? certificate.gap < other.gap : rank(certificate) > rank(other);
}
