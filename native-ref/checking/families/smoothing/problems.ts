/** Noisy waves to smooth. */
import type { Routine } from "../../../../compat/description/index.js";
import * as compat from "../../../../compat/index.js";
import { describeCall, type Inputs } from "../../calls/describe.js";
import { performCall } from "../../calls/perform.js";
import { shapeOf } from "../../calls/shape.js";
import { withSizes } from "../../diff/defaults/sizes.js";
import { type Draw, times } from "../../diff/draw.js";
import { abscissae } from "../shared/axis.js";
import type { Recipe, Recipes } from "../types.js";

interface SmoothingTraits {
  /** `s` over the sum of the squared noise. */
  readonly level?: number;
  readonly mostKnots?: number;
  readonly points?: number;
}

type Maker = (draw: Draw, traits?: SmoothingTraits) => Inputs;

const NOISE = 0.05;

/** From about two to seven radians over the sites. */
function wave(draw: Draw, sites: readonly number[]): number[] {
  const [low, high] = [Math.min(...sites), Math.max(...sites)];
  const [turn, phase] = [draw.real(2, 7), draw.real(0, 6)];
  return sites.map((site) => Math.sin(phase + (turn * (site - low)) / (high - low)));
}

function noisy(draw: Draw, exact: readonly number[], { level = draw.scale(1, 4) }: SmoothingTraits) {
  return {
    values: exact.map((value) => draw.rounded(value + NOISE * draw.normal())),
    w: exact.map(() => draw.real(0.5, 1.5)),
    common: { start: "C", s: draw.rounded(level * exact.length * NOISE * NOISE) },
  };
}

function curveOutputs(nest: number): Inputs {
  return { nest, n: 0, lamda: times(nest, () => 0) };
}

function surfaceOutputs(nxest: number, nyest: number): Inputs {
  return { nxest, nyest, nx: 0, ny: 0, lamda: times(nxest, () => 0), mu: times(nyest, () => 0) };
}

export const curve: Maker = (draw, traits = {}) => {
  const x = abscissae(draw, 10, 40);
  const { values, w, common } = noisy(draw, wave(draw, x), traits);
  return { ...common, x, y: values, w, ...curveOutputs(traits.mostKnots ?? x.length + 4) };
};

export const grid: Maker = (draw, traits = {}) => {
  const [x, y] = times(2, () => abscissae(draw, 7, 14));
  const [across, up] = [wave(draw, x), wave(draw, y)];
  const { values, common } = noisy(
    draw,
    across.flatMap((a) => up.map((b) => a * b)),
    traits,
  );
  const { mostKnots } = traits;
  return { ...common, x, y, f: values, ...surfaceOutputs(mostKnots ?? x.length + 4, mostKnots ?? y.length + 4) };
};

export const scattered: Maker = (draw, traits = {}) => {
  const { points, mostKnots = 12 } = traits;
  const sites = draw.list(points ?? 120, points ?? 200, (own) => [own.real(-1, 2), own.real(0, 5)], 20);
  const [x, y] = times(2, (axis) => sites.map((site) => site[axis]));
  const [across, up] = [wave(draw, x), wave(draw, y)];
  const { values, w, common } = noisy(
    draw,
    across.map((a, i) => a * up[i]),
    traits,
  );
  return { ...common, x, y, f: values, w, ...surfaceOutputs(mostKnots, mostKnots) };
};

export function spoiled(make: Maker, change: (problem: Inputs, draw: Draw) => Inputs): Recipe {
  return (draw) => {
    const problem = make(draw);
    return { ...problem, ...change(problem, draw) };
  };
}

/**
 * `earlier` holds the values of `s` in the calls before a warm start, as multiples of its own. Each library goes on
 * from its own knots; our counts are given so that the rules can tell whether the warm start added any.
 */
function warm(routine: string, cold: Inputs, factor: number): Inputs {
  const before = withSizes(shapeOf(routine), { ...cold, s: factor * Number(cold.s) });
  const { n, nx, ny } = performCall(compat, describeCall(routine, before)).values;
  return { ...cold, n, nx, ny, start: "W", earlier: [factor] };
}

export function kindsOf(routine: string, make: Maker): Recipes {
  return {
    ordinary: make,
    polynomial: (draw) => make(draw, { level: 1e4 }),
    "warm, with a smaller s": (draw) => warm(routine, make(draw, { level: draw.scale(0.6, 1.2) }), draw.scale(1.5, 6)),
    "warm, with a larger s": (draw) => warm(routine, make(draw, { level: 4 }), 0.4),
  };
}

export function setUp(problem: Inputs, { name }: Routine): { routine: string; problem: Inputs } | undefined {
  const earlier = (problem.earlier ?? []) as number[];
  const factor = earlier.at(-1);
  if (factor === undefined) return undefined;
  const before = earlier.slice(0, -1).map((one) => one / factor);
  const start = before.length > 0 ? "W" : "C";
  return { routine: name, problem: { ...problem, start, s: factor * Number(problem.s), earlier: before } };
}

const X = [0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 4.5, 5, 5.5, 6, 7, 7.5, 8];
const Y = [-1.1, -0.372, 0.431, 1.69, 2.11, 3.1, 4.23, 4.35, 4.81, 4.61, 4.79, 5.23, 6.35, 7.19, 7.97];

/** The data of NAG's example for e02bef. */
export const EXAMPLE: Inputs = {
  x: X,
  y: Y,
  w: [1, 2, 1.5, 1, 3, 1, 0.5, 1, 2, 2.5, 1, 3, 1, 2, 1],
  ...curveOutputs(19),
};

/** That curve times a sine. The size of a warm start's first batch changes its final knots. */
export const EXAMPLE_GRID: Inputs = {
  x: X,
  y: X,
  f: Y.flatMap((value) => X.map((y) => value * Math.sin(y))),
  ...surfaceOutputs(19, 19),
};
