/** `reliableDigits` against exact arithmetic. RELIABILITY_RUNS draws more fits of each kind. */
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { fitSpline, fitSurface } from "../../src/index.js";
import { rangeOf, withEndKnots } from "../../src/spline/fit/end-knots.js";
import { exactRank } from "../../src/spline/fit/surface/exact-rank.js";
import { findPanels } from "../../src/spline/fit/surface/panels.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callE02da } from "./calls.js";
import { exactBasis, exactFittedValues, exactTensor } from "./exact.js";
import { ascending, evenKnots, forSeeds, randomCurve, randomSurface } from "./problems.js";

const RUNS = Number(process.env.RELIABILITY_RUNS ?? 8);

function trueDigits(fitted: Float64Array, rows: bigint[][], values: number[], weights: number[]) {
  const exact = exactFittedValues(rows, values, weights);
  const weighted = (all: number[]) => all.filter((_, i) => weights[i] > 0);
  const error = largest(weighted(exact.map((value, i) => value - fitted[i])));
  return Math.max(0, -Math.log10(error / largest(weighted(values))));
}

function curveDigits(problem) {
  const { spline, reliableDigits } = fitSpline(problem);
  const rows = problem.x.map((x) => exactBasis(spline.knots, x));
  return { claimed: reliableDigits, actual: trueDigits(spline.evaluate(problem.x), rows, problem.y, problem.weights) };
}

function surfaceDigits(problem) {
  const { x, y, z, weights } = problem;
  const { surface, reliableDigits } = fitSurface(problem);
  const rows = x.map((_, i) => exactTensor(exactBasis(surface.xKnots, x[i]), exactBasis(surface.yKnots, y[i])));
  return { claimed: reliableDigits, actual: trueDigits(surface.evaluate(x, y), rows, z, weights) };
}

const WEIGHTS = {
  equal: () => () => 1,
  "spread over up to 24 decades": (random: Random) => {
    const reach = random.logUniform(1, 1e12);
    return () => random.logUniform(1 / reach, reach);
  },
  "partly tiny": (random: Random) => {
    const [tiny, share] = [random.logUniform(1e-12, 1e-2), random.uniform(0.1, 0.5)];
    return () => (random.chance(share) ? tiny : 1);
  },
  "partly zero": (random: Random) => () => (random.chance(0.25) ? 0 : 1),
};

const CURVE_SITES = {
  scattered: (random: Random) => times(random.integer(6, 40), () => random.uniform()),
  clustered: (random: Random) => {
    const [centres, width] = [
      times(random.integer(2, 7), () => random.uniform(0, 0.9)),
      random.logUniform(1e-14, 1e-2),
    ];
    return times(25, () => random.pick(centres) + width * random.uniform());
  },
  "beside the knots": (random: Random, knots: number[]) =>
    times(14, () => random.pick([0.01, ...knots]) + random.pick([-1, 1]) * random.logUniform(1e-9, 1e-2)),
};

const SURFACE_SITES = {
  scattered: (random: Random) => times(random.integer(15, 45), () => [random.uniform(), random.uniform()]),
  "on a grid": (random: Random) => {
    const [nx, ny] = [random.integer(4, 7), random.integer(4, 6)];
    return times(nx * ny, (i) => [Math.floor(i / ny) / (nx - 1), (i % ny) / (ny - 1)]);
  },
  "near a few lines": (random: Random) => {
    const [lines, width] = [random.integer(2, 5), random.logUniform(1e-12, 1e-2)];
    return times(36, (i) => [(i % lines) / lines + width * random.uniform(), random.uniform()]);
  },
};

describe.each(Object.entries(WEIGHTS))("with weights %s, overstates by at most one digit", (_name, weighting) => {
  test.each(Object.entries(CURVE_SITES))("for a curve's points %s", (_sites, draw) => {
    forSeeds(4 * RUNS, (random) => {
      const knots = evenKnots(random.integer(0, 6));
      const x = [0, 1, ...draw(random, knots)];
      const noise = random.pick([1, 1e-3, 0]);
      const y = x.map((t) => Math.sin(3 * t) + noise * random.normal());
      const { claimed, actual } = curveDigits({ x, y, weights: x.map(weighting(random)), knots });
      expect(claimed).toBeLessThanOrEqual(actual + 1);
    });
  });

  test.each(Object.entries(SURFACE_SITES))("for a surface's points %s", (_sites, draw) => {
    forSeeds(RUNS, (random) => {
      const sites = [[0, 0], [1, 1], ...draw(random)];
      const [x, y] = [0, 1].map((axis) => sites.map((site) => site[axis]));
      const noise = random.pick([1, 1e-3, 0]);
      const z = sites.map(([s, t]) => Math.sin(3 * s + 2 * t) + noise * random.normal());
      const [xKnots, yKnots] = [evenKnots(random.integer(0, 2)), evenKnots(random.integer(0, 1))];
      const { claimed, actual } = surfaceDigits({ x, y, z, weights: x.map(weighting(random)), xKnots, yKnots });
      expect(claimed).toBeLessThanOrEqual(actual + 1);
    });
  });
});

