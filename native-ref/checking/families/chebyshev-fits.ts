/** Least squares polynomials and surfaces. */

import type { Argument } from "../../../compat/description/index.js";
import type { Inputs } from "../calls/describe.js";
import { resultIndices } from "../calls/shape.js";
import { elementOf, type Findings, isWithin } from "../compare/findings.js";
import { judgeOutputs } from "../compare/outputs.js";
import { ALLOWED_ERROR, largest } from "../compare/tolerance.js";
import { type Draw, times } from "../diff/draw.js";
import { linearIn, movementWith } from "./shared/ordinates.js";
import { ask, type CasesByFamily, type Probe, type Reals, type Recipe, type RulesByFamily } from "./types.js";

type FitData = { x: number[]; y: number[]; w: number[] };

/** At least `fewest` distinct abscissae, spread over (0, 4). */
function points(draw: Draw, fewest: number, hasTies = false): FitData {
  const shifts = draw.list(fewest, fewest + 12, (each) => each.real(0.1, 0.9));
  const distinct = shifts.map((shift, i) => (4 * (i + shift)) / shifts.length);
  const x = distinct.flatMap((value) => times(hasTies ? draw.integer(1, 3) : 1, () => value));
  return { x, y: x.map((value) => value + draw.normal()), w: x.map(() => draw.scale(0.2, 5)) };
}

function plain(hasTies: boolean): Recipe {
  return (draw) => {
    const kplus1 = draw.size(1, 8);
    return { kplus1, lda: kplus1 + draw.integer(0, 2), ...points(draw, Math.max(kplus1, 2), hasTies) };
  };
}

function constrained(hasTies: boolean): Recipe {
  return (draw) => {
    const ip = draw.list(1, 3, (each) => each.integer(0, 2));
    const [n, free] = [ip.reduce((sum, order) => sum + order + 1, 0), draw.size(1, 4)];
    const data = points(draw, free + 1, hasTies);
    // A point with no weight, and one whose weight has a sign.
    const w = data.w.map((weight, i) => (hasTies && i < 2 ? -i * weight : weight));
    const sizes = { lyf: n, kplus1: n + free, lda: n + free + draw.integer(0, 2), lwrk: 500 + 4 * w.length };
    return {
      ...data,
      ...sizes,
      w,
      xmin: 0,
      xmax: 4,
      xf: [4, 0, 2].slice(0, ip.length),
      yf: times(n, () => draw.normal()),
      ip,
    };
  };
}

function onLines(nux: number[], nuy: number[]): Recipe {
  return (draw) => {
    const [k, l] = [nux.length - 1 + draw.size(0, 3), nuy.length - 1 + draw.size(0, 3)];
    const lines = times(l + 2 + draw.integer(0, 3), () => points(draw, k + 2));
    const [x, f, w] = (["x", "y", "w"] as const).map((key) => lines.flatMap((line) => line[key]));
    const [xmin, xmax] = [lines.map(() => draw.real(-0.5, 0)), lines.map(() => draw.real(4, 4.5))];
    const y = lines.map((_, s) => s + draw.real(0, 0.5));
    const sizes = {
      mtot: x.length,
      na: (k + 1) * (l + 1),
      nwork: 3 * x.length + 2 * y.length * (k + 2) + 5 * (1 + k + l),
    };
    return { m: lines.map((line) => line.x.length), k, l, x, y, f, w, xmin, xmax, nux, nuy, ...sizes };
  };
}

const FOUR = { x: [0.5, 1, 2, 3], y: [1, 0, 2, 1], w: [1, 1, 1, 1] };
const PLAIN = { ...FOUR, kplus1: 3, lda: 3 };
const CONSTRAINED = {
  ...FOUR,
  kplus1: 4,
  lda: 4,
  xmin: 0,
  xmax: 4,
  xf: [0, 4],
  yf: [1, 2],
  lyf: 2,
  ip: [0, 0],
  lwrk: 100,
};
const LINES = {
  ...{ m: [2, 2], k: 1, l: 1, x: [1, 2, 1, 2], y: [0, 1], f: [1, 2, 3, 5], w: [1, 1, 1, 1] },
  ...{ xmin: [0, 0], xmax: [3, 3], nux: [0], nuy: [0], mtot: 4, na: 4, nwork: 100 },
};

