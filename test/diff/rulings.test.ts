/** What the comparison makes of particular answers from a pretended library. */
import { describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { UNSET_REAL } from "../../native-ref/checking/calls/index.js";
import { compareOutcomes } from "../../native-ref/checking/compare/index.js";
import { curveFitProblem } from "../../native-ref/checking/families/curve-fit/problems.js";
import { curveProblem } from "../../native-ref/checking/families/curve-values.js";
import { gammaProblem } from "../../native-ref/checking/families/gamma-density.js";
import { l1Problem } from "../../native-ref/checking/families/l1/problems.js";
import { densityProblem } from "../../native-ref/checking/families/multivariate/problems.js";
import { deviateProblem } from "../../native-ref/checking/families/normal-deviates.js";
import { type Datum, panelLists, surfaceFitProblem } from "../../native-ref/checking/families/surface-fit/problems.js";
import { surfaceProblem } from "../../native-ref/checking/families/surface-values/problems.js";
import { compareCall } from "../../native-ref/index.js";
import { times } from "../support/arrays.js";
import { type Change, ruling, scaled } from "./support.js";

const gives =
  (status: number | string): Change =>
  () => ({ status });
const crashes: Change = () => ({ status: undefined, mishaps: [{ kind: "crash", text: "SIGSEGV" }] });

function sets(outputs: Record<string, number | number[]>): Change {
  return (values) => {
    for (const [key, value] of Object.entries(outputs)) {
      if (typeof value === "number") Object.assign(values, { [key]: value });
      else (values[key] as Float64Array).set(value);
    }
  };
}

const CUBIC = [0, 0, 0, 0, 2, 2, 2, 2];
const X = times(8, (i) => i);
const fit = (rest: object) => curveFitProblem({ x: X, y: X, w: X.map(() => 1), knots: [], ...rest });
const ZERO_WEIGHT = fit({ w: X });

describe("codes", () => {
  it.each([
    ["another code for a documented error", "e02baf", ZERO_WEIGHT, gives(3), "status ifail"],
    ["success for a documented error", "e02baf", ZERO_WEIGHT, gives(0), "status ifail"],
    ["an error for a valid call", "e02baf", fit({}), gives(5), "status ifail"],
    ["the other of two errors", "e02baf", fit({ w: X, knots: [9] }), gives(1), "precedence"],
    ["neither of two errors", "e02baf", fit({ w: X, knots: [9] }), gives(3), "status ifail"],
    ["another name for an inferred code", "e02bac", ZERO_WEIGHT, gives("NE_OTHER"), "codes"],
    ["success where only the name is inferred", "e02bac", ZERO_WEIGHT, gives(0), "status fail"],
    ["an internal error for an inferred code", "e02bac", ZERO_WEIGHT, gives("NE_INTERNAL_ERROR"), "status fail"],
    ["a crash on a documented error", "e02baf", ZERO_WEIGHT, crashes, "crash undefined"],
    ["a crash on NaN", "e02baf", fit({ y: X.with(2, Number.NaN) }), crashes, "non-finite"],
    [
      "another number for a published code",
      "x04ncc",
      { name: "NE_BAD_PARAM" },
      sets({ returned: 71 }),
      "value undefined",
    ],
    ["another number for a code of ours", "x04ncc", { name: "NE_INT" }, sets({ returned: 71 }), "code-numbers"],
    ["outputs changed by an error", "e02baf", ZERO_WEIGHT, sets({ ss: 1 }), "agrees"],
    ["no zero outside the range", "e02bbf", curveProblem(CUBIC, [1, 2, 3, 4], 5), sets({ s: 1 }), "value s"],
  ])("%s", (_, routine, inputs, change, expected) => {
    expect(ruling(routine, inputs, change)).toBe(expected);
  });

  it("judges a refused call that came without its arrays", () => {
    const call = { routine: "e02baf", values: { m: 5, ncap7: 7 } };
    const [same, other] = [4, 1].map((status) =>
      compareOutcomes(call, { status: 4, values: {} }, { status, values: {} }),
    );
    expect([same.open, other.open]).toMatchObject([[], [{ question: "precedence" }]]);
  });
});

describe("elements", () => {
  const mixed = gammaProblem(0, [Number.NaN, 1, 1], [2, -1, 1], [1]);
  const upper = deviateProblem("U", [0.025], [100], [15]);
  it.each([
    ["NaN on both sides where it is defined", "g01kkf", mixed, sets({}), "agrees"],
    ["a number for an invalid element", "g01kkf", mixed, sets({ pdf: [Number.NaN, 0] }), "invalid-elements"],
    ["a wrong value beside NaN", "g01kkf", mixed, sets({ pdf: [Number.NaN, Number.NaN, 0.37] }), "value pdf"],
    ["a wrong ivalid", "g01kkf", mixed, sets({ ivalid: [0, 2] }), "value ivalid"],
    ["either of two ivalid", "g01kkf", gammaProblem(0, [1], [0], [0]), sets({ ivalid: [2] }), "ivalid-precedence"],
    ["a density flushed to zero", "g01kkf", gammaProblem(0, [720], [1], [1]), sets({ pdf: [0] }), "agrees"],
    ["zero for a small density", "g01kkf", gammaProblem(0, [600], [1], [1]), sets({ pdf: [0] }), "value pdf"],
    // The manual's own figure for the formula that Loader's replaces.
    [
      "the naive log density",
      "g01kkf",
      gammaProblem(1, [2e6], [2000001], [1]),
      sets({ pdf: [-8.17326744645834] }),
      "value pdf",
    ],
    ["a negated mean", "g01taf", upper, sets({ x: [-70.60054023189917] }), "upper-tail-mean"],
    ["the wrong tail", "g01taf", upper, sets({ x: [70.60054023189917] }), "value x"],
    ["(1 + p)/2 formed", "g01taf", deviateProblem("C", [1e-20], [0], [1]), sets({ x: [0] }), "small-confidence"],
  ])("%s", (_, routine, inputs, change, expected) => {
    expect(ruling(routine, inputs, change)).toBe(expected);
  });

  it.each([
    ["g01tac", 4321, "code-numbers"],
    ["g01taf", 6, "codes"],
  ])("of %s are compared although the warning has the number %d", (routine, status, open) => {
    const tail = routine === "g01tac" ? [compat.Nag_LowerTail] : "L";
    const inputs = { ...deviateProblem("L", [0.5, 2], [0], [1]), tail };
    const warns =
      (change: Change): Change =>
      (values, ours) =>
        change(values, ours) ?? { status };
    const rulings = [{}, { ivalid: [0, 1] }, { x: [1] }].map((outputs) =>
      ruling(routine, inputs, warns(sets(outputs))),
    );
    expect(rulings).toEqual([open, "value ivalid", "value x"]);
  });

  it("fails NaN from finite data even when both sides give it", () => {
    const call = { routine: "e02bdf", values: { ncap7: 8, lamda: Float64Array.from(CUBIC), c: new Float64Array(4) } };
    const outcome = { status: 0, values: { dint: Number.NaN } };
    expect(compareOutcomes(call, outcome, outcome).agrees).toBe(false);
  });
});

describe("covariances", () => {
  const density = (covariance: number, point = [0, 0]) =>
    densityProblem({ ilog: 1, iuld: 1, matrix: [[2], [covariance, 2]], mean: [0, 0], points: [point] });
  it.each([
    ["full rank from a pivot of rounding error", density(2), sets({ rank: 2, pdf: [15.5] }), "covariance-rank"],
    ["full rank with the singular density", density(2), sets({ rank: 2 }), "value rank"],
    ["full rank with no density", density(2), sets({ rank: 2, pdf: [-Infinity] }), "value rank"],
    ["full rank with n in the formula", density(2), sets({ rank: 2, pdf: [-2.53] }), "value rank"],
    ["another argument's code, near the threshold", density(2 + 1e-15), gives(11), "status ifail"],
    ["a lower rank near the threshold", density(2 - 2e-11), sets({ rank: 1, pdf: [-1.6] }), "covariance-rank"],
    ["a lower rank far from it", density(1), sets({ rank: 1, pdf: [-1.6] }), "value rank"],
    ["indefinite, near the threshold", density(2 + 1e-15), gives(81), "covariance-rank"],
    ["indefinite, when exactly singular", density(2), gives(81), "status ifail"],
    ["success, when clearly indefinite", density(3), gives(0), "status ifail"],
    ["another value off the support", density(2, [1, -1]), sets({ pdf: [-Infinity] }), "off-support"],
    ["another value on the support", density(2, [1, 1]), sets({ pdf: [-2] }), "value pdf"],
  ])("%s", (_, inputs, change, expected) => {
    expect(ruling("g01lbf", inputs, change)).toBe(expected);
  });
});

describe("L1 fits", () => {
  // Every x with x1 in [0, 1] and x2 = 0 has norm 1; the constraint cuts that to x1 >= 0.25.
  const equations = [
    [1, 0, 0],
    [1, 0, 1],
    [0, 1, 0],
  ];
  const flat = l1Problem({ equations, constraints: [[1, 0, 0.25]] });
  const monitors =
    (x: number[]): Change =>
    () => ({ visits: { monit: [{ n: 2, x: Float64Array.from(x), el1n: 1 }] } });
  const answer = (x: number[], el1n = 1, k = 1) => sets({ x, el1n, k, indx: [3, 1, 2, 4] });
  it.each([
    ["another minimiser", flat, answer([0.5, 0]), "l1-active-rows,several-optima"],
    ["the same norm at an infeasible point", flat, answer([0.25 - 1e-8, 0]), "value x"],
    ["a larger norm", flat, answer([1 + 1e-8, 0], 1 + 2e-8), "value el1n"],
    ["the right norm stated for a worse point", flat, answer([1.5, 0]), "value x"],
    ["an active row that is not", flat, answer([0.5, 0], 1, 2), "value indx"],
    ["too few active rows at a plain vertex", flat, sets({ k: 1 }), "value k"],
    ["a repeated row number", flat, sets({ indx: [3, 3, 3, 3] }), "value indx"],
    ["infeasible, when it is not", flat, gives(1), "status ifail"],
    ["the step limit, with none set", flat, gives(2), "status ifail"],
    ["the step limit, with one set", { ...flat, mxs: 50 }, gives(2), "l1-step-limit"],
    ["the step limit, with an ample one", { ...flat, mxs: 1e6 }, gives(2), "status ifail"],
    ["monit's last x at the start", { ...flat, iprint: 0 }, monitors([9, 9]), "value monit"],
    ["monit's last x at a solution", { ...flat, iprint: 0 }, monitors([0.5, 0]), "agrees"],
  ])("%s", (_, inputs, change, expected) => {
    expect(ruling("e02gbf", inputs, change)).toBe(expected);
  });

  // The line through (0, 1) and (4, 6) leaves residuals of 1.75, 1.5 and 3.25, and no other line does better.
  const line = l1Problem({ equations: [1, 4, 2, 8, 6].map((y, t) => [1, t, y]), start: [50, -30], mxs: 1 });
  const solves: Change = (values) =>
    sets({ x: [1, 1.25], el1n: 6.5, k: 2, indx: [1, 5, 2, 3, 4] })(values, { values }) ?? { status: 0 };
  it.each([
    ["the same last point", sets({}), "agrees"],
    ["NaN as the last point", sets({ x: [Number.NaN] }), "value x"],
    ["a changed matrix", sets({ e: [2] }), "changed input e"],
    ["a norm that is not the last point's", sets({ el1n: 0 }), "outputs-after-error"],
    ["success at the last point", gives(0), "value el1n"],
    ["success at the solution", solves, "l1-step-limit"],
  ])("at the step limit, %s", (_, change, expected) => {
    expect(ruling("e02gbf", line, change)).toBe(expected);
  });
});

describe("surfaces", () => {
  const data = times(25, (i): Datum => [Math.floor(i / 5), i % 5, (i * i) % 7, 1]);
  const grid = { data, xKnots: [], yKnots: [], eps: 1e-12 };
  const sparse = surfaceFitProblem({ ...grid, data: [0, 7, 9, 13, 16, 24].map((i) => data[i]) });
  const jump = { knots: CUBIC.toSpliced(4, 0, 1, 1, 1, 1), at: [1] };
  const split = surfaceProblem(
    jump,
    { knots: CUBIC, at: [1] },
    times(32, (i) => i),
  );
  /** Its slope along x is 3·4 up to the jump, and twice that beyond. */
  const kinked = { ...split, c: times(32, (i) => (i < 16 ? i : 2 * i)), nux: 1 };
  const slope = surfaceProblem(
    { knots: CUBIC, at: [0, 2] },
    { knots: CUBIC, at: [0, 2] },
    times(16, (i) => i),
  );
  it.each([
    ["a wrong rank", "e02daf", surfaceFitProblem(grid), sets({ rank: 15 }), "value rank"],
    ["a wrong shortest solution", "e02daf", sparse, sets({ c: [9] }), "value c"],
    [
      "another truncated solution",
      "e02daf",
      surfaceFitProblem({ ...grid, eps: 0.2 }),
      sets({ c: [9] }),
      "deficient-surface",
    ],
    ["a crash on a cycle", "e02daf", surfaceFitProblem(grid, panelLists(grid).with(24, 1)), crashes, "broken-lists"],
    ["the other side of a jump", "e02def", split, sets({ ff: [13.5] }), "surface-sides"],
    ["neither side of a jump", "e02def", split, sets({ ff: [15.5] }), "value ff"],
    ["the other slope at a jump", "e02dhf", kinked, sets({ z: [12] }), "surface-sides"],
    ["neither slope at a jump", "e02dhf", kinked, sets({ z: [18] }), "value z"],
    ["an unset sigma", "e02daf", surfaceFitProblem({ ...grid, eps: 0.2 }), sets({ sigma: UNSET_REAL }), "value sigma"],
    ["NaN on a jump", "e02def", split, sets({ ff: [Number.NaN] }), "value ff"],
    ["a transposed grid of derivatives", "e02dhf", slope, sets({ z: [0, 12, 3, 15] }), "derivative-grid"],
    ["a transposed grid of values", "e02dff", slope, sets({ ff: [0, 12, 3, 15] }), "value ff"],
    ["a wrong link", "e02zaf", surfaceFitProblem(grid), sets({ point: [3] }), "value point"],
  ])("%s", (_, routine, inputs, change, expected) => {
    expect(ruling(routine, inputs, change)).toBe(expected);
  });

  it("allows dl from a mean that leaves zero weights out, and no other", () => {
    const holed = surfaceFitProblem({ ...grid, data: data.with(12, [2, 2, 0, 0]) });
    const rulings = [24 / 25, 25 / 24].map((factor) =>
      ruling("e02daf", holed, (values) => ({ values: { ...values, dl: scaled(values.dl, () => factor) } })),
    );
    expect(rulings).toEqual(["mean-weight", "value dl"]);
  });

  it("allows another rank when eps is within rounding of an element of dl", () => {
    let eps = 0;
    ruling("e02daf", surfaceFitProblem(grid), (values) => {
      eps = Math.min(...(values.dl as Float64Array)) * (1 - 1e-14);
    });
    expect(ruling("e02daf", surfaceFitProblem({ ...grid, eps }), sets({ rank: 15, c: [9] }))).toBe("rank-threshold");
  });
});

describe("compareCall", () => {
  const inputs = { "spline.n": 8, lamda: CUBIC, c: [1, 2, 3, 4], x: 1 };

  it("takes any back end, long names, and the names of either form", () => {
    expect(compareCall(compat, "NAG_1D_SPLINE_EVALUATE", inputs)).toMatchObject({ agrees: true, share: 0 });
    const wrong = { e02bbc: (_x: number, s: object) => void Object.assign(s, { value: 2.6 }) };
    expect(compareCall(wrong, "e02bbc", inputs).differences).toMatchObject([
      { kind: "value", argument: "s", text: expect.stringContaining("s is 2.6 in the library and 2.5 here") },
    ]);
  });

  it("names an input that is missing, mistyped or short", () => {
    expect(() => compareCall(compat, "e02bbc", { ...inputs, x: undefined })).toThrow("e02bbc: the input x is missing");
    expect(() => compareCall(compat, "e02bbc", { ...inputs, c: 1 })).toThrow("spline.c must be an array of numbers");
    expect(() => compareCall(compat, "e02bbc", { ...inputs, c: [1] })).toThrow(/c needs 4 elements, but has 1/);
    expect(() => compareCall(compat, "e04ucf", inputs)).toThrow(/no routine named "e04ucf"/);
  });
});
