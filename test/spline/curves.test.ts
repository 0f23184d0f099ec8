import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, Spline } from "../../src/index.js";
import { cubicBasis } from "../../src/spline/basis.js";
import { findInterval, findIntervalFromLeft } from "../../src/spline/knots.js";
import { dot } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { anyFinite, curves, naiveBasis, naiveCurve, wildKnots } from "./support.js";

const BEZIER_KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const cube = new Spline({ knots: BEZIER_KNOTS, coefficients: [0, 0, 0, 1] });

describe("the search for an interval", () => {
  it("agrees with a linear search from both sides, for every count of knots up to 150", () => {
    for (let count = 8; count <= 150; count++) {
      const knots = Float64Array.from({ length: count }, (_, i) => Math.floor((2 * (i + 1)) / 3));
      const points = Array.from({ length: 2 * (knots[count - 4] - knots[3]) + 1 }, (_, k) => knots[3] + k / 2);
      const holding = (x) =>
        [...knots.keys()].slice(3, -4).filter((i) => knots[i] < knots[i + 1] && knots[i] <= x && x <= knots[i + 1]);
      const found = points.map((x) => [findIntervalFromLeft(knots, count, x), findInterval(knots, count, x)]);
      expect(found).toEqual(points.map(holding).map((all) => [all[0], all.at(-1)]));
    }
  });
});

describe("the cubic basis", () => {
  const basisAt = (knots, x) => {
    const [interval, out] = [findInterval(knots, knots.length, x), new Float64Array(5)];
    cubicBasis(knots, interval, x, out, 1);
    return { interval, basis: out.subarray(1) };
  };

  it("agrees with the naive recurrence", () => {
    fc.assert(
      fc.property(curves, ({ knots, x: [x] }) => {
        const { interval, basis } = basisAt(knots, x);
        expectClose(basis, naiveBasis(knots, x).slice(interval - 3, interval + 1), { relative: 4e-15 });
      }),
    );
  });

  it("sums to one at any scale of the knots", () => {
    fc.assert(
      fc.property(wildKnots, (knots) => {
        const { basis } = basisAt(knots, Math.max(knots[3], knots[3] / 2 + knots[4] / 2));
        expectClose(dot(basis, [1, 1, 1, 1]), 1, { absolute: 2e-15 });
      }),
      { numRuns: 1000 },
    );
  });
});

