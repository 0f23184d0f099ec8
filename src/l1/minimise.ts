import { type Certificate, certify, stronger } from "./certificate.js";
import { Descent } from "./descent/descent.js";
import { meetConstraints, violationAt, withoutNoise } from "./feasibility.js";
import { takeShortcuts } from "./large/shortcuts.js";
import type { ScaledProblem } from "./problem/scaling.js";
import type { StepListener } from "./progress.js";
import { roundTogether } from "./recovery/rounding.js";
import { ACCEPTED_VIOLATION } from "./tolerances.js";
import type { L1Status } from "./types.js";

/** Each round starts from fresh residuals, and so gains up to 15 digits on the last. Nearly always one is enough. */
const MAX_ROUNDS = 8;

export interface EndPoint {
  readonly status: L1Status;
  readonly x: Float64Array;
}

/** The strongest certificate among the doubles that stand for the minimum of a descent. */
function bestRounding(problem: ScaledProblem, descent: Descent): Certificate {
  const { rows } = problem;
  const multipliers = descent.multipliers();
  const vertex = certify(problem, withoutNoise(rows, descent.polished()), multipliers);
  if (vertex.isFinal) return vertex;
  // Where many rows nearly meet, the few in the basis may fix the point less well than the descent did.
  const best = stronger(vertex, certify(problem, withoutNoise(rows, descent.x), multipliers));
  // Cancellation in x beside a column that seems dependent means that there is no clear rank to be optimal for.
  if (best.isOptimal || !vertex.isRoundingOnly || descent.hasDoubtfulRank) return best;
  return stronger(best, certify(problem, roundTogether(rows, vertex.x, descent.members, multipliers), multipliers));
}

/** Descends from x, which is moved to where the descent ends, and judges that point. */
function descend(problem: ScaledProblem, x: Float64Array, onStep: StepListener): Certificate | "stopped" {
  const { rows } = problem;
  const descent = new Descent(rows, "norm", x);
  const polish = (): Float64Array => withoutNoise(rows, descent.polished());
  while (descent.step()) {
    if (!onStep(descent.x, polish)) return "stopped";
  }
  const certificate = bestRounding(problem, descent);
  x.set(certificate.x);
  return certificate;
}

/**
 * Minimises the penalty function from `start`.
 * @param anchor a point that meets the constraints, for when the descent finds none near `start`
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
    if (meetConstraints(rows, x, onStep) === "stopped") return stopped;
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
