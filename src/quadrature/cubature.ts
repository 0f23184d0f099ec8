/** Adaptive cubature (van Dooren and de Ridder, 1976): halve the box with the largest error, across its roughest axis. */

import { largest } from "../base/magnitudes.js";
import { checkLimit } from "../base/memory.js";
import { type Box, GenzMalikRule, pointsPerBox, type VectorIntegrand } from "./genz-malik.js";
import { allowedError, type IntegralTolerances } from "./types.js";
import { RESUM_BELOW, WorstFirst } from "./worst-first.js";

/** Halving stops when the boxes fill this much of the engine's heap, whose exhaustion cannot be caught. */
const MOST_BYTES = 1e9;

interface CubatureLimits extends Required<IntegralTolerances> {
  readonly minHalvings: number;
  readonly maxHalvings: number;
}

export interface Cubature {
  readonly status: "converged" | "limitReached" | "notFinite";
  readonly values: number[];
  readonly errors: number[];
  readonly halvings: number;
  readonly evaluations: number;
}

/** How many halvings fit in that many evaluations, after the first box. It may be a fraction, or negative. */
export function halvingsWithin(evaluations: number, dimensions: number): number {
  return (evaluations / pointsPerBox(dimensions) - 1) / 2;
}

function halves(rule: GenzMalikRule, { centre, radii, axis }: Box): Box[] {
  const narrower = radii.map((radius, i) => (i === axis ? radius / 2 : radius));
  return [-1, 1].map((side) =>
    rule.apply(
      centre.map((x, i) => (i === axis ? x + side * narrower[i] : x)),
      narrower,
    ),
  );
}

/** The tolerances apply to the maximum norms of the errors and values. The order of halving does not depend on `limits`. */
export function integrateOverBox(
  f: VectorIntegrand,
  components: number,
  from: ArrayLike<number>,
  to: ArrayLike<number>,
  dimensions: number,
  limits: CubatureLimits,
): Cubature {
  checkLimit("the dimension of the box", dimensions, 30);
  // A box takes about 8 bytes for each of these.
  const maxHalvings = Math.min(limits.maxHalvings, MOST_BYTES / (8 * (2 * dimensions + 2 * components + 40)));
  const rule = new GenzMalikRule(f, dimensions, components);
  const whole = rule.apply(
    Array.from({ length: dimensions }, (_, i) => 0.5 * from[i] + 0.5 * to[i]),
    Array.from({ length: dimensions }, (_, i) => 0.5 * to[i] - 0.5 * from[i]),
  );
  const boxes = new WorstFirst<Box>();
  boxes.push(whole);
  const [values, errors] = [[...whole.values], [...whole.errors]];
  const accumulate = (box: Box, sign: number): void => {
    for (let k = 0; k < components; k++) {
      values[k] += sign * box.values[k];
      errors[k] += sign * box.errors[k];
    }
  };
  let peakError = 0;
  const resum = (): void => {
    values.fill(0);
    errors.fill(0);
    for (const box of boxes.items) accumulate(box, 1);
    peakError = largest(errors);
  };

  for (let halvings = 0; ; halvings++) {
    const evaluations = (2 * halvings + 1) * pointsPerBox(dimensions);
    if (largest(errors) < RESUM_BELOW * peakError) resum();
    const error = largest(errors);
    if (!Number.isFinite(error)) {
      return {
        status: "notFinite",
        values: values.fill(Number.NaN),
        errors: errors.fill(Infinity),
        halvings,
        evaluations,
      };
    }
    peakError = Math.max(peakError, error);
    const isMet = error <= allowedError(limits, largest(values));
    if ((isMet && halvings >= limits.minHalvings) || halvings + 1 > maxHalvings) {
      resum();
      return { status: isMet ? "converged" : "limitReached", values, errors, halvings, evaluations };
    }
    const parent = boxes.pop();
    accumulate(parent, -1);
    for (const half of halves(rule, parent)) {
      boxes.push(half);
      accumulate(half, 1);
    }
  }
}
