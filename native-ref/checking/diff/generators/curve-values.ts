import { Nag_LeftDerivs, Nag_RightDerivs } from "../../../../compat/index.js";
import type { Inputs } from "../../calls/describe.js";
import { type Draw, times } from "../draw.js";
import * as axis from "./axis.js";
import type { CaseGenerator, Recipe } from "./types.js";

export function curveProblem(lamda: number[], c: number[], x = 0, left = 0): Inputs {
  return { ncap7: lamda.length, lamda, c, x, left };
}

function onKnots(draw: Draw, lamda: number[], x: number): Inputs {
  const [left, level] = [draw.pick([1, 1, 0, 2]), draw.pick([0, 0, 5])];
  return curveProblem(
    lamda,
    times(lamda.length - 4, () => level + draw.normal()),
    x,
    left,
  );
}

function curve(draw: Draw, traits: axis.AxisTraits = {}, place = axis.anywhere): Inputs {
  const lamda = axis.knotVector(draw, 12, traits);
  return onKnots(draw, lamda, place(draw, lamda));
}

const CLAMPED: Readonly<Record<string, Recipe>> = {
  ordinary: curve,
  "multiple knots": (draw) => curve(draw, { multiplicity: 4 }),
  ...axis.onHardAxes(curve),
};

const AT_A_POINT: Readonly<Record<string, Recipe>> = {
  ...CLAMPED,
  "on a knot": (draw) => curve(draw, {}, axis.onKnot),
  "on a multiple knot": (draw) => curve(draw, { multiplicity: 4 }, axis.onKnot),
  "beside a knot": (draw) => curve(draw, { multiplicity: 4 }, axis.besideKnot),
  "open ends": (draw) => curve(draw, { openEnds: true }, draw.pick([axis.anywhere, axis.onKnot])),
};

/** At an interior knot, where the side matters. */
function atJump(draw: Draw, multiplicity: number): Inputs {
  const lamda = axis.knotVector(draw, 6);
  const x = (lamda[3] + lamda[4]) / 2;
  return onKnots(draw, lamda.toSpliced(4, 0, ...times(multiplicity, () => x)), x);
}

/** Any value but 1 asks for limits from the right. */
const SIDES: Readonly<Record<string, Recipe>> = Object.fromEntries(
  [1, 0, 2, -1].map((left) => [
    `at a jump, with left = ${left}`,
    (draw: Draw) => ({ ...atJump(draw, draw.integer(1, 4)), left }),
  ]),
);

const fewKnots: Recipe = (draw) => onKnots(draw, axis.SEVEN_KNOTS, axis.SEVEN_KNOTS[3]);
const outside: Recipe = (draw) => curve(draw, {}, axis.outside);
const emptyRange: Recipe = (draw) =>
  onKnots(
    draw,
    times(draw.size(8, 10), () => 2),
    2,
  );

function disordered(draw: Draw): Inputs {
  const lamda = axis.withDisorder(axis.knotVector(draw, 5));
  return onKnots(draw, lamda, (lamda[4] + lamda[5]) / 2);
}

export const e02bb: CaseGenerator = {
  kinds: { ...AT_A_POINT, "at a jump": (draw) => atJump(draw, 4) },
  errors: { fewKnots, outside, emptyRange },
};

export const e02bc: CaseGenerator = {
  kinds: { ...AT_A_POINT, ...SIDES },
  errors: { fewKnots, outside, emptyRange, unorderedKnots: disordered },
  forC: ({ left }) => ({ left: left === 1 ? Nag_LeftDerivs : Nag_RightDerivs }),
};

export const e02bd: CaseGenerator = {
  kinds: CLAMPED,
  errors: {
    badKnots: (draw) => draw.pick([emptyRange, disordered, (own: Draw) => curve(own, { openEnds: true })])(draw),
  },
};
