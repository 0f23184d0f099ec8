import { describe, expect, test } from "vitest";
import { d01baw, d01bax, d01bay, d01baz, d01bbf, d01bcf, ref } from "../../compat/index.js";
import { gaussRule, ResourceError } from "../../src/index.js";
import { GAUSS_7, GAUSS_10, GAUSS_30, PATTERSON } from "../../src/quadrature/tables.js";
import { expectClose } from "../support/compare.js";
import { golden } from "../support/golden.js";

const applied = ({ nodes, weights }, f) => Array.from(nodes).reduce((sum, x, i) => sum + weights[i] * f(x), 0);

test.each([
  [GAUSS_7, [13, 23]],
  [GAUSS_10, [19, 31, 65, 131]],
  [GAUSS_30, [59, 91]],
  [PATTERSON, [1, 5, 11, 23, 47, 95, 191, 383]],
])("nested family %# integrates Chebyshev polynomials up to the degrees of theory", ({ nodes, weights }, degrees) => {
  expect(weights.length).toBe(degrees.length);
  for (const [level, degree] of degrees.entries()) {
    const rule = {
      nodes: nodes.slice(0, weights[level].length),
      weights: weights[level].map((w, j) => (j ? 2 * w : w)),
    };
    for (let k = 0; k <= degree; k += 2) {
      expectClose(
        applied(rule, (x) => Math.cos(k * Math.acos(x))),
        2 / (1 - k * k),
        { absolute: 1e-15 * (k + 1) },
      );
    }
  }
});

describe("gaussRule", () => {
  test.each(golden("solvers/gauss").cases)(
    "$options matches the rule that mpmath finds from moments",
    ({ options, nodes, weights }) => {
      const rule = gaussRule(options);
      expectClose(rule.nodes, nodes, { relative: 2e-14 });
      expectClose(rule.weights, weights, { relative: 2e-14 });
    },
  );

  test.each([
    [{ family: "jacobi", from: 1, to: 4, alpha: 0.5, beta: -0.5 }, (x) => Math.sqrt((4 - x) / (x - 1)), 1.5 * Math.PI],
    [{ family: "centralPower", from: 1, to: 5, alpha: 2 }, (x) => (x - 3) ** 2, 16 / 3],
    [{ family: "laguerre", origin: 1, rate: -2, alpha: 1 }, (x) => (1 - x) * Math.exp(2 * x), Math.exp(2) / 4],
    [{ family: "hermite", origin: 1, rate: 4, alpha: 1 }, (x) => Math.abs(x - 1) * Math.exp(-4 * (x - 1) ** 2), 1 / 4],
    [{ family: "rational", origin: -1, pole: 2, alpha: 1, beta: 4 }, (x) => (-1 - x) / (2 - x) ** 4, 1 / 54],
  ])("%j ascends, has the weight function's mass, and adjusts by dividing by it", (options, weightAt, mass) => {
    const [normal, adjusted] = [false, true].map((adjusted) => gaussRule({ ...options, points: 8, adjusted }));
    expect(normal.nodes).toEqual(normal.nodes.toSorted());
    expectClose(
      applied(normal, () => 1),
      mass,
      { relative: 1e-14 },
    );
    expectClose(
      adjusted.weights,
      normal.weights.map((w, i) => w / weightAt(normal.nodes[i])),
      { relative: 1e-13 },
    );
  });

  test("the rational rule is exact for powers of 1/(x - pole)", () => {
    const rule = gaussRule({ family: "rational", origin: 2, pole: 0, points: 4 });
    expectClose(
      applied(rule, (x) => x ** -7),
      2 ** -8 / 8,
      { relative: 1e-14 },
    );
  });

  test("at 500 points, Laguerre's weights underflow and the adjusted ones stay right", () => {
    expect(gaussRule({ family: "laguerre", points: 500 }).status).toBe("underflow");
    const rule = gaussRule({ family: "laguerre", points: 500, adjusted: true });
    expectClose(
      applied(rule, (x) => Math.exp(-((x - 1200) ** 2) / 2500)),
      50 * Math.sqrt(Math.PI),
      { relative: 1e-11 },
    );
  });

  test("options of another family, bad exponents and huge rules are refused", () => {
    expect(() => gaussRule({ points: 3, alpha: 1 })).toThrow(/"alpha"/);
    expect(() => gaussRule({ points: 3, family: "rational", beta: 1 })).toThrow("beta must be above 1");
    expect(() => gaussRule({ points: 1e6 })).toThrow(ResourceError);
  });
});

