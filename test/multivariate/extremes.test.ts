import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { multivariateNormal } from "../../src/index.js";
import { table, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callFl, gaussian, gram, LOG_TWO_PI, plainLogPdf, randomFactor } from "./problems.js";

const MAX = Number.MAX_VALUE;
const TINY = Number.MIN_VALUE;

describe.each([
  ["a covariance", 1, [[2], [1, 2], [0, -1, 2]]],
  ["a singular covariance", 1, [[1], [1, 1], [0, 0, 1]]],
  ["variances", 3, [[2], [0, 2], [0, 0, 2]]],
  ["a factor", 4, [[2], [1, 2], [0, -1, 2]]],
])("with %s", (_, iuld, lower) => {
  const logs = (points: number[][], mean = zeros(3)) => callFl(iuld, lower, mean, points).pdf;

  test("an infinite or overflowing distance gives the limit", () => {
    const points = [
      [Infinity, 0, 0],
      [0, 0, -Infinity],
      [Infinity, Infinity, Infinity],
      [MAX, MAX, -MAX],
      [1e200, 0, 0],
    ];
    expect(logs(points)).toEqual(points.map(() => -Infinity));
    expect(callFl(iuld, lower, zeros(3), points, { ilog: 0 }).pdf).toEqual(zeros(5));
    expect(logs([zeros(3)], [0, Infinity, 0])).toEqual([-Infinity]);
    expect(logs([[MAX, MAX, MAX]], [-MAX, -MAX, -MAX])).toEqual([-Infinity]);
  });

  test("NaN propagates, to its own point alone", () => {
    const plain = [1, 2, 3];
    const [expected] = logs([plain]);
    const points = [plain, [NaN, 0, 0], plain, [Infinity, 0, NaN], plain];
    expect(logs(points)).toEqual([expected, NaN, expected, NaN, expected]);
    expect(logs([plain], [0, NaN, 0])).toEqual([NaN]);
    expect(logs([[Infinity, 0, 0]], [Infinity, 0, 0])).toEqual([NaN]);
  });
});

describe("overflow on the way leaves the closed form's value", () => {
  test("when only half the quadratic form is in range", () => {
    for (const iuld of [1, 3, 4]) {
      expectClose(callFl(iuld, [[1], [0, 1]], [0, 0], [[1.5e154, 0]]).pdf, [-1.125e308], { relative: 1e-15 });
    }
    expectClose(callFl(1, [[1], [1, 1]], [0, 0], [[1.5e154, 1.5e154]]).pdf, [-1.125e308], { relative: 1e-15 });
  });

  test("when x - mean overflows", () => {
    const { pdf } = callFl(4, [[1e308], [0, 1]], [-1e308, 0], [[1e308, 0]]);
    expectClose(pdf, [-LOG_TWO_PI - Math.log(1e308) - 2], { relative: 1e-15 });
  });

  test("when a factor's diagonal is subnormal", () => {
    const { pdf } = callFl(4, [[TINY], [0, 1]], [0, 0], [zeros(2), [3 * TINY, 0], [1, 0]]);
    const peak = 1074 * Math.LN2 - LOG_TWO_PI;
    expectClose(pdf, [peak, peak - 4.5, -Infinity], { relative: 1e-15 });
  });

  test("when an element over its diagonal overflows", () => {
    const factor = [[2 ** 600], [2 ** 600, 2 ** -600]];
    const { pdf } = callFl(5, factor, [0, 0], [zeros(2), [2 ** 600, 2 ** 600], [2 ** -600, 0]]);
    expectClose(pdf, [-LOG_TWO_PI, -LOG_TWO_PI - 0.5, -LOG_TWO_PI - 0.5], { relative: 1e-15 });
  });

  test("with the least and the greatest variance together", () => {
    const lower = [[TINY], [0, MAX]];
    const expected = -LOG_TWO_PI + 25 * Math.LN2 - 1;
    for (const iuld of [1, 3]) {
      expectClose(callFl(iuld, lower, [0, 0], [[2 ** -537, 2 ** 512]]).pdf, [expected], { absolute: 1e-12 });
    }
  });

  test("for a whole factor scaled into the subnormals, against plain substitution before scaling", () => {
    const random = new Random(3);
    const [n, unit] = [7, 2 ** -1060];
    const toGrid = (rows: number[][]) => rows.map((row) => row.map((x) => Math.round(64 * x)));
    const scaled = (rows: number[][]) => rows.map((row) => row.map((x) => x * unit));
    const [factor, points] = [toGrid(randomFactor(random, n)), toGrid(gaussian(random, 5, n))];
    const expected = points.map((point) => plainLogPdf(factor, zeros(n), point) + n * 1060 * Math.LN2);
    expectClose(callFl(4, scaled(factor), zeros(n), scaled(points)).pdf, expected, { relative: 1e-15 });
  });
});

test("an infinite variance or diagonal has density 0, and NaN in a factor propagates", () => {
  for (const iuld of [3, 4]) expect(callFl(iuld, [[Infinity], [0, 1]], [0, 0], [[1, 1]]).pdf).toEqual([-Infinity]);
  const points = [0, 1e200, Infinity].map((first) => [first, 0]);
  for (const iuld of [4, 5]) {
    expect(callFl(iuld, [[1], [NaN, 1]], [0, 0], points)).toEqual({ pdf: [NaN, NaN, NaN], rank: 2, ifail: 0 });
  }
});

test("finite data of any magnitude never give NaN or a log density of +Infinity", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 2, max: 7 }), fc.integer({ min: 1, max: 5 }), (seed, n, iuld) => {
      const random = new Random(seed);
      const size = () => random.pick([1, TINY, MAX, random.logUniform(1e-320, 1e308)]);
      const wild = () => random.pick([-1, 0, 1]) * size();
      const units = Array.from({ length: n }, () => random.pick([0, 1, random.logUniform(1e-150, 1e153)]));
      const root = table(n, random.integer(1, n), (i) => units[i] * random.integer(-2, 2));
      const lower = iuld <= 2 ? gram(root) : table(n, n, (i, j) => (i === j ? size() : wild()));
      const [mean, ...points] = table(6, n, wild);
      const { pdf, ifail } = callFl(iuld, lower, mean, [mean, ...points]);
      expect(ifail).toBe(0);
      expect(Number.isFinite(pdf[0])).toBe(true);
      expect(pdf.every((value) => value <= pdf[0])).toBe(true);
    }),
    { numRuns: 3000 },
  );
});

test("an overflow in the last of two million dimensions gives the limit", () => {
  const n = 2_000_000;
  const point = new Float64Array(n).fill(1e200, n - 1);
  const distribution = multivariateNormal({ mean: new Float64Array(n), variances: new Float64Array(n).fill(1) });
  expect(distribution.logPdfAt(point)).toBe(-Infinity);
});
