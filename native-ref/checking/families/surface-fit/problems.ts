/** Scattered data on a square, with their panel lists. */

import type { Inputs } from "../../calls/describe.js";
import { ascending, type Draw, times } from "../../diff/draw.js";
import { framed } from "../curve-fit/problems.js";
import type { Recipe } from "../types.js";

export type Datum = readonly [x: number, y: number, f: number, w: number];

export interface SurfaceFitData {
  readonly data: readonly Datum[];
  /** The interior ones. */
  readonly xKnots: readonly number[];
  readonly yKnots: readonly number[];
  readonly eps: number;
  /** Elements of `point` and of the workspace beyond those needed. */
  readonly spare?: number;
}

export function panelLists({ data, xKnots, yKnots }: SurfaceFitData): number[] {
  const m = data.length;
  const point = times(m + (xKnots.length + 1) * (yKnots.length + 1), () => 0);
  const passed = (knots: readonly number[], value: number): number => knots.filter((knot) => knot <= value).length;
  for (let i = m - 1; i >= 0; i--) {
    const head = m + passed(xKnots, data[i][0]) * (yKnots.length + 1) + passed(yKnots, data[i][1]);
    [point[i], point[head]] = [point[head], i + 1];
  }
  return point;
}

export function surfaceFitProblem(fit: SurfaceFitData, point = panelLists(fit)): Inputs {
  const { data, xKnots, yKnots, eps, spare = 0 } = fit;
  const [x, y, f, w] = times(4, (j) => data.map((datum) => datum[j]));
  const [m, px, py] = [data.length, xKnots.length + 8, yKnots.length + 8];
  const nc = (px - 4) * (py - 4);
  const sizes = {
    npoint: point.length + spare,
    nadres: point.length - m,
    nws: (2 * nc + 1) * (3 * py - 6) - 2 + spare,
  };
  return { m, px, py, nc, x, y, f, w, lamda: framed(xKnots), mu: framed(yKnots), point, eps, ...sizes };
}

interface SurfaceTraits {
  /** Points for each coefficient. */
  readonly plenty?: number;
  readonly mostKnots?: number;
  readonly repeat?: number;
  readonly coordinate?: (draw: Draw) => number;
  readonly weight?: (draw: Draw) => number;
  readonly eps?: number;
}

/** Data on the square from 0 to 8, with two of its corners, and knots at whole numbers. */
export function square(draw: Draw, traits: SurfaceTraits = {}): SurfaceFitData {
  const { plenty = 3, mostKnots = 2, repeat = 1, eps = draw.pick([2 ** -53, 1e-12]) } = traits;
  const { coordinate = (own) => own.real(0, 8), weight = (own) => own.scale(0.5, 2) } = traits;
  const [xKnots, yKnots] = times(2, () => ascending([...new Set(draw.list(0, mostKnots, (own) => own.integer(2, 6)))]));
  const repeated = repeat > 1 ? times(repeat, () => 4) : xKnots;
  const datum = (own: Draw, x = coordinate(own), y = coordinate(own)): Datum => [x, y, 3 + own.normal(), weight(own)];
  const count = Math.round(plenty * (repeated.length + 4) * (yKnots.length + 4));
  const corners = [datum(draw, 0, 0), datum(draw, 8, 8)];
  return { data: [...draw.list(count, count + 8, datum, 0), ...corners], xKnots: repeated, yKnots, eps };
}

export function kind(traits: (draw: Draw) => SurfaceTraits): Recipe {
  return (draw) => surfaceFitProblem(square(draw, traits(draw)));
}

export function spoiled(change: (fit: SurfaceFitData, draw: Draw) => Partial<SurfaceFitData>): Recipe {
  return (draw) => {
    const valid = square(draw, { plenty: 1, mostKnots: 1 });
    return surfaceFitProblem({ ...valid, ...change(valid, draw) });
  };
}

export function withKnots(...choices: number[][]): Recipe {
  return spoiled((_, draw) => ({ [draw.pick(["xKnots", "yKnots"])]: draw.pick(choices) }));
}

export const whole = (draw: Draw): number => draw.integer(0, 8);
export const knotsReversed: Recipe = withKnots([5, 3]);
