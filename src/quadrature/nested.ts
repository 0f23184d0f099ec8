/** Quadrature without subdivision: rules of rising degree, each of which reuses the samples of the one before. */
import type { RealFunction } from "../base/callbacks.js";
import { applyKronrod, errorOfFinerRule } from "./kronrod.js";
import { integrateFinite } from "./ranges.js";
import { GAUSS_10, type NestedRules, PATTERSON } from "./tables.js";
import { allowedError, type Integral, type IntegralTolerances } from "./types.js";

/** Adds to `samples`, which are in the order of `applyKronrod`, those that rule `level` lacks, and applies it. */
function applyRule(
  f: RealFunction,
  rules: NestedRules,
  level: number,
  samples: number[],
  from: number,
  to: number,
): number {
  const weights = rules.weights[level];
  const centre = 0.5 * from + 0.5 * to;
  const radius = 0.5 * to - 0.5 * from;
  if (samples.length === 0) samples.push(f(centre));
  let sum = weights[0] * samples[0];
  for (let j = 1; j < weights.length; j++) {
    if (samples.length < 2 * j) samples.push(f(centre - radius * rules.nodes[j]), f(centre + radius * rules.nodes[j]));
    sum += weights[j] * (samples[2 * j - 1] + samples[2 * j]);
  }
  return sum * radius;
}

/** The rules of 21, 43 and 87 points in turn. */
export function integrateSmooth(
  f: RealFunction,
  from: number,
  to: number,
  tolerances: Required<IntegralTolerances>,
): Integral {
  const samples: number[] = [];
  const first = applyKronrod(f, GAUSS_10, samples, from, to, 0);
  let { value, error } = first;
  for (let level = 2; ; level++) {
    const evaluations = samples.length;
    if (!Number.isFinite(value)) return { status: "notFinite", value, error: Infinity, evaluations };
    if (error === 0 || error <= allowedError(tolerances, value))
      return { status: "converged", value, error, evaluations };
    if (level === GAUSS_10.weights.length) return { status: "limitReached", value, error, evaluations };
    const coarser = value;
    value = applyRule(f, GAUSS_10, level, samples, from, to);
    error = errorOfFinerRule(value - coarser, first.magnitude, first.variation);
  }
}

/** Patterson's rules of 1, 3, 7, ..., 255 points, until two in a row agree. The error is their difference. */
function integrateByPatterson(
  f: RealFunction,
  from: number,
  to: number,
  tolerances: Required<IntegralTolerances>,
  maxEvaluations = Infinity,
): Integral {
  if (from === to) return { status: "converged", value: 0, error: 0, evaluations: 0 };
  const samples: number[] = [];
  let value = Infinity;
  for (let level = 0; ; level++) {
    const coarser = value;
    value = applyRule(f, PATTERSON, level, samples, from, to);
    const error = Math.abs(value - coarser);
    const evaluations = samples.length;
    if (!Number.isFinite(value)) return { status: "notFinite", value, error: Infinity, evaluations };
    if (level > 0 && error <= allowedError(tolerances, value))
      return { status: "converged", value, error, evaluations };
    if (level + 1 === PATTERSON.weights.length || 2 * evaluations + 1 > maxEvaluations) {
      return { status: "limitReached", value, error, evaluations };
    }
  }
}

/** Patterson's rules, and if they do not converge, the adaptive method with the evaluations that remain. */
export function integrateWellBehaved(
  f: RealFunction,
  from: number,
  to: number,
  relativeTolerance: number,
  maxEvaluations: number,
): Integral {
  const tolerances = { absoluteTolerance: 0, relativeTolerance };
  const whole = integrateByPatterson(f, from, to, tolerances, maxEvaluations);
  // n intervals cost 21·(2n - 1) evaluations.
  const maxIntervals = Math.floor(((maxEvaluations - whole.evaluations) / 21 + 1) / 2);
  if (whole.status !== "limitReached" || whole.evaluations < 255 || maxIntervals < 1) return whole;
  const { status, value, error, evaluations } = integrateFinite(f, from, to, { ...tolerances, maxIntervals });
  return { status, value, error, evaluations: whole.evaluations + evaluations };
}

interface IteratedIntegral extends Integral {
  /** How many of the inner integrals did not converge. `status` and `error` are those of the outer one. */
  readonly innerFailures: number;
}

/** ∫ dy from `from` to `to` of ∫ f(x, y) dx from lower(y) to upper(y), each by Patterson's rules. */
export function integrateIterated(
  f: (x: number, y: number) => number,
  from: number,
  to: number,
  lower: RealFunction,
  upper: RealFunction,
  absoluteTolerance: number,
): IteratedIntegral {
  const tolerances = { absoluteTolerance, relativeTolerance: 0 };
  let evaluations = 0;
  let innerFailures = 0;
  const inner = (y: number): number => {
    const integral = integrateByPatterson((x) => f(x, y), lower(y), upper(y), tolerances);
    evaluations += integral.evaluations;
    if (integral.status !== "converged") innerFailures++;
    return integral.value;
  };
  const { status, value, error } = integrateByPatterson(inner, from, to, tolerances);
  return { status, value, error, evaluations, innerFailures };
}
