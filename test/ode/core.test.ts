import { describe, expect, test } from "vitest";
import { Random } from "../../native-ref/checking/random.js";
import { fourierTransform, solveOde } from "../../src/index.js";
import { ComplexLu } from "../../src/ode/complex-lu.js";
import { DormandPrince } from "../../src/ode/dormand-prince.js";
import { Radau } from "../../src/ode/radau.js";
import { expectClose } from "../support/compare.js";
import { formula } from "../support/formulas.js";
import { golden } from "../support/golden.js";
import { PROBLEMS } from "./problems.js";

test.each([
  [DormandPrince, 0.2, 9, 8],
  [Radau, 0.04, 6, 4],
])("%o has its order at the end of a step and within it", (Method, h, ...powers) => {
  const exact = (t) => Math.exp(Math.sin(t));
  const [long, short] = [2 * h, h].map((step) => {
    const stepper = new Method((t, y, f) => f.set([y[0] * Math.cos(t)]), Float64Array.of(exact(1)), {
      relative: 0,
      absolute: [1e-13],
    });
    stepper.evaluate(1, stepper.y, stepper.slope);
    stepper.attempt(1, 1 + step);
    stepper.evaluate(1 + step, stepper.next, stepper.nextSlope);
    const within = new Float64Array(1);
    stepper.interpolate(0.4, within);
    return [stepper.next[0] - exact(1 + step), within[0] - exact(1 + 0.4 * step)];
  });
  for (const k of [0, 1]) expect(Math.log2(Math.abs(long[k] / short[k]))).toBeGreaterThan(powers[k] - 0.5);
});

test.each([1, 1e-300, 1e300])("complex elimination exchanges rows, at a scale of %d", (scale) => {
  // A has the rows (0, i, 2), (1, 0, 1 - i) and (2i, 3, 0). It takes (1, i, 1 + i) to (1 + 2i, 3, 5i).
  const lu = new ComplexLu(3);
  const scaled = (...values) => Float64Array.from(values, (value) => scale * value);
  lu.real.set(scaled(0, 1, 0, 0, 0, 3, 2, 1, 0));
  lu.imaginary.set(scaled(0, 0, 2, 1, 0, 0, 0, -1, 0));
  const [x, y] = [scaled(1, 3, 0), scaled(2, 0, 5)];
  expect(lu.factor()).toBe(true);
  lu.solve(x, y);
  expectClose([...x, ...y], [1, 0, 1, 0, 1, 1], { absolute: 1e-15 });
  lu.real.fill(scale);
  lu.imaginary.fill(0);
  expect(lu.factor()).toBe(false);
});

test.each(golden("solvers/ode").cases)(
  "$name is within the tolerance and the estimate of SciPy's tight solution",
  (problem) => {
    const { f, start, times, stiff, y } = problem;
    for (const relative of [1e-3, 1e-6]) {
      const options = {
        from: 0,
        to: times.at(-1),
        start,
        times,
        stiff,
        relativeTolerance: relative,
        absoluteTolerance: 1e-6 * relative,
      };
      const { status, points } = solveOde(formula("t, y", f), options);
      expect([status, points.length]).toEqual(["reachedEnd", times.length]);
      for (const [k, point] of points.entries()) {
        expectClose(point.y, y[k], { relative, absolute: 1e-6 * relative });
        expectClose(point.y, y[k], { absolute: point.error });
      }
    }
  },
);

test.each(Object.keys(PROBLEMS))("the estimate and the tolerance cover the error for %s, between steps too", (name) => {
  const random = new Random(1);
  for (let i = 0; i < 30; i++) {
    const { f, exact, to, stiff } = PROBLEMS[name](random);
    const tolerance = random.logUniform(1e-8, 1e-2);
    const times = Array.from({ length: 21 }, (_, k) => (to * k) / 20 + 0);
    const { points } = solveOde(f, {
      from: 0,
      to,
      start: exact(0),
      stiff,
      times,
      relativeTolerance: tolerance,
      absoluteTolerance: tolerance,
    });
    expect(points.map(({ t }) => t)).toEqual(times);
    for (const { t, y, error } of points) {
      expectClose(y, exact(t), { absolute: error });
      expectClose(y, exact(t), { absolute: tolerance, relative: tolerance });
    }
  }
});

test("the estimate follows an error that an unstable problem magnifies far beyond the tolerance", () => {
  const { y, error } = solveOde((t, [u]) => [Math.cos(t) + 2 * (u - Math.sin(t))], { from: 0, to: 9, start: [0] });
  expect(Math.abs(y[0] - Math.sin(9))).toBeGreaterThan(1e-6);
  expectClose(y, [Math.sin(9)], { absolute: error });
});

