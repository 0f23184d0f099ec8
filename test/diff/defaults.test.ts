/** The comparison of the families that have no rules of their own, tried on changed copies of our own outcomes. */
import { describe, expect, it } from "vitest";
import * as compat from "../../compat/index.js";
import { isNumbers, resultIndices, shapeOf } from "../../native-ref/checking/calls/index.js";
import { descriptionOf } from "../../native-ref/checking/calls/shape.js";
import { caseCount, isErrorCase, makeCase, whyNotCompared } from "../../native-ref/checking/diff/cases.js";
import { probesFor } from "../../native-ref/checking/diff/probes.js";
import { compareCall } from "../../native-ref/index.js";
import { times } from "../support/arrays.js";
import { judged, NUMERICAL, ruling, SHAPES } from "./support.js";

const COMPARED = SHAPES.filter(
  (shape) => !NUMERICAL.includes(shape) && !/^x0(2bb|4|6)/.test(shape.name) && whyNotCompared(shape) === undefined,
);

/** Well beyond what is allowed: the stated accuracy, or with a callback the accuracy that the cases ask for. */
function biasFor(shape) {
  // The search for a smoothing parameter is held to 1e-6.
  if (/^e02(be|dc|dd)/.test(shape.name)) return 1e-4;
  return shape.callbacks.length > 0 ? 0.1 : Math.max(1e-7, 20 * (descriptionOf(shape.family).tolerance ?? 0));
}

describe.each(COMPARED)("$name", (shape) => {
  const keys = [
    ...(shape.returns ? ["returned"] : []),
    ...shape.outputs.flatMap((one) => (one.algorithmic ? [] : one.key)),
  ];
  const seeds = times(caseCount(shape, 8), (i) => i + 1).filter((seed) => !isErrorCase(shape, seed));

  it("agrees with itself, and not with a library in which any one result is off", () => {
    const calls = seeds.map((seed) => makeCase(shape, seed).call);
    expect(calls.flatMap((call) => judged(call, () => ({ visits: {} })).verdict.differences)).toEqual([]);
    // A surface fit with one knot more, or a rank one less, would be of deficient rank, which is an open point.
    const step = (key) => (shape.family === "e02dd" && key !== "rank" ? -1 : 1);
    const off = (type, key) => (value) =>
      type === "real" ? value + biasFor(shape) * (Math.abs(value) || 1) : value + step(key);
    const isNoticed = (key) => (call) => {
      const type = shape.outputs.find((output) => output.key === key)?.type ?? shape.returns;
      return !judged(call, (values) => {
        values[key] = isNumbers(values[key]) ? values[key].map(off(type, key)) : off(type, key)(values[key]);
      }).verdict.agrees;
    };
    expect(
      keys.filter((key) => calls.filter(isNoticed(key)).length < calls.length / 3),
      "unnoticed",
    ).toEqual([]);
  });
});

const sets = (changes) => (values) => void Object.assign(values, changes);
const returns = (factor) => (values) => void Object.assign(values, { returned: values.returned * factor });
const gives = (status) => () => ({ status });
const SORT = { rv: [9, 3, 1, 2], m1: 2, m2: 4, order: "A" };
/** Its condition number is 4e9. */
const NEAR_SINGULAR = { n: 2, a: [1, 1, 1, 1 + 1e-9], ia: 2, b: [2, 2 + 1e-9] };

it.each([
  ["rounding in a returned value", "s14abf", { x: 7.5 }, returns(1 + 1e-14), "agrees"],
  ["a bias in it", "s14abf", { x: 7.5 }, returns(1 + 1e-10), "value returned"],
  ["NaN for it", "s14abf", { x: 7.5 }, returns(Number.NaN), "value returned"],
  ["a small absolute error beside a zero", "s17aef", { x: 2.404825557695773 }, sets({ returned: 3e-16 }), "agrees"],
  ["a larger one", "s17aef", { x: 2.404825557695773 }, sets({ returned: 1e-10 }), "value returned"],
  ["a constant's last bit", "x02ajf", {}, returns(1 + 2 ** -52), "value returned"],
  ["another value after an error", "s14abf", { x: -1 }, sets({ returned: 5 }), "outputs-after-error"],
  ["a limit of range nearby", "s14aaf", { x: 171 }, gives(0), "thresholds"],
  ["no limit at all", "s14aaf", { x: 1e4 }, gives(0), "status ifail"],
  ["an error well inside the range", "s14aaf", { x: 50 }, gives(1), "status ifail"],
  ["success at a pole", "s14aaf", { x: -3 }, gives(0), "status ifail"],
  ["an element that is no result", "m01caf", SORT, sets({ rv: Float64Array.of(0, 1, 2, 3) }), "agrees"],
  ["one that is", "m01caf", SORT, sets({ rv: Float64Array.of(9, 1, 3, 2) }), "value rv"],
  [
    "an error within the conditioning",
    "f04arf",
    NEAR_SINGULAR,
    sets({ c: Float64Array.of(1 + 1e-6, 1 - 1e-6) }),
    "agrees",
  ],
  ["one beyond it", "f04arf", NEAR_SINGULAR, sets({ c: Float64Array.of(1.1, 0.9) }), "value c"],
])("%s", (_what, routine, inputs, change, expected) => {
  expect(ruling(routine, inputs, change)).toBe(expected);
});

