import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { exactOptimum } from "./exact.js";
import { brokenPromise, exactNorm, fit, fitByRestarts } from "./judge.js";
import { KIND_NAMES, type Kind, smallProblem, splitOffLast } from "./problems.js";

function expectSolved(kind: Kind, seed: number) {
  const problem = smallProblem(kind, seed);
  expect(brokenPromise(problem, fit(problem))).toBeUndefined();
  expect(brokenPromise(problem, fitByRestarts(problem, 300))).toBeUndefined();
}

describe("agrees with the exact dual optimum, in one call and one step a call", () => {
  test.each(KIND_NAMES)("%s", (kind) => {
    fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => expectSolved(kind, seed)),
      { numRuns: 150 },
    );
  });

  test.each<[string, Kind, number[]]>([
    ["x rounded one unknown at a time misses the bound", "polynomial columns", [117, 139, 171]],
    [
      "heavy rows leave rounding in the gradient",
      "equations weighted from 1e-30 to 1e30",
      [774, 969, 1019, 1450, 1720],
    ],
    ["heavy rows drown the slope of a light one", "equations weighted from 1e-30 to 1e30", [2894]],
    ["a tight constraint must yield to a heavy row", "equations weighted from 1e-6 to 1e6", [201560]],
    ["a step leads out of range", "units from 1e-100 to 1e100", [100332]],
    ["the units of the equations hide a contradiction", "one huge entry in the equations", [102348]],
    ["a heavy row needs a residual of exactly 0", "equations weighted from 1e-30 to 1e30", [14120, 1615324089]],
    [
      "a violation of one rounding lowers the norm",
      "constraints far larger or smaller than the data",
      [500287, 501086],
    ],
    ["the exact optimum needs terms of 1e200 to cancel", "one huge entry in the equations", [715230, 723673]],
    ["b is 0 and the norm is 1e-9 of the terms", "one huge entry in the equations", [720514]],
    ["b is 0 and the equalities are blurred", "units from 0.1 to 10", [1828055460]],
    [
      "b is lost among terms that cancel",
      "constraints far larger or smaller than the data",
      [716, 1136, 11076, 997188690],
    ],
  ])("where %s", (_trap, kind, seeds) => {
    for (const seed of seeds) expectSolved(kind, seed);
  });

  // Each row ends in its right-hand side.
  test.each([
    [
      "an edge has an element of 1e-200",
      "0 3 0 0 0 2",
      "0 -2 1 2 1 5, 3 2 -1 0 3 -2, 0 0 0 1 2 -1, -1 -1e200 0 0 0 -2",
      [-5, 4, 3, 5, -5],
    ],
    [
      "the feasible set is 1e30 away",
      "0 1 0 0 -3, -1 0 -1 -1 2",
      "1 -1 0 0 0, 0 1 0 0 1, 1 1 0 1 3, -3 -3 0 -3 -9, 0 -1e30 0 -1 -1",
      [0, 0, 0, 0],
    ],
    [
      "a multiplier is 1e200",
      "1 0 0, 0 1 0, -1 0 0",
      "1 0 2, -1 -1e-200 -2, 0 -1 -3, -1 0 -2, 1 0 2, -3 0 -6",
      [4, -5],
    ],
    ["an unknown is 1e200 times the data", "1 0 0 0, 0 1 0 1, 0 -1e200 -1 0", "1 0 0 -1", [5, 4, 0]],
  ])("where %s", (_trap, equations, constraints, start) => {
    const [[a, b], [c, d]] = [equations, constraints].map((text) =>
      splitOffLast(text.split(", ").map((row) => row.split(" ").map(Number))),
    );
    const problem = { a, b, c, d, start };
    const optimum = exactOptimum(problem);
    expect(brokenPromise({ ...problem, optimum, mayNeedMoreDigits: true }, fit(problem))).toBeUndefined();
  });
});

describe("the oracle and the judge", () => {
  const median = { a: [[1], [1], [1]], b: [0.5, 1, 7], c: [], d: [] };

  test("find a median, a bound on it, and a contradiction, as worked by hand", () => {
    expect(exactOptimum(median)).toBe(6.5);
    expect(exactOptimum({ ...median, c: [[2]], d: [6] })).toBe(8.5);
    expect(exactOptimum({ ...median, c: [[1], [-1]], d: [1, 0] })).toBe(Infinity);
  });

  test("refuse a point that is off by 1e-7, on either side of a bound", () => {
    const bounded = { ...median, c: [[2]], d: [6], optimum: 8.5 };
    const at = (x: number) => brokenPromise(bounded, { ...fit(bounded), x: Float64Array.of(x), norm: 5.5 + x });
    expect(at(3)).toBeUndefined();
    expect(at(3 + 1e-7)).toMatch(/^norm/);
    expect(at(3 - 1e-7)).toMatch(/^violation/);
  });

  describe("on an extreme kind, refuse a norm below the optimum", () => {
    const verdictAt = (problem, x: number[]) => {
      const result = { status: "optimal", x: Float64Array.from(x), norm: exactNorm(problem, x) };
      return brokenPromise({ ...problem, mayNeedMoreDigits: true }, result);
    };

    test("at a feasible point, which shows that the optimum is wrong", () => {
      expect(verdictAt({ ...median, optimum: 6.5 }, [1])).toBeUndefined();
      expect(verdictAt({ ...median, optimum: 7 }, [1])).toMatch(/^norm/);
    });

    test("unless it is the least that a violation of one rounding allows", () => {
      // Minimise |x - y| + |z - 1| subject to x - y ≥ 4 and y ≥ 2^60. At x = y = 2^60, the 4 is below rounding.
      const [a, c] = [
        [
          [1, -1, 0],
          [0, 0, 1],
        ],
        [
          [1, -1, 0],
          [0, 1, 0],
        ],
      ];
      const problem = { a, b: [0, 1], c, d: [4, 2 ** 60], optimum: 4 };
      expect(exactOptimum(problem)).toBe(4);
      expect(verdictAt(problem, [2 ** 60, 2 ** 60, 1])).toBeUndefined();
      expect(verdictAt(problem, [2 ** 60, 2 ** 60, 3])).toMatch(/^norm/);
    });
  });
});