function called(routine, n: number, ...leading) {
  const [weights, nodes, ifail] = [Array(n + 1).fill(-7), Array(n + 1).fill(-7), ref(1)];
  routine(...leading, n, weights, nodes, ifail);
  expect([weights.pop(), nodes.pop()]).toEqual([-7, -7]);
  return { weights, nodes, ifail: ifail.value };
}

describe("d01bbf", () => {
  const third = Math.sqrt(1 / 3);

  test("Legendre and Hermite descend, and the others run outwards", () => {
    expectClose(called(d01bbf, 2, d01baz, 0, 2, 0).nodes, [1 + third, 1 - third], { relative: 1e-15 });
    expectClose(called(d01bbf, 2, d01baw, 0, 0.5, 0).nodes, [1, -1], { relative: 1e-15 });
    expectClose(called(d01bbf, 2, d01bax, 0, -1, 0).nodes, [Math.SQRT2 - 2, -Math.SQRT2 - 2], { relative: 1e-15 });
    expectClose(called(d01bbf, 2, d01bay, 1, 0, 0).nodes, [2 / (1 + third), 2 / (1 - third)], { relative: 1e-15 });
  });

  test("Legendre's limits may descend or meet", () => {
    expectClose(
      applied(called(d01bbf, 4, d01baz, 2, 0, 0), (x) => x ** 3),
      -4,
      { relative: 1e-15 },
    );
    expect(called(d01bbf, 2, d01baz, 1, 1, 0)).toEqual({ weights: [0, 0], nodes: [1, 1], ifail: 0 });
  });

  test("the rational rule gives NAG's printed values for 1/(x² log x) from 2", () => {
    const values = [4, 8, 16].map((n) => applied(called(d01bbf, n, d01bay, 2, 0, 0), (x) => 1 / (x * x * Math.log(x))));
    expectClose(values, [0.3791, 0.37876, 0.37869], { absolute: 5e-6 });
  });

  test("its codes", () => {
    const six = called(d01bbf, 6, d01baz, 0, 1, 0);
    expect(called(d01bbf, 7, d01baz, 0, 1, 0)).toEqual({
      weights: [...six.weights, 0],
      nodes: [...six.nodes, 0],
      ifail: 1,
    });
    for (const [rule, a, b] of [
      [d01bay, 1, -1],
      [d01bax, 1, 0],
      [d01baw, 1, -1],
      [d01baz, Number.NaN, 1],
    ]) {
      expect(called(d01bbf, 2, rule, a, b, 0)).toEqual({ weights: [0, 0], nodes: [0, 0], ifail: 2 });
    }
    expect([0, 1].map((itype) => called(d01bbf, 64, d01bax, 600, 1, itype).ifail)).toEqual([3, 0]);
    expect(() => called(d01bbf, 2, () => {}, 0, 1, 0)).toThrow(/d01baz/);
  });
});

describe("d01bcf", () => {
  test.each([
    [0, 0, [0, 1, Number.NaN, Number.NaN]],
    [2, 6, [0, 1, 0, 0]],
    [3, 0, [1, 1, 0, 0]],
    [3, 1, [0, 1, 0, -1]],
    [3, -2, [0, 1, -1, 0]],
    [3, 3, [0, 0, 0, 0]],
    [3, 4, [0, -1, 0, 0]],
    [3, 5, [1, 1, 1, 2]],
    [3, 5, [1, -1, 0, 2]],
    [4, 3, [-800, 1, 0, 0]],
    [5, 3, [800, 1, 0, 0]],
    [6, -4, [0, 1, 1, 0]],
  ])("ifail is %i for itype %i with %j", (ifail, itype, parameters) => {
    expect(called(d01bcf, 3, itype, ...parameters).ifail).toBe(ifail);
  });

  test("what the outputs hold after each code", () => {
    expect(called(d01bcf, 1, 0, 1, 0, 0, 0)).toEqual({ weights: [0], nodes: [0], ifail: 3 });
    expect([-800, 800].map((a) => called(d01bcf, 1, 3, a, 1, 0, 0).weights[0])).toEqual([Number.MAX_VALUE, 0]);
    expect([0.5, -0.5].map((c) => called(d01bcf, 3, -2, 0, 1, c, 0).weights[1])).toEqual([Number.MAX_VALUE, 0]);
  });

  test("c belongs to the upper end of a Jacobi rule", () => {
    expectClose(
      applied(called(d01bcf, 2, 1, 0, 1, 2, 0), (x) => x),
      1 / 12,
      { relative: 1e-14 },
    );
  });
});
