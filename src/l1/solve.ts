import { ResourceError } from "../errors.js";
import { Arena, evenAbove } from "./arena.js";
import { meetConstraints } from "./feasibility.js";
import { largest } from "./magnitudes.js";
import { minimise, type Outcome } from "./minimise.js";
import { StepCounter, type StepListener, UNWATCHED } from "./progress.js";
import { describe, typicalData } from "./report.js";
import { isInRange, ScaledProblem } from "./scaling.js";
import type { L1Fit, L1Problem } from "./types.js";

/** Time grows as the cube of the unknowns: at these limits a dense fit takes minutes. */
const MAX_UNKNOWNS = 2000;
const MAX_WORK = 1e11;

/** A solution this many times the size of the data may owe its size to the start. */
const SUSPECT_SIZE = 1024;

/** @throws ResourceError for a problem past the size limits */
export function checkL1Size(rows: number, unknowns: number): void {
  if (unknowns > MAX_UNKNOWNS)
    throw new ResourceError(`there are ${unknowns} unknowns, and the limit is ${MAX_UNKNOWNS}`);
  if (rows * unknowns * unknowns > MAX_WORK) {
    throw new ResourceError(`${rows} rows times the square of ${unknowns} unknowns is past the limit of ${MAX_WORK}`);
  }
}

/** In doubles: the rows, half as many again for shortcuts, a descent's vectors, and its three square matrices. */
function capacity(rows: number, unknowns: number): number {
  const width = evenAbove(unknowns);
  return Math.ceil(1.5 * (rows + 2) * width) + 18 * (rows + 8) + (3 * width + 48) * (width + 2);
}

/**
 * Along a direction that no equation sees, x stays as far out as it started, and its rounding errors drown the fit.
 * So a solution that is suspiciously large, or a failure, is compared with what a start near the origin gives.
 */
function reconsider(problem: ScaledProblem, outcome: Outcome, anchor: Float64Array, onStep: StepListener): Outcome {
  const size = largest(outcome.x);
  const isOptimal = outcome.status === "optimal";
  if (isOptimal && size <= SUSPECT_SIZE * Math.max(typicalData(problem.rows), largest(anchor))) return outcome;
  const other = minimise(problem, anchor, anchor, UNWATCHED);
  if (isOptimal && 2 * largest(other.x) >= size) return outcome;
  return onStep(other.x) || other.status !== "optimal" ? other : { ...other, status: "stepLimit" };
}

function search(problem: ScaledProblem, start: Float64Array, onStep: StepListener): Outcome {
  // Feasibility is decided near the origin, so that the verdict does not depend on the start.
  const anchor = new Float64Array(start.length);
  if (meetConstraints(problem.rows, anchor, UNWATCHED) === "contradiction") {
    // Out of range lie bounds that scaling has moved, so a proof that reaches there is void.
    const isProved = problem.truncated.length === 0 && isInRange(anchor);
    return { status: isProved ? "infeasible" : "illConditioned", x: start };
  }
  const outcome = minimise(problem, start, anchor, onStep);
  return outcome.status === "stepLimit" || largest(start) === 0
    ? outcome
    : reconsider(problem, outcome, anchor, onStep);
}

/**
 * Solves a problem whose arguments have been checked. The caller's arrays are read before the first step, never after.
 * @throws ResourceError
 */
export function solveL1(input: L1Problem): L1Fit {
  const { unknowns, equations, constraints, maxSteps, onStep } = input;
  const count = equations.count + constraints.count;
  checkL1Size(count, unknowns);
  const arena = new Arena(capacity(count, unknowns));
  try {
    const problem = new ScaledProblem(arena, input);
    const origin = new Float64Array(problem.rows.width);
    const start = problem.scalePoint(input.start) ?? origin;
    const reportable = (x: Float64Array): Float64Array => problem.representable(x) ?? start;
    const counter: StepCounter = new StepCounter(problem.rows, start, maxSteps, () =>
      onStep?.(counter.steps, () => describe(problem, reportable(counter.last), counter.steps)),
    );
    const outcome = search(problem, start, counter.listener);
    const x = outcome.status === "stepLimit" ? counter.last : outcome.x;
    const status = problem.representable(x) === undefined ? "illConditioned" : outcome.status;
    return { status, ...describe(problem, reportable(x), counter.steps) };
  } finally {
    arena.close();
  }
}
