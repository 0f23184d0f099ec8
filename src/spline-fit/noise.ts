/**
 * Tells rounding noise from data. Where a diagonal should be zero, rounding leaves about 2^-53 of its column, and more
 * if the earlier columns are nearly dependent. Dividing by that would give coefficients that mean nothing.
 *
 * So the reduction carries a second right-hand side, the probe: pseudo-random values in [-1, 1], weighted like the data.
 * Its element in a row of the triangle shows the weight of the points behind that row, so a light point is not mistaken
 * for the noise of a heavy one. And its solution shows how much the kept rows magnify an error.
 */
import { newReals } from "../memory.js";
import { type Band, PROBE } from "./band.js";
import { hypotenuse } from "./scaling.js";
import { type DropRule, sideOf, type Truncation, truncate } from "./truncation.js";

/** 2^-46: a diagonal below this share of its column is within the rounding errors of the reduction. */
const NOISE_FLOOR = 1.4210854715202004e-14;

/** 2^-40, 2^-33, 2^-26 and 2^-20: what to try in its place while the kept rows are dependent. */
const RAISED_FLOORS = [9.094947017729282e-13, 1.1641532182693481e-10, 1.4901161193847656e-8, 9.5367431640625e-7];

/** 2^43: rows that magnify the probe by more than this are dependent to working precision. */
const MAX_MAGNIFICATION = 8_796_093_022_208;

/** A linear congruential step modulo 2^32. */
export function nextProbeState(state: number): number {
  return (Math.imul(state, 1_664_525) + 1_013_904_223) | 0;
}

export function probeValue(state: number): number {
  return state / 0x8000_0000;
}

function columnNorms(triangle: Band): Float64Array {
  const norms = newReals(triangle.size);
  for (let i = 0; i < triangle.size; i++) {
    const row = triangle.row(i);
    for (let k = triangle.lengthOf(i) - 1; k >= 0; k--)
      norms[i + k] = hypotenuse(norms[i + k], triangle.reals[row + k]);
  }
  return norms;
}

/**
 * As `truncate`, and also drops the diagonals that are noise.
 * @param lightest the least weight that is not zero
 * @param count the number of points
 */
export function truncateAboveNoise(triangle: Band, rule: DropRule, lightest: number, count: number): Truncation {
  const { arena } = triangle;
  const mark = arena.used;
  const norms = columnNorms(triangle);
  /** At least the norm that column i would have with unit weights, and equal to it if the weights are equal. */
  const unweightedNorm = (i: number): number => Math.min(norms[i] / lightest, Math.sqrt(count));
  const rowWeight = (probe: number): number => Math.max(Math.abs(probe), lightest);

  function truncateAt(floor: number, leastNorm: number): Truncation {
    arena.used = mark;
    return truncate(triangle, (i, diagonal, probe) => {
      const size = Math.min(norms[i], rowWeight(probe) * unweightedNorm(i));
      return rule(i, diagonal, probe) || diagonal <= floor * Math.max(size, leastNorm);
    });
  }

  function isIndependent({ kept, solve }: Truncation): boolean {
    const probe = sideOf(kept, PROBE).map((value) => (value < 0 ? -rowWeight(value) : rowWeight(value)));
    return solve(probe).every((value, i) => Math.abs(value) * unweightedNorm(i) <= MAX_MAGNIFICATION);
  }

  const plain = truncateAt(NOISE_FLOOR, 0);
  if (isIndependent(plain)) return plain;
  for (const floor of RAISED_FLOORS) {
    const raised = truncateAt(floor, lightest);
    if (isIndependent(raised)) return raised;
  }
  return truncateAt(NOISE_FLOOR, 0);
}
