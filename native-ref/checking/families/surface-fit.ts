/** The least squares surface, and the panel sort that takes the same data. */

import type { Inputs } from "../calls/describe.js";
import { elementOf } from "../compare/findings.js";
import { times } from "../diff/draw.js";
import { judgeFit } from "./shared/fitted.js";
import { interior, isUnordered } from "./shared/knots.js";
import {
  axisViolations,
  equationsOf,
  judgeDiagonal,
  listsAre,
  type PanelInputs,
  rankQuestion,
  rootMeanWeight,
  type SurfaceFitInputs,
} from "./surface-fit/judging.js";
import {
  type Datum,
  kind,
  knotsReversed,
  panelLists,
  type SurfaceFitData,
  spoiled,
  square,
  surfaceFitProblem,
  whole,
  withKnots,
} from "./surface-fit/problems.js";
import { ask, type CasesByFamily, type Probe, type Rules, type RulesByFamily } from "./types.js";

export const cases: CasesByFamily = {
  e02da: {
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
      unorderedKnots: knotsReversed,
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
  },
  e02za: {
    kinds: {
      ordinary: kind(() => ({ plenty: 0.5, mostKnots: 5 })),
      "data on the knots": kind(() => ({ plenty: 0.5, mostKnots: 5, coordinate: whole })),
      "multiple knots": kind((draw) => ({ plenty: 0.5, repeat: draw.integer(2, 4), coordinate: whole })),
      "empty panels": kind(() => ({ plenty: 0.05, mostKnots: 5 })),
      "far outside the knots": kind(() => ({ plenty: 0.3, coordinate: (draw) => 1e6 * draw.normal() })),
      padded: (draw) => surfaceFitProblem({ spare: draw.integer(1, 9), ...square(draw, { plenty: 0.3 }) }),
    },
    errors: { unorderedKnots: knotsReversed },
  },
};

const e02da: Rules<SurfaceFitInputs> = {
  unspecified: (inputs) => (listsAre(inputs) === "broken" ? "broken-lists" : undefined),

  violations(inputs) {
    const { m, px, py, x, y, w, lamda, mu } = inputs;
    const axes = [
      axisViolations(x.subarray(0, m), interior(lamda, px)),
      axisViolations(y.subarray(0, m), interior(mu, py)),
    ];
    const unorderedKnots = axes.some(({ unordered }) => unordered);
    return {
      unorderedKnots,
      knotOutside: axes.some(({ outside }) => outside),
      coincidentKnots: m > 1 && axes.some(({ coincident }) => coincident),
      panelOrder: px >= 8 && py >= 8 && (unorderedKnots || listsAre(inputs) !== "right"),
      rankZero: w.subarray(0, m).every((weight) => weight === 0),
    };
  },

  judge(inputs, findings) {
    for (const key of ["lamda", "mu"]) findings.same(key);
    const equations = equationsOf(inputs, findings);
    const threshold = Math.sqrt(Math.max(inputs.eps, 0)) * rootMeanWeight(inputs);
    const sensitivity = equations.sensitivity(threshold);
    const open = rankQuestion(inputs, sensitivity, threshold);
    findings.close("rank", undefined, 0, open);
    judgeDiagonal(inputs, findings, sensitivity, open);
    // Dropping true zeros gives the shortest least squares solution, which is documented. Dropping more is our reading.
    const { diagonal, diagonalTolerance } = sensitivity;
    const truncated = diagonal.some((element, j) => element < threshold && element > diagonalTolerance[j]);
    judgeFit(
      findings,
      { equations, sensitivity, sumKey: "sigma" },
      open ?? (truncated ? "deficient-surface" : undefined),
    );
  },
};

const e02za: Rules<PanelInputs> = {
  violations: ({ px, py, lamda, mu }) => ({
    unorderedKnots: isUnordered(lamda, 4, px - 4) || isUnordered(mu, 4, py - 4),
  }),

  judge({ m, px, py }, findings) {
    const lists = (findings.ours.values.point as Int32Array).subarray(0, m + (px - 7) * (py - 7));
    const countsFromZero =
      findings.shape.form === "cl" &&
      lists.every((link, i) => link === 0 || elementOf(findings.theirs, "point", i) === link - 1);
    findings.same("point", countsFromZero ? "panel-lists" : undefined);
  },
};

export const rules: RulesByFamily = { e02da, e02za };

/** Five by five points, and one bicubic polynomial. */
const GRID: SurfaceFitData = {
  data: times(25, (i): Datum => [Math.floor(i / 5), i % 5, (i * i) % 7, 1]),
  xKnots: [],
  yKnots: [],
  eps: 1e-12,
};

function surfaceFit(rest: Partial<SurfaceFitData> = {}): Inputs {
  return surfaceFitProblem({ ...GRID, ...rest });
}

function relinked(from: number, to: number): Inputs {
  return surfaceFitProblem(GRID, panelLists(GRID).with(from - 1, to));
}

export const probes: readonly Probe[] = [
  ...ask("structures", ["e02dac"], ["rank", "c"], { "c allocated by the caller": surfaceFit() }),
  ...ask("panel-lists", ["e02zac"], ["point"], {
    "three points in two panels": surfaceFit({ data: [0, 24, 1].map((i) => GRID.data[i]), xKnots: [2] }),
  }),
  ...ask("broken-lists", ["e02da"], [], {
    "a list that stops early": relinked(20, 0),
    "a link past the last point": relinked(25, 26),
    "a cycle": relinked(25, 1),
  }),
  ...ask("mean-weight", ["e02da"], ["dl"], {
    "5 of 30 weights zero": surfaceFit({ data: [...GRID.data, ...times(5, (i): Datum => [i, 0.5, 1, 0])] }),
  }),
  ...ask("deficient-surface", ["e02da"], ["rank", "sigma", "dl", "c"], { "eps = 0.2": surfaceFit({ eps: 0.2 }) }),
  ...ask("rank-threshold", ["e02da"], ["rank"], {
    "eps = 0 and six points": surfaceFit({ eps: 0, data: [0, 7, 9, 13, 16, 24].map((i) => GRID.data[i]) }),
    "eps = 0 and points on three lines": surfaceFit({ eps: 0, data: GRID.data.filter(([x]) => x !== 1 && x !== 2) }),
  }),
  ...ask("precedence", ["e02da"], [], {
    "knots decreasing and no weight": surfaceFit({ xKnots: [3, 1], data: GRID.data.map(([x, y, f]) => [x, y, f, 0]) }),
  }),
  ...ask("non-finite", ["e02da"], ["sigma"], {
    "NaN in f": surfaceFit({ data: [...GRID.data, [1, 1, Number.NaN, 1]] }),
  }),
];
