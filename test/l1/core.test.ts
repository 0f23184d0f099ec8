import { describe, expect, test } from "vitest";
import { ArgumentError, fitL1, type L1Iterate, type L1Options, ResourceError } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";

/** Four points on y = 1 + 2t, and an outlier. */
const LINE = { a: times(5, (t) => [1, t]), b: [1, 3, 50, 7, 9] };

const plain = (options: L1Options) => {
  const { status, x, norm, active } = fitL1(options);
  return { status, x: [...x], norm, active: [...active] };
};

describe("matches fits worked by hand", () => {
  test("a line that ignores its outlier, from rows or from a flat array", () => {
    const expected = { status: "optimal", x: [1, 2], norm: 45, active: [0, 1, 3, 4] };
    expect(plain(LINE)).toEqual(expected);
    expect(plain({ a: Float32Array.from(LINE.a.flat()), b: Int32Array.from(LINE.b) })).toEqual(expected);
  });

  test("one unknown is a median, and a constraint is numbered after the equations", () => {
    const median = { a: [1, 1, 1], b: [5, -2, 3] };
    expect(plain(median)).toEqual({ status: "optimal", x: [3], norm: 7, active: [2] });
    const constraints = { c: [1, -1], d: [-9, -1] };
    expect(plain({ ...median, constraints })).toEqual({ status: "optimal", x: [1], norm: 9, active: [4] });
  });

  test("fewer equations than unknowns, where an unknown that nothing needs keeps its start", () => {
    expect(plain({ a: [[0, 2, 0]], b: [3], start: [4, 5, 6] })).toMatchObject({ x: [4, 1.5, 6], norm: 0 });
  });

  test("rows of zeros", () => {
    expect(plain({ a: [0, 1, 0], b: [4, 2, 0] })).toEqual({ status: "optimal", x: [2], norm: 4, active: [1, 2] });
    const statusFor = (d: number) => fitL1({ a: [1], b: [1e300], constraints: { c: [0], d: [d] } }).status;
    expect([-1, 0, 1e-300].map(statusFor)).toEqual(["optimal", "optimal", "infeasible"]);
  });

  test("no equations at all", () => {
    expect(plain({ a: [], b: [], start: [0] })).toEqual({ status: "optimal", x: [0], norm: 0, active: [] });
    expect(plain({ a: [], b: [], constraints: { c: [2, -2], d: [6, -6] } })).toMatchObject({
      status: "optimal",
      x: [3],
    });
  });

  test("a feasible set that is 1e12 away, at a small angle", () => {
    const constraints = {
      c: [
        [2 ** -40, 1],
        [0, -1],
      ],
      d: [1, 0],
    };
    expect(plain({ a: [[1, 0]], b: [0], constraints })).toMatchObject({ status: "optimal", x: [2 ** 40, 0] });
  });

  test.each([0, 1e300])("a contradiction of 1e-10, from a start of %d", (size) => {
    const constraints = {
      c: [
        [1, -1],
        [-1, 1],
      ],
      d: [1, -1 + 1e-10],
    };
    expect(fitL1({ ...LINE, constraints, start: [size, size] }).status).toBe("infeasible");
  });
});

describe("at the ends of the range", () => {
  test.each([
    ["overflows", 1e-200, 1e200],
    ["underflows", 1e200, -1e-200],
  ])("a solution that %s is no success", (_name, a, b) => {
    const { status, x, norm } = plain({ a: [a], b: [b] });
    expect({ status, x }).toEqual({ status: "illConditioned", x: [0] });
    expectClose(norm, Math.abs(b), { relative: 1e-15 });
  });

  test("an entry of 1e200 in an equation does not hide the one feasible point", () => {
    const constraints = { c: [0, -1, -1, 0, 1, -1, 0, 1, -1, -1], d: [-1, -2, 1, 1, -3] };
    expect(plain({ a: [1, -2, 1e200, -1], b: [-1, -3], constraints })).toMatchObject({ status: "optimal", x: [2, 1] });
  });

  test("columns of 1e200 and 1e-200 do not hide a contradiction", () => {
    const constraints = { c: [1, 1, -1, -1], d: [1, 0] };
    expect(fitL1({ a: [1e200, 1e-200], b: [1], constraints }).status).toBe("infeasible");
  });

  test("a norm that overflows is Infinity, at the right x", () => {
    const b = [-1.5e308, 1, 1.5e308];
    expect(plain({ a: [1, 1, 1], b })).toMatchObject({ status: "optimal", x: [1], norm: Infinity });
  });
});

describe("steps", () => {
  test("are shown in order, each with its own copy of x", () => {
    const seen: L1Iterate[] = [];
    const start = [100, -30];
    const result = fitL1({ ...LINE, start, onIteration: (iterate) => seen.push(iterate) });
    expect(seen.map(({ steps }) => steps)).toEqual(times(result.steps, (i) => i + 1));
    expect(new Set(seen.map(({ x }) => x.buffer)).size).toBe(result.steps);
    expect(result.steps).toBeGreaterThan(1);
    expect(start).toEqual([100, -30]);
  });

  test("stop at the limit, which is no failure if the last one arrives", () => {
    const start = [100, -30];
    const { steps } = fitL1({ ...LINE, start });
    expect(plain({ ...LINE, start, maxSteps: 0 })).toMatchObject({ status: "stepLimit", x: start, norm: 208 });
    expect(fitL1({ ...LINE, start, maxSteps: steps - 1 })).toMatchObject({ status: "stepLimit", steps: steps - 1 });
    expect(fitL1({ ...LINE, start, maxSteps: steps })).toMatchObject({ status: "optimal", steps });
    expect(fitL1({ ...LINE, start: [1, 2], maxSteps: 0 })).toMatchObject({ status: "optimal", steps: 0 });
  });
});

describe("refuses", () => {
  test.each<[string, object]>([
    ["a", { a: undefined }],
    ["a", { a: [1, 2, 3] }],
    ["a", { a: LINE.a.slice(1) }],
    ["a", { a: times(5, () => []) }],
    ["a", { a: [], b: [] }],
    ["a", { b: [] }],
    ["a[4]", { a: [...LINE.a.slice(1), [1]] }],
    ["a[4][1]", { a: [...LINE.a.slice(1), [1, NaN]] }],
    ["a[1]", { a: [1, "2", 3, 4, 5] }],
    ["b[2]", { b: [1, 2, Infinity, 4, 5] }],
    ["constraints", { constraints: null }],
    ["constraints.c", { constraints: { c: [1, 2, 3], d: [0] } }],
    ["constraints.c[0]", { constraints: { c: [[1]], d: [0] } }],
    ["constraints.d", { constraints: { c: [1, 2] } }],
    ["start", { start: [0] }],
    ["start[1]", { start: [0, NaN] }],
    ["maxSteps", { maxSteps: 1.5 }],
    ["maxSteps", { maxSteps: -1 }],
    ["onIteration", { onIteration: 1 }],
  ])("a bad %s: %j", (argument, change) => {
    const call = () => fitL1({ ...LINE, ...change });
    expect(call).toThrow(ArgumentError);
    expect(call).toThrow(expect.objectContaining({ argument }));
  });

  test("too many unknowns, and too much work", () => {
    expect(() => fitL1({ a: new Float64Array(2001), b: [1] })).toThrow(ResourceError);
    const row = new Float64Array(2000);
    expect(() => fitL1({ a: times(30_000, () => row), b: new Float64Array(30_000) })).toThrow(ResourceError);
  });
});
