import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import * as core from "../../src/index.js";
import { expectUlps } from "../support/compare.js";

const CONTINUOUS = [
  ["gamma", core.gammaCdf, core.gammaQuantile, { shape: 2.5, scale: 3 }, 0, Infinity],
  ["χ²", core.chiSquaredCdf, core.chiSquaredQuantile, { df: 3 }, 0, Infinity],
  ["t", core.studentTCdf, core.studentTQuantile, { df: 0.5 }, -Infinity, Infinity],
  ["F", core.fCdf, core.fQuantile, { df1: 3, df2: 7 }, 0, Infinity],
  ["beta", core.betaCdf, core.betaQuantile, { a: 2, b: 0.5 }, 0, 1],
] as const;

describe.each(CONTINUOUS)("the %s distribution", (name, cdf, quantile, parameters, least, most) => {
  test("has its limits at and beyond the ends, and NaN gives NaN", () => {
    const x = [-Infinity, least - 1, least, most, most + 1, Infinity, NaN];
    expect(Array.from(cdf(x, parameters))).toEqual([0, 0, 0, 1, 1, 1, NaN]);
    expect(Array.from(cdf(x, { ...parameters, tail: "upper" }))).toEqual([1, 1, 1, 0, 0, 0, NaN]);
    expect(Array.from(quantile([0, 1, NaN], parameters))).toEqual([least, most, NaN]);
    expect(Array.from(quantile([0, 1], { ...parameters, tail: "upper" }))).toEqual([most, least]);
  });

  test("takes arrays of one length, and writes in place", () => {
    const [key, value] = Object.entries(parameters)[0];
    const out = Float64Array.of(0.25, 0.75, 0.5);
    expect(cdf(out, { ...parameters, [key]: [value, 2 * value, NaN], out })).toBe(out);
    expect(Array.from(out)).toEqual([cdf(0.25, parameters), cdf(0.75, { ...parameters, [key]: 2 * value }), NaN]);
    expect(() => cdf(out, { ...parameters, [key]: [1, 2] })).toThrow(`${key} must have length 3`);
  });

  test("refuses a bad argument by name", () => {
    for (const key of Object.keys(parameters)) {
      expect(() => cdf(0.5, { ...parameters, [key]: [1, 0] })).toThrow(`${key}[1] must be positive`);
    }
    expect(() => quantile(1.5, parameters)).toThrow("p must be from 0 to 1");
    expect(() => cdf(0.5, { ...parameters, rate: 2 })).toThrow(core.ArgumentError);
    expect(() => cdf(0.5, { ...parameters, tail: name === "t" ? "both" : "confidence" })).toThrow(/^tail must be/);
    expect(() => cdf(0.5)).toThrow(core.ArgumentError);
  });

  test("has quantiles that bracket p, for parameters of any size", () => {
    const [random, misses] = [new Random(1), []];
    for (let trial = 0; trial < Number(process.env.QUANTILE_TRIALS ?? 1500); trial++) {
      const reach = random.pick([1e2, 1e8, 1e30, name === "beta" ? 1e100 : 1e300]);
      const options = Object.fromEntries(
        Object.keys(parameters).map((key) => [key, random.logUniform(1 / reach, reach)]),
      );
      options.tail = random.pick(["lower", "upper"]);
      const p = random.pick([random.uniform(), random.logUniform(1e-20, 1), random.logUniform(1e-300, 1)]);
      const x = quantile(p, options);
      const finite = Math.max(-Number.MAX_VALUE, Math.min(x, Number.MAX_VALUE));
      const step = Math.abs(finite) * 1e-14 + 1e-323;
      const ends = Array.from(cdf([finite - step, finite + step], options));
      const isBracketed = Math.min(...ends) <= p * (1 + 1e-13) && Math.max(...ends) >= p * (1 - 1e-13);
      if (!isBracketed) misses.push(`${JSON.stringify({ p, ...options })} gives ${x}, between ${ends}`);
    }
    expect(misses.slice(0, 5)).toEqual([]);
  });
});

