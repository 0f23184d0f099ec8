/** Size limits that the docs state, and that no family's own tests reach. */
import { expect, test } from "vitest";
import * as core from "../../src/index.js";

const ones = (length) => new Float64Array(length).fill(1);
const identity = (x) => x;

test.each([
  ["degree of the polynomial", 2000, (n) => core.polynomialRoots(ones(n + 1))],
  ["number of equations", 5000, (n) => core.solveEquations(identity, { start: ones(n) })],
  [
    "number of stiff equations",
    2500,
    (n) => core.solveOde((_t, y) => y, { from: 0, to: 1, start: ones(n), stiff: true }),
  ],
  // The zeros are never touched, so they take no memory.
  ["number of values to rank", 134_000_000, (n) => core.sortingOrder(new Float32Array(n))],
])("the %s may be up to %i", (what, limit, call) => {
  const expected = new core.ResourceError(`the ${what} is ${limit + 1}, and the limit is ${limit}`);
  expect(() => call(limit + 1)).toThrow(expected);
});
