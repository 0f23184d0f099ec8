import { describe, expect, test } from "vitest";
import {
  g01kkc,
  g01kkf,
  Nag_TRUE,
  NagHardFailure,
  NE_ARRAY_SIZE,
  NE_BAD_PARAM,
  NE_NOERROR,
  NW_IVALID,
  ref,
  setUnitWriter,
} from "../../compat/index.js";
import { failure, outputs, quietIfail, SENTINEL } from "../recycling/forms.js";
import { expectUlps } from "../support/compare.js";

describe("scalar errors leave the outputs untouched, lowest code first, before any misuse", () => {
  test.each([
    [2, 0, 0, 0, 2, NE_BAD_PARAM, "ilog is 2"],
    [0.5, 1, 1, 1, 2, NE_BAD_PARAM, "ilog is 0.5"],
    [NaN, 1, 1, 1, 2, NE_BAD_PARAM, "ilog is NaN"],
    [0, 0, 0, 0, 3, NE_ARRAY_SIZE, "lx is 0"],
    [0, NaN, 1, 1, 3, NE_ARRAY_SIZE, "lx is NaN"],
    [0, 99, -1, 0, 4, NE_ARRAY_SIZE, "la is -1"],
    [0, 1.5, 1, 0, 5, NE_ARRAY_SIZE, "lb is 0"],
  ])("ilog %d, lx %d, la %d, lb %d", (ilog, lx, la, lb, ifail, code, cause) => {
    const { results, ivalid } = outputs(0);
    const args = [ilog, lx, [1], la, [1], lb, [1], results, ivalid];
    expect(quietIfail(g01kkf, ...args)).toBe(ifail);
    expect(failure(g01kkc, ...args)).toEqual({ code, message: expect.stringContaining(cause) });
    expect([...results, ...ivalid]).toEqual([SENTINEL, SENTINEL]);
  });
});

describe("an element is judged alone, and the lowest code wins", () => {
  test.each([
    [1, 0, 1, 1, NaN, "a[1] is 0"],
    [1, NaN, -1, 1, NaN, "a[1] is NaN"],
    [-1, -1, 1, 1, NaN, "a[1] is -1"],
    [1, 1, 0, 2, NaN, "b[1] is 0"],
    [NaN, 1, NaN, 2, NaN, "b[1] is NaN"],
    [1, 3, 1e-310, 3, 0, "x[1] is 1, and dividing it by b[1] overflows"],
    [1e308, 1e300, 0.5, 3, 0, "x[1] is 1e+308"],
    [Infinity, 3, 1, 3, 0, "x[1] is Infinity"],
    [-1, 3, 1e-310, 0, 0, "No error"],
    [Number.MAX_VALUE, 3, 1, 0, 0, "No error"],
    [NaN, 3, 1, 0, NaN, "No error"],
    [0, 0.5, 4, 0, Infinity, "No error"],
  ])("x %d, a %d, b %d has ivalid %d", (x, a, b, expected, density, cause) => {
    const { results, ivalid } = outputs(3);
    const args = [0, 3, [0, x, 0], 2, [1, a], 2, [4, b], results, ivalid];
    expect(quietIfail(g01kkf, ...args)).toBe(expected === 0 ? 0 : 1);
    const code = expected === 0 ? NE_NOERROR : NW_IVALID;
    expect(failure(g01kkc, ...args)).toEqual({ code, message: expect.stringContaining(cause) });
    expect([...results]).toEqual([0.25, density, 0.25, SENTINEL]);
    expect([...ivalid]).toEqual([0, expected, 0, SENTINEL]);
  });
});

test("the logarithm of an overflowing ratio's density is -Infinity", () => {
  const [pdf, ivalid] = [[0], [0]];
  expect(quietIfail(g01kkf, 1, 1, [1], 1, [3], 1, [1e-310], pdf, ivalid)).toBe(1);
  expect([pdf, ivalid]).toEqual([[-Infinity], [3]]);
});

test.each([true, Nag_TRUE])("g01kkc takes %s for logarithms: the manual's check value", (ilog) => {
  const pdf = [0];
  g01kkc(ilog, 1, [2e6], 1, [2000001], 1, [1], pdf, [9], null);
  expectUlps(pdf, [Number("-8.1732674441334491")], 2);
});

test("a hard failure on a warning comes after the results, and names the value that they replaced", () => {
  const printed = [];
  setUnitWriter(6, (message) => printed.push(message));
  const a = [1, -3];
  expect(() => g01kkf(0, 1, [0], 2, a, 1, [2], a, [9, 9], ref(0))).toThrow(NagHardFailure);
  setUnitWriter(6, null);
  expect(a).toEqual([0.5, NaN]);
  expect(printed).toEqual([expect.stringContaining("a[1] is -3, but it must be positive")]);
});

test.each([
  [0, "0", TypeError, "ilog"],
  [1, 1.5, RangeError, "lx"],
  [1, 1e15, RangeError, "x needs"],
  [2, new Float32Array(2), TypeError, "x must"],
  [2, [1, "2"], TypeError, "x[1]"],
  [4, [], RangeError, "a needs 1"],
  [6, undefined, TypeError, "b must"],
  [7, [0], RangeError, "pdf needs 2"],
  [8, new Float64Array(2), TypeError, "ivalid must"],
  [8, [0], RangeError, "ivalid needs 2"],
  [9, 1, TypeError, "ifail"],
])("misuse of argument %d as %j throws before anything is written", (position, value, kind, name) => {
  const { results, ivalid } = outputs(1);
  const args = [0, 2, [1, 2], 1, [1], 1, [1], results, ivalid, ref(1)].with(position, value);
  expect(() => g01kkf(...args)).toThrow(kind);
  expect(() => g01kkf(...args)).toThrow(`g01kkf: ${name}`);
  expect(new Set([...results, ...ivalid])).toEqual(new Set([SENTINEL]));
});
