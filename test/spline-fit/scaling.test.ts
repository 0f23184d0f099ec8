/** Scaling by a power of two changes a fit by the same power exactly, so the fit at an ordinary scale is the oracle. */
import { describe, expect, it } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { callE02ba, callE02da } from "./calls.js";
import { randomCurve, randomSurface } from "./problems.js";

const scaledBy = (values: number[], power: number) => values.map((value) => value * 2 ** power);

/** Powers of two for the weights and for the values. */
const SCALES = [
  [500, 0],
  [-500, 0],
  [0, 500],
  [0, -500],
  [500, -500],
  [-500, 500],
  [500, 500],
  [-500, -500],
  [1000, -1000],
  [-1000, 1000],
  [1018, 0],
  [-1018, 0],
  [0, 1010],
  [0, -1000],
  [1010, 1010],
  [-1000, -1000],
];

/** In two steps, so that only a true overflow or underflow happens. */
const scaledSum = (sum: number, power: number) => sum * 2 ** power * 2 ** power;

describe.each(SCALES)("weights times 2^%d and values times 2^%d", (weightPower, valuePower) => {
  it("scale a curve fit", () => {
    const problem = randomCurve(new Random(3));
    const plain = callE02ba("FL", problem);
    const scaled = callE02ba("FL", {
      ...problem,
      y: scaledBy(problem.y, valuePower),
      weights: scaledBy(problem.weights, weightPower),
    });
    expect([plain.status, scaled.status]).toEqual([0, 0]);
    expectClose(scaledBy(scaled.c, -valuePower), plain.c, { absolute: 1e-13 * largest(plain.c) });
    expectClose(scaled.ss, scaledSum(plain.ss, weightPower + valuePower), { relative: 1e-13 });
  });

  it.each([25, 300])("scale a surface fit to %d points", (count) => {
    const problem = { ...randomSurface(new Random(4), count), xKnots: [0.3, 0.6], yKnots: [0.5], eps: 1e-4 };
    const plain = callE02da("FL", problem);
    const scaled = callE02da("FL", {
      ...problem,
      z: scaledBy(problem.z, valuePower),
      weights: scaledBy(problem.weights, weightPower),
    });
    expect([plain.status, scaled.status, scaled.rank]).toEqual([0, 0, plain.rank]);
    expectClose(scaledBy(scaled.c, -valuePower), plain.c, { absolute: 1e-12 * largest(plain.c) });
    expectClose(scaled.dl, plain.dl, { relative: 1e-12 });
    expectClose(scaled.sigma, scaledSum(plain.sigma, weightPower + valuePower), { relative: 1e-12 });
  });
});

describe.each([-1074, -1040, -1000, 500, 1019])("whole-number abscissae and knots times 2^%d", (power) => {
  const random = new Random(5);
  const x = times(61, (i) => i - 30);
  const knots = [-20, 0, 0, 12];

  it("leave a curve's coefficients alone", () => {
    const y = x.map(() => random.normal());
    const scaled = callE02ba("FL", { x: scaledBy(x, power), y, knots: scaledBy(knots, power) });
    expect(scaled.status).toBe(0);
    expectClose(scaled.c, callE02ba("FL", { x, y, knots }).c, { absolute: 1e-13 });
  });

  it("leave a surface's coefficients alone", () => {
    const [u, v] = [0, 1].map(() => times(500, () => random.pick(x)));
    const problem = { x: u, y: v, z: u.map(() => random.normal()), xKnots: knots, yKnots: [3] };
    const scaled = callE02da("FL", { ...problem, x: scaledBy(u, power), xKnots: scaledBy(knots, power) });
    expect(scaled.status).toBe(0);
    expectClose(scaled.c, callE02da("FL", problem).c, { absolute: 1e-12 });
  });
});

describe("one extreme element", () => {
  const x = [0, 1, 2, 3, 4, 5];
  const y = x.map((site) => site ** 3);

  it.each([Number.MIN_VALUE, 1e-300, 1e300, Number.MAX_VALUE])(
    "a weight of %d does not change an interpolant",
    (weight) => {
      for (let i = 0; i < x.length; i++) {
        const { status, c } = callE02ba("FL", { x, y, weights: x.map(() => 1).with(i, weight), knots: [2, 3] });
        expect(status).toBe(0);
        // The blossom of x³ at three knots is their product.
        expectClose(c, [0, 0, 0, 30, 75, 125], { absolute: 1e-12 });
      }
    },
  );

  it("a wild value with a vanishing weight does not disturb the others", () => {
    const weights = [1, 1, 1, 1e-300, 1, 1, 1];
    const { c } = callE02ba("FL", { x: x.toSpliced(3, 0, 2), y: y.toSpliced(3, 0, 1e200), weights });
    expectClose(c, [0, 0, 0, 125], { absolute: 1e-12 });
  });

  it("extreme sites and weights together give a sum of squares that is a number", () => {
    const sites = [...times(17, (i) => i / 8 - 1), 1e160, 1e200];
    const weights = sites.map((_, i) => (i % 8 === 7 ? 1e-310 : 1));
    const { status, c, ss } = callE02ba("FL", {
      x: sites,
      y: sites.map((_, i) => i % 3),
      weights,
      knots: [-0.06, 0.46],
    });
    expect([status, c.every(Number.isFinite)]).toEqual([0, true]);
    // The constant 1 leaves no residual above 1.
    expect(ss).toBeLessThan(sites.length);
  });

  it("points whose first B-spline is subnormal keep their weight", () => {
    // Two points fix the first B-spline along x on their line only through entries of a few times 2^-1074.
    const problem = { x: [-2.5e-108, -2.4e-108, -1, 1], y: [0, 0, 1, 1], z: [1, 3, 0, 0], weights: [1, 1, 0, 0] };
    const { sigma, rank, dl } = callE02da("FL", { ...problem, xKnots: [0], eps: 1e-10 });
    // Both rows are (0, 1/4, 1/2, 1/4) to rounding, and the mean squared weight is 1/2.
    expect(rank).toBe(1);
    expectClose([sigma, dl[4]], [2, 0.25], { relative: 1e-14 });
  });

  it("a constant at the largest double is fitted without overflow", () => {
    const { c } = callE02ba("FL", { x, y: x.map(() => 1.7e308) });
    expectClose(
      c,
      times(4, () => 1.7e308),
      { relative: 1e-14 },
    );
  });
});
