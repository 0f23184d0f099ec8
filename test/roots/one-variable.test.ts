import { describe, expect, test } from "vitest";
import * as nag from "../../compat/index.js";
import * as toolbox from "../../compat/toolbox/index.js";
import { Random } from "../../native-ref/checking/random.js";
import { findMinimum, findRoot } from "../../src/index.js";
import { expectClose, expectUlps } from "../support/compare.js";

const { ref } = nag;

/** Increasing functions that are 0 at 0. */
const SHAPES = [
  Math.sinh,
  Math.cbrt,
  Math.expm1,
  (u) => u ** 9,
  (u) => Math.atan(1e6 * u),
  (u) => u * Math.exp(-u * u),
  Math.sign,
];

describe("findRoot", () => {
  test.each(SHAPES)("the error covers the distance to the root of %s, and meets the tolerance", (shape) => {
    const random = new Random(1);
    for (let i = 0; i < 100; i++) {
      const [root, tolerance] = [random.uniform(-5, 5), random.logUniform(1e-13, 1e-2)];
      const bracket = [root + random.uniform(0.1, 9), root - random.uniform(0.1, 9)];
      const { status, x, error } = findRoot((u) => shape(u - root), { bracket, tolerance });
      expect([status, Math.abs(x - root) <= error, error <= tolerance]).toEqual(["converged", true, true]);
    }
  });

  test("by default x has its last bits, at any scale", () => {
    expectUlps(findRoot((x) => x * x - 2, { start: 3 }).x, Math.SQRT2, 2);
    expectUlps(findRoot((x) => Math.log(x) + 600, { bracket: [0, Number.MAX_VALUE] }).x, Math.exp(-600), 600);
    expect(findRoot((x) => x - 1, { bracket: [-Number.MAX_VALUE, Number.MAX_VALUE] }).x).toBe(1);
  });

  test.each([
    ["pole", Math.tan, { bracket: [1, 2] }],
    ["pole", (x) => 1 / x, { bracket: [-1, 1e-9], tolerance: 1e-5 }],
    ["pole", (x) => 1 / x, { bracket: [-1, 1] }],
    ["converged", (x) => Math.log(x / (1 - x)) - 1, { bracket: [0, 1] }],
    ["precisionLimit", (x) => x * x - 2, { bracket: [1, 2], tolerance: 1e-20 }],
    ["noSignChange", (x) => 1e-200 * (2 + x), { bracket: [0, 1] }],
    ["noSignChange", Math.cosh, { start: 1 }],
    ["notFinite", Math.log, { bracket: [-1, 2] }],
  ])("%s for %s with %j", (status, f, options) => {
    expect(findRoot(f, options).status).toBe(status);
  });

  test("it needs a bracket or a start, and not both", () => {
    expect(() => findRoot(Math.sin, {})).toThrow("bracket must be given");
    expect(() => findRoot(Math.sin, { bracket: [3, 4], start: 3 })).toThrow("start must be left out");
  });
});

describe("c05ay and c05ad", () => {
  function solve(f, a, b, eps = 1e-8, eta = 0) {
    const [x, old, ifail, oldIfail] = [ref(-7), ref(-7), ref(1), ref(1)];
    nag.c05ayf(a, b, eps, eta, f, x, [], [], ifail);
    nag.c05adf(a, b, eps, eta, f, old, oldIfail);
    expect([old, oldIfail]).toEqual([x, ifail]);
    return [ifail.value, x.value];
  }

  test("the iterates are those that NAG prints for its reverse-communication routine", () => {
    const seen = [];
    nag.c05adf(0, 1, 2e-5, 0, (x) => seen.push(x) && Math.exp(-x) - x, ref(0), ref(0));
    expectClose(seen, [0, 1, 0.6127, 0.56707, 0.56714, 0.56713], { absolute: 5e-6 });
  });

  test("a zero at an end is a root, and so is a point within eta", () => {
    expect([solve(Math.sin, 1, 0), solve(Math.sin, -0.01, 1, 1e-8, 0.02)]).toEqual([
      [0, 0],
      [0, -0.01],
    ]);
  });

  test("errors leave x alone, and warnings set it", () => {
    const refused = [
      solve(Math.sin, 3, 4, 0),
      solve(Math.sin, 0, 0),
      solve(Math.sin, 1, 2),
      solve(Math.atan, -1, Infinity),
    ];
    expect(refused).toEqual(Array(4).fill([1, -7]));
    expectClose([...solve(Math.sin, 3, 4, 1e-20), ...solve(Math.tan, 1, 2)], [2, Math.PI, 3, Math.PI / 2], {
      absolute: 1e-8,
    });
  });

  test("user data reach the callback as they are, and the Toolbox threads its own through", () => {
    const [iuser, ruser, x] = [[0], { target: 2 }, ref(0)];
    nag.c05ayf(0, 2, 1e-12, 0, (u, count, data) => ++count[0] && u * u - data.target, x, iuser, ruser, ref(0));
    const [root, calls] = toolbox.c05ay(0, 2, 1e-12, 0, (u, user) => [u * u - 2, user + 1], "user", 0);
    expectClose([x.value, root, calls], [Math.SQRT2, Math.SQRT2, iuser[0]], { absolute: 1e-12 });
  });
});

