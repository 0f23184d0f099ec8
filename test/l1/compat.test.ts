import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NagHardFailure, ref, setUnitWriter } from "../../compat/index.js";
import { ResourceError } from "../../src/index.js";
import { times } from "../support/arrays.js";
import { expectClose } from "../support/compare.js";
import { type Arguments, argumentsFor, call, SENTINEL } from "./call.js";
import { exactResidual, type Problem } from "./exact.js";
import { exactNorm, sumOfSizes } from "./judge.js";
import { smallProblem } from "./problems.js";

/** NAG's published data: a cubic with a slope that is not negative at the six points. */
const POINTS = [0, 0.2, 0.4, 0.6, 0.8, 1];
const CUBIC: Problem = {
  a: POINTS.map((t) => [1, t, t * t, t * t * t]),
  b: [0, 0.07, 0.07, 0.11, 0.27, 0.68],
  c: POINTS.map((t) => [0, 1, 2 * t, 3 * t * t]),
  d: POINTS.map(() => 0),
};
const CONTRADICTORY: Problem = { ...CUBIC, c: [...CUBIC.c, [0, -1, 0, 0]], d: [...CUBIC.d, 1] };
const OUT_OF_RANGE: Problem = {
  a: [
    [1e-200, 0],
    [0, 1],
  ],
  b: [1e200, 1],
  c: [],
  d: [],
};

const outputs = ({ x, k, el1n, indx }: Arguments) => [[...x], k.value, el1n.value, [...indx]];

/** k, el1n and indx go with x. The problems here have no residual between 1e-12 and 1e-9 of their data. */
function expectConsistent(problem: Problem, { n, mpl, x, k, el1n, indx }: Arguments) {
  const [point, rhs] = [x.subarray(0, n), [...problem.b, ...problem.d]];
  const isActive = [...problem.a, ...problem.c].map((row, i) => Math.abs(exactResidual(row, point, rhs[i])) < 1e-10);
  const columns = (active: boolean) => times(mpl, (i) => i + 1).filter((column) => isActive[column - 1] === active);
  expect([[...indx.subarray(0, k.value)], [...indx.subarray(k.value, mpl)]]).toEqual([columns(true), columns(false)]);
  expectClose(el1n.value, exactNorm(problem, point), { relative: 1e-12, absolute: 1e-28 });
}

function watch(problem: Problem, changes: Partial<Arguments>) {
  const seen: { n: number; x: number[]; niter: number; k: number; el1n: number }[] = [];
  const monit: Arguments["monit"] = (n, x, niter, k, el1n) => seen.push({ n, x: [...x], niter, k, el1n });
  return { seen, all: call(argumentsFor(problem), { monit, ...changes }) };
}

