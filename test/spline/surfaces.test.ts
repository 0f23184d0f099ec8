import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ResourceError, Spline, Surface } from "../../src/index.js";
import { expectClose } from "../support/compare.js";
import { anyFinite, curves, naiveSurface, surfaces, wildKnots } from "./support.js";

const order = fc.integer({ min: 0, max: 3 });
const KNOTS = [0, 0, 0, 0, 1, 1, 1, 1];
const flat = new Surface({ xKnots: KNOTS, yKnots: KNOTS.map((t) => 2 * t), coefficients: new Array(16).fill(3) });

describe("Surface", () => {
  it("agrees with the naive recurrence, with the same bits on a grid, over arrays and at a point", () => {
    fc.assert(
      fc.property(surfaces, order, order, (parts, xDerivative, yDerivative) => {
        const [surface, options] = [new Surface(parts), { xDerivative, yDerivative }];
        const x = parts.x.flatMap((value) => parts.y.map(() => value));
        const y = parts.x.flatMap(() => parts.y);
        const grid = surface.evaluateGrid(parts.x, parts.y, options);
        const expected = x.map((_, i) => naiveSurface(parts, x[i], y[i], xDerivative, yDerivative));
        // Each differentiation multiplies the terms, and so their roundings, by up to 3 / 0.7.
        expectClose(grid, expected, { absolute: 1e-13 * 4 ** (xDerivative + yDerivative) });
        expect(surface.evaluate(x, y, options)).toEqual(grid);
        expect(surface.evaluate(x[1], y[1], options)).toBe(grid[1]);
      }),
      { numRuns: 300 },
    );
  });

  it("integrates a product of curves to the product of their integrals", () => {
    fc.assert(
      fc.property(curves, curves, (a, b) => {
        const coefficients = a.coefficients.flatMap((p) => b.coefficients.map((q) => p * q));
        const surface = new Surface({ xKnots: a.knots, yKnots: b.knots, coefficients });
        const part = (curve) => new Spline(curve).integral({ from: curve.x[0], to: curve.x[1] });
        const actual = [
          surface.integral({ xFrom: a.x[0], xTo: a.x[1], yFrom: b.x[0], yTo: b.x[1] }),
          surface.integral(),
        ];
        const expected = [part(a) * part(b), new Spline(a).integral() * new Spline(b).integral()];
        expectClose(actual, expected, { absolute: 1e-11 });
      }),
    );
  });

  it("never gives NaN, at any scale", () => {
    const numbers = fc.array(anyFinite, { minLength: 51, maxLength: 51 });
    fc.assert(
      fc.property(
        wildKnots,
        wildKnots,
        numbers,
        order,
        order,
        (xKnots, yKnots, [p, q, ...all], xDerivative, yDerivative) => {
          const coefficients = all.slice(0, (xKnots.length - 4) * (yKnots.length - 4));
          const surface = new Surface({ xKnots, yKnots, coefficients });
          const clamp = (value, [low, high]) => Math.min(Math.max(value, low), high);
          const [x, y] = [clamp(p, surface.domain.x), clamp(q, surface.domain.y)];
          expect(Math.abs(surface.evaluate(x, y))).toBeLessThan(Infinity);
          expect([surface.evaluate(x, y, { xDerivative, yDerivative }), surface.integral()]).not.toContain(Number.NaN);
        },
      ),
      { numRuns: 500 },
    );
  });

  it("gives a grid in wide arithmetic the closed form of 1e-290·x²y²", () => {
    const coefficients = [0, 0, 1, 3].flatMap((p) => [0, 0, 1, 3].map((q) => (1e-290 * p * q) / 9));
    const [surface, lines] = [new Surface({ xKnots: KNOTS, yKnots: KNOTS, coefficients }), [0.25, 0.5, 1]];
    const expected = lines.flatMap((x) => lines.map((y) => 2e-290 * x * y * y));
    expectClose(surface.evaluateGrid(lines, lines, { xDerivative: 1 }), expected, { relative: 2e-15 });
  });

  it("gives a constant's derivatives as exact zeros, and an empty grid as no results", () => {
    expect(flat.evaluate(0.3, 0.7, { xDerivative: 1, yDerivative: 2 })).toBe(0);
    expect(flat.evaluateGrid([], [1, 2])).toHaveLength(0);
    expect(flat.domain).toEqual({ x: [0, 1], y: [0, 2] });
  });

  it("refuses a grid past the size limit", () => {
    expect(() => flat.evaluateGrid(new Float64Array(1e5), new Float64Array(1e5))).toThrow(ResourceError);
  });

  it.each([
    ["coefficients", () => new Surface({ xKnots: KNOTS, yKnots: KNOTS, coefficients: [1] })],
    ["yKnots", () => new Surface({ xKnots: KNOTS, coefficients: [1] })],
    ["x", () => flat.evaluate(1.5, 1)],
    ["y", () => flat.evaluate([0.5], 3)],
    ["y", () => flat.evaluate([0.5], [1, 2])],
    ["y[1]", () => flat.evaluateGrid([0.5], [1, 3])],
    ["yDerivative", () => flat.evaluate(0, 0, { yDerivative: 0.5 })],
    ["out", () => flat.evaluateGrid([0, 1], [0, 1], { out: new Float64Array(2) })],
    ["yFrom", () => flat.integral({ yFrom: -1 })],
  ])("names %s in refusal %#", (argument, call) => {
    expect(call).toThrow(expect.objectContaining({ name: "ArgumentError", argument }));
  });
});
