/** The smoothing spline surface for scattered data. Each knot costs a least squares fit, and a trial of p reads no data. */
import { sumOf } from "../../base/magnitudes.js";
import { newIntegers, newReals } from "../../base/memory.js";
import { newBandArena } from "../fit/band/arena.js";
import { Band, bandLength } from "../fit/band/band.js";
import { truncateAboveNoise } from "../fit/rank/noise.js";
import { truncationLength } from "../fit/rank/truncation.js";
import { chooseScaling, UNSCALED } from "../fit/scaling.js";
import { DEFAULT_LEAST_DIAGONAL, solveSurface } from "../fit/surface/least-squares.js";
import { type SurfaceData, sortByPanel } from "../fit/surface/panel-points.js";
import { intervalCount, type Mesh } from "../fit/surface/panels.js";
import { reduceSurface, reductionLength, shapeOf } from "../fit/surface/reduction.js";
import { Weighting } from "../fit/weighting.js";
import { ORDER } from "../knots.js";
import { CentroidKnots } from "./centroid-knots.js";
import { balancingP, JumpPenalty, stack } from "./penalty.js";
import { ScatteredAxis } from "./scattered-axis.js";
import { smooth } from "./smooth.js";
import { transposed } from "./table.js";
import type { Fitter, PenalisedFits, Smoothed, SmoothingState, SmoothingStatus, TrialFit } from "./types.js";

class ScatteredFitter implements Fitter<undefined> {
  readonly placement: CentroidKnots;
  readonly #data: SurfaceData;
  readonly #squares: Float64Array;
  readonly #panels: Int32Array;

  constructor(data: SurfaceData, maxKnots: readonly number[]) {
    this.#data = data;
    this.#squares = newReals(data.count);
    this.#panels = newIntegers(data.count);
    this.placement = new CentroidKnots(
      [data.x, data.y].map((points, a) => new ScatteredAxis(points, data.count, maxKnots[a])),
    );
  }

  /** The problem with the fast axis as y, and the panel of each point. */
  #oriented(): [SurfaceData, Mesh, Int32Array] {
    const { axes, fastAxis } = this.placement;
    const [data, panels, slow, fast] = [this.#data, this.#panels, axes[1 - fastAxis], axes[fastAxis]];
    const perStrip = intervalCount(fast.knots);
    for (let i = 0; i < panels.length; i++) panels[i] = slow.firsts[i] * perStrip + fast.firsts[i];
    return [
      fastAxis === 1 ? data : { ...data, x: data.y, y: data.x },
      { xKnots: slow.knots, yKnots: fast.knots },
      panels,
    ];
  }

  /** From the coefficients of the oriented problem. */
  #restored(values: Float64Array): Float64Array {
    const { knots, fastAxis } = this.placement;
    return fastAxis === 1 ? values : transposed({ values, rows: knots[1].length - ORDER }).values;
  }

  leastSquares(): TrialFit {
    const { coefficients, residualSumOfSquares, rank } = solveSurface(...this.#oriented());
    return { coefficients: this.#restored(coefficients), sum: residualSumOfSquares, rank };
  }

  addKnots({ coefficients }: TrialFit): SmoothingStatus | undefined {
    return this.placement.add(this.#squaresOf(coefficients));
  }

  /** The penalty has the jumps across each knot of x for every B-spline in y, and the other way round. */
  penalised(use: (fits: PenalisedFits) => TrialFit): TrialFit {
    const [data, mesh, panels] = this.#oriented();
    const { size } = shapeOf(mesh);
    const stride = mesh.yKnots.length - ORDER;
    const width = ORDER * stride + 1;
    const penalties = [new JumpPenalty(mesh.xKnots, stride), new JumpPenalty(mesh.yKnots)];
    const { lightest, weightFactor } = chooseScaling(data);
    const isSmall = (diagonal: number): boolean => diagonal < DEFAULT_LEAST_DIAGONAL * (lightest / weightFactor);
    const points = sortByPanel(data, mesh, panels, UNSCALED);
    const arena = newBandArena(reductionLength(mesh) + bandLength(size, width) + truncationLength(size, width));
    const triangle = reduceSurface(arena, points, mesh, new Weighting());
    const at = (p: number): TrialFit => {
      const stacked = stack(triangle, penalties, p, new Band(arena, size, width));
      const { kept, rank, solve } = truncateAboveNoise(stacked, isSmall);
      const coefficients = solve(kept.rightHandSide());
      const norm = triangle.residualOf(coefficients);
      return { coefficients: this.#restored(coefficients), sum: norm * norm, rank };
    };
    const fit = use({ firstP: balancingP(triangle), at: (p) => arena.scoped(() => at(p)) });
    arena.release();
    return fit;
  }

  measure(coefficients: Float64Array): number {
    return sumOf(this.#squaresOf(coefficients));
  }

  #squaresOf(c: Float64Array): Float64Array {
    const { count, values, weights } = this.#data;
    const [{ firsts: rows, basis: a }, { firsts: columns, basis: b, knots }] = this.placement.axes;
    const [squares, stride] = [this.#squares, knots.length - ORDER];
    for (let i = 0, at = 0; i < count; i++, at += ORDER) {
      let value = 0;
      for (let k = 0, j = rows[i] * stride + columns[i]; k < ORDER; k++, j += stride) {
        value += a[at + k] * (b[at] * c[j] + b[at + 1] * c[j + 1] + (b[at + 2] * c[j + 2] + b[at + 3] * c[j + 3]));
      }
      const weight = weights === undefined ? 1 : weights[i];
      const residual = weight === 0 ? 0 : weight * (values[i] - value);
      squares[i] = residual * residual;
    }
    return squares;
  }
}

/**
 * @param data with finite coordinates that vary on both axes, and finite weights
 * @param maxKnots counts the interior ones of each axis
 * @throws ResourceError
 */
export function solveSmoothSurface(
  data: SurfaceData,
  target: number,
  maxKnots: readonly number[],
  start?: SmoothingState<undefined>,
): Smoothed<undefined> {
  return smooth(() => new ScatteredFitter(data, maxKnots), target, start);
}
