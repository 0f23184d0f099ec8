/** Phase 1: finds a feasible point, or proves that there is none. */

import { exponentOf, largest, powerOfTwo } from "../base/magnitudes.js";
import { Descent } from "./descent/descent.js";
import type { L1Arena } from "./problem/arena.js";
import { type Residuals, withResiduals, worstViolation } from "./problem/residuals.js";
import { constraintsOf, type ScaledRows } from "./problem/scaled-rows.js";
import { isInRange, ScaledProblem } from "./problem/scaling.js";
import { type StepListener, UNWATCHED } from "./progress.js";
import { NOTICED_VIOLATION, PROVED_VIOLATION } from "./tolerances.js";
import type { L1Problem } from "./types.js";

const MAX_ROUNDS = 4;
/** An unknown this far below the largest may be rounding noise where a zero belongs. */
const NEGLIGIBLE_UNKNOWN = 1e-13;
/** Reweighted constraints differ by at most 2^40 either way, which the gradient's precision can carry. */
const MAX_WEIGHT_EXPONENT = 40;

export function violationAt(rows: ScaledRows, x: Float64Array): number {
  const constraints = constraintsOf(rows);
  return withResiduals(constraints, x, (residuals) => worstViolation(constraints, residuals));
}

/**
 * Sets to 0 the negligible unknowns that violated constraints depend on: at x = -1e-17, the constraint x ≥ 0 has a
 * relative violation of 1. Returns x itself unless the worst violation falls.
 */
export function withZerosRestored(rows: ScaledRows, x: Float64Array): Float64Array {
  const before = violationAt(rows, x);
  if (before <= NOTICED_VIOLATION) return x;
  const negligible = NEGLIGIBLE_UNKNOWN * largest(x);
  const constraints = constraintsOf(rows);
  const { matrix, count, width } = constraints;
  const cleared = x.slice();
  for (let pass = 0, hasChanged = true; hasChanged && pass < width; pass++) {
    hasChanged = false;
    withResiduals(constraints, cleared, ({ values, terms }) => {
      for (let i = 0; i < count; i++) {
        if (values[i] >= -NOTICED_VIOLATION * terms[i]) continue;
        for (let j = 0; j < width; j++) {
          if (matrix[i * width + j] === 0 || cleared[j] === 0 || Math.abs(cleared[j]) > negligible) continue;
          cleared[j] = 0;
          hasChanged = true;
        }
      }
    });
  }
  return violationAt(rows, cleared) < before ? cleared : x;
}

/**
 * Farkas's lemma. The multipliers y ≤ 0 have Σ y·row = 0, so Σ y·r is the same at every point, and at a feasible one
 * it could not be positive.
 */
function provesContradiction({ count }: ScaledRows, multipliers: Float64Array, { values, terms }: Residuals): boolean {
  let combination = 0;
  let size = 0;
  for (let i = 0; i < count; i++) {
    combination += multipliers[i] * values[i];
    size -= multipliers[i] * terms[i];
  }
  return combination > PROVED_VIOLATION * size;
}

/** Weights each constraint by about 1/terms, so that the descent minimises the relative violations. */
function reweighted(constraints: ScaledRows, x: Float64Array): ScaledRows {
  const weights = constraints.arena.zeros(constraints.count);
  const typical = exponentOf(largest(x) || 1);
  withResiduals(constraints, x, ({ terms }) => {
    for (let i = 0; i < constraints.count; i++) {
      const exponent = typical - exponentOf(terms[i]);
      weights[i] = powerOfTwo(Math.min(Math.max(exponent, -MAX_WEIGHT_EXPONENT), MAX_WEIGHT_EXPONENT));
    }
  });
  return { ...constraints, weights };
}

type PhaseOneEnd = "stopped" | "contradiction" | undefined;

function lowerViolation(constraints: ScaledRows, x: Float64Array, onStep: StepListener): PhaseOneEnd {
  const descent = new Descent(constraints, "violation", x);
  const polish = (): Float64Array => withZerosRestored(constraints, descent.polished());
  while (descent.step()) {
    if (!onStep(descent.x, polish)) return "stopped";
  }
  const [polished, reached] = [polish(), withZerosRestored(constraints, descent.x)];
  const violation = violationAt(constraints, polished);
  x.set(violation <= NOTICED_VIOLATION || violation <= violationAt(constraints, reached) ? polished : reached);
  const multipliers = descent.multipliers();
  const isProved = withResiduals(constraints, x, (residuals) =>
    provesContradiction(constraints, multipliers, residuals),
  );
  return isProved ? "contradiction" : undefined;
}

/** Moves x until it meets the constraints, or as nearly as it can. */
export function meetConstraints(rows: ScaledRows, x: Float64Array, onStep: StepListener): PhaseOneEnd {
  const constraints = constraintsOf(rows);
  for (let round = 0; round < MAX_ROUNDS && !(violationAt(rows, x) <= NOTICED_VIOLATION); round++) {
    const verdict = rows.arena.scoped(() =>
      lowerViolation(round < MAX_ROUNDS / 2 ? constraints : reweighted(constraints, x), x, onStep),
    );
    if (verdict !== undefined) return verdict;
  }
  return undefined;
}

/** Runs phase 1 from the origin on the constraints alone, scaled by themselves, so that A, b and the start have no effect. */
export function areContradictory(arena: L1Arena, input: L1Problem): boolean {
  return arena.scoped(() => {
    const { rows, truncated } = new ScaledProblem(arena, { ...input, equations: { ...input.equations, count: 0 } });
    const x = new Float64Array(rows.width);
    // Scaling clamps bounds that are out of range, so a proof at such an x may rest on a bound that it changed.
    return meetConstraints(rows, x, UNWATCHED) === "contradiction" && truncated.length === 0 && isInRange(x);
  });
}
