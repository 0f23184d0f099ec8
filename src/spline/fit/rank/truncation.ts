/** Finds the rank of a reduced problem R c = z, by the method of Hayes and Halliday (1974). */
import { newReals } from "../../../base/memory.js";
import { Band, bandLength, VALUE } from "../band/band.js";
import { backSubstitute, factorsLength, TransposedFactors } from "./minimum-norm.js";

/** Whether the diagonal of column i, whose magnitude is given, should count as zero. */
export type DropRule = (i: number, diagonal: number) => boolean;

export interface Truncation {
  /** The triangle without the dropped rows. */
  readonly kept: Band;
  /** The magnitude of each diagonal when its turn came, dropped or not. */
  readonly diagonals: Float64Array;
  readonly rowCount: number;
  /** The number of kept rows, or fewer after `deflate`. */
  readonly rank: number;
  /** Of the kept rows. The first call makes them, in the arena. */
  readonly factors: () => TransposedFactors;
  /** The shortest solution of the kept rows. Takes z with one element for each row of the triangle, and may overwrite it. */
  readonly solve: (z: Float64Array) => Float64Array;
}

/** What `truncate` and its solver may take from the arena. */
export function truncationLength(size: number, width: number): number {
  return bandLength(size, width) + factorsLength(size, width);
}

function isDropped(triangle: Band, i: number, rule: DropRule): boolean {
  const diagonal = Math.abs(triangle.diagonal(i));
  return diagonal === 0 || rule(i, diagonal);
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
 * Examines the diagonals in order, and drops each row whose diagonal is zero or fails the rule. `triangle` is
 * unchanged.
 *
 * Rotated straight into the later rows, a dropped row would fill in down to the last column. So the rows are absorbed
 * one at a time into a second triangle, where none extends past the latest. The result is the same, in O(size·width²)
 * time however many rows are dropped.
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
  let made: TransposedFactors | undefined;
  function factors(): TransposedFactors {
    made ??= new TransposedFactors(kept);
    return made;
  }
  const solve = (z: Float64Array): Float64Array => (rank === size ? backSubstitute(kept, z) : factors().solve(z));
  return { kept, diagonals, rowCount: rank, rank, factors, solve };
}
