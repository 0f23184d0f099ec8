import { expect, test } from "vitest";
import { ArgumentError } from "../../src/base/errors.js";
import { gammaPdf } from "../../src/distributions/gamma/index.js";
import { expectUlps } from "../support/compare.js";

test("numbers give a number, and the scale defaults to 1: closed form x·e^-x", () => {
  const density = gammaPdf(3, { shape: 2 });
  expect(density).toBeTypeOf("number");
  expectUlps(density, 3 * Math.exp(-3), 8);
});

test("any array gives a Float64Array, and an empty one gives no results", () => {
  expect(gammaPdf(0, { shape: 1, scale: [2, 4] })).toEqual(Float64Array.of(0.5, 0.25));
  expect(gammaPdf(Int32Array.of(0, -1), { shape: 1 })).toEqual(Float64Array.of(1, 0));
  expect(gammaPdf({ length: 1, 0: 0 }, { shape: 1 })).toEqual(Float64Array.of(1));
  expect(gammaPdf([], { shape: [1, 2] })).toEqual(new Float64Array(0));
});

test("returns the caller's out, which may be the input", () => {
  const x = Float64Array.of(0, -1);
  expect(gammaPdf(x, { shape: 1, scale: 2, out: x })).toBe(x);
  expect([...x]).toEqual([0.5, 0]);
});

test.each([
  [0, 0.5, 4, Infinity],
  [0, 1, 4, 0.25],
  [-0, 1, 1, 1],
  [0, 2, 4, 0],
  [-1, 0.5, 1, 0],
  [-Infinity, 2, 1, 0],
  [1, 3, 1e-310, 0],
  [Infinity, 2, 1, 0],
  [Infinity, 1e9, 1, 0],
  [1, Infinity, 1, 0],
  [1, 0.5, Infinity, 0],
  [0, 1, Infinity, 0],
  [0, 0.5, Infinity, Infinity],
  [Infinity, Infinity, Infinity, 0],
  [NaN, 2, 1, NaN],
  [NaN, Infinity, 1, NaN],
])("x %d, shape %d, scale %d has the limit %d, and its logarithm", (x, shape, scale, limit) => {
  expect(gammaPdf(x, { shape, scale })).toBe(limit);
  expect(gammaPdf(x, { shape, scale, log: true })).toBe(Math.log(limit));
});

test("at 0 with shape 1 the logarithm is -log(scale), also where 1/scale overflows", () => {
  expectUlps(gammaPdf(0, { shape: 1, scale: 2 ** -1070, log: true }), 1070 * Math.LN2, 2);
});

test.each([
  [1, { shape: 0 }, "shape must be positive, but is 0"],
  [1, { shape: [1, NaN] }, "shape[1] must be positive, but is NaN"],
  [1, { shape: 1, scale: [-2] }, "scale[0] must be positive, but is -2"],
  [1, {}, "shape must be a number or an array of numbers, but is undefined"],
  ["1", { shape: 1 }, 'x must be a number or an array of numbers, but is "1"'],
  [[1, null], { shape: 1 }, "x[1] must be a number, but is null"],
  [1, { shape: 1, log: 1 }, "log must be one of false, true, but is 1"],
  [[1, 2], { shape: 1, out: new Float64Array(3) }, "out must be a Float64Array of length 2"],
  [1, { shape: 1, rate: 2 }, 'option must be one of "shape", "scale", "log", "out", but is "rate"'],
  [1, undefined, "options must be an object, but is undefined"],
])("refuses %j with %j", (x, options, message) => {
  const call = () => gammaPdf(x as never, options as never);
  expect(call).toThrow(ArgumentError);
  expect(call).toThrow(message);
});

test("a bad parameter late in a long array leaves out untouched", () => {
  const x = new Float64Array(2000).fill(1);
  const shape = x.map((_, i) => 1999 - i);
  expect(() => gammaPdf(x, { shape, out: x })).toThrow("shape[1999]");
  expect(new Set(x)).toEqual(new Set([1]));
});
