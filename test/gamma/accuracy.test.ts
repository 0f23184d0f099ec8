import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gammaPdf } from "../../src/distributions/gamma/index.js";
import { expectWithinUnits, regionsOf } from "../elementary/truth.js";
import { expectClose, expectUlps } from "../support/compare.js";

const BUDGET_ULPS = 2;

describe.each([
  ["density", false],
  ["log-density", true],
])("%s", (name, log) => {
  test.each(regionsOf(`gamma/${name}`))("matches mpmath: %s", (_, rows) => {
    const [x, shape, scale] = [0, 1, 2].map((column) => rows.map((row) => row[column]));
    expectWithinUnits(gammaPdf(x, { shape, scale, log }), rows, BUDGET_ULPS);
  });
});

test("the density is within 1 ulp of mpmath for shapes from 0.01 to 100", () => {
  const all = regionsOf("gamma/density").flatMap(([, rows]) => rows);
  const rows = all.filter(([, shape]) => shape >= 0.01 && shape <= 100);
  expectWithinUnits(
    rows.map(([x, shape, scale]) => gammaPdf(x, { shape, scale })),
    rows,
    1,
  );
});

test.each([
  [8e6, 80, 1e5, false, "4.4556665770350952e-7"],
  [97, 120, 0.25, false, "2.6336845582296186e-57"],
  [2 ** -1027, 0.99, 1, true, "7.1127667375859349"],
  [2e6, 2000001, 1, true, "-8.1732674441334491"],
])("matches mpmath where other libraries broke: x %d, shape %d, scale %d", (x, shape, scale, log, expected) => {
  expectUlps(gammaPdf(x, { shape, scale, log }), Number(expected), BUDGET_ULPS);
});

test("matches mpmath in the deepest tail of the saddle-point form", () => {
  const [x, shape, scale] = [8.919486103713602e-304, 68097.04864818574, 1.6150409187325073e-308];
  const row = [x, shape, scale, 1.847348033829687e-301, 0.4952, 2 ** -1052];
  expectWithinUnits([gammaPdf(x, { shape, scale })], [row], BUDGET_ULPS);
});

test("satisfies the recurrence f(x; a + 1) = f(x; a)·x/(a·b), also across the changes of method", () => {
  const shapes = fc.oneof(fc.constantFrom(5, 5.5, 65535.5, 65536), fc.integer({ min: 1, max: 2 ** 30 }));
  const deviations = fc.double({ min: -0.9, max: 3, noNaN: true });
  fc.assert(
    fc.property(shapes, deviations, fc.double({ min: 1e-9, max: 1e9, noNaN: true }), (shape, deviation, scale) => {
      const x = scale * (shape + deviation * Math.sqrt(shape));
      const [here, next] = gammaPdf(x, { shape: [shape, shape + 1], scale });
      expectUlps(next, (here * x) / (shape * scale), 8);
    }),
    { numRuns: 500 },
  );
});

test("over all positive doubles is never NaN, and is the exponential of its logarithm", () => {
  const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
  fc.assert(
    fc.property(positive, positive, positive, (x, shape, scale) => {
      const logarithm = gammaPdf(x, { shape, scale, log: true });
      expect(logarithm).toBeLessThan(Infinity);
      expectClose(gammaPdf(x, { shape, scale }), Math.exp(logarithm), { relative: 2e-13, absolute: 5e-324 });
    }),
    { numRuns: 5000 },
  );
});

test("keeps a finite logarithm up to the largest ratio, by the closed form for shape 1", () => {
  const { MAX_VALUE } = Number;
  const logarithms = gammaPdf([MAX_VALUE, MAX_VALUE, MAX_VALUE / 4], { shape: 1, scale: [1, 3, 0.25], log: true });
  expectUlps(logarithms, [-MAX_VALUE, -MAX_VALUE / 3, -MAX_VALUE], 1);
});

test("overflows only where the true density does, by the closed form for shape 1", () => {
  expect(gammaPdf(5e-324, { shape: 1, scale: 1e-310 })).toBe(Infinity);
  expectUlps(gammaPdf(2 ** -1024, { shape: 1, scale: 2 ** -1024 }), 2 ** 1023 * (2 / Math.E), BUDGET_ULPS);
});
