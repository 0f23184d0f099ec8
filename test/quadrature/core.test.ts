import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { integrate, integrateBox, integrateSamples, integrateVectorBox } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { formula } from "../support/formulas.js";
import { golden } from "../support/golden.js";
import { BOX_INTEGRALS, INTEGRALS } from "./problems.js";

describe("integrate", () => {
  const { cases } = golden("solvers/quadpack");
  const solve = ({ f, range, points, tolerance }) =>
    integrate(formula("x", f), {
      from: +range[0],
      to: +range[1],
      breakpoints: points ?? [],
      relativeTolerance: tolerance,
      maxIntervals: 200,
    });

  test.each(cases)("$f to $tolerance is within its estimate of the closed form", (problem) => {
    const { status, value, error } = solve(problem);
    expect(status).toBe("converged");
    expectClose(value, problem.exact, { absolute: error });
    expect(error).toBeLessThanOrEqual(problem.tolerance * Math.abs(value));
  });

  test("counts and error estimates are QUADPACK's, where its estimate is above rounding", () => {
    const clear = cases.filter(({ peer, exact }) => peer.error > 1e-10 * Math.abs(exact));
    const results = clear.map(solve);
    expect(clear.length).toBe(30);
    expect(results.map(({ evaluations }) => evaluations)).toEqual(clear.map(({ peer }) => peer.evaluations));
    expectClose(
      results.map(({ error }) => error),
      clear.map(({ peer }) => peer.error),
      { relative: 0.02 },
    );
  });

  // Extrapolation magnifies rounding errors, which its estimate leaves out: hence the 1e-12.
  test.each(Object.keys(INTEGRALS))("the estimate and the tolerance cover the error for %s", (name) => {
    const random = new Random(1);
    for (let i = 0; i < 200; i++) {
      const { f, exact, options } = INTEGRALS[name](random);
      const relativeTolerance = random.logUniform(1e-10, 1e-3);
      const { status, value, error } = integrate(f, { from: 0, to: 1, relativeTolerance, ...options });
      expect(status).toBe("converged");
      expectClose(value, exact, { absolute: error, relative: 1e-12 });
      expectClose(value, exact, { relative: relativeTolerance });
    }
  });

  test.each([
    ["divergent", (x) => x ** -1.1, {}],
    ["divergent", () => 1, { to: Infinity }],
    ["limitReached", (x) => 1 / x, {}],
    ["roundoff", (x) => Math.sin(2 * Math.PI * x), {}],
    ["singular", (x) => 1 / Math.sqrt(Math.abs(x - 0.25)), {}],
    ["notFinite", (x) => Math.sqrt(x - 1e-3) + Math.log(x), {}],
  ])("%s is reported for %s", (status, f, options) => {
    expect(integrate(f, { from: 0, to: 1, ...options }).status).toBe(status);
  });

  test("one huge sample, from a guard against division by zero, does not wipe out the running totals", () => {
    const { status, value } = integrate((x) => 1 / Math.sqrt(Math.abs(x) + 1e-300), { from: -1, to: 1 });
    expect(status).toBe("converged");
    expectClose(value, 4, { relative: 1e-10 });
  });

  test("an empty range, and a breakpoint at a singular end, do not sample the singularity", () => {
    const f = (x) => 1 / Math.sqrt(x);
    expect(integrate(f, { from: 0, to: 0 })).toEqual({ status: "converged", value: 0, error: 0, evaluations: 0 });
    expectClose(integrate(f, { from: 0, to: 1, breakpoints: [0, 0.5, 0.5] }).value, 2, { relative: 1e-10 });
  });

  test("breakpoints work on infinite ranges, and the limits may descend", () => {
    const f = (x) => (x < -0.7 ? 0 : Math.exp(-x));
    for (const to of [-2, -Infinity]) {
      expectClose(integrate(f, { from: Infinity, to, breakpoints: [-0.7] }).value, -Math.exp(0.7), { relative: 1e-10 });
    }
  });

  test.each([
    ["to", { to: Number.NaN }],
    ["to", { to: Infinity, oscillatory: true }],
    ["breakpoints[1]", { breakpoints: [0.5, 2] }],
    ["relativeTolerance", { relativeTolerance: -1 }],
    ["maxIntervals", { maxIntervals: 0 }],
    ["the name of an option", { tolerance: 1e-3 }],
  ])("a bad %s is refused", (argument, options) => {
    expect(() => integrate(Math.exp, { from: 0, to: 1, ...options })).toThrow(expect.objectContaining({ argument }));
  });

  test("an integrand without a return is refused", () => {
    expect(() => integrate(() => {}, { from: 0, to: 1 })).toThrow("the result of f must be a number, but is undefined");
  });
});

