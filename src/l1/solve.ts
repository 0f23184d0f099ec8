/**
 * Minimises Σ|b - A·x| subject to C·x ≥ d, by active-set descent on the exact penalty function
 * γ·Σ|b - A·x| + Σ max(0, d - C·x), in the limit γ → 0.
 *
 * 1. Scale columns, rows and right-hand sides by powers of two (problem/).
 * 2. Phase 1: minimise the violation of the constraints, or prove them contradictory (feasibility.ts).
 * 3. Phase 2: minimise the norm, with the constraints as barriers (minimise.ts). Both phases go from vertex to vertex
 *    along the steepest edge (descent/), and update the QR factors of the active rows (basis/). With many equations,
 *    Newton's method on a smoothed norm, and then a small subproblem, give the first steps (large/).
 * 4. Accept the point only if its duality gap, from fresh residuals, is within the tolerance (certificate.ts).
 *
 * recovery/ serves a start that is far out, and a vertex whose nearest doubles miss the tolerance.
 */
import { largest } from "../base/magnitudes.js";
import { fitsExactly } from "./certificate.js";
import { areContradictory, meetConstraints, violationAt } from "./feasibility.js";
import { type EndPoint, minimise } from "./minimise.js";
import { newL1Arena } from "./problem/arena.js";
import { arenaCapacity, checkL1Size } from "./problem/limits.js";
import { describePoint } from "./problem/report.js";
import { ScaledProblem } from "./problem/scaling.js";
import { StepCounter, type StepListener, UNWATCHED } from "./progress.js";
import { rankOfEquations } from "./rank.js";
import { retryFromAnchor } from "./recovery/far-start.js";
import { NOTICED_VIOLATION } from "./tolerances.js";
import type { L1Fit, L1Problem } from "./types.js";

function search(input: L1Problem, problem: ScaledProblem, start: Float64Array, onStep: StepListener): EndPoint {
  const { rows, truncated } = problem;
  // Phase 1 runs from the origin first, so that feasibility does not depend on the start.
  const anchor = new Float64Array(start.length);
  meetConstraints(rows, anchor, UNWATCHED);
  const isFeasible = truncated.length === 0 && violationAt(rows, anchor) <= NOTICED_VIOLATION;
  if (!isFeasible && areContradictory(rows.arena, input)) return { status: "infeasible", x: start };
  const end = minimise(problem, start, anchor, onStep);
  return end.status === "stepLimit" || largest(start) === 0 ? end : retryFromAnchor(problem, end, anchor, onStep);
}

/** At the step limit, a point that fits exactly is optimal: further steps would only change its rounding errors. */
function stoppedAt(problem: ScaledProblem, x: Float64Array): EndPoint {
  return { status: fitsExactly(problem, x) ? "optimal" : "stepLimit", x };
}

/**
 * Solves a problem whose arguments have been checked. The caller's arrays are read before the first step, never after.
 * @throws ResourceError
 */
export function solveL1(input: L1Problem): L1Fit {
  const { unknowns, equations, constraints, maxSteps, onStep } = input;
  const count = equations.count + constraints.count;
  checkL1Size(count, unknowns);
  const arena = newL1Arena(arenaCapacity(count, constraints.count, unknowns));
  try {
    const problem = new ScaledProblem(arena, input);
    const start = problem.scalePoint(input.start) ?? new Float64Array(problem.rows.width);
    const reportable = (x: Float64Array): Float64Array => problem.representable(x) ?? start;
    const counter: StepCounter = new StepCounter(problem.rows, start, maxSteps, () =>
      onStep?.(counter.steps, () => describePoint(problem, reportable(counter.last), counter.steps)),
    );
    // A step to a point that overflows in the caller's units is neither counted nor reported.
    const listener: StepListener = (x, polish) => problem.representable(x) === undefined || counter.listener(x, polish);
    const end = search(input, problem, start, listener);
    const { status, x } = end.status === "stepLimit" ? stoppedAt(problem, counter.last) : end;
    const point = describePoint(problem, reportable(x), counter.steps);
    return {
      status: problem.representable(x) === undefined ? "illConditioned" : status,
      ...point,
      rank: input.findsRank ? rankOfEquations(problem.rows, point.active) : NaN,
    };
  } finally {
    arena.release();
  }
}
