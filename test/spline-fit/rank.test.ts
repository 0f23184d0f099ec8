/** Deficient surfaces with enough knots for nearly dependent columns to magnify noise. */
import { describe, expect, it } from "vitest";
import type { Random } from "../../native-ref/checking/random.js";
import { fitSurface } from "../../src/index.js";
import { dot, largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callE02da } from "./calls.js";
import { fiveSteps, shortestSolution } from "./five-steps.js";
import { basisRow, evenKnots, forSeeds, randomSurface, tensorRow, UNIT } from "./problems.js";

const whole = (knots: number[]) => [0, 0, 0, 0, ...knots, 1, 1, 1, 1];

/** Fewer points than coefficients. */
function sparseSurface(random: Random) {
  const [xKnots, yKnots] = [evenKnots(random.integer(12, 20)), evenKnots(random.integer(3, 6))];
  const size = (xKnots.length + 4) * (yKnots.length + 4);
  return { ...randomSurface(random, Math.round(size * random.uniform(0.6, 0.9))), xKnots, yKnots };
}

/**
 * A grid with too few lines in x, some just left of a knot. Values p(x)·q(y), with q linear, make the shortest solution
 * the product of two curves' coefficients, and q's are its values at the knot averages.
 */
function linesNearKnots(random: Random) {
  const [xKnots, yKnots] = [evenKnots(random.integer(3, 7)), evenKnots(random.integer(0, 4))];
  const lines = [0, ...xKnots.filter(() => random.chance(0.8)).map((knot) => knot - random.logUniform(1e-3, 0.1)), 1];
  const heights = lines.map(() => random.normal());
  const sites = lines.flatMap((x, i) => times(20, (j) => ({ x, y: j / 19, z: heights[i] * (1 + j / 19) })));
  const [x, y, z] = ["x", "y", "z"].map((name) => sites.map((site) => site[name]));
  const alongX = shortestSolution(lines.map((line, i) => [...basisRow(whole(xKnots), line), heights[i]]));
  const t = whole(yKnots);
  const alongY = times(t.length - 4, (j) => 1 + (t[j + 1] + t[j + 2] + t[j + 3]) / 3);
  const coefficients = alongX.flatMap((a) => alongY.map((b) => a * b));
  return { x, y, z, xKnots, yKnots, coefficients, rank: lines.length * alongY.length };
}

describe("a deficient surface", () => {
  it("with more coefficients than points matches the dense five steps, dl included", () => {
    forSeeds(30, (random) => {
      const problem = { ...sparseSurface(random), eps: random.pick([1e-6, 1e-8, 1e-10]) };
      const rows = problem.x.map((x, i) => tensorRow(whole(problem.xKnots), whole(problem.yKnots), x, problem.y[i]));
      const expected = fiveSteps(rows, problem.z, problem.weights, problem.eps);
      const { status, rank, c, dl } = callE02da("FL", problem);
      expect([status, rank]).toEqual([0, expected.rank]);
      expectClose(dl.map(Math.sqrt), expected.pivots.map(Math.sqrt), { absolute: 1e-8 }, "√dl");
      expectClose(c, expected.coefficients, { absolute: 1e-6 * largest(c) }, "c");
    });
  });

  it.each([1, 1e6, 1e20])(
    "on lines near knots, one point of weight %d, is a product of dense shortest solutions",
    (heavy) => {
      forSeeds(100, (random) => {
        const problem = linesNearKnots(random);
        const weights = problem.x.map(() => 1).with(random.integer(0, problem.x.length - 1), heavy);
        const { status, rank, c, dl } = callE02da("CL", { ...problem, weights, eps: 0 });
        expect([status, rank, dl.filter(Boolean).length]).toEqual([0, problem.rank, problem.rank]);
        expectClose(c, problem.coefficients, { absolute: 1e-8 * largest(c) });
      });
    },
  );

  it("on a grid with gaps and weights over six decades is the dense shortest interpolant", () => {
    forSeeds(200, (random) => {
      const sites = times(36, (i) => [(i % 6) / 5, Math.floor(i / 6) / 5]).filter(
        (_, i) => i % 35 === 0 || random.chance(0.8),
      );
      const [x, y] = [0, 1].map((axis) => sites.map((site) => site[axis]));
      const [z, weights] = [x.map(() => random.normal()), x.map(() => random.logUniform(1e-3, 1e3))];
      const [xKnots, yKnots] = [[0.2, 0.4, 0.6, 0.8].map(Math.fround), [0.4, 0.6].map(Math.fround)];
      const { c } = callE02da("FL", { x, y, z, weights, xKnots, yKnots, eps: 0 });
      const rows = x.map((u, i) => [...tensorRow(whole(xKnots), whole(yKnots), u, y[i]), z[i]]);
      expectClose(c, shortestSolution(rows), { absolute: 1e-8 * largest(c) });
    });
  });

  it.each([0, undefined])("with a threshold of %s takes sites one ulp apart for one site", (rankThreshold) => {
    forSeeds(100, (random) => {
      const { x, y, z, xKnots, yKnots } = randomSurface(random, random.integer(4, 9));
      const twin = { x: [...x, x[2] * (1 + 2 * UNIT)], y: [...y, y[2]], z: [...z, z[2] + 1] };
      const { rank, surface, residualSumOfSquares } = fitSurface({ ...twin, xKnots, yKnots, rankThreshold });
      expect(rank).toBe(x.length);
      expectClose(residualSumOfSquares, 0.5, { relative: 1e-6 });
      expectClose(surface.evaluate(x, y), z.with(2, z[2] + 0.5), { absolute: 1e-4 });
    });
  });

  it.each([1, 1e6])("by default fits better than the zero surface, with one weight of %d", (heavy) => {
    forSeeds(40, (random) => {
      const problem = sparseSurface(random);
      const weights = problem.z.map(() => 1).with(2, heavy);
      expect(fitSurface({ ...problem, weights }).residualSumOfSquares).toBeLessThan(dot(problem.z, problem.z) / 4);
    });
  });
});
