import { largest } from "../base/magnitudes.js";
import { type Certificate, certify, stronger } from "./certificate.js";
import { Descent } from "./descent/descent.js";
import { meetConstraints, violationAt, withZerosRestored } from "./feasibility.js";
import { takeShortcuts } from "./large/shortcuts.js";
import type { ScaledProblem } from "./problem/scaling.js";
import type { StepListener } from "./progress.js";
import { roundTogether } from "./recovery/rounding.js";
import { ACCEPTED_VIOLATION } from "./tolerances.js";
import type { L1Status } from "./types.js";

/** A round restarts the descent from fresh residuals, as in iterative refinement. One is nearly always enough. */
const MAX_ROUNDS = 8;

export interface EndPoint {
  readonly status: L1Status;
  readonly x: Float64Array;
}

/**
 * Certifies the vertex where a descent ended, then if need be its last iterate, then a better rounding of the vertex.
 */
function bestRounding(problem: ScaledProblem, descent: Descent): Certificate {
  const { rows } = problem;
  const multipliers = descent.multipliers();
  const vertex = certify(problem, withZerosRestored(rows, descent.polished()), multipliers);
  if (vertex.isFinal) return vertex;
  // At a degenerate vertex the basis may be ill-conditioned, and the last iterate nearer to the optimum.
  const best = stronger(vertex, certify(problem, withZerosRestored(rows, descent.x), multipliers));
  // If the rank is in doubt then so are the multipliers, and no other rounding should be certified with them.
  if (best.isOptimal || !vertex.isRoundingOnly || descent.hasDoubtfulRank) return best;
  return stronger(best, certify(problem, roundTogether(rows, vertex.x, descent.members, multipliers), multipliers));
}

/** Descends from x, which is moved to where the descent ends, and judges that point. */
function descend(problem: ScaledProblem, x: Float64Array, onStep: StepListener): Certificate | "stopped" {
  const { rows } = problem;
  const descent = new Descent(rows, "norm", x);
  const polish = (): Float64Array => withZerosRestored(rows, descent.polished());
  while (descent.step()) {
    if (!onStep(descent.x, polish)) return "stopped";
  }
  const certificate = bestRounding(problem, descent);
  x.set(certificate.x);
  return certificate;
}

/**
 * Phases 1 and 2 from `start`, repeated until a point is certified or stops changing.
 * @param anchor a feasible point, for when phase 1 finds none from `start`
 */
export function minimise(
  problem: ScaledProblem,
  start: Float64Array,
  anchor: Float64Array,
  onStep: StepListener,
): EndPoint {
  const { rows } = problem;
  const x = start.slice();
  const stopped: EndPoint = { status: "stepLimit", x };
  let best: Certificate | undefined;
  for (let round = 0; round < MAX_ROUNDS && !best?.isFinal; round++) {
    // Phase 1 from the origin would only find the anchor again.
    if (largest(x) > 0 && meetConstraints(rows, x, onStep) === "stopped") return stopped;
    if (!(violationAt(rows, x) <= ACCEPTED_VIOLATION)) {
      if (best?.isOptimal) break;
      x.set(anchor);
      if (!onStep(x)) return stopped;
    }
    if (round === 0 && !takeShortcuts(rows, x, onStep)) return stopped;
    const before = x.slice();
    const result = rows.arena.scoped(() => descend(problem, x, onStep));
    if (result === "stopped") return stopped;
    best = stronger(best ?? result, result);
    if (x.every((value, j) => value === before[j])) break;
  }
  return { status: best?.isAcceptable ? "optimal" : "illConditioned", x: best?.isFeasible ? best.x : x };
}
