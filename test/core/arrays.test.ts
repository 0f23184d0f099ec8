/** The conventions for arrays that all of the core shares. */
import { deepStrictEqual } from "node:assert";
import { describe, expect, test } from "vitest";
import { elementwise, POSITIVE } from "../../src/base/elementwise.js";
import { columnCount, readRows, squareOrder } from "../../src/base/rows.js";
import { serialisable } from "../../src/base/serialisable.js";
import * as core from "../../src/index.js";
import { expectClose } from "../support/compare.js";

describe("the core", () => {
  const t = [0, 1, 2, 3];
  const grid = t.map((x) => t.map((y) => x + 10 * y));
  const surface = core.interpolateSurface({ x: t, y: t, z: grid });
  const { spline } = core.fitSpline({ x: t, y: t });

  test.each([
    ["gammaPdf", () => core.gammaPdf(t, { shape: 2 })],
    ["normalQuantile", () => core.normalQuantile([0.5])],
    ["multivariateNormal", () => core.multivariateNormal({ mean: [0], variances: [1] }).pdf(t)],
    ["fitL1", () => core.fitL1({ a: t, b: t })],
    ["fitSurface", () => core.fitSurface({ x: t, y: t, z: t })],
    ["a spline", () => [spline, spline.knots, spline.coefficients, spline.evaluate(t), spline.derivatives(1)]],
    ["a surface", () => [surface.xKnots, surface.coefficients, surface.evaluate(t, t), surface.evaluateGrid(t, t)]],
  ])("writes the arrays of %s as plain ones", (_name, call) => {
    const text = JSON.stringify(call());
    expect(text).toContain("[");
    expect(text).not.toContain('"0":');
  });

  test("writes an L1 fit and its iterates whole", () => {
    const seen: string[] = [];
    const fit = core.fitL1({ a: [1], b: [2], onIteration: (iterate) => seen.push(JSON.stringify(iterate)) });
    expect(seen).toEqual(['{"x":[2],"norm":0,"steps":1,"active":[0]}']);
    expect(JSON.stringify(fit)).toBe('{"status":"optimal","x":[2],"norm":0,"steps":1,"active":[0],"rank":1}');
    deepStrictEqual(fit.x, Float64Array.of(2));
  });

  test("takes a surface's values and coefficients as rows", () => {
    expect(surface).toEqual(core.interpolateSurface({ x: t, y: t, z: grid.flat() }));
    const rows = t.map((i) => surface.coefficients.subarray(4 * i, 4 * i + 4));
    expect(new core.Surface({ ...surface, coefficients: rows })).toEqual(surface);
  });

  test("evaluates a surface with a number for one coordinate", () => {
    expectClose(surface.evaluate(t, 2), [20, 21, 22, 23], { relative: 1e-14 });
    expectClose(surface.evaluate(1, t), grid[1], { relative: 1e-14 });
    expect(() => surface.evaluate(4, t)).toThrow("x must be in the domain");
  });
});

test("a result is written as plain arrays, and stays deep-equal to one that is not", () => {
  const make = () => ({
    x: Float64Array.of(2, 3),
    parts: [{ active: Int32Array.of(1) }],
    status: "optimal",
    none: null,
  });
  const result = serialisable(make());
  expect(JSON.stringify({ ...result })).toBe('{"x":[2,3],"parts":[{"active":[1]}],"status":"optimal","none":null}');
  deepStrictEqual(result, make());
  deepStrictEqual(structuredClone(result), make());
  expect(result).toStrictEqual(make());
});

describe("a matrix", () => {
  const flat = [1, 2, 3, 4, 5, 6];
  const nested = [flat.slice(0, 3), Float64Array.from(flat.slice(3))];

  test.each([[flat], [nested]])("is read as rows or flat", (matrix) => {
    expect(columnCount("a", matrix, 2)).toBe(3);
    expect(readRows("a", matrix, 2, 3)).toEqual(Float64Array.from(flat));
  });

  test.each([
    ["a[1] must have length 2", () => readRows("a", [[1, 2], [3]], 2, 2)],
    ["a[0][1] must be finite", () => readRows("a", [[1, NaN]], 1, 2)],
    ["a must have 3 rows", () => readRows("a", nested, 3, 2)],
    ["a must have length 4", () => readRows("a", flat, 2, 2)],
    ["a must hold 4 rows of equal length", () => columnCount("a", flat, 4)],
    ["a must be square", () => squareOrder("a", flat)],
    ["a must be an array of rows", () => squareOrder("a", 3)],
  ])("is refused with: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});

describe("an element-wise function", () => {
  // Unlike Math.max, it would lose a NaN.
  const maximum = (a, b) => [a, b][Number(b > a)];
  const larger = (x, y, out?) => elementwise(maximum, { x, y }, out, { y: POSITIVE });

  test("gives a number for numbers, and otherwise an array", () => {
    expect(larger(1, 2)).toBe(2);
    expect(JSON.stringify(larger([1, 3], 2))).toBe("[2,3]");
    expect(larger(1, [])).toEqual(new Float64Array(0));
    const x = Float64Array.of(1, 5);
    expect(larger(x, [2, 4], x)).toBe(x);
    expect([...x]).toEqual([2, 5]);
  });

  test("gives NaN in the elements that have one", () => {
    expect([...larger([NaN, 3, 3], [1, NaN, 1])]).toEqual([NaN, NaN, 3]);
  });

  test.each([
    ["y must have length 2", () => larger([1, 2], [1])],
    ["y[1] must be positive, but is 0", () => larger(1, [1, 0])],
    ["y must be positive, but is -1", () => larger(1, -1)],
    ["x must be a number or an array of numbers", () => larger("1", 1)],
    ["out must be a Float64Array of length 2", () => larger([1, 2], 1, new Float64Array(3))],
  ])("refuses with: %s", (message, call) => {
    expect(call).toThrow(message);
  });
});
