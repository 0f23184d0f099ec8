import { expect, test } from "vitest";
import { ArgumentError } from "../../src/base/errors.js";
import { normalQuantile } from "../../src/distributions/normal/index.js";

test("numbers give a number, and the median is +0 in both tails", () => {
  expect(normalQuantile(0.5)).toBe(0);
  expect(normalQuantile(0.5, { tail: "upper" })).toBe(0);
});

test("any array gives a Float64Array, and an empty one gives no results", () => {
  expect(normalQuantile(0.5, { mean: [1, 2] })).toEqual(Float64Array.of(1, 2));
  expect(normalQuantile([], { sd: [1, 2] })).toEqual(new Float64Array(0));
});

test("returns the caller's out, which may be the input", () => {
  const p = Float64Array.of(0.5, 1);
  expect(normalQuantile(p, { mean: 3, out: p })).toBe(p);
  expect([...p]).toEqual([3, Infinity]);
});

test.each([
  ["lower", -Infinity, Infinity],
  ["upper", Infinity, -Infinity],
  ["confidence", 7, Infinity],
  ["significance", Infinity, 7],
])("p = 0 and 1 give the limits of the %s tail", (tail, atZero, atOne) => {
  expect([...normalQuantile([0, 1], { tail, mean: 7 })]).toEqual([atZero, atOne]);
});

test.each([
  [0.5, 7, Infinity, 7],
  [0.3, 7, Infinity, -Infinity],
  [1e-9, Infinity, 1e308, Infinity],
  [0.3, Infinity, Infinity, NaN],
  [0.3, NaN, 1, NaN],
])("p %d, mean %d, sd %d gives the limit %d", (p, mean, sd, limit) => {
  expect(normalQuantile(p, { mean, sd })).toBe(limit);
});

test.each([
  [1.5, {}, "p must be from 0 to 1, but is 1.5"],
  [[0.5, NaN], {}, "p[1] must be from 0 to 1, but is NaN"],
  [0.5, { sd: 0 }, "sd must be positive, but is 0"],
  [0.5, { mean: "0" }, 'mean must be a number or an array of numbers, but is "0"'],
  [0.5, { tail: "both" }, 'tail must be one of "lower", "upper", "confidence", "significance", but is "both"'],
  [[0.5], { out: [0] }, "out must be a Float64Array of length 1"],
  [0.1, { sigma: 2 }, 'option must be one of "mean", "sd", "tail", "out", but is "sigma"'],
  [0.5, null, "options must be an object, but is null"],
])("refuses %j with %j", (p, options, message) => {
  const call = () => normalQuantile(p as never, options as never);
  expect(call).toThrow(ArgumentError);
  expect(call).toThrow(message);
});
