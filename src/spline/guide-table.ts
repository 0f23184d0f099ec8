/** A guide table: equal cells over sorted breaks, which place most points without a search. */
import { newIntegers } from "../base/memory.js";

export interface GuideTable {
  /** A point is in cell floor((point - low)·scale), which never decreases as the point grows. */
  readonly low: number;
  readonly scale: number;
  /** `step` times the number of breaks in earlier cells; or -1 for a cell that holds a break. */
  readonly cells: Int32Array;
}

const CELLS_PER_BREAK = 128;

/** Keeps the table's cost small beside that of the points. */
const POINTS_PER_CELL = 4;

/** For placing `count` points. The breaks lie from `low` to `high`; if that range is 0 or overflows, there is no cell. */
export function guideTable(breaks: Float64Array, low: number, high: number, count: number, step = 1): GuideTable {
  const length = Math.min(CELLS_PER_BREAK * breaks.length, Math.floor(count / POINTS_PER_CELL));
  const scale = length / (high - low);
  const cells = newIntegers(scale > 0 && scale < Infinity ? length : 0);
  const cellOf = (i: number): number => (i < breaks.length ? Math.floor((breaks[i] - low) * scale) : length);
  for (let i = 0; i < breaks.length; i++) {
    cells.fill((i + 1) * step, cellOf(i), cellOf(i + 1)).fill(-1, cellOf(i), cellOf(i) + 1);
  }
  return { low, scale, cells };
}

/** What a point's cell holds; -1 if it is in none. This takes a table's parts, which a loop can keep in registers. */
export function lookUp(cells: Int32Array, low: number, scale: number, point: number): number {
  const cell = (point - low) * scale;
  return cell >= 0 && cell < cells.length ? cells[cell | 0] : -1;
}
