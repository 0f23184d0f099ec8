import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { constrainStep } from "../../src/l1/large/quadratic-step.js";
import { newL1Arena } from "../../src/l1/problem/arena.js";
import { newScaledRows } from "../../src/l1/problem/scaled-rows.js";
import { byRows } from "../../src/linear/matrix.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { fit, fitByRestarts } from "./judge.js";

test("a constrained step is the minimum that was built into the problem's optimality conditions", () => {
  fc.assert(
    fc.property(fc.noShrink(fc.nat()), fc.integer({ min: 1, max: 7 }), (seed, n) => {
      const random = new Random(seed);
      const r = times(n, (i) => times(n, (j) => (j < i ? 0 : j === i ? random.uniform(1, 2) : random.uniform(-1, 1))));
      const hessian = times(n, (i) => times(n, (j) => r.reduce((sum, row) => sum + row[i] * row[j], 0)));
      const [minimum, active] = [times(n, () => random.normal()), random.integer(1, n)];
      // H·(minimum - free) = Σ row over the active rows, which are H·u for vectors u with u·H·minimum < 0.
      const pulls = times(4 * n, () => {
        const u = times(n, () => random.normal());
        const sign = -Math.sign(
          dot(
            u,
            hessian.map((row) => dot(row, minimum)),
          ),
        );
        return u.map((value) => sign * value);
      });
      const c = pulls.map((u) => hessian.map((row) => dot(row, u)));
      const slacks = Float64Array.from(c, (row, i) => -dot(row, minimum) + (i < active ? 0 : random.uniform(0.01, 1)));
      const free = minimum.map((value, j) => pulls.slice(0, active).reduce((sum, u) => sum - u[j], value));

      const arena = newL1Arena(10_000);
      const constraints = newScaledRows(arena, n, 0, c.length);
      constraints.matrix.set(c.flatMap((row) => (n % 2 ? [...row, 0] : row)));
      const step = arena.zeros(n);
      step.set(free);
      constrainStep(constraints, slacks, byRows(r.flat(), n, n), step);
      arena.release();
      expectClose(step.subarray(0, n), minimum, { absolute: 1e-7 });
    }),
  );
});

/** A constant and n - 1 normal columns, times each row's `leverage`. The constraints keep x from the true values. */
function regression(m: number, n: number, constraints: number, noise: number, leverage = (_: Random) => 1) {
  const random = new Random(m + n);
  const row = (size: number) => times(n, (j) => (j === 0 ? 1 : size * random.normal()));
  const [a, c] = [times(m, () => row(leverage(random))), times(constraints, () => row(1))];
  const [truth, inside] = [row(1), row(1)];
  const b = a.map((entries) => dot(entries, truth) + noise * random.normal());
  return { a, b, c, d: c.map((entries) => dot(entries, inside) - random.uniform()) };
}

const EXACT = regression(3000, 12, 0, 0);

// The descent alone takes a step for each unknown at least.
describe("with many equations, the shortcuts leave the descent no step to take", () => {
  test.each([
    ["noisy data", regression(3000, 12, 0, 1), 2],
    ["an odd number of rows and columns", regression(3001, 11, 0, 1), 2],
    ["constraints, which take one step to meet", regression(3001, 12, 30, 1), 3],
    ["exact data", EXACT, 1],
    ["exact data with outliers", { ...EXACT, b: EXACT.b.map((value, i) => (i % 5 === 0 ? value + i : value)) }, 1],
  ])("%s", (_name, problem, steps) => {
    expect(fit(problem)).toMatchObject({ status: "optimal", steps });
  });
});

describe("calls of one step each reach the optimum", () => {
  test("where rows of high leverage stall Newton's method", () => {
    const problem = regression(700, 20, 0, 1, (random) => random.normal() ** -3);
    const result = fitByRestarts(problem, 100);
    expect(result.status).toBe("optimal");
    expectClose(result.norm, fit(problem).norm, { relative: 1e-9 });
  });

  test.each([0, 1])("where it is the origin, and every third b is %i", (third) => {
    // Each row has b = 0 at least twice in three times, so its median is 0.
    const a = times(3600, (i) => [1, i % 5]);
    const b = a.map((_, i) => (i % 3 === 0 ? third : 0));
    const result = fitByRestarts({ a, b, c: [], d: [], start: [1e6, -3e5] }, 30);
    expect(result).toMatchObject({ status: "optimal", x: Float64Array.of(0, 0), norm: 1200 * third });
  });
});
