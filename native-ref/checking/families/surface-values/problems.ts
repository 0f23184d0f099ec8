/** Surfaces with points on them, scattered or in a grid. */

import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../../diff/draw.js";
import * as axis from "../shared/axis.js";
import type { Recipe } from "../types.js";

/** The knots along one axis, and the coordinates at which to evaluate. */
export interface Direction {
  readonly knots: number[];
  readonly at: number[];
}

/** Serves scattered points and grids alike. */
export function surfaceProblem(across: Direction, up: Direction, c: number[], nux = 0, nuy = 0): Inputs {
  const [mx, my, px, py] = [across.at.length, up.at.length, across.knots.length, up.knots.length];
  const [wide, tall] = [4 * mx + px, 4 * my + py];
  const workspace = { lwrk: Math.min(wide, tall), liwrk: wide > tall ? my + py - 4 : mx + px - 4 };
  return {
    m: mx,
    mx,
    my,
    px,
    py,
    x: across.at,
    y: up.at,
    lamda: across.knots,
    mu: up.knots,
    c,
    nux,
    nuy,
    ...workspace,
  };
}

type Sampling = (draw: Draw, traits: axis.AxisTraits, place: axis.PointMaker) => Direction[];
type Spoiler = (direction: Direction, draw: Draw) => Direction;

export const scattered: Sampling = (draw, traits, place) => {
  const knots = times(2, () => axis.knotVector(draw, 4, traits));
  const points = draw.list(1, 12, (own) => knots.map((along) => place(own, along)));
  return knots.map((along, j) => ({ knots: along, at: points.map((point) => point[j]) }));
};

export const gridded: Sampling = (draw, traits, place) =>
  times(2, () => {
    const knots = axis.knotVector(draw, 4, traits);
    return { knots, at: axis.distinct(draw.list(1, 6, (own) => place(own, knots))) };
  });

const ORDERS = times(9, (i) => [i % 3, Math.floor(i / 3)]);

function withCoefficients(draw: Draw, [across, up]: Direction[]): Inputs {
  const [nux, nuy] = draw.inTurn(ORDERS);
  const c = times((across.knots.length - 4) * (up.knots.length - 4), () => draw.normal());
  return surfaceProblem(across, up, c, nux, nuy);
}

export function kinds(layout: Sampling): Record<string, Recipe> {
  const surface = (draw: Draw, traits: axis.AxisTraits = {}, place = axis.anywhere): Inputs =>
    withCoefficients(draw, layout(draw, traits, place));
  return {
    ordinary: surface,
    "on the knots": (draw) => surface(draw, {}, axis.onKnot),
    "multiple knots": (draw) => surface(draw, { multiplicity: 4 }),
    "on multiple knots": (draw) => surface(draw, { multiplicity: 4 }, axis.onKnot),
    "beside the knots": (draw) => surface(draw, { multiplicity: 4 }, axis.besideKnot),
    "open ends": (draw) => surface(draw, { openEnds: true }),
    ...axis.onHardAxes(surface),
  };
}

/** @param which 0 for x and 1 for y; by default either */
export function spoiled(layout: Sampling, fault: Spoiler, which?: number): Recipe {
  return (draw) => {
    const j = which ?? draw.integer(0, 1);
    const directions = layout(draw, {}, axis.anywhere);
    return withCoefficients(draw, directions.with(j, fault(directions[j], draw)));
  };
}

export const shortened: Spoiler = ({ at }) => ({ knots: axis.SEVEN_KNOTS, at: at.map(() => axis.SEVEN_KNOTS[3]) });
export const shortLine: Spoiler = ({ knots }, draw) => shortened({ knots, at: [1] }, draw);
export const collapsed: Spoiler = ({ knots, at }) => ({ knots: knots.map(() => 1), at: at.map(() => 1) });
export const emptyLine: Spoiler = ({ knots }, draw) => collapsed({ knots, at: [1] }, draw);
export const disorder: Spoiler = ({ knots, at }) => ({ knots: axis.withDisorder(knots), at });
export const tie: Spoiler = ({ knots, at }) => ({ knots, at: [at[0], ...at] });
export const beyond: Spoiler = ({ knots, at }, draw) => {
  const side = draw.pick([-1, 1]);
  return { knots, at: at.with(side < 0 ? 0 : -1, axis.outside(draw, knots, side)) };
};
