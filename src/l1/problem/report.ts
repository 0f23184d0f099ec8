import { newIntegers } from "../../base/memory.js";
import { REPORTED_ZERO, ZERO_RESIDUAL } from "../tolerances.js";
import type { L1Iterate } from "../types.js";
import { weightedNorm, withResiduals } from "./residuals.js";
import type { ScaledRows } from "./scaled-rows.js";
import type { ScaledProblem } from "./scaling.js";

const SAMPLE_SIZE = 31;

/** The median of some nonzero right-hand sides of the equations, which outliers do not move; 0 if there are none. */
export function typicalData({ equations, rhs }: ScaledRows): number {
  const sizes: number[] = [];
  const stride = Math.ceil(equations / SAMPLE_SIZE);
  for (let first = 0; first < stride && sizes.length < SAMPLE_SIZE / 2; first++) {
    for (let i = first; i < equations; i += stride) {
      if (rhs[i] !== 0) sizes.push(Math.abs(rhs[i]));
    }
  }
  return sizes.sort((a, b) => a - b)[(sizes.length - 1) >> 1] ?? 0;
}

/** A point in the caller's terms, from fresh residuals of the whole problem. */
export function describePoint(problem: ScaledProblem, x: Float64Array, steps: number): L1Iterate {
  const { rows } = problem;
  const typical = typicalData(rows);
  return withResiduals(rows, x, ({ values, terms }) => {
    const list = rows.arena.list(rows.count);
    let count = 0;
    for (let i = 0; i < rows.count; i++) {
      // Twice the largest tolerance, which rules out most rows quickly.
      if (Math.abs(values[i]) > 2 * REPORTED_ZERO * terms[i]) continue;
      // The tolerance is relative to the data, not to the terms, which may be large and cancel.
      const data = Math.min(terms[i], Math.max(Math.abs(rows.rhs[i]), typical));
      if (Math.abs(values[i]) <= REPORTED_ZERO * data + 2 * ZERO_RESIDUAL * terms[i]) list[count++] = i;
    }
    const active = newIntegers(count);
    active.set(list.subarray(0, count));
    return { x: problem.unscalePoint(x), norm: problem.unscaleNorm(weightedNorm(rows, values)), steps, active };
  });
}
