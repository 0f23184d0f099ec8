import { beforeAll, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { dot, zeros } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { describeNative } from "../support/native.js";
import { fitL1, reference } from "./calls.js";

/** Small integers, so that ties, dependent columns and contradictions are common. */
function degenerateProblem(seed: number) {
  const random = new Random(seed);
  const [m, constraints] = [random.integer(3, 8), random.integer(0, 5)];
  const rows = zeros(m + constraints).map(() => zeros(3).map(() => random.integer(-1, 2)));
  for (const row of rows) if (row.every((value) => value === 0)) row[0] = 1;
  if (random.chance(0.2)) for (const row of rows) row.splice(0, 3, row[0] || 1, row[1], (row[0] || 1) + row[1]);
  return { m, rows, f: rows.map(() => random.integer(-2, 2)), start: zeros(3).map(() => random.integer(-1, 1)) };
}

/** With x = 0 as three more equations, so that the columns are independent. */
function anchoredProblem(seed: number) {
  const { m, rows, f, start } = degenerateProblem(seed);
  return { m: m + 3, rows: [[1, 0, 0], [0, 1, 0], [0, 0, 1], ...rows], f: [0, 0, 0, ...f], start };
}

function determinant([[a, b, c], [d, e, f], [g, h, i]]) {
  return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
}

/** The least norm over the points where three rows or coordinate planes meet, in exact integers; Infinity if none is feasible. */
function bestVertex({ m, rows, f }) {
  const planes = [...rows.map((row, i) => [...row, f[i]]), [1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0]];
  const triples = planes.flatMap((p, i) =>
    planes.slice(0, i).flatMap((q, j) => planes.slice(0, j).map((r) => [p, q, r])),
  );
  const norms = triples.map((triple) => {
    const scale = determinant(triple);
    const x = [0, 1, 2].map((j) => determinant(triple.map((plane) => plane.with(j, plane[3]))));
    const residuals = rows.map((row, i) => (dot(row, x) - f[i] * scale) / scale);
    const isVertex = scale !== 0 && residuals.slice(m).every((residual) => residual >= 0);
    return isVertex ? residuals.slice(0, m).reduce((sum, residual) => sum + Math.abs(residual), 0) : Infinity;
  });
  return Math.min(...norms);
}

function expectOptimum({ ifail, el1n }, problem, seed) {
  const best = bestVertex(problem);
  expect(ifail, `ifail for seed ${seed}`).toBe(best === Infinity ? 1 : 0);
  if (ifail === 0) expectClose(el1n, best, { absolute: 1e-12 }, `norm for seed ${seed}`);
}

const SEEDS = zeros(Number(process.env.SIMPLEX_CASES ?? 300)).map((_, seed) => seed);

describeNative("the reference library's simplex", () => {
  let nag: ReturnType<typeof reference>;
  beforeAll(() => {
    nag = reference(64);
  });

  it("agrees with a search of all vertices", () => {
    for (const seed of SEEDS) expectOptimum(fitL1(nag, degenerateProblem(seed)), degenerateProblem(seed), seed);
  });

  it("agrees with that search when columns and constraints are scaled, which rounds the data", () => {
    for (const seed of SEEDS) {
      const problem = degenerateProblem(seed);
      const weight = (i) => (i < problem.m ? 1 : 0.3 * 1000 ** (i % 5));
      const rows = problem.rows.map((row, i) => row.map((value, j) => value * [1e-6, 0.7, 1e6][j] * weight(i)));
      const f = problem.f.map((value, i) => value * weight(i));
      expectOptimum(fitL1(nag, { m: problem.m, rows, f }), problem, seed);
    }
  });

  it("agrees with that search when the zeros of a row become the smallest double", () => {
    for (const seed of SEEDS) {
      const problem = anchoredProblem(seed);
      const row = problem.rows[3].map((value) => value || Number.MIN_VALUE);
      expectOptimum(fitL1(nag, { ...problem, rows: problem.rows.with(3, row) }), problem, seed);
    }
  });

  it("agrees with that search from a start of 1e200", () => {
    for (const seed of SEEDS) {
      const problem = anchoredProblem(seed);
      expectOptimum(fitL1(nag, { ...problem, start: problem.start.with(seed % 3, 1e200) }), problem, seed);
    }
  });

  it("agrees with that search when it is restarted after every step", () => {
    let restarts = 0;
    for (const seed of SEEDS) {
      const problem = { ...degenerateProblem(seed), mxs: 1 };
      let result = fitL1(nag, problem);
      for (let calls = 0; result.ifail === 2 && calls < 50; calls++, restarts++) {
        result = fitL1(nag, { ...problem, start: result.x });
      }
      expectOptimum(result, problem, seed);
    }
    expect(restarts).toBeGreaterThan(SEEDS.length / 4);
  });

  it("lists as active exactly the rows whose residual is zero", () => {
    for (const seed of SEEDS) {
      const problem = degenerateProblem(seed);
      const { x, k, indx } = fitL1(nag, problem);
      const isZero = (column) => Math.abs(dot(problem.rows[column - 1], x) - problem.f[column - 1]) < 1e-12;
      const columns = problem.rows.map((_, i) => i + 1);
      expect([indx.slice(0, k), indx.slice(k)]).toEqual([columns.filter(isZero), columns.filter((i) => !isZero(i))]);
    }
  });
});