describe("c05au and c05ag", () => {
  function solve(f, start, h, eps = 1e-8) {
    const [current, old] = [0, 0].map(() => [ref(1), ref(start), ref(-7), ref(-7)]);
    nag.c05auf(current[1], h, eps, 0, f, current[2], current[3], [], [], current[0]);
    nag.c05agf(old[1], h, eps, 0, f, old[2], old[3], old[0]);
    expect(old).toEqual(current);
    return current.map(({ value }) => value);
  }

  test.each([
    ["NAG's printed bracket", (x) => x * x - 3 * x + 2, 3, 0.1, [0, 2, 1.7, 2.5]],
    ["a probe that is a zero", (x) => x - 3, 0, 1, [0, 3, 3, 3]],
    ["a start that is a zero", (x) => x, 0, 1, [0, 0, 0, 0]],
    ["a root at the limit, with a negative h", (x) => x - 255.5, 0, -1, [0, 255.5, 253, 256]],
    ["two roots within the first step", (x) => (x - 0.2) * (x - 0.4), 0, 1, [0, 0.2, 0.1, 0.3]],
    ["no root in reach", (x) => x - 300, 0, 1, [2, 0, -256, 256]],
    ["a step that is too small", Math.sin, 1, 1e-17, [1, 1, -7, -7]],
    ["a pole", (x) => 1 / (x - 1.5), 0, 1, [3, 1.5, 1, 3]],
  ])("%s", (_, f, start, h, expected) => {
    expectClose(solve(f, start, h), expected, { absolute: 1e-8 });
  });

  test("too small an eps is code 4 here", () => {
    expect(solve(Math.sin, 3, 0.1, 1e-20)[0]).toBe(4);
  });
});

describe("minima", () => {
  test.each([(u) => u * u, Math.abs, (u) => u ** 6, (u) => Math.sqrt(Math.abs(u)), (u) => (u < 0 ? -100 * u : u * u)])(
    "the bracket that is left holds the minimum of %s",
    (shape) => {
      const random = new Random(1);
      for (let i = 0; i < 100; i++) {
        const [least, absoluteTolerance] = [random.uniform(-5, 5), random.logUniform(1e-9, 1e-2)];
        const bracket = [least + random.uniform(0.1, 9), least - random.uniform(0.1, 9)];
        const { status, x, error } = findMinimum((u) => shape(u - least), {
          bracket,
          absoluteTolerance,
          relativeTolerance: 0,
        });
        expect([status, Math.abs(x - least) <= error, error <= 2.01 * absoluteTolerance]).toEqual([
          "converged",
          true,
          true,
        ]);
      }
    },
  );

  test("a function that falls to an end, or is infinite in part", () => {
    expectClose(findMinimum(Math.log, { bracket: [0, 1] }).x, 0, { absolute: 3e-8 });
    expectClose(findMinimum((x) => (x > 0.6 ? Infinity : (x - 0.5) ** 2), { bracket: [0, 1] }).x, 0.5, {
      absolute: 1e-7,
    });
    expect(findMinimum(() => Infinity, { bracket: [0, 1] }).status).toBe("notFinite");
  });

  const funct = (xc, fc) => {
    fc.value = Math.sin(xc) / xc;
  };

  function e04ab(e2, a, b, maxcal) {
    const cells = [0, e2, a, b, maxcal, -7, -7, 1].map((value) => ref(value));
    nag.e04abf(funct, ...cells);
    return cells.map(({ value }) => value);
  }

  test("e04abf writes back its default tolerances, and gives its twin's printed results", () => {
    const root = Math.sqrt(2 ** -53);
    expectClose(e04ab(0, 3.5, 5, 30), [root, root, 4.4934094, 4.49340951, 10, 4.49340945, -0.21723363, 0], {
      relative: 1e-8,
    });
  });

  test("e04abf's codes", () => {
    expect([e04ab(0, 3.5, 5, 2), e04ab(2, 3.5, 5, 30)]).toEqual([
      [0, 0, 3.5, 5, 2, -7, -7, 1],
      [0, 2, 3.5, 5, 30, -7, -7, 1],
    ]);
    expect(e04ab(0, 3.5, 5, 4)).toMatchObject({ 4: 4, 7: 2 });
  });

  test("e04abc counts the calls in comm, and marks the first", () => {
    const [comm, seen] = [{}, []];
    nag.e04abc(
      (xc, fc, { first, nf }) => seen.push([first, nf]) && funct(xc, fc),
      0,
      0,
      ref(3.5),
      ref(5),
      30,
      ref(0),
      ref(0),
      comm,
      null,
    );
    expect([seen[0], seen[1], comm.nf]).toEqual([[true, 1], [false, 2], 10]);
  });
});
