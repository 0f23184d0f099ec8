import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { ChebyshevSeries, fitChebyshev, fitChebyshevSurface } from "../../src/index.js";
import { largest, times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

test.each(golden("polynomial/fits").cases)("mpmath's fit: $name", ({ x, y, weights, domain, constraints, fits }) => {
  const { coefficients, squares } = fits.at(-1);
  const backwards = { x: x.toReversed(), y: y.toReversed(), weights: weights.toReversed() };
  const fit = fitChebyshev({ ...backwards, domain, constraints, degree: coefficients.length - 1 });
  expectClose(fit.series.coefficients, coefficients, { absolute: 1e-11 * largest(coefficients) });
  expectClose(fit.residualSumOfSquares, squares, { relative: 1e-11 });
  expect(fit.reliableDigits).toBeGreaterThanOrEqual(10);
  const truth = new ChebyshevSeries({ coefficients, domain }).evaluate(x);
  expectClose(fit.series.evaluate(x), truth, { absolute: 10 ** -fit.reliableDigits * largest([...y, ...truth]) });
});

test("constraints are met, on derivatives alone too, and the residuals are orthogonal to what they leave free", () => {
  fc.assert(
    fc.property(fc.nat(), fc.integer({ min: 4, max: 12 }), (seed, degree) => {
      const random = new Random(seed);
      const [x, y, weights] = [
        times(30, (i) => 2 + i / 10),
        times(30, () => random.normal()),
        times(30, () => random.uniform(0, 2)),
      ];
      const [p, q] = [random.uniform(1.9, 3), random.uniform(4, 5)];
      const constraints = [
        { x: p, value: 3 },
        { x: q, derivative: 1, value: -2 },
        { x: q, derivative: 2, value: 1 },
      ];
      const { series } = fitChebyshev({ x, y, weights, degree, constraints });
      for (const { x, derivative = 0, value } of constraints)
        expectClose(series.derivative(derivative).evaluate(x), value, { absolute: 1e-10 });
      for (let k = 3; k <= degree; k++) {
        const free = (at) => ((at - q) / 3) ** k - ((p - q) / 3) ** k;
        expectClose(
          x.reduce((sum, at, i) => sum + weights[i] ** 2 * (y[i] - series.evaluate(at)) * free(at), 0),
          0,
          { absolute: 1e-10 },
        );
      }
    }),
    { numRuns: 40 },
  );
});

test("constraints alone give Hermite's interpolant", () => {
  const constraints = [
    { x: 0, value: 0 },
    { x: 0, derivative: 1, value: 0 },
    { x: 2, value: 8 },
    { x: 2, derivative: 1, value: 12 },
  ];
  expectClose(fitChebyshev({ x: [], y: [], degree: 3, constraints }).series.evaluate(1), 1, { absolute: 1e-14 });
});

test("the digits that it claims are right, as interpolation at even steps loses them", () => {
  const claims = [8, 20, 30, 40, 48].map((degree) => {
    const [x, y] = [times(degree + 1, (i) => i), times(degree + 1, (i) => (-1) ** i)];
    const { series, reliableDigits } = fitChebyshev({ x, y, degree });
    expectClose(series.evaluate(x), y, { absolute: 10 ** -reliableDigits });
    return reliableDigits;
  });
  expect([claims[0] >= 12, claims.at(-1) <= 4]).toEqual([true, true]);
});

test("heavy ties may be apart in a curve; in a surface the digits that they cost are owned to", () => {
  const { x, y, weights, domain, fits } = golden("polynomial/fits").cases.find(({ name }) =>
    name.startsWith("heavy ties"),
  );
  const mixed = (values) => [2, 0, 1, 4, 3, 5, 6].map((i) => values[i]);
  const { series, reliableDigits } = fitChebyshev({ x: mixed(x), y: mixed(y), weights: mixed(weights), degree: 3 });
  expect(reliableDigits).toBeGreaterThanOrEqual(10);
  expectClose(series.evaluate(x), new ChebyshevSeries({ coefficients: fits[3].coefficients, domain }).evaluate(x), {
    absolute: 1e-10,
  });
  const asSurface = { x: mixed(x), y: x, z: mixed(y), weights: mixed(weights), degrees: [3, 0] };
  const fit = fitChebyshevSurface(asSurface);
  const values = fit.surface.evaluate(x, 0);
  expect(largest(values.map((value, i) => value - series.evaluate(x[i])))).toBeGreaterThan(1e-3);
  expect(fit.reliableDigits).toBe(0);
});

test.each([1e-200, 1e200])("values and weights may both be of size %d", (size) => {
  const { series } = fitChebyshev({
    x: [0, 1, 2],
    y: [size, 3 * size, 2 * size],
    weights: [size, size, size],
    degree: 1,
  });
  expectClose(series.coefficients, [2 * size, size / 2], { relative: 1e-15 });
});

describe("a surface", () => {
  const random = new Random(5);
  const [x, y] = [times(60, () => random.uniform(0, 2)), times(60, () => random.uniform(-3, 1))];
  const z = x.map((at, i) => at * at * y[i] - 3 * y[i]);

  test("reproduces a polynomial, and ignores a point without weight", () => {
    const fit = fitChebyshevSurface({
      x,
      y,
      z: z.with(7, 1e9),
      weights: z.map((_, i) => Math.abs(i - 7)),
      degrees: [2, 3],
    });
    expectClose(fit.surface.evaluate(x, y), z, { absolute: 1e-13 });
    expect(fit.reliableDigits).toBeGreaterThanOrEqual(12);
  });

  test("meets its constraints, and leaves residuals orthogonal to what they leave free", () => {
    const constraints = [
      { x: 0, y: 0, value: 1 },
      { x: 0, y: 0, derivative: [1, 2], value: -4 },
    ];
    const { surface, residualSumOfSquares } = fitChebyshevSurface({ x, y, z, degrees: [2, 2], constraints });
    expectClose([surface.evaluate(0, 0), surface.derivative([1, 2]).evaluate(0, 0)], [1, -4], { absolute: 1e-13 });
    const residuals = surface.evaluate(x, y).map((value, i) => z[i] - value);
    const moment = (p, q) => residuals.reduce((sum, r, i) => sum + r * x[i] ** p * y[i] ** q, 0);
    expectClose([moment(1, 0), moment(0, 2), moment(2, 1), moment(2, 2)], [0, 0, 0, 0], { absolute: 1e-10 });
    expectClose(
      residualSumOfSquares,
      residuals.reduce((sum, r) => sum + r * r, 0),
      { relative: 1e-12 },
    );
  });

  test("is refused if the points lie on too few lines, or on a curve of that degree", () => {
    expect(() => fitChebyshevSurface({ x, y: y.map((_, i) => i % 3), z, degrees: [1, 3] })).toThrow(
      "degrees must be low enough",
    );
    expect(() => fitChebyshevSurface({ x: x.map(Math.cos), y: x.map(Math.sin), z, degrees: [2, 2] })).toThrow(
      "degrees must be low enough",
    );
  });
});

const valid = { x: [-1, 1, 1], y: [1, 2, 3], degree: 1 };

test.each([
  ["degree must be low enough", { degree: 2 }],
  ["degree must be low enough", { weights: [0, 1, 1] }],
  ["degree must be low enough", { degree: 2, constraints: [{ x: 0, derivative: 1, value: 0 }] }],
  [
    "constraints must be independent",
    {
      degree: 3,
      constraints: [
        { x: 0, value: 0 },
        { x: 0, value: 1 },
      ],
    },
  ],
  ["constraints[0].derivative must be at most the degree", { constraints: [{ x: 0, derivative: 2, value: 0 }] }],
  ["constraints[0].x must be in the domain", { domain: [-1, 1], constraints: [{ x: 2, value: 0 }] }],
  ["constraints[0].value must be a finite number", { constraints: [{ x: 0 }] }],
  ["the name of an option", { constraints: [{ x: 0, value: 0, order: 1 }] }],
  ["x[0] must be in the domain [0, 1]", { domain: [0, 1] }],
  ["x must hold at least two different numbers", { x: [1, 1, 1], degree: 0 }],
  ["weights[1] must be at least 0", { weights: [1, -1, 1] }],
  ["the limit is 1000", { degree: 1e9 }],
])("a fit says: %s (%#)", (message, change) => {
  expect(() => fitChebyshev({ ...valid, ...change })).toThrow(message);
});