test("Student's t has two-sided tails", () => {
  // With two degrees of freedom, P(|T| ≤ t) = t/√(2 + t²).
  expectUlps(core.studentTCdf([-0.5, 0, 4], { df: 2, tail: "confidence" }), [1 / 3, 0, 4 / Math.sqrt(18)], 4);
  expectUlps(core.studentTCdf([-0.5, 0, 1e8], { df: 2, tail: "significance" }), [2 / 3, 1, 1e-16], 4);
  expectUlps(core.studentTQuantile([1 / 3, 0], { df: 2, tail: "confidence" }), [0.5, 0], 4);
  expectUlps(core.studentTQuantile([2 / 3, 1, 1e-16], { df: 2, tail: "significance" }), [0.5, 0, 1e8], 4);
  for (const tail of ["lower", "upper"]) expect(core.studentTQuantile(0.5, { df: 7, tail })).toBe(0);
});

test("densities at the ends of their range", () => {
  expect(Array.from(core.betaPdf(0, { a: [0.5, 1, 2], b: 3 }))).toEqual([Infinity, 3, 0]);
  expect(Array.from(core.betaPdf([1, -0.1, 1.1], { a: 4, b: 1 }))).toEqual([4, 0, 0]);
  expect(Array.from(core.normalPdf([1e200, Infinity, 0], { sd: [1, 1, Infinity] }))).toEqual([0, 0, 0]);
  expectUlps(core.normalPdf([0, 100, 1e100], { log: true }), [-0.9189385332046728, -5000.918938533205, -5e199], 1);
});

describe("counts", () => {
  const k = [-1, 0, 1, 1.5, 2, 3, Infinity];

  test("may be any number", () => {
    const coin = { trials: 2, probability: 0.25 };
    expectUlps(
      core.binomialCdf(k, coin),
      [0, 9, 15, 15, 16, 16, 16].map((n) => n / 16),
      4,
    );
    expectUlps(
      core.binomialPmf(k, coin),
      [0, 9, 6, 0, 1, 0, 0].map((n) => n / 16),
      4,
    );
    const urn = { population: 5, marked: 3, sample: 3 };
    expectUlps(core.hypergeometricCdf(k, { ...urn, tail: "upper" }), [1, 1, 0.7, 0.7, 0.1, 0, 0], 4);
    expectUlps(core.hypergeometricPmf(k, urn), [0, 0, 0.3, 0, 0.6, 0.1, 0], 4);
    expectUlps(
      core.poissonCdf(k, { mean: 1 }),
      [0, 1, 2, 2, 2.5, 8 / 3, Math.E].map((n) => n / Math.E),
      4,
    );
    expectUlps(
      core.poissonPmf(k, { mean: 1 }),
      [0, 1, 1, 0, 0.5, 1 / 6, 0].map((n) => n / Math.E),
      4,
    );
  });

  test("may be certain", () => {
    expect(Array.from(core.binomialPmf([0, 1, 3], { trials: 3, probability: 0 }))).toEqual([1, 0, 0]);
    expect(Array.from(core.binomialPmf([0, 1, 3], { trials: 3, probability: 1 }))).toEqual([0, 0, 1]);
    expect(Array.from(core.poissonPmf([0, 1], { mean: 0 }))).toEqual([1, 0]);
    expect(core.hypergeometricPmf(0, { population: 0, marked: 0, sample: 0 })).toBe(1);
  });

  test("need whole parameters that fit together", () => {
    expect(() => core.binomialCdf(1, { trials: 2.5, probability: 0.5 })).toThrow("trials must be a whole number");
    const urn = { population: [9, 4], marked: 2, sample: [5, 5] };
    expect(() => core.hypergeometricCdf(1, urn)).toThrow("sample[1] must be at most the population, 4");
  });
});

test("the incomplete functions take the shapes first", () => {
  expectUlps(core.incompleteGamma(2, [0, 1]), [0, 1 - 2 / Math.E], 4);
  expectUlps(core.incompleteBeta(3, 1, 0.5, { tail: "upper" }), 0.875, 2);
  expect(() => core.incompleteGamma(2, -1)).toThrow("x must be at least 0");
  expect(() => core.incompleteBeta(1e101, 1, 0.5)).toThrow("a must be positive, and at most 1e100");
});
