/**
 * Newton's method on Huber's function, after Madsen and Nielsen, with γ chosen afresh at each step. The result is only
 * an estimate: errors here cost time, not accuracy.
 */
import { largest } from "../../base/magnitudes.js";
import type { ScaledRows } from "../problem/scaled-rows.js";
import { NOTICED_MOVE } from "../tolerances.js";
import { HuberFunction } from "./huber.js";

const MAX_STEPS = 16;
/** A full step that changes the sign of no more residuals than this, for each unknown, is the last. */
const SETTLED_PER_UNKNOWN = 2;
/** A step is short if the line search takes less of it, which shows that the quadratic model does not hold. */
const TRUSTED_MULTIPLE = 0.25;
/** Factoring the Hessian costs about as much as n exchanges over this many equations for each unknown. */
const EQUATIONS_PER_SHORT_STEP = 12;

/**
 * Moves x, which meets the constraints, towards the minimum. True if it has settled, so that only O(n) residuals differ
 * in sign from those at the minimum. Where many equations hold exactly, it ends on them without settling.
 * It gives up when its short steps have cost about as much as the n exchanges that take a descent to a vertex.
 */
export function approachMinimum(rows: ScaledRows, x: Float64Array): boolean {
  const { arena, equations, unknowns, width } = rows;
  const huber = new HuberFunction(rows, x);
  const step = arena.zeros(width);
  const maxShortSteps = Math.min(unknowns, equations / (EQUATIONS_PER_SHORT_STEP * unknowns));
  let multiple = 1;
  for (let steps = 0, shortSteps = 0; steps < MAX_STEPS && shortSteps < maxShortSteps && huber.smooth(); steps++) {
    // Short steps are typical of data that partly fit exactly.
    const hasExactStep = multiple < TRUSTED_MULTIPLE && arena.scoped(() => huber.findExactStep(step));
    multiple = hasExactStep ? huber.searchLine(step) : 0;
    const isNewton = multiple < TRUSTED_MULTIPLE;
    if (isNewton) {
      arena.scoped(() => huber.findNewtonStep(step));
      multiple = huber.searchLine(step);
    }
    if (multiple === 0) return true;
    const crossings = huber.advance(multiple);
    for (let j = 0; j < unknowns; j++) x[j] += multiple * step[j];
    if (multiple < TRUSTED_MULTIPLE) shortSteps++;
    else if (isNewton && crossings <= SETTLED_PER_UNKNOWN * (unknowns + 2)) return true;
    if (multiple * largest(step) <= NOTICED_MOVE * largest(x)) break;
  }
  return false;
}
