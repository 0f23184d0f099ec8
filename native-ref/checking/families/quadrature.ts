/** Integrals of functions. Each side may be off by the tolerance asked for. */
import type { Inputs } from "../calls/describe.js";
import { elementOf } from "../compare/findings.js";
import { largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { problemName } from "../test-problems/types.js";
import { solverRules } from "./shared/warnings.js";
import {
  ask,
  type CasesByFamily,
  type Probe,
  type Reals,
  type Recipe,
  type Recipes,
  type Rules,
  type RulesByFamily,
} from "./types.js";

function range(draw: Draw): { a: number; b: number } {
  const a = draw.real(-3, 3);
  return { a, b: a + draw.inTurn([1, 1, -1]) * draw.real(0.5, 3) };
}

function waves(fastest: number): Recipe {
  return (draw) => ({ ...range(draw), f: problemName("wave", draw.real(0, fastest), draw.real(0, 6)) });
}

const peak: Recipe = (draw) => ({ ...range(draw), f: problemName("peak", draw.real(-3, 3), draw.scale(0.02, 1)) });

const singularEnd: Recipe = (draw) => ({
  a: 0,
  b: draw.real(0.5, 3),
  f: draw.inTurn([problemName("power", 0, draw.real(-0.7, 1)), problemName("logarithm", 0)]),
});

const WORKSPACES = { lw: 2000, liw: 1000 };

function withTolerances(recipes: Recipes, rest: Inputs = WORKSPACES): Recipes {
  const complete =
    (recipe: Recipe): Recipe =>
    (draw) => ({
      epsabs: draw.pick([0, draw.scale(1e-12, 1e-8)]),
      epsrel: draw.scale(1e-11, 1e-6),
      ...rest,
      ...recipe(draw),
    });
  return Object.fromEntries(Object.entries(recipes).map(([kind, recipe]) => [kind, complete(recipe)]));
}

function breakPoints(draw: Draw): { a: number; b: number; points: number[] } {
  const { a, b } = range(draw);
  return { a, b, points: draw.list(1, 4, (each) => a + (b - a) * each.real(0.05, 0.95)) };
}

function box(draw: Draw, fewest: number): Inputs {
  const a = times(draw.size(fewest, 3), () => draw.real(-1, 1));
  return { a, b: a.map((low) => low + draw.real(0.2, 1)) };
}

const tail =
  (f: (draw: Draw) => string): Recipe =>
  (draw) => ({ f: f(draw), bound: draw.real(-1, 1), inf: draw.inTurn([1, -1, 2]) });
const limitOfX = (draw: Draw, constant: number): string =>
  problemName("parabola", constant, draw.real(-0.3, 0.3), draw.real(-0.3, 0.3));
const oneBox: Recipe = (draw) => ({
  ...box(draw, 2),
  minpts: draw.pick([0, 200]),
  maxpts: 100_000,
  functn: problemName("ridge", draw.real(-1, 1)),
  eps: draw.scale(1e-8, 1e-5),
  lenwrk: 30_000,
});

export const cases: CasesByFamily = {
  d01aj: { kinds: withTolerances({ "a singular end": singularEnd, "a peak": peak, waves: waves(30) }) },
  d01ak: { kinds: withTolerances({ waves: waves(200), "a peak": peak }) },
  d01al: {
    kinds: withTolerances({
      jumps(draw) {
        const problem = breakPoints(draw);
        return { ...problem, f: problemName("staircase", ...problem.points) };
      },
      "a singularity"(draw) {
        const problem = breakPoints(draw);
        return {
          ...problem,
          f: problemName("power", problem.points[0], draw.real(-0.5, 1)),
          epsrel: draw.scale(1e-9, 1e-6),
        };
      },
    }),
    errors: withTolerances({ outside: (draw) => ({ ...waves(3)(draw), points: [7] }) }),
  },
  d01am: {
    kinds: withTolerances({
      "a bell": tail((draw) => problemName("bell", draw.real(-1, 1), draw.real(1, 4))),
      "a slow tail": tail((draw) => problemName("peak", draw.real(-1, 1), draw.real(0.5, 4))),
    }),
  },
  d01bd: { kinds: withTolerances({ waves: waves(12) }, {}) },
  d01ah: {
    kinds: { waves: (draw) => ({ ...waves(12)(draw), epsr: draw.scale(1e-11, 1e-7), nlimit: draw.pick([0, 5000]) }) },
  },
  d01da: {
    kinds: {
      "a curved strip": (draw) => ({
        ya: draw.real(-1, 0),
        yb: draw.real(0.2, 1),
        phi1: limitOfX(draw, -1),
        phi2: limitOfX(draw, 0.7),
        f: problemName("sheet", draw.real(0.3, 2)),
        absacc: draw.scale(1e-10, 1e-7),
      }),
    },
  },
  d01fc: { kinds: { "a ridge": oneBox }, errors: { fewCalls: (draw) => ({ ...oneBox(draw), minpts: 0, maxpts: 16 }) } },
  d01ea: {
    kinds: {
      ridges: (draw) => ({
        ...box(draw, 1),
        mincls: 0,
        maxcls: 100_000,
        nfun: draw.size(1, 4),
        funsub: problemName("ridges", draw.real(-1, 1)),
        absreq: draw.pick([0, 1e-9]),
        relreq: draw.scale(1e-8, 1e-5),
        lenwrk: 50_000,
      }),
    },
  },
};

/** An estimate of the error, which is all that a routine can hold to the tolerance, may be a few times too small. */
const BOTH_SIDES = 10;

const WARNINGS = [
  "NE_QUAD_MAX_SUBDIV",
  "NE_QUAD_ROUNDOFF_TOL",
  "NE_QUAD_BAD_SUBDIV",
  "NE_QUAD_ROUNDOFF_EXTRAPL",
  "NE_QUAD_NO_CONV",
];

type Tolerances = { readonly epsabs: number; readonly epsrel: number };

const asked = ({ epsabs, epsrel }: Tolerances, _: string, ours: number): number =>
  BOTH_SIDES * Math.max(Math.abs(epsabs), Math.abs(epsrel * ours));
const extrapolating: Rules = solverRules([1, 2, 3, 4, 5, ...WARNINGS], asked);

export const rules: RulesByFamily = {
  d01aj: extrapolating,
  d01ak: solverRules([1, 2, 3, ...WARNINGS], asked),
  d01al: extrapolating,
  d01am: extrapolating,
  d01bd: { allowance: (inputs, key, ours, findings) => asked(inputs, key, ours) + elementOf(findings.ours, "abserr") },
  d01ah: solverRules<{ epsr: number }>([1, 2], ({ epsr }, _, ours) => BOTH_SIDES * epsr * Math.abs(ours)),
  d01da: {
    allowance: ({ absacc, ya, yb }: Record<string, number>) => BOTH_SIDES * Math.abs(absacc) * (1 + Math.abs(yb - ya)),
  },
  d01fc: solverRules<{ eps: number }>(
    [2, 3, "NE_QUAD_MAX_INTEGRAND_EVAL"],
    ({ eps }, _, ours) => BOTH_SIDES * eps * Math.abs(ours),
  ),
  d01ea: solverRules<Record<string, number>>(
    [1, 2, 3],
    ({ absreq, relreq }, _key, _ours, { ours }) =>
      BOTH_SIDES * Math.max(absreq, relreq * largest(ours.values.finest as Reals)),
  ),
};

const UNIT_RANGE = { a: 0, b: 1, epsabs: 0, epsrel: 1e-8, ...WORKSPACES };

export const probes: readonly Probe[] = ask("convergence", ["d01aj"], ["result", "abserr"], {
  "the divergent integral of 1/x² from 0": { ...UNIT_RANGE, f: problemName("power", 0, -2) },
  "a relative tolerance of 1e-17": { ...UNIT_RANGE, f: problemName("wave", 1, 0), epsrel: 1e-17 },
});