describe("results", () => {
  test("NAG's data give the exact rational solution and its active columns", () => {
    const { x, k, el1n, indx, ifail } = call(argumentsFor(CUBIC));
    expectClose([...x, el1n.value], [0, 243 / 350, -1203 / 560, 239 / 112, 67 / 7000], { relative: 1e-13 });
    expect([ifail.value, k.value, ...indx.subarray(0, 4)]).toEqual([0, 4, 1, 2, 6, 9]);
  });

  test("match the exact optimum, with padding neither read nor written, and e and f unchanged", () => {
    fc.assert(
      fc.property(fc.noShrink(fc.noBias(fc.nat())), fc.nat(3), (seed, padding) => {
        const problem = smallProblem("small integers", seed);
        const { a, b, c, optimum } = problem;
        fc.pre(a[0].length >= 2 && a.length >= a[0].length && [...a, ...c].every((row) => row.some(Boolean)));
        const [before, after] = [argumentsFor(problem, padding), call(argumentsFor(problem, padding))];
        expect(after.ifail.value).toBe(optimum === Infinity ? 1 : 0);
        if (optimum < Infinity)
          expectClose(after.el1n.value, optimum, { relative: 1e-9, absolute: 1e-12 * sumOfSizes(b) + 1e-13 });
        expectConsistent(problem, after);
        const untouched = ({ e, f, w, x, n, indx, mpl }: Arguments) => [e, f, w, x.subarray(n), indx.subarray(mpl)];
        expect(untouched(after)).toEqual(untouched(before));
      }),
      { numRuns: 300 },
    );
  });

  test("are the same bits from plain arrays, with array cells, and with a last column that has no padding", () => {
    const valid = argumentsFor(CUBIC, 1);
    const [k, el1n, e] = [[0], [0], [...valid.e].slice(0, -1).map((value) => (Number.isNaN(value) ? "junk" : value))];
    const { x, indx } = call(valid, { e, f: [...valid.f], x: [...valid.x], indx: [...valid.indx], k, el1n, w: [] });
    expect([x, k[0], el1n[0], indx]).toEqual(outputs(call(argumentsFor(CUBIC, 1))));
  });

  test("count every row of an exact fit that rounding has blurred, so k exceeds n", () => {
    const a = times(300, (i) => [1, i / 7, Math.sqrt(i)]);
    const b = a.map(([, t, root]) => 0.3 + 0.1 * t - 0.7 * root);
    expect(call(argumentsFor({ a, b, c: [], d: [] })).k.value).toBe(300);
  });
});

describe("monit", () => {
  const everyStep = watch(CUBIC, { iprint: 1 });
  const steps = everyStep.seen.length - 1;

  test("runs every iprint steps and at the solution, and changes no result", () => {
    expect(steps).toBeGreaterThan(2);
    for (const iprint of [-1, 0, 1, 2, 1000]) {
      const { seen, all } = watch(CUBIC, { iprint });
      const regular = times(steps, (i) => i + 1).filter((step) => iprint > 0 && step % iprint === 0);
      expect(seen.map(({ niter }) => niter)).toEqual(iprint < 0 ? [] : [...regular, steps]);
      expect(outputs(all)).toEqual(outputs(everyStep.all));
    }
  });

  test("sees the exact norm at each point, and at last the outputs", () => {
    for (const { x, el1n } of everyStep.seen) expectClose(el1n, exactNorm(CUBIC, x), { relative: 1e-12 });
    const [x, k, el1n] = outputs(everyStep.all);
    expect(everyStep.seen.at(-1)).toEqual({ n: 4, x, niter: steps, k, el1n });
  });

  test("may spoil its x, and call e02gbf", () => {
    const inner: number[] = [];
    const monit: Arguments["monit"] = (_n, x) => {
      x.fill(NaN);
      inner.push(call(argumentsFor(CONTRADICTORY)).ifail.value);
    };
    expect(outputs(call(argumentsFor(CUBIC), { monit, iprint: 1 }))).toEqual(outputs(everyStep.all));
    expect(inner).toEqual(times(steps + 1, () => 1));
  });

  test.each([0, 1])("throws through to the caller with iprint = %i, and the next call works", (iprint) => {
    for (const error of [new ResourceError("mine"), new RangeError("mine")]) {
      const valid = argumentsFor(CUBIC);
      const monit = () => {
        throw error;
      };
      expect(() => call(valid, { monit, iprint })).toThrow(error);
      expect(outputs(valid)).toEqual(outputs(argumentsFor(CUBIC)));
      expect(outputs(call(valid))).toEqual(outputs(everyStep.all));
    }
  });
});

describe("codes from the iteration describe the last point, with no final call of monit", () => {
  test.each([
    [1, CONTRADICTORY, 0],
    [2, CUBIC, 1],
    [2, { ...CUBIC, start: [5, -5, -5, -5] }, 1],
    [3, OUT_OF_RANGE, 0],
  ])("ifail = %i", (code, problem, mxs) => {
    const { seen, all } = watch(problem, { mxs, iprint: 0 });
    expect([all.ifail.value, seen]).toEqual([code, []]);
    expectConsistent(problem, all);
  });

  test("which is the point that monit saw last", () => {
    const { seen, all } = watch(CUBIC, { mxs: 2, iprint: 1 });
    expect(seen.map(({ niter }) => niter)).toEqual([1, 2]);
    expect(seen[1]).toMatchObject({ x: [...all.x], k: all.k.value, el1n: all.el1n.value });
  });
});

