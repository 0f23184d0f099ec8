/** Singular covariances as programs compute, print and regularise them. */
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { multivariateNormal } from "../../src/index.js";
import { type Matrix, table, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callFl, gaussian, gram, LOG_TWO_PI } from "./problems.js";

/** Two passes, each a plain loop. */
function sampleCovariance(samples: Matrix) {
  const sum = (term: (row: number[]) => number) => samples.reduce((total, row) => total + term(row), 0);
  const mean = samples[0].map((_, j) => sum((row) => row[j]) / samples.length);
  const entry = (i, j) => sum((row) => (row[i] - mean[i]) * (row[j] - mean[j])) / (samples.length - 1);
  return table(mean.length, mean.length, entry);
}

test("two indicators that sum to 1 have rank 1, and the density of the exact covariance", () => {
  const covariance = [
    [0.19562179785747438, -0.1956217978574742],
    [-0.1956217978574742, 0.1956217978574768],
  ];
  const mean = [30 / 114, 84 / 114];
  const core = multivariateNormal({ mean, covariance });
  const { rank, pdf } = callFl(1, covariance, mean, [[0, 1]]);
  expect([core.rank, rank]).toEqual([1, 1]);
  expectClose([core.logPdfAt([0, 1]), pdf[0]], [-0.6267310927152903, -0.6267310927152903], { relative: 1e-13 });
});

test("a one-pass formula's negative eigenvalue of 1e-12 counts as zero", () => {
  const covariance = [[0.34333333333324845], [-0.34333333333415794, 0.34333333333415794]];
  expect(callFl(1, covariance, [0, 0], [])).toMatchObject({ rank: 1, ifail: 0 });
});

test.each([114, 3000, 30_000])("%i samples of indicators, or of shares, keep their true rank", (count) => {
  const random = new Random(count);
  for (const n of [2, 3, 6]) {
    const levels = zeros(count).map(() => random.integer(0, n - 1));
    const indicators = levels.toSorted().map((level) => zeros(n).map((_, j) => Number(j === level)));
    const parts = table(count, n, () => random.uniform());
    const shares = parts.map((row) => row.map((part) => part / row.reduce((a, b) => a + b)));
    for (const samples of [indicators, shares]) {
      expect(callFl(1, sampleCovariance(samples), zeros(n), [])).toMatchObject({ rank: n - 1, ifail: 0 });
    }
  }
});

test("a jitter of 1e-10 counts", () => {
  const jittered = table(3, 3, (i, j) => (i === j ? 1 + 1e-10 : 1));
  const { rank, logDeterminant } = multivariateNormal({ mean: zeros(3), covariance: jittered });
  expect(rank).toBe(3);
  expectClose(logDeterminant, Math.log(3e-20), { absolute: 1e-5 });
});

describe("rankTolerance", () => {
  test("of 1e-6 gives a covariance printed to 7 digits its rank and density", () => {
    for (let seed = 0; seed < 40; seed++) {
      const root = gaussian(new Random(seed), 5, 2);
      const covariance = gram(root).map((row) => row.map((value) => Number(value.toPrecision(7))));
      const normal = multivariateNormal({ mean: zeros(5), covariance, rankTolerance: 1e-6 });
      // The pseudo-determinant of B·Bᵀ is det BᵀB, and a column of B has a quadratic form of 1.
      const columns = table(2, 5, (j, i) => root[i][j]);
      const [[p, q], [, r]] = gram(columns);
      expect(normal.rank).toBe(2);
      expectClose(normal.logPdfAt(columns[0]), -LOG_TWO_PI - Math.log(p * r - q * q) / 2 - 0.5, { absolute: 1e-5 });
    }
  });

  test("is named in the refusal, beside the eigenvalue", () => {
    const options = { mean: [0, 0], covariance: [1, 1.0000001, 1.0000001, 1] };
    expect(() => multivariateNormal(options)).toThrow(/eigenvalue of -1\.00e-7.*rankTolerance/);
    expect(multivariateNormal({ ...options, rankTolerance: 1e-6 }).rank).toBe(1);
  });

  test("of 0 leaves only the allowance for our own rounding", () => {
    const rankAt = (gap) =>
      multivariateNormal({ mean: [0, 0], covariance: [1, 1 - gap, 1 - gap, 1], rankTolerance: 0 }).rank;
    expect([1e-13, 1e-15].map(rankAt)).toEqual([2, 1]);
  });

  test.each([-1e-9, 1, NaN, "1e-6"])("of %s is refused", (rankTolerance) => {
    expect(() => multivariateNormal({ mean: [0], covariance: [1], rankTolerance })).toThrow(/^rankTolerance must/);
  });
});
