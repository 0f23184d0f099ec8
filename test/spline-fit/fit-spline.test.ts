import { describe, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { ArgumentError, fitSpline } from "../../src/index.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { ascending, basisRow, evenKnots, forSeeds, judge, randomCurve, UNIT } from "./problems.js";

describe("fitSpline", () => {
  it("leaves residuals orthogonal to the B-splines of the naive recurrence, and reports their sum of squares", () => {
    forSeeds(60, (random) => {
      const problem = randomCurve(random);
      const { spline, residualSumOfSquares } = fitSpline(problem);
      const rows = problem.x.map((site) => basisRow(spline.knots, site));
      const { slope, sumOfSquares } = judge(rows, problem.y, problem.weights, spline.coefficients);
      expect(slope).toBeLessThan(16 * UNIT);
      expectClose(residualSumOfSquares, sumOfSquares, { relative: 1e-12 });
    });
  });

  it("reproduces a cubic from shuffled data, with points just short of knots forced by any weight", () => {
    forSeeds(100, (random) => {
      const cubic = (t) => 1 + t * (-2 + t * (0.5 + 3 * t));
      const x = times(60, (i) => ((i * 37) % 60) / 59);
      // One forced point to an interval: more could fix a coefficient through tiny entries, which is ill-conditioned.
      const forced = evenKnots(5).map((knot) => x.find((site) => site > knot && site < knot + 0.02));
      const weights = x.map((site) => (forced.includes(site) ? random.logUniform(1, 1e200) : random.uniform(0.5, 2)));
      const knots = forced.map((site) => site + random.logUniform(1e-16, 1e-2));
      const { spline } = fitSpline({ x, y: x.map(cubic), weights, knots });
      expectClose(spline.evaluate(x), x.map(cubic), { absolute: 1e-10 });
    });
  });

  it("reports the rank of a greedy matching of points to B-splines, and fits as well as that allows", () => {
    forSeeds(300, (random) => {
      const knots = ascending(times(random.integer(0, 8), () => random.integer(1, 7) / 8)).filter(
        (knot, i, all) => knot !== all[i + 4],
      );
      const x = ascending([0, 1, ...times(random.integer(0, 14), () => random.integer(0, 32) / 32)]);
      const y = x.map(() => random.normal());
      const weights = x.map(() => random.pick([0, 1, 1, 1, 3]));
      const { spline, rank } = fitSpline({ x, y, weights, knots });
      let next = 0;
      let matched = 0;
      for (const site of new Set(x.filter((_, i) => weights[i] > 0))) {
        const column = basisRow(spline.knots, site).findIndex((value, j) => j >= next && value > 0);
        if (column >= 0) [next, matched] = [column + 1, matched + 1];
      }
      expect(rank).toBe(matched);
      const rows = x.map((site) => basisRow(spline.knots, site));
      if (rank > 0) expect(judge(rows, y, weights, spline.coefficients).slope).toBeLessThan(16 * UNIT);
    });
  });

  it("interpolates whatever the weights are", () => {
    const random = new Random(1);
    const x = times(20_000, (i) => i + random.uniform(0, 0.9));
    const [y, weights] = [x.map(() => random.normal()), x.map(() => random.logUniform(1, 1e12))];
    expectClose(fitSpline({ x, y, weights, knots: x.slice(2, -2) }).spline.evaluate(x), y, { absolute: 1e-13 });
  });

  it("gives the zero spline when no point has weight", () => {
    const fit = fitSpline({ x: [0, 1], y: [3, 4], weights: [0, 0] });
    expect([fit.rank, fit.residualSumOfSquares, largest(fit.spline.coefficients)]).toEqual([0, 0, 0]);
  });

  it("reproduces a line on 200,000 intervals of one point each", () => {
    const x = times(200_000, (i) => i);
    const { spline } = fitSpline({ x, y: x, knots: x.slice(2, -2) });
    expectClose(spline.evaluate([0.5, 77_777.25, 199_998.5]), [0.5, 77_777.25, 199_998.5], { relative: 1e-14 });
  });

  it("takes any array-like, and changes none", () => {
    const x = Int32Array.of(3, 0, 2, 1);
    const y = Object.freeze({ length: 4, 0: 27, 1: 0, 2: 8, 3: 1 });
    expectClose(fitSpline({ x, y }).spline.coefficients, [0, 0, 0, 27], { absolute: 1e-13 });
    expect(Array.from(x)).toEqual([3, 0, 2, 1]);
  });

  const good = randomCurve(new Random(1));
  const spoil = (values, value) => values.with(2, value);
  it.each([
    ["options", null],
    ["x", { ...good, x: undefined }],
    ["x", { x: [], y: [] }],
    ["x", { x: [1, 1], y: [1, 2] }],
    ["x[2]", { ...good, x: spoil(good.x, Infinity) }],
    ["y", { ...good, y: good.y.slice(1) }],
    ["y[2]", { ...good, y: spoil(good.y, Number.NaN) }],
    ["y[2]", { ...good, y: spoil(good.y, "1") }],
    ["weights", { ...good, weights: 1 }],
    ["weights[2]", { ...good, weights: spoil(good.weights, -1) }],
    ["weights[2]", { ...good, weights: spoil(good.weights, Infinity) }],
    ["knots[0]", { ...good, knots: [0] }],
    ["knots[1]", { ...good, knots: [0.5, Number.NaN] }],
    ["knots[1]", { ...good, knots: [0.5, 0.4] }],
    ["knots[5]", { ...good, knots: [0.1, 0.5, 0.5, 0.5, 0.5, 0.5] }],
    ["y", { x: [0, 1, 2, 3], y: [1e308, -1e308, 1e308, -1e308] }],
  ])("throws an ArgumentError for %s (case %#)", (argument, options) => {
    expect(() => fitSpline(options)).toThrow(expect.objectContaining({ name: ArgumentError.name, argument }));
  });
});
