/** smoothSpline, smoothGrid and smoothSurface. */
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ArgumentError, fitSpline, Spline, Surface, smoothGrid, smoothSpline, smoothSurface } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { sumOfSquares, waves } from "./data.js";

const { curve, grid, scattered } = waves();
const interior = (knots) => [...knots.slice(4, -4)];

/** Each returns the result, with the residual sum from the values of its spline. */
const SMOOTHERS = {
  curve({ x, y }, options) {
    const fit = smoothSpline({ x, y, ...options });
    return { ...fit, sum: sumOfSquares(y, fit.spline.evaluate(x), options.weights), c: fit.spline.coefficients };
  },
  grid({ x, y, f }, options) {
    const fit = smoothGrid({ x, y, z: f, ...options });
    const fitted = x.flatMap((a) => y.map((b) => fit.surface.evaluate(a, b)));
    return { ...fit, sum: sumOfSquares(f, fitted), c: fit.surface.coefficients };
  },
  scattered({ x, y, f }, options) {
    const fit = smoothSurface({ x, y, z: f, ...options });
    return { ...fit, sum: sumOfSquares(f, fit.surface.evaluate(x, y), options.weights), c: fit.surface.coefficients };
  },
};

describe.each(Object.entries(SMOOTHERS))("smoothing %s data", (kind, smooth) => {
  const data = waves()[kind];
  const values = kind === "curve" ? "y" : "f";

  test("meets the target", () => {
    const levels = fc.double({ min: kind === "scattered" ? 1.3 : 1e-4, max: 10, noNaN: true });
    const property = fc.property(fc.nat(), fc.integer({ min: 24, max: 60 }), levels, (seed, points, level) => {
      const drawn = waves(seed, points)[kind];
      const polynomialSum = smooth(drawn, { target: 1e6 }).sum;
      const target = Math.min(level * drawn.s, 0.99 * polynomialSum);
      const { status, sum, residualSumOfSquares, c } = smooth(drawn, { target });
      // Near interpolation, the knots can force coefficients so large that their rounding errors exceed the target.
      if (level < 0.01 && c.some((one) => Math.abs(one) > 1e4)) {
        expect(status).toBe(Math.abs(sum / target - 1) < 0.001 ? "met" : "notConverged");
        return;
      }
      expect(status).toBe("met");
      expectClose(sum, target, { relative: 0.001 });
      expectClose(residualSumOfSquares, sum, { relative: 1e-8 });
    });
    fc.assert(property, { numRuns: Number(process.env.SMOOTHING_RUNS ?? 40) });
  });

  test("gives FITPACK's fit", () => {
    const problem = golden("smoothing/fitpack")[kind].find(({ fits }) => fits[0].ier === 0 && fits[0].c.length > 6);
    const { w: weights, nest, nxest, nyest, fits } = problem;
    const limits = nest ? { maxKnots: nest - 8 } : { maxXKnots: nxest - 8, maxYKnots: nyest - 8 };
    expectClose(smooth(problem, { ...(weights && { weights }), ...limits, target: fits[0].s }).c, fits[0].c, {
      absolute: 1e-8,
    });
  });

  test.each([2 ** -400, 2 ** 400])("does not depend on the scale %d of x or of the values", (scale) => {
    const { c } = smooth(data, { target: data.s });
    const times = (list) => list.map((value) => scale * value);
    expectClose(smooth({ ...data, x: times(data.x) }, { target: data.s }).c, c, { absolute: 1e-12 });
    const scaled = smooth({ ...data, [values]: times(data[values]) }, { target: data.s * scale * scale });
    expectClose(scaled.c, times(c), { absolute: 1e-12 * scale });
  });

  test("says when it stops at a polynomial or at the limit on knots", () => {
    const limits = kind === "curve" ? { maxKnots: 0 } : { maxXKnots: 0, maxYKnots: 0 };
    const [loose, limited] = [smooth(data, { target: 1e6 }), smooth(data, { target: data.s, ...limits })];
    expect([loose.status, limited.status, limited.c]).toEqual(["polynomial", "knotLimit", loose.c]);
  });

  test("survives JSON", () => {
    const { c, sum: _sum, ...fit } = smooth(data, { target: data.s });
    const { spline, surface } = JSON.parse(JSON.stringify(fit));
    expect((spline ? Spline.fromJSON(spline) : Surface.fromJSON(surface)).coefficients).toEqual(c);
  });

  test("names a bad argument", () => {
    const limit = kind === "curve" ? "maxKnots" : "maxYKnots";
    const name = kind === "curve" ? "y" : "z";
    const weights = kind === "grid" ? [] : [[{}, { weights: data.x.map(() => 0) }, /^weights must not all be 0/]];
    for (const [changes, options, message] of [
      [{}, { target: -1 }, /^target must/],
      [{}, { target: undefined }, /^target must/],
      [{}, { s: 1 }, /option/],
      [{}, { [limit]: 1.5 }, new RegExp(`^${limit} must`)],
      [{ x: data.x.with(0, -1e308).with(1, 1e308) }, {}, /^x must have a range that does not overflow/],
      [{ x: undefined }, {}, /^x must/],
      [{ x: data.x.map(() => 1) }, {}, /^x must hold at least two different/],
      [{ [values]: data[values].with(2, Number.NaN) }, {}, new RegExp(`^${name}\\[2\\] must be finite`)],
      [{ [values]: data[values].with(2, 1e300) }, {}, /do not overflow/],
      ...weights,
    ]) {
      const call = () => smooth({ ...data, ...changes }, { target: 1, ...options });
      expect(call).toThrow(ArgumentError);
      expect(call).toThrow(message);
    }
  });
});

