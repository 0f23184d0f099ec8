import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import type { L1Fit } from "../../src/l1/index.js";
import { dot, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";
import { decodeRows } from "./encoded-rows.js";
import type { Problem } from "./exact.js";
import { fit, fitByRestarts, sumOfSizes, termsOf } from "./judge.js";
import { splitOffLast } from "./problems.js";

const normAt = ({ a, b }: Problem, x: Float64Array) => sumOfSizes(a.map((row, i) => dot(row, x) - b[i]));

function expectOptimum(problem: Problem, { status, x, norm }: L1Fit, optimum: number | null) {
  expect(status).toBe(optimum === null ? "infeasible" : "optimal");
  if (optimum === null) return;
  const tolerance = { relative: 1e-9, absolute: 1e-12 * sumOfSizes(problem.b) };
  expectClose([norm, normAt(problem, x)], [optimum, optimum], tolerance);
  const { c, d } = problem;
  expect(c.filter((row, i) => !(dot(row, x) - d[i] >= -1e-9 * termsOf(row, x, d[i])))).toEqual([]);
}

describe.each(golden("l1/large").cases)("$name matches HiGHS", ({ unknowns, equations, constraints, optimum }) => {
  const [[a, b], [c, d]] = [equations, constraints].map((text) => splitOffLast(decodeRows(text, unknowns)));
  const problem = { a, b, c, d };
  const random = new Random(unknowns);

  test("from the origin, and from 1e15 away", () => {
    expectOptimum(problem, fit(problem), optimum);
    expectOptimum(problem, fit(problem, { start: times(unknowns, () => 1e15 * random.normal()) }), optimum);
  });

  test("one step a call", () => {
    const start = times(unknowns, () => 10 * random.normal());
    expectOptimum(problem, fitByRestarts({ ...problem, start }, 40 * unknowns), optimum);
  });

  test("with columns and constraints scaled from 1e-6 to 1e6", () => {
    const scales = (count: number) => times(count, () => random.logUniform(1e-6, 1e6));
    const [columns, rows] = [scales(unknowns), scales(c.length)];
    const scaled = {
      a: a.map((row) => row.map((value, j) => value * columns[j])),
      b,
      c: c.map((row, i) => row.map((value, j) => value * columns[j] * rows[i])),
      d: d.map((value, i) => value * rows[i]),
    };
    expectOptimum(scaled, fit(scaled), optimum);
  });
});

/** Gauss-Jordan elimination on rows that end in their right-hand side. */
function solveSquare(system: number[][]) {
  system.forEach((_, k) => {
    const pivot = system.reduce(
      (best, row, i) => (i > k && Math.abs(row[k]) > Math.abs(system[best][k]) ? i : best),
      k,
    );
    [system[k], system[pivot]] = [system[pivot], system[k]];
    system.forEach((row, i) => {
      if (i !== k) system[i] = row.map((value, j) => value - (row[k] / system[k][k]) * system[k][j]);
    });
  });
  return system.map((row, k) => row[system.length] / row[k]);
}

/** The lower bound b·u + d·v, from multipliers with aᵀu + cᵀv = 0 that are checked to have |u| ≤ 1 and v ≥ 0. */
function dualBound({ a, b, c, d }: Problem, { x, active }: L1Fit) {
  const [rows, rhs] = [a.concat(c), b.concat(d)];
  const y = rows.map((row, i) => (i >= a.length || active.includes(i) ? 0 : Math.sign(rhs[i] - dot(row, x))));
  const balance = (j: number) => [
    ...Array.from(active, (i) => rows[i][j]),
    -rows.reduce((sum, row, i) => sum + y[i] * row[j], 0),
  ];
  expect(active.length).toBe(x.length);
  solveSquare(times(x.length, balance)).forEach((multiplier, k) => {
    expect(active[k] < a.length ? 1 - Math.abs(multiplier) : multiplier).toBeGreaterThanOrEqual(-1e-9);
    y[active[k]] = multiplier;
  });
  return dot(y, rhs);
}

function noisyProblem(seed: number, m: number, n: number, constraints: number): Problem {
  const random = new Random(seed);
  const [shared, spread] = [random.pick([0, 3]), random.pick([1, 1, 1e3])];
  const row = () => {
    const [common, weight] = [shared * random.normal(), random.logUniform(1 / spread, spread)];
    return times(n, () => weight * (common + random.normal()));
  };
  const [truth, inside] = [row(), row()];
  const [a, c] = [times(m, row), times(constraints, row)];
  const b = a.map((entries) => dot(entries, truth) + (sumOfSizes(entries) * random.normal()) / random.normal());
  return { a, b, c, d: c.map((entries) => dot(entries, inside) - sumOfSizes(entries) * random.uniform()) };
}

describe("heavy-tailed data", () => {
  test("reach the bound of an independent dual certificate", () => {
    const sizes = [
      fc.constantFrom(30, 400, 3000, 8000),
      fc.integer({ min: 1, max: 15 }),
      fc.constantFrom(0, 3, 60),
    ] as const;
    fc.assert(
      fc.property(fc.noShrink(fc.nat()), ...sizes, (seed, m, n, constraints) => {
        const problem = noisyProblem(seed, m, n, constraints);
        const result = fit(problem);
        expectOptimum(problem, result, dualBound(problem, result));
      }),
      { numRuns: 60 },
    );
  });

  test.each([0, 40])(
    "in 40,000 rows, with %i constraints, show the true norm falling at each feasible step",
    (count) => {
      const problem = noisyProblem(count, 40_000, 6, count);
      const norms: number[] = [];
      const result = fit(problem, {
        onIteration({ x, norm }) {
          expectClose(norm, normAt(problem, x), { relative: 1e-11 });
          if (problem.c.every((row, i) => dot(row, x) - problem.d[i] >= -1e-9 * termsOf(row, x, 0))) norms.push(norm);
        },
      });
      expect(norms.length).toBeGreaterThan(1);
      expect(norms).toEqual(norms.toSorted((a, b) => b - a));
      expect(fit(problem)).toEqual(result);
      expectOptimum(problem, result, dualBound(problem, result));
      expectOptimum(problem, fitByRestarts(problem, 200), result.norm);
      expect(fit(problem, { start: result.x })).toMatchObject({ status: "optimal", steps: 0 });
    },
  );

  test("give the same x whether outliers are 1e6 or 1e15", () => {
    const problem = noisyProblem(3, 3000, 5, 0);
    const withOutliers = (size: number) => problem.b.map((value, i) => (i % 50 > 0 ? value : i % 100 ? size : -size));
    const a = problem.a.map((row, i) => (i % 50 > 0 ? row : row.map(Math.sign)));
    const moderate = { ...problem, a, b: withOutliers(1e6) };
    const expected = fit(moderate);
    expectOptimum(moderate, expected, dualBound(moderate, expected));
    const huge = { ...moderate, b: withOutliers(1e15) };
    for (const { x } of [fit(huge), fitByRestarts(huge, 200)]) expectClose(x, expected.x, { relative: 1e-12 });
  });
});
