/** Finite data that overflow give a code. NaN in the same place propagates, with none. */
import { expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import { blank, fl } from "../polynomial/support.js";

const [nodes, ones] = [
  [0, 1, 2],
  [1, 1, 1],
];

/** The code, and a call on three numbers. */
const CALLS = {
  e01bef: [2, (f) => [3, [0, 0.25, 0.5], f, blank(3)]],
  e01bff: [2, (f) => [3, nodes, f, ones, 1, [0.5], blank(1)]],
  e01bgf: [2, (f) => [3, nodes, f, ones, 4, [0, 0.5, 1, 2], blank(4), blank(4)]],
  e01bhf: [2, (f) => [3, nodes, f, ones, 0, 2, nag.ref()]],
  e02adf: [4, (y) => [3, 3, 3, [0, 1, 9], y, ones, [], [], blank(9), blank(3)]],
  e02aef: [1, (a) => [3, a, -1, nag.ref()]],
  e02aff: [1, (f) => [3, f, blank(3)]],
  e02agf: [
    7,
    (y) => [3, 4, 4, 0, 9, nodes, y, ones, 1, [9], [0], 1, [0], blank(16), blank(4), nag.ref(), blank(40), 40, [], 4],
  ],
  e02ahf: [1, (a) => [3, 0, 1, a, 1, 3, nag.ref(), blank(3), 1, 3]],
  e02ajf: [1, (a) => [3, 0, 99, a, 1, 3, 0, blank(4), 1, 4]],
  e02akf: [1, (a) => [3, 0, 1, a, 1, 3, 0, nag.ref()]],
  e02caf: [4, (f) => [[3], 1, 2, 0, nodes, [0], f, ones, 3, blank(3), 3, [0], [9], [1], 1, [1], 1, [], 0]],
  e02cbf: [1, (a) => [1, 1, 2, 0, [-1], -1, 1, 0, -1, 1, blank(1), a, 3, [], 3]],
};

test.each(Object.entries(CALLS))("%s", (name, [code, argumentsFor]) => {
  const codeFor = (size) => fl(Reflect.get(nag, name), ...argumentsFor([size, -size, size]));
  expect([1, Number.MAX_VALUE, NaN].map(codeFor)).toEqual([0, code, 0]);
});

test("the message gives the sizes of the data", () => {
  const fail = nag.nagError();
  nag.e01bec(2, [0, 1e-300], [0, 1e100], blank(2), fail);
  expect([fail.code, fail.message]).toEqual([nag.NE_OVERFLOW, expect.stringContaining("1e+100 in f")]);
});

test.each([1, 5])("a slope that overflows alone gives e01bgf's code, at %d points", (m) => {
  const points = new Array(m).fill(5e-301);
  expect(fl(nag.e01bgf, 2, [0, 1e-300], [0, 1e100], [0, 0], m, points, blank(m), blank(m))).toBe(2);
});