it("compares what an output callback is given", () => {
  const { call } = times(20, (i) => makeCase(shapeOf("d02cjf"), 4 * i + 1)).find(
    ({ call }) => judged(call, () => {}).ours.visits.output?.length > 1,
  );
  const differences = (change) =>
    judged(call, (_, { visits }) => ({ visits: { output: change(visits.output) } })).verdict.differences;
  expect(differences((seen) => seen)).toEqual([]);
  expect(differences((seen) => seen.slice(1))[0].text).toMatch(/^output ran \d+ times in the library/);
  const moved = (seen) => seen.with(1, { ...seen[1], y: seen[1].y.map((value) => value + 1) });
  expect(differences(moved)[0].text).toMatch(/^call 2 of output got y\[0\]/);
});

it("tries a C form with its matrices in both orders", () => {
  const orders = times(20, (i) => makeCase(shapeOf("f07adc"), 4 * i + 1).call.values.order);
  expect(orders).toEqual(expect.arrayContaining([compat.Nag_RowMajor, compat.Nag_ColMajor]));
});

it("asks about each side of a limit of range", () => {
  const asked = probesFor(shapeOf("s14aaf")).filter(({ question }) => question === "thresholds");
  expect(asked.map(({ asks }) => asks)).toEqual(expect.arrayContaining(["x = 170", "x = 170.00000000000003"]));
});

it("finds the results among the elements of an array", () => {
  const shape = shapeOf("m01caf");
  expect(resultIndices(shape, SORT, shape.outputs[0], {})).toEqual([1, 2, 3]);
});

describe("a caller's own callback", () => {
  const inputs = { f: Math.exp, a: 0, b: 1, epsabs: 0, epsrel: 1e-10, lw: 800, liw: 200 };

  it("goes to both sides, and estimates of the error are not compared", () => {
    function d01ajf(f, a, b, epsabs, epsrel, result, abserr, ...rest) {
      compat.d01ajf(f, a, b, epsabs, epsrel, result, abserr, ...rest);
      abserr.value *= 2;
    }
    expect(compareCall({ d01ajf }, "d01ajf", inputs)).toMatchObject({ agrees: true, open: [] });
    const halving = { d01ajf: (f, ...rest) => compat.d01ajf((x) => f(x / 2), ...rest) };
    expect(compareCall(halving, "d01ajf", inputs).differences).toMatchObject([{ argument: "result" }]);
  });

  it("gets its user data", () => {
    const f = (x, _iuser, ruser) => x * x - ruser[0];
    const verdict = compareCall(compat, "c05ayf", { a: 0, b: 2, eps: 1e-10, eta: 0, f, ruser: [2] });
    const withoutData = {
      c05ayf: (a, b, eps, eta, g, x, iuser, _ruser, ifail) => compat.c05ayf(a, b, eps, eta, g, x, iuser, [3], ifail),
    };
    expect(verdict.agrees).toBe(true);
    expect(compareCall(withoutData, "c05ayf", { a: 0, b: 2, eps: 1e-10, eta: 0, f, ruser: [2] }).agrees).toBe(false);
  });

  it("must be given", () => {
    expect(() => compareCall(compat, "d01ajf", { ...inputs, f: undefined })).toThrow("the input f is missing");
    expect(() => compareCall(compat, "d01ajf", { ...inputs, f: "process.exit()" })).toThrow("no test problem");
  });
});
