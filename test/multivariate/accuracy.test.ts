import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { UNIT_ROUNDOFF } from "../../src/base/constants.js";
import { multivariateNormal } from "../../src/index.js";
import { dot, table, zeros } from "../support/arrays.js";
import { expectClose, expectUlps } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { callFl, gaussian, gram, LOG_TWO_PI, plainLogPdf, randomFactor } from "./problems.js";

const STORAGES = { covariance: [1, 2], variances: [3], cholesky: [4, 5] };

function distributionOf({ form, lower, mean }) {
  const n = mean.length;
  const full = table(n, n, (i, j) => (j <= i ? lower[i][j] : form === "covariance" ? lower[j][i] : 0));
  return multivariateNormal({ mean, [form]: form === "variances" ? full.map((row, i) => row[i]) : full });
}

describe.each(["full-rank", "singular"])("%s log densities match mpmath within the stated bound", (file) => {
  test.each(golden(`multivariate/${file}`).cases)("$form: $name", (problem) => {
    const { form, lower, mean, points, rank, condition, sumAbsLogVariance, quadraticForms, logDensities } = problem;
    const n = mean.length;
    const distribution = distributionOf(problem);
    const logs = Array.from(distribution.logPdf(points));
    expect(distribution.rank).toBe(rank);
    for (const [p, expected] of logDensities.entries()) {
      const absolute = 10 * n * condition * UNIT_ROUNDOFF * (n + quadraticForms[p] + sumAbsLogVariance);
      expectClose(logs[p], expected, { absolute }, `point ${p}`);
    }
    for (const iuld of STORAGES[form]) {
      expect(callFl(iuld, lower, mean, points, { padding: 2 })).toEqual({ pdf: logs, rank, ifail: 0 });
    }
  });
});

describe("values from mpmath that broke other libraries", () => {
  test("a matrix of ones has rank 1, and no test for being on the support", () => {
    const { pdf, rank } = callFl(1, [[1], [1, 1]], [0, 0], [zeros(2), [1, -1]], { ilog: 0 });
    expect(rank).toBe(1);
    expectUlps(pdf, [0.28209479177387814, 0.28209479177387814], 2);
  });

  test("diag(1, 1e-12) given in full has rank 2", () => {
    const { pdf, rank } = callFl(1, [[1], [0, 1e-12]], [3, 4], [[3, 4]]);
    expect(rank).toBe(2);
    expectUlps(pdf, [11.977633491554929], 2);
  });

  test("rows (1, 2) and (2, 1) are indefinite", () => {
    expect(callFl(1, [[1], [2, 1]], [0, 0], [[0, 0]]).ifail).toBe(81);
  });
});

test("every dimension up to 70, and 200, agrees with plain forward substitution", () => {
  const random = new Random(1);
  for (const n of [...Array.from({ length: 70 }, (_, i) => i + 1), 200]) {
    const [cholesky, [mean], points] = [randomFactor(random, n), gaussian(random, 1, n), gaussian(random, 19, n)];
    const expected = points.map((point) => plainLogPdf(cholesky, mean, point));
    expectClose(multivariateNormal({ mean, cholesky }).logPdf(points), expected, { relative: 1e-13 });
    expectClose(multivariateNormal({ mean, covariance: gram(cholesky) }).logPdf(points), expected, { relative: 1e-12 });
  }
});

test("variances agree with a sum of univariate densities, in more dimensions than the window holds", () => {
  const random = new Random(2);
  for (const n of [1, 2, 3, 10, 50_001]) {
    const variances = Array.from({ length: n }, () => random.logUniform(1, 100));
    const [mean, ...points] = gaussian(random, 4, n);
    const term = (x: number, i: number) => LOG_TWO_PI + Math.log(variances[i]) + (x - mean[i]) ** 2 / variances[i];
    const expected = points.map((point) => point.reduce((sum, x, i) => sum - term(x, i) / 2, 0));
    expectClose(multivariateNormal({ mean, variances }).logPdf(points), expected, { relative: 1e-13 });
  }
});

test("a distribution reflected into more dimensions keeps the density that it has in its own", () => {
  const sizes = [fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: 30 })] as const;
  fc.assert(
    fc.property(fc.nat(), ...sizes, (seed, rank, extra) => {
      const random = new Random(seed);
      const n = rank + extra;
      const [factor, [normal], points] = [randomFactor(random, rank), gaussian(random, 1, n), gaussian(random, 3, n)];
      const reflect = (v: number[]) => v.map((x, i) => x - (2 * dot(v, normal) * normal[i]) / dot(normal, normal));
      const rootColumns = table(rank, n, (j, i) => factor[i]?.[j] ?? 0).map(reflect);
      const covariance = gram(table(n, rank, (i, j) => rootColumns[j][i]));
      const distribution = multivariateNormal({ mean: zeros(n), covariance });
      expect(distribution.rank).toBe(rank);
      const expected = points.map((point) => plainLogPdf(factor, zeros(rank), point));
      expectClose(distribution.logPdf(points.map(reflect)), expected, { relative: 1e-10 });
    }),
  );
});

test("the density is the exponential of the log density, down to underflow", () => {
  const distribution = multivariateNormal({ mean: [0], variances: [1] });
  const points = Array.from({ length: 81 }, (_, i) => i / 2);
  expectUlps(distribution.pdf(points), distribution.logPdf(points).map(Math.exp), 1);
  expect(distribution.pdfAt([40])).toBe(0);
});