test("a column of e is finite although its sum overflows", () => {
  const a = [1, -1].map((sign) => [1e308, sign * 1e308]);
  const { ifail, x } = call(argumentsFor({ a, b: [1e308, 0], c: [], d: [] }));
  expect([ifail.value, ...x]).toEqual([0, 0.5, 0.5]);
});

describe("bad arguments leave the outputs untouched", () => {
  const { e, f, iw } = argumentsFor(CUBIC);
  const zeroColumn = (column: number) => e.slice().fill(0, 4 * column - 4, 4 * column);

  test.each<[number, string, Record<string, unknown>]>([
    [4, "n is 1", { n: 1, m: 0 }],
    [4, "n is NaN", { n: NaN }],
    [4, "m is 3", { m: 3, lde: 1 }],
    [4, "mpl is 5", { mpl: 5, e: null }],
    [4, "lde is 3", { lde: 3, iw: 0 }],
    [4, "iw is 86", { iw: iw - 1, x: [] }],
    [4, "equation 6", { e: zeroColumn(6) }],
    [4, "constraint 6", { e: zeroColumn(12).with(0, NaN) }],
    [3, "e(4,12) is Infinity", { e: e.with(47, Infinity) }],
    [3, "f(12) is NaN", { f: f.with(11, NaN) }],
    [3, "x(2) is -Infinity", { x: [0, -Infinity, 0, 0] }],
  ])("ifail = %i: %s", (code, explanation, changes) => {
    const messages: string[] = [];
    setUnitWriter(6, (message) => messages.push(message));
    const all = { ...argumentsFor(CUBIC), ...changes, ifail: ref(0) };
    const before = outputs(all);
    expect(() => call(all)).toThrow(NagHardFailure);
    setUnitWriter(6, null);
    expect([all.ifail.value, messages, outputs(all)]).toEqual([code, [expect.stringContaining(explanation)], before]);
  });

  test.each<[string, unknown, ErrorConstructor]>([
    ["m", 6.5, RangeError],
    ["mxs", NaN, RangeError],
    ["iprint", "1", TypeError],
    ["e", e.subarray(1), RangeError],
    ["e", Float32Array.from(e), TypeError],
    ["e", [...e.subarray(1), null], TypeError],
    ["f", f.subarray(1), RangeError],
    ["x", [0, 0, 0], RangeError],
    ["monit", null, TypeError],
    ["k", 0, TypeError],
    ["el1n", [], RangeError],
    ["indx", new Int32Array(11), RangeError],
    ["w", undefined, TypeError],
    ["ifail", 1, TypeError],
  ])("misuse of %s throws, before the contents are checked", (name, value, kind) => {
    const valid = { ...argumentsFor(CUBIC), e: zeroColumn(1) };
    expect(() => call(valid, { [name]: value })).toThrow(kind);
    expect(() => call(valid, { [name]: value })).toThrow(`e02gbf: ${name}`);
    expect(outputs(valid)).toEqual(outputs(argumentsFor(CUBIC)));
  });

  test("ifail = -999 past the limit on unknowns", () => {
    const n = 2001;
    const arrays = {
      e: new Float64Array(n * n).fill(1),
      f: new Float64Array(n),
      x: new Float64Array(n),
      indx: new Int32Array(n),
    };
    const { ifail, k, indx } = call(argumentsFor(CUBIC), { m: n, n, mpl: n, lde: n, iw: 1e7, ...arrays });
    expect([ifail.value, k.value, indx[0]]).toEqual([-999, SENTINEL, 0]);
  });
});
