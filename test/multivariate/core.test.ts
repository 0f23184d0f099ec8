import fc from "fast-check";
import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { ArgumentError, multivariateNormal, ResourceError } from "../../src/index.js";
import { table, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { gaussian, gram, LOG_TWO_PI, randomFactor } from "./problems.js";

const mean = [1, 2];
const covariance = [
  [4, 2],
  [2, 2],
];
/** At (1, 2) and (3, 2): the determinant is 4, and the quadratic forms are 0 and 2. */
const LOGS = [-LOG_TWO_PI - Math.LN2, -LOG_TWO_PI - Math.LN2 - 1];

test.each([
  ["rows", { covariance }],
  ["a flat array", { covariance: Float32Array.of(4, 2, 2, 2) }],
  ["a factor's rows", { cholesky: [Float64Array.of(2, 0), [1, 1]] }],
  ["a flat factor", { cholesky: [2, 0, 1, 1] }],
])("%s give the closed form", (_, form) => {
  const distribution = multivariateNormal({ mean, ...form });
  const close = { relative: 1e-15 };
  expect(distribution).toMatchObject({ dimension: 2, rank: 2 });
  expectClose(distribution.logDeterminant, Math.log(4), close);
  expectClose(distribution.logPdf([1, 2, 3, 2]), LOGS, close);
  expectClose(distribution.pdf([mean, Int32Array.of(3, 2)]), LOGS.map(Math.exp), close);
  expectClose([distribution.logPdfAt([3, 2]), distribution.pdfAt(mean)], [LOGS[1], Math.exp(LOGS[0])], close);
  expect(distribution.logPdf([])).toEqual(new Float64Array(0));
});

test("results go to `out`, which may start where the points do", () => {
  const points = Float64Array.from({ length: 10_000 }, (_, i) => Math.sin(i));
  const distribution = multivariateNormal({ mean, covariance });
  const [expected, out] = [distribution.pdf(points), points.subarray(0, 5000)];
  expect(distribution.pdf(points, { out })).toBe(out);
  expect(out).toEqual(expected);
});

test("a distribution outlives changes to its inputs and the making of others", () => {
  const inputs = { mean: [0, 0], covariance: Float64Array.of(1, 0, 0, 1) };
  const distribution = multivariateNormal(inputs);
  inputs.mean.fill(9);
  inputs.covariance.fill(9);
  multivariateNormal({ mean, covariance }).pdfAt(mean);
  expectClose(distribution.logPdf([0, 0, 1.5e154, 0]), [-LOG_TWO_PI, -1.125e308], { relative: 1e-15 });
});

test("a point's bits depend neither on its place nor on the number of points", () => {
  const forms = fc.constantFrom("variances", "cholesky", "singular");
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 1, max: 40 }), fc.nat(1200), forms, (seed, n, k, form) => {
      const random = new Random(seed);
      const options = {
        variances: { variances: zeros(n).map(() => random.uniform(1, 2)) },
        cholesky: { cholesky: randomFactor(random, n) },
        singular: { covariance: gram(gaussian(random, n, n >> 1)) },
      }[form];
      const distribution = multivariateNormal({ mean: gaussian(random, 1, n)[0], ...options });
      const points = table(k, n, () => (random.chance(0.001) ? Infinity : random.normal()));
      expect(Array.from(distribution.logPdf(Float64Array.from(points.flat())))).toEqual(
        points.map(distribution.logPdfAt),
      );
      expect(Array.from(distribution.pdf(points))).toEqual(points.map(distribution.pdfAt));
    }),
    { numRuns: 60 },
  );
});

test("a covariance may be unsymmetric by rounding, and its lower triangle is used", () => {
  const rounded = multivariateNormal({ mean, covariance: [4, 2.0000001, 2, 2] });
  expect(rounded.logPdfAt([3, 2])).toBe(multivariateNormal({ mean, covariance }).logPdfAt([3, 2]));
});

test.each([
  [undefined, "options must be an object"],
  [{ covariance }, "mean must be an array of numbers"],
  [{ mean: [], variances: [] }, "mean must have at least one element"],
  [{ mean: [0, NaN], covariance }, "mean[1] must be finite, but is NaN"],
  [{ mean }, "exactly one of covariance, variances and cholesky"],
  [{ mean, covariance, variances: [1, 1] }, "exactly one of covariance, variances and cholesky"],
  [{ mean, variances: [1] }, "variances must have length 2"],
  [{ mean, variances: [1, -1] }, "variances[1] must not be negative, but is -1"],
  [{ mean, covariance: null }, "covariance must be an array of rows"],
  [{ mean, covariance: [1, 0, 1] }, "covariance must have length 4"],
  [{ mean, covariance: [[1, 0]] }, "covariance must have 2 rows"],
  [{ mean, covariance: [[1, 0], [1]] }, "covariance[1] must have length 2"],
  [{ mean, covariance: [mean, [2, "1"]] }, 'covariance[1][1] must be a number, but is "1"'],
  [{ mean, covariance: [mean, [2, Infinity]] }, "covariance[1][1] must be finite"],
  [{ mean, covariance: [1, 0, 0, -1] }, "covariance[3] must not be negative"],
  [{ mean, covariance: [mean, [0, 9]] }, "covariance[0][1] must equal covariance[1][0], which is 0, but is 2"],
  [{ mean, covariance: [1, 2, 2, 1] }, "covariance must be positive semidefinite"],
  [{ mean, covariance: [1, 1.5, 1.5, 1] }, "its correlation matrix has an eigenvalue of -5.00e-1"],
  [{ mean, cholesky: [1, 0, 1, 0] }, "cholesky[3] must be positive, but is 0"],
  [{ mean, cholesky: [mean, [0, 1]] }, "cholesky[0][1] must be 0, as the factor is lower triangular, but is 2"],
])("bad options %j are named", (options, message) => {
  expect(() => multivariateNormal(options)).toThrow(ArgumentError);
  expect(() => multivariateNormal(options)).toThrow(message);
});

test("bad points and a bad `out` are named", () => {
  const distribution = multivariateNormal({ mean, covariance });
  expect(() => distribution.pdf(undefined)).toThrow("points must be an array of numbers");
  expect(() => distribution.pdf([1, 2, 3])).toThrow("points must have a length that is a multiple of 2");
  expect(() => distribution.pdf([mean, [1]])).toThrow("points[1] must have length 2");
  expect(() => distribution.pdfAt([1, 2, 3, 4])).toThrow("point must have length 2");
  expect(() => distribution.pdf(mean, { out: new Float64Array(2) })).toThrow("out must be a Float64Array of length 1");
  expect(() => distribution.pdf(mean, new Float64Array(1))).toThrow("options must be an object, but is a Float64Array");
});

test("a matrix past the size limit is refused before it is read", () => {
  expect(() => multivariateNormal({ mean: zeros(10_001), covariance: [] })).toThrow(ResourceError);
});
