/** Inputs that broke other solvers. The large ones are in large.test.ts. */
import { describe, expect, test } from "vitest";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { argumentsFor, call } from "./call.js";
import { exactOptimum, type Problem } from "./exact.js";

const NONNEGATIVE = times(4, (i) => times(4, (j) => Number(i === j)));
const ONES = "3,8 4,8 6,7,9,11 3,8 6,9,10,11 4,8 4,9 2,8 3,8 4,8".split(" ").map((row) => row.split(",").map(Number));

const DEFICIENT: Problem = {
  a: ONES.map((ones) => [2, 3, 4, 6, 7, 8, 9, 10, 11].map((column) => Number(ones.includes(column)))),
  b: [31002.57, 30682.838, 43138.524, 26737.037, 29872.77, 41002.48, 40555.628, 38204.872, 26272.015, 29042.109],
  c: [],
  d: [],
};
const EQUALITY: Problem = {
  a: times(4, () => [-10, 10, 6, 3]),
  b: [0, 0, 0, 0],
  c: [...NONNEGATIVE, [8, -8, -4, 6], [-8, 8, 4, -6], [4, -4, -8, 4], [-3, 3, 3, 10]],
  d: [0, 0, 0, 0, 9, -9, 9, 4],
};
const CYCLING: Problem = {
  a: times(4, () => [-10, 57, 9, 24]),
  b: [-10, -10, -10, -10],
  c: [...NONNEGATIVE, [-0.5, 5.5, 2.5, -9], [-0.5, 1.5, 0.5, -1], [-1, 0, 0, 0]],
  d: [0, 0, 0, 0, 0, 0, -1],
};

describe.each([0, 1])("with mxs = %i, called until it ends", (mxs) => {
  function solve(problem: Problem) {
    const all = call(argumentsFor(problem), { mxs });
    for (let calls = 0; all.ifail.value === 2 && calls < 50; calls++)
      call(all, { ifail: Object.assign(all.ifail, { value: 1 }) });
    return all;
  }

  test.each([
    ["a rank-deficient 0/1 design", DEFICIENT, 16690.926],
    ["an equality as two inequalities", EQUALITY, 144],
    ["the problem on which a plain simplex method cycles", CYCLING, 36],
  ])("%s has the norm that SciPy and exact arithmetic give", (_name, problem, norm) => {
    const { ifail, el1n } = solve(problem);
    expect(ifail.value).toBe(0);
    expectClose([el1n.value, exactOptimum(problem)], [norm, norm], { relative: 1e-13 });
  });

  test("the cycling problem ends at its known vertex", () => {
    expect([...solve(CYCLING).x]).toEqual([1, 0, 1, 0]);
  });

  test("x1 ≥ 1 and -x1 ≥ 0 contradict one another", () => {
    const c = [1, -1].map((sign) => [sign, 0, 0, 0]);
    expect(solve({ ...CYCLING, c, d: [1, 0] }).ifail.value).toBe(1);
  });
});