describe.each([false, true])("with stiff %s", (stiff) => {
  const solve = (f, options) => solveOde(f, { from: 0, to: 2, start: [1], stiff, ...options });
  const thrown = (options) => solve((_, [, v]) => [v, -10], { start: [0, 10], to: 1000, ...options });

  test("an event that is 0 at the start is found later, and a restart does not find it again", () => {
    const { status, t, y, timeError, points } = thrown({ event: (_, [height]) => height, times: [0, 1, 1, 3] });
    expect([status, points.map((point) => point.t)]).toEqual(["event", [0, 1, 1]]);
    expectClose(t, 2, { absolute: timeError });
    expect(thrown({ from: t, start: y, event: (_, [height]) => height }).status).toBe("reachedEnd");
  });

  test("a crossing and its return within one long step are seen", () => {
    expectClose(thrown({ event: (_, [height]) => height - 4.9995 }).t, 0.99, { relative: 1e-10 });
  });

  test.each([3, 4, 5, 9])("%i equations, whose f uses other kernels and solves equations itself", (n) => {
    const start = Array.from({ length: n }, (_, i) => i + 1);
    const f = (_, y) => {
      fourierTransform({ real: new Array(64).fill(Number.NaN) });
      solveOde(() => [1], { from: 0, to: 1, start: [0], maxSteps: 1 });
      return y.map((value, i) => (-value * i) / n);
    };
    const { y, points } = solve(f, { start, times: [0.7], relativeTolerance: 1e-6 });
    const exact = (t) => start.map((value, i) => value * Math.exp((-t * i) / n));
    expectClose([...points[0].y, ...y], [...exact(0.7), ...exact(2)], { relative: 1e-6 });
  });

  test("maxStep keeps a brief pulse from being stepped over", () => {
    const { y } = solve((t) => [Math.exp(-(((t - 1.5) / 0.005) ** 2))], { maxStep: 0.01 });
    expectClose(y, [1 + 0.005 * Math.sqrt(Math.PI)], { relative: 1e-8 });
  });

  test.each([
    ["a jump", (t) => [t < 0.7 ? 0 : 1], {}, 2.3],
    ["a huge range", (_, [y]) => [-1e-17 * y], { to: 1e17 }, 1 / Math.E],
    ["a tiny range", (_, [y]) => [-1e20 * y], { to: 1e-20 }, 1 / Math.E],
    ["a range of one ulp", (_, [y]) => [y], { from: 1, to: 1 + 2 ** -52 }, 1],
    ["no range", () => [Number.NaN], { to: 0 }, 1],
    ["a start from zero under relative control", (t) => [t - 1], { from: 1, start: [0], absoluteTolerance: 0 }, 0.5],
    ["trial steps outside the domain", (_, [y]) => [-Math.sqrt(y)], { to: 1.99, absoluteTolerance: [1e-14] }, 2.5e-5],
  ])("%s", (_, f, options, exact) => {
    const { status, y } = solve(f, options);
    expect(status).toBe("reachedEnd");
    expectClose(y, [exact], { relative: 1e-8 });
  });

  test.each([
    ["stepTooSmall", (_, [y]) => [y * y], {}],
    ["notFinite", (t, [y]) => [t > 1 ? Number.NaN : y], {}],
    ["limitReached", (_, [y]) => [-Math.sign(y)], { maxSteps: 1000 }],
  ])("%s, at the point of the trouble", (status, f, options) => {
    const ending = solve(f, { relativeTolerance: 1e-5, ...options });
    expect([ending.status, ending.error]).toEqual([status, Infinity]);
    expectClose(ending.t, 1, { absolute: 1e-4 });
  });
});

test("a Jacobian by rows saves evaluations, and JSON gives arrays", () => {
  const options = { from: 0, to: 1, start: [1, 1], stiff: true };
  const f = (_, [u, v]) => [1e6 * (v * v - u), -v];
  const given = JSON.parse(
    JSON.stringify(
      solveOde(f, {
        ...options,
        jacobian: (_, [, v]) => [
          [-1e6, 2e6 * v],
          [0, -1],
        ],
      }),
    ),
  );
  expectClose(given.y, [Math.exp(-2) / (1 - 2e-6), Math.exp(-1)], { relative: 1e-8 });
  expect(given.evaluations).toBeLessThan(solveOde(f, options).evaluations);
});

test.each([
  ["times[1]", { times: [0.5, 0.2] }],
  ["times[0]", { times: [2] }],
  ["stiff", { jacobian: () => [1] }],
  ["absoluteTolerance", { absoluteTolerance: [1, 1] }],
  ["the result of f", { start: [1, 2] }],
  ["the result of event", { event: () => true }],
])("a bad %s is refused", (argument, options) => {
  expect(() => solveOde(() => [1], { from: 0, to: 1, start: [1], ...options })).toThrow(
    expect.objectContaining({ argument }),
  );
});
