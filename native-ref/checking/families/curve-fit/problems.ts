/** Data and knots that meet the Schoenberg-Whitney conditions. */

import type { Inputs } from "../../calls/describe.js";
import { ascending, type Draw, times } from "../../diff/draw.js";
import { type AxisTraits, abscissae } from "../shared/axis.js";
import { SENTINEL } from "../types.js";

export interface CurveFitData {
  readonly x: number[];
  readonly y: number[];
  readonly w: number[];
  /** The interior ones. */
  readonly knots: number[];
}

/** Interior knots between end knots that a routine must not read. */
export function framed(knots: readonly number[]): number[] {
  const ends = times(4, () => SENTINEL);
  return [...ends, ...knots, ...ends];
}

export function curveFitProblem({ x, y, w, knots }: CurveFitData): Inputs {
  return { m: x.length, ncap7: knots.length + 8, x, y, w, lamda: framed(knots) };
}

interface CurveTraits extends AxisTraits {
  /** The share of the abscissae that get a coefficient. */
  readonly density?: number;
  readonly knotsOnData?: boolean;
  readonly ties?: boolean;
  readonly weight?: (draw: Draw) => number;
}

/** Knots that meet the Schoenberg-Whitney conditions, with `sites` as the abscissae that show it. */
function knotsFor(draw: Draw, sites: number[], { knotsOnData, multiplicity = 1 }: CurveTraits): number[] {
  const knots = times(sites.length - 4, (i) =>
    knotsOnData ? sites[i + 2] : (sites[i + 1] + sites[i + 2] + sites[i + 3]) / 3,
  );
  const count = Math.min(multiplicity, knots.length);
  const first = draw.integer(0, knots.length - count);
  return count > 1 ? ascending(knots.fill((sites[first + 3] + sites[first + 4]) / 2, first, first + count)) : knots;
}

export function data(draw: Draw, traits: CurveTraits = {}, fewest = 6): CurveFitData {
  const { density = 0.25, weight = (own) => own.scale(0.5, 2) } = traits;
  const all = abscissae(draw, fewest, 40, traits, fewest === 6 ? 4 : fewest);
  const sites = all.filter((_, i) => draw.chance(density) || i < 2 || i >= all.length - 2);
  const x = traits.ties ? ascending([...all, ...all.filter(() => draw.chance(0.4))]) : all;
  const y = x.map((_, i) => 2 + Math.round(100 * Math.sin(i / 3)) / 100 + draw.normal() / 4);
  return { x, y, w: x.map(() => weight(draw)), knots: knotsFor(draw, sites, traits) };
}

export function kind(traits: (draw: Draw) => CurveTraits): (draw: Draw) => Inputs {
  return (draw) => curveFitProblem(data(draw, traits(draw)));
}

/** Changes a problem that has twelve points or more, and no interior knot. */
export function spoiled(change: (data: CurveFitData, draw: Draw) => Partial<CurveFitData>): (draw: Draw) => Inputs {
  return (draw) => {
    const valid = data(draw, { density: 0 }, 12);
    return curveFitProblem({ ...valid, ...change(valid, draw) });
  };
}
