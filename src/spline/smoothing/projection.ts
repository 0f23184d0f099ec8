/** A banded QR factorisation that keeps its rotations, so that it can serve every line of a grid. */
import { evenAbove } from "../../base/arena.js";
import { copyNumbers, newIntegers, newReals } from "../../base/memory.js";
import { cubicBasis } from "../basis.js";
import type { BandArena } from "../fit/band/arena.js";
import { Band, bandLength } from "../fit/band/band.js";
import { findInterval, ORDER } from "../knots.js";
import { JUMP_WIDTH, type JumpPenalty, lowerDegree, stack } from "./penalty.js";
import type { SiteAxis } from "./site-axis.js";
import type { Table } from "./table.js";

export interface Projected extends Table {
  /** For each column, the sum of the squares that were left over. */
  readonly leftovers: Float64Array;
}

/** The most that the two projections of an axis take from their arena, for right-hand sides in so many columns. */
export function projectionsLength({ points, knots }: SiteAxis, columns: number): number {
  const size = knots.length - ORDER;
  const logs = 2 * JUMP_WIDTH * (points.length + ORDER + 2 * size);
  return 2 * bandLength(size, JUMP_WIDTH) + logs + (size + 2) * evenAbove(columns);
}

export class Projection {
  readonly triangle: Band;
  /** Where the cosines and sines start, in the arena. */
  readonly #log: number;
  /** For each row, its first column, and its element of a right-hand side or -1. */
  readonly #firsts: Int32Array;
  readonly #sources: Int32Array;
  #rows = 0;

  private constructor(arena: BandArena, size: number, width: number, mostRows: number) {
    this.triangle = new Band(arena, size, width);
    this.#log = arena.take(2 * width * mostRows);
    this.#firsts = newIntegers(mostRows);
    this.#sources = newIntegers(mostRows);
  }

  /** Of the B-splines at the points of an axis. */
  static of(arena: BandArena, { points, sites, knots }: SiteAxis): Projection {
    const projection = new Projection(arena, knots.length - ORDER, ORDER, points.length + ORDER);
    const { triangle } = projection;
    lowerDegree(triangle, sites.length, projection.#absorb);
    points.forEach((point, i) => {
      const interval = findInterval(knots, knots.length, point);
      cubicBasis(knots, interval, point, triangle.reals, triangle.incoming);
      projection.#absorb(interval - (ORDER - 1), i);
    });
    return projection;
  }

  /** Of this one's triangle, with the rows D/p. */
  penalised(penalty: JumpPenalty, p: number): Projection {
    const { arena, size } = this.triangle;
    const projection = new Projection(arena, size, JUMP_WIDTH, 2 * size);
    stack(this.triangle, [penalty], p, projection.triangle, projection.#absorb);
    return projection;
  }

  readonly #absorb = (first: number, source: number): void => {
    const { triangle } = this;
    triangle.rotateIn(first, triangle.lengthOf(first), this.#log + 2 * triangle.width * this.#rows);
    this.#firsts[this.#rows] = first;
    this.#sources[this.#rows++] = source;
  };

  /** Rotates the line at `line` against the triangle's lines, which follow it: as a row was absorbed, or back. */
  #turn(row: number, line: number, pitch: number, direction: 1 | -1): void {
    const { arena, reals, width } = this.triangle;
    const first = this.#firsts[row];
    const length = this.triangle.lengthOf(first);
    for (let step = 0; step < length; step++) {
      const k = direction > 0 ? step : length - 1 - step;
      const at = this.#log + 2 * (width * row + k);
      arena.run.turnLines(
        8 * (line + (1 + first + k) * pitch),
        8 * line,
        8 * pitch,
        reals[at],
        direction * reals[at + 1],
      );
    }
  }

  /**
   * Applies Qᵀ to the columns of a table, and returns the rows that go with the triangle.
   * @param rests gets what is left of each row of the table
   */
  project({ values, rows }: Table, rests?: Float64Array): Projected {
    const { arena, reals, size } = this.triangle;
    const columns = values.length / rows;
    const pitch = evenAbove(columns);
    return arena.scoped(() => {
      const [sums, line] = [arena.take(pitch), arena.take((size + 1) * pitch)];
      for (let row = 0; row < this.#rows; row++) {
        const start = this.#sources[row] * columns;
        if (start < 0) reals.fill(0, line, line + columns);
        else copyNumbers(values, start, columns, reals, line);
        this.#turn(row, line, pitch, 1);
        arena.run.addSquares(8 * sums, 8 * line, 8 * pitch);
        if (rests !== undefined && start >= 0) copyNumbers(reals, line, columns, rests, start);
      }
      const kept = newReals(size * columns);
      for (let i = 0; i < size; i++) copyNumbers(reals, line + (1 + i) * pitch, columns, kept, i * columns);
      return { values: kept, rows: size, leftovers: reals.slice(sums, sums + columns) };
    });
  }

  /** For each row, the sum of the squared least squares residuals of the columns. They are Q times what is left over. */
  residualSquares(table: Table): Float64Array {
    const { arena, reals, size } = this.triangle;
    const columns = table.values.length / table.rows;
    const pitch = evenAbove(columns);
    const [rests, squares] = [newReals(table.values.length), newReals(table.rows)];
    this.project(table, rests);
    arena.scoped(() => {
      const line = arena.take((size + 1) * pitch);
      for (let row = this.#rows - 1; row >= 0 && this.#sources[row] >= 0; row--) {
        const source = this.#sources[row];
        copyNumbers(rests, source * columns, columns, reals, line);
        this.#turn(row, line, pitch, -1);
        for (let k = line; k < line + columns; k++) squares[source] += reals[k] * reals[k];
      }
    });
    return squares;
  }
}
