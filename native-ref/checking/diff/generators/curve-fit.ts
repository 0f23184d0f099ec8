import type { Inputs } from "../../calls/describe.js";
import { ascending, type Draw, times } from "../draw.js";
import { type AxisTraits, abscissae, distinct, onHardAxes, swapped } from "./axis.js";
import { type CaseGenerator, SENTINEL } from "./types.js";

export interface CurveData {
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

export function curveFitProblem({ x, y, w, knots }: CurveData): Inputs {
  return { m: x.length, ncap7: knots.length + 8, x, y, w, lamda: framed(knots) };
}

interface Traits extends AxisTraits {
  /** The share of the abscissae that get a coefficient. */
  readonly density?: number;
  readonly knotsOnData?: boolean;
  readonly ties?: boolean;
  readonly weight?: (draw: Draw) => number;
}

/** Knots that meet the Schoenberg-Whitney conditions, with `sites` as the abscissae that show it. */
function knotsFor(draw: Draw, sites: number[], { knotsOnData, multiplicity = 1 }: Traits): number[] {
  const knots = times(sites.length - 4, (i) =>
    knotsOnData ? sites[i + 2] : (sites[i + 1] + sites[i + 2] + sites[i + 3]) / 3,
  );
  const count = Math.min(multiplicity, knots.length);
  const first = draw.integer(0, knots.length - count);
  return count > 1 ? ascending(knots.fill((sites[first + 3] + sites[first + 4]) / 2, first, first + count)) : knots;
}

function data(draw: Draw, traits: Traits = {}, fewest = 6): CurveData {
  const { density = 0.25, weight = (own) => own.scale(0.5, 2) } = traits;
  const all = abscissae(draw, fewest, 40, traits, fewest === 6 ? 4 : fewest);
  const sites = all.filter((_, i) => draw.chance(density) || i < 2 || i >= all.length - 2);
  const x = traits.ties ? ascending([...all, ...all.filter(() => draw.chance(0.4))]) : all;
  const y = x.map((_, i) => 2 + Math.round(100 * Math.sin(i / 3)) / 100 + draw.normal() / 4);
  return { x, y, w: x.map(() => weight(draw)), knots: knotsFor(draw, sites, traits) };
}

function kind(traits: (draw: Draw) => Traits): (draw: Draw) => Inputs {
  return (draw) => curveFitProblem(data(draw, traits(draw)));
}

/** Changes a problem that has twelve points or more, and no interior knot. */
function spoiled(change: (data: CurveData, draw: Draw) => Partial<CurveData>): (draw: Draw) => Inputs {
  return (draw) => {
    const valid = data(draw, { density: 0 }, 12);
    return curveFitProblem({ ...valid, ...change(valid, draw) });
  };
}

export const e02ba: CaseGenerator = {
  kinds: {
    ordinary: kind(() => ({})),
    "knots on the data": kind(() => ({ knotsOnData: true })),
    "multiple knots": kind((draw) => ({ density: 0.4, multiplicity: draw.integer(2, 4) })),
    "tied abscissae": kind(() => ({ ties: true, knotsOnData: true })),
    interpolation: kind(() => ({ density: 1, knotsOnData: true })),
    "mixed weights": kind(() => ({ weight: (draw) => draw.scale(1e-4, 1e4) })),
    ...onHardAxes((draw, traits) => curveFitProblem(data(draw, traits))),
  },
  errors: {
    fewPoints: spoiled(({ x, y, w }) => ({
      x: x.slice(0, 5),
      y: y.slice(0, 5),
      w: w.slice(0, 5),
      knots: x.slice(1, 3),
    })),
    badWeight: spoiled(({ w }, draw) => ({ w: w.with(draw.integer(0, w.length - 1), draw.pick([0, -1])) })),
    unorderedData: spoiled(({ x }, draw) => ({ x: swapped(x, draw.integer(1, x.length - 3)) })),
    fewDistinctPoints: spoiled(({ x }) => {
      const tied = x.map((_, i) => x[Math.min(i, 4)]);
      return { x: tied, knots: distinct(tied).slice(1, 3) };
    }),
    knotOutside: spoiled(({ x }, draw) => ({
      knots: [draw.pick([x[0], x[0] - 1, x[x.length - 1], x[x.length - 1] + 1])],
    })),
    unorderedKnots: spoiled(({ x }) => ({ knots: [x[6], x[5]] })),
    schoenbergWhitney: spoiled(({ x }) => ({ knots: times(5, (i) => x[5] + ((i + 1) / 6) * (x[6] - x[5])) })),
  },
};