function changing(valid: Inputs, changes: Readonly<Record<string, Inputs>>): Record<string, Recipe> {
  return Object.fromEntries(Object.entries(changes).map(([key, change]) => [key, () => ({ ...valid, ...change })]));
}

export const cases: CasesByFamily = {
  e02ad: {
    kinds: { "distinct abscissae": plain(false), ties: plain(true) },
    errors: changing(PLAIN, {
      onePoint: { x: [1], y: [1], w: [1], kplus1: 1 },
      badWeight: { w: [1, 0, 1, 1] },
      unordered: { x: [0, 2, 1, 3] },
      allEqual: { x: [1, 1, 1, 1], kplus1: 1 },
      fewDistinctPoints: { x: [0, 0, 1, 1] },
    }),
  },
  e02ag: {
    kinds: { "distinct abscissae": constrained(false), "ties and zero weights": constrained(true) },
    errors: changing(CONSTRAINED, {
      tooSmall: { lwrk: 33 },
      negativeOrder: { ip: [1, -1] },
      badConstraint: { xf: [4, 4] },
      outside: { x: [0.5, 1, 2, 5] },
      unordered: { x: [0.5, 2, 1, 3] },
      fewDistinctPoints: { w: [0, 0, 0, 1] },
    }),
  },
  e02ca: {
    kinds: { "no factors": onLines([0], [0]), factors: onLines([2, 1], [1, 0, -0.5]) },
    errors: changing(LINES, {
      fewPoints: { m: [1, 3], x: [1, 0, 1, 2] },
      uncovered: { xmax: [3, 1.5] },
      unorderedX: { x: [1, 2, 2, 1] },
      unorderedY: { y: [1, 0] },
      zeroLeading: { nux: [1, 0] },
      fewDistinctPoints: { w: [1, 1, 0, 1] },
    }),
  },
};

/** The residuals in `wrk` may all have the other sign, as those that NAG's example prints do. */
function judgeConstrained(findings: Findings): void {
  const { shape, inputs, ours, theirs } = findings;
  const allowance = movementWith(findings, ["y", "w", "yf"]);
  judgeOutputs(findings, { except: ["wrk"], allowance });
  const wrk = shape.outputs.find(({ key }) => key === "wrk") as Argument;
  const indices = resultIndices(shape, inputs, wrk, ours.values);
  // A residual's rounding error follows the terms of w·(y - p(x)), however small their difference is.
  const [w, y, m] = [inputs.w as Reals, inputs.y as Reals, Number(inputs.m)];
  const tolerance = allowance("wrk") + ALLOWED_ERROR * largest(w, 0, m) * largest(y, 0, m);
  const isNegated = indices.every((i) => isWithin(-elementOf(ours, "wrk", i), elementOf(theirs, "wrk", i), tolerance));
  for (const i of indices) findings.close("wrk", i, tolerance, isNegated ? "constrained-residuals" : undefined);
}

export const rules: RulesByFamily = {
  e02ad: linearIn("y", "w"),
  e02ag: {
    judge: (_, findings) => judgeConstrained(findings),
    excuseStatus: (_, ours, theirs) => (ours === 0 && theirs === 7 ? "method-limits" : undefined),
  },
  e02ca: linearIn("f", "w"),
};

export const probes: readonly Probe[] = [
  ...ask("constrained-residuals", ["e02ag"], ["wrk"], { "a cubic through two points, near four others": CONSTRAINED }),
  ...ask("surface-lines", ["e02ca"], ["a"], {
    "two lines with unequal weights, and degree 0 in y": { ...LINES, l: 0, w: [1, 2, 3, 4] },
    "the factor 1 + x": { ...LINES, nux: [2, 1] },
  }),
];
