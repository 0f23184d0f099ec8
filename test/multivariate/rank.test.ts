import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { UNIT_ROUNDOFF } from "../../src/base/constants.js";
import { multivariateNormal } from "../../src/index.js";
import { type Matrix, table, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callFl, gaussian, gram, LOG_TWO_PI } from "./problems.js";

function rankOf(covariance: Matrix) {
  const { rank, ifail } = callFl(1, covariance, zeros(covariance.length), []);
  return ifail === 81 ? "indefinite" : rank;
}

/** Its eigenvalues are `least`, n - 1 times, and nearly n. */
const equicorrelated = (n: number, least: number) => table(n, n, (i, j) => (i === j ? 1 : 1 - least));

test.each([2, 3, 10, 60])("the threshold in %i dimensions is 2^-38, or 16·n·2^-53 of the largest eigenvalue", (n) => {
  const threshold = Math.max(2 ** -38, 16 * n * UNIT_ROUNDOFF * n);
  const ranks = [4, 1.25, 0.75, 0, -0.75, -1.25].map((share) => rankOf(equicorrelated(n, share * threshold)));
  expect(ranks).toEqual([n, n, 1, 1, 1, "indefinite"]);
});

test("just above the threshold the determinant is that of the closed form", () => {
  const [n, least] = [60, 2 ** -37];
  const { rank, logDeterminant } = multivariateNormal({ mean: zeros(n), covariance: equicorrelated(n, least) });
  expect(rank).toBe(n);
  expectClose(logDeterminant, (n - 1) * Math.log(least) + Math.log(n - (n - 1) * least), { absolute: 0.01 });
});

test("a matrix whose Cholesky pivots are all large can still be singular", () => {
  // The inverse of this factor has an element of 2^38.
  const factor = table(40, 40, (i, j) => (j > i ? 0 : j === i ? 1 : -1));
  expect(rankOf(gram(factor))).toBe(39);
});

test("a rounded B·Bᵀ has the rank of B, in any units", () => {
  const sizes = [fc.integer({ min: 1, max: 25 }), fc.integer({ min: 1, max: 25 })] as const;
  fc.assert(
    fc.property(fc.nat(), ...sizes, fc.constantFrom(1, 1e3, 1e75, 1e150), (seed, extra, columns, spread) => {
      const random = new Random(seed);
      const scaled = (row: number[], unit = random.logUniform(1 / spread, spread)) => row.map((x) => x * unit);
      const root = gaussian(random, columns + extra, columns).map((row) => scaled(row));
      const { pdf, rank } = callFl(1, gram(root), zeros(root.length), [root.map((row) => row[0])]);
      const [peak] = callFl(1, gram(root), zeros(root.length), [zeros(root.length)]).pdf;
      expect(rank).toBe(columns);
      // A column of B is B times a unit vector, so its quadratic form is 1.
      expectClose(peak - pdf[0], 0.5, { absolute: 1e-7 });
    }),
    { numRuns: 300 },
  );
});

test("a small true direction survives beside a large repeated coordinate", () => {
  // Coordinates 0 and 1 are equal, and have correlation 1/2 with the last: the pseudo-determinant is 2·(3/4).
  const covariance = [[1e300], [1e300, 1e300], [0.5, 0.5, 1e-300]];
  const { pdf, rank } = callFl(1, covariance, zeros(3), [zeros(3), [1e150, 1e150, 1e-150], [1e150, -1e150, 1e-150]]);
  const peak = -LOG_TWO_PI - Math.log(1.5) / 2;
  expect(rank).toBe(2);
  expectClose(pdf, [peak, peak - 2 / 3, peak - 2 / 3], { absolute: 1e-12 });
});

test("so it does beside a coordinate that is the small difference of two large ones", () => {
  const [large, middle, small, gap] = [2 ** 200, 2 ** 100, 2 ** -200, 2 ** -14];
  const root = [
    [large, 0, 0],
    [large, large * gap, 0],
    [0, middle, 0],
    [small, small, small],
  ];
  const { rank, logDeterminant } = multivariateNormal({ mean: zeros(4), covariance: gram(root) });
  // By Cauchy and Binet, the pseudo-determinant is the sum of the squares of the root's minors.
  const expected = Math.log((large * large * gap * small) ** 2 + 2 * (large * middle * small) ** 2);
  expect(rank).toBe(3);
  expectClose(logDeterminant, expected, { absolute: (100 * UNIT_ROUNDOFF) / gap });
});

test("a zero variance lowers the rank, and its coordinate is ignored", () => {
  const points = [
    [2, 0],
    [2, 1e300],
    [2, -Infinity],
  ];
  const expected = points.map(() => -LOG_TWO_PI / 2 - Math.log(2) - 0.5);
  const { pdf, rank } = callFl(1, [[4], [0, 0]], [0, 0], points);
  const independent = multivariateNormal({ mean: [0, 0], variances: [4, 0] });
  expect([rank, independent.rank]).toEqual([1, 1]);
  expectClose(pdf, expected, { relative: 1e-15 });
  expectClose(independent.logPdf(points), expected, { relative: 1e-15 });
});

test("rank 0 has density 1", () => {
  const points = [zeros(3), [1, -1e308, Infinity]];
  const nothing = table(3, 3, () => 0);
  expect(callFl(2, nothing, zeros(3), points, { ilog: 0 })).toEqual({ pdf: [1, 1], rank: 0, ifail: 0 });
  expect(callFl(2, nothing, zeros(3), points).pdf).toEqual([0, 0]);
  expect(multivariateNormal({ mean: [1], variances: [0] }).pdfAt([5])).toBe(1);
});

test.each([
  ["a negative variance, however small", [[1], [0, -1e-300]]],
  ["a covariance beside a zero variance", [[1], [1e-300, 0]]],
  ["a correlation that overflows", [[1e-300], [1e300, 1e-300]]],
  ["a bad block among small variances", [[1e100], [0, 1e-100], [0, 1.5e-100, 1e-100]]],
  ["correlations that are only possible in pairs", [[1], [-0.6, 1], [-0.6, -0.6, 1]]],
  ["NaN on the diagonal", [[NaN], [0, 1]]],
  ["NaN off it", [[1], [NaN, 1]]],
  ["an infinite variance", [[Infinity], [0, 1]]],
])("%s is indefinite", (_, covariance) => {
  expect(rankOf(covariance)).toBe("indefinite");
});
