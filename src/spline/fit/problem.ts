/** A curve or surface fit as the solvers see it, in scaled units. */
import type { Band } from "./band/band.js";
import type { Truncation } from "./rank/truncation.js";
import type { Scaling } from "./scaling.js";
import type { Front } from "./stiff/front.js";
import type { Reducer } from "./weighting.js";

export interface BandProblem {
  readonly scaling: Scaling;
  /** The most by which weights may magnify rounding errors before pivoting is worth its cost. */
  readonly tolerableRatio: number;
  readonly reduce: Reducer;
  /** Gives a front all the rows, and completes its columns. Only a stiff problem needs it. */
  readonly feed: (front: Front) => void;
  /** Drops the rows that are dependent, and those below the threshold unless the triangle's weights are uniform. */
  readonly findRank: (triangle: Band, isUniform: boolean) => Truncation;
  /** The caller's own rule for a diagonal of the weighted triangle. */
  readonly isBelowThreshold: (diagonal: number) => boolean;
  readonly findsCondition: boolean;
}

export interface ScaledFit {
  readonly coefficients: Float64Array;
  readonly residual: number;
}

export interface RankedFit extends ScaledFit {
  readonly truncation: Truncation;
  readonly rank: number;
}

export function isStiff({ lightest, heaviest }: Scaling, tolerableRatio: number): boolean {
  return heaviest > tolerableRatio * lightest;
}

export function solveKeptRows(triangle: Band, truncation: Truncation): RankedFit {
  const { kept, rank } = truncation;
  const coefficients = truncation.solve(kept.rightHandSide());
  const residual = rank === triangle.size ? triangle.residual : triangle.residualOf(coefficients);
  return { truncation, rank, coefficients, residual };
}
