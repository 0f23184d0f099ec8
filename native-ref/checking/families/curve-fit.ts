/** The least squares spline curve. */

import type { Inputs } from "../calls/describe.js";
import { times } from "../diff/draw.js";
import { type CurveFitData, curveFitProblem, data, kind, spoiled } from "./curve-fit/problems.js";
import { distinct, onHardAxes, squares, swapped } from "./shared/axis.js";
import { judgeFit } from "./shared/fitted.js";
import { basisAt, interior, isUnordered, piecesAt } from "./shared/knots.js";
import { BandEquations } from "./shared/least-squares.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Rules, type RulesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  e02ba: {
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
  },
};

type CurveFitInputs = Record<"m" | "ncap7", number> & Record<"x" | "y" | "w" | "lamda", Reals>;

/** Looks for increasing abscissae u with u[i] < t[i] < u[i + 4] at each interior knot t[i], taking each as early as it can. */
function meetsSchoenbergWhitney(x: Reals, knots: Reals): boolean {
  let [at, previous] = [0, -Infinity];
  for (let i = 0; i < knots.length + 4; i++) {
    const above = Math.max(previous, knots[i - 4] ?? -Infinity);
    while (x[at] <= above) at++;
    if (!(x[at] < (knots[i] ?? Infinity))) return false;
    previous = x[at];
  }
  return true;
}

function hasKnotInDoubt(x: Reals, knots: Reals): boolean {
  return knots.some((knot, i) => knot === knots[i + 4] || (knot === knots[i + 3] && x.includes(knot)));
}

const e02ba: Rules<CurveFitInputs> = {
  violations({ m, ncap7, x: allX, w, lamda }) {
    const [x, knots] = [allX.subarray(0, Math.max(m, 0)), interior(lamda, ncap7)];
    const fewDistinctPoints = x.filter((value, i) => value !== x[i - 1]).length < ncap7 - 4;
    const knotOutside = knots.some((knot) => !(knot > x[0] && knot < x[m - 1]));
    return {
      badWeight: w.subarray(0, x.length).some((weight) => !(weight > 0)),
      unorderedData: isUnordered(x, 0, m),
      fewDistinctPoints,
      knotOutside,
      unorderedKnots: isUnordered(knots, 0, knots.length),
      schoenbergWhitney: !fewDistinctPoints && !knotOutside && !meetsSchoenbergWhitney(x, knots),
    };
  },

  excuseStatus({ m, ncap7, x, lamda }, ours) {
    const wellFormed = ours === 0 || ours === 5 || ours === "NE_SW_COND_FAIL";
    return wellFormed && hasKnotInDoubt(x.subarray(0, m), interior(lamda, ncap7)) ? "multiple-knots" : undefined;
  },

  judge({ m, ncap7, x, y, w }, findings) {
    findings.same("lamda");
    const knots = findings.ours.values.lamda as Reals;
    const equations = new BandEquations(ncap7 - 4, [0, 1, 2, 3]);
    for (let i = 0; i < m; i++) {
      const [, first] = piecesAt(knots, ncap7, x[i]);
      equations.add(first, basisAt(knots, first, x[i]), y[i], w[i]);
    }
    judgeFit(findings, { equations, sensitivity: equations.sensitivity(), sumKey: "ss" });
  },
};

export const rules: RulesByFamily = { e02ba };

function curveFit(rest: Partial<CurveFitData>): Inputs {
  const x = rest.x ?? times(12, (i) => i);
  return curveFitProblem({ x, y: squares(x.length), w: x.map(() => 1), knots: [], ...rest });
}

export const probes: readonly Probe[] = [
  ...ask("multiple-knots", ["e02ba"], [], {
    "a datum needed on a fourfold knot": curveFit({ x: [0, 1, 2, 3, 5, 8, 9, 10], knots: [5, 5, 5, 5] }),
    "five equal knots": curveFit({ knots: times(5, () => 5.5) }),
  }),
  ...ask("precedence", ["e02ba"], [], {
    "a zero weight and a knot outside": curveFit({ w: times(12, (i) => i), knots: [20] }),
    "a zero weight and x decreasing": curveFit({ w: times(12, (i) => i), x: times(12, (i) => (i === 5 ? 7 : i)) }),
    "x decreasing and a knot outside": curveFit({ x: times(12, (i) => (i === 5 ? 7 : i)), knots: [20] }),
  }),
  ...ask("outputs-after-error", ["e02ba"], ["lamda", "ss"], { "a knot outside": curveFit({ knots: [20] }) }),
  ...ask("non-finite", ["e02ba"], ["ss"], {
    "NaN in y": curveFit({ y: squares(12).with(3, Number.NaN) }),
    "NaN in x": curveFit({ x: times(12, (i) => (i === 3 ? Number.NaN : i)) }),
  }),
  ...ask("structures", ["e02bac"], ["c"], { "c allocated by the routine": curveFit({}) }),
];
