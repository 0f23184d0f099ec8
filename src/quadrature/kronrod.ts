/** A Gauss-Kronrod pair on one interval, with the error estimate of Piessens and others (1983). */
import type { RealFunction } from "../base/callbacks.js";
import { SMALLEST_NORMAL, UNIT_ROUNDOFF } from "../base/constants.js";
import type { NestedRules } from "./tables.js";
import type { Subinterval } from "./types.js";

export interface KronrodEstimate extends Subinterval {
  error: number;
  /** The integral of |f|. */
  readonly magnitude: number;
  /** The integral of |f - its mean|. An error equal to it is saturated: the rules have not begun to converge. */
  readonly variation: number;
  /** How many halvings led to this interval. */
  readonly depth: number;
}

/** The error of the finer of two rules: variation·min(1, (200·difference/variation)^1.5), and at least its rounding. */
export function errorOfFinerRule(difference: number, magnitude: number, variation: number): number {
  let error = Math.abs(difference);
  if (variation !== 0 && error !== 0) {
    const ratio = (200 * error) / variation;
    error = ratio < 1 ? variation * ratio * Math.sqrt(ratio) : variation;
  }
  const rounding = 50 * UNIT_ROUNDOFF * magnitude;
  return rounding > SMALLEST_NORMAL ? Math.max(error, rounding) : error;
}

/**
 * Applies the first two of `rules`. An interval of no width has the integral 0, and f is not called.
 * @param samples receives f at the centre, then at the two points of each node
 */
export function applyKronrod(
  f: RealFunction,
  rules: NestedRules,
  samples: number[],
  from: number,
  to: number,
  depth: number,
): KronrodEstimate {
  if (from === to) return { from, to, value: 0, error: 0, magnitude: 0, variation: 0, depth };
  const { nodes } = rules;
  const gaussWeights = rules.weights[0];
  const weights = rules.weights[1];
  const centre = 0.5 * from + 0.5 * to;
  const radius = 0.5 * to - 0.5 * from;
  samples[0] = f(centre);
  let gauss = gaussWeights[0] * samples[0];
  let kronrod = weights[0] * samples[0];
  let magnitude = Math.abs(kronrod);
  for (let j = 1; j < weights.length; j++) {
    const left = f(centre - radius * nodes[j]);
    const right = f(centre + radius * nodes[j]);
    samples[2 * j - 1] = left;
    samples[2 * j] = right;
    if (j < gaussWeights.length) gauss += gaussWeights[j] * (left + right);
    kronrod += weights[j] * (left + right);
    magnitude += weights[j] * (Math.abs(left) + Math.abs(right));
  }
  const mean = kronrod / 2;
  let variation = weights[0] * Math.abs(samples[0] - mean);
  for (let j = 1; j < weights.length; j++) {
    variation += weights[j] * (Math.abs(samples[2 * j - 1] - mean) + Math.abs(samples[2 * j] - mean));
  }
  magnitude *= Math.abs(radius);
  variation *= Math.abs(radius);
  const error = errorOfFinerRule((kronrod - gauss) * radius, magnitude, variation);
  return { from, to, value: kronrod * radius, error, magnitude, variation, depth };
}