describe("a grid with five points marked as missing", () => {
  const MISSING = [0, 1, 2, 11, 12];
  const [x, y] = [times(25, (i) => Math.floor(i / 5)), times(25, (i) => i % 5)];
  const gridWith = (weight: number) => ({
    x,
    y,
    z: x.map((_, i) => (x[i] * y[i]) % 3),
    weights: x.map((_, i) => (MISSING.includes(i) ? weight : 1)),
    xKnots: [2],
  });

  test("has no reliable digit if their weight is 1e-8", () => {
    expect(surfaceDigits(gridWith(1e-8))).toEqual({ claimed: 0, actual: expect.closeTo(0, 0) });
  });

  test("gives e02da the same surface with either weight, if `eps` is above the square of the tiny one", () => {
    const [tiny, zero] = [1e-8, 0].map((weight) => callE02da("FL", { ...gridWith(weight), yKnots: [], eps: 1e-6 }));
    expect([tiny.status, tiny.rank]).toEqual([0, zero.rank]);
    // Dropping a diagonal changes the problem by its size, which is that of the weight.
    expectClose(tiny.c, zero.c, { absolute: 1e-8 });
  });

  test("is accurate, and says so, if their weight is 0", () => {
    const { claimed, actual } = surfaceDigits(gridWith(0));
    expect(claimed).toBeGreaterThanOrEqual(13);
    expect(actual).toBeGreaterThanOrEqual(claimed);
  });
});

test("sites within 1e-6 of three lines, whose exact fit has a higher rank, are not taken for sites on them", () => {
  const random = new Random(1);
  const [lines, y, z] = [times(40, (i) => i % 3), times(40, () => random.uniform()), times(40, () => random.normal())];
  const problem = { y, z, weights: z.map(() => 1), xKnots: [0.5, 1.5] };
  const on = surfaceDigits({ ...problem, x: lines });
  const near = surfaceDigits({ ...problem, x: lines.map((line) => line + 1e-6 * random.uniform()) });
  expect(on.claimed).toBeGreaterThanOrEqual(10);
  expect(on.claimed).toBeLessThanOrEqual(on.actual + 1);
  expect(near.claimed).toBeLessThanOrEqual(near.actual + 1);
});

test.each([
  ["the diagonal", (t: number) => t, 7],
  ["a line of slope -4 at a scale of 2^-1040", (t: number) => -4 * t, 7, 2 ** -1040],
  ["a line whose sites are rounded", (t: number) => t / 3, 16],
])("the exact rank of a bicubic on %s", (_name, line, rank, scale = 1) => {
  const x = times(40, (i) => (i * i + 1) * scale);
  const data = { count: 40, x, y: x.map(line), values: x, weights: undefined };
  const knotsOf = (sites: number[]) => withEndKnots([], 0, 0, rangeOf(sites, 40));
  const mesh = { xKnots: knotsOf(x), yKnots: knotsOf(data.y) };
  expect(exactRank(data, mesh, findPanels(data, mesh))).toBe(rank);
});

describe("is at least 10 on well-posed data", () => {
  test("with moderate weights, in any units", () => {
    forSeeds(40, (random) => {
      const [curve, surface] = [randomCurve(random), randomSurface(random)];
      const unit = random.pick([1, 1e-290, 1e290]);
      const inUnits = (values: number[]) => values.map((value) => value * unit);
      expect(fitSpline({ ...curve, y: inUnits(curve.y) }).reliableDigits).toBeGreaterThanOrEqual(10);
      expect(fitSurface({ ...surface, weights: inUnits(surface.weights) }).reliableDigits).toBeGreaterThanOrEqual(10);
    });
  });

  test("with a few points held by weights of 1e12, or left out by weights of 1e-12", () => {
    forSeeds(10, (random) => {
      const special = random.pick([1e12, 1e-12]);
      const marked = (problem) => ({ ...problem, weights: problem.x.map((_, i) => (i % 97 === 5 ? special : 1)) });
      expect(fitSpline(marked(randomCurve(random))).reliableDigits).toBeGreaterThanOrEqual(10);
      expect(fitSurface(marked(randomSurface(random))).reliableDigits).toBeGreaterThanOrEqual(10);
    });
  });

  test("with a point on a jump, or with a threshold that drops a row", () => {
    const x = times(21, (i) => i);
    const y = x.map((t) => (t * t) % 7);
    const weights = x.map((t) => (t === 3 ? 1e9 : 1));
    expect(fitSpline({ x, y, weights, knots: [10, 10, 10, 10] }).reliableDigits).toBeGreaterThanOrEqual(10);
    const fit = fitSurface({ ...randomSurface(new Random(1), 40), xKnots: [0.5], yKnots: [0.5], rankThreshold: 1e-4 });
    expect(fit.rank).toBeLessThan(25);
    expect(fit.reliableDigits).toBeGreaterThanOrEqual(10);
  });

  test("with many points at raw time stamps, or with values that are all 0", () => {
    forSeeds(1, (random) => {
      const x = ascending(times(100_000, () => 1.7e9 + random.uniform(0, 100)));
      const knots = evenKnots(50).map((share) => 1.7e9 + 100 * share);
      expect(fitSpline({ x, y: x.map(() => random.normal()), knots }).reliableDigits).toBeGreaterThanOrEqual(10);
      expect(fitSpline({ x, y: x.map(() => 0), knots }).reliableDigits).toBe(15);
    });
  });
});
