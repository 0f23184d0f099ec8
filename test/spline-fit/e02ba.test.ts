import { describe, expect, it } from "vitest";
import { e02bac, e02baf, nagError, ref } from "../../compat/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { fitSpline } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callE02ba, FORMS, withJunkEnds } from "./calls.js";
import { ascending, forSeeds, randomCurve } from "./problems.js";

const x = times(10, (i) => i + 1);
const good = { x, y: x.map(Math.sqrt), weights: x.map(() => 1), knots: [4, 7] };
const tied = { x: [0, 0, 2, 3, 4, 5, 6, 7, 8, 9], y: [0, 0, 2, 3, 4, 5, 6, 7, 8, 9].map((site) => site ** 3) };
const eight = { y: times(8, () => 1), weights: times(8, () => 1) };

const FAULTS = [
  ["knots on the ends of the data", { knots: [1, 5, 10] }, 1, "NE_KNOTS_OUTSIDE_DATA_INTVL", "lamda[4] is 1"],
  ["a knot past the data", { knots: [5, 11] }, 1, "NE_KNOTS_OUTSIDE_DATA_INTVL", "lamda[5] is 11"],
  ["a NaN knot", { knots: [Number.NaN] }, 1, "NE_KNOTS_OUTSIDE_DATA_INTVL", "is NaN"],
  ["decreasing knots", { knots: [7, 4] }, 1, "NE_NOT_INCREASING", "lamda[5] is 4"],
  ...[0, -1, Number.NaN, Infinity].map((w) => [
    `a weight of ${w}`,
    { weights: good.weights.with(9, w) },
    2,
    "NE_WEIGHTS_NOT_POSITIVE",
    `weights[9] is ${w}`,
  ]),
  ["two runs of x", { ...eight, x: [-1, 0, 1, -1, 0, 1, 2, 3], knots: [] }, 3, "NE_NOT_INCREASING", "x[3] is -1"],
  ["a NaN in x", { x: x.with(0, Number.NaN) }, 3, "NE_NOT_INCREASING", "x[0] is NaN"],
  ["an infinite x", { x: x.with(9, Infinity) }, 3, "NE_NOT_INCREASING", "x[9] is Infinity"],
  ["seven knots", { n: 7 }, 4, "NE_INT_ARG_LT", "spline.n is 7"],
  ["more coefficients than points", { m: 5 }, 4, "NE_KNOTS_DISTINCT_ABSCI_CONS", "m + 4 = 9"],
  ["a negative m", { m: -1 }, 4, "NE_KNOTS_DISTINCT_ABSCI_CONS", "m + 4 = 3"],
  [
    "ten coefficients on nine distinct x",
    { ...tied, knots: [2, 3, 4, 5, 6, 7] },
    4,
    "NE_KNOTS_DISTINCT_ABSCI_CONS",
    "is 9",
  ],
  ["knots crowded into a gap", { knots: [4.1, 4.2, 4.3, 4.4, 4.5] }, 5, "NE_SW_COND_FAIL", "B-spline 5"],
  ["five equal knots", { knots: [5.5, 5.5, 5.5, 5.5, 5.5] }, 5, "NE_SW_COND_FAIL", "B-spline 5"],
  [
    "a point on a fourfold knot, at full rank",
    { ...eight, x: [0, 1, 2, 3, 5, 8, 9, 10], knots: [5, 5, 5, 5] },
    5,
    "NE_SW_COND_FAIL",
    "B-spline 8",
  ],
  [
    "abscissae whose B-splines underflow",
    { x: [0, 1e-200, 2e-200, 1], knots: [], m: 4 },
    5,
    "NE_SW_COND_FAIL",
    "narrowly",
  ],
  ["sizes before weights", { n: 7, weights: x.map(() => 0) }, 4, "NE_INT_ARG_LT", "spline.n"],
  [
    "weights before x",
    { weights: good.weights.with(9, 0), x: x.toReversed() },
    2,
    "NE_WEIGHTS_NOT_POSITIVE",
    "weights",
  ],
  ["x before knots", { x: x.with(8, 0), knots: [7, 4] }, 3, "NE_NOT_INCREASING", "x[8]"],
  ["distinct x before knots", { x: x.map(() => 1) }, 4, "NE_KNOTS_DISTINCT_ABSCI_CONS", "is 1"],
  ["the knots' range before their order", { knots: [7, 4, 12] }, 1, "NE_KNOTS_OUTSIDE_DATA_INTVL", "is 12"],
];