describe("Spline", () => {
  it("agrees with the naive recurrence from both sides, at knots of any multiplicity", () => {
    fc.assert(
      fc.property(curves, fc.constantFrom("left", "right"), (curve, side) => {
        const spline = new Spline(curve);
        for (const derivative of [0, 1, 2, 3]) {
          const expected = curve.x.map((x) => naiveCurve(curve, x, derivative, side));
          expectClose(spline.evaluate(curve.x, { derivative, side }), expected, { absolute: 1e-12 });
        }
      }),
      { numRuns: 500 },
    );
  });

  it("integrates as two-point Gauss rules do on the naive recurrence", () => {
    fc.assert(
      fc.property(curves, (curve) => {
        const [from, to] = curve.x;
        const [low, high] = [Math.min(from, to), Math.max(from, to)];
        const breaks = [low, ...curve.knots.filter((knot) => knot > low && knot < high), high];
        const pieces = breaks.slice(1).map((b, i) => {
          const [middle, half] = [(breaks[i] + b) / 2, (b - breaks[i]) / 2];
          const node = half / Math.sqrt(3);
          return half * (naiveCurve(curve, middle - node) + naiveCurve(curve, middle + node));
        });
        const expected = Math.sign(to - from) * pieces.reduce((total, piece) => total + piece);
        expectClose(new Spline(curve).integral({ from, to }), expected, { absolute: 1e-12 });
      }),
      { numRuns: 500 },
    );
  });

  it("takes the ends of the domain as the default limits", () => {
    expect([cube.integral(), cube.integral({ to: 0.5 }), cube.integral({ from: 0.5 })]).toEqual([
      1 / 4,
      1 / 64,
      15 / 64,
    ]);
    expect(new Spline({ knots: [0, 1, 2, 3, 5, 6, 7, 8], coefficients: [1, 1, 1, 1] }).integral()).toBeCloseTo(2, 14);
  });

  it("sums a million equal pieces to their closed form", () => {
    const knots = Float64Array.from({ length: 1e6 + 7 }, (_, i) => Math.min(Math.max(i - 3, 0), 1e6));
    const spline = new Spline({ knots, coefficients: new Float64Array(1e6 + 3).fill(0.1) });
    expectClose([spline.integral(), spline.integral({ from: 0.5 })], [1e5, 99_999.95], { relative: 1e-15 });
  });

  it("stays within the range of its coefficients and never gives NaN, at any scale", () => {
    const wild = fc.tuple(wildKnots, fc.array(anyFinite, { minLength: 7, maxLength: 7 }), anyFinite);
    fc.assert(
      fc.property(wild, ([knots, all, point]) => {
        const spline = new Spline({ knots, coefficients: all.slice(0, knots.length - 4) });
        const x = Math.min(Math.max(point, spline.domain[0]), spline.domain[1]);
        expect([...spline.derivatives(x), spline.integral(), spline.integral({ to: x })]).not.toContain(Number.NaN);
        const bound = Math.max(...all.map(Math.abs));
        expect(Math.abs(spline.evaluate(x)) - bound).toBeLessThanOrEqual(2e-15 * bound + 2e-323);
      }),
      { numRuns: 2000 },
    );
  });

  it("does not round the largest double up to infinity", () => {
    const knots = [0, 0, 0, 0, 0.3, 0.7, 1.1, 1.1, 1.1, 1.1];
    const spline = new Spline({ knots, coefficients: new Array(6).fill(Number.MAX_VALUE) });
    const x = Array.from({ length: 1000 }, (_, i) => i / 911);
    expectClose(spline.evaluate(x), new Array(1000).fill(Number.MAX_VALUE), { relative: 2e-15 });
  });

  it("keeps a weight that underflows: 3x·1e300 at a subnormal x", () => {
    const spline = new Spline({ knots: [0, 0, 0, 0, 7, 7, 7, 7], coefficients: [0, 7e300, 0, 0] });
    expectClose(spline.evaluate(5e-324), 3e300 * 5e-324, { relative: 2e-15 });
  });

  it("writes to out, which may be x, and only once every point has passed", () => {
    const x = Float64Array.of(0.5, 1);
    expect(cube.evaluate(x, { out: x })).toBe(x);
    expect(Array.from(x)).toEqual([0.125, 1]);
    expect(() => cube.evaluate([0.25, 2], { out: x })).toThrow("x[1] must be in the domain [0, 1], but is 2");
    expect(Array.from(x)).toEqual([0.125, 1]);
    expect(cube.evaluate([])).toHaveLength(0);
  });

  it("copies its definition", () => {
    const coefficients = Float64Array.of(1, 1, 1, 1);
    const spline = new Spline({ knots: BEZIER_KNOTS, coefficients });
    coefficients.fill(9);
    expect(spline.evaluate(0.5)).toBe(1);
  });

  const define = (knots, coefficients = [1, 2, 3, 4]) => new Spline({ knots, coefficients });
  it.each([
    ["definition", () => new Spline(undefined)],
    ["knots", () => define([0, 0, 0, 1, 1, 1])],
    ["knots[5]", () => define([0, 0, 0, 0, 2, 1, 2, 2])],
    ["knots[4]", () => define([0, 0, 0, 1, 1, 2, 2, 2])],
    ["knots[7]", () => define([0, 0, 0, 0, 1, 1, 1, Infinity])],
    ["coefficients", () => define(BEZIER_KNOTS, [1, 2, 3])],
    ["coefficients[1]", () => define(BEZIER_KNOTS, [1, Number.NaN, 3, 4])],
    ["x", () => cube.evaluate(Number.NaN)],
    ["x", () => cube.evaluate("0.5")],
    ["x", () => cube.evaluate(null)],
    ["x[0]", () => cube.evaluate(["0.5"])],
    ["x", () => cube.derivatives(-5e-324)],
    ["side", () => cube.derivatives(0.5, { side: "below" })],
    ["derivative", () => cube.evaluate(0.5, { derivative: 4 })],
    ["options", () => cube.evaluate(0.5, 1)],
    ["out", () => cube.derivatives(0.5, { out: new Float64Array(3) })],
    ["to", () => cube.integral({ to: 2 })],
    ["options", () => cube.integral(0, 1)],
  ])("names %s in refusal %#", (argument, call) => {
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(expect.objectContaining({ argument }));
  });
});
