/** Values, derivatives and integrals of a curve: errors follow the coefficients that act, not the result. */

import { Nag_LeftDerivs, Nag_RightDerivs } from "../../../compat/index.js";
import { UNIT_ROUNDOFF } from "../../../compat/runtime/core-basics.js";
import type { Inputs } from "../calls/describe.js";
import type { QuestionId } from "../compare/questions.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import * as axis from "./shared/axis.js";
import { CUBIC, cubicWith, squares } from "./shared/axis.js";
import { derivativeGain, isUnordered, piecesAt } from "./shared/knots.js";
import {
  ask,
  type CasesByFamily,
  type Probe,
  type Reals,
  type Recipe,
  type Rules,
  type RulesByFamily,
} from "./types.js";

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
const beyond: Recipe = (draw) => curve(draw, {}, axis.outside);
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

export const cases: CasesByFamily = {
  e02bb: {
    kinds: { ...AT_A_POINT, "at a jump": (draw) => atJump(draw, 4) },
    errors: { fewKnots, outside: beyond, emptyRange },
  },
  e02bc: {
    kinds: { ...AT_A_POINT, ...SIDES },
    errors: { fewKnots, outside: beyond, emptyRange, unorderedKnots: disordered },
    forC: ({ left }) => ({ left: left === 1 ? Nag_LeftDerivs : Nag_RightDerivs }),
  },
  e02bd: {
    kinds: CLAMPED,
    errors: {
      badKnots: (draw) => draw.pick([emptyRange, disordered, (own: Draw) => curve(own, { openEnds: true })])(draw),
    },
  },
};

type CurveInputs = { ncap7: number; lamda: Reals; c: Reals };
type CurvePoint = CurveInputs & { x: number };

/** η times the largest coefficient that acts at x, times the gain of differentiation, on the worse side of a knot. */
function tolerance({ ncap7, lamda, c, x }: CurvePoint, order: number): number {
  const bounds = piecesAt(lamda, ncap7, x).map(
    (first) => ALLOWED_ERROR * largest(c, first, first + 4) * derivativeGain(lamda, first, order),
  );
  return Math.max(...bounds);
}

function unspecified({ ncap7, lamda }: CurvePoint): QuestionId | undefined {
  return isUnordered(lamda, 0, ncap7) ? "unordered-knots" : undefined;
}

function violations({ ncap7, lamda, x }: CurvePoint): Record<string, boolean> {
  const [low, high] = [lamda[3], lamda[ncap7 - 4]];
  return { outside: !(x >= low && x <= high), emptyRange: ncap7 >= 8 && !(low < high) };
}

const e02bb: Rules<CurvePoint> = {
  unspecified,
  violations,
  judge: (inputs, findings) => findings.close("s", undefined, tolerance(inputs, 0)),
  judgeError(inputs, findings) {
    if (findings.ours.status === 1 && violations(inputs).outside) findings.same("s");
  },
};

const e02bc: Rules<CurvePoint> = {
  // The manual makes an empty range an error whatever the other knots are.
  unspecified: (inputs) => (violations(inputs).emptyRange ? undefined : unspecified(inputs)),
  violations,
  judge(inputs, findings) {
    for (let order = 0; order <= 3; order++) findings.close("s", order, tolerance(inputs, order));
  },
};

const e02bd: Rules<CurveInputs> = {
  judge({ ncap7, lamda, c }, findings) {
    let bound = 0;
    for (let i = 0; i < ncap7 - 4; i++) {
      const [low, high] = [lamda[i] / 4, lamda[i + 4] / 4];
      // The second term is for rounding the knots, or quadrature nodes between them.
      bound += Math.abs(c[i]) * (ALLOWED_ERROR * (high - low) + 8 * UNIT_ROUNDOFF * (Math.abs(high) + Math.abs(low)));
    }
    findings.close("dint", undefined, bound);
  },
};

export const rules: RulesByFamily = { e02bb, e02bc, e02bd };

export const probes: readonly Probe[] = [
  ...ask("outputs-after-error", ["e02bbc", "e02bc"], ["s"], { "x outside": curveProblem(CUBIC, squares(4), 3) }),
  ...ask("non-finite", ["e02bb", "e02bc"], [], { "NaN as x": curveProblem(CUBIC, squares(4), Number.NaN) }),
  ...ask("unordered-knots", ["e02bb", "e02bc"], ["s"], {
    "x = 1 between knots 1.5, 0.5": curveProblem(cubicWith(1.5, 0.5), squares(6), 1),
  }),
  ...ask("enum-meanings", ["e02bcc"], ["s"], {
    Nag_RightDerivs: curveProblem(cubicWith(1, 1, 1, 1), squares(8), 1),
  }),
];
