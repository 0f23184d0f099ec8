/** A spline curve at many points. */
import type { Argument } from "../../../compat/description/index.js";
import type { Inputs } from "../calls/describe.js";
import { extentOf } from "../calls/shape.js";
import { elementOf } from "../compare/findings.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import * as axis from "./shared/axis.js";
import { derivativeGain, isUnordered, piecesAt } from "./shared/knots.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

function problemOf(lamda: number[], c: number[], x: number[], start: number, deriv: number): Inputs {
  return { start, lamda, c, deriv, xord: 0, x, ixloc: x.map(() => 0), liwrk: 3 + 3 * x.length };
}

function atPoints(draw: Draw, place = axis.anywhere, start = draw.inTurn([0, 10]), last = place): Inputs {
  const lamda = axis.knotVector(draw, 6, { multiplicity: 3 });
  const x = [...draw.list(1, 10, (own) => place(own, lamda)), last(draw, lamda)];
  return problemOf(
    lamda,
    times(lamda.length - 4, () => draw.normal()),
    x,
    start,
    draw.integer(-3, 3),
  );
}

const beyond: axis.PointMaker = (draw, knots) => axis.outside(draw, knots);

export const cases: CasesByFamily = {
  e02bf: {
    kinds: {
      ordinary: atPoints,
      "on the knots": (draw) => atPoints(draw, axis.onKnot),
      "intervals from an earlier call": (draw) => atPoints(draw, axis.anywhere, draw.inTurn([1, 2, 11])),
    },
    errors: {
      emptyRange: () =>
        problemOf(
          times(8, () => 1),
          [1, 2, 3, 4],
          [1],
          0,
          0,
        ),
      someOutside: (draw) => atPoints(draw, axis.anywhere, 0, beyond),
      allOutside: (draw) => atPoints(draw, beyond),
    },
    setUp(problem, { name }) {
      const fresh = Number(problem.start) < 10 ? 0 : 10;
      return [1, 2, 11].includes(Number(problem.start))
        ? { routine: name, problem: { ...problem, start: fresh } }
        : undefined;
    },
  },
};

type VectorInputs = Record<"ncap7" | "nx" | "lds" | "deriv", number> & Record<"lamda" | "c" | "x", Reals>;

const e02bf: Rules<VectorInputs> = {
  unspecified: ({ ncap7, lamda }) => (isUnordered(lamda, 0, ncap7) ? "unordered-knots" : undefined),
  excuseStatus: (_, _ours, theirs) => (theirs === 11 ? "vector-options" : undefined),
  judge({ ncap7, lamda, c, nx, x, lds }, findings) {
    const s = findings.shape.outputs.find(({ key }) => key === "s");
    const orders = 1 + (extentOf(findings.shape, findings.inputs, s as Argument) - nx) / lds;
    for (let j = 0; j < nx; j++) {
      const interval = elementOf(findings.ours, "ixloc", j);
      const isInside = x[j] >= lamda[3] && x[j] <= lamda[ncap7 - 4] && interval >= 4 && interval <= ncap7 - 4;
      const pieces = isInside ? piecesAt(lamda, ncap7, x[j]) : [];
      // On a knot, the side depends on the inferred meaning of `deriv`.
      const open = isInside && pieces[0] === pieces[1] ? undefined : "vector-options";
      findings.close("ixloc", j, 0, open);
      for (let order = 0; isInside && order < orders; order++) {
        const gains = pieces.map((first) => largest(c, first, first + 4) * derivativeGain(lamda, first, order));
        const isOtherSide = elementOf(findings.theirs, "ixloc", j) !== interval;
        findings.close("s", order * lds + j, ALLOWED_ERROR * Math.max(...gains), isOtherSide ? open : undefined);
      }
    }
  },
};

export const rules: RulesByFamily = { e02bf };

const kinked = (x: number[], deriv: number): Inputs => problemOf(axis.cubicWith(1), axis.squares(5), x, 10, deriv);

export const probes: readonly Probe[] = ask("vector-options", ["e02bf"], ["ixloc"], {
  "points below, inside and above the knots": kinked([-1, 0.5, 3], 0),
  "deriv = -3 at both ends and on a knot": kinked([0, 1, 2], -3),
  "deriv = 3 at both ends and on a knot": kinked([0, 1, 2], 3),
});
