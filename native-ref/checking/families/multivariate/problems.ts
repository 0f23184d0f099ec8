/** Covariances in each storage form, with points drawn from their distributions. */

import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../../diff/draw.js";
import { SENTINEL } from "../types.js";

/** The values of `iuld`. */
export const LOWER = 1;
export const UPPER = 2;
export const DIAGONAL = 3;
export const LOWER_FACTOR = 4;
export const UPPER_FACTOR = 5;

export interface Density {
  readonly ilog: number;
  readonly iuld: number;
  /** The covariance or its lower factor, of which the lower triangle is used. */
  readonly matrix: number[][];
  readonly mean: number[];
  readonly points: number[][];
  readonly padding?: number;
}

export function densityProblem({ ilog, iuld, matrix, mean, points, padding = 0 }: Density): Inputs {
  const n = mean.length;
  const [ldx, ldsig] = [n + padding, (iuld === DIAGONAL ? 1 : n) + 2 * padding];
  function stored(row: number, column: number): number {
    if (iuld === DIAGONAL) return row === 0 ? matrix[column][column] : SENTINEL;
    const [i, j] = iuld === UPPER || iuld === UPPER_FACTOR ? [column, row] : [row, column];
    return i >= j && i < n ? matrix[i][j] : SENTINEL;
  }
  const sig = times(n * ldsig, (at) => stored(at % ldsig, Math.floor(at / ldsig)));
  const x = points.flatMap((point) => times(ldx, (i) => point[i] ?? SENTINEL));
  return { ilog, k: points.length, n, x, ldx, xmu: mean, iuld, sig, ldsig };
}

function dot(a: number[], b: number[]): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

function gram(rows: number[][]): number[][] {
  return rows.map((a) => rows.map((b) => dot(a, b)));
}

interface DensityTraits {
  readonly dimensions?: [fewest: number, most: number];
  readonly forms?: number[];
  /** The length of a row of the factor. */
  readonly spread?: (draw: Draw) => number;
  readonly diagonal?: (draw: Draw) => number;
}

/** Points drawn from the distribution itself, through a lower factor. */
export function definite(draw: Draw, traits: DensityTraits = {}): Density {
  const { dimensions: [fewest, most] = [2, 7], spread = (own) => own.scale(0.5, 2) } = traits;
  const [ilog, iuld] = [draw.inTurn([0, 1]), draw.inTurn(traits.forms ?? [1, 2, 3, 4, 5])];
  const n = draw.size(fewest, most, 2);
  const deviates = draw.list(1, 9, (own) => times(n, () => 1.5 * own.normal()));
  const spreads = times(n, () => spread(draw));
  const factor = spreads.map((size, i) =>
    times(n, (j) => {
      if (j === i) return size * (traits.diagonal?.(draw) ?? 1);
      return j > i || iuld === DIAGONAL ? 0 : (size * draw.normal()) / Math.sqrt(n);
    }),
  );
  const mean = spreads.map((size) => size * draw.real(-3, 3));
  const points = deviates.map((z) => factor.map((row, i) => mean[i] + dot(row, z)));
  return { ilog, iuld, matrix: iuld >= LOWER_FACTOR ? factor : gram(factor), mean, points };
}

/** Small integers, so that the rank is exact and the points lie on the support. */
export function singular(draw: Draw): Density {
  const [ilog, iuld, n] = [draw.integer(0, 1), draw.pick([LOWER, UPPER]), draw.size(2, 7)];
  const rank = draw.integer(1, n - 1);
  const weights = draw.list(1, 6, (own) => times(rank, () => own.integer(-8, 8) / 4));
  const rows = times(n, () => times(rank, (j) => (j === 0 ? draw.pick([-2, -1, 1, 2]) : draw.integer(-3, 3))));
  const mean = times(n, () => draw.integer(-5, 5));
  return {
    ilog,
    iuld,
    matrix: gram(rows),
    mean,
    points: weights.map((z) => rows.map((row, i) => mean[i] + dot(row, z))),
  };
}

export function padded(draw: Draw, traits?: DensityTraits): Inputs {
  return densityProblem({ padding: draw.integer(1, 3), ...definite(draw, traits) });
}
