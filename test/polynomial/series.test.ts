import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import {
  ChebyshevSeries,
  ChebyshevSurface,
  interpolateChebyshev,
  interpolateChebyshevSurface,
} from "../../src/index.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { blank, cl, doubledFirst, fl, UNTOUCHED } from "./support.js";

const near = (expected) => ({ absolute: 1e-14 * largest(expected) });
const spaced = (values, stride, filler) => times((values.length - 1) * stride + 2, (i) => values[i / stride] ?? filler);

describe.each(golden("polynomial/series").cases)("mpmath's series on $domain", (given) => {
  const { coefficients, domain, points, derivatives, integrals } = given;
  const [series, np1] = [new ChebyshevSeries({ coefficients, domain }), coefficients.length];
  const valuesOf = (count, a, stride) =>
    points.map((x) => {
      const result = nag.ref();
      expect(fl(nag.e02akf, count, ...domain, a, stride, a.length, x, result)).toBe(0);
      return result.value;
    });

  test("has the core's values, derivatives and integrals", () => {
    for (const [order, values] of derivatives.entries())
      expectClose(series.derivative(order).evaluate(points), values, near(values));
    expectClose(
      points.map((to) => series.integral({ to })),
      integrals,
      near(integrals),
    );
    expectClose(
      series.antiderivative({ start: 2 }).evaluate(points),
      integrals.map((value) => value + 2),
      near([2, ...integrals]),
    );
  });

  test("has compat's, with strides that skip NaN and leave the gaps alone", () => {
    const a = spaced(doubledFirst(coefficients), 3, NaN);
    const [patm1, adif, aintc] = [nag.ref(), blank(2 * np1), blank(2 * np1 + 2)];
    expectClose(valuesOf(np1, a, 3), derivatives[0], near(derivatives[0]));
    expect(fl(nag.e02ahf, np1, ...domain, a, 3, a.length, patm1, adif, 2, adif.length)).toBe(0);
    expectClose(valuesOf(np1, adif, 2), derivatives[1], near(derivatives[1]));
    expectClose(patm1.value, derivatives[0][0], near(derivatives[0]));
    expect(adif[2 * np1 - 2]).toBe(0);
    expect(cl(nag.e02ajc, np1 - 1, ...domain, a, 3, 0, aintc, 2)).toBe(0);
    expectClose(valuesOf(np1 + 1, aintc, 2), integrals, near(integrals));
    for (const out of [adif, aintc]) expect(out.filter((_, i) => i % 2 === 1)).toEqual(blank(out.length / 2));
  });

  test.each([
    [1, 1],
    [1, 2],
    [2, 1],
  ])("is integrated and differentiated in place, from stride %i to %i and back", (first, second) => {
    const a = blank(2 * np1 + 2);
    a.set(spaced(doubledFirst(coefficients), first, UNTOUCHED));
    expect(fl(nag.e02ajf, np1, ...domain, a, first, a.length, 0, a, second, a.length)).toBe(0);
    expectClose(valuesOf(np1 + 1, a, second), integrals, near(integrals));
    expect(fl(nag.e02ahf, np1 + 1, ...domain, a, second, a.length, nag.ref(), a, first, a.length)).toBe(0);
    // Every coefficient has been rounded, which adds an error in proportion to their sum.
    expectClose(valuesOf(np1, a, first), derivatives[0], {
      absolute: near(derivatives[0]).absolute + 2e-15 * coefficients.reduce((sum, c) => sum + Math.abs(c), 0),
    });
  });
});

describe("interpolation at the extrema", () => {
  test("gives exp the coefficients 2·Iₖ(1), and its values on any domain", () => {
    const bessel = [1.2660658777520084, 2 * 0.565159103992485, 2 * 0.13574766976703828, 2 * 0.022168424924331902];
    expectClose(interpolateChebyshev(Math.exp, { degree: 20 }).coefficients.subarray(0, 4), bessel, near(bessel));
    const series = interpolateChebyshev(Math.sqrt, { degree: 67, domain: [0.1, 0.7] });
    expectClose(series.evaluate([0.1, 0.25, 0.7]), [0.1, 0.25, 0.7].map(Math.sqrt), near([1]));
    expect([...interpolateChebyshev((x) => x, { degree: 0, domain: [2, 4] }).coefficients]).toEqual([3]);
  });

  test.each([1, 2, 5, 12])("in e02af takes values from x = 1 down, and finds each Tₖ up to degree %i", (n) => {
    for (let k = 0; k <= n; k++) {
      const [f, a] = [[...times(n + 1, (j) => Math.cos((k * j * Math.PI) / n)), NaN], blank(n + 2)];
      expect(fl(nag.e02aff, n + 1, f, a)).toBe(0);
      expectClose(a, [...doubledFirst(times(n + 1, (j) => Number(j === k))), UNTOUCHED], near([1]));
    }
  });
});

