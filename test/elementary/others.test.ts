// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: the tables name the functions
import { expect, test } from "vitest";
import * as elementary from "../../src/base/elementary/scalar.js";
import { expectUlps } from "../support/compare.js";
import { expectWithinUnits, regionsOf } from "./truth.js";

const { cos, cosPi, expm1, log1p, pow, sin, sinPi, timesExp } = elementary;

test.each(regionsOf("elementary/others"))("%s is within 0.8 ulp of mpmath", (name, rows) => {
  const results = rows.map((row) => elementary[name](...row.slice(0, -3)));
  expectWithinUnits(results, rows, 0.8);
});

test("zeros, infinities and NaN give what the language specifies for Math", () => {
  const special = [0, -0, Infinity, -Infinity, NaN];
  for (const [name, ours] of Object.entries({ sin, cos, expm1, log1p })) {
    expect(
      special.map((x) => ours(x)),
      name,
    ).toEqual(special.map((x) => Math[name](x)));
  }
  expect([-1, -2].map((x) => log1p(x))).toEqual([-Infinity, NaN]);
  const bases = [...special, 1, -1, 4, -4, 0.25, -0.25];
  const exponents = [...special, 1, -1, 2, -2, 3, -3, 0.5, -0.5, 1e308, -1e308];
  for (const x of bases)
    expect(
      exponents.map((y) => pow(x, y)),
      `base ${x}`,
    ).toEqual(exponents.map((y) => x ** y));
});

test("multiples of π/2 are exact", () => {
  const points = [-1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2 ** 51 + 0.5, 2 ** 52 + 1, 1e300];
  expect(points.map((x) => sinPi(x))).toEqual([1, 0, -1, 0, 1, 0, -1, 1, 0, 0]);
  expect(points.map((x) => cosPi(x))).toEqual([0, -1, 0, 1, 0, -1, 0, 0, -1, 1]);
  expect([sinPi(Infinity), cosPi(NaN)]).toEqual([NaN, NaN]);
});

test("a low part counts where the high part is a zero", () => expectUlps(sinPi(1, 2 ** -70), -Math.PI * 2 ** -70, 1));

test("a factor brings an exponential that is out of range back", () => {
  expectUlps(
    [timesExp(2 ** -900, 1000, 0), timesExp(2 ** 900, -1000, 0)],
    [2.3306969383418808e163, 4.2905621213516776e-164],
    1,
  );
});
