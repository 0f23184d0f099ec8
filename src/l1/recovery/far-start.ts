import { largest } from "../../base/magnitudes.js";
import { type EndPoint, minimise } from "../minimise.js";
import { typicalData } from "../problem/report.js";
import type { ScaledProblem } from "../problem/scaling.js";
import { type StepListener, UNWATCHED } from "../progress.js";

/** A solution this many times the size of the data may owe its size to the start. */
const SUSPECT_SIZE = 1024;

/**
 * The descent never changes the part of x in the null space of the matrix. If the start made that part large, its
 * rounding errors swamp the residuals. So after a failure, or a large solution, this descends again from `anchor`, a
 * feasible point near the origin. It keeps the first solution unless the second is less than half its size.
 */
export function retryFromAnchor(
  problem: ScaledProblem,
  first: EndPoint,
  anchor: Float64Array,
  onStep: StepListener,
): EndPoint {
  const size = largest(first.x);
  const isOptimal = first.status === "optimal";
  if (isOptimal && size <= SUSPECT_SIZE * Math.max(typicalData(problem.rows), largest(anchor))) return first;
  const second = minimise(problem, anchor, anchor, UNWATCHED);
  if (isOptimal && 2 * largest(second.x) >= size) return first;
  return onStep(second.x) || second.status !== "optimal" ? second : { ...second, status: "stepLimit" };
}
