/**
 * The smoothing spline surface on a grid. With B-spline matrices Ax = Qx·Rx and Ay = Qy·Ry, the least squares
 * coefficients of the values F solve Rx·C·Ryᵀ = G, where G = Qxᵀ·F·Qy.
 *
 * While knots are added along x, F·Qy stays the same, and the residuals of the lines follow from it. So the values are
 * read again only when the axis changes. A trial of p needs only G.
 */
import { sumOf } from "../../base/magnitudes.js";
import { newReals } from "../../base/memory.js";
import { newBandArena } from "../fit/band/arena.js";
import { backSubstitute } from "../fit/rank/minimum-norm.js";
import { ORDER } from "../knots.js";
import { surfaceOnGrid } from "../surface-values.js";
import { JumpPenalty } from "./penalty.js";
import { type Projected, Projection, projectionsLength } from "./projection.js";
import { SiteAxis } from "./site-axis.js";
import { SiteKnots } from "./site-knots.js";
import { smooth } from "./smooth.js";
import { rowsToColumns, type Table, transposed } from "./table.js";
import type {
  BatchHistory,
  Fitter,
  PenalisedFits,
  Smoothed,
  SmoothingState,
  SmoothingStatus,
  TrialFit,
} from "./types.js";

/** The lines are finite and nondecreasing. The value at (x[i], y[j]) is `values[i * y.length + j]`. */
export interface GridData {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly values: Float64Array;
}

/** Rx⁻¹·G·Ry⁻ᵀ. */
function solved(g: Table, [x, y]: readonly Projection[]): Table {
  const alongY = rowsToColumns(g, (row) => backSubstitute(y.triangle, row));
  return rowsToColumns(alongY, (row) => backSubstitute(x.triangle, row));
}

/** Rx·C·Ryᵀ. */
function multiplied(c: Table, [x, y]: readonly Projection[]): Table {
  const alongY = rowsToColumns(c, (row) => y.triangle.times(row));
  return rowsToColumns(alongY, (row) => x.triangle.times(row));
}

function squaredDistance(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += (a[i] - b[i]) * (a[i] - b[i]);
  return sum;
}

class GridFitter implements Fitter<BatchHistory> {
  readonly placement: SiteKnots;
  readonly #data: GridData;
  readonly #axes: readonly SiteAxis[];
  /** For each axis, the values with a row for each of its lines. */
  readonly #lines: readonly Table[];
  /** For each axis, those rows as they were last projected along the other axis. */
  readonly #halves: Projected[] = [];

  constructor(data: GridData, target: number, maxKnots: readonly number[]) {
    const table = { values: data.values, rows: data.x.length };
    this.#data = data;
    this.#lines = [table, transposed(table)];
    this.#axes = [new SiteAxis(data.x, maxKnots[0]), new SiteAxis(data.y, maxKnots[1])];
    this.placement = new SiteKnots(this.#axes, target);
  }

  #withProjections<Result>(use: (projections: Projection[]) => Result): Result {
    const arena = newBandArena(
      sumOf(this.#axes.map((axis, a) => projectionsLength(axis, Math.max(ORDER, this.#lines[1 - a].rows)))),
    );
    const result = use(this.#axes.map((axis) => Projection.of(arena, axis)));
    arena.release();
    return result;
  }

  #half(axis: number, projections: readonly Projection[]): Projected {
    const [known, other] = [this.#halves[axis], projections[1 - axis]];
    // Knots are only ever added, so their number identifies them.
    if (known !== undefined && known.values.length === known.rows * other.triangle.size) return known;
    const projected = other.project(this.#lines[1 - axis]);
    this.#halves[axis] = { ...projected, ...transposed(projected) };
    return this.#halves[axis];
  }

  /** G, and the least squares sum. */
  #reduce(projections: readonly Projection[]): [g: Table, sum: number] {
    const axis = Math.max(0, this.placement.history.lastAxis);
    const half = this.#half(axis, projections);
    const whole = projections[axis].project(half);
    return [axis === 0 ? whole : transposed(whole), sumOf(half.leftovers) + sumOf(whole.leftovers)];
  }

  leastSquares(): TrialFit {
    return this.#withProjections((projections) => {
      const [g, sum] = this.#reduce(projections);
      return { coefficients: solved(g, projections).values, sum };
    });
  }

  addKnots({ sum }: TrialFit): SmoothingStatus | undefined {
    return this.placement.add(sum, (axis) =>
      this.#withProjections((projections) => {
        const half = this.#half(axis, projections);
        return projections[axis].residualSquares(half).map((squares, i) => squares + half.leftovers[i]);
      }),
    );
  }

  /** C = [Rx; Dx/p]⁺ · [G 0; 0 0] · [Ry; Dy/p]⁺ᵀ, which adds ‖Rx·C·Ryᵀ - G‖² to the least squares sum. */
  penalised(use: (fits: PenalisedFits) => TrialFit): TrialFit {
    const penalties = this.#axes.map(({ knots }) => new JumpPenalty(knots));
    return this.#withProjections((projections) => {
      const [g, leastSum] = this.#reduce(projections);
      function at(p: number): TrialFit {
        const [x, y] = projections.map((projection, axis) => projection.penalised(penalties[axis], p));
        const c = solved(x.project(transposed(y.project(transposed(g)))), [x, y]);
        return { coefficients: c.values, sum: leastSum + squaredDistance(multiplied(c, projections).values, g.values) };
      }
      return use({ firstP: 1, at: (p) => projections[0].triangle.arena.scoped(() => at(p)) });
    });
  }

  measure(coefficients: Float64Array): number {
    const { x, y, values } = this.#data;
    const [xKnots, yKnots] = this.placement.knots;
    const fitted = newReals(values.length);
    surfaceOnGrid({ xKnots, yKnots, coefficients }, [0, 0], x, y, fitted);
    return squaredDistance(fitted, values);
  }
}

/**
 * @param maxKnots counts the interior ones of each axis
 * @throws ResourceError
 */
export function solveSmoothGrid(
  data: GridData,
  target: number,
  maxKnots: readonly number[],
  start?: SmoothingState<BatchHistory>,
): Smoothed<BatchHistory> {
  return smooth(() => new GridFitter(data, target, maxKnots), target, start);
}
