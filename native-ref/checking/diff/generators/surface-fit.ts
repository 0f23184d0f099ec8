/** Surface fits, and the panel sort that takes the same data. */
import type { Inputs } from "../../calls/describe.js";
import { ascending, type Draw, times } from "../draw.js";
import { framed } from "./curve-fit.js";
import type { CaseGenerator, Recipe } from "./types.js";

export type Datum = readonly [x: number, y: number, f: number, w: number];

export interface SurfaceData {
  readonly data: readonly Datum[];
  /** The interior ones. */
  readonly xKnots: readonly number[];
  readonly yKnots: readonly number[];
  readonly eps: number;
  /** Elements of `point` and of the workspace beyond those needed. */
  readonly spare?: number;
}

export function panelLists({ data, xKnots, yKnots }: SurfaceData): number[] {
  const m = data.length;
  const point = times(m + (xKnots.length + 1) * (yKnots.length + 1), () => 0);
  const passed = (knots: readonly number[], value: number): number => knots.filter((knot) => knot <= value).length;
  for (let i = m - 1; i >= 0; i--) {
    const head = m + passed(xKnots, data[i][0]) * (yKnots.length + 1) + passed(yKnots, data[i][1]);
    [point[i], point[head]] = [point[head], i + 1];
  }
  return point;
}

export function surfaceFitProblem(fit: SurfaceData, point = panelLists(fit)): Inputs {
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

interface Traits {
  /** Points for each coefficient. */
  readonly plenty?: number;
  readonly mostKnots?: number;
  readonly repeat?: number;
  readonly coordinate?: (draw: Draw) => number;
  readonly weight?: (draw: Draw) => number;
  readonly eps?: number;
}

/** Data on the square from 0 to 8, with two of its corners, and knots at whole numbers. */
function square(draw: Draw, traits: Traits = {}): SurfaceData {
  const { plenty = 3, mostKnots = 2, repeat = 1, eps = draw.pick([2 ** -53, 1e-12]) } = traits;
  const { coordinate = (own) => own.real(0, 8), weight = (own) => own.scale(0.5, 2) } = traits;
  const [xKnots, yKnots] = times(2, () => ascending([...new Set(draw.list(0, mostKnots, (own) => own.integer(2, 6)))]));
  const repeated = repeat > 1 ? times(repeat, () => 4) : xKnots;
  const datum = (own: Draw, x = coordinate(own), y = coordinate(own)): Datum => [x, y, 3 + own.normal(), weight(own)];
  const count = Math.round(plenty * (repeated.length + 4) * (yKnots.length + 4));
  const corners = [datum(draw, 0, 0), datum(draw, 8, 8)];
  return { data: [...draw.list(count, count + 8, datum, 0), ...corners], xKnots: repeated, yKnots, eps };
}

function kind(traits: (draw: Draw) => Traits): Recipe {
  return (draw) => surfaceFitProblem(square(draw, traits(draw)));
}

function spoiled(change: (fit: SurfaceData, draw: Draw) => Partial<SurfaceData>): Recipe {
  return (draw) => {
    const valid = square(draw, { plenty: 1, mostKnots: 1 });
    return surfaceFitProblem({ ...valid, ...change(valid, draw) });
  };
}

function withKnots(...choices: number[][]): Recipe {
  return spoiled((_, draw) => ({ [draw.pick(["xKnots", "yKnots"])]: draw.pick(choices) }));
}

const whole = (draw: Draw): number => draw.integer(0, 8);
const unorderedKnots = withKnots([5, 3]);

export const e02da: CaseGenerator = {
  kinds: {
    ordinary: kind(() => ({})),
    "data on the knots": kind(() => ({ coordinate: whole })),
    "multiple knots": kind((draw) => ({ repeat: draw.integer(2, 4), mostKnots: 1, plenty: 2 })),
    "fewer points than coefficients": kind((draw) => ({ plenty: draw.real(0.1, 0.6) })),
    "empty panels": kind(() => ({ plenty: 1.5, coordinate: (draw) => draw.real(0, 5) })),
    "large threshold": kind((draw) => ({ plenty: 1.3, eps: draw.scale(1e-8, 1e-3) })),
    "zero weights": kind(() => ({ mostKnots: 1, weight: (draw) => (draw.chance(0.2) ? 0 : 1) })),
    "mixed weights": kind(() => ({ mostKnots: 1, weight: (draw) => draw.scale(1e-2, 1e2) })),
    padded: (draw) => surfaceFitProblem({ spare: draw.integer(1, 9), ...square(draw, { mostKnots: 1 }) }),
  },
  errors: {
    fewPoints: spoiled(({ data }) => ({ data: data.slice(-1), xKnots: [], yKnots: [] })),
    unorderedKnots,
    knotOutside: withKnots([-1], [4, 9]),
    coincidentKnots: withKnots([4, 4, 4, 4, 4], [0], [8]),
    rankZero: spoiled(({ data }) => ({ data: data.map(([x, y, f]) => [x, y, f, 0]) })),
    panelOrder(draw) {
      const fit = { ...square(draw, { plenty: 1 }), xKnots: [4] };
      const [point, m] = [panelLists(fit), fit.data.length];
      // The corners keep the first panel and the last from being empty.
      return surfaceFitProblem(fit, point.with(m, point[point.length - 1]).with(-1, point[m]));
    },
  },
};

export const e02za: CaseGenerator = {
  kinds: {
    ordinary: kind(() => ({ plenty: 0.5, mostKnots: 5 })),
    "data on the knots": kind(() => ({ plenty: 0.5, mostKnots: 5, coordinate: whole })),
    "multiple knots": kind((draw) => ({ plenty: 0.5, repeat: draw.integer(2, 4), coordinate: whole })),
    "empty panels": kind(() => ({ plenty: 0.05, mostKnots: 5 })),
    "far outside the knots": kind(() => ({ plenty: 0.3, coordinate: (draw) => 1e6 * draw.normal() })),
    padded: (draw) => surfaceFitProblem({ spare: draw.integer(1, 9), ...square(draw, { plenty: 0.3 }) }),
  },
  errors: { unorderedKnots },
};