describe("a surface", () => {
  const domain = { x: [0, 2], y: [1, 4] };
  const surface = interpolateChebyshevSurface((x, y) => x ** 3 * y ** 2 + y, { degrees: [3, 2], domain });
  const close = { absolute: 1e-12 };

  test("has the values, derivatives and integrals of its closed form", () => {
    expectClose(surface.evaluate([0, 1, 2], 3), [3, 12, 75], close);
    expectClose(surface.evaluate(3, 0.5, { extrapolate: true }), 7.25, close);
    expectClose(
      [
        [1, 0],
        [0, 1],
        [2, 1],
        [4, 0],
      ].map((orders) => surface.derivative(orders).evaluate(2, 3)),
      [108, 49, 72, 0],
      close,
    );
    expectClose([surface.integral(), surface.integral({ x: [1, 0], y: [1, 2] })], [99, -7 / 12 - 1.5], close);
  });

  test("in e02cb counts edge coefficients half, and sets only the points from mfirst", () => {
    const [a, ff] = [[24, 12, 16, 8, 4, 2, NaN], blank(4)];
    expect(fl(nag.e02cbf, 2, 3, 2, 1, [NaN, 4, 3, NaN], 0, 4, 0.5, 0, 2, ff, a, 7, [], 3)).toBe(0);
    expect([...ff]).toEqual([UNTOUCHED, 8, 4.5, UNTOUCHED]);
  });

  test.each([
    ["y[1] must be in the domain [1, 4]", () => surface.evaluate(1, [2, 5])],
    ["x[0] must be in the domain [0, 2]", () => surface.integral({ x: [-1, 1] })],
    ["orders[1] must be a whole number", () => surface.derivative([0, -1])],
    ["coefficients[1] must have length 2", () => new ChebyshevSurface({ coefficients: [[1, 2], [3]] })],
    ["domain[1] must be above domain[0]", () => new ChebyshevSeries({ coefficients: [1], domain: [1, 1] })],
    ["the name of an option", () => new ChebyshevSeries({ coefficients: [1], range: [0, 1] })],
    ["coefficients must have at least one", () => new ChebyshevSeries({ coefficients: [] })],
    ["f(0) must be a finite number", () => interpolateChebyshev(Math.log, { degree: 3, domain: [0, 1] })],
  ])("or a series says: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});

test("a domain whose width overflows still maps to [-1, 1]", () => {
  expect(new ChebyshevSeries({ coefficients: [0, 1], domain: [-(2 ** 1022), 3 * 2 ** 1022] }).evaluate(2 ** 1023)).toBe(
    0.5,
  );
});

describe("compat's codes", () => {
  const [a, eps] = [[2, 1, 0, 0], Number.EPSILON];

  test("let e02ae pass 1 by four units of rounding, and beyond that set p to 0", () => {
    const p = nag.ref(5);
    expect([fl(nag.e02aef, 2, a, -1 - 2 * eps, p), p.value]).toEqual([0, -2 * eps]);
    for (const xcap of [1 + 3 * eps, NaN]) expect([fl(nag.e02aef, 2, a, xcap, p), p.value]).toEqual([1, 0]);
  });

  const line = (changes) =>
    Object.values({ mfirst: 1, mlast: 1, k: 1, l: 1, x: [0], xmin: 0, xmax: 1, y: 0, ymin: 0, ymax: 1, ...changes });
  test.each([
    ["e02aef", 2, (out) => [0, a, 0, out]],
    ["e02aff", 1, (out) => [1, a, out]],
    ["e02akf", 1, (out) => [0, 0, 1, a, 1, 4, 0, out]],
    ["e02akf", 1, (out) => [2, 1, 1, a, 1, 4, 1, out]],
    ["e02akf", 1, (out) => [2, 0, 1, a, 0, 4, 0, out]],
    ["e02akf", 1, (out) => [2, 0, 1, a, 3, 3, 0, out]],
    ["e02akf", 2, (out) => [2, 0, 1, a, 1, 4, 1 + eps, out]],
    ["e02ahf", 1, (out) => [2, 0, 1, a, 1, 4, out, out, 0, 4]],
    ["e02ahf", 1, (out) => [2, 0, 1, a, 1, 4, out, out, 2, 2]],
    ["e02ajf", 1, (out) => [2, 0, 1, a, 1, 4, 0, out, 1, 2]],
    ["e02cbf", 1, (out) => [...line({ mfirst: 2 }), out, a, 4, [], 2]],
    ["e02cbf", 1, (out) => [...line({ mfirst: 0 }), out, a, 4, [], 2]],
    ["e02cbf", 1, (out) => [...line(), out, a, 3, [], 2]],
    ["e02cbf", 1, (out) => [...line(), out, a, 4, [], 1]],
    ["e02cbf", 2, (out) => [...line({ y: 2 }), out, a, 4, [], 2]],
    ["e02cbf", 3, (out) => [...line({ mlast: 2, x: [0, 2] }), out, a, 4, [], 2]],
  ])("include, from %s, code %i with nothing written (%#)", (name, code, args) => {
    const out = blank(4);
    expect([fl(Reflect.get(nag, name), ...args(out)), out]).toEqual([code, blank(4)]);
  });
});
