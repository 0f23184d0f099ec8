/** Solves a reduced problem R c = z whose rank may be deficient, by the method of Hayes and Halliday (1974). */
import { newReals } from "../memory.js";
import { Band, bandLength, PROBE, VALUE } from "./band.js";
import { type Solver, solverFor, solverLength } from "./minimum-norm.js";
import { hypotenuse, type Scaling, unscaledSumOfSquares } from "./scaling.js";

/** Whether the diagonal of column i, which is not zero, should count as zero. `probe` is its row's second side. */
export type DropRule = (i: number, diagonal: number, probe: number) => boolean;

export interface Truncation {
  /** The triangle without the dropped rows. */
  readonly kept: Band;
  /** The magnitude of each diagonal when its turn came, dropped or not. */
  readonly diagonals: Float64Array;
  readonly rank: number;
  readonly solve: Solver;
}

export interface Solution {
  readonly coefficients: Float64Array;
  readonly residualSumOfSquares: number;
  readonly rank: number;
  /** Whether finite data gave no finite solution, even before undoing the scaling. */
  readonly isSingular: boolean;
}

/** What `truncate` may take from the arena. */
export function truncationLength(size: number, width: number): number {
  return bandLength(size, width) + solverLength(size, width);
}

function isDropped(triangle: Band, i: number, rule: DropRule): boolean {
  const diagonal = Math.abs(triangle.diagonal(i));
  return diagonal === 0 || rule(i, diagonal, triangle.reals[triangle.row(i) + PROBE]);
}

function copyToIncoming(source: Band, i: number, target: Band): void {
  target.reals.copyWithin(target.incoming + VALUE, source.row(i) + VALUE, source.row(i) + source.lengthOf(i));
}

/** Zeroes the diagonal of row i and rotates the rest of the row into the later ones. */
function dropRow(triangle: Band, i: number): void {
  copyToIncoming(triangle, i, triangle);
  triangle.reals[triangle.incoming] = 0;
  triangle.clearRows(i, i + 1);
  triangle.rotateIn(i, triangle.lengthOf(i));
}

/**
 * Examines the diagonals in order, and drops each row whose diagonal is zero or fails the rule. `triangle` is unchanged.
 *
 * Rotated straight into the later rows, a dropped row would fill in down to the last column. So the rows move one at a
 * time into a second triangle, where nothing reaches further than the row that came last. The result is the same, in
 * O(size·width²) time however many rows are dropped.
 */
export function truncate(triangle: Band, rule: DropRule): Truncation {
  const { arena, size, width } = triangle;
  let sound = 0;
  while (sound < size && !isDropped(triangle, sound, rule)) sound++;
  const kept = sound === size ? triangle : new Band(arena, size, width);
  const diagonals = newReals(size);
  let rank = 0;
  for (let i = 0; i < size; i++) {
    if (kept !== triangle) {
      copyToIncoming(triangle, i, kept);
      kept.rotateIn(i, kept.lengthOf(i));
    }
    diagonals[i] = Math.abs(kept.diagonal(i));
    if (i < sound || !isDropped(kept, i, rule)) rank++;
    else dropRow(kept, i);
  }
  return { kept, diagonals, rank, solve: solverFor(kept, rank) };
}

/** One right-hand side of every row: `VALUE` or `PROBE`. */
export function sideOf(triangle: Band, side: number): Float64Array {
  const z = newReals(triangle.size);
  for (let i = 0; i < z.length; i++) z[i] = triangle.reals[triangle.row(i) + side];
  return z;
}

/** ‖R c - z‖. */
function misfit(triangle: Band, c: Float64Array): number {
  const { reals } = triangle;
  let norm = 0;
  for (let i = 0; i < triangle.size; i++) {
    const row = triangle.row(i);
    let difference = reals[row + VALUE];
    for (let k = triangle.lengthOf(i) - 1; k >= 0; k--) difference -= reals[row + k] * c[i + k];
    norm = hypotenuse(norm, difference);
  }
  return norm;
}

/** The shortest solution of the kept rows, with its residual in the whole problem, in the caller's units. */
export function solutionOf(triangle: Band, { kept, rank, solve }: Truncation, scaling: Scaling): Solution {
  const coefficients = solve(sideOf(kept, VALUE));
  const residual = hypotenuse(triangle.residual, kept === triangle ? 0 : misfit(triangle, coefficients));
  let areFinite = true;
  for (let i = 0; i < coefficients.length; i++) {
    areFinite &&= Number.isFinite(coefficients[i]);
    coefficients[i] /= scaling.valueFactor;
  }
  return {
    coefficients,
    residualSumOfSquares: unscaledSumOfSquares(residual, scaling),
    rank,
    isSingular: !areFinite && Number.isFinite(triangle.residual),
  };
}
