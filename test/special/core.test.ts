// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the tables name the functions
import { describe, expect, test } from "vitest";
import * as core from "../../src/index.js";
import * as oneArgument from "../../src/special/one-argument.js";
import { expectUlps } from "../support/compare.js";

const { ArgumentError, carlsonRC, carlsonRD, carlsonRF, carlsonRJ, normalCdf, polygamma } = core;
const [INF, REFUSED, HALF_PI] = [Infinity, "refused", Math.PI / 2];

/** At -Infinity, -0, 0 and Infinity. */
const LIMITS = {
  airyAi: [REFUSED, 0.3550280538878172, 0.3550280538878172, 0],
  airyAiPrime: [REFUSED, -0.2588194037928068, -0.2588194037928068, -0],
  airyBi: [REFUSED, 0.6149266274460007, 0.6149266274460007, INF],
  airyBiPrime: [REFUSED, 0.4482883573538264, 0.4482883573538264, INF],
  besselI0: [INF, 1, 1, INF],
  besselI0Scaled: [0, 1, 1, 0],
  besselI1: [-INF, -0, 0, INF],
  besselI1Scaled: [-0, -0, 0, 0],
  besselJ0: [0, 1, 1, 0],
  besselJ1: [-0, -0, 0, 0],
  besselK0: [REFUSED, INF, INF, 0],
  besselK0Scaled: [REFUSED, INF, INF, 0],
  besselK1: [REFUSED, INF, INF, 0],
  besselK1Scaled: [REFUSED, INF, INF, 0],
  besselY0: [REFUSED, -INF, -INF, 0],
  besselY1: [REFUSED, -INF, -INF, 0],
  cosineIntegral: [REFUSED, -INF, -INF, 0],
  dawson: [-0, -0, 0, 0],
  digamma: [NaN, NaN, NaN, INF],
  erf: [-1, -0, 0, 1],
  erfc: [2, 1, 1, 0],
  exponentialIntegral: [-INF, INF, INF, 0],
  fresnelC: [-0.5, -0, 0, 0.5],
  fresnelS: [-0.5, -0, 0, 0.5],
  gamma: [NaN, -INF, INF, INF],
  log1p: [REFUSED, -0, 0, INF],
  logGamma: [INF, INF, INF, INF],
  sineIntegral: [-HALF_PI, -0, 0, HALF_PI],
};

function attempt(f: (x: number) => number, x: number) {
  try {
    return f(x);
  } catch (thrown) {
    return thrown instanceof ArgumentError ? REFUSED : thrown;
  }
}

describe.each(Object.keys(oneArgument))("%s", (name) => {
  const f = core[name];

  test("has its limits at the zeros and infinities", () => {
    expect([-INF, -0, 0, INF].map((x) => attempt(f, x))).toEqual(LIMITS[name]);
  });

  test("is a number in every binade, unless that is a pole", () => {
    const points = Array.from({ length: 2098 }, (_, i) => 1.37 * 2 ** (i - 1074)).concat(Number.MAX_VALUE);
    const isPole = (x) => /gamma/.test(name) && x < 0 && Number.isInteger(x);
    const signed = LIMITS[name][0] === REFUSED ? points : points.flatMap((x) => [x, -x]);
    expect(signed.filter((x) => Number.isNaN(f(x)) && !isPole(x))).toEqual([]);
  });

  test("maps an array, in place if asked, and NaN to NaN", () => {
    const x = Float64Array.of(0.25, NaN, 40);
    const expected = Float64Array.of(f(0.25), NaN, f(40));
    expect(f([...x])).toEqual(expected);
    expect(f(x, { out: x })).toBe(x);
    expect(x).toEqual(expected);
    expect(f(NaN)).toBeNaN();
  });
});

test("a result survives JSON", () => expect(JSON.stringify(core.gamma([1, 5]))).toBe("[1,24]"));

test.each([
  [() => core.besselK0([1, -2]), "x[1] must be at least 0, but is -2"],
  [() => core.log1p(-2), "x must be at least -1, but is -2"],
  [() => core.airyAi(-2e18), "x must be at least -1e18"],
  [() => core.erf("1"), 'x must be a number or an array of numbers, but is "1"'],
  [() => core.erf(1, { tail: "upper" }), 'the name of an option must be one of "out"'],
  [() => core.erf([1, 2], { out: new Float64Array(3) }), "out must be a Float64Array of length 2"],
  [() => polygamma(1.5, 2), "order must be a whole number from 0 to 100, but is 1.5"],
  [() => polygamma(101, 2), "order must be a whole number from 0 to 100"],
  [() => carlsonRF([1, 2], [1, 2, 3], 1), "y must have length 2"],
  [() => carlsonRJ(1, 1, -1, 1), "z must be at least 0"],
  [() => normalCdf(1, { sd: 0 }), "sd must be positive"],
  [() => normalCdf(1, { tail: "both" }), "tail must be one of"],
])("refuses bad input: %#", (call, message) => {
  expect(call).toThrow(ArgumentError);
  expect(call).toThrow(message);
});

test("poles, overflow and underflow", () => {
  expect([core.gamma(-3), core.logGamma(-3), core.gamma(171.7), core.gamma(-200.5)]).toEqual([NaN, INF, INF, -0]);
  expect(polygamma([1, 2], -3)).toEqual(Float64Array.of(INF, NaN));
  expect(polygamma([1, 2, 100], 1e-160)).toEqual(Float64Array.of(INF, -INF, -INF));
  expect(polygamma([1, 2, 100], -1e-160)).toEqual(Float64Array.of(INF, INF, INF));
  expect(polygamma([1, 3], 2 ** 1000)).toEqual(Float64Array.of(2 ** -1000, 0));
});

test("Carlson's integrals where they diverge, vanish or leave the range", () => {
  expect([carlsonRC(1, 0), carlsonRF(0, 1, 0), carlsonRD(1, 1, 0), carlsonRJ(0, 0, 1, 1)]).toEqual([
    INF,
    INF,
    INF,
    INF,
  ]);
  expect([carlsonRC(0, -1), carlsonRC(1, -INF), carlsonRF(1, INF, 1), carlsonRJ(1, 1, 1, INF)]).toEqual([0, 0, 0, 0]);
  expect([carlsonRD(1e-300, 1e-300, 1e-300), carlsonRD(1e300, 1e300, 1e300)]).toEqual([INF, 0]);
  expect([carlsonRD(1e300, 1, 1e-300), carlsonRJ(1, 1, 1e200, -1e-20)]).toEqual([NaN, NaN]);
  // RC(x, -x) = asinh(1)/√(2x), where x - y overflows.
  expectUlps(carlsonRC(2 ** 1023, -(2 ** 1023)), Math.asinh(1) * 2 ** -512, 1);
});

test("the Normal probability does not round its deviate, at any scale", () => {
  // mpmath, at (0.1 - 110.3)/3 exactly. A rounded deviate would cost hundreds of ulps.
  for (const scale of [1, 2 ** 1010, 2 ** -1010]) {
    expectUlps(normalCdf(0.1 * scale, { mean: 110.3 * scale, sd: 3 * scale }), 1.072884340340028e-295, 4);
  }
  expectUlps(normalCdf(-1.5e308, { mean: 1.5e308, sd: 1.5e308 }), 0.02275013194817921, 4);
  expect(normalCdf([-INF, 3, INF, NaN], { mean: 3, tail: "upper" })).toEqual(Float64Array.of(1, 0.5, 0, NaN));
  expect(normalCdf(1, { sd: [5e-324, INF] })).toEqual(Float64Array.of(1, 0.5));
});
