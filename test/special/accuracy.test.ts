import { expect, test } from "vitest";
import { SPECIAL_FUNCTIONS } from "../../bench/accuracy/functions.js";
import { carlsonRC, carlsonRD, carlsonRF, carlsonRJ, gamma, polygamma } from "../../src/index.js";
import { expectWithinUnits, regionsOf } from "../elementary/truth.js";
import { expectClose, expectUlps } from "../support/compare.js";

const GOLDEN = regionsOf("special/values");

test("each function of the sweep has golden values", () => {
  expect(GOLDEN.map(([name]) => name)).toEqual(Object.keys(SPECIAL_FUNCTIONS));
});

test.each(GOLDEN)("%s matches mpmath in each region, and on both sides of each branch", (name, rows) => {
  const { compute, budget } = SPECIAL_FUNCTIONS[name];
  const results = rows.map((row) => compute(...row.slice(0, -3)));
  expectWithinUnits(results, rows, budget);
});

test("Γ gives each factorial that a double holds exactly", () => {
  for (let n = 1, factorial = 1; n <= 23; factorial *= n++) expect(gamma(n)).toBe(factorial);
});

test("Carlson's integrals match closed forms, and principal values of both signs", () => {
  expectUlps([carlsonRC(0, 0.25), carlsonRC(2.25, 2), carlsonRC(0.25, -2)], [Math.PI, Math.LN2, Math.LN2 / 3], 1);
  expectUlps([carlsonRF(0, 1, 1), carlsonRD(0, 1, 1)], [Math.PI / 2, (3 * Math.PI) / 4], 1);
  expectClose([carlsonRJ(2, 3, 4, -0.5), carlsonRJ(2, 3, 4, -5)], [0.24723819703052, -0.12711230042964], {
    absolute: 1e-14,
  });
});

test("a principal value matches mpmath beside its zero", () => {
  expectUlps(carlsonRJ(2, 3, 4, -1.2522), -6.795920234363634e-7, 8);
});

test("the derivatives of ψ far below 0, where the reflection's two poles cancel exactly", () => {
  // ψ^(k)(½ - n) = ψ^(k)(½ + n) for even k, which is -(k - 1)!/n^k to a relative 1/n².
  const n = 2 ** 40;
  expectUlps(polygamma([2, 4, 6], 0.5 - n), [-1 / n ** 2, -6 / n ** 4, -120 / n ** 6], 1);
});