describe("smoothSpline", () => {
  const { x, y, s: target } = curve;
  const plain = smoothSpline({ x, y, target }).spline;

  test("takes x in any order", () => {
    expect(smoothSpline({ x: x.toReversed(), y: y.toReversed(), target }).spline).toEqual(plain);
  });

  test("takes two equal points for one of weight √2", () => {
    const { spline } = smoothSpline({ x: [...x, ...x], y: [...y, ...y], target: 2 * target });
    expect(spline.knots).toEqual(plain.knots);
    expectClose(spline.coefficients, plain.coefficients, { absolute: 1e-10 });
  });

  test("interpolates the means of tied points that disagree by more than the target", () => {
    const fit = smoothSpline({ x: [...x, ...x], y: [...y.map((one) => one + 1), ...y.map((one) => one - 1)], target });
    expect(fit.status).toBe("interpolating");
    expectClose([...fit.spline.evaluate(x), fit.residualSumOfSquares], [...y, 2 * x.length], { absolute: 1e-12 });
  });

  test("puts no knot on a point without weight, which counts only towards the domain", () => {
    const gaps = x.slice(1).map((site, i) => (site + x[i]) / 2);
    const more = (extra) => ({
      x: [...x, ...extra],
      y: [...y, ...extra.map(() => 1e300)],
      weights: [...x.map(() => 1), ...extra.map(() => 0)],
    });
    expect(smoothSpline({ ...more(gaps), target }).spline).toEqual(plain);
    const { spline, status } = smoothSpline({ ...more([-0.5, 1.5]), target });
    expect([spline.domain, status]).toEqual([[-0.5, 1.5], "met"]);
  });

  test("passes through a point of great weight", () => {
    const { spline, status } = smoothSpline({ x, y, weights: x.map((_, i) => (i === 9 ? 1e9 : 1)), target });
    expect(status).toBe("met");
    expectClose(spline.evaluate(x[9]), y[9], { absolute: 1e-12 });
  });

  test("gives the least squares fit at the limit on knots, also for a target of 0", () => {
    const { spline, status } = smoothSpline({ x, y, target: 0, maxKnots: 5 });
    expect([status, spline.knots.length]).toEqual(["knotLimit", 13]);
    expect(spline).toEqual(fitSpline({ x, y, knots: interior(spline.knots) }).spline);
  });

  test.each([
    [[0, 1, 0], () => 1],
    [[1, 0, 1], (t) => 3 * t],
    [[1, 1, 1], (t) => t * t],
  ])("gives the polynomial of least degree through the points with the weights %j", (weights, expected) => {
    const { spline } = smoothSpline({ x: [0, 1, 3], y: [0, 1, 9], weights, target: 0 });
    expectClose(spline.evaluate([0.5, 2]), [0.5, 2].map(expected), { absolute: 1e-14 });
  });
});

describe("smoothGrid", () => {
  const { x, y, f, s: target } = grid;
  const rows = times(x.length, (i) => f.slice(i * y.length, (i + 1) * y.length));

  test("takes rows, and lines in any order", () => {
    const z = rows.map((row) => row.toReversed()).toReversed();
    expect(smoothGrid({ x: x.toReversed(), y: y.toReversed(), z, target })).toEqual(smoothGrid({ x, y, z: f, target }));
  });

  test("takes tied lines", () => {
    const twice = { x: [...x, ...x], y, f: [...f.map((one) => one + 0.01), ...f.map((one) => one - 0.01)] };
    expectClose(SMOOTHERS.grid(twice, { target: 2 * target }).sum, 2 * target, { relative: 0.001 });
    const { status, surface } = SMOOTHERS.grid(twice, { target: 0 });
    expectClose(surface.evaluate(x[3], y[5]), rows[3][5], { absolute: 1e-13 });
    expect(status).toBe("interpolating");
  });

  test("warns of a fit that rounding has ruined, where FITPACK reports success with coefficients of 8e16", () => {
    const rough = waves(11, 52).grid;
    const { status, sum } = SMOOTHERS.grid(rough, { target: rough.s / 1e4 });
    expect([status, sum > rough.s / 100]).toEqual(["notConverged", true]);
  });

  test("is linear between two lines", () => {
    const { status, sum, surface } = SMOOTHERS.grid(
      { x: [0, 1], y: curve.x, f: [...curve.y, ...curve.y.toReversed()] },
      { target: 0.2 },
    );
    expect(status).toBe("met");
    expectClose(sum, 0.2, { relative: 0.001 });
    expectClose(surface.evaluate(0.3, 0.5, { xDerivative: 2 }), 0, { absolute: 1e-13 });
  });
});

test("smoothSurface takes few points, and reports the rank", () => {
  const [x, y, f] = [scattered.x, scattered.y, scattered.f].map((list) => list.slice(0, 5));
  const { status, rank, sum } = SMOOTHERS.scattered({ x, y, f }, { target: 0.1 });
  expect([status, rank, sum < 1e-25]).toEqual(["polynomial", 5, true]);
});
