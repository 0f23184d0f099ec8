/** Values and derivatives of a surface. */

import type { Inputs } from "../calls/describe.js";
import { elementOf, isWithin } from "../compare/findings.js";
import { CUBIC, cubicWith, squares } from "./shared/axis.js";
import { panelLists } from "./surface-fit/problems.js";
import {
  everyNode,
  type GridInputs,
  isSomeLimit,
  judgeGrid,
  placeOf,
  type SurfaceInputs,
  sidesQuestion,
  valueTolerance,
  violations,
} from "./surface-values/judging.js";
import {
  beyond,
  collapsed,
  disorder,
  emptyLine,
  gridded,
  kinds,
  scattered,
  shortened,
  shortLine,
  spoiled,
  surfaceProblem,
  tie,
} from "./surface-values/problems.js";
import { ask, type CasesByFamily, type Probe, type Recipe, type Rules, type RulesByFamily } from "./types.js";

/** With the panel lists, which a library may need although we do not. */
function withLists(recipe: Recipe): Recipe {
  return (draw) => {
    const problem = recipe(draw);
    const [x, y, lamda, mu, c] = ["x", "y", "lamda", "mu", "c"].map((key) => problem[key] as number[]);
    const point = panelLists({
      data: x.map((at, i) => [at, y[i], 0, 1]),
      xKnots: lamda.slice(4, -4),
      yKnots: mu.slice(4, -4),
      eps: 0,
    });
    return { ...problem, point, npoint: point.length, nc: c.length };
  };
}

export const cases: CasesByFamily = {
  e02de: {
    kinds: kinds(scattered),
    errors: {
      fewXKnots: spoiled(scattered, shortened, 0),
      fewYKnots: spoiled(scattered, shortened, 1),
      emptyDomain: spoiled(scattered, collapsed),
      unorderedKnots: spoiled(scattered, disorder),
      outside: spoiled(scattered, beyond),
    },
  },
  e02db: { kinds: Object.fromEntries(Object.entries(kinds(scattered)).map(([kind, one]) => [kind, withLists(one)])) },
  e02df: {
    kinds: kinds(gridded),
    errors: {
      fewXKnots: spoiled(gridded, shortLine, 0),
      fewYKnots: spoiled(gridded, shortLine, 1),
      emptyDomain: spoiled(gridded, emptyLine),
      unorderedKnots: spoiled(gridded, disorder),
      unorderedGrid: spoiled(gridded, tie),
      outside: spoiled(gridded, beyond),
    },
  },
  e02dh: {
    kinds: kinds(gridded),
    errors: Object.fromEntries(
      ["X", "Y"].flatMap((name, j) => [
        [`empty${name}Domain`, spoiled(gridded, emptyLine, j)],
        [`unordered${name}Knots`, spoiled(gridded, disorder, j)],
        [`unordered${name}`, spoiled(gridded, tie, j)],
        [`outside${name}`, spoiled(gridded, beyond, j)],
      ]),
    ),
  },
};

const e02de: Rules<SurfaceInputs & { m: number }> = {
  violations: (inputs) => violations(inputs, inputs.m, inputs.m),
  judge(inputs, findings) {
    const { m, x, y, px, py, lamda, mu } = inputs;
    for (let i = 0; i < m; i++) {
      const [across, up] = [placeOf(lamda, px, x[i]), placeOf(mu, py, y[i])];
      const sides = sidesQuestion(inputs, across, up, elementOf(findings.theirs, "ff", i));
      findings.close("ff", i, valueTolerance(inputs, across, up), sides);
    }
  },
};

const e02df: Rules<GridInputs> = {
  violations: (inputs) => violations(inputs, inputs.mx, inputs.my),
  judge: (inputs, findings) => judgeGrid(inputs, findings, "ff", false),
};

const e02dh: Rules<GridInputs> = {
  documentedConditions: ["badXOrder", "badYOrder"],
  violations: e02df.violations,
  judge(inputs, findings) {
    const { mx, my } = inputs;
    const matches = (index: (q: number, r: number) => number): boolean =>
      everyNode(inputs, (q, r, across, up) => {
        const [ours, theirs] = [
          elementOf(findings.ours, "z", q * my + r),
          elementOf(findings.theirs, "z", index(q, r)),
        ];
        return isWithin(ours, theirs, valueTolerance(inputs, across, up)) || isSomeLimit(inputs, across, up, theirs);
      });
    judgeGrid(inputs, findings, "z", matches((q, r) => r * mx + q) && !matches((q, r) => q * my + r));
  },
};

export const rules: RulesByFamily = { e02de, e02db: e02de, e02df, e02dh };

function surface(knots: number[], x: number[], y: number[], nux = 0): Inputs {
  return surfaceProblem({ knots, at: x }, { knots: CUBIC, at: y }, squares(4 * (knots.length - 4)), nux);
}

export const probes: readonly Probe[] = [
  ...ask("surface-sides", ["e02de", "e02df"], ["ff"], {
    "on a fourfold knot": surface(cubicWith(1, 1, 1, 1), [1], [0.5]),
  }),
  ...ask("surface-sides", ["e02dh"], ["z"], { "nux = 2 on a double knot": surface(cubicWith(1, 1), [1], [0.5], 2) }),
  ...ask("derivative-grid", ["e02dh"], ["z"], { "a grid of 2 by 3": surface(CUBIC, [0.5, 1], [0.25, 1, 2], 1) }),
];
