import { describe, expect, it } from "vitest";
import { e02bbf, e02bcf, ref } from "../../compat/index.js";
import { UNIT_ROUNDOFF } from "../../src/base/constants.js";
import { interpolateSpline, interpolateSurface, Spline, Surface } from "../../src/index.js";
import { largest } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

// In roundings of a result's `scale`: what it would be if nothing cancelled. For a value that is at most the largest of
// the four coefficients, and the value itself if they share a sign. Each count has one for the rounded reference.
const VALUE_ROUNDINGS = 16; // three means of five
const DERIVATIVE_ROUNDINGS = 16; // a difference takes four at most, in place of a mean
const SURFACE_ROUNDINGS = 37; // on each axis, 15 in the basis and 3 in the sum
const INTEGRAL_ROUNDINGS = 28; // on each axis: 15 in a blossom, 2 for the width, and three pairwise sums
const INTERPOLANT_ROUNDINGS = 32; // of the largest coefficient; an allowance for these cases, not a bound for all data

function expectRoundings(actual, expected, scale, roundings, label) {
  expect(actual, label).not.toBeNaN();
  // Where terms beyond the largest double cancel, only an overflow of the result itself can be judged.
  const finiteScale = Math.min(Number(scale), Number.MAX_VALUE);
  const absolute = roundings * UNIT_ROUNDOFF * finiteScale + 4 * Number.MIN_VALUE;
  expectClose(actual, Number(expected), { absolute }, label);
}

describe.each(golden("spline/curves").cases)("a curve with $name", ({ knots, coefficients, points, integrals }) => {
  const spline = new Spline({ knots, coefficients });

  it("has the value and derivatives of exact rational arithmetic", () => {
    for (const { x, side, values, scales } of points) {
      spline.derivatives(x, { side }).forEach((actual, k) => {
        expectRoundings(actual, values[k], scales[k], k === 0 ? VALUE_ROUNDINGS : DERIVATIVE_ROUNDINGS, `s${k}(${x})`);
      });
    }
  });

  it("gives the same bits through evaluate, e02bbf and e02bcf, with typed or plain arrays", () => {
    for (const { x, side } of points) {
      const expected = Array.from(spline.derivatives(x, { side }));
      expect([0, 1, 2, 3].map((derivative) => spline.evaluate(x, { derivative, side }))).toEqual(expected);
      for (const parts of [spline, { knots, coefficients }]) {
        const [s, value] = [new Float64Array(4), ref()];
        e02bcf(knots.length, parts.knots, parts.coefficients, x, side === "left" ? 1 : 0, s, ref(0));
        e02bbf(knots.length, parts.knots, parts.coefficients, x, value, ref(0));
        expect([...s, value.value]).toEqual([...expected, spline.evaluate(x)]);
      }
    }
  });

  it("has the integrals of exact rational arithmetic", () => {
    for (const { from, to, value, scale } of integrals) {
      expectRoundings(spline.integral({ from, to }), value, scale, INTEGRAL_ROUNDINGS, `${from} to ${to}`);
    }
  });
});

describe.each(golden("spline/surfaces").cases)("a surface with $name", ({ points, integrals, ...definition }) => {
  const surface = new Surface(definition);

  it("has the partial derivatives of exact rational arithmetic", () => {
    for (const { x, y, orders, value, scale } of points) {
      const actual = surface.evaluate(x, y, { xDerivative: orders[0], yDerivative: orders[1] });
      expectRoundings(actual, value, scale, SURFACE_ROUNDINGS, `s${orders}(${x}, ${y})`);
    }
  });

  it("has the integrals of exact rational arithmetic", () => {
    for (const { x, y, value, scale } of integrals) {
      const actual = surface.integral({ xFrom: x[0], xTo: x[1], yFrom: y[0], yTo: y[1] });
      expectRoundings(actual, value, scale, 2 * INTEGRAL_ROUNDINGS, `${x} by ${y}`);
    }
  });
});

describe("interpolation matches exact rational collocation", () => {
  const { cases, grids } = golden("spline/interpolants");

  it.each(cases)("for $name", ({ x, y, coefficients }) => {
    const absolute = INTERPOLANT_ROUNDINGS * UNIT_ROUNDOFF * largest(coefficients);
    expectClose(interpolateSpline({ x, y }).coefficients, coefficients, { absolute });
  });

  it.each(grids)("on grid %#", ({ x, y, z, coefficients }) => {
    const absolute = 2 * INTERPOLANT_ROUNDINGS * UNIT_ROUNDOFF * largest(coefficients);
    expectClose(interpolateSurface({ x, y, z }).coefficients, coefficients, { absolute });
  });
});
