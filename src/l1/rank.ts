/**
 * The rank of some rows, with their elements taken as known to a few units of rounding.
 *
 * This is Gaussian elimination with partial pivoting. Edge k is column k minus its interpolant, by the earlier columns,
 * at the pivot rows. The column is dependent if no row's rate along that edge is significant.
 */
import { Vertex } from "./descent/vertex.js";
import type { ScaledRows } from "./problem/scaled-rows.js";
import { DEPENDENT_COLUMN, WEAK_COLUMN } from "./tolerances.js";

interface ColumnRank {
  readonly rank: number;
  /** Some column is independent of the others by less than `WEAK_COLUMN` of its terms. */
  readonly hasWeakColumn: boolean;
}

/** Exchanges in the listed row with the largest significant rate, and returns its significance; 0 if there is none. */
function pivot(vertex: Vertex, list: Int32Array, rates: Float64Array, terms: Float64Array): number {
  for (;;) {
    let [best, size] = [-1, 0];
    for (let i = 0; i < list.length; i++) {
      const rate = Math.abs(rates[i]);
      if (rate > size && rate > DEPENDENT_COLUMN * terms[i]) [best, size] = [i, rate];
    }
    if (best < 0) return 0;
    const significance = vertex.significance(list[best], rates[best], terms[best]) ?? 0;
    if (significance > DEPENDENT_COLUMN) {
      vertex.exchange(list[best]);
      return significance;
    }
    // That rate is noise, and so is any that is a smaller share of its terms.
    const share = size / terms[best];
    for (let i = 0; i < list.length; i++) if (!(Math.abs(rates[i]) / terms[i] > share)) rates[i] = 0;
  }
}

/** Of the rows below `end` that are `chosen`. O(n²·(rows + n)) time. */
function rankOf(rows: ScaledRows, end: number, chosen?: readonly number[]): ColumnRank {
  const { arena, matrixAt, unknowns, width } = rows;
  return arena.scoped(() => {
    const list = arena.list(chosen?.length ?? end);
    for (let i = 0; i < list.length; i++) list[i] = chosen?.[i] ?? i;
    const [rates, terms] = [arena.uninitialised(list.length), arena.uninitialised(list.length)];
    const vertex = new Vertex(rows);
    let [rank, hasWeakColumn] = [0, false];
    for (let slot = 0; slot < unknowns && rank < list.length; slot++) {
      if (!vertex.findEdge(slot, 1)) return { rank, hasWeakColumn: true };
      const edgeAt = vertex.edge.byteOffset;
      arena.run.multiplyListed(
        rates.byteOffset,
        terms.byteOffset,
        matrixAt,
        edgeAt,
        list.byteOffset,
        list.length,
        width,
      );
      const significance = pivot(vertex, list, rates, terms);
      if (significance === 0) continue;
      rank++;
      hasWeakColumn ||= significance < WEAK_COLUMN;
    }
    return { rank, hasWeakColumn };
  });
}

/** Whether a descent whose basis holds `basisSize` rows has taken for dependent a column that is only nearly so. */
export function missesColumn(rows: ScaledRows, basisSize: number): boolean {
  const { rank, hasWeakColumn } = rankOf(rows, rows.count);
  return basisSize < rank && hasWeakColumn;
}

/** Usually n active equations and n others, evenly spread, are enough to show a full rank. */
export function rankOfEquations(rows: ScaledRows, active: Int32Array): number {
  const { equations, unknowns } = rows;
  if (equations > 2 * unknowns) {
    const spread = Array.from({ length: unknowns }, (_, k) => Math.floor((k * equations) / unknowns));
    const sample = [...active.subarray(0, unknowns).filter((row) => row < equations), ...spread];
    const { rank, hasWeakColumn } = rankOf(rows, equations, sample);
    if (rank === unknowns && !hasWeakColumn) return rank;
  }
  return rankOf(rows, equations).rank;
}
