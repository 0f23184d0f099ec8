import type { Inputs } from "../../calls/describe.js";
import { allThenEach, type Draw, nudged } from "../draw.js";
import { recycledKinds } from "./recycling.js";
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
  return (draw) => fromPoints(draw.inTurn([0, 1]), draw.list(1, 20, make));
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

function aroundOrigin(draw: Draw): Point {
  return [draw.pick([0, -draw.scale(1e-10, 1e10), 1]), draw.real(1.5, 20), draw.scale(0.1, 10)];
}

export const g01kk: CaseGenerator = {
  kinds: {
    ordinary: each(typical),
    ...recycledKinds(["x", "a", "b"], (array, draw) => {
      const upTo = (name: string, most: number): number[] => array(name, (own) => own.scale(0.1, most));
      return gammaProblem(draw.integer(0, 1), upTo("x", 30), upTo("a", 10), upTo("b", 5));
    }),
    "large shapes": each((draw) => {
      const [a, b] = [draw.scale(100, 1e12), draw.scale(1e-3, 1e5)];
      return [b * (a + draw.real(-8, 8) * Math.sqrt(a)), a, b];
    }),
    "small shapes": each((draw) => [draw.scale(1e-100, 10), draw.scale(1e-12, 1), draw.scale(0.1, 10)]),
    "whole and half shapes": each((draw) => typical(draw, draw.integer(1, 60) / 2, draw.pick([1, 2, 0.5]))),
    "far tails": each((draw) => [draw.scale(1e-20, 1e4), draw.scale(0.01, 1e3), draw.scale(0.1, 10)]),
    "extreme scales": each((draw) => typical(draw, draw.scale(0.1, 300), draw.scale(1e-250, 1e250))),
    "limits of the direct formula": each((draw) => [atLimit(draw), atLimit(draw), atLimit(draw)]),
    "outside the support": (draw) => fromPoints(0, draw.list(10, 16, aroundOrigin, 1)),
  },
  errors: {
    invalidElement(draw) {
      const points = draw.list(1, 10, typical, 0);
      const spoiled = (j: number): Point => typical(draw).with(j, draw.pick([0, -draw.scale(1e-3, 1e3)])) as Point;
      const invalid = draw.inTurn(allThenEach([1, 2])).map(spoiled);
      return fromPoints(draw.integer(0, 1), points.toSpliced(draw.integer(0, points.length), 0, ...invalid));
    },
  },
};
