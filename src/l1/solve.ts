import { evenAbove } from "../base/arena.js";
import { ResourceError } from "../base/errors.js";
import { largest } from "../base/magnitudes.js";
import { fitsExactly } from "./certificate.js";
import { meetConstraints, violationAt } from "./feasibility.js";
import { type EndPoint, minimise } from "./minimise.js";
import { type L1Arena, newL1Arena } from "./problem/arena.js";
import { describe, typicalData } from "./problem/report.js";
import { isInRange, ScaledProblem } from "./problem/scaling.js";
import { StepCounter, type StepListener, UNWATCHED } from "./progress.js";
import { NOTICED_VIOLATION } from "./tolerances.js";
import type { L1Fit, L1Problem } from "./types.js";

/** Time grows as the cube of the unknowns: at these limits a dense fit takes minutes. */
const MAX_UNKNOWNS = 2000;
const MAX_WORK = 1e11;

/** A solution this many times the size of the data may owe its size to the start. */
const SUSPECT_SIZE = 1024;

/** @throws ResourceError for a problem past the size limits */
export function checkL1Size(rows: number, unknowns: number): void {
  if (unknowns > MAX_UNKNOWNS) {
    throw new ResourceError(`there are ${unknowns} unknowns, and the limit is ${MAX_UNKNOWNS}`);
  }
  if (rows * unknowns * unknowns > MAX_WORK) {
    throw new ResourceError(`${rows} rows times the square of ${unknowns} unknowns is past the limit of ${MAX_WORK}`);
  }
}

/** In doubles: the rows, room for shortcuts or a copy of the constraints, a descent's vectors, and its three squares. */
function capacity(rows: number, constraints: number, unknowns: number): number {
  const width = evenAbove(unknowns);
  const copied = Math.max(Math.ceil(rows / 2) + 3, constraints);
  return (rows + copied) * width + 18 * (rows + 8) + (3 * width + 48) * (width + 2);
}

/**
 * Along a direction that no equation sees, x stays as far out as it started, and its rounding errors drown the fit.
 * So a solution that is suspiciously large, or a failure, is compared with what a start near the origin gives.
 */
function reconsider(problem: ScaledProblem, end: EndPoint, anchor: Float64Array, onStep: StepListener): EndPoint {
  const size = largest(end.x);
  const isOptimal = end.status === "optimal";
  if (isOptimal && size <= SUSPECT_SIZE * Math.max(typicalData(problem.rows), largest(anchor))) return end;
  const other = minimise(problem, anchor, anchor, UNWATCHED);
  if (isOptimal && 2 * largest(other.x) >= size) return end;
  return onStep(other.x) || other.status !== "optimal" ? other : { ...other, status: "stepLimit" };
}

/** Judges the constraints by themselves, in their own units and from the origin: the equations and the start have no say. */
function areContradictory(arena: L1Arena, input: L1Problem): boolean {
  return arena.scoped(() => {
    const { rows, truncated } = new ScaledProblem(arena, { ...input, equations: { ...input.equations, count: 0 } });
    const x = new Float64Array(rows.width);
    // Out of range lie bounds that scaling has moved, so a proof that reaches there is void.
    return meetConstraints(rows, x, UNWATCHED) === "contradiction" && truncated.length === 0 && isInRange(x);
  });
}

function search(input: L1Problem, problem: ScaledProblem, start: Float64Array, onStep: StepListener): EndPoint {
  const { rows, truncated } = problem;
  const anchor = new Float64Array(start.length);
  meetConstraints(rows, anchor, UNWATCHED);
  const isFeasible = truncated.length === 0 && violationAt(rows, anchor) <= NOTICED_VIOLATION;
  if (!isFeasible && areContradictory(rows.arena, input)) return { status: "infeasible", x: start };
  const end = minimise(problem, start, anchor, onStep);
  return end.status === "stepLimit" || largest(start) === 0 ? end : reconsider(problem, end, anchor, onStep);
}

/** From an exact fit the descent may still take steps, which only trade one rounding error for another. */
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
  const arena = newL1Arena(capacity(count, constraints.count, unknowns));
  try {
    const problem = new ScaledProblem(arena, input);
    const origin = new Float64Array(problem.rows.width);
    const start = problem.scalePoint(input.start) ?? origin;
    const reportable = (x: Float64Array): Float64Array => problem.representable(x) ?? start;
    const counter: StepCounter = new StepCounter(problem.rows, start, maxSteps, () =>
      onStep?.(counter.steps, () => describe(problem, reportable(counter.last), counter.steps)),
    );
    // A point that the caller's units cannot hold is only passed through.
    const listener: StepListener = (x, polish) => problem.representable(x) === undefined || counter.listener(x, polish);
    const end = search(input, problem, start, listener);
    const { status, x } = end.status === "stepLimit" ? stoppedAt(problem, counter.last) : end;
    return {
      status: problem.representable(x) === undefined ? "illConditioned" : status,
      ...describe(problem, reportable(x), counter.steps),
    };
  } finally {
    arena.release();
  }
}
