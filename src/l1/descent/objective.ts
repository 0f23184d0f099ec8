import { sumError } from "../../base/double-double.js";
import { pseudorandom } from "../../base/pseudorandom.js";
import { computeResiduals } from "../problem/residuals.js";
import { rowAddress, type ScaledRows } from "../problem/scaled-rows.js";
import { ZERO_RESIDUAL } from "../tolerances.js";

/**
 * What a descent minimises: Σ max(0, -r) over the constraints in phase 1, or Σ |r| over the equations in phase 2, where
 * a constraint is a wall: its slope for r < 0 is infinite.
 */
export type Goal = "violation" | "norm";

/**
 * The objective as a sum of functions of one residual each, linear on either side of a kink at zero, and where the
 * current point lies on each of them.
 *
 * A row at its kink but outside the basis is treated as lying an infinitesimal, pseudo-random `nudge` to one side.
 * That makes every vertex simple, so the descent cannot cycle, and changes no data (Wolfe's treatment of degeneracy).
 */
export class Objective {
  readonly rows: ScaledRows;
  /** The sign of the residual; 0 for a row of the basis. */
  readonly sides: Float64Array;
  /** The derivative on that side. */
  readonly slopes: Float64Array;
  /** The size of the residual, updated along the way. */
  readonly distances: Float64Array;
  readonly nudges: Float64Array;
  /** Σ slope·row in double-double. */
  readonly gradient: Float64Array;
  readonly gradientLow: Float64Array;
  /** The objective's value. */
  value = 0;
  /** The terms that have gone into each distance, which bound its rounding error. */
  readonly #histories: Float64Array;
  readonly #gradientAt: number;
  readonly #gradientLowAt: number;
  readonly #hasWalls: boolean;
  #draws: number;

  /** For the goal "norm", a violated constraint is taken to be tight. */
  constructor(rows: ScaledRows, goal: Goal, x: Float64Array) {
    const { arena, count, width } = rows;
    this.rows = rows;
    this.#hasWalls = goal === "norm";
    this.#draws = 2 * count;
    this.sides = arena.zeros(count);
    this.slopes = arena.zeros(count);
    this.distances = arena.zeros(count);
    this.nudges = arena.zeros(count);
    this.#histories = arena.zeros(count);
    this.gradient = arena.zeros(width);
    this.gradientLow = arena.zeros(width);
    this.#gradientAt = this.gradient.byteOffset;
    this.#gradientLowAt = this.gradientLow.byteOffset;
    computeResiduals(rows, x, this.distances, this.#histories);
    this.distances.fill(0, count);
    this.#placeRows();
  }

  /** The slope for a negative residual. */
  slopeBelow(row: number): number {
    return this.#hasWalls && row >= this.rows.equations ? -Infinity : -this.rows.weights[row];
  }

  /** The slope for a positive residual. */
  slopeAbove(row: number): number {
    return row < this.rows.equations ? this.rows.weights[row] : 0;
  }

  /** Of the equations and the violated constraints. */
  totalWeight(): number {
    const { equations, count, weights } = this.rows;
    let total = 0;
    for (let i = 0; i < count; i++) total += i < equations ? weights[i] : -this.slopes[i];
    return total;
  }

  /** Puts a row on a side, or with 0 into the basis, and updates the gradient. */
  #setSide(row: number, side: number): void {
    const slope = side === 0 ? 0 : side > 0 ? this.slopeAbove(row) : this.slopeBelow(row);
    const { arena, width } = this.rows;
    const change = slope - this.slopes[row];
    arena.run.addExactMultiple(this.#gradientAt, this.#gradientLowAt, rowAddress(this.rows, row), change, width);
    this.sides[row] = side;
    this.slopes[row] = slope;
  }

  /**
   * Renormalises the double-double gradient. With graded rows it is summed afresh, as updates leave errors of the heavy
   * ones.
   */
  settleGradient(): void {
    const { rows, gradient, gradientLow } = this;
    if (rows.isGraded) this.#sumGradient();
    for (let j = 0; j < rows.width; j++) {
      const sum = gradient[j] + gradientLow[j];
      gradientLow[j] = sumError(gradient[j], gradientLow[j]);
      gradient[j] = sum;
    }
  }

  /** Moves a row to the side that the coming step takes it to. */
  cross(row: number, isInfinitesimal: boolean): void {
    this.#setSide(row, -this.sides[row]);
    const offsets = isInfinitesimal ? this.nudges : this.distances;
    offsets[row] = -offsets[row];
  }

  enterBasis(row: number): void {
    this.#setSide(row, 0);
    this.distances[row] = 0;
    this.nudges[row] = 0;
  }

  leaveBasis(row: number, side: number, isInfinitesimal: boolean): void {
    this.#setSide(row, side);
    this.nudges[row] = isInfinitesimal ? 0 : pseudorandom(this.#draws++);
  }

  /** Follows an edge along which the residuals change at the given rates. */
  advance(step: number, rates: Float64Array, terms: Float64Array): void {
    this.value = this.rows.arena.run.advance(
      this.distances.byteOffset,
      this.#histories.byteOffset,
      rates.byteOffset,
      terms.byteOffset,
      this.sides.byteOffset,
      this.slopes.byteOffset,
      step,
      ZERO_RESIDUAL,
      this.rows.count,
    );
  }

  /** As `advance`, for an infinitesimal step. */
  advanceNudges(step: number, rates: Float64Array): void {
    const { nudges, distances, sides, rows } = this;
    rows.arena.run.advanceNudges(
      nudges.byteOffset,
      distances.byteOffset,
      rates.byteOffset,
      sides.byteOffset,
      step,
      rows.count,
    );
  }

  #sumGradient(): void {
    const { arena, matrixAt, count, width } = this.rows;
    this.gradient.fill(0);
    this.gradientLow.fill(0);
    arena.run.addExactCombination(
      this.#gradientAt,
      this.#gradientLowAt,
      matrixAt,
      this.slopes.byteOffset,
      count,
      width,
    );
  }

  #placeRows(): void {
    const { count, equations, weights } = this.rows;
    const { sides, slopes, distances, nudges } = this;
    const histories = this.#histories;
    let value = 0;
    for (let i = 0; i < count; i++) {
      const residual = this.#hasWalls && i >= equations ? Math.max(distances[i], 0) : distances[i];
      const isZero = Math.abs(residual) <= ZERO_RESIDUAL * histories[i];
      // Written without a branch on the sign, which a processor cannot predict.
      sides[i] = isZero ? (i < equations && pseudorandom(count + i) < 0.5 ? -1 : 1) : 2 * Number(residual > 0) - 1;
      slopes[i] = i < equations ? sides[i] * weights[i] : sides[i] > 0 ? 0 : -weights[i];
      distances[i] = isZero ? 0 : Math.abs(residual);
      nudges[i] = pseudorandom(i);
      value += Math.abs(slopes[i]) * distances[i];
    }
    this.value = value;
    this.#sumGradient();
  }
}
