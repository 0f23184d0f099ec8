/** The conventions for arrays that all of the core shares. */
import { deepStrictEqual } from "node:assert";
import { describe, expect, test } from "vitest";
import { elementwise, POSITIVE } from "../../src/base/elementwise.js";
import { columnCount, readRows, squareOrder } from "../../src/base/rows.js";
import { serialisable } from "../../src/base/serialisable.js";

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