describe("e02ba", () => {
  it.each(FAULTS)("%s: the documented code, and no output", (_name, change, ifail, code, words) => {
    expect(callE02ba("FL", { ...good, ...change }).status).toBe(ifail);
    const { status, message } = callE02ba("CL", { ...good, ...change });
    expect(status).toBe(code);
    expect(message.replace(/\s+/g, " ")).toContain(words);
  });

  it.each(FORMS)("%s accepts ties and fits x³ exactly", (form) => {
    const { status, c, ss, lamda } = callE02ba(form, { ...tied, knots: [4] });
    expect([status, lamda]).toEqual([0, [0, 0, 0, 0, 4, 9, 9, 9, 9]]);
    expectClose(c, [0, 0, 0, 324, 729], { absolute: 1e-12 });
    expect(ss).toBeLessThan(1e-24);
  });

  it("gives code 5 exactly when a search through all subsets finds no u with u(i) < t(i) < u(i + 4)", () => {
    forSeeds(400, (random) => {
      const sites = ascending([0, 12, ...times(random.integer(4, 12), () => random.integer(0, 12))]);
      const knots = ascending(times(random.integer(0, 5), () => random.integer(2, 22) / 2));
      const distinct = [...new Set(sites)];
      const exists = (u, from) =>
        u.length === knots.length + 4
          ? knots.every((knot, i) => u[i] < knot && knot < u[i + 4])
          : distinct.some((site, k) => k >= from && exists([...u, site], k + 1));
      const expected = distinct.length < knots.length + 4 ? 4 : exists([], 0) ? 0 : 5;
      expect(callE02ba("FL", { x: sites, y: sites, knots }).status).toBe(expected);
    });
  });

  it("gives the same bits in both forms, from plain arrays, and in the core", () => {
    const problem = randomCurve(new Random(2));
    const n = problem.knots.length + 8;
    const [c, ss, fl] = [new Array(n - 4), [0], callE02ba("FL", problem)];
    e02baf(
      problem.x.length,
      n,
      problem.x,
      problem.y,
      problem.weights,
      withJunkEnds(problem.knots),
      [],
      [],
      c,
      ss,
      ref(0),
    );
    for (const other of [c, callE02ba("CL", problem).c, Array.from(fitSpline(problem).spline.coefficients)])
      expect(other).toEqual(fl.c);
    expect(ss[0]).toBe(fl.ss);
  });

  it("fits x³ on knots that single precision put just beside the points", () => {
    const sites = times(30, (i) => i / 10);
    const knots = sites.slice(2, -2).map(Math.fround);
    const { c, lamda } = callE02ba("FL", { x: sites, y: sites.map((site) => site ** 3), knots });
    expectClose(
      c,
      times(30, (j) => lamda[j + 1] * lamda[j + 2] * lamda[j + 3]),
      { absolute: 1e-13 },
    );
  });

  it("lets fits over different ranges share one knot array, and one array serve as x, y and w", () => {
    const lamda = new Float64Array(20).fill(Number.NaN).fill(5, 4, 5);
    for (const sites of [Float64Array.from(x), Float64Array.from(x).subarray(1, 9)]) {
      const [low, high, c] = [sites[0], sites[sites.length - 1], new Float64Array(5)];
      e02baf(sites.length, 9, sites, sites, sites, lamda, [], [], c, ref(), ref(0));
      expect(Array.from(lamda.subarray(0, 10))).toEqual([low, low, low, low, 5, high, high, high, high, Number.NaN]);
      // A line's coefficients are the means of three knots.
      expectClose(
        c,
        times(5, (j) => (lamda[j + 1] + lamda[j + 2] + lamda[j + 3]) / 3),
        { relative: 1e-14 },
      );
    }
  });

  it.each([Number.NaN, Infinity])("lets a y of %d through to c and ss, and not to the next call", (value) => {
    for (const weights of [good.weights, good.weights.with(0, 1e9)]) {
      const { status, c, ss } = callE02ba("FL", { ...good, weights, y: good.y.with(3, value) });
      expect([status, c.some(Number.isFinite), Number.isFinite(ss)]).toEqual([0, false, false]);
      expect(callE02ba("FL", good).c.every(Number.isFinite)).toBe(true);
    }
  });

  it("replaces the structure's c instead of writing to it", () => {
    const old = [1, 2, 3, 4, 5, 6];
    const spline = { n: 10, lamda: withJunkEnds(good.knots), c: old };
    e02bac(10, x, good.y, good.weights, ref(), spline, nagError());
    expect([old, Array.from(spline.c)]).toEqual([[1, 2, 3, 4, 5, 6], callE02ba("FL", good).c]);
  });

  it.each([
    [0, 9.5, RangeError, "m must be an integer"],
    [1, "10", TypeError, "ncap7 must be an integer"],
    [2, new Float32Array(10), TypeError, "x must be a Float64Array"],
    [3, good.y.with(4, null), TypeError, "y[4] must be a number"],
    [4, [1], RangeError, "w needs 10 elements"],
    [5, [0, 0, 0, 0, 4, 7], RangeError, "lamda needs 10 elements"],
    [5, withJunkEnds([4, "7"]), TypeError, "lamda[5] must be a number"],
    [7, null, TypeError, "work2 must be"],
    [8, new Array(5), RangeError, "c needs 6 elements"],
    [9, 0, TypeError, "ss must be"],
  ])("throws for misuse of argument %d, before it looks at the data (case %#)", (position, value, kind, words) => {
    const call = [
      10,
      10,
      x.toReversed(),
      good.y,
      good.weights,
      withJunkEnds(good.knots),
      [],
      [],
      new Array(6),
      ref(),
      ref(1),
    ];
    expect(() => e02baf(...call.with(position, value))).toThrow(kind);
    expect(() => e02baf(...call.with(position, value))).toThrow(`e02baf: ${words}`);
  });
});

it.each([0, 1, 63, 64, 463, 466, 467, 468, 900, 2998])(
  "gives dense data the same bits in either kind of array: a tie at %d",
  (at) => {
    const random = new Random(at);
    const sites = times(3000, (i) => (i === at + 1 ? at : i));
    const problem = { x: sites, y: sites.map(() => random.normal()), weights: sites.map(() => random.uniform(3, 9)) };
    const knots = [700, 764.5, 831, 2000];
    for (const weights of [problem.weights, problem.weights.with(at + 1, 0).with(1500, 0), undefined]) {
      const [plain, typed] = [Array, Float64Array].map((Kind) =>
        fitSpline({ x: Kind.from(sites), y: Kind.from(problem.y), weights: weights && Kind.from(weights), knots }),
      );
      expect(typed.spline.toJSON()).toEqual(plain.spline.toJSON());
      expect(typed.residualSumOfSquares).toBe(plain.residualSumOfSquares);
    }
  },
);
