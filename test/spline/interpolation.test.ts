import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { ArgumentError, interpolateSpline, interpolateSurface } from "../../src/index.js";
import { largest } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { anyFinite, naiveCurve, naiveSurface, values } from "./support.js";

const sites = fc
  .uniqueArray(fc.integer({ min: -40, max: 40 }), { minLength: 2, maxLength: 12 })
  .map((all) => all.map((k) => k / 7));

describe("interpolateSpline", () => {
  it("passes through unsorted data, by the naive recurrence", () => {
    fc.assert(
      fc.property(sites, values(12), (x, all) => {
        const y = all.slice(0, x.length);
        const spline = interpolateSpline({ x, y });
        const fitted = x.map((site) => naiveCurve(spline, site));
        expectClose(fitted, y, { absolute: 4e-15 * largest(spline.coefficients) });
      }),
      { numRuns: 500 },
    );
  });

  it("gives the line through two points, the parabola through three and the cubic through more", () => {
    expectClose(interpolateSpline({ x: [3, 0], y: [7, 1] }).derivatives(1), [3, 2, 0, 0], { absolute: 1e-14 });
    expectClose(interpolateSpline({ x: [0, 1, 3], y: [0, 1, 9] }).derivatives(2), [4, 4, 2, 0], { absolute: 1e-14 });
    const x = [0, 1, 3, 4, 7, 9];
    const spline = interpolateSpline({ x, y: x.map((t) => t * t * t) });
    expectClose(spline.derivatives(2), [8, 12, 12, 6], { absolute: 1e-13 });
    expect(Array.from(spline.knots)).toEqual([0, 0, 0, 0, 3, 4, 9, 9, 9, 9]);
  });

  it("matches the sine between 200,000 samples of it", () => {
    const x = Float64Array.from({ length: 200_000 }, (_, i) => i * 1e-4);
    const between = [0.00005, 7.12345, 19.99985];
    expectClose(interpolateSpline({ x, y: x.map(Math.sin) }).evaluate(between), between.map(Math.sin), {
      absolute: 2e-15,
    });
  });

  it("either passes through data of any scale or refuses them", () => {
    const points = fc.uniqueArray(fc.tuple(anyFinite, anyFinite), {
      minLength: 2,
      maxLength: 7,
      selector: ([x]) => x + 0,
    });
    let accepted = 0;
    fc.assert(
      fc.property(points, (pairs) => {
        const [x, y] = [pairs.map((pair) => pair[0]), pairs.map((pair) => pair[1])];
        try {
          const spline = interpolateSpline({ x, y });
          expectClose(spline.evaluate(x), y, { absolute: 4e-15 * largest(spline.coefficients) + 5e-323 });
          accepted++;
        } catch (thrown) {
          if (!(thrown instanceof ArgumentError)) throw thrown;
        }
      }),
      { numRuns: 3000 },
    );
    expect(accepted).toBeGreaterThan(300);
  });

  it.each([
    ["x must have at least 2 elements", [1], [1]],
    ["x[3] must differ from x[1], but is 5", [7, 5, 2, 5], [1, 2, 3, 4]],
    ["x[1] must differ from x[0]", [-0, 0], [1, 2]],
    ["x[1] must be finite", [0, Number.NaN], [1, 2]],
    ["y must have length 2", [0, 1], [1]],
    ["y[0] must be finite", [0, 1], [Infinity, 1]],
    ["x must be spaced evenly enough", [0, 1e-300, 1, 2], [0, 0, 1, 2]],
    ["y must give coefficients that do not overflow", [0, 1, 2, 3], [1e308, -1e308, 1e308, -1e308]],
  ])("says that %s", (message, x, y) => {
    expect(() => interpolateSpline({ x, y })).toThrow(message);
  });
});

describe("interpolateSurface", () => {
  it("passes through a grid with unsorted lines, by the naive recurrence", () => {
    fc.assert(
      fc.property(sites, sites, values(144), (x, y, all) => {
        const z = all.slice(0, x.length * y.length);
        const surface = interpolateSurface({ x, y, z });
        const fitted = x.flatMap((p) => y.map((q) => naiveSurface(surface, p, q)));
        expectClose(fitted, z, { absolute: 8e-15 * largest(surface.coefficients) });
      }),
    );
  });

  it("is bilinear on two by two points", () => {
    expectClose(interpolateSurface({ x: [0, 1], y: [0, 2], z: [0, 0, 0, 2] }).evaluate(0.5, 0.5), 0.25, {
      absolute: 1e-15,
    });
  });

  it("names what is wrong", () => {
    const x = [0, 1, 2, 3];
    expect(() => interpolateSurface({ x, y: [0, 1], z: x })).toThrow("z must have length 8");
    expect(() => interpolateSurface({ x: [0, 1], y: [1, 1], z: x })).toThrow("y[1] must differ from y[0]");
    const z = [1, 1, -1, -1, 1, 1, -1, -1].map((sign) => sign * 1e308);
    expect(() => interpolateSurface({ x, y: [0, 1], z })).toThrow("z must be small enough");
  });
});
