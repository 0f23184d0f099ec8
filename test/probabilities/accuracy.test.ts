import { expect, test } from "vitest";
import { PROBABILITIES } from "../../bench/accuracy/probabilities.js";
import * as core from "../../src/index.js";
import { expectWithinUnits, regionsOf } from "../elementary/truth.js";
import { expectClose, expectUlps } from "../support/compare.js";

const GOLDEN = regionsOf("probabilities/values");
const upper = { tail: "upper" } as const;

test("each function of the sweep has golden values", () => {
  expect(GOLDEN.map(([name]) => name)).toEqual(Object.keys(PROBABILITIES));
});

test.each(GOLDEN)("%s matches the true values in each region, and on both sides of each branch", (name, rows) => {
  const { compute, budget } = PROBABILITIES[name];
  expectWithinUnits(
    rows.map((row) => compute(...row.slice(0, -3))),
    rows,
    budget,
  );
});

test.each(GOLDEN)("no result of %s depends on the calls before it", (name, rows) => {
  const compute = (row: number[]) => PROBABILITIES[name].compute(...row.slice(0, -3));
  expect(rows.toReversed().map(compute).reverse()).toEqual(rows.map(compute));
});

test("closed forms, at the ends of the range of doubles", () => {
  // Cauchy's distribution, whose t² is out of range.
  expectUlps(core.studentTCdf([-1e300, -1e200], { df: 1 }), [1e-300 / Math.PI, 1e-200 / Math.PI], 4);
  expectUlps(core.studentTCdf(1e-200, { df: 1, tail: "confidence" }), 2e-200 / Math.PI, 4);
  expectUlps(core.studentTQuantile(1e-300, { df: 1, ...upper }), 1e300 / Math.PI, 4);
  expectUlps(core.studentTQuantile(1e-300, { df: 1, tail: "confidence" }), (1e-300 * Math.PI) / 2, 4);
  // The exponential distribution at the least double, and P(½, x) = 2·√(x/π) where x underflows.
  expectUlps(core.gammaQuantile(2 ** -1074, { shape: 1, ...upper }), 1074 * Math.LN2, 2);
  expectUlps(core.gammaCdf(2 ** -1000, { shape: 0.5, scale: 2 ** 600 }), 2 ** -799 / Math.sqrt(Math.PI), 4);
  expectUlps(core.gammaQuantile(2 ** -799 / Math.sqrt(Math.PI), { shape: 0.5, scale: 2 ** 600 }), 2 ** -1000, 8);
  // Q(a, x) tends to a·E1(x), and a beta distribution to the masses b/(a + b) and a/(a + b) at its ends.
  expectUlps(core.incompleteGamma(1e-250, [0.5, 3], upper), [0.5597735947761608e-250, 1.3048381094197038e-252], 8);
  expectUlps(core.incompleteBeta([1e-250, 3e-250], [3e-250, 1e-100], 0.3, upper), [0.25, 3e-150], 4);
});

test("huge parameters give the limiting distributions", () => {
  const z = [-30, -3, 0.1, 2];
  for (const df of [1e25, 1e300, Infinity]) expectUlps(core.studentTCdf(z, { df }), core.normalCdf(z), 8);
  const f = [1e-9, 0.5, 1, 200];
  const scaled = f.map((value) => 4 * value);
  expectUlps(core.fCdf(f, { df1: 4, df2: Infinity, ...upper }), core.chiSquaredCdf(scaled, { df: 4, ...upper }), 8);
  // Two standard deviations above the mean, where the skewness is 2^-39.
  expectClose(core.gammaCdf(2 ** 80 + 2 ** 41, { shape: 2 ** 80 }), core.normalCdf(2), { relative: 1e-13 });
  expect(Array.from(core.gammaCdf([9e299, 1e300, 2e300], { shape: 1e300 }))).toEqual([0, 0.5, 1]);
});

test("the bivariate Normal has its closed forms", () => {
  const correlation = [-1 + 2 ** -53, -0.99, -0.5, 0, 0.3, 1 - 2 ** -53];
  const orthants = correlation.map((rho) => Math.acos(-rho) / (2 * Math.PI));
  expectUlps(core.bivariateNormalCdf(0, 0, { correlation }), orthants, 16);
  const [x, y] = [
    [-30, 2, -5, 7],
    [-11, 3, 5, -7.5],
  ];
  const [px, py] = [core.normalCdf(x), core.normalCdf(y)];
  expectUlps(
    core.bivariateNormalCdf(x, y, { correlation: 0 }),
    px.map((p, i) => p * py[i]),
    16,
  );
  expectUlps(
    core.bivariateNormalCdf(x, y, { correlation: 1 }),
    px.map((p, i) => Math.min(p, py[i])),
    0,
  );
  expectUlps(core.bivariateNormalCdf(x, y, { correlation: -1 }), [0, core.normalCdf(2) - core.normalCdf(-3), 0, 0], 2);
  expectUlps(core.bivariateNormalCdf(1e-20, 2e-20, { correlation: -1 }), 3e-20 / Math.sqrt(2 * Math.PI), 4);
  expectUlps(core.bivariateNormalCdf([Infinity, -Infinity], 0, { correlation: 0.4 }), [0.5, 0], 0);
});
