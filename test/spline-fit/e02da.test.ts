import { describe, expect, it } from "vitest";
import { e02dac, nagError, ref } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { fitSurface } from "../../src/index.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { callE02da, FORMS, panelLists, withJunkEnds } from "./calls.js";
import { evenKnots, forSeeds, randomSurface, UNIT } from "./problems.js";

const { x, y, f, w, point } = golden("calls/e02daf").calls[1].args;
const good = { x, y, z: f, weights: w, xKnots: [-0.5, 0], eps: 1e-6 };

/** The example's lists start at points 2, 22 and 1, and end at 30, 29 and 27. */
const FAULTS = [
  ["decreasing x knots", { xKnots: [0, -0.5] }, 1, "NE_KNOTS_CONS", "lamda[5] is -0.5"],
  ["a NaN y knot", { yKnots: [Number.NaN] }, 1, "NE_KNOTS_CONS", "mu[4] is NaN"],
  ["a knot outside the data", { yKnots: [1.5] }, 1, "NE_KNOTS_CONS", "mu[4] is 1.5"],
  ["a NaN in x", { x: x.with(0, Number.NaN) }, 1, "NE_KNOTS_CONS", "x[0] is NaN"],
  ["an infinite y", { y: y.with(5, -Infinity) }, 1, "NE_KNOTS_CONS", "y[5] is -Infinity"],
  ["five equal knots", { xKnots: [0, 0, 0, 0, 0] }, 2, "NE_KNOTS_COINCIDE", "lamda[4] to spline.lamda[8]"],
  ["a knot on the edge of the data", { yKnots: [1] }, 2, "NE_KNOTS_COINCIDE", "are all 1"],
  ["a constant y", { y: y.map(() => 3) }, 2, "NE_KNOTS_COINCIDE", "are all 3"],
  ["panels out of order", { point: point.with(30, 22).with(31, 2) }, 3, "NE_PANEL_ORDER", "lies in panel 2"],
  ["one list for all panels", { point: point.with(29, 22).with(31, 0) }, 3, "NE_PANEL_ORDER", "lies in panel 2"],
  ["a point on a knot in the lower panel", { x: x.with(21, 0), point }, 3, "NE_PANEL_ORDER", "lies in panel 3"],
  ...[31, -1, 2.5, Number.NaN].map((r) => [
    `a link of ${r}`,
    { point: point.with(1, r) },
    3,
    "NE_PANEL_ORDER",
    `point[1] is ${r}`,
  ]),
  ["a circle", { point: point.with(26, 1) }, 3, "NE_PANEL_ORDER", "circle"],
  ["a point linked to itself", { point: point.with(1, 2) }, 3, "NE_PANEL_ORDER", "circle"],
  ["a point left out", { point: point.with(30, 6) }, 3, "NE_PANEL_ORDER", "lists 29 points"],
  ["lists never made", { point: point.map(() => 0) }, 3, "NE_PANEL_ORDER", "lists 0 points"],
  ["m = 1", { m: 1 }, 4, "NE_INT", "m is 1"],
  ["px = 7", { px: 7 }, 4, "NE_CONSTRAINT", "spline.nx is 7"],
  ["py = 7", { py: 7 }, 4, "NE_CONSTRAINT", "spline.ny is 7"],
  ["a wrong nc", { nc: 25 }, 4, 0, ""],
  ["too small an nws", { nws: 49 * 18 - 3 }, 4, 0, ""],
  ["too small an npoint", { npoint: 32 }, 4, 0, ""],
  ["no weight", { weights: w.map(() => 0), eps: 0 }, 5, "NE_WEIGHT_ZERO", "w is zero"],
  ["an eps above every dl", { eps: 100 }, 5, "NE_WEIGHT_ZERO", "eps is 100"],
  ["a NaN weight", { weights: w.with(3, Number.NaN) }, 5, "NE_WEIGHT_ZERO", "w[3] is NaN"],
  ["diagonals too small to divide by", { x: x.with(0, 1e155), xKnots: [], eps: 0 }, 5, "NE_WEIGHT_ZERO", "singular"],
  ["too many knots", { yKnots: evenKnots(3000) }, -999, "NE_ALLOC_FAIL", "too many"],
  ["sizes before knots", { m: 1, xKnots: [0, -0.5] }, 4, "NE_INT", "m is 1"],
  ["knots outside before coincident ones", { xKnots: [0, 0, 0, 0, 0], yKnots: [2] }, 1, "NE_KNOTS_CONS", "mu[4]"],
  ["knots before lists", { xKnots: [-1, 0], point: point.map(() => 0) }, 2, "NE_KNOTS_COINCIDE", "lamda[0]"],
  ["lists before weights", { point: point.map(() => 0), weights: w.map(() => 0) }, 3, "NE_PANEL_ORDER", "lists"],
];

