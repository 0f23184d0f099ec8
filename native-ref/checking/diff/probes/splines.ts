import { nudged, times } from "../draw.js";
import { type CurveData, curveFitProblem } from "../generators/curve-fit.js";
import { curveProblem } from "../generators/curve-values.js";
import { gridProblem, interpolationProblem } from "../generators/interpolation.js";
import { type Datum, panelLists, type SurfaceData, surfaceFitProblem } from "../generators/surface-fit.js";
import { surfaceProblem } from "../generators/surface-values.js";
import { type Probe, probes } from "./types.js";

const NAN = Number.NaN;
const CUBIC = [0, 0, 0, 0, 2, 2, 2, 2];
const squares = (count: number): number[] => times(count, (i) => (i * i) % 7);

function withKnots(...inner: number[]): number[] {
  return CUBIC.toSpliced(4, 0, ...inner);
}

function curveFit(rest: Partial<CurveData>): Probe["problem"] {
  const x = rest.x ?? times(12, (i) => i);
  return curveFitProblem({ x, y: squares(x.length), w: x.map(() => 1), knots: [], ...rest });
}

function surface(knots: number[], x: number[], y: number[], nux = 0): Probe["problem"] {
  return surfaceProblem({ knots, at: x }, { knots: CUBIC, at: y }, squares(4 * (knots.length - 4)), nux);
}

/** Five by five points, and one bicubic polynomial. */
const GRID: SurfaceData = {
  data: times(25, (i): Datum => [Math.floor(i / 5), i % 5, (i * i) % 7, 1]),
  xKnots: [],
  yKnots: [],
  eps: 1e-12,
};

function surfaceFit(rest: Partial<SurfaceData> = {}): Probe["problem"] {
  return surfaceFitProblem({ ...GRID, ...rest });
}

function relinked(from: number, to: number): Probe["problem"] {
  return surfaceFitProblem(GRID, panelLists(GRID).with(from - 1, to));
}

const CURVE_PROBES: readonly Probe[] = [
  ...probes("multiple-knots", ["e02ba"], [], {
    "a datum needed on a fourfold knot": curveFit({ x: [0, 1, 2, 3, 5, 8, 9, 10], knots: [5, 5, 5, 5] }),
    "five equal knots": curveFit({ knots: times(5, () => 5.5) }),
  }),
  ...probes("precedence", ["e02ba"], [], {
    "a zero weight and a knot outside": curveFit({ w: times(12, (i) => i), knots: [20] }),
    "a zero weight and x decreasing": curveFit({ w: times(12, (i) => i), x: times(12, (i) => (i === 5 ? 7 : i)) }),
    "x decreasing and a knot outside": curveFit({ x: times(12, (i) => (i === 5 ? 7 : i)), knots: [20] }),
  }),
  ...probes("outputs-after-error", ["e02ba"], ["lamda", "ss"], { "a knot outside": curveFit({ knots: [20] }) }),
  ...probes("outputs-after-error", ["e02bbc", "e02bc"], ["s"], { "x outside": curveProblem(CUBIC, squares(4), 3) }),
  ...probes("non-finite", ["e02ba"], ["ss"], {
    "NaN in y": curveFit({ y: squares(12).with(3, NAN) }),
    "NaN in x": curveFit({ x: times(12, (i) => (i === 3 ? NAN : i)) }),
  }),
  ...probes("non-finite", ["e02bb", "e02bc"], [], { "NaN as x": curveProblem(CUBIC, squares(4), NAN) }),
  ...probes("unordered-knots", ["e02bb", "e02bc"], ["s"], {
    "x = 1 between knots 1.5, 0.5": curveProblem(withKnots(1.5, 0.5), squares(6), 1),
  }),
  ...probes("enum-meanings", ["e02bcc"], ["s"], {
    Nag_RightDerivs: curveProblem(withKnots(1, 1, 1, 1), squares(8), 1),
  }),
  ...probes("structures", ["e02bac"], ["c"], { "c allocated by the routine": curveFit({}) }),
  ...probes("structures", ["e01bac"], ["ncap7", "lamda", "c"], {
    "all members set by the routine": interpolationProblem([0, 1, 2, 3], squares(4)),
  }),
];

const SURFACE_PROBES: readonly Probe[] = [
  ...probes("structures", ["e01dac"], ["px", "py", "mu"], {
    "all members set by the routine": gridProblem([0, 1, 2, 3], [0, 1, 2, 3, 4], squares(20)),
  }),
  ...probes("structures", ["e02dac"], ["rank", "c"], { "c allocated by the caller": surfaceFit() }),
  ...probes("singular-grid", ["e01da"], [], {
    "grid lines one double apart": gridProblem([0, 1, nudged(1, 1), 3], [0, 1, 2, 3], squares(16)),
    "grid lines 1e-320 apart": gridProblem([0, 1e-320, 2e-320, 3], [0, 1, 2, 3], squares(16)),
  }),
  ...probes("surface-sides", ["e02de", "e02df"], ["ff"], {
    "on a fourfold knot": surface(withKnots(1, 1, 1, 1), [1], [0.5]),
  }),
  ...probes("surface-sides", ["e02dh"], ["z"], { "nux = 2 on a double knot": surface(withKnots(1, 1), [1], [0.5], 2) }),
  ...probes("derivative-grid", ["e02dh"], ["z"], { "a grid of 2 by 3": surface(CUBIC, [0.5, 1], [0.25, 1, 2], 1) }),
  ...probes("panel-lists", ["e02zac"], ["point"], {
    "three points in two panels": surfaceFit({ data: [0, 24, 1].map((i) => GRID.data[i]), xKnots: [2] }),
  }),
  ...probes("broken-lists", ["e02da"], [], {
    "a list that stops early": relinked(20, 0),
    "a link past the last point": relinked(25, 26),
    "a cycle": relinked(25, 1),
  }),
  ...probes("mean-weight", ["e02da"], ["dl"], {
    "5 of 30 weights zero": surfaceFit({ data: [...GRID.data, ...times(5, (i): Datum => [i, 0.5, 1, 0])] }),
  }),
  ...probes("deficient-surface", ["e02da"], ["rank", "sigma", "dl", "c"], { "eps = 0.2": surfaceFit({ eps: 0.2 }) }),
  ...probes("rank-threshold", ["e02da"], ["rank"], {
    "eps = 0 and six points": surfaceFit({ eps: 0, data: [0, 7, 9, 13, 16, 24].map((i) => GRID.data[i]) }),
    "eps = 0 and points on three lines": surfaceFit({ eps: 0, data: GRID.data.filter(([x]) => x !== 1 && x !== 2) }),
  }),
  ...probes("precedence", ["e02da"], [], {
    "knots decreasing and no weight": surfaceFit({ xKnots: [3, 1], data: GRID.data.map(([x, y, f]) => [x, y, f, 0]) }),
  }),
  ...probes("non-finite", ["e02da"], ["sigma"], { "NaN in f": surfaceFit({ data: [...GRID.data, [1, 1, NAN, 1]] }) }),
];

export const SPLINE_PROBES: readonly Probe[] = [...CURVE_PROBES, ...SURFACE_PROBES];
