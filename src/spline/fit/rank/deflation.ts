/**
 * Solves kept rows K c = z that are dependent although no diagonal shows it.
 *
 * With Kᵀ = Q U and Uᵀ = P R, the triangle R has K's band and singular values, and its diagonal lies far closer to them
 * (Stewart's QLP decomposition, 1999, without pivoting). So the rows of R can be dropped at little cost, and c = Q t for
 * the shortest solution t of the rest. O(size·width²) time and O(size·width) memory for each such step.
 */
import { newBandArena } from "../band/arena.js";
import { bandLength } from "../band/band.js";
import { randomVector } from "./random-vector.js";
import { type Truncation, truncate, truncationLength } from "./truncation.js";

/** Each step separates the diagonals by the ratio across the gap in the singular values, so few are needed. */
const MAX_STEPS = 3;

interface Deflated {
  readonly coefficients: Float64Array;
  readonly rank: number;
}

function isClearOf({ kept, solve }: Truncation, floor: number): boolean {
  return solve(randomVector(kept.size)).every((element) => Math.abs(element) * floor < 1);
}

function solveAbove({ kept, rank, factors }: Truncation, z: Float64Array, floor: number, steps: number): Deflated {
  const arena = newBandArena(bandLength(rank, kept.width) + truncationLength(rank, kept.width));
  const next = truncate(factors().reduceTranspose(arena, z), (_, diagonal) => diagonal <= floor);
  const y = next.kept.rightHandSide();
  const inner =
    steps === 1 || isClearOf(next, floor)
      ? { coefficients: next.solve(y), rank: next.rank }
      : solveAbove(next, y, floor, steps - 1);
  arena.release();
  return { coefficients: factors().timesQ(inner.coefficients), rank: inner.rank };
}

/**
 * The same rows, with a rank and a solver that take singular values up to about `floor` for zero.
 * @throws ResourceError
 */
export function deflate(truncation: Truncation, floor: number): Truncation {
  const { rank } = solveAbove(truncation, truncation.kept.rightHandSide(), floor, MAX_STEPS);
  if (rank === truncation.rank) return truncation;
  return { ...truncation, rank, solve: (z) => solveAbove(truncation, z, floor, MAX_STEPS).coefficients };
}
