/** Points and conditions in one variable, in terms of the Chebyshev basis on a domain. */
import type { Domain } from "../../base/domain.js";
import { newReals } from "../../base/memory.js";
import { basisAt, halfWidth, normalised } from "../terms.js";
import type { WeightedPoints } from "./reduction.js";
import type { Condition } from "./subspace.js";

export interface CurveSamples {
  readonly x: ArrayLike<number>;
  readonly y: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
}

/** The fit, or its derivative of that order, must have this value at x. */
export interface CurveConstraint {
  readonly x: number;
  readonly value: number;
  /** 0 by default. */
  readonly derivative?: number;
}

export function curvePoints(
  { x, y, weights }: CurveSamples,
  [low, high]: Domain,
  constraints: readonly CurveConstraint[] = [],
): WeightedPoints {
  const tOf = (point: number): number => normalised(point, low, high);
  // By t, since an abscissa that differs from a constraint's may still have the same row.
  const fixed = new Map(constraints.filter(({ derivative }) => !derivative).map(({ x, value }) => [tOf(x), value]));
  return {
    count: x.length,
    basis: (i, row) => basisAt(tOf(x[i]), 0, row),
    value: (i) => y[i],
    weight: (i) => weights?.[i] ?? 1,
    fixedValue: (i) => fixed.get(tOf(x[i])),
  };
}

/** A derivative with respect to x, as one with respect to t. */
export function perUnitOfT(value: number, order: number, domain: Domain): number {
  let scaled = value;
  for (let d = 0; d < order; d++) scaled *= halfWidth(domain);
  return scaled;
}

export function curveCondition(
  { x, value, derivative = 0 }: CurveConstraint,
  domain: Domain,
  terms: number,
): Condition {
  const row = basisAt(normalised(x, ...domain), derivative, newReals(terms));
  return { row, value: perUnitOfT(value, derivative, domain) };
}