describe("e02da", () => {
  it.each(FAULTS)("%s: the documented code, and no output", (_name, change, ifail, code, words) => {
    expect(callE02da("FL", { ...good, ...change }).status).toBe(ifail);
    const { status, message } = callE02da("CL", { ...good, ...change });
    expect(status).toBe(code);
    expect(message.replace(/\s+/g, " ")).toContain(words);
  });

  it.each(FORMS)("%s drops rows 4 and 8 of NAG's example, judging each diagonal after the earlier drops", (form) => {
    const { dl, sigma, lamda, mu } = callE02da(form, good);
    expect(dl.flatMap((pivot, i) => (pivot < 1e-6 ? [[i + 1, pivot.toExponential(4)]] : []))).toEqual([
      [4, "5.6380e-7"],
      [8, "6.1467e-7"],
    ]);
    expect(sigma.toFixed(6)).toBe("14.667111");
    expect([lamda, mu]).toEqual([
      [-1, -1, -1, -1, -0.5, 0, 1, 1, 1, 1],
      [-1, -1, -1, -1, 1, 1, 1, 1],
    ]);
    expect(callE02da(form, { ...good, eps: 6e-7 }).rank).toBe(23);
  });

  it.each([UNIT, 0, -1, Number.NaN])(
    "with eps %d gives six points the rank 6 and the norm that mpmath gives",
    (eps) => {
      const six = { x: [0.7, 5.3, 3.3, 7.8, 2.2, 7.3], y: [0.9, 0.6, 3.1, 2.1, 4.8, 4.2], z: [3, 4, 7, 12, 18, 9] };
      const { status, rank, sigma, c } = callE02da("CL", { ...six, eps });
      expect([status, rank]).toEqual([0, 6]);
      expect(sigma).toBeLessThan(1e-24);
      expectClose(dot(c, c), 1415.66641023638, { relative: 1e-13 });
    },
  );

  it("gives the same bits for any order within the lists, either sign of the weights, both forms and the core", () => {
    forSeeds(10, (random) => {
      const problem = { ...randomSurface(random, random.pick([20, 200])), eps: 1e-9 };
      const fl = callE02da("FL", problem);
      const shuffled = panelLists(problem, (members) => members.toSorted(() => random.uniform(-1, 1)));
      const weights = problem.weights.map((weight) => random.pick([weight, -weight]));
      expect({ ...callE02da("CL", { ...problem, weights, point: shuffled }), message: "" }).toEqual(fl);
      const { eps, ...data } = problem;
      expect(Array.from(fitSurface({ ...data, rankThreshold: eps }).surface.coefficients)).toEqual(fl.c);
    });
  });

  it("lets corners without weight widen the domain: the same polynomial, whatever their values", () => {
    const { x, y } = randomSurface(new Random(6), 100);
    const wide = { x: [...x, -1, 2], y: [...y, -2, 3], z: [...x.map((u, i) => u * y[i]), Number.NaN, 1e308] };
    const { c, lamda, mu, rank, sigma } = callE02da("FL", {
      ...wide,
      weights: [...x.map(() => 1), 0, 0],
      xKnots: [0.5],
    });
    expect([rank, lamda[0], lamda[8], mu[0], mu[7]]).toEqual([20, -1, 2, -2, 3]);
    // The coefficients of x·y are products of the means of three knots.
    const mean = (t, j) => (t[j + 1] + t[j + 2] + t[j + 3]) / 3;
    expectClose(
      c,
      times(20, (k) => mean(lamda, k >> 2) * mean(mu, k & 3)),
      { absolute: 1e-9 },
    );
    expect(sigma).toBeLessThan(1e-26);
  });

  it("lets a NaN in f through to c and sigma, with the rank that the sites give", () => {
    const { status, rank, c, sigma } = callE02da("FL", { ...good, z: f.with(7, Number.NaN) });
    expect([status, rank, c.every(Number.isNaN), sigma]).toEqual([0, 22, true, Number.NaN]);
  });

  it.each([null, undefined])("creates a c that is %s, only on success, from four columns of one matrix", (missing) => {
    const matrix = Float64Array.from([...x, ...y, ...f, ...w]);
    const columns = times(4, (k) => matrix.subarray(30 * k));
    const spline = { nx: 10, lamda: withJunkEnds(good.xKnots), ny: 8, mu: withJunkEnds([]), c: missing };
    e02dac(30, ...columns, point, new Array(24), 100, ref(), ref(), spline, nagError());
    expect(spline.c).toBe(missing);
    e02dac(30, ...columns, point, new Array(24), 1e-6, ref(), ref(), spline, null);
    expect(Array.from(spline.c)).toEqual(callE02da("FL", good).c);
  });

  const spline = { nx: 10, lamda: withJunkEnds([0, -0.5]), ny: 8, mu: withJunkEnds([]) };
  it.each([
    [3, f.slice(1), RangeError, "f needs 30 elements"],
    [5, point.slice(1), RangeError, "point needs 33 elements"],
    [5, point.with(0, "3"), TypeError, "point[0] must be a number"],
    [6, new Array(23), RangeError, "dl needs 24 elements"],
    [7, undefined, TypeError, "eps must be a number"],
    [9, 0, TypeError, "rank must be"],
    [10, null, TypeError, "spline must be an object"],
    [10, { ...spline, nx: 9.5 }, RangeError, "spline.nx must be an integer"],
    [10, { ...spline, mu: [] }, RangeError, "spline.mu needs 8 elements"],
    [10, { ...spline, c: [] }, RangeError, "spline.c needs 24 elements"],
  ])("throws for misuse of argument %d, before it looks at the knots (case %#)", (position, value, kind, words) => {
    const call = [30, x, y, f, w, point, new Array(24), 1e-6, ref(), ref(), spline, nagError()].with(position, value);
    expect(() => e02dac(...call)).toThrow(kind);
    expect(() => e02dac(...call)).toThrow(`e02dac: ${words}`);
  });
});
