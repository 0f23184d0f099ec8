import { describe, expect, test } from "vitest";
import { WASM } from "../../src/base/elementary/elementary.generated.js";
import { exp, log } from "../../src/base/elementary/scalar.js";
import { Kernel } from "../../src/base/kernel.js";
import { expectWithinUnits, regionsOf } from "./truth.js";

describe("exp", () => {
  test.each(regionsOf("elementary/exp"))("matches mpmath: %s", (region, rows) => {
    const results = rows.map(([x]) => exp(x));
    expectWithinUnits(results, rows, region === "subnormal result" ? 0.76 : 0.52);
  });

  test.each([
    [0, 1],
    [-0, 1],
    [5e-324, 1],
    [709.782712893384, 1.7976931348622732e308],
    [709.7827128933841, Infinity],
    [Number.MAX_VALUE, Infinity],
    [Infinity, Infinity],
    [-745.1332191019411, 5e-324],
    [-745.1332191019412, 0],
    [-Number.MAX_VALUE, 0],
    [-Infinity, 0],
    [NaN, NaN],
  ])("at the edge %d gives the correctly rounded %d", (x, expected) => expect(exp(x)).toBe(expected));
});

describe("log", () => {
  test.each(regionsOf("elementary/log"))("matches mpmath: %s", (_, rows) => {
    const results = rows.map(([x]) => log(x));
    expectWithinUnits(results, rows, 0.51);
  });

  test.each([
    [1, 0],
    [0, -Infinity],
    [-0, -Infinity],
    [5e-324, -744.4400719213812],
    [Number.MAX_VALUE, 709.782712893384],
    [Infinity, Infinity],
    [-5e-324, NaN],
    [-Infinity, NaN],
    [NaN, NaN],
  ])("at the edge %d gives the correctly rounded %d", (x, expected) => expect(log(x)).toBe(expected));
});

test("exp and log have the bits of the kernels' own, so the limits above hold for those too", () => {
  const { exponential, logarithm } = new Kernel(WASM).borrow(0).run;
  const sampled = ["exp", "log"].flatMap((name) => regionsOf(`elementary/${name}`).flatMap(([, rows]) => rows));
  const grid = Array.from({ length: 30_000 }, (_, i) => i / 19.7 - 760);
  const points = [...sampled.map(([x]) => x), ...grid, ...grid.map(exp), 0, -0, Infinity, -Infinity, NaN];
  expect(points.filter((x) => !Object.is(exp(x), exponential(x)) || !Object.is(log(x), logarithm(x)))).toEqual([]);
});
