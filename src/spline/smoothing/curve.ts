/** The smoothing spline curve. A round of knots takes O(points) time, and a trial of p only O(knots). */
import { sumOf } from "../../base/magnitudes.js";
import { newReals } from "../../base/memory.js";
import { newBandArena } from "../fit/band/arena.js";
import { Band, bandLength } from "../fit/band/band.js";
import { solveCurve } from "../fit/curve/least-squares.js";
import { reduceCurve, reductionLength } from "../fit/curve/reduction.js";
import { backSubstitute } from "../fit/rank/minimum-norm.js";
import { chooseScaling, type Scaling, UNSCALED } from "../fit/scaling.js";
import { Weighting } from "../fit/weighting.js";
import { ORDER } from "../knots.js";
import { type SmoothingData, squaredResiduals } from "./curve-residuals.js";
import { balancingP, JUMP_WIDTH, JumpPenalty, lowerDegree, stack } from "./penalty.js";
import { SiteAxis } from "./site-axis.js";
import { SiteKnots } from "./site-knots.js";
import { smooth } from "./smooth.js";
import type {
  BatchHistory,
  Fitter,
  PenalisedFits,
  Smoothed,
  SmoothingState,
  SmoothingStatus,
  TrialFit,
} from "./types.js";

/** The solution of `band`, with the sum that it leaves in the data's triangle. */
function solutionOf(band: Band, triangle: Band): TrialFit {
  const coefficients = backSubstitute(band, band.rightHandSide());
  const norm = triangle.residualOf(coefficients);
  return { coefficients, sum: norm * norm };
}

class CurveFitter implements Fitter<BatchHistory> {
  readonly placement: SiteKnots;
  readonly #data: SmoothingData;
  readonly #scaling: Scaling;
  readonly #axis: SiteAxis;
  readonly #squares: Float64Array;

  constructor(data: SmoothingData, target: number, maxKnots: number) {
    this.#data = data;
    this.#scaling = chooseScaling(data);
    this.#axis = new SiteAxis(data.x, maxKnots, data.weights);
    this.#squares = newReals(data.count);
    this.placement = new SiteKnots([this.#axis], target);
  }

  /** Lends the data's triangle, and an empty band for the penalised one. */
  #withTriangle(use: (triangle: Band, spare: Band) => TrialFit): TrialFit {
    const { knots } = this.#axis;
    const size = knots.length - ORDER;
    const arena = newBandArena(reductionLength(size) + bandLength(size, JUMP_WIDTH));
    const fit = use(
      reduceCurve(arena, this.#data, knots, UNSCALED, new Weighting()),
      new Band(arena, size, JUMP_WIDTH),
    );
    arena.release();
    return fit;
  }

  leastSquares(): TrialFit {
    const { knots, sites } = this.#axis;
    if (sites.length >= ORDER) {
      const { coefficients, residualSumOfSquares } = solveCurve(this.#data, knots, false, this.#scaling);
      return { coefficients, sum: residualSumOfSquares };
    }
    return this.#withTriangle((triangle) => {
      lowerDegree(triangle, sites.length, () => triangle.rotateIn(0, ORDER));
      return solutionOf(triangle, triangle);
    });
  }

  addKnots({ coefficients, sum }: TrialFit): SmoothingStatus | undefined {
    return this.placement.add(sum, () => this.#squaresOf(coefficients));
  }

  penalised(use: (fits: PenalisedFits) => TrialFit): TrialFit {
    const penalties = [new JumpPenalty(this.#axis.knots)];
    return this.#withTriangle((triangle, stacked) => {
      function at(p: number): TrialFit {
        stacked.clearRows(0, stacked.size);
        return solutionOf(stack(triangle, penalties, p, stacked), triangle);
      }
      return use({ firstP: balancingP(triangle), at });
    });
  }

  measure(coefficients: Float64Array): number {
    return sumOf(this.#squaresOf(coefficients));
  }

  #squaresOf(coefficients: Float64Array): Float64Array {
    return squaredResiduals(this.#data, this.#axis.knots, coefficients, this.#squares);
  }
}

/**
 * @param data with finite weights that are not negative, and not all zero
 * @param maxKnots counts the interior ones
 * @throws ResourceError
 */
export function solveSmoothCurve(
  data: SmoothingData,
  target: number,
  maxKnots: number,
  start?: SmoothingState<BatchHistory>,
): Smoothed<BatchHistory> {
  return smooth(() => new CurveFitter(data, target, maxKnots), target, start);
}
