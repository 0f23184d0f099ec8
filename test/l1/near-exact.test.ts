import { expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { exactOptimum } from "./exact.js";
import { brokenPromise, exactNorm, fit, sumOfSizes, termsOf } from "./judge.js";
import { smallProblem } from "./problems.js";

/** Rows that are orthogonal to one vector but for noise, with b = 0 and Σx = 1: the fit of an implicit curve. */
function normalised(seed: number, n: number, noise: number) {
  const random = new Random(seed);
  const normal = times(n, () => random.uniform(0.1, 1));
  const a = times(n + 4, () => {
    const row = times(n, () => random.normal());
    return row.map(
      (value, j) => value - (dot(row, normal) / dot(normal, normal)) * normal[j] + noise * random.normal(),
    );
  });
  return { a, b: a.map(() => 0), c: [times(n, () => 1), times(n, () => -1)], d: [1, -1] };
}

test.each([1e-15, 1e-13, 1e-10, 1e-8])(
  "b = 0, Σx = 1 and noise of %d: the exact optimum, but for rounding",
  (noise) => {
    for (let seed = 0; seed < 10; seed++) {
      const problem = normalised(seed, 2 + (seed % 5), noise);
      const { status, x } = fit(problem);
      const rounding = 2e-15 * sumOfSizes(problem.a.map((row) => termsOf(row, x, 0)));
      expect(status).toBe("optimal");
      expectClose(exactNorm(problem, x), exactOptimum(problem), { relative: 1e-9, absolute: rounding });
      expectClose(dot(problem.c[0], x), 1, { relative: 1e-9 });
    }
  },
);

test("b = 0, Σx = 1 and noise of 1e-7: the exact optimum to 1e-9, since some rounding of x allows that", () => {
  for (let seed = 0; seed < 10; seed++) {
    const problem = normalised(seed, 3, 1e-7);
    expect(brokenPromise({ ...problem, optimum: exactOptimum(problem) }, fit(problem))).toBeUndefined();
  }
});

test("b = 0 and a heavy row whose rounding is 0.5% of the norm: no success", () => {
  expect(fit(smallProblem("equations weighted from 1e-30 to 1e30", 721050)).status).toBe("illConditioned");
});

test("a start that solves a square system but for rounding is optimal, whatever the limit on steps", () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const truth = times(20, () => (random.chance(0.4) ? 0 : random.normal()));
    const a = times(20, () => times(20, () => random.normal()));
    const problem = { a, b: a.map((row) => dot(row, truth)), c: [], d: [], optimum: 0 };
    const start = truth.map((value) => value + 2e-15 * random.normal());
    for (const maxSteps of [0, 1]) expect(brokenPromise(problem, fit(problem, { start, maxSteps }))).toBeUndefined();
  }
});

test("a start that misses a light row is not taken for an exact fit", () => {
  const problem = {
    a: [
      [1, 0],
      [0, 1],
    ],
    b: [1e15, 1],
    c: [],
    d: [],
    start: [1e15, 1.5],
  };
  expect(fit(problem, { maxSteps: 0 }).status).toBe("stepLimit");
  expect([...fit(problem, { maxSteps: 1 }).x]).toEqual([1e15, 1]);
});
