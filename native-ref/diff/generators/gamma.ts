import type { Inputs } from "../../calls/describe.js";
import { type Draw, nudged } from "../draw.js";
import type { CaseGenerator } from "./types.js";

type Point = [x: number, a: number, b: number];

export function gammaProblem(ilog: number, x: number[], a: number[], b: number[]): Inputs {
  return { ilog, lx: x.length, x, la: a.length, a, lb: b.length, b };
}

function fromPoints(ilog: number, points: Point[]): Inputs {
  const [x, a, b] = [0, 1, 2].map((j) => points.map((point) => point[j]));
  return gammaProblem(ilog, x, a, b);
}

function each(make: (draw: Draw) => Point): (draw: Draw) => Inputs {
  return (draw) => fromPoints(draw.integer(0, 1), draw.list(1, 20, make));
}

/** A point within a factor of a few of the mean. */
function typical(draw: Draw, a = draw.scale(0.1, 30), b = draw.scale(0.1, 10)): Point {
  return [a * b * draw.scale(0.1, 4), a, b];
}

/** At an end of the range in which NAG uses the defining formula, or one double away. */
function atLimit(draw: Draw): number {
  const limit = draw.pick([0.01, 100]);
  return draw.pick([limit, nudged(limit, 1), nudged(limit, -1), draw.scale(0.5, 2)]);
}

export const g01kk: CaseGenerator = {
  kinds: {
    ordinary: each(typical),
    recycled(draw) {
      const [x, a, b] = [30, 10, 5].map((most) => draw.list(1, 7, (own) => own.scale(0.1, most)));
      return gammaProblem(draw.integer(0, 1), x, a, b);
    },
    "large shapes": each((draw) => {
      const [a, b] = [draw.scale(100, 1e12), draw.scale(1e-3, 1e5)];
      return [b * (a + draw.real(-8, 8) * Math.sqrt(a)), a, b];
    }),
    "small shapes": each((draw) => [draw.scale(1e-100, 10), draw.scale(1e-12, 1), draw.scale(0.1, 10)]),
    "whole and half shapes": each((draw) => typical(draw, draw.integer(1, 60) / 2, draw.pick([1, 2, 0.5]))),
    "far tails": each((draw) => [draw.scale(1e-20, 1e4), draw.scale(0.01, 1e3), draw.scale(0.1, 10)]),
    "extreme scales": each((draw) => typical(draw, draw.scale(0.1, 300), draw.scale(1e-250, 1e250))),
    "limits of the direct formula": each((draw) => [atLimit(draw), atLimit(draw), atLimit(draw)]),
    "outside the support": (draw) =>
      fromPoints(
        0,
        draw.list(1, 10, (own) => [own.pick([0, -own.scale(1e-10, 1e10), 1]), own.real(1.5, 20), own.scale(0.1, 10)]),
      ),
  },
  errors: {
    invalidElement(draw) {
      const points = draw.list(1, 10, typical);
      draw.pick(points)[draw.integer(1, 2)] = draw.pick([0, -draw.scale(1e-3, 1e3)]);
      return fromPoints(draw.integer(0, 1), points);
    },
  },
};