describe("integrateBox", () => {
  test.each([1, 2, 3, 6])("one box of %i dimensions is exact for degree 7", (n) => {
    const f = (x) => (1 + x.reduce((sum, xi) => sum + xi)) ** 7;
    // The nth difference of the nth antiderivative.
    let differences = times(n + 1, (k) => (1 + k) ** (7 + n) / times(n, (j) => 8 + j).reduce((p, q) => p * q));
    while (differences.length > 1) differences = differences.slice(1).map((value, k) => value - differences[k]);
    const maxEvaluations = 2 ** n + 2 * n * n + 2 * n + 1;
    const { value, evaluations } = integrateBox(f, { from: times(n, () => 0), to: times(n, () => 1), maxEvaluations });
    expectClose(value, differences[0], { relative: 1e-13 });
    expect(evaluations).toBe(maxEvaluations);
  });

  // The rules of degree 5 and 7 can agree by chance.
  test.each(Object.keys(BOX_INTEGRALS))(
    "for Genz's %s family, the estimate covers nine errors in ten, and ten times it all",
    (name) => {
      const random = new Random(1);
      const ratios = times(100, () => {
        const n = random.integer(1, 3);
        const { f, exact } = BOX_INTEGRALS[name](
          times(n, () => random.uniform(0.5, 4)),
          times(n, () => random.uniform()),
        );
        const options = {
          from: times(n, () => 0),
          to: times(n, () => 1),
          relativeTolerance: random.logUniform(1e-6, 1e-3),
        };
        const { value, error } = integrateBox(f, options);
        return Math.abs(value - exact) / error;
      });
      expect(ratios.filter((ratio) => ratio <= 1).length).toBeGreaterThanOrEqual(90);
      expect(Math.max(...ratios)).toBeLessThan(10);
    },
  );

  test("several integrands share their points, a descending limit changes the sign, and JSON gives arrays", () => {
    const options = { from: [0, 2], to: [1, 0], components: 2, minEvaluations: 500 };
    const result = JSON.parse(JSON.stringify(integrateVectorBox(([x, y]) => [x * y, Math.exp(x + y)], options)));
    expectClose(result.value, [-1, -Math.expm1(1) * Math.expm1(2)], { relative: 1e-6 });
    expect([result.status, result.evaluations >= 500]).toEqual(["converged", true]);
    expect(() => integrateVectorBox(() => [1], options)).toThrow("the result of f must have length 2");
  });
});

describe("integrateSamples", () => {
  test.each([2, 3, 4, 5, 9])("%i unsorted points are exact for a polynomial of their degree, up to 4", (n) => {
    const x = [2, 0, 0.3, 1.9, 1.1, 0.31, 1.5, 0.9, 0.05].slice(0, n);
    const p = Math.min(n - 1, 4);
    const { status, value } = integrateSamples({ x, y: x.map((u) => (u + 1) ** p) });
    expectClose(value, (3 ** (p + 1) - 1) / (p + 1), { relative: 1e-12 });
    expect(status).toBe(n === 2 ? "tooFewPoints" : "estimated");
  });

  test("the estimate covers the error on uneven grids, at any scale of x", () => {
    const random = new Random(1);
    for (let i = 0; i < 200; i++) {
      const [n, k, unit] = [random.integer(12, 60), random.uniform(0.5, 4), random.logUniform(1e-150, 1e150)];
      const u = times(n, (j) => (j + random.uniform(-0.3, 0.3)) / n);
      const { value, error } = integrateSamples({ x: u.map((v) => v * unit), y: u.map((v) => Math.cos(k * v)) });
      expectClose(value, (unit * (Math.sin(k * u[n - 1]) - Math.sin(k * u[0]))) / k, { absolute: error });
    }
  });

  test("a repeated x is refused, and NaN is reported", () => {
    expect(() => integrateSamples({ x: [0, 1, 0], y: [1, 2, 3] })).toThrow(/x\[2\] must differ/);
    expect(integrateSamples({ x: [0, 1, 2], y: [1, Number.NaN, 3] }).status).toBe("notFinite");
  });
});
