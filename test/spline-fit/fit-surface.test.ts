import { describe, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { ArgumentError, fitSurface, ResourceError } from "../../src/index.js";
import { dot, largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { basisRow, evenKnots, forSeeds, judge, randomSurface, tensorRow, UNIT } from "./problems.js";

const rowsOf = ({ x, y }, { xKnots, yKnots }) => x.map((site, i) => tensorRow(xKnots, yKnots, site, y[i]));

/** The part of c that is orthogonal to every row, by Gram-Schmidt done twice. The rows must be independent. */
function outsideRowSpace(rows: number[][], c: number[]) {
  const units: number[][] = [];
  const remove = (vector) =>
    [...units, ...units].reduce((v, unit) => {
      const along = dot(unit, v);
      return v.map((value, j) => value - along * unit[j]);
    }, vector);
  for (const row of rows) {
    const rest = remove(row);
    units.push(rest.map((value) => value / Math.hypot(...rest)));
  }
  return remove(c);
}

describe("fitSurface", () => {
  it("leaves residuals orthogonal to the B-splines of the naive recurrence", () => {
    forSeeds(25, (random) => {
      const problem = randomSurface(random);
      const { surface } = fitSurface({ ...problem, rankThreshold: 0 });
      expect(judge(rowsOf(problem, surface), problem.z, problem.weights, surface.coefficients).slope).toBeLessThan(
        16 * UNIT,
      );
    });
  });

  it("reports the sum of the squared residuals of the surface that it returns, whatever it drops", () => {
    forSeeds(40, (random) => {
      const problem = randomSurface(random, random.integer(5, 80));
      const rankThreshold = random.logUniform(1e-8, 1e-2);
      const { surface, residualSumOfSquares, rank, pivots } = fitSurface({ ...problem, rankThreshold });
      const { sumOfSquares } = judge(rowsOf(problem, surface), problem.z, problem.weights, surface.coefficients);
      expectClose(residualSumOfSquares, sumOfSquares, { absolute: 1e-12, relative: 1e-8 });
      expect(pivots.filter((pivot) => pivot >= rankThreshold)).toHaveLength(rank);
    });
  });

  it("reproduces a bicubic with points forced by any weight, by default at full rank", () => {
    forSeeds(25, (random) => {
      const { x, y, xKnots, yKnots } = randomSurface(random, 400);
      const z = x.map((u, i) => (1 - u + 2 * u ** 3) * (0.5 + y[i] ** 2 - y[i] ** 3));
      const weights = x.map(() => (random.chance(0.02) ? random.logUniform(1e4, 1e100) : 1));
      const { surface, rank } = fitSurface({ x, y, z, weights, xKnots, yKnots });
      expect(rank).toBe(surface.coefficients.length);
      expectClose(surface.evaluate(x, y), z, { absolute: 1e-10 });
    });
  });

  it("with a threshold of 0 gives few points, repeated or not, their number for rank and the shortest solution", () => {
    forSeeds(100, (random) => {
      const sites = randomSurface(random, random.integer(2, 10));
      const repeats = random.pick([1, 3, 20]);
      const [x, y] = [sites.x, sites.y].map((values) => times(repeats, () => values).flat());
      const z = x.map(() => random.normal());
      const { surface, rank } = fitSurface({ x, y, z, xKnots: sites.xKnots, yKnots: sites.yKnots, rankThreshold: 0 });
      const c = Array.from(surface.coefficients);
      const means = sites.x.map(
        (_, i) =>
          dot(
            z,
            times(z.length, (k) => Number(k % sites.x.length === i)),
          ) / repeats,
      );
      expect(rank).toBe(sites.x.length);
      expectClose(surface.evaluate(sites.x, sites.y), means, { absolute: 1e-12 * largest(c) });
      expect(largest(outsideRowSpace(rowsOf(sites, surface), c))).toBeLessThan(1e-10 * largest(c));
    });
  });

  it.each([0, UNIT])("with a threshold of %d finds the rank of a tensor product on too few lines", (rankThreshold) => {
    forSeeds(150, (random) => {
      const [xKnots, yKnots] = [evenKnots(random.integer(3, 7)), evenKnots(random.integer(0, 5))];
      // A line just right of a knot gives a tiny diagonal, which magnifies the noise on later ones.
      const lines = xKnots.filter(() => random.chance(0.8)).map((knot) => knot + random.logUniform(1e-3, 0.1));
      const x = [0, ...lines, 1].flatMap((line) => times(50, () => line));
      const y = x.map((_, i) => (i % 50 === 0 ? 0 : (i % 50) / 49 - random.uniform(0, 0.02)));
      const mirrored = x.map((line) => 1 - line);
      const { rank, surface } = fitSurface({
        x: mirrored,
        y,
        z: x.map(() => random.normal()),
        xKnots,
        yKnots,
        rankThreshold,
      });
      expect(rank).toBe((lines.length + 2) * (yKnots.length + 4));
      expect(largest(surface.coefficients)).toBeLessThan(1e3);
    });
  });

  it("stays banded when most of 6,000 coefficients have no data", () => {
    const x = times(3000, (i) => i / 1999);
    const { surface, rank } = fitSurface({
      x,
      y: x,
      z: x,
      xKnots: evenKnots(596),
      yKnots: evenKnots(6),
      rankThreshold: 1e-12,
    });
    expect(rank).toBeLessThan(2500);
    expectClose(surface.evaluate(x, x), x, { absolute: 1e-4 });
    expect(dot(basisRow(surface.yKnots, 1), surface.coefficients)).toBe(0);
  });

  it("gives the zero surface when nothing is kept", () => {
    const data = { x: [0, 1], y: [0, 1], z: [3, 4] };
    for (const [options, sum] of [
      [{ weights: [0, 0] }, 0],
      [{ rankThreshold: Infinity }, 25],
    ] as const) {
      const fit = fitSurface({ ...data, ...options });
      expect([fit.rank, fit.residualSumOfSquares, largest(fit.surface.coefficients)]).toEqual([0, sum, 0]);
    }
  });

  const good = randomSurface(new Random(1));
  it.each([
    [400, 400],
    [0, 5000],
    [1e5, 20],
  ])("refuses %d by %d knots with a ResourceError", (nx, ny) => {
    expect(() => fitSurface({ ...good, xKnots: evenKnots(nx), yKnots: evenKnots(ny) })).toThrow(ResourceError);
  });

  /** Two classes of weights like the squares of a chessboard, on 100 by 100 knots. */
  function chequered(side: number) {
    const [x, y] = [(i) => i % side, (i) => Math.floor(i / side)].map((index) =>
      times(side * side, (i) => index(i) / (side - 1)),
    );
    const weights = x.map((_, i) => ((i + Math.floor(i / side)) % 2 === 0 ? 1 : 1e-9));
    return { x, y, z: x, weights, xKnots: evenKnots(100), yKnots: evenKnots(100) };
  }

  it("refuses to pivot two classes of weights that each fill 100 by 100 knots", () => {
    expect(() => fitSurface(chequered(200))).toThrow(ResourceError);
  });

  it("reproduces a plane from two such classes if the heavy points are enough to fix it", () => {
    const problem = chequered(300);
    expectClose(fitSurface(problem).surface.evaluate(problem.x, problem.y), problem.z, { absolute: 1e-12 });
  });

  it.each([
    ["y", { y: good.y.slice(1) }],
    ["y", { y: good.y.map(() => 2) }],
    ["z[0]", { z: good.z.with(0, Number.NaN) }],
    ["weights[1]", { weights: good.weights.with(1, -2) }],
    ["xKnots[0]", { xKnots: [1] }],
    ["yKnots[1]", { yKnots: [0.5, 0.25] }],
    ["rankThreshold", { rankThreshold: -1 }],
    ["rankThreshold", { rankThreshold: Number.NaN }],
    ["rankThreshold", { rankThreshold: "0" }],
  ])("throws an ArgumentError for %s (case %#)", (argument, options) => {
    expect(() => fitSurface({ ...good, ...options })).toThrow(
      expect.objectContaining({ name: ArgumentError.name, argument }),
    );
  });
});
