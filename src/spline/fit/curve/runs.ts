/** Where points are dense, whole runs of them are copied into a block and weighted there. */
import { firstAtOrAbove, ORDER } from "../../knots.js";
import type { RowBlock } from "../band/row-block.js";
import type { Scaling } from "../scaling.js";
import type { CurveData } from "./reduction.js";

/** Fewer points are quicker read one by one. */
const SHORTEST_RUN = 64;

/**
 * Starts a block with points from `first` that lie below `limit`, and returns how many: all but the last one or two
 * that fit. It returns 0 if they are few or not in typed arrays, or if any of them ties or has no weight.
 */
export function copyRun(block: RowBlock, data: CurveData, first: number, limit: number, scaling: Scaling): number {
  const { count, x, values, weights } = data;
  if (!(first + SHORTEST_RUN < count && x[first + SHORTEST_RUN] < limit)) return 0;
  if (!(x instanceof Float64Array && values instanceof Float64Array)) return 0;
  const { start, capacity } = block;
  const { run, reals } = block.band.arena;
  const sites = x.subarray(first, Math.min(count, first + capacity));
  const rows = (firstAtOrAbove(sites, limit) - 1) & ~1;
  if (weights === undefined) reals.fill(1, start + capacity, start + capacity + rows);
  else if (weights instanceof Float64Array) reals.set(weights.subarray(first, first + rows), start + capacity);
  else return 0;
  reals.set(sites, start);
  reals.set(values.subarray(first, first + rows), start + ORDER * capacity);
  return run.weighRows(8 * start, 8 * capacity, rows, scaling.weightFactor, scaling.valueFactor) ? rows : 0;
}
